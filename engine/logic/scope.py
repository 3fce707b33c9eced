"""Quantifier scoping by storage (Cooper; Rosenschein and Shieber 1982), with nested stores (Keller 1988).

A stored form has only variables in its argument places, and marks each formula that a quantifier may be pulled onto as
a `site`. An `island` is a site that no quantifier leaves. Quantifiers are pulled from the outside in, best first.
"""

from __future__ import annotations

import heapq
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from tolka.engine.logic.forms import (
    EXISTS,
    FORALL,
    QUANT,
    THE,
    apply,
    conjunction,
    conjuncts,
    free_variables,
    quant,
    substitute,
)
from tolka.engine.terms.term import Term, Var, subterms

SITE, ISLAND, PRONOUN = "site", "island", "pro"
CONNECTIVES = ("and", "or", "nor")
"""As determiners, they belong to coordinated noun phrases, whose restriction lists the conjuncts."""
SCOPING_STEPS = 20_000


def site(formula: Term) -> Term:
    return Term(SITE, (formula,))


def island(formula: Term) -> Term:
    return Term(ISLAND, (formula,))


@dataclass
class Quantifier:
    determiner: Term
    variable: Term
    restriction: Term
    rank: float  # the lower, the wider it prefers to be
    parent: str = ""  # the variable of the quantifier whose restriction it stands in
    outscopes_operators: bool = False
    widest: bool = False  # it goes as far out as its variables let it, islands or not
    narrowest: bool = False


@dataclass
class StoredForm:
    matrix: Term
    store: dict[str, Quantifier]
    aliases: Mapping[str, Term] = field(default_factory=dict)  # for variables that turned out to need no quantifier


class _Hole(NamedTuple):
    """A site that is still to be scoped, and the stored variables that are bound above it."""

    mark: Term
    bound: frozenset[str]


def scopings(form: StoredForm, known: frozenset[str] = frozenset()) -> Iterator[Term]:
    """Every scoping once, the preferred first. Only the `known` variables are free in them."""
    puller, top, order = _Puller(form.store), site(form.matrix), count()
    agenda: list[tuple[int, int, tuple[_Hole, ...], dict[Term, Term]]] = [(0, 0, (_Hole(top, frozenset()),), {})]
    listed = set()
    for _ in range(SCOPING_STEPS):
        if not agenda:
            return
        cost, _, holes, filled = heapq.heappop(agenda)
        if not holes:
            formula = _bind_anaphors(_assembled(top, filled, form.aliases))
            if free_variables(formula) <= known and (text := repr(formula)) not in listed:
                listed.add(text)
                yield formula
            continue
        options = list(puller.options(holes[0]))
        least = min((option[0] for option in options), default=0)
        for more, filling, opened in reversed(options):
            heapq.heappush(agenda, (cost + more - least, -next(order), (*opened, *holes[1:]),
                                    {**filled, holes[0].mark: filling}))


class _Puller:
    def __init__(self, store: Mapping[str, Quantifier]) -> None:
        self._store = store

    def options(self, hole: _Hole) -> Iterator[tuple[int, Term, list[_Hole]]]:
        """The ways to go on at a site: pull one quantifier, or leave all that remain to the sites inside."""
        formula, bound = hole.mark.args[0], hole.bound
        pending = self._reached(formula, bound)
        unbound = pending | {part.args[1].name for part in subterms(formula) if part.name == QUANT}
        ready = sorted((self._store[name] for name in pending if not self._needs(name) & unbound),
                       key=lambda quantifier: (quantifier.rank, quantifier.variable.name))
        if widest := next((quantifier for quantifier in ready if quantifier.widest), None):
            yield 0, *self._pulled(widest, formula, bound)
            return
        free = self._escaping(formula, bound)
        due = self._due(formula, bound) & free
        ready = [quantifier for quantifier in ready
                 if quantifier.variable.name in (due if quantifier.narrowest else free)]
        eager = [quantifier for quantifier in ready
                 if quantifier.variable.name in due or quantifier.outscopes_operators]
        if not due:
            inner: list[_Hole] = []
            yield len(eager), _opened(formula, bound, inner), inner
        for quantifier in ready:
            cost = sum(other.rank < quantifier.rank for other in eager) + (quantifier not in eager)
            yield cost, *self._pulled(quantifier, formula, bound)

    @staticmethod
    def _pulled(quantifier: Quantifier, formula: Term, bound: frozenset[str]) -> tuple[Term, list[_Hole]]:
        determiner, variable = quantifier.determiner, quantifier.variable
        if determiner.name in CONNECTIVES:
            marks = [site(Term("let", (variable, conjunct, island(formula))))
                     for conjunct in quantifier.restriction.args[0].args[1:]]
            filling = apply("or" if determiner.name == "nor" else determiner.name, *marks)
            filling = apply("not", filling) if determiner.name == "nor" else filling
        else:
            marks = [site(quantifier.restriction), site(formula)]
            filling = quant(determiner, variable, *marks)
        return filling, [_Hole(mark, bound | {variable.name}) for mark in marks]

    def _reached(self, term: Term, bound: frozenset[str], pronouns: bool = False) -> set[str]:
        """The variables in store that occur in the term, or in the restrictions of those that do."""
        found: set[str] = set()
        waiting = [term]
        while waiting:
            part = waiting.pop()
            if isinstance(part, Var) and part.name in self._store and part.name not in bound | found:
                found.add(part.name)
                waiting += [self._store[part.name].restriction, self._store[part.name].determiner]
            elif pronouns or part.name != PRONOUN:
                waiting += part.args
        return found

    def _escaping(self, term: Term, bound: frozenset[str]) -> set[str]:
        """Those that no island holds. What two islands share, as coordinated verbs do a subject, is held by neither."""
        if isinstance(term, Var) and term.name in self._store and term.name not in bound:
            quantifier = self._store[term.name]
            return {term.name} | self._escaping(apply("of", quantifier.determiner, quantifier.restriction),
                                                bound | {term.name})
        if term.name in (ISLAND, PRONOUN):
            return set()
        shared = Counter(name for arg in term.args if arg.name == ISLAND for name in self._reached(arg, bound))
        return {name for name, times in shared.items() if times > 1}.union(
            *(self._escaping(arg, bound) for arg in term.args))

    def _due(self, formula: Term, bound: frozenset[str]) -> set[str]:
        """Those that would be left with a free occurrence if they were pulled further in."""
        outside: set[str] = set()
        inside: Counter[str] = Counter()
        waiting = [formula]
        while waiting:
            part = waiting.pop()
            if part.name in (SITE, ISLAND):
                inside.update(self._reached(part, bound, pronouns=True))
            elif isinstance(part, Var):
                outside.add(part.name)
            else:
                waiting += part.args
        return outside | {name for name, times in inside.items() if times > 1}

    def _needs(self, name: str) -> set[str]:
        """The variables that have to be bound before this one's quantifier can be pulled."""
        quantifier, needed = self._store[name], set()
        for other in free_variables(quantifier.restriction) | free_variables(quantifier.determiner):
            needed |= self._needs(other) if other in self._store and self._store[other].parent == name else {other}
        return {other for other in needed if not self._lies_in(other, name)}

    def _lies_in(self, name: str, outer: str) -> bool:
        while name != outer and name in self._store:
            name = self._store[name].parent
        return name == outer


