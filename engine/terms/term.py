"""QLF terms, as the engine holds them.

Bound variables are nameless: `self` is the variable of the nearest term or lambda, `gap` that of the noun which the
nearest `island` modifies, and `relation` that of the nearest `a_form`. So terms are ground, equal parts are shared,
and nothing is ever renamed. `naming` converts to and from the papers' named variables.

A term with `options` is a choice point: it stands for any one of them, at that option's cost.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

Marks = tuple[Any, ...]
"""The decisions behind an option: the ways of the forest and the transfer rules that it used."""
Option = tuple[float, "Term", Marks]

CHOICE = "?"
LAMBDA = "^"
NOWHERE = -1


class Term:
    """A constant, or a functor with arguments. Terms compare by identity; see `alike`."""

    __slots__ = ("name", "args", "at", "options", "low")

    def __init__(self, name: str, args: tuple[Term, ...] = (), at: int = NOWHERE) -> None:
        self.name = name
        self.args = args
        self.at = at  # where the head word starts in the source sentence
        self.options: tuple[Option, ...] = ()
        self.low = 0.0  # the cost of the cheapest way through the choice points

    def __repr__(self) -> str:
        from tolka.engine.terms.printing import show

        return show(self)

    @property
    def is_application(self) -> bool:
        return self.name[0] == "["

    @property
    def is_category(self) -> bool:
        return self.name[0] == "<"

    @property
    def is_literal(self) -> bool:
        """A name or number that is carried through as it was typed."""
        return self.name[0] == "'"

    @property
    def operator(self) -> str:
        """The name of what an application applies: `not` for `[not, ...]`. Empty for other terms."""
        return self.args[0].name if self.is_application else ""

    def feature(self, key: str) -> Term | None:
        """The value of `key` in a category such as `<t=ref,p=name>`."""
        keys = self.name[1:-1].split(",")
        return self.args[keys.index(key)] if self.is_category and key in keys else None


class Var(Term):
    """A variable of a rule, or a named variable of a printed QLF."""

    __slots__ = ()


_atoms: dict[str, Term] = {}


def atom(name: str) -> Term:
    """The one constant with this name that no word of the sentence stands behind."""
    return _atoms.get(name) or _atoms.setdefault(name, Term(name))


SELF, GAP, RELATION = atom("self"), atom("gap"), atom("relation")
EVENT = atom("event")
"""Short for the papers' `q_term(<t=quant,n=sing>,E,[event,E])`."""
ANY = atom("_")
"""A part of a target QLF that is left for the target grammar to fill in."""


def application(*args: Term) -> Term:
    return Term(f"[{len(args)}]", args)


def category(**features: Term) -> Term:
    return Term(f"<{','.join(features)}>", tuple(features.values()))


def literal(text: str) -> str:
    return f"'{text}'"


def subterms(term: Term) -> Iterator[Term]:
    """The term and all inside it, outermost first."""
    yield term
    for arg in term.args:
        yield from subterms(arg)


def alike(one: Term, other: Term) -> bool:
    """Equal but for their places in the sentence. Choice points are alike if their options are."""
    if one is other:
        return True
    if one.name != other.name or len(one.args) != len(other.args) or len(one.options) != len(other.options):
        return False
    return all(map(alike, one.args, other.args)) and all(
        alike(a[1], b[1]) for a, b in zip(one.options, other.options))


class Store:
    """Makes the terms of one sentence, each only once, so that work on a shared part is done only once."""

    def __init__(self) -> None:
        self._made: dict[object, Term] = {}

    def word(self, name: str, at: int) -> Term:
        if at == NOWHERE:
            return atom(name)
        return self._made.get((name, at)) or self._made.setdefault((name, at), Term(name, (), at))

    def make(self, name: str, args: tuple[Term, ...]) -> Term:
        term = self._made.get((name, args))
        if term is None:
            term = self._made[name, args] = Term(name, args)
            low, at = 0.0, NOWHERE
            for arg in reversed(args) if name[0] == "[" else args:
                low += arg.low
                if arg.at != NOWHERE:
                    at = arg.at
            term.low, term.at = low, at
        return term

    def choice(self, options: Sequence[Option], margin: float) -> Term:
        """One of `options`, less those that cost `margin` more than the best. Nested choices are flattened."""
        if len(options) == 1 and not options[0][0] and not options[0][2]:
            return options[0][1]
        flat: list[Option] = []
        for option in options:
            cost, term, marks = option
            if term.options:
                flat += [(cost + more, inner, marks + also) for more, inner, also in term.options]
            else:
                flat.append(option)
        flat.sort(key=lambda option: option[0] + option[1].low)
        low = flat[0][0] + flat[0][1].low
        kept: dict[Term, Option] = {}
        for option in flat:
            if option[0] + option[1].low > low + margin:
                break
            kept.setdefault(option[1], option)
        key = tuple(kept.values())
        choice = self._made.get(key)
        if choice is None:
            choice = self._made[key] = Term(CHOICE, (), flat[0][1].at)
            choice.options, choice.low = key, low
        return choice
