"""What one person says, as it travels: the text, and the QLFs that its writer approved."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from tolka.app.conversation.protocol import DEEPEST, Json, Refusal, as_bytes, depth, items, number, record, span, string
from tolka.engine.results import Option, Question, Span
from tolka.engine.terms.term import CHOICE, NOWHERE, Store, Term

LONGEST_MESSAGE = 4000
LONGEST_NAME = 300
"""Of a constant, a rule, an option's id and a paraphrase."""
MOST_READINGS = 12
MOST_CHOICES = 200
MOST_OPTIONS = 12
DEEPEST_QLF = DEEPEST - 10
LANGUAGE_CODE = re.compile("[a-z]{2,3}")

Tree = list[Any]
"""A QLF as JSON: `[constant, place in the text]` or `[functor, argument, ...]`."""


class Reading(NamedTuple):
    qlf: Tree
    rules: tuple[tuple[int, str], ...] = ()  # the transfer rules that answers and antecedents call for, by place
    options: tuple[str, ...] = ()  # the options of the open questions that lead to this reading
    foreseen: str = ""  # a hash of the translation that the writer's side had in view when it chose what to ask


@dataclass(frozen=True)
class Part:
    """A sentence. It has several readings only if the writer left questions open."""

    span: Span
    partial: bool = False
    readings: tuple[Reading, ...] = ()
    questions: tuple[Question, ...] = ()


@dataclass(frozen=True)
class Utterance:
    text: str
    language: str
    lexicon: str = ""  # the version of the rules that the QLFs belong to
    parts: tuple[Part, ...] = ()
    chosen: tuple[str, ...] = ()  # the writer's answers, for a reader who has to analyse the text again

    @property
    def partial(self) -> bool:
        return any(part.partial for part in self.parts)

    def to_json(self) -> Json:
        return {"text": self.text, "language": self.language, "lexicon": self.lexicon, "chosen": list(self.chosen),
                "sentences": [_part_json(part) for part in self.parts]}

    def within(self, size: int) -> Utterance:
        """Without its open questions, and then without its QLFs, if that is what it takes to fit in `size` bytes."""
        fitting = self
        for kept in (1, 0):
            if len(as_bytes(fitting.to_json())) > size:
                fitting = replace(self, parts=tuple(replace(part, readings=part.readings[:kept], questions=())
                                                    for part in self.parts))
        return fitting


def tree_of(qlf: Term) -> Tree:
    return [qlf.name, *map(tree_of, qlf.args)] if qlf.args else [qlf.name, qlf.at]


def term_of(tree: Tree, store: Store) -> Term:
    if isinstance(tree[1], int):
        return store.word(tree[0], tree[1])
    return store.make(tree[0], tuple(term_of(argument, store) for argument in tree[1:]))


def can_travel(tree: Tree, length: int) -> bool:
    try:
        return depth(tree) <= DEEPEST_QLF and bool(_checked_tree(tree, length))
    except Refusal:
        return False


def _part_json(part: Part) -> Json:
    return {
        "span": list(part.span), "partial": part.partial,
        "readings": [{"qlf": reading.qlf, "rules": [list(rule) for rule in reading.rules],
                      "options": list(reading.options), "foreseen": reading.foreseen} for reading in part.readings],
        "questions": [{"span": list(question.span), "kind": question.kind,
                       "options": options_json(question.options)} for question in part.questions],
    }


def options_json(options: tuple[Option, ...]) -> list[Json]:
    return [{"id": option.id, "paraphrase": option.paraphrase[:LONGEST_NAME]} for option in options]


def read_options(value: object) -> tuple[Option, ...]:
    return tuple(Option(string(option.get("id"), LONGEST_NAME), string(option.get("paraphrase"), LONGEST_NAME))
                 for option in map(record, items(value, MOST_OPTIONS)))


def read_utterance(value: object, longest: int = LONGEST_MESSAGE) -> Utterance:
    """Raises a Refusal unless all of it has the right shape."""
    data = record(value)
    text, language = string(data.get("text"), longest), string(data.get("language"), 3)
    if not text.strip() or not LANGUAGE_CODE.fullmatch(language):
        raise Refusal("malformed", "it has no text or no language")
    parts: list[Part] = []
    for part in items(data.get("sentences"), len(text)):
        parts.append(_read_part(record(part), parts[-1].span[1] if parts else 0, len(text)))
    return Utterance(text, language, string(data.get("lexicon"), 64), tuple(parts), _names(data.get("chosen"), longest))


def _names(value: object, most: int = MOST_CHOICES) -> tuple[str, ...]:
    return tuple(string(name, LONGEST_NAME) for name in items(value, most))


def _read_part(data: Json, after: int, length: int) -> Part:
    start, end = span(data.get("span"), after, length)
    readings = []
    for reading in map(record, items(data.get("readings"), MOST_READINGS)):
        rules = (items(rule, 2, 2) for rule in items(reading.get("rules"), MOST_CHOICES))
        readings.append(Reading(_checked_tree(reading.get("qlf"), length),
                                tuple((number(at, start, end), string(name, LONGEST_NAME)) for at, name in rules),
                                _names(reading.get("options")), string(reading.get("foreseen", ""), 64)))
    questions = tuple(Question(span(question.get("span"), start, end), string(question.get("kind"), 20),
                               read_options(question.get("options")))
                      for question in map(record, items(data.get("questions"), MOST_READINGS)))
    return Part((start, end), data.get("partial") is True, tuple(readings), questions)


def _checked_tree(value: object, length: int) -> Tree:
    name, *rest = tree = items(value, 32, 2)
    if not string(name, LONGEST_NAME) or name == CHOICE:
        raise Refusal("malformed", "a QLF has a part with no name")
    is_constant = len(rest) == 1 and not isinstance(rest[0], list)
    if name[0] in "[<" and (is_constant or (name != f"[{len(rest)}]" if name[0] == "["
                                            else name.count(",") != len(rest) - 1)):
        raise Refusal("malformed", "a QLF has the wrong number of arguments")
    if is_constant:
        number(rest[0], NOWHERE, length)
    else:
        for argument in rest:
            _checked_tree(argument, length)
    return tree
