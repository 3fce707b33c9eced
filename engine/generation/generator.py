"""Semantic-head-driven generation (Shieber, van Noord, Pereira and Moore 1990), memoised, from a packed QLF.

For each node of the QLF the generator finds the pivots: the words, and the rules whose own meaning unifies with the
node. It generates their daughters, and then connects each pivot upwards through chain rules, whose mother means what
their semantic head means. A head reports its parameters, such as its subject, which tells what its sisters mean.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from math import inf

from tolka.engine.budget import Budget
from tolka.engine.forest import Edge, Parameters, Way
from tolka.engine.grammar import Constituent, Rule
from tolka.engine.language import Language
from tolka.engine.terms.features import Mask
from tolka.engine.terms.patterns import Bindings
from tolka.engine.terms.term import ANY, NOWHERE, Marks, Store, Term, alike
from tolka.engine.words.lexicon import Word


class _Phrases:
    """What has been generated for one node."""

    __slots__ = ("done", "by_category", "packed", "agenda")

    def __init__(self) -> None:
        self.done: frozenset[str] = frozenset()
        self.by_category: dict[str, list[Edge]] = defaultdict(list)
        self.packed: dict[tuple[str, Mask, Parameters], Edge] = {}
        self.agenda: list[Edge] = []

    def add(self, category: str, mask: Mask, parameters: Parameters, way: Way) -> None:
        edge = self.packed.get((category, mask, parameters))
        if edge is None:
            edge = self.packed[category, mask, parameters] = Edge(category, mask, 0, 0, parameters)
            self.by_category[category].append(edge)
            self.agenda.append(edge)
        edge.ways.append(way)


class Generator:
    def __init__(self, language: Language, store: Store, budget: Budget) -> None:
        self._language = language
        self._grammar = language.grammar
        self._store = store
        self._budget = budget
        self._full, self._guard = self._grammar.layout.full, self._grammar.layout.guard
        self._no_parameters: Parameters = (None,) * len(self._grammar.parameters)
        self._nodes: dict[Term, _Phrases] = defaultdict(_Phrases)
        self._fillers: dict[tuple[str, Mask], list[Edge]] = {}
        self._selected: Mask = 0

    def generate(self, category: str, node: Term) -> Sequence[Edge]:
        """The packed phrases of `category` that mean `node`."""
        # Otherwise every noun phrase would be built with every preposition that some verb may govern.
        selected = self._language.selected_by(_constants(node))
        if selected & ~self._selected:
            self._selected |= selected
            self._nodes.clear()
            self._fillers.clear()
        return self._phrases(category, node)

    def _phrases(self, category: str, node: Term) -> Sequence[Edge]:
        phrases = self._nodes[node]
        if category not in phrases.done:
            heads = self._grammar.semantic_heads[category]
            needed = heads - phrases.done
            outer, phrases.agenda = phrases.agenda, [edge for done in sorted(heads & phrases.done)
                                                     for edge in phrases.by_category.get(done, ())]
            phrases.done |= needed
            self._find_pivots(node, sorted(needed), phrases)
            self._connect(node, needed, phrases)
            phrases.agenda = outer
        return phrases.by_category.get(category, ())

    def _find_pivots(self, node: Term, categories: Sequence[str], phrases: _Phrases) -> None:
        pivots = self._grammar.pivots
        for cost, term, marks in node.options or ((0.0, node, ()),):
            if not term.args:
                for word in self._language.words_meaning(term.name):
                    if word.category in categories and word.generation_cost < inf:
                        way = Way(cost + word.generation_cost, None, (), word, marks, term.at)
                        phrases.add(word.category, word.mask, self._no_parameters, way)
            for category in categories:
                for rule in pivots.get((category, term.name), ()):
                    assert rule.mother.meaning
                    for more, also, values in rule.mother.meaning.unify(term):
                        self._extend(rule, rule.env, values, (), cost + more, marks + also, phrases)
        for category in categories:
            for rule in pivots.get((category, ""), ()):
                assert rule.mother.meaning
                self._extend(rule, rule.env, rule.mother.meaning.unify(node)[0][2], (), 0.0, (), phrases)

    def _connect(self, node: Term, categories: Collection[str], phrases: _Phrases) -> None:
        agenda = phrases.agenda
        while agenda:
            edge = agenda.pop()
            for rule, env in self._grammar.headed_by(edge.category, edge.mask):
                if rule.mother.category in categories:
                    head = rule.generation_order[0]
                    assert head.meaning and head.meaning.slot is not None
                    start: list[Term | None] = [None] * rule.variable_count
                    start[head.meaning.slot] = node
                    if values := _unify_parameters(head, edge, start):
                        self._extend(rule, env, values, (edge,), 0.0, (), phrases)

    def _extend(self, rule: Rule, env: Mask, values: Bindings, found: tuple[Edge, ...], cost: float, marks: Marks,
                phrases: _Phrases) -> None:
        """Generate the rule's remaining daughters, and add its mother for each way of doing so."""
        self._budget.left -= 1
        order = rule.generation_order
        if len(found) == len(order):
            self._finish(rule, env, values, found, cost, marks, phrases)
            return
        if self._budget.left < 0:
            return
        daughter = order[len(found)]
        wanted = daughter.link.wanted(env)
        if daughter.meaning is None:
            edges: Sequence[Edge] = self._meaningless(daughter.category, wanted)
        else:
            slot = daughter.meaning.slot
            node = daughter.meaning.build(self._store, values, NOWHERE) if slot is None else values[slot]
            edges = tuple(self._phrases(daughter.category, node)) if node else ()
        full, guard = self._full, self._guard
        traced = set()
        for edge in edges:
            both = wanted & edge.mask
            if (both + full) & guard == guard and (after := daughter.link.absorb(env, both)):
                if daughter.position is None:  # a trace: only its features matter
                    if after in traced:
                        continue
                    traced.add(after)
                bound = _unify_parameters(daughter, edge, values) if daughter.parameters else values
                if bound is not None:
                    self._extend(rule, after, bound, (*found, edge), cost, marks, phrases)

    def _finish(self, rule: Rule, env: Mask, values: Bindings, found: tuple[Edge, ...], cost: float, marks: Marks,
                phrases: _Phrases) -> None:
        parameters = self._no_parameters
        if rule.mother.parameters:
            passed = list(parameters)
            for index, pattern in rule.mother.parameters:
                value = pattern.build(self._store, values, NOWHERE) if pattern.slot is None else values[pattern.slot]
                passed[index] = None if value is ANY else value
            parameters = tuple(passed)
        heard = list(found[: len(rule.daughters)])
        for daughter, edge in zip(rule.generation_order, found):
            if daughter.position is not None:
                heard[daughter.position] = edge
        way = Way(cost + rule.generation_cost, rule, tuple(heard), None, marks)
        phrases.add(rule.mother.category, rule.mother.link.wanted(env), parameters, way)

    def _meaningless(self, category: str, wanted: Mask) -> list[Edge]:
        """Words such as particles, which their features alone select."""
        edges = self._fillers.get((category, wanted))
        if edges is None:
            edges = self._fillers[category, wanted] = [
                _word_edge(word) for word in self._language.meaningless_words(category, wanted & self._selected)]
        return edges


def _constants(qlf: Term) -> set[str]:
    seen, agenda = {qlf}, [qlf]
    while agenda:
        term = agenda.pop()
        for part in term.args or [option[1] for option in term.options]:
            if part not in seen:
                seen.add(part)
                agenda.append(part)
    return {term.name for term in seen if not term.args}


def _word_edge(word: Word) -> Edge:
    edge = Edge(word.category, word.mask)
    edge.ways.append(Way(word.generation_cost, None, (), word))
    return edge


def _unify_parameters(daughter: Constituent, edge: Edge, values: Bindings) -> Bindings | None:
    for index, pattern in daughter.parameters:
        value = edge.parameters[index]
        if value is None:
            continue
        slot = pattern.slot
        if slot is None:
            if not any(alike(pattern.term, option[1]) for option in value.options or ((0.0, value, ()),)):
                return None
        elif values[slot] is None or values[slot] is ANY:
            values = list(values)
            values[slot] = value
        elif values[slot] is not value and not alike(values[slot], value):
            return None
    return values
