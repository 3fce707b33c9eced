"""The rules that reasoning needs, for each language: reading a sentence, and wording a phrase."""

from __future__ import annotations

from functools import cached_property
from typing import Protocol

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.direction import Direction
from tolka.engine.generation.sentences import generate
from tolka.engine.logic.forms import Uninterpretable, apply
from tolka.engine.logic.guessing import with_guesses
from tolka.engine.logic.mentions import head_of
from tolka.engine.logic.postulates import Postulates
from tolka.engine.logic.readings import Ranked, Usage, own_readings, reranked, transferred_readings
from tolka.engine.logic.vocabulary import SUFFIX, Vocabulary
from tolka.engine.logic.wording import shortened
from tolka.engine.notation.library import Library
from tolka.engine.ranking.weights import Weights
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import Term, subterms
from tolka.engine.translation import translate_text
from tolka.engine.words.tokens import Sentence


class Rules(Protocol):
    library: Library

    def direction(self, source: str, target: str) -> Direction: ...

    def weights_from(self, code: str) -> Weights: ...

    def weights_into(self, code: str) -> Weights: ...


class Languages:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._vocabularies: dict[str, Vocabulary] = {}

    def vocabulary(self, code: str) -> Vocabulary:
        if code not in self._vocabularies:
            self._vocabularies[code] = Vocabulary.of(self._rules.library, code)
        return self._vocabularies[code]

    @cached_property
    def postulates(self) -> Postulates:
        return Postulates(self._rules.library.files("common", SUFFIX))

    def readings(self, sentence: Sentence, code: str, wanted: str, usage: Usage) -> Ranked:
        """The QLFs, in the language `wanted`, of a sentence in the language `code`."""
        words = self.vocabulary(wanted)
        analysis = Analysis(sentence, usage.guessed.get(code) or self.vocabulary(code).language)
        if not analysis.roots and code == wanted and (wider := with_guesses(sentence, analysis.language, words)):
            analysis = Analysis(sentence, wider)
            usage.guessed |= {code: wider} if analysis.roots else {}
        if not analysis.roots:
            raise Uninterpretable("the grammar has no analysis of it")
        content = {sense for sense in usage.senses if not words.meaning("determiners", sense)}
        if code == wanted:
            return reranked(own_readings(analysis, self._rules.weights_from(code), content), usage.links, words)
        if ranked := transferred_readings(analysis, self._rules.direction(code, wanted), content):
            return reranked(ranked, usage.links, words)
        raise Uninterpretable("it has no translation into the language of the first statement")

    def phrase(self, qlf: Term, code: str) -> str:
        """The best wording of a noun phrase or an adverbial, or nothing."""
        library = self._rules.library
        language = library.language(code)
        texts = generate(apply("phrase", qlf), language, self._rules.weights_into(code), library.word_model(code), 1)
        return self._as_phrase(texts[0], code) if texts else ""

    def _as_phrase(self, text: str, code: str) -> str:
        """Without the capital and the full stop of a sentence."""
        text, lexicon = text.removesuffix("."), self._rules.library.language(code).lexicon
        spellings = {word.text[0] for word in lexicon.spelt(text.split(" ")[0].lower())}
        is_common = spellings and not any(spelling[0].isupper() for spelling in spellings)
        return text[0].lower() + text[1:] if is_common else text

    def answer(self, qlf: Term, code: str, wanted: str) -> str:
        """A phrase of the language `code`, in the language `wanted`."""
        text = self.phrase(qlf, code) or self.phrase(shortened(qlf), code)
        if not text:
            heads = (head_of(part) for part in subterms(qlf) if part.name in TERMS)
            text = self.vocabulary(code).headword(next(heads, qlf.args[-1].args[0]).name)
        if code == wanted:
            return text
        candidates = translate_text(text, self._rules.direction(code, wanted), 1).candidates
        return candidates[0].text if candidates else text
