"""Why a translation is marked "(?)": the words that break a sortal preference."""

from __future__ import annotations

from tolka.engine.choices.wording import token_span
from tolka.engine.direction import Direction, Rendering
from tolka.engine.language import Language
from tolka.engine.results import Doubt
from tolka.engine.terms.sorts import ANYTHING
from tolka.engine.terms.term import Term, subterms
from tolka.engine.words.tokens import Sentence


def doubts_of(rendering: Rendering, sentence: Sentence, direction: Direction) -> tuple[Doubt, ...]:
    """A clash that both languages have is told once, in the writer's."""
    found: dict[tuple[int, int], Doubt] = {}
    for language, clashes in ((direction.source, rendering.source_clashes),
                              (direction.target, rendering.target_clashes)):
        for clash in clashes:
            word, other = clash.predicate, _head(clash.argument, language)
            found.setdefault((word.at, other.at), Doubt(
                _headword(word, language), _headword(other, language), token_span(sentence, word.at),
                token_span(sentence, other.at), language is direction.source))
    return tuple(found.values())


def _head(argument: Term, language: Language) -> Term:
    """The word that gives a noun phrase its sort."""
    parts = (*subterms(argument.args[-1]), *subterms(argument)) if argument.args else ()
    return next((part for part in parts if language.lexicon.signature(part.name)[0] != ANYTHING), argument)


def _headword(word: Term, language: Language) -> str:
    entry = language.lexicon.entry(word.name)
    return entry.headword if entry else word.name
