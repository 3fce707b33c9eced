"""Packed forests, which both the parser and the generator build, and their trees in order of cost.

The trees come lazily, by algorithm 3 of Huang and Chiang, "Better k-best Parsing", 2005.
"""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import Any

from tolka.engine.grammar import Rule
from tolka.engine.terms.features import Mask
from tolka.engine.terms.term import NOWHERE, Marks, Store, Term
from tolka.engine.words.lexicon import Word

Parameters = tuple[Term | None, ...]


class Way:
    """One way to make an edge: a rule with its daughters, or a word."""

    __slots__ = ("cost", "rule", "daughters", "word", "marks", "at")

    def __init__(self, cost: float, rule: Rule | None, daughters: tuple[Edge, ...] = (), word: Word | None = None,
                 marks: Marks = (), at: int = NOWHERE) -> None:
        self.cost = cost
        self.rule = rule
        self.daughters = daughters
        self.word = word
        self.marks = marks
        self.at = at  # for a word: where it, or the word that it translates, starts in the source sentence


class Edge:
    """All the phrases with one category and features over one span (in analysis) or for one QLF (in generation)."""

    __slots__ = ("category", "mask", "start", "end", "parameters", "ways")

    def __init__(self, category: str, mask: Mask, start: int = 0, end: int = 0, parameters: Parameters = ()) -> None:
        self.category = category
        self.mask = mask
        self.start = start
        self.end = end
        self.parameters = parameters
        self.ways: list[Way] = []


class Tree:
    """One phrase of an edge. `state` is whatever the scorer keeps about it."""

    __slots__ = ("edge", "way", "children", "cost", "state", "_meant")

    def __init__(self, edge: Edge, way: Way, children: Sequence[Tree], cost: float = 0.0, state: Any = None) -> None:
        self.edge = edge
        self.way = way
        self.children = children
        self.cost = cost
        self.state = state
        self._meant: tuple[Store, Parameters, Term] | None = None  # the k best trees share most of their parts

    def nodes(self) -> list[Tree]:
        """Each before its children, from left to right."""
        found, agenda = [], [self]
        while agenda:
            found.append(tree := agenda.pop())
            agenda += tree.children[::-1]
        return found

    def meaning(self, store: Store, parameters: Parameters = ()) -> Term:
        """The tree's QLF, given the meanings that are passed down to it."""
        rule, word = self.way.rule, self.way.word
        if rule is None:
            assert word
            return store.word(word.entry.sense, self.way.at)
        meant = self._meant
        if meant and meant[0] is store and meant[1] == parameters:
            return meant[2]
        term = compose(rule, store, parameters, lambda index, passed: self.children[index].meaning(store, passed))
        self._meant = store, parameters, term
        return term


def compose(rule: Rule, store: Store, parameters: Parameters, meaning_of: Callable[[int, Parameters], Term]) -> Term:
    """Apply a rule's semantics. `meaning_of` gives the meaning of a daughter under the parameters passed to it."""
    values: list[Term | None] = [None] * rule.variable_count
    for index, pattern in rule.mother.parameters:
        if pattern.slot is not None and index < len(parameters):
            values[pattern.slot] = parameters[index]
    for daughter in rule.analysis_order:
        passed: list[Term | None] = []
        for index, pattern in daughter.parameters:
            passed += [None] * (index - len(passed))
            passed.append(pattern.build(store, values, NOWHERE) if pattern.slot is None else values[pattern.slot])
        assert daughter.meaning and daughter.meaning.slot is not None and daughter.position is not None
        values[daughter.meaning.slot] = meaning_of(daughter.position, tuple(passed))
    assert rule.mother.meaning
    return rule.mother.meaning.build(store, values, NOWHERE)


Scorer = Callable[[Way, Sequence[Tree]], tuple[float, Any]]
"""The cost and state of a tree. Of trees with one state only the first counts; a state of False rejects a tree."""


def _plain_cost(way: Way, children: Sequence[Tree]) -> tuple[float, None]:
    return way.cost + sum(child.cost for child in children), None


class _Queue:
    __slots__ = ("trees", "heap", "seen", "busy", "last", "pops")

    def __init__(self) -> None:
        self.trees: list[Tree] = []
        self.heap: list[tuple[float, int, Tree, tuple[int, ...]]] = []
        self.seen: set[object] = set()
        self.busy = False
        self.last: tuple[Way, tuple[int, ...]] | None = None
        self.pops = 0


class BestTrees:
    """The trees of a forest's edges, cheapest first. No edge tries more than `patience` of its trees."""

    def __init__(self, scorer: Scorer = _plain_cost, patience: int = 400) -> None:
        self._scorer = scorer
        self._patience = patience
        self._queues: dict[Edge, _Queue] = {}
        self._order = count()

    def of(self, edges: Sequence[Edge]) -> Iterator[Tree]:
        top = Edge("", 0)
        top.ways = [Way(0.0, None, (edge,)) for edge in edges]
        for rank in count():
            tree = self._nth(top, rank)
            if tree is None:
                return
            yield tree.children[0]

    def _nth(self, edge: Edge, rank: int) -> Tree | None:
        queue = self._queues.get(edge)
        if queue is None:
            queue = self._queues[edge] = _Queue()
            queue.busy = True
            for way in edge.ways:
                self._push(edge, queue, way, (0,) * len(way.daughters))
            queue.busy = False
        # An edge that is busy is among its own descendants.
        while len(queue.trees) <= rank and not queue.busy and queue.pops < self._patience:
            if queue.last:
                (way, ranks), queue.last, queue.busy = queue.last, None, True
                for index in range(len(ranks)):
                    following = (*ranks[:index], ranks[index] + 1, *ranks[index + 1:])
                    if (way, following) not in queue.seen:
                        queue.seen.add((way, following))
                        self._push(edge, queue, way, following)
                queue.busy = False
            if not queue.heap:
                break
            _, _, tree, ranks = heapq.heappop(queue.heap)
            queue.last = tree.way, ranks
            queue.pops += 1
            if tree.state is None or (tree.state and tree.state not in queue.seen):
                queue.seen.add(tree.state)
                queue.trees.append(tree)
        return queue.trees[rank] if rank < len(queue.trees) else None

    def _push(self, edge: Edge, queue: _Queue, way: Way, ranks: tuple[int, ...]) -> None:
        children = []
        for daughter, rank in zip(way.daughters, ranks):
            child = self._nth(daughter, rank)
            if child is None:
                return
            children.append(child)
        cost, state = self._scorer(way, children)
        heapq.heappush(queue.heap, (cost, next(self._order), Tree(edge, way, children, cost, state), ranks))
