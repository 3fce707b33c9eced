"""The background that bears on some formulas: meaning postulates, and facts from the sort hierarchy."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, product
from pathlib import Path
from typing import NamedTuple

from tolka.engine.errors import TolkaError
from tolka.engine.logic.first_order import TYPICAL
from tolka.engine.logic.formulas import Formula, Signature, every, free_symbols, read, signatures
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.notation.tables import misshapen, read_tables

SORT = "sort_"
_MOST_DISTINGUISHED = 24


class Fact(NamedTuple):
    formula: Formula
    source: str  # a statement's text, or a postulate's name
    kind: str


TOLD, POSTULATE, DEFAULT = "statement", "postulate", "default"
"""A default is given up when it conflicts with what is told."""


class Postulate(NamedTuple):
    name: str
    text: str
    needs: list[str]
    words: Mapping[str, str]  # for each placeholder, the meaning that its words must have


class Postulates:
    def __init__(self, files: Sequence[Path]) -> None:
        self._postulates: list[Postulate] = []
        self._exclusive: list[list[str]] = []
        for path, tables in read_tables(files):
            try:
                self._exclusive += [line.split() for line in tables.get("exclusive", [])]
                for table in tables.get("postulate", []):
                    read(table["formula"])
                    self._postulates.append(Postulate(table["name"], table["formula"], table.get("needs", "").split(),
                                                      dict(table.get("for", {}))))
            except (AttributeError, KeyError, TypeError, ValueError, TolkaError) as error:
                raise misshapen(path, f"a postulate cannot be read: {error}", "see docs/logic.md") from None

    def bearing_on(self, formulas: Sequence[Formula], vocabulary: Vocabulary) -> list[Fact]:
        used = signatures(formulas)
        names = [symbol for symbol in free_symbols(("and", *formulas)) if symbol[0] == "'"]
        facts = [*self._instances(used, vocabulary), *self._sort_facts(used, names, vocabulary)]
        facts += [Fact(("not", ("=", one, other)), "different names name different things", DEFAULT)
                  for one, other in combinations(names[-_MOST_DISTINGUISHED:], 2)]
        if (TYPICAL, "T") in used:
            facts += [Fact((TYPICAL, name), f"{name} is no exception", DEFAULT) for name in names]
        return facts

    def _instances(self, used: Mapping[Signature, None], vocabulary: Vocabulary) -> Iterator[Fact]:
        symbols = dict.fromkeys(symbol for symbol, _ in used)

        def has(word: str, meaning: str) -> bool:
            if meaning in ("top", "bottom"):
                scale, top = vocabulary.scale(word)
                return top == (meaning == "top") and (scale != word or f"degree_{scale}" in symbols)
            heading, _, name = meaning.partition(".")
            return meaning == "any" or name in vocabulary.meanings(heading, word)

        for postulate in self._postulates:
            if all(symbol in symbols for symbol in postulate.needs):
                for words in product(*([word for word in symbols if has(word, meaning)]
                                       for meaning in postulate.words.values())):
                    text = postulate.text
                    for placeholder, word in zip(postulate.words, words):
                        text = text.replace(f"{{{placeholder}}}", word)
                        text = text.replace(f"{{{placeholder}.scale}}", vocabulary.scale(word)[0])
                    if not any(letter in word for word in words for letter in "() \t"):
                        formula = read(text)
                        if all(found in used for found in signatures([formula]) if found[0] in words):
                            yield Fact(formula, postulate.name, POSTULATE)

    def _sort_facts(self, used: Mapping[Signature, None], names: Sequence[str],
                    vocabulary: Vocabulary) -> Iterator[Fact]:
        """Only for the sorts that some word or formula speaks of."""
        properties = [symbol for symbol, sorts in used if sorts == "WT"]
        naming = {word: sort for word in properties if (sort := vocabulary.meaning("sorts", word))}
        sorts = dict.fromkeys([*naming.values(), *(symbol.removeprefix(SORT) for symbol, sorts in used
                                                   if symbol.startswith(SORT) and sorts == "T")])
        for word, sort in naming.items():
            yield Fact(("all", ("w", "x"), ("iff", (word, "w", "x"), (SORT + sort, "x"))), "", POSTULATE)
        for sort, word in product(sorts, [*properties, *names]):
            sense = word.strip("'")
            mask = vocabulary.sort(naming[word]) if word in naming else vocabulary.sort_of(sense)
            if naming.get(word) != sort and (included := self._included(mask, sort, vocabulary)) is not None:
                claim = SORT + sort, word if word in names else "x"
                formula = claim if included else ("not", claim)
                yield Fact(formula if word in names else every("wx", (word, "w", "x"), formula),
                           f"{vocabulary.headword(sense)} {'⊂' if included else '≠'} {sort}",
                           POSTULATE if included and word not in names else DEFAULT)

    def _included(self, mask: int, sort: str, vocabulary: Vocabulary) -> bool | None:
        """Whether all of one sort are of another, or none are. None if neither is known."""
        if not mask & ~vocabulary.sort(sort):
            return True
        for line in self._exclusive:
            if sort in line and any(other != sort and not mask & ~vocabulary.sort(other) for other in line):
                return False
        return None
