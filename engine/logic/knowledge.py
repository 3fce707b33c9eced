"""What has been told, and what follows from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tolka.engine.logic.formulas import Formula
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.postulates import DEFAULT, POSTULATE, TOLD, Fact, Postulates
from tolka.engine.logic.prover import check
from tolka.engine.logic.vocabulary import Vocabulary

_SMALL_CONFLICT = 8


class Proof(NamedTuple):
    """`grounds` is None if nothing was proved; `exhausted` then says whether more resources might have done it."""

    grounds: list[Fact] | None
    exhausted: bool = False


@dataclass(frozen=True)
class Knowledge:
    """Never changed: telling gives new knowledge. The facts are kept consistent, as far as the prover can see."""

    postulates: Postulates
    vocabulary: Vocabulary
    resources: int
    facts: tuple[Fact, ...] = ()
    withdrawn: frozenset[Formula] = frozenset()

    def theory(self, *goals: Formula) -> list[Fact]:
        background = self.postulates.bearing_on([*(fact.formula for fact in self.facts), *goals], self.vocabulary)
        return list({fact.formula: fact for fact in (*background, *reversed(self.facts))
                     if fact.kind != DEFAULT or fact.formula not in self.withdrawn}.values())[::-1]

    def granting(self, meaning: Interpretation, text: str) -> Knowledge:
        """With what a sentence takes for granted."""
        return replace(self, facts=(*self.facts, *(Fact(norm, "", POSTULATE) for norm in meaning.norms),
                                    *(Fact(default, text, DEFAULT) for default in meaning.defaults)))

    def told(self, meaning: Interpretation, text: str) -> tuple[Knowledge, Proof]:
        """With a statement. If there is a proof, it is of a contradiction, and the knowledge is of no use."""
        granted = self.granting(meaning, text)
        return replace(granted, facts=(*granted.facts, Fact(meaning.formula, text, TOLD))).reconciled()

    def reconciled(self, *goals: Formula) -> tuple[Knowledge, Proof]:
        """Give up defaults until there is no conflict, or one that no default is to blame for."""
        knowledge = self
        while True:
            proof = knowledge._conflict(knowledge.theory(*goals), [])
            defaults = [fact for fact in proof.grounds or () if fact.kind == DEFAULT]
            if not defaults:
                return knowledge, proof
            knowledge = replace(knowledge, withdrawn=knowledge.withdrawn | {fact.formula for fact in defaults})

    def prove(self, goal: Formula) -> Proof:
        return self._conflict(self.theory(goal), [("not", goal)])

    def _conflict(self, facts: Sequence[Fact], also: Sequence[Formula]) -> Proof:
        verdict = check([*(fact.formula for fact in facts), *also], self.resources)
        if verdict.conflict is None:
            return Proof(None, verdict.exhausted)
        grounds = [facts[number] for number in verdict.conflict if number < len(facts)]
        for fact in [fact for fact in grounds if fact.kind != POSTULATE] if 1 < len(grounds) < _SMALL_CONFLICT else ():
            rest = [other for other in grounds if other is not fact]
            if check([*(other.formula for other in rest), *also], self.resources // 10).conflict is not None:
                grounds = rest
        return Proof(grounds)
