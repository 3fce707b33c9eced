"""First-order formulas, as the lists that Rosenschein and Shieber write: `(some (w1) (and (past w1 now) ...))`.

There are three sorts. Worlds are `now` and the variables u, v and w with any digits. Numbers stand only in
comparisons. All else is a thing; a name is in single quotes.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

from tolka.engine.errors import TolkaError

Formula = Any
"""A symbol, or a tuple of a symbol and its arguments. A binder's first argument is a tuple of variables."""

NOW, TRUE = "now", "true"
BINDERS = ("all", "some", "count")
CONNECTIVES = ("and", "or", "not", "implies", "iff")
COMPARISONS = ("<", "<=", "==")
ARITHMETIC = ("+", "-", "*", "if")
_WORLD = re.compile(r"now|[uvw]\d*")
_NUMBER = re.compile(r"\d+(\.\d+)?")

Signature = tuple[str, str]
"""A symbol, and a letter for the sort of each argument."""


def is_world(symbol: Formula) -> bool:
    return isinstance(symbol, str) and bool(_WORLD.fullmatch(symbol))


def is_number(symbol: Formula) -> bool:
    return isinstance(symbol, str) and bool(_NUMBER.fullmatch(symbol))


def signature(application: Formula) -> Signature:
    return application[0], "".join("W" if is_world(arg) else "T" for arg in application[1:])


def both(*formulas: Formula) -> Formula:
    parts = [part for formula in formulas for part in (formula[1:] if formula[0] == "and" else [formula])
             if part != TRUE]
    return ("and", *parts) if len(parts) > 1 else parts[0] if parts else TRUE


def some(variable: str, *conditions: Formula) -> Formula:
    return "some", (variable,), both(*conditions)


def every(variables: Iterable[str], condition: Formula, consequence: Formula) -> Formula:
    body = consequence if condition == TRUE else ("implies", condition, consequence)
    return ("all", bound, body) if (bound := tuple(variables)) else body


def parts(formula: Formula) -> Iterator[Formula]:
    """The formula and all inside it."""
    yield formula
    if not isinstance(formula, str):
        for part in formula[2 if formula[0] in BINDERS else 1:]:
            yield from parts(part)


def signatures(formulas: Iterable[Formula]) -> dict[Signature, None]:
    """The predicates and functions that are used, in the order of their first use."""
    logical = (*BINDERS, *CONNECTIVES, *COMPARISONS, *ARITHMETIC, "=")
    return {signature(part): None for formula in formulas for part in parts(formula)
            if not isinstance(part, str) and part[0] not in logical}


def free_symbols(formula: Formula) -> dict[str, None]:
    """The constants and free variables."""
    if isinstance(formula, str):
        return {} if formula == TRUE or is_number(formula) else {formula: None}
    if formula[0] in BINDERS:
        return {symbol: None for symbol in free_symbols(formula[2]) if symbol not in formula[1]}
    return {symbol: None for part in formula[1:] for symbol in free_symbols(part)}


def renamed(formula: Formula, names: dict[str, str]) -> Formula:
    """With other symbols for some free ones. The new ones must not be bound anywhere in it."""
    if isinstance(formula, str):
        return names.get(formula, formula)
    if formula[0] in BINDERS:
        inner = {old: new for old, new in names.items() if old not in formula[1]}
        return formula[0], formula[1], renamed(formula[2], inner)
    return formula[0], *(renamed(part, names) for part in formula[1:])


def written(formula: Formula) -> str:
    return formula if isinstance(formula, str) else f"({' '.join(map(written, formula))})"


def read(text: str) -> Formula:
    stack: list[list[Formula]] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", text):
        if token == "(":
            stack.append([])
        elif token != ")":
            stack[-1].append(token)
        elif len(stack) > 1 and stack[-1]:
            finished = tuple(stack.pop())
            stack[-1].append(finished)
        else:
            raise TolkaError(f"a bracket is out of place in {text}")
    if len(stack) != 1 or len(stack[0]) != 1:
        raise TolkaError(f"this is not one whole formula: {text}")
    return stack[0][0]
