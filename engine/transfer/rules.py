"""Compiled transfer rules for one direction."""

from __future__ import annotations

from collections.abc import Collection, MutableMapping
from dataclasses import dataclass, field
from typing import NamedTuple

from tolka.engine.errors import Place
from tolka.engine.paging import Index
from tolka.engine.terms.patterns import Pattern


class Distinction(NamedTuple):
    """A choice that only the target language makes. Rules with one `key` must agree throughout a sentence."""

    key: str
    gloss: str


class Pair(NamedTuple):
    """An atomic rule: one constant for another."""

    source: str
    target: str
    cost: float
    domain: str = ""
    distinction: Distinction | None = None
    file: str = ""
    line: int = 0

    @property
    def name(self) -> str:
        return f"{self.source} > {self.target}"


class ComplexRule(NamedTuple):
    name: str
    source: Pattern
    target: Pattern
    transferred: tuple[int, ...]  # the variables written tr(...)
    senses: frozenset[str]  # the source words that it needs
    cost: float
    domain: str
    distinction: Distinction | None
    file: str
    line: int


TransferRule = Pair | ComplexRule


class Idiom(NamedTuple):
    """A rule written as two phrases. The grammars turn it into QLF fragments when a sentence has its words."""

    kind: str
    source: str
    target: str
    cost: float
    domain: str
    place: Place
    words: tuple[frozenset[str], ...]  # for each word of the source phrase, the lemmas that it may be a form of


@dataclass
class RuleSet:
    pairs: MutableMapping[str, list[Pair]] = field(default_factory=dict)
    complex: MutableMapping[str, list[ComplexRule]] = field(default_factory=dict)  # by a sense, or ""
    idioms: MutableMapping[str, list[Idiom]] = field(default_factory=dict)  # by a lemma
    domains: set[str] = field(default_factory=set)

    def close(self) -> None:
        """Put the rules in pages, once they are many and few more will come."""
        self.pairs, self.complex, self.idioms = Index(self.pairs), Index(self.complex, 4), Index(self.idioms, 4)

    def complex_rules(self, senses: Collection[str]) -> list[ComplexRule]:
        """Those whose words are all among `senses`."""
        return [rule for sense in ("", *sorted(senses)) for rule in self.complex.get(sense, ())
                if rule.senses.issubset(senses)]

    def idioms_among(self, lemmas: Collection[str]) -> list[Idiom]:
        return list(dict.fromkeys(idiom for lemma in sorted(lemmas) for idiom in self.idioms.get(lemma, ())
                                  if all(not word.isdisjoint(lemmas) for word in idiom.words)))
