"""Between the engine's nameless terms and the papers' QLFs with named variables."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from string import ascii_uppercase

from tolka.engine.errors import TolkaError
from tolka.engine.terms.term import (
    EVENT,
    GAP,
    LAMBDA,
    RELATION,
    SELF,
    Term,
    Var,
    application,
    atom,
    category,
    subterms,
)

TERMS = ("q_term", "a_term")
BINDERS = (*TERMS, "a_form", LAMBDA)
Scope = dict[str, Term]


def fresh_variables() -> Iterator[Var]:
    for turn in count():
        for letter in ascii_uppercase:
            yield Var(f"{letter}{turn or ''}")


def named(qlf: Term) -> Term:
    """Give each binder its variable, as its last argument but one.

    An argument that a later argument repeats, as a controller does, is written there as its variable.
    """
    names = fresh_variables()

    def visit(term: Term, scope: Scope, shared: dict[Term, Term]) -> Term:
        if term in shared:
            return shared[term]
        if not term.args:
            if term.name != EVENT.name:
                return scope.get(term.name, term)
            variable = next(names)
            return Term("q_term", (category(t=atom("quant"), n=atom("sing")), variable, application(EVENT, variable)))
        if term.name in BINDERS:
            variable = next(names)
            inner = {**scope, RELATION.name if term.name == "a_form" else SELF.name: variable}
            before = [visit(arg, scope, {}) for arg in term.args[:-1]]
            return Term(term.name, (*before, variable, visit(term.args[-1], inner, {})), term.at)
        if term.operator == "island" and SELF.name in scope:
            scope = {**scope, GAP.name: scope[SELF.name]}
        args = []
        for arg in term.args:
            args.append(visit(arg, scope, shared))
            if arg.name in TERMS and arg not in shared and EVENT in term.args:
                shared = {**shared, arg: args[-1].args[1]}
        return Term(term.name, tuple(args), term.at)

    return visit(qlf, {}, {})


def nameless(qlf: Term) -> Term:
    """The inverse of `named`."""
    binders = {part.args[-2].name: part for part in subterms(qlf) if part.name in TERMS and len(part.args) == 3}
    done: dict[Term, Term] = {}
    open_terms: set[Term] = set()

    def variable(term: Var, scope: Scope) -> Term:
        for role in (GAP, SELF, RELATION):
            if role.name in scope and scope[role.name].name == term.name:
                return role
        if term.name in binders and binders[term.name] not in open_terms:
            return visit(binders[term.name], scope)
        raise TolkaError(f"the variable {term.name} is used where nothing binds it")

    def visit(term: Term, scope: Scope) -> Term:
        if term in done:
            return done[term]
        if isinstance(term, Var):
            return variable(term, scope)
        if not term.args:
            return atom(term.name) if not term.is_literal else term
        if term.name in BINDERS:
            if len(term.args) != (2 if term.name == LAMBDA else 3) or not isinstance(term.args[-2], Var):
                raise TolkaError(f"{term.name} takes a category, a variable and a restriction")
            if term.args[-1].operator == EVENT.name:
                return EVENT
            open_terms.add(term)
            inner = {**scope, RELATION.name if term.name == "a_form" else SELF.name: term.args[-2]}
            done[term] = Term(term.name, (*(visit(arg, scope) for arg in term.args[:-2]), visit(term.args[-1], inner)))
            open_terms.remove(term)
            return done[term]
        if term.operator == "island" and SELF.name in scope:
            scope = {**scope, GAP.name: scope[SELF.name]}
        return Term(term.name, tuple(visit(arg, scope) for arg in term.args))

    return visit(qlf, {})
