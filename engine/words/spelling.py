"""How words are written together: clitics, contractions, compounds and variants. The same rules read and write."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

BOUND = "+"
"""At the end of a word or at its start: no space is written there."""
HYPHEN = "+-+"
OPENING_QUOTE, CLOSING_QUOTE = "“", "”"
_NO_SPACE_BEFORE = {",", ".", ";", ":", "!", "?", ")", CLOSING_QUOTE}
_ADDRESS = re.compile(r"www\.|\S*(?:@|://)")
_NO_SPACE_AFTER = {"(", OPENING_QUOTE}
_BEFORE_SPEECH = {",", ":"}


class Variant(NamedTuple):
    """`word` is written `spelling` next to a word that matches. With no condition it is only read so."""

    spelling: str
    word: str
    before: re.Pattern[str] | None
    after: re.Pattern[str] | None


@dataclass
class Spelling:
    clitics: list[str] = field(default_factory=list)
    contractions: dict[tuple[str, ...], str] = field(default_factory=dict)
    variants: list[Variant] = field(default_factory=list)
    common_words: list[re.Pattern[str]] = field(default_factory=list)  # the looks of a word that is no name
    equivalents: dict[str, str] = field(default_factory=dict)  # words whose choice does not matter
    readings: dict[str, list[tuple[str, ...]]] = field(default_factory=dict)  # of contractions and variants

    def splits(self, token: str) -> Iterator[tuple[str, ...]]:
        """The other words or sequences of words that a lower-case token may be."""
        yield from self.readings.get(token, ())
        for clitic in self.clitics:
            ending = clitic.lstrip(BOUND)
            if token.endswith(ending) and len(token) > len(ending):
                yield token[: -len(ending)], clitic
        for variant in self.variants:
            if variant.after and token.endswith(variant.spelling):
                host = token[: len(token) - len(variant.spelling)]
                if variant.after.search(host):
                    yield host, variant.word

    def words_of(self, text: str) -> tuple[str, ...]:
        """The words of a lexical item, with each contraction that shows an apostrophe taken apart.

        A spelling that the next word calls for is made regular, since that is how words are counted and written.
        """
        words: list[str] = []
        tokens = re.split("[_ ]", text)
        for token, following in zip(tokens, [*tokens[1:], ""]):
            if following:
                token = next((variant.word for variant in self.variants if variant.spelling == token
                              and variant.before and variant.before.match(following)), token)
            parts = next(self.splits(token.lower()), None) if "'" in token[1:-1] else None
            if parts and token[0].isupper():
                parts = (parts[0].capitalize(), *parts[1:])
            words += parts or (token,)
        return tuple(words)

    def pieces(self, words: Sequence[str]) -> list[str]:
        """The text that each word adds to the sentence, with the space before it."""
        pieces: list[str] = []
        for index, word in enumerate(words):
            previous = words[index - 1] if index else ""
            text = word
            for variant in self.variants:
                if variant.word == word:
                    following = words[index + 1] if index + 1 < len(words) else ""
                    if (variant.before and variant.before.match(following)) or (
                            variant.after and variant.after.search(previous)):
                        text = variant.spelling
                        break
            if contraction := self.contractions.get((previous.lower(), word)):
                pieces[-1] = pieces[-1][: -len(previous)] + contraction
                pieces.append("")
                continue
            joined = (not index or word in self.clitics or word == HYPHEN or word in _NO_SPACE_BEFORE
                      or previous in _NO_SPACE_AFTER or (len(previous) > 1 and previous.endswith(BOUND)))
            if previous == OPENING_QUOTE and (index == 1 or words[index - 2] in _BEFORE_SPEECH):
                text = capitalised(text)
            if previous.endswith(2 * text[:1] + BOUND) and text[:1].isalpha():  # a joint never has three equal letters
                pieces[-1] = pieces[-1][:-1]
            text = text.strip(BOUND) if word in self.clitics or text[-2:-1].isalpha() or text.endswith("-+") else text
            pieces.append(("" if joined else " ") + ('"' if text in (OPENING_QUOTE, CLOSING_QUOTE) else text))
        return pieces

    def gist(self, words: Sequence[str]) -> str:
        """The same for sentences that differ only in contractions, spaces and commas."""
        return "".join(self.equivalents.get(word, word) for word in words if word != ",")

    def write(self, words: Sequence[str]) -> str:
        return "".join(self.pieces(words))


def capitalised(text: str) -> str:
    return text if _ADDRESS.match(text) else text[:1].upper() + text[1:]
