"""Text to tokens, and tokens to sentences."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from tolka.engine.language import Language
from tolka.engine.words.spelling import CLOSING_QUOTE, OPENING_QUOTE

_LETTER = r"[\w\u0300-\u036f\u00ad]"
_WORD = re.compile(rf"{_LETTER}+(?:['’´:-]{_LETTER}+)*(?:(?<=s)['’](?!\w))?")
_DOTTED = re.compile(r"(?:\w{1,12}\.){1,4}(?:\w{1,4}(?!\w))?")
_ADDRESS = re.compile(r"(?:https?://|www\.)\S*[\w/]|\w[\w.+-]{0,63}@\w[\w.-]*\w")
_END = re.compile(r"[.!?…]+")
_SYMBOLS = re.compile(r"""[^\w\s.,;:!?…"“”„'’()$€£]+|\S""")
_SPACE = re.compile(r"(?:[\s\u200b\u200e\u200f\u2060\ufeff\u00ad]|\[\.\.\.?\])*")  # "[...]" is no word either
_LINE_BREAK = re.compile("[\n\r\v\f\u2028\u2029]")
_LOOK_ALIKES = str.maketrans("\u00a0\u202f\u2010\u2011\u02bc", "  --'")
_INNER = {",", ";", ":", "-", "–", "—"}


class Token(NamedTuple):
    """`text` is cleaned of typographic variation; `start` and `end` count characters of the original."""

    text: str
    start: int
    end: int

    @property
    def is_word(self) -> bool:
        return any(character.isalnum() for character in self.text)


class Sentence(NamedTuple):
    """The tokens to analyse, without the final mark and without any quotes, bullets or emoji around them."""

    tokens: list[Token]
    mark: Token | None

    @property
    def start(self) -> int:
        return self.tokens[0].start

    @property
    def end(self) -> int:
        return (self.mark or self.tokens[-1]).end


def tokenize(text: str, language: Language) -> list[Token]:
    """At each place, the longest of a word, an abbreviation, an address, and a literal such as `$20`."""
    patterns = [_WORD, _ADDRESS, _END, *(kind.pattern for kind in language.literals if not kind.is_guess)]
    tokens, text = [], text if text.isascii() else text.translate(_LOOK_ALIKES)
    position = _skip_space(text, 0)
    while position < len(text):
        matches = (pattern.match(text, position) for pattern in patterns)
        end = max((match.end() for match in matches if match and not _inside_word(text, match.end())), default=0)
        if dotted := _DOTTED.match(text, position):
            for spelling in (dotted.group(), dotted.group()[: dotted.group().rindex(".") + 1]):
                if spelling.lower() in language.lexicon.abbreviations or (len(spelling) == 2 and _initial(dotted)):
                    end = max(end, position + len(spelling))
        if end <= position:
            symbols = _SYMBOLS.match(text, position)
            end = symbols.end() if symbols else position + 1
        tokens.append(Token(_cleaned(text, position, end), position, end))
        position = _skip_space(text, end)
    return tokens


def _skip_space(text: str, position: int) -> int:
    space = _SPACE.match(text, position)
    return space.end() if space else position


def _inside_word(text: str, position: int) -> bool:
    return text[position - 1: position].isalnum() and text[position: position + 1].isalnum()


def _initial(dotted: re.Match[str]) -> bool:
    """Whether a capital and a full stop stand between two names, as in John F. Kennedy."""
    before = dotted.string[max(0, dotted.start() - 30): dotted.start()].split()
    after = dotted.string[dotted.end(): dotted.end() + 2]
    return dotted.group()[0].isupper() and bool(before) and before[-1].istitle() and after[1:].isupper()


def _cleaned(text: str, start: int, end: int) -> str:
    token = text[start:end]
    if token in '"“”„':
        opens = not text[start - 1: start].strip().strip("([") and bool(text[end: end + 1].strip())
        return OPENING_QUOTE if opens else CLOSING_QUOTE
    if token.isascii():
        return token
    return unicodedata.normalize("NFC", token.replace("\u00ad", "").replace("’", "'").replace("´", "'"))


def sentences(text: str, language: Language) -> Iterator[Sentence]:
    """A sentence ends at a final mark or at a line break. Text without words is no sentence."""
    tokens = tokenize(text, language)
    current: list[Token] = []
    for index, token in enumerate(tokens):
        following = tokens[index + 1: index + 3]
        if _END.fullmatch(token.text) and not _quotation_goes_on(following):
            yield from _trimmed(current, token)
            current = []
            continue
        current.append(token)
        if not following or _LINE_BREAK.search(text, token.end, following[0].start):
            yield from _trimmed(current, None)
            current = []


def _quotation_goes_on(following: list[Token]) -> bool:
    """As in: "Why?" she asked."""
    return (len(following) == 2 and following[0].text == CLOSING_QUOTE
            and (following[1].text[0].islower() or following[1].text == ","))


def _trimmed(tokens: list[Token], mark: Token | None) -> Iterator[Sentence]:
    words = [index for index, token in enumerate(tokens) if token.is_word]
    if words:
        first, last = words[0], words[-1]
        texts = [token.text for token in tokens]
        if first and texts[first - 1] == OPENING_QUOTE and CLOSING_QUOTE in texts[first:last]:
            first -= 1
        for opening, closing in ((OPENING_QUOTE, CLOSING_QUOTE), ("(", ")")):
            if texts[last + 1: last + 2] == [closing] and opening in texts[first:last]:
                last += 1
        # Whatever stands between the last word and the mark is kept, so the mark is left where it is too.
        yield Sentence(tokens[first: last + 1], mark if all(text in _INNER for text in texts[last + 1:]) else None)
