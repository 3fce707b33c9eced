"""Estimated costs, which are added to the weights written in the rules. Lower is better."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import MutableMapping, Sequence
from dataclasses import dataclass, field

from tolka.engine.paging import Index
from tolka.engine.words.tokens import Token

RARITY, OFFBEAT, LENGTH, CLASH = "rarity of words", "rarity of word pairs", "number of words", "broken preferences"
APART = "rarity of pairs a word apart"
STARTING_SCALES = {RARITY: 0.1, OFFBEAT: 0.4, APART: 0.2, LENGTH: -0.4, CLASH: 1.5}
PARSE, SENSE, TRANSFER, MAKE, SAY = "parse ", "sense ", "transfer ", "make ", "say "
"""What a cost is for: a source rule, a source sense, a transfer rule, a target rule, a target word."""


@dataclass
class Weights:
    costs: dict[str, float] = field(default_factory=lambda: dict(STARTING_SCALES))
    in_context: MutableMapping[str, dict[str, float]] = field(default_factory=dict)

    def cost(self, name: str, context: Sequence[str] = ()) -> float:
        cost = self.costs.get(name, 0.0)
        if table := self.in_context.get(name):
            for clue in context:
                cost += table.get(clue, 0.0)
        return cost


def read_weights(text: str) -> Weights:
    """A line is a name and its cost, then any clues of context, each with what it adds; tabs divide them."""
    weights = Weights()
    for line in text.splitlines():
        if line and line[0] != "#":
            name, cost, *clues = line.split("\t")
            weights.costs[name] = float(cost)
            if clues:
                weights.in_context[name] = dict(zip(clues[::2], map(float, clues[1::2])))
    weights.in_context = Index(weights.in_context, 16)
    return weights


class Context:
    """The clues that a sentence gives: all its words, and for one position the word there and its neighbours."""

    def __init__(self, tokens: Sequence[Token], mark: str = "") -> None:
        self._starts = [token.start for token in tokens]
        self._words = ["", *(token.text.lower() for token in tokens), ""]
        self.words = list(dict.fromkeys([*self._words[1:-1], *(["?"] if "?" in mark else [])]))

    def at(self, position: int) -> list[str]:
        index = bisect_right(self._starts, position)
        if not index:
            return self.words
        before, here, after = self._words[index - 1: index + 2]
        return [f"<{before}", f"={here}", f">{after}", *(word for word in self.words if word != here)]
