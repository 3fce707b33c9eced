"""Satisfiability, decided by Z3 within a limit on its work. Z3 is loaded by the first proof."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from tolka.engine.errors import TolkaError
from tolka.engine.logic.formulas import Formula
from tolka.engine.logic.smtlib import Script

RESOURCES = 400_000
"""In Z3's own units, which are the same on every machine."""
LAST_RESORT_MS = 10_000


class Verdict(NamedTuple):
    """`conflict` numbers some formulas that cannot all be true; it is None if none were found."""

    conflict: list[int] | None
    exhausted: bool = False


def check(formulas: Sequence[Formula], resources: int = RESOURCES) -> Verdict:
    try:
        import z3
    except (ImportError, OSError) as error:
        raise TolkaError(f"answering questions needs the z3-solver package: {error}") from None

    script, context = Script(formulas), z3.Context()
    lines = [*script.declarations, *(f"(assert {axiom})" for axiom in script.axioms)]
    for number, assertion in enumerate(script.assertions):
        lines.append(f"(declare-const fact-{number} Bool)(assert (=> fact-{number} {assertion}))")
    solver = z3.SimpleSolver(ctx=context)
    solver.set("rlimit", resources, "timeout", LAST_RESORT_MS, "ctrl_c", False)
    try:
        solver.from_string("\n".join(lines))
    except z3.Z3Exception as error:
        raise TolkaError(f"a postulate or a formula is ill-formed: {' '.join(str(error).split())[:200]}") from None
    result = solver.check([z3.Bool(f"fact-{number}", context) for number in range(len(formulas))])
    if result == z3.unsat:
        return Verdict(sorted(int(str(fact).partition("-")[2]) for fact in solver.unsat_core()))
    return Verdict(None, result != z3.sat)
