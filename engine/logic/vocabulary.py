"""What a language's words mean to the logic, as its `words.toml` and its lexicon say."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tolka.engine.language import Language
from tolka.engine.notation.library import Library
from tolka.engine.notation.tables import misshapen, read_tables
from tolka.engine.terms.sorts import ANYTHING, Sort

SUFFIX = ".toml"


class Pronoun(NamedTuple):
    """What a third-person pronoun asks of its antecedent."""

    sort: Sort
    plural: bool
    word_class: str
    gender: str


def untagged(sense: str) -> str:
    return sense if sense[0] == "'" else sense.partition(".")[0]


class Vocabulary:
    def __init__(self, language: Language, files: Sequence[Path]) -> None:
        self.language = language
        self.pronouns: dict[str, Pronoun] = {}
        self.paraphrases: dict[str, str] = {}
        self.listed: dict[str, dict[str, list[str]]] = defaultdict(dict)  # heading, then sense, then its meanings
        for path, tables in read_tables(files):
            try:
                self._add(tables)
            except (AttributeError, KeyError, TypeError, ValueError) as error:
                raise misshapen(path, f"wrong layout: {error}", "see docs/logic.md") from None

    @classmethod
    def of(cls, library: Library, code: str) -> Vocabulary:
        return cls(library.language(code), library.files(code, SUFFIX))

    def _add(self, tables: dict[str, Any]) -> None:
        self.paraphrases |= tables.pop("paraphrases", {})
        for sense, features in tables.pop("pronouns", {}).items():
            sort = self.sort(features["sorts"]) if "sorts" in features else ANYTHING
            self.pronouns[sense] = Pronoun(sort & ~self.sort(features.get("except", "")), features.get("plural", False),
                                           features.get("class", ""), features.get("gender", ""))
        for scale, (top, bottom) in tables.pop("scales", {}).items():
            tables.setdefault("top", {})[scale], tables.setdefault("bottom", {})[scale] = top, bottom
        for heading, table in tables.items():
            for meaning, senses in table.items():
                for sense in senses.split():
                    self.listed[heading].setdefault(sense, []).append(meaning)

    def meanings(self, heading: str, sense: str) -> Sequence[str]:
        table = self.listed[heading]
        keys = dict.fromkeys((sense, f"{sense}.", untagged(sense))) if sense else ()
        return [meaning for key in keys for meaning in table.get(key, ())]

    def meaning(self, heading: str, sense: str) -> str:
        """The first meaning that a sense has under a heading, or nothing."""
        return next(iter(self.meanings(heading, sense)), "")

    def sort(self, names: str) -> Sort:
        """The union of the named sorts."""
        mask = 0
        for name in names.split():
            mask |= self.language.sorts.get(name, 0)
        return mask

    def sort_of(self, sense: str) -> Sort:
        return self.language.lexicon.signature(sense)[0]

    def is_a(self, sense: str, sort: str) -> bool:
        """Whether all that the word can denote is of that sort."""
        return not self.sort_of(sense) & ~self.sort(sort)

    def headword(self, sense: str) -> str:
        entry = self.language.lexicon.entry(sense)
        return entry.headword if entry else sense.strip("'")

    def scale(self, adjective: str) -> tuple[str, bool]:
        """The scale that an adjective measures on, and whether it names the top of it."""
        if bottom := self.meaning("bottom", adjective):
            return bottom, False
        return self.meaning("top", adjective) or adjective, True
