"""The questions whose answers would change a sentence's translation, and no others."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from tolka.engine.choices.answers import (
    DISTINCTION,
    FORM,
    REFERENCE,
    SENSE,
    STRUCTURE,
    distinction_value,
    option_id,
    structure_value,
)
from tolka.engine.choices.links import contrast, linked_words
from tolka.engine.choices.lookahead import Lookahead, Rivals
from tolka.engine.choices.paraphrases import Paraphraser, distinction_gloss, sense_option
from tolka.engine.choices.readings import Point, Reading, differences, form_glosses
from tolka.engine.choices.wording import token_span
from tolka.engine.direction import Direction, Rendering, Search
from tolka.engine.results import Option, Question, Span
from tolka.engine.words.tokens import Sentence

PLAUSIBLE = {SENSE: 4.5, STRUCTURE: 3.0, FORM: 2.5, REFERENCE: 6.0, DISTINCTION: 6.0}
"""A reading that costs this much more than the guess is not asked about. Only the writer can know the last two."""
PLAUSIBLE_VERB = 2.3
"""A verb's senses lie closer together than other words', and the sentence says more about them."""
OTHER_PART_OF_SPEECH = 1.5
"""Any noun can open a compound, so most readings that take a word for another part of speech are accidents."""
LISTED = 2.0
"""Once a question is asked, it also lists the senses and distinctions that are this much less plausible."""
UNPARAPHRASED = 0.25
"""A structure that can only be shown by brackets is mostly an accident of the grammar, and must be this close."""
STILL_GOOD = 2.5
"""A translation is good for a reading if it costs at most this much more than that reading's best."""
AS_GOOD = 1.0
"""A translation this close to the best takes its place if it makes a question needless."""
RUNNERS_UP = 2
MOST_OPTIONS = 5


class Ambiguity(NamedTuple):
    """The guess is the first of the readings."""

    point: Point
    readings: list[Reading]


