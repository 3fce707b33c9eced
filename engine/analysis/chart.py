"""A bottom-up chart parser with left-corner filtering. It packs on syntax alone, and builds no meanings.

Positions are character offsets, so that the words form a lattice: contractions, compounds and multiword items are
just alternative paths. A rule is only tried where something that is wanted can begin with it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from tolka.engine.budget import Budget
from tolka.engine.forest import Edge, Way
from tolka.engine.grammar import Grammar, Rule
from tolka.engine.terms.features import Mask

Active = tuple[Mask, Rule, Mask, int, tuple[Edge, ...]]
"""A rule under way: the features wanted next, the rule, its environment, its start, and the daughters so far."""


class Chart:
    def __init__(self, grammar: Grammar, words: Iterable[Edge], budget: Budget) -> None:
        self.grammar = grammar
        self.budget = budget
        self.edges: dict[tuple[str, int, int, Mask], Edge] = {}
        self._words: dict[int, list[Edge]] = defaultdict(list)
        self._can_begin: dict[int, set[str]] = defaultdict(lambda: set(grammar.nullable))
        for word in words:
            self._words[word.end].append(word)
            self._can_begin[word.start] |= grammar.begun_by[word.category]
        self._waiting: dict[tuple[int, str], list[Active]] = defaultdict(list)
        self._enabled: dict[int, int] = defaultdict(int)
        self._agenda: list[Edge] = []
        self._empties: list[Edge] = []  # the edges without words at the current position

    def parse(self, category: str, starts: Iterable[int]) -> None:
        """Find the phrases of `category` that begin at any of `starts`."""
        starts = set(starts)
        grammar, enabled = self.grammar, self._enabled
        full, guard = grammar.layout.full, grammar.layout.guard
        for position in sorted({*self._words, *starts}):
            self._empties = []
            self._agenda = agenda = list(self._words.get(position, ()))
            if position in starts:
                self._predict(category, full, position)
            while agenda and self.budget.left > 0:
                edge = agenda.pop()
                start, mask = edge.start, edge.mask
                actives: Sequence[Active] = self._waiting.get((start, edge.category), ())
                rules = enabled[start]
                if start == position:
                    self._empties.append(edge)
                    actives = tuple(actives)
                for wanted, rule, env, origin, found in actives:
                    both = wanted & mask
                    if (both + full) & guard == guard and (env := rule.daughters[len(found)].link.absorb(env, both)):
                        self._advance(rule, env, origin, position, (*found, edge))
                if rules:
                    for rule, env in grammar.started_by(edge.category, mask):
                        if rules & rule.bit:
                            self._advance(rule, env, start, position, (edge,))

    def phrases(self, category: str) -> list[Edge]:
        return [edge for edge in self.edges.values() if edge.category == category and edge.start < edge.end]

    def _advance(self, rule: Rule, env: Mask, start: int, end: int, found: tuple[Edge, ...]) -> None:
        self.budget.left -= 1
        if len(found) == len(rule.daughters):
            key = rule.mother.category, start, end, rule.mother.link.wanted(env)
            edge = self.edges.get(key)
            if edge is None:
                edge = self.edges[key] = Edge(key[0], key[3], start, end)
                self._agenda.append(edge)
            edge.ways.append(Way(rule.cost, rule, found))
            return
        following = rule.daughters[len(found)]
        category = following.category
        if category not in self._can_begin[end]:
            return
        wanted = following.link.wanted(env)
        self._waiting[end, category].append((wanted, rule, env, start, found))
        for empty in self._empties:
            if empty.category == category:
                both = self.grammar.layout.unify(wanted, empty.mask)
                if both and (after := following.link.absorb(env, both)):
                    self._advance(rule, after, start, end, (*found, empty))
        self._predict(category, wanted, end)

    def _predict(self, category: str, wanted: Mask, position: int) -> None:
        before = self._enabled[position]
        after = before | self.grammar.predicted(category, wanted)
        if after == before:
            return
        self._enabled[position] = after
        new = after ^ before
        for rule in self.grammar.empty_rules:
            if new & rule.bit:
                self._advance(rule, rule.env, position, position, ())
        for empty in self._empties:
            for rule, env in self.grammar.started_by(empty.category, empty.mask):
                if new & rule.bit:
                    self._advance(rule, env, position, position, (empty,))
