"""How usual the target language's words and pairs of words are: counts with absolute discounting."""

from __future__ import annotations

from collections import ChainMap, Counter
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from math import log

from tolka.engine.paging import Index
from tolka.engine.ranking.weights import APART, LENGTH, OFFBEAT, RARITY

EDGE = "|"
"""Stands before the first word of a sentence and after the last."""
ANY_WORD = " _"
"""After a word in the counts: its row is for the words that come next but one."""
DISCOUNT = 0.8
UNSEEN = 0.3
Counts = Mapping[str, Mapping[str, int]]
"""For each word, how often each other word follows it."""


def read_counts(text: str) -> Counts:
    rows = (line.split("\t") for line in text.splitlines() if line and not line.startswith("# "))
    return Index({word: dict(zip(rest[::2], map(int, rest[1::2]))) for word, *rest in rows}, 16)


def count_pairs(sentences: Iterable[Sequence[str]], *, apart: bool = False) -> Counts:
    """Of neighbours, and with `apart` also of words that have one between them."""
    counts: dict[str, Counter[str]] = {}
    for words in sentences:
        for word, following in (*zip((EDGE, *words), (*words, EDGE)), *(pairs_apart(words) if apart else ())):
            counts.setdefault(word, Counter())[following] += 1
    return counts


def pairs_apart(words: Sequence[str]) -> list[tuple[str, str]]:
    return [(word + ANY_WORD, later) for word, later in zip((EDGE, *words), (*words[1:], EDGE))]


class WordModel:
    def __init__(self, counts: Counts) -> None:
        self._counts = counts
        self._totals: Mapping[str, int] = {word: sum(following.values()) for word, following in counts.items()}
        self._size = sum(total for word, total in self._totals.items() if not word.endswith(ANY_WORD)) + 1

    def without(self, sentences: Sequence[Sequence[str]]) -> WordModel:
        """The model as it would be had these sentences not been counted."""
        counts = {}
        for word, following in count_pairs(sentences, apart=True).items():
            counts[word] = dict(self._counts.get(word, {}))
            for other, times in following.items():
                if (left := counts[word].pop(other, 0) - times) > 0:
                    counts[word][other] = left
        model = copy(self)
        model._counts = ChainMap(counts, self._counts)  # type: ignore[arg-type]
        totals = {word: sum(following.values()) for word, following in counts.items()}
        model._totals = ChainMap(totals, self._totals)  # type: ignore[arg-type]
        return model

    def measures(self, words: Sequence[str]) -> dict[str, float]:
        """Of a whole sentence, by the names of their scales."""
        words = [word.lower() for word in words]
        return {RARITY: sum(map(self.rarity, words)), LENGTH: len(words),
                OFFBEAT: sum(map(self.surprise, [EDGE, *words], [*words, EDGE])),
                APART: sum(self.surprise(*pair) for pair in pairs_apart(words))}

    def rarity(self, word: str) -> float:
        """-log P(word)"""
        return -log((self._totals.get(word, 0) + UNSEEN) / self._size)

    def surprise(self, word: str, following: str) -> float:
        """-log P(following | word) / P(following): negative for words that go together."""
        total = self._totals.get(word)
        if not total:
            return 0.0
        seen = self._counts[word]
        chance = (self._totals.get(following, 0) + UNSEEN) / self._size
        return -log((max(seen.get(following, 0) - DISCOUNT, 0.0) / chance + DISCOUNT * len(seen)) / total)
