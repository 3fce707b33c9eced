"""Between sentences and their text: writing generated words, and finding the characters that a phrase covers."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from tolka.engine.analysis.analyser import ending_of
from tolka.engine.budget import Budget
from tolka.engine.generation.generator import Generator
from tolka.engine.generation.realisation import Realiser, words_of
from tolka.engine.language import Language
from tolka.engine.ranking.weights import LENGTH, OFFBEAT, RARITY, SAY, Weights
from tolka.engine.ranking.word_model import WordModel, count_pairs
from tolka.engine.results import Span
from tolka.engine.terms.features import Mask
from tolka.engine.terms.term import Store, Term
from tolka.engine.words.spelling import capitalised
from tolka.engine.words.tokens import Sentence

GENERATION_STEPS = 30_000
EXPLICIT, OWN_WORD = -0.35, -0.6
"""For each word, since optional ones make a paraphrase clearer, and for each that the writer used."""


def written(words: Sequence[str], mask: Mask, language: Language, mark: str = "", capital: bool = False) -> str:
    """The text of a generated sentence. Without a `mark` it gets the first ending that suits it."""
    mark = mark or next((ending.mark for ending in language.endings
                         if language.grammar.layout.unify(ending.mask, mask)), "")
    text = language.spelling.write(words)
    if text.endswith(".") and ending_of(mark) == ".":  # an abbreviation's full stop ends the sentence too
        mark = mark[1:]
    return (capitalised(text) if capital or mark else text) + mark


def written_like(sentence: Sentence, words: Sequence[str], mask: Mask, language: Language) -> str:
    """With the sentence's own final mark and capital."""
    return written(words, mask, language, sentence.mark.text if sentence.mark else "",
                   sentence.tokens[0].text[0].isupper())


def token_span(sentence: Sentence, start: int, end: int | None = None) -> Span:
    """The whole tokens that a phrase touches, or the one at `start`. An edge ends where the next word starts."""
    first = next((token for token in reversed(sentence.tokens) if token.start <= start), sentence.tokens[0])
    last = [token for token in sentence.tokens if first.start <= token.start < (end or start) and token.is_word]
    return first.start, (last[-1] if last else first).end


class Writer:
    """Generates in the writer's language, keeping to the words of their own sentence where there is a choice."""

    def __init__(self, language: Language, sentence: Sentence, use: str = "sentence") -> None:
        self._language = language
        self._root = language.grammar.roots.get(use, language.grammar.roots["sentence"])
        self._is_whole = use == "sentence"
        self._sentence = sentence

    def sentences(self, qlf: Term, count: int, *, restated: bool = False) -> list[str]:
        """A question that is `restated` as a statement loses its question mark."""
        language = self._language
        own = [word.lower() for token in self._sentence.tokens for word in language.spelling.words_of(token.text)]
        weights = Weights()
        weights.costs |= {RARITY: 0.0, OFFBEAT: 0.05, LENGTH: EXPLICIT, **{SAY + word: OWN_WORD for word in own}}
        roots = Generator(language, Store(), Budget(GENERATION_STEPS)).generate(self._root, qlf)
        found = islice(Realiser(weights, WordModel(count_pairs([own]))).sentences(roots, 4 * count + 8), count + 2)
        return [self._text(words_of(tree), tree.edge.mask, restated)
                for _, tree in sorted(found, key=lambda pair: pair[0])[:count]]

    def _text(self, words: Sequence[str], mask: Mask, restated: bool) -> str:
        if not self._is_whole:
            return self._language.spelling.write(words)
        if restated:
            return written(words, mask, self._language)
        return written_like(self._sentence, words, mask, self._language)
