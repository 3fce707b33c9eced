"""From a parse forest to one packed QLF, in which each local ambiguity is a choice point."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from math import inf

from tolka.engine.forest import Edge, Parameters, Tree, Way, compose
from tolka.engine.terms.term import Option, Store, Term

WayCost = Callable[[Edge, Way], float]
"""The cost of a way apart from its daughters; infinite for one that the writer's answers rule out."""


class PackedReadings:
    """The readings under some root edges that cost at most `margin` more than the best one.

    An option costs what it adds to the best reading, and is marked with its way where the edge had several.
    """

    def __init__(self, roots: Sequence[Edge], store: Store, way_cost: WayCost, margin: float) -> None:
        self._store = store
        self._way_cost = way_cost
        self._margin = margin
        self._ranked: dict[Edge, list[tuple[float, Way]]] = {}
        self._inside: dict[Edge, float] = {}
        self._slack: dict[Edge, float] = {}
        self._meanings: dict[tuple[Edge, Parameters], Term] = {}
        self.senses: set[str] = set()
        self.cost = min(map(self._best, roots), default=inf)
        self.roots = sorted((root for root in roots if self._inside[root] < self.cost + margin), key=self._best)
        self.qlf: Term | None = None
        if self.roots:
            self._share_margin()
            self.qlf = store.choice([(self._inside[root] - self.cost, self._meaning(root, ()), (root,))
                                     for root in self.roots], inf)

    def tree(self, marks: Collection[object]) -> Tree:
        """The reading that took the marked options, and the best one wherever none is marked."""
        def follow(edge: Edge) -> Tree:
            ranked = self._ranked[edge]
            way = ranked[0][1] if len(ranked) == 1 else next((w for _, w in ranked if w in marks), ranked[0][1])
            return Tree(edge, way, [follow(daughter) for daughter in way.daughters])

        return follow(next((root for root in self.roots if root in marks), self.roots[0]))

    def _best(self, edge: Edge) -> float:
        cost = self._inside.get(edge)
        if cost is None:
            self._inside[edge] = inf  # so that a cycle is never chosen
            ranked = [(self._way_cost(edge, way) + sum(map(self._best, way.daughters)), way) for way in edge.ways]
            ranked.sort(key=lambda pair: pair[0])
            self._ranked[edge] = ranked
            cost = self._inside[edge] = ranked[0][0]
        return cost

    def _share_margin(self) -> None:
        """Find how much of the margin is left when the best reading that uses each edge has had its part."""
        slack = self._slack
        for root in self.roots:
            slack[root] = self._margin - (self._inside[root] - self.cost)
        for edge in reversed(self._ranked):  # mothers come before their daughters
            if edge in slack:
                for cost, way in self._ranked[edge]:
                    left = slack[edge] - (cost - self._inside[edge])
                    if left < 0:
                        break
                    for daughter in way.daughters:
                        if left > slack.get(daughter, -1.0):
                            slack[daughter] = left

    def _meaning(self, edge: Edge, parameters: Parameters) -> Term:
        term = self._meanings.get((edge, parameters))
        if term is None:
            best, ranked = self._inside[edge], self._ranked[edge]
            options: list[Option] = []
            for cost, way in ranked:
                # Senses are cheap to keep, and the context may yet favour an unlikely one.
                if cost - best > (self._slack[edge] if way.rule else 1000.0):
                    break
                options.append((cost - best, self._way_meaning(way, parameters), (way,) if len(ranked) > 1 else ()))
            term = self._meanings[edge, parameters] = self._store.choice(options, inf)
        return term

    def _way_meaning(self, way: Way, parameters: Parameters) -> Term:
        if way.rule:
            return compose(way.rule, self._store, parameters,
                           lambda index, passed: self._meaning(way.daughters[index], passed))
        assert way.word
        self.senses.add(way.word.entry.sense)
        return self._store.word(way.word.entry.sense, way.at)
