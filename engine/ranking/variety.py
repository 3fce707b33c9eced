"""Ordering candidates so that each shows something that the earlier ones did not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from tolka.engine.direction import Rendering

NOTHING_NEW = 4.0
"""For a candidate that only inflects or recombines the choices of better ones."""


def varied(renderings: Sequence[Rendering]) -> Iterator[Rendering]:
    """The first stays first. After it, one that adds a word, or leaves one out, moves up."""
    waiting = {rendering: _words(rendering) for rendering in renderings[1:]}
    usual = _words(renderings[0])
    added, omitted = set(usual), set[str]()
    yield renderings[0]

    def cost(rendering: Rendering) -> float:
        words = waiting[rendering]
        return rendering.cost + NOTHING_NEW * (words <= added and usual - words <= omitted)

    while waiting:
        best = min(waiting, key=cost)
        words = waiting.pop(best)
        added |= words
        omitted |= usual - words
        yield best


def _words(rendering: Rendering) -> set[str]:
    """Senses, and the words that rules quote."""
    return {word.entry.sense or word.category for node in rendering.target_tree.nodes() if (word := node.way.word)}
