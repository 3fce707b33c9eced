"""The reader's side: a message in the reader's language, with its alternatives and what can be asked about it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tolka.app.conversation.utterance import LONGEST_NAME, MOST_OPTIONS, Part, Reading, term_of
from tolka.engine.choices.answers import DISTINCTION, short_hash
from tolka.engine.choices.differences import alternatives
from tolka.engine.direction import Direction
from tolka.engine.interpretation import Call, Version, versions
from tolka.engine.results import Option, Question, Span
from tolka.engine.terms.printing import show
from tolka.engine.terms.term import Store
from tolka.engine.transfer.rules import Pair, TransferRule
from tolka.engine.words.tokens import Sentence

RULE = "rule"
"""The id of an option that calls for a transfer rule is `rule:PLACE:NAME`."""
LIKELY = 4.0
"""A version that costs this much more than the best of its reading is only offered as another wording."""
WORD_CHOICE = "word"
"""The kind of a question between translations that the transfer rules give no gloss, and so are mostly synonyms."""
OTHER_SENSES = 3
MOST_SYNONYMS, LONGEST_SYNONYM = 5, 3


class Wording(NamedTuple):
    text: str
    doubtful: bool = False
    options: frozenset[str] = frozenset()  # those that it takes, of its sentence's questions
    meaning: str = ""  # the same for wordings of one target QLF
    likely: bool = True


@dataclass(frozen=True)
class Passage:
    """One sentence of a message. Spans count characters of the writer's text."""

    span: Span
    wordings: Sequence[Wording]
    questions: Sequence[Question] = ()  # in the writer's language
    partial: bool = False
    shown: int = 0

    @property
    def wording(self) -> Wording:
        return self.wordings[self.shown]


class Fork(NamedTuple):
    """Words of the translation that could be others. With a `question`, the writer can say which are meant."""

    span: Span
    passage: int
    choices: tuple[tuple[str, int], ...]  # the words, and the wording that has them; first those that are shown
    question: Question | None

    @property
    def matters(self) -> bool:
        """Whether the choices are known to mean different things."""
        return self.question is not None and self.question.kind != WORD_CHOICE


@dataclass(frozen=True)
class Interpretation:
    original: str
    passages: Sequence[Passage]
    from_text: bool = False  # the writer's QLFs could not be used

    @property
    def partial(self) -> bool:
        return any(passage.partial for passage in self.passages)

    @property
    def doubtful(self) -> bool:
        return any(passage.wording.doubtful for passage in self.passages)

    @property
    def text(self) -> str:
        return self._laid_out()[0]

    def _laid_out(self) -> tuple[str, list[int]]:
        """What stands between the sentences is kept."""
        text, starts, position = "", [], 0
        for passage in self.passages:
            text += self.original[position: passage.span[0]]
            starts.append(len(text))
            text, position = text + passage.wording.text, passage.span[1]
        return text + self.original[position:], starts

    def forks(self) -> list[Fork]:
        return [fork._replace(span=(start + fork.span[0], start + fork.span[1]))
                for (number, passage), start in zip(enumerate(self.passages), self._laid_out()[1])
                for fork in _forks(passage, number)]

    def showing(self, passage: int, wording: int) -> Interpretation:
        return replace(self, passages=[replace(old, shown=wording) if number == passage else old
                                       for number, old in enumerate(self.passages)])

    def like(self, text: str) -> Interpretation:
        """With the wordings that `text` has, where they are still on offer."""
        return replace(self, passages=[replace(passage, shown=_wording_in(text, passage)) for passage in self.passages])

    def reworded(self) -> Interpretation:
        """Each sentence in its next wording that answers its questions alike. After the last comes the first."""
        return replace(self, passages=[replace(passage, shown=_next_wording(passage)) for passage in self.passages])


def _wording_in(text: str, passage: Passage) -> int:
    lengths = [len(wording.text) * (wording.text in text) for wording in passage.wordings]
    return lengths.index(max(lengths))


def _next_wording(passage: Passage) -> int:
    now = passage.wording
    alike = [index for index, wording in enumerate(passage.wordings)
             if (wording.options == now.options or wording.meaning == now.meaning) and wording.doubtful <= now.doubtful]
    return alike[(alike.index(passage.shown) + 1) % len(alike)]


def _forks(passage: Passage, number: int) -> list[Fork]:
    """First what the writer left open, then the smallest other changes that overlap nothing."""
    shown = passage.wording
    changed = {index: _change(shown.text, [wording.text])[0] for index, wording in enumerate(passage.wordings)
               if index != passage.shown}

    def size(index: int) -> int:
        return len(shown.text[slice(*changed[index])].split())

    def fork(indices: Sequence[int], question: Question | None) -> Fork:
        span, words = _change(shown.text, [passage.wordings[index].text for index in indices])
        return Fork(span, number, tuple(zip(words, (passage.shown, *indices))), question)

    forks = []
    for question in passage.questions:
        takers = ([index for index in changed if option.id in passage.wordings[index].options - shown.options]
                  for option in question.options)
        nearest = [min(indices, key=size) for indices in takers if indices]
        if nearest and question.kind != WORD_CHOICE:
            forks.append(fork(nearest, question))
    by_span: dict[Span, list[int]] = {}
    for index in sorted(changed, key=size):
        if passage.wordings[index].likely and size(index) <= LONGEST_SYNONYM:
            by_span.setdefault(changed[index], []).append(index)
    for (start, end), indices in by_span.items():
        if not any(start < other.span[1] and other.span[0] < end for other in forks):
            taken = frozenset().union(*(passage.wordings[index].options for index in indices)) - shown.options
            forks.append(fork(indices[:MOST_SYNONYMS], next((
                question for question in passage.questions
                if question.kind == WORD_CHOICE and any(option.id in taken for option in question.options)), None)))
    return sorted(forks, key=lambda fork: fork.span)


