"""Everything that the engine knows of one language."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import NamedTuple

from tolka.engine.grammar import Grammar
from tolka.engine.terms.features import Mask
from tolka.engine.terms.sorts import Sort
from tolka.engine.terms.term import literal
from tolka.engine.words.lexicon import Entry, Lexicon, LiteralKind, Word, rewritten
from tolka.engine.words.spelling import Spelling


class Ending(NamedTuple):
    """A final punctuation mark, or none, and the sentences that it can end."""

    mark: str
    mask: Mask


@dataclass(eq=False)
class Language:
    code: str
    grammar: Grammar
    lexicon: Lexicon
    spelling: Spelling
    literals: list[LiteralKind]
    endings: list[Ending]
    placeholders: dict[str, tuple[str, Mask]]  # the words that stand for any phrase in an idiom
    meaningless: dict[str, list[Word]]  # by category
    sorts: dict[str, Sort]
    fingerprint: str = ""  # of all that compiled transfer rules depend on

    def words_meaning(self, sense: str) -> list[Word]:
        if sense[0] != "'":
            return self.lexicon.meaning(sense)
        spellings = ((kind, rewritten(sense[1:-1], kind.write)) for kind in self.literals)
        return [self.literal_word(kind, text) for kind, text in spellings if kind.pattern.fullmatch(text)]

    def literal_word(self, kind: LiteralKind, text: str) -> Word:
        entry = Entry(literal(rewritten(text, kind.read)), kind.name, (text,))
        return Word((text,), entry, kind.name, kind.category, kind.mask, kind.cost, kind.cost)

    def terminal(self, text: str) -> Word:
        """A word that a rule quotes."""
        return Word((text,), Entry("", "", (text,)), "", f'"{text}"', self.grammar.layout.full)

    def prepare(self) -> None:
        """Work out what every first sentence needs, so that it is cached with the rules."""
        self.selected_by(())
        self.grammar.predicted(self.grammar.roots["sentence"], self.grammar.layout.full)

    def selected_by(self, senses: Iterable[str]) -> Mask:
        """Allows just the particles and governed prepositions that these senses, or the grammar's rules, ask for."""
        masks = [mask for sense in senses for number in self.lexicon.by_sense.get(sense, ())
                 for mask in self.lexicon.entries[number].masks]
        return self._selected_by_rules | self._selected(masks)

    @cached_property
    def _selected_by_rules(self) -> Mask:
        masks = {part.link.need for rule in self.grammar.rules for part in (rule.mother, *rule.generation_order)}
        masks.update(word.mask for sense in self.grammar.constants for word in self.lexicon.meaning(sense))
        return self._selected(masks)

    def _selected(self, masks: Collection[Mask]) -> Mask:
        fields, spelt = self.grammar.layout.fields, self.lexicon.spelt_features.values()
        selected = self.grammar.layout.full
        for features in spelt:
            own = fields[features[0]]
            selected = selected & ~own.mask | own.encode(own.values[:1])
        for features in spelt:
            for field in (fields[name] for name in features):
                for values in {mask & field.mask for mask in masks}:
                    if 2 * values.bit_count() <= len(field.values) + 1:  # more is only a way to rule some out
                        selected |= values >> field.offset << fields[features[0]].offset
        return selected

    def meaningless_words(self, category: str, wanted: Mask) -> list[Word]:
        if category[0] == '"':
            return [self.terminal(category[1:-1])]
        return [word for word in self.meaningless.get(category, ())
                if word.generation_cost < inf and self.grammar.layout.unify(word.mask, wanted)]
