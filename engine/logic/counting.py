"""Counts in first-order logic. Each `(count (x) F)` becomes a function of its free variables, with axioms for it.

The axioms are sound for finite sets, but not complete: they relate counts by inclusion and to the named things.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import permutations
from typing import NamedTuple

from tolka.engine.logic.formulas import BINDERS, Formula, both, every, free_symbols, is_world, renamed, some

COUNT = "number_"
MOST_NAMED, MOST_PAIRED = 24, 12


class _Set(NamedTuple):
    name: str
    variable: str
    parameters: tuple[str, ...]
    condition: Formula

    def instance(self, member: str, copy: int) -> tuple[list[str], Formula, Formula]:
        """With fresh parameters: those, the count, and the condition on `member`."""
        names = {old: f"{'v' if is_world(old) else 'p'}{copy}{index}" for index, old in enumerate(self.parameters)}
        return [*names.values()], (self.name, *names.values()), renamed(self.condition, names | {self.variable: member})


def without_counts(formulas: Sequence[Formula]) -> tuple[list[Formula], list[Formula]]:
    """The formulas with functions for their counts, and the axioms for those."""
    sets: dict[Formula, _Set] = {}

    def lifted(formula: Formula, bound: frozenset[str]) -> Formula:
        if isinstance(formula, str):
            return formula
        if formula[0] not in BINDERS:
            return formula[0], *(lifted(part, bound) for part in formula[1:])
        binder, variables, body = formula[0], formula[1], lifted(formula[2], bound | {*formula[1]})
        if binder != "count":
            return binder, variables, body
        parameters = tuple(symbol for symbol in free_symbols(formula) if symbol in bound)
        found = sets.setdefault((formula, parameters), _Set(f"{COUNT}{len(sets) + 1}", variables[0], parameters, body))
        return found.name, *parameters

    plain = [lifted(formula, frozenset()) for formula in formulas]
    named = [symbol for symbol in free_symbols(("and", *formulas)) if not is_world(symbol)][-MOST_NAMED:]
    axioms = [axiom for counted in sets.values() for axiom in _small_numbers(counted, named)]
    return plain, axioms + [_inclusion(*pair) for pair in permutations([*sets.values()][-MOST_PAIRED:], 2)]


def _small_numbers(counted: _Set, named: Sequence[str]) -> Iterator[Formula]:
    parameters, number, first = counted.instance("m1", 1)
    two = some("m1", first, some("m2", counted.instance("m2", 1)[2], ("not", ("=", "m1", "m2"))))
    yield every(parameters, "true", both(("<=", "0", number), ("iff", ("<=", "1", number), some("m1", first)),
                                         ("iff", ("<=", "2", number), two)))
    if len(named) > 2 and not parameters:
        ones = (("if", both(counted.instance(name, 1)[2], *(("not", ("=", name, other)) for other in named[:index])),
                 "1", "0") for index, name in enumerate(named))
        yield "<=", ("+", *ones), number


def _inclusion(part: _Set, whole: _Set) -> Formula:
    (some_parameters, fewer, inner), (more_parameters, more, outer) = part.instance("m1", 1), whole.instance("m1", 2)
    return every([*some_parameters, *more_parameters], every(["m1"], inner, outer), ("<=", fewer, more))
