"""Logical forms in the papers' notation, `quant(Determiner,Variable,Restriction,Body)`, and what is done to them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from tolka.engine.errors import TolkaError
from tolka.engine.terms.term import Term, Var, application, atom

TRUE = atom("true")
QUANT, RESOLVED = "quant", "resolved"
EXISTS, FORALL, THE = atom("exists"), atom("forall"), atom("the")


class Uninterpretable(TolkaError):
    """A QLF that the logic can give no truth conditions."""


def apply(operator: str, *args: Term) -> Term:
    return application(atom(operator), *args)


def quant(determiner: Term, variable: Term, restriction: Term, body: Term) -> Term:
    return Term(QUANT, (determiner, variable, restriction, body))


def conjuncts(formula: Term) -> Iterator[Term]:
    if formula.operator == "and":
        for part in formula.args[1:]:
            yield from conjuncts(part)
    elif formula is not TRUE:
        yield formula


def conjunction(formulas: Iterable[Term]) -> Term:
    parts = [part for formula in formulas for part in conjuncts(formula)]
    return apply("and", *parts) if len(parts) > 1 else parts[0] if parts else TRUE


def resolved(original: Term, value: Term) -> Term:
    """A part of a QLF, with what the context has made of it."""
    return Term(RESOLVED, (original, value))


def settled(term: Term) -> Term:
    """What a part stands for, whether it was resolved or not, and wherever in its sentence it was put."""
    while term.name == RESOLVED or term.operator in ("topic", "the_named"):
        term = term.args[-1]
    return term


def free_variables(formula: Term) -> set[str]:
    if isinstance(formula, Var):
        return {formula.name}
    if formula.name == QUANT:
        determiner, variable, *scope = formula.args
        return free_variables(determiner) | set().union(*map(free_variables, scope)) - {variable.name}
    return set().union(*map(free_variables, formula.args))


def substitute(formula: Term, values: Mapping[str, Term]) -> Term:
    """The formula with values for some of its free variables."""
    if not formula.args:
        return values.get(formula.name, formula) if isinstance(formula, Var) else formula
    if formula.name == QUANT and formula.args[1].name in values:
        inner = {name: value for name, value in values.items() if name != formula.args[1].name}
        return quant(substitute(formula.args[0], values), *(substitute(arg, inner) for arg in formula.args[1:]))
    return Term(formula.name, tuple(substitute(arg, values) for arg in formula.args))