def _change(shown: str, others: Sequence[str]) -> tuple[Span, list[str]]:
    """The stretch of `shown` that the others change, and what each of them all has there."""
    places = [alternatives([shown, other]) for other in others]
    spans = [found[0].span if found else (0, len(shown)) for found in places]
    start, end = min(span[0] for span in spans), max(span[1] for span in spans)
    return (start, end), [text[start: len(text) - len(shown) + end] for text in (shown, *others)]


def passage_of(part: Part, sentence: Sentence, direction: Direction, back: Direction,
               picks: Collection[str]) -> Passage | None:
    """Transfers and generates from the part's QLFs. `picks` are the writer's answers to queries."""
    asked = [question for question in part.questions if not any(option.id in picks for option in question.options)]
    calls = [call for call in map(_call, picks) if call]
    best_fit = max(len(set(reading.options) & set(picks)) for reading in part.readings)
    store = Store()
    found = [(reading, versions(term_of(reading.qlf, store), store, sentence, direction, {*reading.rules, *calls}))
             for reading in part.readings if len(set(reading.options) & set(picks)) == best_fit]
    found = [(reading, _foreseen_first(reading, ranked)) for reading, ranked in found if ranked]
    if not found:
        return None
    closed = {*(at for at, _ in calls), *(question.span[0] for question in part.questions)}
    likely = [version for version in found[0][1] if version.cost <= found[0][1][0].cost + LIKELY]
    questions, option_of = _word_questions(likely, sentence, back, closed)

    def wording(reading: Reading, version: Version, is_likely: bool) -> Wording:
        words = (option_of.get((source.at, rule.name)) for rule, source in version.uses)
        return Wording(version.text, version.doubtful, frozenset({*reading.options, *filter(None, words)}),
                       show(version.target_qlf), is_likely)

    by_text: dict[str, Wording] = {}
    for reading, ranked in found:
        by_text.setdefault(ranked[0].text, wording(reading, ranked[0], True))
    for reading, ranked in found:
        for version in ranked[1:]:
            is_likely = version in likely and version.doubtful <= ranked[0].doubtful
            by_text.setdefault(version.text, wording(reading, version, is_likely))
    return Passage(part.span, list(by_text.values()), [*asked, *questions])


def _foreseen_first(reading: Reading, ranked: Sequence[Version]) -> list[Version]:
    """The writer was not asked about an ambiguity that this translation keeps, so a cheaper one could mislead."""
    return sorted(ranked, key=lambda version: short_hash(version.text) != reading.foreseen)


def _call(option: str) -> Call | None:
    kind, at, name = [*option.split(":", 2), "", ""][:3]
    return (int(at), name) if kind == RULE and at.isdecimal() else None


def _word_questions(ranked: Sequence[Version], sentence: Sentence, back: Direction,
                    closed: Collection[int]) -> tuple[list[Question], dict[Call, str]]:
    """For each word with translations that can be told apart in the writer's language: which of them is meant."""
    places: dict[int, dict[str, str]] = {}
    option_of: dict[Call, str] = {}
    glossed = {source.at for version in ranked for rule, source in version.uses if rule.distinction}
    for rule, source in (use for version in ranked for use in version.uses):
        option = f"{RULE}:{source.at}:{rule.name}"
        is_open = sentence.start <= source.at < sentence.end and source.at not in closed and len(option) <= LONGEST_NAME
        if is_open and bool(rule.distinction) == (source.at in glossed) and (paraphrase := _paraphrase(rule, back)):
            option_of[source.at, rule.name] = places.setdefault(source.at, {}).setdefault(paraphrase, option)
    questions = []
    for at, options in sorted(places.items()):
        if len(options) > 1:
            token = next(token for token in reversed(sentence.tokens) if token.start <= at)
            questions.append(Question((token.start, token.end), DISTINCTION if at in glossed else WORD_CHOICE, tuple(
                Option(option, paraphrase) for paraphrase, option in options.items())[:MOST_OPTIONS]))
    offered = {option.id for question in questions for option in question.options}
    return questions, {call: option for call, option in option_of.items() if option in offered}


def _paraphrase(rule: TransferRule, back: Direction) -> str:
    """The rule's own gloss, or else the other words that its target can be translated back into."""
    if rule.distinction:
        return rule.distinction.gloss
    if not isinstance(rule, Pair):
        return ""
    lexicon = back.target.lexicon
    pairs = sorted(back.rules.pairs.get(rule.target, ()), key=lambda pair: pair.cost)
    senses = [rule.source, *(pair.target for pair in pairs)]
    if rule.source not in lexicon.by_sense:
        return ""
    word, *others = dict.fromkeys(lexicon.entries[lexicon.by_sense[sense][0]].headword
                                  for sense in senses if sense in lexicon.by_sense)
    return f"{word} ≈ {', '.join(others[:OTHER_SENSES])}" if others else word
