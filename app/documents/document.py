"""What all kinds of document share: paragraphs to translate, and the changes that are written back."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from typing import NamedTuple, TypeVar

Style = TypeVar("Style", bound=Hashable)
_WORD = re.compile(r"\w+")
_MARKS = (".", "!", "?", "…")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Change(NamedTuple):
    """`text` takes the place of a paragraph's characters from `start` to `end`."""

    start: int
    end: int
    text: str
    origins: tuple[tuple[int, int, int], ...] = ()  # a word's start and end in `text`; its source's in the paragraph


class Document(ABC):
    """A paragraph is any stretch of running text: also a heading, a table cell or a subtitle."""

    suffix: str
    paragraphs: list[str]

    @abstractmethod
    def written(self, changes: Sequence[Sequence[Change]], source: str, target: str) -> bytes:
        """The same kind of file, given each paragraph's changes in order and the codes of the two languages."""


def with_gaps(paragraph: str, changes: Sequence[Change]) -> Iterator[tuple[Change, bool]]:
    """The changes, marked True, and the unchanged stretches between them."""
    position = 0
    for change in changes:
        yield Change(position, change.start, paragraph[position: change.start]), False
        yield change, True
        position = change.end
    yield Change(position, len(paragraph), paragraph[position:]), False


def changed(paragraph: str, changes: Sequence[Change]) -> str:
    return "".join(change.text for change, _ in with_gaps(paragraph, changes))


def xml_text(text: str) -> str:
    """With spaces for the characters that no XML file may hold."""
    return _NOT_XML.sub(" ", text)


def styles_of(change: Change, paragraph: str, styles: Sequence[Style],
              must_stay: Callable[[Style], bool] = lambda _: False) -> list[Style]:
    """The style of each character of a change, given those of the paragraph's.

    A word gets the style of the word that it translates or repeats, and the rest get the sentence's usual one. A
    style that must stay, such as a link, covers the whole sentence if no word has taken it.
    """
    present = Counter(styles[change.start: change.end])
    usual = max(present, key=lambda style: (not must_stay(style), present[style]))
    if len(present) == 1:
        return [usual] * len(change.text)
    starts = {word[0]: word.start() for word in _WORD.finditer(paragraph, change.start, change.end)}
    repeated = [(*word.span(), starts[word[0]]) for word in _WORD.finditer(change.text) if word[0] in starts]
    result, reached, previous = [usual] * len(change.text), 0, change.start
    last_mark = [(len(change.text) - 1, len(change.text), change.end - 1)] if change.text[-1:] in _MARKS else []
    for start, end, origin in [*sorted(change.origins or repeated), *last_mark]:
        if len(set(styles[min(previous, origin): max(previous, origin) + 1])) == 1:  # one style covers what is between
            start = min(start, reached)
        elif change.text[start - 1: start] == paragraph[origin - 1: origin] == " ":
            result[start - 1] = styles[origin - 1]
        result[start:end], reached, previous = [styles[origin]] * (end - start), end, origin
    lost = next((style for style in present if must_stay(style) and style not in result), None)
    return result if lost is None else [lost] * len(result)
