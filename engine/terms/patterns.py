"""Unifying a rule's term with a QLF, and instantiating it. Each pattern is compiled to code when first used.

QLFs are ground, so unification is one-sided. It looks through choice points, and gives one solution for each
combination of the options that the pattern has to look at; what a variable matches stays packed.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import cache, cached_property
from itertools import count
from types import CodeType
from typing import Any

from tolka.engine.terms.term import ANY, Marks, Store, Term, Var, alike, atom, subterms

Bindings = Sequence[Any]
"""A term, or None, for each variable of the rule."""
Solution = tuple[float, Marks, Bindings]


@cache
def _compiled(expression: str) -> CodeType:
    """The variants of a rule, and many rules, have the same patterns."""
    return compile(expression, "<pattern>", "eval")


class Pattern:
    """A term of a rule. `variables` fixes the positions in its bindings; `words` are the constants to locate."""

    def __init__(self, term: Term, variables: Sequence[str], words: Collection[str] = ()) -> None:
        self.term = term
        self.variables = variables
        self.words = words
        self.slot = variables.index(term.name) if isinstance(term, Var) else None

    def __reduce__(self) -> tuple[Any, ...]:
        return Pattern, (self.term, self.variables, self.words)

    @property
    def slots(self) -> set[int]:
        return {self.variables.index(part.name) for part in subterms(self.term) if isinstance(part, Var)}

    @cached_property
    def unify(self) -> Callable[[Term], list[Solution]]:
        """The solutions for a term that is not itself a choice point."""
        clauses, costs, marks = ["for _ in (0,)"], ["0.0"], ["()"]
        bound: dict[str, str] = {}
        numbers = count()

        def visit(pattern: Term, value: str, top: bool) -> None:
            if isinstance(pattern, Var):
                if pattern.name in bound:
                    clauses.append(f"if alike({bound[pattern.name]}, {value})")
                bound.setdefault(pattern.name, value)
            elif pattern.name != ANY.name:
                if not top:
                    n = next(numbers)
                    clauses.append(f"for c{n}, t{n}, m{n} in {value}.options or ((0.0, {value}, ()),)")
                    costs.append(f"c{n}")
                    marks.append(f"m{n}")
                    value = f"t{n}"
                clauses.append(f"if {value}.name == {pattern.name!r}")
                if pattern.args and not (pattern.is_application or pattern.is_category):
                    clauses.append(f"if len({value}.args) == {len(pattern.args)}")
                # Constants first: they fail soonest.
                for index, arg in sorted(enumerate(pattern.args), key=lambda pair: bool(pair[1].args)):
                    visit(arg, f"{value}.args[{index}]", False)

        visit(self.term, "term", True)
        values = "".join(bound.get(name, "None") + ", " for name in self.variables)
        solution = f"({' + '.join(costs)}, {' + '.join(marks)}, ({values}))"
        function = _compiled(f"lambda term: [{solution} {' '.join(clauses)}]")
        return eval(function, {"alike": alike})  # type: ignore[no-any-return]

    @cached_property
    def build(self) -> Callable[[Store, Bindings, int], Term]:
        """The instance for some bindings, with its words placed at a position of the source sentence."""
        constants: dict[str, Any] = {"ANY": ANY}

        def code(pattern: Term) -> str:
            if isinstance(pattern, Var):
                return f"(values[{self.variables.index(pattern.name)}] or ANY)"
            if pattern.args:
                return f"store.make({pattern.name!r}, ({''.join(code(arg) + ', ' for arg in pattern.args)}))"
            if pattern.name in self.words:
                return f"store.word({pattern.name!r}, at)"
            key = f"k{len(constants)}"
            constants[key] = atom(pattern.name)
            return key

        function = _compiled(f"lambda store, values, at: {code(self.term)}")
        return eval(function, constants)  # type: ignore[no-any-return]
