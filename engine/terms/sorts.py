"""Sorts, encoded as bit masks (after Mellish 1988), and the check of a QLF's sortal restrictions."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from tolka.engine.terms.term import EVENT, GAP, LAMBDA, SELF, Term

Sort = int
"""A bit for the sort itself and for each sort under it. Two sorts are compatible if they share a bit."""
ANYTHING: Sort = -1


class Restriction(NamedTuple):
    """What a predicate asks of one argument. A soft one is only a preference."""

    sort: Sort
    hard: bool


class Clash(NamedTuple):
    predicate: Term
    argument: Term
    hard: bool


Signature = Callable[[str], tuple[Sort, Sequence[Restriction]]]
"""For a constant: the sort of what it denotes, and the restrictions on its arguments."""


def encode_hierarchy(subsorts: Mapping[str, Sequence[str]]) -> dict[str, Sort]:
    """The mask of every sort that is named. A sort may lie under several others."""
    names = dict.fromkeys([*subsorts, *(name for below in subsorts.values() for name in below)])
    masks = {name: 1 << index for index, name in enumerate(names)}
    for _ in names:
        for name, below in subsorts.items():
            for subsort in below:
                masks[name] |= masks[subsort]
    return masks


def sort_of(term: Term, signature: Signature) -> Sort:
    """The sort of a noun phrase's meaning: that of its pronoun, name or head noun."""
    if term.name not in ("q_term", "a_term"):
        return ANYTHING
    restriction = term.args[-1]
    while restriction.operator == "and":
        restriction = restriction.args[1]
    for head in (*restriction.args, *term.args[0].args):
        if (sort := signature(head.name)[0]) != ANYTHING:
            return sort
    return ANYTHING


def clashes(qlf: Term, signature: Signature) -> list[Clash]:
    """The arguments of an unpacked QLF that are not of the sort that their predicate asks for."""
    found: list[Clash] = []
    seen: set[Term] = set()
    agenda = [(qlf, qlf, qlf)]
    while agenda:
        term, own, gap = agenda.pop()
        if term.name in ("q_term", "a_term", LAMBDA):
            if term in seen:
                continue
            seen.add(term)
            own = term
        elif term.name[0] == "[":
            predicate = term.args[0]
            if predicate.name == "island":
                gap = own
            if restrictions := signature(predicate.name)[1]:
                arguments = (own if arg is SELF else gap if arg is GAP else arg
                             for arg in term.args[1:] if arg is not EVENT)
                found.extend(Clash(predicate, argument, wanted.hard) for argument, wanted in
                             zip(arguments, restrictions) if not wanted.sort & sort_of(argument, signature))
        for arg in reversed(term.args):
            if arg.args:
                agenda.append((arg, own, gap))
    return found
