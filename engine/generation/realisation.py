"""The sentences of a generated forest, most natural first."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tolka.engine.forest import BestTrees, Edge, Tree, Way
from tolka.engine.grammar import Rule
from tolka.engine.ranking.weights import APART, LENGTH, MAKE, OFFBEAT, RARITY, SAY, Weights
from tolka.engine.ranking.word_model import EDGE, WordModel, pairs_apart
from tolka.engine.transfer.rules import Distinction
from tolka.engine.transfer.transfer import Use
from tolka.engine.words.lexicon import Word

State = tuple[tuple[str, ...], frozenset[Distinction]]
"""A phrase's words in lower case, and the distinctions that it has settled for the whole sentence."""
_NO_DISTINCTIONS: frozenset[Distinction] = frozenset()


def words_of(tree: Tree) -> list[str]:
    return [text for node in tree.nodes() if node.way.word for text in node.way.word.text]


class Realiser:
    """`clues` are the source sentence's words."""

    def __init__(self, weights: Weights, model: WordModel, clues: Sequence[str] = ()) -> None:
        self._weights = weights
        self._model = model
        self._clues = clues
        self._own: dict[Way, tuple[float, frozenset[Distinction]]] = {}
        self._rule_costs: dict[Rule, float] = {}
        self._joins: dict[tuple[str, str], float] = {}

    def sentences(self, roots: Sequence[Edge], patience: int) -> Iterator[tuple[float, Tree]]:
        """In roughly rising cost: a word's neighbours can make a phrase cheaper than one that came before it."""
        for tree in BestTrees(self._score, patience).of(roots):
            if words := tree.state[0]:
                yield tree.cost + self._as_sentence(words), tree

    def _as_sentence(self, words: Sequence[str]) -> float:
        """The part of the cost that is only counted for whole sentences."""
        cost = self._join(EDGE, words[0]) + self._join(words[-1], EDGE)
        for pair in pairs_apart(words):
            if pair not in self._joins:
                self._joins[pair] = self._weights.costs[APART] * self._model.surprise(*pair)
            cost += self._joins[pair]
        return cost

    def _score(self, way: Way, children: Sequence[Tree]) -> tuple[float, State | bool]:
        own = self._own.get(way)
        if own is None:
            own = self._own[way] = self._own_score(way)
        cost, settled = own
        if way.word:
            return cost, (tuple(text.lower() for text in way.word.text), settled)
        words: tuple[str, ...] = ()
        agrees = True
        for child in children:
            more, distinctions = child.state
            cost += child.cost
            if words and more:
                cost += self._join(words[-1], more[0])
            words += more
            if distinctions and distinctions != settled:
                settled |= distinctions
                agrees = len({key for key, _ in settled}) == len(settled)
        return cost, agrees and (words, settled)

    def _own_score(self, way: Way) -> tuple[float, frozenset[Distinction]]:
        cost, settled = way.cost, _NO_DISTINCTIONS
        for mark in way.marks:
            if type(mark) is Use and mark.rule.distinction and mark.rule.distinction.key:
                settled |= {mark.rule.distinction}
        if way.word:
            cost += self._word_cost(way.word)
        elif way.rule:
            if way.rule not in self._rule_costs:
                self._rule_costs[way.rule] = self._weights.cost(MAKE + way.rule.name, self._clues)
            cost += self._rule_costs[way.rule]
        return cost, settled

    def _word_cost(self, word: Word) -> float:
        costs, texts = self._weights.costs, [text.lower() for text in word.text]
        return sum(costs[RARITY] * self._model.rarity(text) + costs[LENGTH] + costs.get(SAY + text, 0.0)
                   for text in texts) + sum(map(self._join, texts, texts[1:]))

    def _join(self, word: str, following: str) -> float:
        cost = self._joins.get((word, following))
        if cost is None:
            cost = self._joins[word, following] = self._weights.costs[OFFBEAT] * self._model.surprise(word, following)
        return cost
