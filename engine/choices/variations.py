"""Looking ahead in the forest of translations, without translating again.

The generator's forest is marked with the decisions behind each way: the senses, the attachments, the transfer rules.
One pass up and one down (Viterbi inside and outside costs) give, for every decision, the translation that takes it
and otherwise stays nearest the best one. So the work grows with the number of ambiguities, not with their product.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from math import inf

from tolka.engine.forest import Edge, Tree, Way
from tolka.engine.generation.realisation import Realiser
from tolka.engine.ranking.weights import Weights
from tolka.engine.ranking.word_model import WordModel
from tolka.engine.terms.term import Marks, Option, Store, Term
from tolka.engine.transfer.rules import Distinction


class Rescorer(Realiser):
    """A realiser that also scores trees which are put together by hand, and keeps out words that are ruled out."""

    def __init__(self, weights: Weights, model: WordModel, clues: Sequence[str], allows: Callable[[Way], bool]) -> None:
        super().__init__(weights, model, clues)
        self._allows = allows

    def _own_score(self, way: Way) -> tuple[float, frozenset[Distinction]]:
        return super()._own_score(way) if not way.word or self._allows(way) else (inf, frozenset())

    def own_cost(self, way: Way) -> float:
        return (self._own.get(way) or self._own_score(way))[0]

    def tree(self, edge: Edge, way: Way, children: Sequence[Tree]) -> Tree:
        """Its state is False if its distinctions disagree."""
        if not all(child.state for child in children):
            return Tree(edge, way, children, inf, False)
        return Tree(edge, way, children, *self._score(way, children))

    def sentence_cost(self, tree: Tree) -> float:
        words = tree.state and tree.state[0]
        return tree.cost + self._as_sentence(words) if words else inf


class NotingStore(Store):
    """A store that can tell which options were merged because they led to the same term."""

    def __init__(self) -> None:
        super().__init__()
        self._offered: list[Sequence[Option]] = []

    def choice(self, options: Sequence[Option], margin: float) -> Term:
        if len(options) > 1:
            self._offered.append(options)
        return super().choice(options, margin)

    def twins(self) -> Iterator[tuple[Marks, Marks, float]]:
        """The marks that were kept, other marks with the same result, and how much more those cost."""
        for options in self._offered:
            flat = [(cost + more, inner, marks + also) for cost, term, marks in options
                    for more, inner, also in term.options or ((0.0, term, ()),)]
            kept: dict[Term, Option] = {}
            for option in sorted(flat, key=lambda option: option[0]):
                first = kept.setdefault(option[1], option)
                if first is not option and first[2]:
                    yield first[2], option[2], option[0] - first[0]


class Variations:
    """The cheapest tree under `way_cost`, and the cheapest that has each kind of mark."""

    def __init__(self, roots: Sequence[Edge], way_cost: Callable[[Way], float], scorer: Rescorer) -> None:
        self._way_cost = way_cost
        self._scorer = scorer
        self._inside: dict[Edge, float] = {}
        self._costs: dict[Edge, list[float]] = {}  # daughters come before their mothers
        self._trees: dict[Edge, Tree] = {}
        self._mothers: dict[Edge, tuple[Edge, Way, int]] = {}
        self._roots = [root for root in roots if self._best(root) < inf]

    def cheapest(self) -> Tree | None:
        return self._tree(min(self._roots, key=self._best)) if self._roots else None

    def for_each(self, key_of: Callable[[object], Hashable]) -> Iterator[tuple[Hashable, Tree]]:
        """Marks with one key count as one. Those whose key is None are passed over."""
        outside = dict.fromkeys(self._roots, 0.0)
        found: dict[Hashable, tuple[float, Edge, Way]] = {}
        keys: dict[int, Hashable] = {}
        inside = self._inside
        for edge in reversed(self._costs):
            if edge in outside:
                for cost, way in zip(self._costs[edge], edge.ways):
                    total = outside[edge] + cost
                    if total == inf:
                        continue
                    for index, daughter in enumerate(way.daughters):
                        if total - inside[daughter] < outside.get(daughter, inf):
                            outside[daughter] = total - inside[daughter]
                            self._mothers[daughter] = edge, way, index
                    for mark in way.marks:
                        key = keys[id(mark)] if id(mark) in keys else keys.setdefault(id(mark), key_of(mark))
                        if key is not None and (key not in found or total < found[key][0]):
                            found[key] = total, edge, way
        for key, (_, edge, way) in found.items():
            yield key, self._around(edge, way)

    def _best(self, edge: Edge) -> float:
        inside = self._inside
        if edge not in inside:
            inside[edge] = inf  # so that a cycle is never chosen
            costs = []
            for way in edge.ways:
                cost = self._way_cost(way)
                for daughter in way.daughters:
                    cost += inside[daughter] if daughter in inside else self._best(daughter)
                costs.append(cost)
            self._costs[edge], inside[edge] = costs, min(costs)
        return inside[edge]

    def _tree(self, edge: Edge) -> Tree:
        if edge not in self._trees:
            way = edge.ways[self._costs[edge].index(self._inside[edge])]
            self._trees[edge] = self._scorer.tree(edge, way, [self._tree(daughter) for daughter in way.daughters])
        return self._trees[edge]

    def _around(self, edge: Edge, way: Way) -> Tree:
        tree = self._scorer.tree(edge, way, [self._tree(daughter) for daughter in way.daughters])
        while tree.edge in self._mothers:
            edge, way, place = self._mothers[tree.edge]
            tree = self._scorer.tree(edge, way, [tree if index == place else self._tree(daughter)
                                                 for index, daughter in enumerate(way.daughters)])
        return tree


def saying(roots: Sequence[Edge], words: Sequence[str]) -> list[Edge]:
    """The part of a forest that has just these words (its intersection with them, after Bar-Hillel)."""
    wanted = tuple(words)
    done: dict[tuple[Edge, int], dict[int, Edge]] = {}

    def starting(edge: Edge, start: int) -> dict[int, Edge]:
        """The edge's phrases that match from `start`, by where they end."""
        done[edge, start] = {}
        found: dict[int, Edge] = {}
        for way in edge.ways:
            paths: list[tuple[int, tuple[Edge, ...]]] = [(start, ())]
            if way.word:
                end = start + len(way.word.text)
                paths = [(end, ())] if wanted[start:end] == way.word.text else []
            for daughter in way.daughters:
                paths = [(end, (*before, part)) for position, before in paths for end, part in (
                    done[daughter, position] if (daughter, position) in done else starting(daughter, position)).items()]
                if not paths:
                    break
            for end, daughters in paths:
                if end not in found:
                    found[end] = Edge(edge.category, edge.mask, start, end, edge.parameters)
                found[end].ways.append(Way(way.cost, way.rule, daughters, way.word, way.marks, way.at))
        done[edge, start] = found
        return found

    return [whole for root in roots if (whole := starting(root, 0).get(len(wanted)))]
