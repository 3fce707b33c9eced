"""What the preceding text leaves for a sentence to be interpreted against."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_uppercase
from typing import NamedTuple

from tolka.engine.logic.mentions import Profile
from tolka.engine.terms.term import Term, Var


class Mention(NamedTuple):
    referent: Term  # a variable, a constant, or a coordination of them
    profile: Profile
    cost: float
    phrase: Term  # the noun phrase's own QLF
    description: frozenset[str] = frozenset()  # what it said of the referent
    owner: Term | None = None
    is_predicative: bool = False  # it only said what something else is


class VerbPhrase(NamedTuple):
    """What an ellipsis can stand for: a QLF, the subject in it, and who that was."""

    qlf: Term
    subject: Term
    referent: Term


@dataclass(frozen=True)
class Context:
    mentions: tuple[Mention, ...] = ()  # the latest last
    verb_phrase: VerbPhrase | None = None
    utterance: Term | None = None
    referents: Mapping[Term, Term] = field(default_factory=dict)  # of the pronouns in those two
    constants: frozenset[str] = frozenset()  # the variables that have come to name one thing
    descriptions: Mapping[str, Term] = field(default_factory=dict)  # for those that name several, what they all are
    event: Term | None = None
    variables: int = 0  # how many have been used


class Variables:
    """A, B, ... Z, A1, B1: each is used once in a text."""

    def __init__(self, used: int) -> None:
        self.used = used

    def fresh(self) -> Var:
        turn, letter = divmod(self.used, len(ascii_uppercase))
        self.used += 1
        return Var(f"{ascii_uppercase[letter]}{turn or ''}")


class Choice(NamedTuple):
    """An option other than the first at one of an interpretation's choice points."""

    point: int
    option: int
    is_guess: bool  # a less likely antecedent, and not a reading that the sentence always has


class Choices:
    """Takes the first option at every choice point but one, and lists the options that it passed over."""

    def __init__(self, taken: Choice | None = None) -> None:
        self._taken = taken
        self._points = 0
        self.others: list[Choice] = []

    def pick(self, options: int, *, is_guess: bool = False) -> int:
        self._points += 1
        self.others += [Choice(self._points, option, is_guess) for option in range(1, options)]
        return min(self._taken.option, options - 1) if self._taken and self._taken.point == self._points else 0
