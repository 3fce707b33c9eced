"""Everything that the engine knows of one language."""

from __future__ import annotations

from dataclasses import dataclass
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

    def meaningless_words(self, category: str, wanted: Mask) -> list[Word]:
        if category[0] == '"':
            return [self.terminal(category[1:-1])]
        return [word for word in self.meaningless.get(category, ())
                if word.generation_cost < inf and self.grammar.layout.unify(word.mask, wanted)]
