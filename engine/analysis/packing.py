"""From a parse forest to one packed QLF, in which each local ambiguity is a choice point."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from heapq import heappop, heappush
from itertools import count
from math import inf

from tolka.engine.forest import Edge, Parameters, Tree, Way, compose
from tolka.engine.terms.term import Store, Term

WayCost = Callable[[Edge, Way], float]
"""The cost of a way apart from its daughters; infinite for one that the writer's answers rule out."""
RIVALS, RIVALS_A_MARGIN = 4, 9
"""How many ways are kept beside each edge's best. This bounds transfer, generation and the search for questions."""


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
        self._kept: dict[Edge, int] = {}  # how many of its ways
        self._trees: dict[object, Tree] = {}
        self._meanings: dict[tuple[Edge, Parameters], Term] = {}
        self.senses: set[str] = set()
        self.cost = min(map(self._best, roots), default=inf)
        self.roots = sorted((root for root in roots if self._inside[root] < self.cost + margin), key=self._best)
        self.qlf: Term | None = None
        if self.roots:
            self._choose_ways()
            self.qlf = store.choice([(self._inside[root] - self.cost, self._meaning(root, ()), (root,))
                                     for root in self.roots], inf)

    def tree(self, marks: Collection[object]) -> Tree:
        """The reading that took the marked options, and the best one wherever none is marked."""
        return self._follow(next((root for root in self.roots if root in marks), self.roots[0]), marks)

    def _follow(self, edge: Edge, marks: Collection[object]) -> Tree:
        ranked = self._ranked[edge]
        way = ranked[0][1]
        if len(ranked) > 1:
            for _, marked in ranked:
                if marked in marks:
                    way = marked
                    break
        children = [self._follow(daughter, marks) for daughter in way.daughters]
        key = way, *children
        return self._trees.get(key) or self._trees.setdefault(key, Tree(edge, way, children))

    def _best(self, edge: Edge) -> float:
        cost = self._inside.get(edge)
        if cost is None:
            self._inside[edge] = inf  # so that a cycle is never chosen
            ranked = [(self._way_cost(edge, way) + sum(map(self._best, way.daughters)), way) for way in edge.ways]
            ranked.sort(key=lambda pair: pair[0])
            self._ranked[edge] = ranked
            cost = self._inside[edge] = ranked[0][0]
        return cost

    def _choose_ways(self) -> None:
        """Keep each way that some reading within the margin uses, the cheapest first, until there are too many."""
        kept, order = self._kept, count()
        rivals = RIVALS + RIVALS_A_MARGIN * self._margin
        agenda = [(self._inside[root] - self.cost, next(order), root, 0, 0.0) for root in self.roots]
        while agenda:
            extra, _, edge, rank, outside = heappop(agenda)
            if rank == 0 and edge in kept or rank and rivals <= 0:
                continue
            if rank:
                rivals -= 1
            else:
                outside = extra
            ranked = self._ranked[edge]
            # Senses are cheap to keep, and the context may yet favour an unlikely one.
            if not ranked[rank][1].rule:
                kept[edge] = sum(cost < inf for cost, _ in ranked)
                continue
            kept[edge] = rank + 1
            for daughter in ranked[rank][1].daughters:
                if daughter not in kept:
                    heappush(agenda, (extra, next(order), daughter, 0, 0.0))
            if rank + 1 < len(ranked) and (more := outside + ranked[rank + 1][0] - ranked[0][0]) <= self._margin:
                heappush(agenda, (more, next(order), edge, rank + 1, outside))

    def _meaning(self, edge: Edge, parameters: Parameters) -> Term:
        term = self._meanings.get((edge, parameters))
        if term is None:
            best, ranked = self._inside[edge], self._ranked[edge]
            options = [(cost - best, self._way_meaning(way, parameters), (way,) if len(ranked) > 1 else ())
                       for cost, way in ranked[: self._kept[edge]]]
            term = self._meanings[edge, parameters] = self._store.choice(options, inf)
        return term

    def _way_meaning(self, way: Way, parameters: Parameters) -> Term:
        if way.rule:
            return compose(way.rule, self._store, parameters,
                           lambda index, passed: self._meaning(way.daughters[index], passed))
        assert way.word
        self.senses.add(way.word.entry.sense)
        return self._store.word(way.word.entry.sense, way.at)
