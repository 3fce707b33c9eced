"""The writer's answers, as the ids of options, and what they rule out of the forest and of transfer."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from tolka.engine.forest import Edge, Way
from tolka.engine.transfer.rules import Pair, TransferRule
from tolka.engine.words.tokens import Sentence

SENSE, STRUCTURE, REFERENCE, DISTINCTION = "sense", "structure", "reference", "distinction"
FORM = "form"
"""A tense or a number that the spelling hides. Only the target shows it, so its question is of the kind DISTINCTION."""
LASTING = (SENSE, DISTINCTION)
"""The kinds of answer that can be remembered."""
EVERYWHERE = "any"
"""In place of the sentence and the position, in the id of a choice that is remembered."""
_AGREEMENT = "as."

Joint = tuple[int, str]
"""How the words on either side of a boundary come together: where the smallest phrase with both starts, and its rule.

It says nothing of where that phrase ends, so the attachment of one phrase leaves that of the next one open.
"""


class Answer(NamedTuple):
    id: str
    kind: str
    at: int
    value: str

    @property
    def is_agreement(self) -> bool:
        return self.kind == REFERENCE and self.value.startswith(_AGREEMENT)


def short_hash(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=3).hexdigest()


def sentence_key(sentence: Sentence) -> str:
    return short_hash(" ".join(token.text for token in sentence.tokens))


def option_id(sentence: Sentence, position: int, kind: str, value: str) -> str:
    """The same in every run, and wherever in a text the sentence stands."""
    return f"{sentence_key(sentence)}:{_place(sentence, position)}:{kind}:{value}"


def lasting_id(option: str) -> str | None:
    """The id that makes an option's choice in every sentence. None for a choice that only one sentence has."""
    parts = option.split(":", 3)
    return ":".join((EVERYWHERE, EVERYWHERE, *parts[2:])) if len(parts) == 4 and parts[2] in LASTING else None


def shared_key(option: str) -> str:
    """The key of an option's distinction, if one answer settles it at every word of the sentence."""
    kind, value = option.split(":", 3)[2:]
    return value.split(".", 2)[2] if kind == DISTINCTION else ""


def distinction_value(rule: TransferRule) -> str:
    assert rule.distinction
    return f"{'word' if type(rule) is Pair else 'phrase'}.{short_hash(rule.distinction.gloss)}.{rule.distinction.key}"


def agreement_value(pronoun: str, pronouns: Iterable[str]) -> str:
    """Picks one of the target pronouns that differ in gender."""
    return _AGREEMENT + "+".join((pronoun, *sorted(set(pronouns) - {pronoun})))


def structure_value(sentence: Sentence, joints: Mapping[int, Joint]) -> str:
    return "+".join(f"{_place(sentence, boundary)}.{_place(sentence, start)}.{rule}"
                    for boundary, (start, rule) in sorted(joints.items()))


def joints_of(edge: Edge, way: Way) -> Iterator[tuple[int, Joint]]:
    for daughter in way.daughters[1:]:
        if way.rule and edge.start < daughter.start < edge.end:
            yield daughter.start, (edge.start, way.rule.name)


def _place(sentence: Sentence, position: int) -> str:
    """A token's number, and how far into it the position is. Spacing does not change it."""
    index = max(sum(token.start <= position for token in sentence.tokens) - 1, 0)
    inside = position - sentence.tokens[index].start
    return f"{index}-{inside}" if inside else str(index)


def _position(sentence: Sentence, place: str) -> int:
    index, _, inside = place.partition("-")
    return sentence.tokens[int(index)].start + int(inside or 0)


class Answers:
    """Those of `ids` that concern one sentence. Of two answers to one question the later holds."""

    def __init__(self, sentence: Sentence, ids: Iterable[str] = ()) -> None:
        self.remembered: set[str] = set()
        self._senses: dict[int, str] = {}
        self._forms: dict[int, str] = {}
        self._joints: dict[int, Joint] = {}
        self._glosses: dict[int | str, str] = {}  # by position, and by the key of a distinction that has one
        self._distinguished_words: set[int] = set()
        self._wrong_pronouns: dict[int, set[str]] = {}
        given: dict[tuple[str, int], Answer] = {}
        key = sentence_key(sentence)
        for option in ids:
            parts = option.split(":", 3)
            if len(parts) == 4 and parts[0] == EVERYWHERE:
                self.remembered.add(option)
            elif len(parts) == 4 and parts[0] == key:
                try:
                    answer = Answer(option, parts[2], _position(sentence, parts[1]), parts[3])
                    self._add(sentence, answer)
                except (ValueError, LookupError):  # no id of ours
                    continue
                given[answer.kind, answer.at] = answer
        self.given = list(given.values())

    def _add(self, sentence: Sentence, answer: Answer) -> None:
        if answer.kind == STRUCTURE:
            for joint in answer.value.split("+"):
                boundary, start, rule = joint.split(".", 2)
                self._joints[_position(sentence, boundary)] = _position(sentence, start), rule
        elif answer.kind == DISTINCTION:
            carrier, gloss, key = answer.value.split(".", 2)
            self._glosses[answer.at] = self._glosses[key or answer.at] = gloss
            if carrier == "word":
                self._distinguished_words.add(answer.at)
        elif answer.is_agreement:
            self._wrong_pronouns[answer.at] = set(answer.value.split("+")[1:])
        elif answer.kind in (SENSE, REFERENCE):
            self._senses[answer.at] = answer.value
        elif answer.kind == FORM:
            self._forms[answer.at] = answer.value
        else:
            raise ValueError(answer.kind)

    def allows_way(self, edge: Edge, way: Way) -> bool:
        if not self.given:
            return True
        if word := way.word:
            return (not any(edge.start < boundary < edge.end for boundary in self._joints)
                    and all(word.entry.sense == sense for at, sense in self._senses.items()
                            if edge.start <= at < edge.end)
                    and self._forms.get(edge.start, word.form) == word.form)
        return all(self._joints.get(boundary, joint) == joint for boundary, joint in joints_of(edge, way))

    def allows_word(self, way: Way) -> bool:
        """For a word of the translation."""
        return not way.word or way.word.text[0] not in self._wrong_pronouns.get(way.at, ())

    def allows_rule(self, rule: TransferRule, at: int) -> bool:
        if wrong := self._wrong_pronouns.get(at):
            return wrong.isdisjoint([rule.target] if isinstance(rule, Pair) else rule.target.words)
        if not self._glosses:
            return True
        if not rule.distinction:
            return at not in self._distinguished_words or type(rule) is not Pair
        wanted = self._glosses.get(rule.distinction.key or at)
        return wanted is None or wanted == short_hash(rule.distinction.gloss)
