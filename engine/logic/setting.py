"""What a phrase inherits from the clause around it while a stored form is composed."""

from __future__ import annotations

from dataclasses import dataclass, replace

from tolka.engine.logic.forms import apply
from tolka.engine.terms.term import Term


@dataclass(frozen=True)
class Setting:
    tense: tuple[str, ...] = ()  # outermost first
    adverbials: tuple[Term, ...] = ()  # properties of the event
    progressive: bool = False
    passive: bool = False
    excepted: bool = False  # the event is one that the adverbials are not true of
    exhaustive: bool = False  # the subject allows no exception
    standard: Term | None = None  # what a comparative is compared with
    affective: bool = False  # under negation, or in a question or condition: a free choice word is an existential
    embedded: bool = False  # in an indirect question
    subject: bool = False
    habitual: bool = False
    presented: tuple[str, ...] = ()  # the tense of the clause that says that this thing exists

    def shifted(self, tense: str) -> Setting:
        """The past of the past is past, so one is enough."""
        return self if self.tense[-1:] == (tense,) else replace(self, tense=(*self.tense, tense))

    def inner(self) -> Setting:
        """For the parts of a predication."""
        return Setting(affective=self.affective, embedded=self.embedded)

    def tensed(self, formula: Term) -> Term:
        for tense in reversed(self.tense):
            formula = apply(tense, formula)
        return formula