class Survey:
    """The ambiguities of one sentence. With `everything`, also the far-fetched ones and the harmless."""

    def __init__(self, text: str, sentence: Sentence, direction: Direction, search: Search, *,
                 everything: bool = False, use: str = "sentence") -> None:
        self._sentence = sentence
        self._direction = direction
        self._paraphraser = Paraphraser(text, sentence, direction, use)
        self._everything = everything
        self._is_whole = use == "sentence"
        self.guess = Reading(search.renderings[0])
        self.shown = self.guess.rendering
        """The translation to show: the best one, or one as good that suits more readings."""
        reach = 100.0 if everything else max(PLAUSIBLE.values())
        self._lookahead = Lookahead(search, direction, self.guess, reach)
        self._rivals = self._lookahead.rivals()
        if everything:
            for point, readings in self._lookahead.sharing(self.shown.words)[1].items():
                self._rivals[point] = readings | self._rivals[point]
            self._open = self._rivals
        else:
            self._open = self._unsettled_by(self.shown)
            structures = [rival.rendering for point, rivals in self._open.items() if point.kind == STRUCTURE
                          for rival in rivals.values()]
            self._try_instead(search.renderings[1: 1 + RUNNERS_UP], AS_GOOD)
            self._try_instead(structures[:RUNNERS_UP], STILL_GOOD)

    def include(self, rendering: Rendering) -> None:
        """Count a reading from elsewhere among the rivals."""
        reading = Reading(rendering)
        for point, value in differences(self.guess, reading, self._direction):
            self._open[point] = {value: reading} | {other: rival for other, rival in self._open.get(point, {}).items()
                                                    if other != value}

    def questions(self, wanted: Callable[[Point], bool] = bool) -> list[tuple[Question, Ambiguity]]:
        """The one that changes most comes first. An ambiguity that cannot be put into words gives none."""
        ambiguities = [Ambiguity(point, [self.guess, *rivals.values()][: self._most_options(point)])
                       for point, rivals in self._open.items() if wanted(point)]
        found: dict[Hashable, tuple[Question, Ambiguity]] = {}
        worded: set[str] = set()
        for ambiguity in sorted(ambiguities, key=_importance):
            if asked := self._question(ambiguity):
                # One other structure may move several words, and is still one question.
                topics = [option.paraphrase for option in asked[0].options[:2]] if asked[0].kind == STRUCTURE else []
                if worded.isdisjoint(topics):
                    found[ambiguity.point] = asked
                    worded.update(topics[1:] if self._everything else topics)
        return list(found.values()) if self._everything else _one_for_each_word(found)

    def _most_options(self, point: Point) -> int | None:
        return None if self._everything and point.kind != STRUCTURE else MOST_OPTIONS

    def _margin(self, point: Point) -> float:
        if point.kind == DISTINCTION:  # each word that has to agree adds its own cost
            made = self.guess.distinction_at(point.at, self.guess).rule.distinction
            return PLAUSIBLE[DISTINCTION] * sum(use.rule.distinction == made for use in self.guess.rendering.uses)
        return PLAUSIBLE_VERB if point.kind == SENSE and point.at in self.guess.verbs else PLAUSIBLE[point.kind]

    def _is_plausible(self, point: Point, reading: Reading, more: float = 0.0) -> bool:
        if point.kind == SENSE and reading.words[point.at].category != self.guess.words[point.at].category:
            return self._within(reading, OTHER_PART_OF_SPEECH)
        return self._within(reading, self._margin(point) + more)

    def _within(self, reading: Reading, margin: float) -> bool:
        return reading.cost <= self.guess.cost + margin and reading.clashes <= self.guess.clashes

    def _unsettled_by(self, shown: Rendering) -> Rivals:
        """The ambiguities that have a plausible reading for which `shown` would be a bad translation."""
        likely = {point: {value: rival for value, rival in rivals.items()
                          if self._is_plausible(point, rival) and rival.rendering.words != shown.words}
                  for point, rivals in self._rivals.items()}
        if not any(likely.values()):
            return {}
        shared = self._lookahead.sharing(shown.words)[1]
        unsettled: Rivals = {}
        for point, rivals in likely.items():
            alike = shared.get(point, {})
            wronged = {value: rival for value, rival in rivals.items()
                       if value not in alike or alike[value].cost > rival.cost + STILL_GOOD}
            if wronged and point.kind == STRUCTURE:  # the guess speaks for the structures that share its translation
                unsettled[point] = wronged
            elif wronged:
                unsettled[point] = {value: rival for value, rival in self._rivals[point].items()
                                    if self._is_plausible(point, rival, LISTED)}
        return unsettled

    def _try_instead(self, renderings: Sequence[Rendering], margin: float) -> None:
        for rendering in renderings:
            if self._open and rendering.cost <= self.guess.cost + margin:
                unsettled = self._unsettled_by(rendering)
                if unsettled.keys() < self._open.keys() and self._suits_the_guess(rendering, margin):
                    self.shown, self._open = rendering, unsettled

    def _suits_the_guess(self, rendering: Rendering, margin: float) -> bool:
        return any(reading.cost <= self.guess.cost + margin
                   and not any(differences(self.guess, reading, self._direction))
                   for reading in self._lookahead.sharing(rendering.words)[0])

    def _question(self, ambiguity: Ambiguity) -> tuple[Question, Ambiguity] | None:
        (at, kind), readings = ambiguity
        span = self._paraphraser.word(self.guess, at)
        worded: Sequence[tuple[str, str | None]]
        if kind == SENSE:
            lexicon = self._direction.source.lexicon
            worded = [(reading.entries[at].sense, sense_option(reading.entries[at], lexicon)) for reading in readings]
        elif kind == FORM:
            glosses, words = form_glosses(self._direction), [reading.words[at] for reading in readings]
            worded = [(word.form, f"{' '.join(word.text)}: {glosses[word.form]}") for word in words]
        elif kind == REFERENCE:
            worded = [(reading.entries[at].sense, self._paraphraser.reference(reading, at)) for reading in readings]
        elif kind == DISTINCTION:
            uses = [reading.distinction_at(at, self.guess) for reading in readings]
            worded = [(distinction_value(use.rule), distinction_gloss(use, self.guess)) for use in uses]
        else:
            worded = self._structures(readings)
            span = self._disputed_phrase(at, readings)
        options: dict[str, tuple[Option, Reading]] = {}
        for reading, (value, paraphrase) in zip(readings, worded):
            if paraphrase:
                option = Option(option_id(self._sentence, at, kind, value), paraphrase, reading is self.guess)
                options.setdefault(paraphrase, (option, reading))
        if len(options) < 2 or not worded[0][1]:
            return None
        return (Question(span, DISTINCTION if kind == FORM else kind, tuple(option for option, _ in options.values())),
                Ambiguity(ambiguity.point, [reading for _, reading in options.values()]))

    def _disputed_phrase(self, at: int, readings: Sequence[Reading]) -> Span:
        """The phrase that moves; or, for a single word, the word and what it may belong to after it."""
        phrase = self._paraphraser.phrase
        start, end = min((phrase(reading, at) for reading in readings), key=lambda span: span[1] - span[0])
        if (start, end) == token_span(self._sentence, at):
            later = {word for side in contrast(self.guess.links, readings[1].links) for word in linked_words(side)}
            end = max([end, *(min(phrase(reading, word)[1] for reading in readings) for word in later)])
        return start, end

    def _structures(self, readings: Sequence[Reading]) -> list[tuple[str, str | None]]:
        """A rival is only shown if it is close to the guess, or if both can be paraphrased."""
        def worded(reading: Reading, others: Sequence[Reading]) -> tuple[str, str | None, str | None]:
            rivals = [rival for rival in others if any(contrast(reading.links, rival.links))]
            joints = {boundary: joint for boundary, joint in reading.joints.items()
                      if any(rival.joints.get(boundary) != joint for rival in rivals)}
            if not joints:
                return "", None, None
            return (structure_value(self._sentence, joints), self._paraphraser.structure(reading, rivals),
                    self._paraphraser.bracketed(reading, rivals))

        margin = PLAUSIBLE[STRUCTURE] if self._everything else UNPARAPHRASED
        # The brackets of a phrase that was itself only guessed at would tell the writer nothing.
        is_close = [self._is_whole and self._within(reading, margin) for reading in readings[1:]]
        found = [worded(reading, readings) for reading in readings[1:]]
        kept = [rival for rival, close, (_, paraphrase, _) in zip(readings[1:], is_close, found) if close or paraphrase]
        value, own, brackets = worded(self.guess, kept)
        return [(value, own or brackets), *((value, paraphrase or brackets if close else own and paraphrase)
                                            for close, (value, paraphrase, brackets) in zip(is_close, found))]


def _one_for_each_word(found: dict[Hashable, tuple[Question, Ambiguity]]) -> list[tuple[Question, Ambiguity]]:
    """Where a word has other senses and its guessed sense has a distinction, one question offers them all."""
    merged = dict(found)
    for question, (point, readings) in found.values():
        if point.kind == SENSE and (finer := merged.pop(Point(point.at, DISTINCTION), None)):
            offered = {option.paraphrase for option in finer[0].options}
            others = [pair for pair in zip(question.options[1:], readings[1:]) if pair[0].paraphrase not in offered]
            merged[point] = (replace(question, options=(*finer[0].options, *(option for option, _ in others))),
                             Ambiguity(point, [*finer[1].readings, *(reading for _, reading in others)]))
    return list(merged.values())


def _importance(ambiguity: Ambiguity) -> tuple[int, float, int]:
    guess, *rivals = ambiguity.readings
    own = Counter(guess.rendering.words)
    changed = max(max((own - other).total(), (other - own).total())
                  for other in (Counter(rival.rendering.words) for rival in rivals))
    return -changed, round(min(rival.cost for rival in rivals) - guess.cost, 3), ambiguity.point.at
