"""First-order formulas as an SMT-LIB 2 script, for the prover and for export."""

from __future__ import annotations

from collections.abc import Sequence

from tolka.engine.logic.counting import COUNT, without_counts
from tolka.engine.logic.formulas import (
    ARITHMETIC,
    COMPARISONS,
    CONNECTIVES,
    TRUE,
    Formula,
    is_number,
    is_world,
    signature,
)

_RENAMED = {"implies": "=>", "iff": "=", "==": "=", "all": "forall", "some": "exists"}
_SORTS = {"W": "World", "T": "Thing"}


class Script:
    """`assertions` has one term for each formula; `axioms` are those that its counts need."""

    def __init__(self, formulas: Sequence[Formula]) -> None:
        self._declared: dict[str, str] = {}
        plain, axioms = without_counts(formulas)
        self.assertions = [self._formula(formula, frozenset()) for formula in plain]
        self.axioms = [self._formula(axiom, frozenset()) for axiom in axioms]

    @property
    def declarations(self) -> list[str]:
        return ["(declare-sort World 0)", "(declare-sort Thing 0)",
                *(f"(declare-fun {symbol} {sorts})" for symbol, sorts in self._declared.items())]

    def _formula(self, formula: Formula, bound: frozenset[str]) -> str:
        if formula == TRUE:
            return TRUE
        operator, *args = formula
        if operator in ("all", "some"):
            variables = " ".join(f"({_quoted(name)} {_sort(name)})" for name in args[0])
            return f"({_RENAMED[operator]} ({variables}) {self._formula(args[1], bound | {*args[0]})})"
        if operator in (*CONNECTIVES, *COMPARISONS, "="):
            part = self._formula if operator in CONNECTIVES else self._symbol if operator == "=" else self._number
            return f"({_RENAMED.get(operator, operator)} {' '.join(part(arg, bound) for arg in args)})"
        return self._application(formula, "Bool", bound)

    def _number(self, term: Formula, bound: frozenset[str]) -> str:
        if is_number(term):
            return str(term if "." in term else f"{term}.0")
        if term[0] == "if":
            return f"(ite {self._formula(term[1], bound)} {' '.join(self._number(arg, bound) for arg in term[2:])})"
        if term[0] in ARITHMETIC:
            return f"({term[0]} {' '.join(self._number(arg, bound) for arg in term[1:])})"
        if term[0].startswith(COUNT):
            return f"(to_real {self._application(term, 'Int', bound)})"
        return self._application(term, "Real", bound)

    def _application(self, term: Formula, result: str, bound: frozenset[str]) -> str:
        name, sorts = signature(term)
        symbol = _quoted(f"{name}/{sorts}")  # a word may be used with several kinds of argument
        self._declared[symbol] = f"({' '.join(_SORTS[letter] for letter in sorts)}) {result}"
        return f"({symbol} {' '.join(self._symbol(arg, bound) for arg in term[1:])})" if sorts else symbol

    def _symbol(self, name: str, bound: frozenset[str]) -> str:
        if name not in bound:
            self._declared[_quoted(name)] = f"() {_sort(name)}"
        return _quoted(name)


def _sort(name: str) -> str:
    return _SORTS["W" if is_world(name) else "T"]


def _quoted(name: str) -> str:
    safe = "".join(letter if letter.isprintable() and letter not in "|\\%" else f"%{ord(letter):x};" for letter in name)
    return safe if safe.isascii() and safe.isalnum() and safe[0].isalpha() else f"|{safe}|"


def exported(facts: Sequence[tuple[str, Formula]]) -> str:
    """A whole script, with each formula under a comment."""
    script = Script([formula for _, formula in facts])
    lines = ["(set-logic ALL)", *script.declarations]
    for (comment, _), assertion in zip(facts, script.assertions):
        lines += [f"; {' '.join(comment.split())}", f"(assert {assertion})"]
    lines += ["; counting"] * bool(script.axioms) + [f"(assert {axiom})" for axiom in script.axioms]
    return "\n".join([*lines, "(check-sat)", ""])
