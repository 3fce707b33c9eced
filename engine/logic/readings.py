"""The QLFs of a sentence in a text: the senses that the text has used are preferred, in the text's own language."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.choices.answers import Answers
from tolka.engine.direction import Direction
from tolka.engine.language import Language
from tolka.engine.logic.ellipsis import stands_for_verb_phrase, subject_of
from tolka.engine.logic.measures import period_of
from tolka.engine.logic.mentions import feature, head_of, is_verbal
from tolka.engine.logic.vocabulary import Vocabulary, untagged
from tolka.engine.ranking.weights import PARSE, SENSE, TRANSFER, Weights
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import LAMBDA, Term, subterms

FAMILIAR = 2.5
"""What a sense gains by having been used before (one sense per discourse: Gale, Church and Yarowsky 1992)."""
NOVEL, ELLIPTICAL, UNLIKELY = 0.5, 2.0, 6.0
TRUST = 0.4
"""The estimated weights favour what translates well, which says only so much of what is meant."""
READINGS = 24
_SIMPLE = ("name", "pro")

Ranked = list[tuple[float, Term]]


@dataclass
class Usage:
    """What a text has said so far."""

    senses: set[str] = field(default_factory=set)
    links: set[tuple[str, ...]] = field(default_factory=set)
    guessed: dict[str, Language] = field(default_factory=dict)  # each language with the text's new words added

    def add(self, qlf: Term) -> None:
        self.senses |= {part.name for part in subterms(qlf) if not part.args and part.at >= 0}
        self.links |= links_in(qlf)


def links_in(qlf: Term) -> set[tuple[str, ...]]:
    """Which word goes with which, and in what place."""
    def label(term: Term) -> str:
        return untagged(head_of(term).name if term.name in TERMS else term.operator or term.name)

    found: set[tuple[str, ...]] = set()
    for part in subterms(qlf):
        if part.name in TERMS:
            found.add((label(part), feature(part, "n")))
        elif part.is_application and part.operator not in ("dcl", "ynq", "whq"):
            head, first = (label(part.args[1]), 2) if part.operator in ("and", "mod") else (label(part), 1)
            found |= {(head, str(index), label(arg.args[-1] if arg.name == LAMBDA else arg))
                      for index, arg in enumerate(part.args[first:]) if arg.args}
    return found


def reranked(readings: Ranked, known: Collection[tuple[str, ...]], vocabulary: Vocabulary) -> Ranked:
    """A reading is the better for saying what the text has said, and for leaving out a verb where one can be."""
    def cost(qlf: Term) -> float:
        elided = any(stands_for_verb_phrase(part, vocabulary) and feature(subject_of(part) or part, "p") in _SIMPLE
                     for part in subterms(qlf))
        novel = sum(link not in known for link in links_in(qlf))
        return NOVEL * novel + UNLIKELY * sum(map(is_unlikely, subterms(qlf))) - ELLIPTICAL * elided

    def is_unlikely(part: Term) -> bool:
        """A plural noun taken as a singular, an empty adverb as a complement, or a time as a second object."""
        if part.name in TERMS:
            return feature(part, "n") == "sing" and bool(vocabulary.meaning("nouns", head_of(part).name))
        if is_verbal(part) and vocabulary.meaning("adverbs", part.args[-1].operator) == "empty":
            return True
        last = part.args[-1] if is_verbal(part) and len(part.args) > 4 else part
        return last.name in TERMS and bool(period_of(last, vocabulary) or vocabulary.is_a(head_of(last).name, "period"))

    return sorted(((before + cost(qlf), qlf) for before, qlf in readings), key=lambda pair: pair[0])


def own_readings(analysis: Analysis, weights: Weights, familiar: Collection[str]) -> Ranked:
    tempered = {name: cost * TRUST if name.startswith((PARSE, SENSE)) else cost for name, cost in weights.costs.items()}
    primed = _favouring(replace(weights, costs=tempered), [SENSE + sense for sense in familiar])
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
