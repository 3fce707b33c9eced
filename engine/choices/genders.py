"""The target language's words that show a gender which the source language leaves open."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from tolka.engine.notation.tables import misshapen, read_tables
from tolka.engine.words.lexicon import Word


class Genders(NamedTuple):
    senses: Sequence[str] = ()
    forms: Mapping[str, Sequence[str]] = {}  # for each gloss, its forms in one order
    neutral: Sequence[str] = ()  # the glosses that are possible even where the gender is known

    def gloss_of(self, word: Word) -> str | None:
        if word.entry.sense and word.entry.sense not in self.senses:
            return None
        return next((gloss for gloss, forms in self.forms.items() if word.text[0] in forms), None)

    def changed(self, words: Sequence[Word], old: str, new: str) -> Iterator[str]:
        """The words' text, with one gender in place of another."""
        for word in words:
            is_old = self.gloss_of(word) == old
            yield from [self.forms[new][self.forms[old].index(word.text[0])]] if is_old else word.text


def read_genders(files: Sequence[Path], code: str) -> Genders:
    for path, tables in read_tables(files):
        if code in tables:
            try:
                genders = Genders(**tables[code])
                if len(set(map(len, genders.forms.values()))) == 1:
                    return genders
            except (TypeError, AttributeError):
                pass
            raise misshapen(path, f"[{code}] is laid out wrongly", "give `senses`, and `forms` with equally long lists")
    return Genders()
