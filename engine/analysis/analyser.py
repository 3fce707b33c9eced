"""The analysis of one sentence: its lattice, its forest, and its readings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from tolka.engine.analysis.chart import Chart
from tolka.engine.budget import Budget
from tolka.engine.forest import BestTrees, Edge, Tree, Way
from tolka.engine.language import Language
from tolka.engine.ranking.weights import CLASH, PARSE, SENSE, Weights
from tolka.engine.terms.sorts import clashes
from tolka.engine.terms.term import Store, Term
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.tokens import Sentence

LONGEST_PARSED = 60
"""Tokens. A longer sentence is translated phrase by phrase."""
PARSE_STEPS = 120_000


class Reading(NamedTuple):
    cost: float
    qlf: Term
    tree: Tree
    doubtful: bool


def way_cost(way: Way, weights: Weights) -> float:
    if way.rule:
        return way.cost + weights.costs.get(PARSE + way.rule.name, 0.0)
    return way.cost + weights.costs.get(SENSE + way.word.entry.sense, 0.0) if way.word else way.cost


def ending_of(mark: str) -> str:
    """The one mark that decides the kind of sentence, out of something like `?!` or `...`."""
    return next((sign for sign in "?!" if sign in mark), ".")


class Analysis:
    """`roots` are the edges that span the sentence; there are none if the grammar has no analysis of it."""

    def __init__(self, sentence: Sentence, language: Language) -> None:
        self.sentence = sentence
        self.language = language
        self.lattice = Lattice(sentence.tokens, language, mark=sentence.mark.text if sentence.mark else "")
        self.chart = Chart(language.grammar, self.lattice.edges, Budget(PARSE_STEPS))
        self.roots: Sequence[Edge] = []
        if len(sentence.tokens) <= LONGEST_PARSED and self.lattice.known:
            root = language.grammar.roots["sentence"]
            self.chart.parse(root, [self.lattice.start])
            spanning = [edge for edge in self.chart.phrases(root)
                        if (edge.start, edge.end) == (self.lattice.start, self.lattice.end)]
            self.roots = self._fitting_the_mark(spanning) or spanning

    def _fitting_the_mark(self, edges: list[Edge]) -> list[Edge]:
        mark = self.sentence.mark and ending_of(self.sentence.mark.text)
        unify = self.language.grammar.layout.unify
        return [edge for edge in edges
                if any(ending.mark == mark and unify(edge.mask, ending.mask) for ending in self.language.endings)]

    def readings(self, weights: Weights, limit: int) -> list[Reading]:
        """The best readings that have different QLFs and break no hard restriction."""
        store = Store()
        found: dict[Term, Reading] = {}
        for tree in islice(self._trees(weights), 4 * limit + 40):
            qlf = tree.meaning(store)
            broken = clashes(qlf, self.language.lexicon.signature)
            if not any(clash.hard for clash in broken):
                found.setdefault(qlf, Reading(tree.cost + weights.costs[CLASH] * len(broken), qlf, tree, bool(broken)))
        return sorted(found.values(), key=lambda reading: reading.cost)[:limit]

    def _trees(self, weights: Weights) -> Iterator[Tree]:
        def score(way: Way, children: Sequence[Tree]) -> tuple[float, None]:
            return way_cost(way, weights) + sum(child.cost for child in children), None

        return BestTrees(score, patience=5000).of(self.roots)
