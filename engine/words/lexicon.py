"""A compiled lexicon. Entries are indexed by every form, but only inflected when a sentence needs them."""

from __future__ import annotations

import re
from collections.abc import MutableMapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from tolka.engine.paging import Index, Shelf
from tolka.engine.terms.features import Layout, Mask
from tolka.engine.terms.sorts import ANYTHING, Restriction, Sort
from tolka.engine.words.paradigms import Form, Paradigm, Rewrite
from tolka.engine.words.spelling import Spelling

MOST_INFLECTED = 4000
"""The entries whose forms are kept. More are forgotten, so that a long text does not fill the memory."""
VARIANT_COST = 0.7
"""For generating each later spelling of a form."""


class Entry(NamedTuple):
    """One line of a lexicon."""

    sense: str
    word_class: str
    given: tuple[str, ...] = ("",)  # the lemma, and any forms that cannot be predicted
    masks: tuple[Mask, ...] = ()  # one for each complement frame
    particle: str = ""
    gloss: str = ""
    sort: Sort = ANYTHING
    restrictions: tuple[Restriction, ...] = ()
    cost: float = 0.0
    generation_cost: float = 0.0
    file: str = ""
    line: int = 0

    @property
    def headword(self) -> str:
        return f"{self.given[0].split('/')[0]} {self.particle}".strip().replace("_", " ")


@dataclass(slots=True, eq=False)
class Word:
    """One form of an entry, in one complement frame."""

    text: tuple[str, ...]
    entry: Entry
    form: str
    category: str
    mask: Mask
    cost: float = 0.0
    generation_cost: float = 0.0


@dataclass(eq=False)
class WordClass:
    name: str
    category: str
    paradigm: Paradigm


class LiteralKind(NamedTuple):
    """Tokens that need no entry, such as numbers. `read` and `write` convert to and from a neutral spelling."""

    name: str
    pattern: re.Pattern[str]
    category: str
    mask: Mask
    is_guess: bool  # only for what the lexicon lacks, or what has a capital inside the sentence
    read: Sequence[Rewrite]
    write: Sequence[Rewrite]
    cost: float


def rewritten(text: str, rewrites: Sequence[Rewrite]) -> str:
    for pattern, replacement in rewrites:
        text = pattern.sub(replacement, text)
    return text


@dataclass(eq=False)
class Lexicon:
    layout: Layout
    spelling: Spelling
    classes: dict[str, WordClass]
    category_masks: dict[str, tuple[Mask, list[tuple[Mask, Mask]]]]  # foreign fields; fields with their defaults
    spelt_features: dict[str, list[str]]  # for a category such as the particles, the features whose values it spells
    entries: Shelf[Entry] = field(default_factory=Shelf)
    by_form: MutableMapping[str, tuple[int, ...]] = field(default_factory=dict)
    by_sense: MutableMapping[str, tuple[int, ...]] = field(default_factory=dict)
    beginnings: set[str] = field(default_factory=set)  # the first words of multiword items
    abbreviations: set[str] = field(default_factory=set)
    _inflected: dict[int, list[Word]] = field(default_factory=dict)
    _form_masks: dict[tuple[tuple[Mask, ...], Form, str], tuple[Mask, ...]] = field(default_factory=dict)
    _spelt: dict[str, list[Word]] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_inflected": {}, "_form_masks": {}, "_spelt": {}}

    def close(self) -> None:
        """Put the indexes in pages, once the entries are many and few more will come."""
        self.by_form, self.by_sense = Index(self.by_form), Index(self.by_sense)

    def add(self, entry: Entry, spellings: Sequence[str]) -> None:
        number = len(self.entries)
        self.entries.append(entry)
        self.by_sense[entry.sense] = (*self.by_sense.get(entry.sense, ()), number)
        for spelling in spellings:
            key = spelling.lower()
            if not key.isalpha():
                words = [word.lower() for word in self.spelling.words_of(spelling)]
                key = " ".join(words)
                self.beginnings.update(" ".join(words[:end]) for end in range(1, len(words)))
                self.abbreviations.update(word for word in words if "." in word)
            self.by_form[key] = (*self.by_form.get(key, ()), number)

    def entries_spelt(self, spelling: str) -> list[Entry]:
        """Those that have this form, written as in a lexicon. Nothing is inflected to find them."""
        key = " ".join(self.spelling.words_of(spelling)).lower()
        return [self.entries[number] for number in self.by_form.get(key, ())]

    def spelt(self, text: str) -> list[Word]:
        """The words with this lower-case spelling."""
        words = self._spelt.get(text)
        if words is None:
            if text not in self.by_form:
                return []
            words = self._spelt[text] = [word for number in dict.fromkeys(self.by_form[text])
                                         for word in self.words(number) if " ".join(word.text).lower() == text]
        return words

    def meaning(self, sense: str) -> list[Word]:
        return [word for number in self.by_sense.get(sense, ()) for word in self.words(number)]

    def entry(self, sense: str) -> Entry | None:
        numbers = self.by_sense.get(sense)
        return self.entries[numbers[0]] if numbers else None

    def signature(self, sense: str) -> tuple[Sort, Sequence[Restriction]]:
        entry = self.entry(sense)
        return (entry.sort, entry.restrictions) if entry else (ANYTHING, ())

    def words(self, number: int) -> list[Word]:
        """All the forms of an entry."""
        if number not in self._inflected:
            if len(self._inflected) >= MOST_INFLECTED:
                self._inflected, self._form_masks, self._spelt = {}, {}, {}
            entry = self.entries[number]
            word_class = self.classes[entry.word_class]
            table = word_class.paradigm.inflect(entry.given)
            self._inflected[number] = [
                word for form in word_class.paradigm.forms if form.name in table
                for word in self._form_words(entry, form, form.category or word_class.category, table[form.name])]
        return self._inflected[number]

    def _form_words(self, entry: Entry, form: Form, category: str, spellings: Sequence[str]) -> list[Word]:
        masks = self._form_masks.get((entry.masks, form, category))
        if masks is None:
            unified = (self.layout.unify(frame, form.mask or 0) for frame in entry.masks)
            masks = self._form_masks[entry.masks, form, category] = tuple(dict.fromkeys(
                self.completed(category, mask) for mask in unified if mask))
        texts = [self.spelling.words_of(spelling) for spelling in spellings] if masks else []
        return [Word(text, entry, form.name, category, mask, entry.cost + form.cost,
                     entry.generation_cost + form.generation_cost + rank * VARIANT_COST)
                for mask in masks for rank, text in enumerate(texts)]

    def completed(self, category: str, mask: Mask) -> Mask:
        """`mask` with the category's defaults, and without other categories' features."""
        foreign, defaults = self.category_masks[category]
        for whole, default in defaults:
            if mask & whole == whole:
                mask = mask & ~whole | default
        return mask | foreign
