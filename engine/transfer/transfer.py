"""QLF transfer (Alshawi, Carter, Rayner and Gambäck 1991): recursive, non-deterministic, and by pure unification.

A packed source QLF gives a packed target QLF. Every rule that unifies adds an option, and so does transfer part by
part; the target grammar later filters them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from math import inf
from typing import NamedTuple

from tolka.engine.budget import Budget
from tolka.engine.language import Language
from tolka.engine.terms.term import Option, Store, Term
from tolka.engine.transfer.rules import ComplexRule, Pair, TransferRule


class Use(NamedTuple):
    """The mark of a rule that was applied, with the part of the source QLF that it was applied to."""

    rule: TransferRule
    source: Term


RuleCost = Callable[[TransferRule, int], float]
"""The cost of a rule at a position in the sentence; infinite if it is ruled out there."""


class Transfer:
    def __init__(self, pairs: Mapping[str, Sequence[Pair]], rules: Iterable[ComplexRule], target: Language,
                 store: Store, rule_cost: RuleCost, margin: float, budget: Budget) -> None:
        self._pairs = pairs
        self._rules: dict[str, list[ComplexRule]] = defaultdict(list)
        for rule in rules:
            self._rules[rule.source.term.name].append(rule)
        self._operators = target.grammar.constants
        self._store = store
        self._rule_cost = rule_cost
        self._margin = margin
        self._budget = budget
        self._done: dict[Term, Term | None] = {}

    def __call__(self, node: Term) -> Term | None:
        """All the translations of `node`, packed; None if it has none."""
        if node in self._done:
            return self._done[node]
        self._budget.left -= 1
        if node.options:
            options = [(cost, target, marks) for cost, term, marks in node.options if (target := self(term))]
        else:
            options = [option for option in self._translations(node) if option[0] < inf]
        result = self._done[node] = self._store.choice(options, self._margin) if options else None
        return result

    def _translations(self, term: Term) -> Iterator[Option]:
        if term.args:
            parts = [self(arg) for arg in term.args]
            if all(parts):
                yield 0.0, self._store.make(term.name, tuple(parts)), ()  # type: ignore[arg-type]
        else:
            # Operators such as `not` are common to the two languages, and so are names and numbers.
            if term.name in self._operators or term.is_literal or term.name.isdigit():
                yield 0.0, term, ()
            for pair in self._pairs.get(term.name, ()):
                yield self._rule_cost(pair, term.at), self._store.word(pair.target, term.at), (Use(pair, term),)
        for rule in self._rules.get(term.name, ()) if self._budget.left > 0 else ():
            for cost, marks, bindings in rule.source.unify(term):
                self._budget.left -= 1
                values = list(bindings)
                for slot in rule.transferred:
                    values[slot] = self(values[slot])
                    if values[slot] is None:
                        break
                else:
                    yield (cost + self._rule_cost(rule, term.at), rule.target.build(self._store, values, term.at),
                           (*marks, Use(rule, term)))
