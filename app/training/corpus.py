"""Parallel corpora: a sentence and its translation on each line, divided by a tab."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from tolka.engine.errors import TolkaError
from tolka.engine.language import Language
from tolka.engine.words import encoding
from tolka.engine.words.tokens import sentences

SentencePair = tuple[str, str]


def read_corpus(path: Path) -> list[SentencePair]:
    """Further columns, blank lines and lines that start with # are passed over."""
    try:
        lines = encoding.split_lines(encoding.decode(path.read_bytes(), str(path)))
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None
    pairs = []
    for number, line in enumerate(lines, 1):
        if line.strip() and line[0] != "#":
            columns = line.split("\t")
            if len(columns) < 2:
                raise TolkaError(f"{path}:{number}: expected a sentence, a tab and its translation")
            pairs.append((columns[0].strip(), columns[1].strip()))
    return pairs


def counted_words(text: str, language: Language) -> list[list[str]]:
    """Each sentence as the generator would make it: in lower case, with clitics apart and variants made regular."""
    def parts(token: str) -> tuple[str, ...]:
        if token in language.lexicon.by_form:
            return (token,)
        return next((split for split in language.spelling.splits(token) if split[0] in language.lexicon.by_form
                     or f'"{split[0]}"' in language.grammar.terminals), (token,))

    return [[word for token in sentence.tokens for word in parts(token.text.lower())]
            for sentence in sentences(text, language)]


def different_sentences(texts: Iterable[str], language: Language) -> list[tuple[str, ...]]:
    """A sentence that has several translations stands on several lines, but is no more usual for that."""
    return list(dict.fromkeys(tuple(words) for text in texts for words in counted_words(text, language)))
