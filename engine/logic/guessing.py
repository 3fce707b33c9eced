"""Words that the lexicon lacks. An inference does not need to know what they mean, only where they recur."""

from __future__ import annotations

from copy import deepcopy
from dataclasses import replace

from tolka.engine.language import Language
from tolka.engine.logic.vocabulary import Vocabulary, untagged
from tolka.engine.terms.sorts import ANYTHING
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.tokens import Sentence

WORDS_PER_GUESS, MOST_GUESSES = 2.5, 3
"""With more unknown words than this, a sentence is not understood."""
LONGEST_ENDING, SHORTEST_STEM = 5, 3
_PER_LETTER = 0.3
"""The shorter a lemma, the more forms it explains."""


def unknown_words(sentence: Sentence, language: Language) -> list[str]:
    """Not counting those that are taken for names."""
    known = Lattice(sentence.tokens, language).known
    return list(dict.fromkeys(token.text for token in sentence.tokens
                              if token.text.isalpha() and token.text.islower() and token not in known))


def with_guesses(sentence: Sentence, language: Language, vocabulary: Vocabulary) -> Language | None:
    """A copy of the language with each entry, modelled on a known one, that an unknown word could be a form of."""
    unknown, known = unknown_words(sentence, language), language.lexicon
    if not 0 < len(unknown) <= min(MOST_GUESSES, len(sentence.tokens) / WORDS_PER_GUESS):
        return None
    lexicon = replace(known, entries=deepcopy(known.entries), by_form=deepcopy(known.by_form), _inflected={}, _spelt={},
                      by_sense=deepcopy(known.by_sense), beginnings=set(known.beginnings))
    for model in filter(None, map(known.entry, vocabulary.listed["models"])):
        paradigm, suffix = lexicon.classes[model.word_class].paradigm, untagged(model.sense).rpartition("_")[2]
        for word in unknown:
            stems = (word[: len(word) - cut] for cut in range(LONGEST_ENDING + 1) if len(word) - cut >= SHORTEST_STEM)
            for lemma in dict.fromkeys(stem + end for stem in stems for end in ("", model.given[0][-1])):
                given = (lemma, *(form.replace(model.given[0], lemma) for form in model.given[1:2]
                                  if form.startswith(model.given[0])))
                spellings = [form for forms in paradigm.inflect(given).values() for form in forms]
                if word in spellings:
                    lexicon.add(model._replace(sense=f"{lemma}_{suffix}", given=given, sort=ANYTHING, restrictions=(),
                                               gloss="", cost=_PER_LETTER * len(lemma)), spellings)
    return replace(language, lexicon=lexicon)
