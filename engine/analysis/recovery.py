"""Recovery (Alshawi and Carter, section 5.4): the fewest analysed phrases that cover a sentence."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

from tolka.engine.analysis.chart import Chart
from tolka.engine.budget import Budget
from tolka.engine.forest import Edge, Tree
from tolka.engine.language import Language
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.tokens import Token

T = TypeVar("T")
STRETCH, SHORTEST_STRETCH, SHORTER_FROM = 24, 3, 70
"""Tokens. A long sentence is taken in stretches, which get shorter as it gets longer, so that it is answered soon."""
STEPS_A_TOKEN = 2000
LONG_FAILURES = 8
"""After this many phrases that have no translation, only short ones are tried."""
GAP_COST = 1.6
STRAINED, STRAINED_A_WORD = 10.5, 1.0
"""An analysis whose rules are written to cost this much, in all and for each word, is an accident of the grammar."""


class Piece(NamedTuple, Generic[T]):
    """Some tokens, with their translation or None. `known` is false for a word that the lexicon lacks."""

    tokens: Sequence[Token]
    translation: T | None
    known: bool


def is_strained(tree: Tree, share: float = 1.0) -> bool:
    """Whether it piles up so many rare constructions that separate phrases would be more honest.

    `share` is the part of the limit to allow.
    """
    nodes = tree.nodes()
    return sum(node.way.cost for node in nodes) > share * max(
        STRAINED, STRAINED_A_WORD * sum(len(node.way.word.text) for node in nodes if node.way.word))


def recover(tokens: Sequence[Token], language: Language,
            translate: Callable[[Sequence[Edge], Lattice], T | None]) -> Iterator[Piece[T]]:
    """Cover the tokens with phrases that `translate` has a translation for, and single tokens between them."""
    stretch = max(SHORTEST_STRETCH, STRETCH * SHORTER_FROM // max(len(tokens), SHORTER_FROM))
    while tokens:
        cut = len(tokens)
        if cut > stretch:
            cut = next((end for end in range(stretch, stretch // 3, -1) if not tokens[end - 1].is_word), stretch)
        yield from _recover_stretch(Lattice(tokens[:cut], language), language, translate)
        tokens = tokens[cut:]


def _recover_stretch(lattice: Lattice, language: Language,
                     translate: Callable[[Sequence[Edge], Lattice], T | None]) -> list[Piece[T]]:
    tokens, roots = lattice.tokens, language.grammar.roots
    boundaries = {position: index for index, position in enumerate([lattice.start, *lattice.ends])}
    category = roots.get("fragment", roots["sentence"])
    chart = Chart(language.grammar, lattice.edges, Budget(STEPS_A_TOKEN * len(tokens)))
    chart.parse(category, [token.start for token in tokens if token.is_word])
    spans: dict[tuple[int, int], list[Edge]] = defaultdict(list)
    for edge in chart.phrases(category):
        if edge.start in boundaries and edge.end in boundaries:
            first, after = boundaries[edge.start], boundaries[edge.end]
            if tokens[after - 1].is_word and not lattice.known.isdisjoint(tokens[first:after]):
                spans[first, after].append(edge)
    translations: dict[tuple[int, int], T | None] = {}
    failures = 0
    while True:
        cover = _fewest(spans, len(tokens))
        for span in cover:
            if span in spans and span not in translations:
                translations[span] = translate(spans[span], lattice)
        failed = [span for span in cover if span in spans and translations[span] is None]
        if not failed:
            return [Piece(tokens[first:after], translations.get((first, after)), tokens[first] in lattice.known)
                    for first, after in cover]
        failures += len(failed)
        spans = {span: edges for span, edges in spans.items() if span not in failed
                 and (failures < LONG_FAILURES or span in translations or span[1] - span[0] <= 2)}


def _fewest(spans: dict[tuple[int, int], list[Edge]], length: int) -> list[tuple[int, int]]:
    best: list[tuple[float, list[tuple[int, int]]]] = [(0.0, [])]
    for after in range(1, length + 1):
        options = [(best[first][0] + _cost(spans[first, after]), first) for first in range(after)
                   if (first, after) in spans]
        cost, first = min([*options, (best[after - 1][0] + GAP_COST, after - 1)],
                          key=lambda option: (round(option[0], 3), -option[1]))
        best.append((cost, [*best[first][1], (first, after)]))
    return best[-1][1]


def _cost(edges: Sequence[Edge]) -> float:
    """One for the phrase, and a little for its kind, so that of equally few phrases the likelier ones win."""
    return 1.0 + 0.05 * min(way.cost for edge in edges for way in edge.ways)