def _opened(term: Term, bound: frozenset[str], holes: list[_Hole]) -> Term:
    if term.name in (SITE, ISLAND):
        holes.append(_Hole(site(term.args[0]), bound))
        return holes[-1].mark
    return Term(term.name, tuple(_opened(arg, bound, holes) for arg in term.args)) if term.args else term


def _assembled(term: Term, filled: Mapping[Term, Term], aliases: Mapping[str, Term]) -> Term:
    if term in filled:
        return _assembled(filled[term], filled, aliases)
    if term.name == PRONOUN:
        value = aliases.get(term.args[0].name, term.args[0])
        return _assembled(value, filled, aliases)
    if not term.args:
        return term
    args = tuple(_assembled(arg, filled, aliases) for arg in term.args)
    if term.name == "let":
        return substitute(args[2], {args[0].name: args[1]})
    if term.name in (SITE, ISLAND):
        return args[0]
    return conjunction(args[1:]) if term.operator == "and" else Term(term.name, args)


def introduced(formula: Term) -> Iterator[tuple[Term, Term]]:
    """The quantifiers of a formula that a later pronoun can pick up, each with all that the formula says of it."""
    for part in conjuncts(formula):
        if part.name == QUANT and part.args[0].name not in ("no", "neither"):
            determiner, _, restriction, body = part.args
            universal = determiner.name in ("forall", "generic", "the_plural", "both")
            yield part, restriction if universal else conjunction([restriction, body])
            if not universal:
                yield from introduced(restriction)
            for inner, description in introduced(body):
                yield inner, conjunction([restriction, description])


def _bind_anaphors(formula: Term) -> Term:
    """Bind the pronouns whose antecedent is in a restriction, a condition or an earlier conjunct (Evans 1980)."""
    if not formula.args:
        return formula
    args = [_bind_anaphors(arg) for arg in formula.args]
    if formula.name == QUANT:
        if args[0] in (EXISTS, THE) and _dangling(args[2], args[3]):
            return quant(args[0], args[1], _continued(args[2], args[3]), conjunction([]))
        args[3] = _for_each(args[2], args[3], EXISTS if args[0].name == "no" else FORALL)
    elif formula.operator == "implies":
        args[2] = _for_each(args[1], args[2])
    elif formula.operator == "and":
        whole = args[1]
        for later in args[2:]:
            whole = _continued(whole, later)
        return whole
    return Term(formula.name, tuple(args))


def _dangling(first: Term, second: Term) -> list[tuple[Term, Term]]:
    wanted = free_variables(second) - free_variables(first)
    return [pair for pair in introduced(first) if pair[0].args[1].name in wanted] if wanted else []


def _for_each(first: Term, second: Term, determiner: Term = FORALL) -> Term:
    while found := _dangling(first, second):
        quantified, description = found[-1]
        second = quant(determiner, quantified.args[1], description, second)
    return second


def _continued(first: Term, second: Term) -> Term:
    if not _dangling(first, second):
        return conjunction([first, second])
    parts = list(conjuncts(first))
    for index, part in enumerate(parts):
        if part.name == QUANT and part.args[0] in (EXISTS, THE) and _dangling(part, second):
            determiner, variable, restriction, body = part.args
            parts[index] = quant(determiner, variable, restriction, _continued(body, second))
            return conjunction(parts)
    return conjunction([first, _for_each(first, second)])
