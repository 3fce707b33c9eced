"""Finding entries, grammar rules and transfer rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from tolka.engine.direction import Direction
from tolka.engine.inspection.formulas import entry_facts
from tolka.engine.inspection.outline import Location
from tolka.engine.inspection.syntax import features_text
from tolka.engine.language import Language

MOST = 100
"""Of each kind of thing."""


class Hit(NamedTuple):
    kind: str
    title: str
    location: Location
    details: str = ""
    paradigm: tuple[tuple[str, str, str], ...] = ()  # each form's name, spelling and features


def search(query: str, direction: Direction) -> list[Hit]:
    """Words by any form, or by the start of their sense; rules by any part of their text."""
    query = " ".join(query.lower().split())
    if not query:
        return []
    languages = direction.source, direction.target
    kinds = [*(_entries(language.lexicon.by_form.get(query, ()), language) for language in languages),
             *(_grammar_rules(query, language, by_name=True) for language in languages),
             _pairs(query, direction), _complex_rules(query, direction),
             *(_entries(_beginning_with(query, language), language) for language in languages),
             *(_grammar_rules(query, language, by_name=False) for language in languages)]
    return [hit for hits in kinds for hit in islice(hits, MOST)]


def _beginning_with(query: str, language: Language) -> list[int]:
    lexicon, beginning = language.lexicon, query.replace(" ", "_")
    senses = sorted((sense for sense in lexicon.by_sense if sense.startswith(beginning)), key=len)
    return [number for sense in senses for number in lexicon.by_sense[sense]
            if number not in lexicon.by_form.get(query, ())]


def _entries(numbers: Iterable[int], language: Language) -> Iterator[Hit]:
    lexicon = language.lexicon
    for number in dict.fromkeys(numbers):
        entry, words = lexicon.entries[number], lexicon.words(number)
        if entry.file:
            shared = 0
            for word in words:
                shared |= word.mask
            layout = language.grammar.layout
            # A form is described by the features in which it is narrower than the entry as a whole.
            same = {word: sum(f.mask for f in layout.fields.values() if not (word.mask ^ shared) & f.mask)
                    for word in words}
            forms: dict[tuple[str, str], int] = {}
            for word in words:
                key = word.form, " ".join(word.text)
                forms[key] = forms.get(key, 0) | word.mask | same[word]
            facts = {**entry_facts(entry, language), "Features": features_text(shared, language)}
            yield Hit(f"{language.code} {entry.word_class}", f"{entry.sense or entry.headword}  {entry.gloss}".strip(),
                      (entry.file, entry.line), "\n".join(f"{name}: {value}" for name, value in facts.items()),
                      tuple((*key, features_text(mask, language)) for key, mask in forms.items()))


def _grammar_rules(query: str, language: Language, by_name: bool) -> Iterator[Hit]:
    places = {rule.name: rule.place for rule in language.grammar.rules if query in rule.place.text.lower()}
    for name, place in places.items():
        if (query in name) == by_name:
            yield Hit(f"{language.code} rule", name, place[:2], place.text)


def _senses(query: str, direction: Direction) -> set[str]:
    return {query, *(word.entry.sense for language in (direction.source, direction.target)
                     for word in language.lexicon.spelt(query))}


def _pairs(query: str, direction: Direction) -> Iterator[Hit]:
    senses = _senses(query, direction)
    for pair in (pair for pairs in direction.rules.pairs.values() for pair in pairs):
        if pair.source in senses or pair.target in senses:
            yield Hit("atomic transfer", pair.name, (pair.file, pair.line),
                      f"{pair.name}\nWritten weight: {pair.cost:g}")


def _complex_rules(query: str, direction: Direction) -> Iterator[Hit]:
    rules, senses = direction.rules, _senses(query, direction)
    for rule in (rule for found in rules.complex.values() for rule in found):
        if query in rule.name.lower() or senses & rule.senses:
            yield Hit("complex transfer", rule.name, (rule.file, rule.line),
                      f"{rule.name}\nWritten weight: {rule.cost:g}")
    for idiom in dict.fromkeys(idiom for found in rules.idioms.values() for idiom in found):
        if query in f"{idiom.source}\n{idiom.target}".lower():
            yield Hit("idiom", f"{idiom.source} > {idiom.target}", idiom.place[:2], idiom.place.text)
