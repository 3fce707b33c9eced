"""Near-identical candidates as one sentence with alternatives, as in the paper's "(ån/floden)"."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from tolka.engine.results import Span

LONGEST_ALTERNATIVE = 4
"""In words."""
_WORD = re.compile(r"\w+(?:['’:-]\w+)*|\S")


class Wording(NamedTuple):
    text: str
    candidate: int


class Alternative(NamedTuple):
    """The wording that is shown comes first. Each of the others makes the sentence another of the candidates."""

    span: Span
    wordings: tuple[Wording, ...]


def alternatives(texts: Sequence[str], index: int = 0) -> list[Alternative]:
    """The places where other candidates differ from the shown one in a few neighbouring words only."""
    shown = texts[index]
    changes = [(span, number) for number, text in enumerate(texts) if (span := _changed(shown, text))]
    places: dict[Span, list[int]] = {}
    for (start, end), number in sorted(changes, key=lambda change: change[0][1] - change[0][0]):
        touched = [place for place in places if place[0] < end and start < place[1]]
        if not touched:
            places[start, end] = [number]
        elif len(touched) == 1:  # or else it only combines alternatives that are shown already
            places[min(start, touched[0][0]), max(end, touched[0][1])] = [*places.pop(touched[0]), number]
    return [Alternative((start, end), tuple(
        Wording(texts[number][start: len(texts[number]) - len(shown) + end], number)
        for number in (index, *sorted(numbers)))) for (start, end), numbers in sorted(places.items())]


def _changed(shown: str, other: str) -> Span | None:
    """The words of `shown` that `other` replaces; at least one on both sides, so that there is something to click."""
    mine, theirs = list(_WORD.finditer(shown)), list(_WORD.finditer(other))
    shortest = min(len(mine), len(theirs))
    if shown == other or not shortest:
        return None
    before = next((n for n in range(shortest) if shown[: mine[n].end()] != other[: theirs[n].end()]), shortest)
    after = next((n for n in range(shortest - before) if shown[mine[~n].start():] != other[theirs[~n].start():]),
                 shortest - before)
    if before + after == shortest:
        before, after = (before, after - 1) if after > 1 or not before else (before - 1, after)
    if max(len(mine), len(theirs)) - before - after > LONGEST_ALTERNATIVE:
        return None
    start, end = mine[before].start(), mine[~after].end()
    return (start, end) if other.startswith(shown[:start]) and other.endswith(shown[end:]) else None
