"""Reference as far as translation needs it: the target pronoun that each possible antecedent calls for."""

from __future__ import annotations

from math import inf
from typing import NamedTuple

from tolka.engine.logic.mentions import (
    PER_SENTENCE,
    Occurrence,
    Profile,
    feature,
    head_of,
    is_dummy,
    is_nominal,
    misfit,
    occurrences,
    predicatives,
    profile_of,
    wanted_sort,
)
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import NOWHERE, Term

FORGOTTEN = 6.0
REAL_DOUBT = 1.0
"""An antecedent that costs less than this much more than the best one is worth a question."""


class Antecedent(NamedTuple):
    """A thing that the text has mentioned. `target_class` is the word class, and so the gender, of its translation."""

    word: str
    profile: Profile
    target_class: str
    cost: float


Antecedents = tuple[Antecedent, ...]


class Reference(NamedTuple):
    """One way to take a pronoun, and the sense of the target pronoun that then agrees."""

    antecedent: Antecedent
    target_pronoun: str
    cost: float


class PronounTracker:
    """Follows the things that a text mentions. It keeps no state: what is remembered is handed in and out."""

    def __init__(self, source: Vocabulary, target: Vocabulary) -> None:
        self._source = source
        self._target = target
        self.gendered = {pronoun.word_class: sense for sense, pronoun in target.pronouns.items() if pronoun.word_class}

    def references(self, earlier: Antecedents, source_qlf: Term, target_qlf: Term) -> dict[int, list[Reference]]:
        """By the position of each pronoun whose translation has a gender: the plausible references, best first.

        They all call for different target pronouns, so there is real doubt where there are two.
        """
        found = {}
        for at, ranked in self._walk(earlier, source_qlf, target_qlf)[0].items():
            by_pronoun: dict[str, Reference] = {}
            for cost, antecedent in ranked:
                if (pronoun := self.gendered.get(antecedent.target_class)) and cost < ranked[0][0] + REAL_DOUBT:
                    by_pronoun.setdefault(pronoun, Reference(antecedent, pronoun, cost - ranked[0][0]))
            if by_pronoun:
                found[at] = list(by_pronoun.values())
        return found

    def after(self, earlier: Antecedents, source_qlf: Term | None = None,
              target_qlf: Term | None = None) -> Antecedents:
        """What the next sentence can refer to. Give no QLFs for a sentence that was not understood."""
        known = self._walk(earlier, source_qlf, target_qlf)[1] if source_qlf and target_qlf else earlier
        return tuple(antecedent._replace(cost=antecedent.cost + PER_SENTENCE) for antecedent in known
                     if antecedent.cost + PER_SENTENCE < FORGOTTEN)

    def _walk(self, earlier: Antecedents, source_qlf: Term,
              target_qlf: Term) -> tuple[dict[int, list[tuple[float, Antecedent]]], list[Antecedent]]:
        if not self.gendered:
            return {}, []
        translations = {head_of(found.term).at: found.term for found in occurrences(target_qlf)}
        known: dict[str, tuple[Antecedent, Term | None]] = {thing.word: (thing, None) for thing in earlier}
        rankings = {}
        for occurrence in occurrences(source_qlf):
            profile, at = profile_of(occurrence.term, self._source), head_of(occurrence.term).at
            if feature(occurrence.term, "p") == "pro":
                if ranked := self._ranked(occurrence, list(known.values()), translations.get(at)):
                    rankings[at] = ranked
                    known[ranked[0][1].word] = ranked[0][1]._replace(cost=occurrence.role), occurrence.predication
            elif at != NOWHERE and at in translations and not profile.plural:
                word = self._source.headword(profile.head)
                target_class = profile_of(translations[at], self._target).word_class
                known[word] = Antecedent(word, profile, target_class, occurrence.role), occurrence.predication
        return rankings, [thing for thing, _ in known.values()]

    def _ranked(self, occurrence: Occurrence, known: list[tuple[Antecedent, Term | None]],
                translation: Term | None) -> list[tuple[float, Antecedent]]:
        source = self._source
        pronoun = source.pronouns.get(feature(occurrence.term, "l"))
        if not pronoun or pronoun.gender or pronoun.plural or is_dummy(occurrence, source):
            return []
        if translation is None or feature(translation, "l") not in self.gendered.values():
            return []
        said = predicatives(occurrence, source)
        if said and is_nominal(said[0]):  # the pronoun presents a thing, and does not agree
            return []
        wanted = wanted_sort(occurrence, source)
        costs = [(thing.cost + misfit(pronoun, thing.profile, wanted, source), thing)
                 for thing, clause in known if clause is not occurrence.predication]
        if any("impersonal" in source.meanings("adjectives", part.operator) for part in said):
            # Such a word is also said of the weather or the situation, so only a thing just mentioned will do.
            costs = [(cost, thing) for cost, thing in costs
                     if cost < 1.5 * PER_SENTENCE and thing.profile.sort & source.sort("concrete")]
        return sorted((pair for pair in costs if pair[0] < inf), key=lambda pair: pair[0])
