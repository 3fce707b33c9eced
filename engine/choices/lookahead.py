"""Which other readings a sentence has, and which of them a translation is right for (Alshawi and Carter, 5.1)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf

from tolka.engine.choices.readings import Point, Reading, differences, form_glosses, joints_in, leaves_of
from tolka.engine.choices.spelt_alike import FormGlosses
from tolka.engine.choices.variations import Variations, saying
from tolka.engine.direction import Direction, Rendering, Search, marks_of
from tolka.engine.forest import Edge, Tree, Way
from tolka.engine.terms.term import Marks
from tolka.engine.transfer.rules import Distinction, Pair
from tolka.engine.transfer.transfer import Use

Rivals = dict[Point, dict[Hashable, Reading]]
"""For each point of ambiguity, the best reading that has each other value there."""
OTHER_DECISION, OTHER_WORDING = 1.5, 0.7
"""What a variation pays for each needless departure from the guess, while it is being looked for."""
ANALYSIS_CUT = 1.0
"""Other ways through the parse forest are many and slow to compare, so they are not followed as far."""


class Lookahead:
    """Readings that cost `reach` more than the guess are passed over, unless they differ by a distinction."""

    def __init__(self, search: Search, direction: Direction, guess: Reading, reach: float) -> None:
        self._search = search
        self._direction = direction
        self._guess = guess
        self._reach = reach
        nodes = guess.rendering.target_tree.nodes()
        self._marks = {id(mark) for node in nodes for mark in node.way.marks}
        self._wording = {node.way.rule or (node.way.word and node.way.word.text) for node in nodes}
        self._base = search.realiser.sentence_cost(guess.rendering.target_tree)

    def rivals(self) -> Rivals:
        trees = dict(Variations(self._search.edges, self._way_cost, self._search.realiser).for_each(self._key))
        for key, tree in trees.items():
            if not tree.state and isinstance(key, Distinction):
                trees[key] = self._throughout(key) or tree
        for rendering in self._search.renderings[1:]:  # their wording was chosen with more care
            for use in rendering.uses:
                if (key := self._key(use)) in trees and self._extra(rendering.target_tree) < self._extra(trees[key]):
                    trees[key] = rendering.target_tree
        return self._grouped(self._renderings(trees, self._reach))

    def sharing(self, words: Sequence[str]) -> tuple[list[Reading], Rivals]:
        """All the readings that can be translated with just these words, and the rivals among them."""
        variations = Variations(saying(self._search.edges, words), self._way_cost, self._search.realiser)
        trees = dict(variations.for_each(self._key))
        nearest = variations.cheapest()
        found = list(self._renderings(trees, inf))
        if nearest and (rendering := self._rendering(nearest)):
            found.append(rendering)
        readings = [Reading(each) for rendering in found for each in (rendering, *self._twins_of(rendering))]
        return readings, self._by_point(readings)

    def _way_cost(self, way: Way) -> float:
        cost = self._search.realiser.own_cost(way)
        for mark in way.marks:
            if id(mark) not in self._marks:
                cost += OTHER_DECISION
        return cost if (way.rule or (way.word and way.word.text)) in self._wording else cost + OTHER_WORDING

    def _key(self, mark: object) -> Hashable:
        """What a mark decides, if the guess decided otherwise."""
        if id(mark) in self._marks:
            return None
        if isinstance(mark, Use):
            if distinction := mark.rule.distinction:
                return distinction if distinction.key else (mark.source.at, distinction)
            return self._sense_key(mark.source.at, mark.source.name) if type(mark.rule) is Pair else None
        if isinstance(mark, Way) and mark.word:
            return self._sense_key(mark.at, mark.word.entry.sense)
        return mark

    def _sense_key(self, at: int, sense: str) -> Hashable:
        entry = self._guess.entries.get(at)
        return (at, sense) if entry and entry.sense != sense else None

    def _throughout(self, distinction: Distinction) -> Tree | None:
        """The variation that makes a distinction at every word that has its key."""
        def cost(way: Way) -> float:
            made = (mark.rule.distinction for mark in way.marks if type(mark) is Use)
            disagrees = any(other and other.key == distinction.key and other != distinction for other in made)
            return inf if disagrees else self._way_cost(way)

        variations = Variations(self._search.edges, cost, self._search.realiser)
        return dict(variations.for_each(lambda mark: self._key(mark) == distinction or None)).get(True)

    def _extra(self, tree: Tree) -> float:
        return self._search.realiser.sentence_cost(tree) - self._base

    def _renderings(self, trees: dict[Hashable, Tree], reach: float) -> Iterator[Rendering]:
        """One for each variation that analyses the sentence in a new way."""
        forms = form_glosses(self._direction)
        seen = {_outline(self._guess.rendering.source_tree, forms)}
        for extra, key, tree in sorted(((self._extra(tree), key, tree) for key, tree in trees.items()),
                                       key=lambda found: found[0]):
            is_analysis = isinstance(key, Way | Edge)
            if extra >= (inf if _is_distinction(key) else reach - (ANALYSIS_CUT if is_analysis else 0.0)):
                continue
            if is_analysis:
                taken = {mark for mark in marks_of(tree) if type(mark) is not Use}
                outline = _outline(self._search.readings.tree(taken), forms)
                if outline in seen:
                    continue
                seen.add(outline)
            if rendering := self._rendering(tree):
                yield rendering

    def _rendering(self, tree: Tree) -> Rendering | None:
        search = self._search
        cost = search.readings.cost + search.realiser.sentence_cost(tree)
        return self._direction.rendering(cost, tree, search.readings, search.store) if cost < inf else None

    @cached_property
    def _twins(self) -> dict[int, list[tuple[Marks, Marks, float]]]:
        by_mark = defaultdict(list)
        for twin in self._search.store.twins():
            by_mark[id(twin[0][-1])].append(twin)
        return by_mark

    def _twins_of(self, rendering: Rendering) -> Iterator[Rendering]:
        """The readings that transfer merged with this one, such as two senses that have one translation."""
        marks = {id(mark): mark for mark in marks_of(rendering.target_tree)}
        is_guess = self._marks.issuperset(marks)
        for number in marks:
            for kept, dropped, more in self._twins.get(number, ()) if is_guess or number not in self._marks else ():
                if all(id(mark) in marks for mark in kept) and any(map(self._key, dropped)):
                    gone = set(map(id, kept))
                    swapped = [*(mark for number, mark in marks.items() if number not in gone), *dropped]
                    tree = self._search.readings.tree({mark for mark in swapped if type(mark) is not Use})
                    yield replace(rendering, cost=rendering.cost + more, source_tree=tree,
                                  source_qlf=tree.meaning(self._search.store),
                                  uses=[mark for mark in swapped if type(mark) is Use])

    def _grouped(self, renderings: Iterator[Rendering]) -> Rivals:
        return self._by_point([Reading(rendering) for rendering in renderings])

    def _by_point(self, readings: Collection[Reading]) -> Rivals:
        found: Rivals = defaultdict(dict)
        for reading in sorted(readings, key=lambda reading: reading.cost):
            for point, value in differences(self._guess, reading, self._direction):
                found[point].setdefault(value, reading)
        return found


def _is_distinction(key: Hashable) -> bool:
    return isinstance(key, Distinction) or (isinstance(key, tuple) and isinstance(key[1], Distinction))


def _outline(tree: Tree, forms: FormGlosses) -> Hashable:
    return frozenset(joints_in(tree).items()), tuple(
        (word.entry.sense, forms.get(word.form)) for leaf in leaves_of(tree).values() if (word := leaf.way.word))
