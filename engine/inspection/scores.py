"""A candidate's cost, item by item. Lower is better."""

from __future__ import annotations

from typing import NamedTuple

from tolka.engine.analysis.analyser import way_cost
from tolka.engine.direction import Direction, Rendering
from tolka.engine.inspection.outline import Location
from tolka.engine.ranking.weights import CLASH, MAKE, SAY, Context

OTHER = "Other"


class Item(NamedTuple):
    group: str
    name: str
    cost: float
    location: Location | None = None


def itemised(rendering: Rendering, direction: Direction, context: Context) -> list[Item]:
    """The items add up to the rendering's cost. What the trees do not show, such as a trace's cost, is `OTHER`."""
    weights, model = direction.weights, direction.word_model
    items = []
    for way in (node.way for node in rendering.source_tree.nodes()):
        if way.rule:
            items.append(Item("Source rules", way.rule.name, way_cost(way, weights), way.rule.place[:2]))
        elif way.word:
            entry = way.word.entry
            items.append(Item("Source words", entry.sense or entry.headword, way_cost(way, weights),
                              (entry.file, entry.line) if entry.file else None))
    items += [Item("Transfer rules", use.rule.name, direction.rule_cost(use.rule, context.at(use.source.at)),
                   (use.rule.file, use.rule.line)) for use in rendering.uses]
    for way in (node.way for node in rendering.target_tree.nodes()):
        if way.rule:
            cost = way.rule.generation_cost + weights.cost(MAKE + way.rule.name, context.words)
            items.append(Item("Target rules", way.rule.name, cost, way.rule.place[:2]))
        elif way.word:
            entry = way.word.entry
            cost = way.word.generation_cost + sum(weights.cost(SAY + text.lower()) for text in way.word.text)
            items.append(Item("Target words", " ".join(way.word.text), cost,
                              (entry.file, entry.line) if entry.file else None))
    measures = model.measures(rendering.words)
    items += [Item("Fluency", name, weights.costs[name] * value) for name, value in measures.items()]
    items += [Item("Broken preferences", clash.predicate.name, weights.costs[CLASH])
              for clash in max(rendering.source_clashes, rendering.target_clashes, key=len)]
    rest = rendering.cost - sum(item.cost for item in items)
    return items + [Item(OTHER, "not shown in the trees", rest)] * (abs(rest) > 0.005)
