"""The QLFs of a sentence in a text: the senses that the text has used are preferred, in the text's own language."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.choices.answers import Answers
from tolka.engine.direction import Direction
from tolka.engine.ranking.weights import SENSE, TRANSFER, Weights
from tolka.engine.terms.term import Term, subterms

FAMILIAR = 2.5
"""What a sense gains by having been used before (one sense per discourse: Gale, Church and Yarowsky 1992)."""
READINGS = 24

Ranked = list[tuple[float, Term]]


def senses_in(qlf: Term) -> set[str]:
    return {part.name for part in subterms(qlf) if not part.args and part.at >= 0}


def own_readings(analysis: Analysis, weights: Weights, familiar: Collection[str]) -> Ranked:
    primed = _favouring(weights, [SENSE + sense for sense in familiar])
    return [(reading.cost, reading.qlf) for reading in analysis.readings(primed, READINGS)]


def transferred_readings(analysis: Analysis, direction: Direction, familiar: Collection[str]) -> Ranked:
    """The QLFs of the sentence's translations."""
    rules = [TRANSFER + pair.name for pairs in direction.rules.pairs.values() for pair in pairs
             if pair.target in familiar]
    primed = replace(direction, weights=_favouring(direction.weights, rules, 2 * FAMILIAR))
    renderings = primed.render(analysis.roots, analysis.lattice, Answers(analysis.sentence), count=READINGS)
    return [(rendering.cost, rendering.target_qlf) for rendering in renderings]


def _favouring(weights: Weights, names: Collection[str], gain: float = FAMILIAR) -> Weights:
    return replace(weights, costs=weights.costs | {name: weights.costs.get(name, 0.0) - gain for name in names})
