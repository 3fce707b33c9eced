"""Why a sentence did not get its reference translation: the first stage that lost it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from math import inf
from typing import NamedTuple

from tolka.app.training.corpus import SentencePair, counted_words
from tolka.engine.analysis.analyser import Analysis, way_cost
from tolka.engine.analysis.packing import PackedReadings
from tolka.engine.budget import Budget
from tolka.engine.direction import EFFORTS, Direction
from tolka.engine.results import COMPLETE
from tolka.engine.terms.term import Store
from tolka.engine.transfer.transfer import Transfer
from tolka.engine.translation import translate_text
from tolka.engine.words.tokens import sentences

CAUSES = {
    "word": "the lexicon lacks a word of the sentence",
    "construction": "the source grammar has no analysis",
    "transfer": "no rules translate the analysis",
    "generation": "the target grammar accepts no translation of it",
    "wording": "complete, but the reference is not among the first ten candidates",
    "ranking": "the reference is among them, but not first",
}


class Miss(NamedTuple):
    cause: str
    source: str
    output: str
    reference: str
    unknown: list[str]


def misses(pairs: Iterable[SentencePair], direction: Direction) -> Iterator[Miss]:
    def plain(text: str) -> list[str]:
        words = (word for sentence in counted_words(text, direction.target) for word in sentence)
        return [word for word in words if re.search(r"\w", word)]

    for source, reference in pairs:
        result = translate_text(source, direction, 10)
        offered = [plain(candidate.text) for candidate in result.candidates]
        if result.status != COMPLETE:
            cause = "word" if result.unknown else _failed_stage(source, direction)
        elif offered[0] == plain(reference):
            continue
        else:
            cause = "ranking" if plain(reference) in offered else "wording"
        yield Miss(cause, source, result.text, reference, result.unknown)


def _failed_stage(text: str, direction: Direction) -> str:
    effort = EFFORTS[1]
    for sentence in sentences(text, direction.source):
        store = Store()
        readings = PackedReadings(Analysis(sentence, direction.source).roots, store,
                                  lambda edge, way: way_cost(way, direction.weights), effort.analysis_margin)
        if readings.qlf is None:
            return "construction"
        if not Transfer(direction.rules.pairs, direction.rules.complex_rules(readings.senses), direction.target, store,
                        lambda rule, at: 0.0, inf, Budget(effort.steps))(readings.qlf):
            return "transfer"
    return "generation"
