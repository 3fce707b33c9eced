"""A bottom-up chart parser with left-corner filtering. It packs on syntax alone, and builds no meanings.

Positions are character offsets, so that the words form a lattice: contractions, compounds and multiword items are
just alternative paths. A rule is only tried where something that is wanted can begin with it, and is
only kept waiting if the next word can begin what it wants.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from tolka.engine.analysis.items import Item, Kind, network_of
from tolka.engine.budget import Budget
from tolka.engine.forest import Edge, Way
from tolka.engine.grammar import Grammar
from tolka.engine.terms.features import Mask

Active = tuple[Item, int, tuple[Edge, ...]]
"""A rule under way, its start, and the daughters so far."""


class Chart:
    def __init__(self, grammar: Grammar, words: Iterable[Edge], budget: Budget) -> None:
        self.grammar = grammar
        self.budget = budget
        self.edges: dict[tuple[Kind, int, int], Edge] = {}
        self._network = network = network_of(grammar)
        self._words: dict[int, list[tuple[Edge, Kind]]] = defaultdict(list)
        self._can_begin: dict[int, set[str]] = defaultdict(lambda: set(grammar.nullable))
        self._next_words: dict[int, set[str]] = defaultdict(set)  # their categories
        self._next_rules: dict[int, int] = defaultdict(lambda: network.empty_bits)  # the bits of those they begin
        for word in words:
            kind = network.kind(word.category, word.mask)
            self._words[word.end].append((word, kind))
            self._can_begin[word.start] |= grammar.begun_by[word.category]
            self._next_words[word.start].add(word.category)
            self._next_rules[word.start] |= kind.bits
        self._waiting: dict[tuple[int, str], list[Active]] = defaultdict(list)
        self._enabled: dict[int, int] = defaultdict(int)
        self._agenda: list[tuple[Edge, Kind]] = []
        self._empties: list[tuple[Edge, Kind]] = []  # the edges without words at the current position
        self._viable: dict[Item, bool] = {}  # at the current position

    def parse(self, category: str, starts: Iterable[int]) -> None:
        """Find the phrases of `category` that begin at any of `starts`."""
        starts = set(starts)
        network, enabled, waiting, budget, advance = (
            self._network, self._enabled, self._waiting, self.budget, self._advance)
        viable, full, guard = self._viable, self.grammar.layout.full, self.grammar.layout.guard
        for position in sorted({*self._words, *starts}):
            self._empties = []
            viable.clear()
            self._agenda = agenda = list(self._words.get(position, ()))
            if position in starts:
                self._predict(category, self.grammar.layout.full, position)
            while agenda and budget.left > 0:
                edge, kind = agenda.pop()
                start = edge.start
                actives: Sequence[Active] = waiting.get((start, edge.category), ())
                rules = enabled[start] & kind.bits
                if start == position:
                    self._empties.append((edge, kind))
                    actives = tuple(actives)
                budget.left -= len(actives) >> 4
                for item, origin, found in actives:
                    following = item.after.get(kind)
                    if following is None and ((item.wanted & edge.mask) + full) & guard == guard:
                        following = network.after(item, kind)
                    if following and viable.get(following, True):
                        advance(following, origin, position, (*found, edge))
                if rules:
                    found = (edge,)
                    for item in kind.starts.get(rules) or network.starts(kind, rules):
                        if viable.get(item, True):
                            advance(item, start, position, found)

    def phrases(self, category: str) -> list[Edge]:
        return [edge for edge in self.edges.values() if edge.category == category and edge.start < edge.end]

    def _advance(self, item: Item, start: int, end: int, found: tuple[Edge, ...]) -> None:
        self.budget.left -= 1
        if kind := item.mother:
            edge = self.edges.get((kind, start, end))
            if edge is None:
                edge = self.edges[kind, start, end] = Edge(kind.category, kind.mask, start, end)
                self._agenda.append((edge, kind))
            edge.ways.append(Way(item.rule.cost, item.rule, found))
            return
        category, is_new = item.category, item not in self._viable
        if is_new:
            self._viable[item] = category in self._can_begin[end] and (
                category in self._next_words[end] or item.predicted & self._next_rules[end] != 0)
        if not self._viable[item]:
            return
        self._waiting[end, category].append((item, start, found))
        for empty, kind in self._empties:
            if empty.category == category and (following := self._network.after(item, kind)):
                self._advance(following, start, end, (*found, empty))
        if is_new and item.predicted | self._enabled[end] != self._enabled[end]:
            self._predict(category, item.wanted, end)

    def _predict(self, category: str, wanted: Mask, position: int) -> None:
        before = self._enabled[position]
        after = before | self.grammar.predicted(category, wanted)
        if after == before:
            return
        self._enabled[position] = after
        new = after ^ before
        for bit, item in self._network.empties:
            if new & bit:
                self._advance(item, position, position, ())
        for empty, kind in self._empties:
            if new & kind.bits:
                for item in self._network.starts(kind, new & kind.bits):
                    self._advance(item, position, position, (empty,))
