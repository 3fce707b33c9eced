"""Compiling all the statements of one language."""

from __future__ import annotations

from collections import defaultdict

from tolka.engine.errors import TolkaError
from tolka.engine.language import Ending, Language
from tolka.engine.notation.declarations import Declarations, Source, regex, rewrite
from tolka.engine.notation.grammar_compiler import compile_grammar
from tolka.engine.notation.lexicon_compiler import LexiconCompiler, open_values
from tolka.engine.words.lexicon import LiteralKind, Word
from tolka.engine.words.spelling import Spelling, Variant


def compile_language(code: str, source: Source) -> Language:
    """Raises a NotationError with every mistake in the source."""
    declared = Declarations(source, open_values(source))
    if any(name not in declared.layout.fields and name not in declared.parameters
           for names in declared.features_of.values() for name in names):
        source.raise_mistakes()
    spelling = _spelling(source)
    grammar = compile_grammar(source, declared)
    lexicon = LexiconCompiler(source, declared, spelling).compile()
    lexicon.abbreviations.update(text for text in spelling.readings if "." in text)
    meaningless: dict[str, list[Word]] = defaultdict(list)
    for word in lexicon.meaning(""):
        meaningless[word.category].append(word)
    language = Language(code, grammar, lexicon, spelling, [], [], {}, dict(meaningless), declared.sorts)
    for _, (keyword, name, pattern, phrase, weight, read, write), place in source["literal_kind"]:
        with source.checking():
            mask = lexicon.completed(phrase.category, declared.layout.encode(declared.values(phrase, place)))
            reading, writing = ([rewrite(old, new, place) for old, new in rules or ()] for rules in (read, write))
            language.literals.append(LiteralKind(name, regex(pattern, place), phrase.category, mask, keyword == "guess",
                                                 reading, writing, weight[0] if weight else 0.0))
    for _, (mark, features), place in source["ending"]:
        with source.checking():
            language.endings.append(Ending(mark, declared.mask(features, place)))
    for _, (names, phrase), place in source["placeholder"]:
        with source.checking():
            values = declared.values(phrase, place)
            mask = lexicon.completed(phrase.category, declared.layout.encode(values))
            language.placeholders.update(dict.fromkeys(names, (phrase.category, mask)))
    source.raise_mistakes()
    if "sentence" not in grammar.roots:
        raise TolkaError(f"the grammar of {code} does not say what a sentence is: add 'root sentence CATEGORY'")
    return language


def _spelling(source: Source) -> Spelling:
    spelling = Spelling([clitic for _, (clitics,), _ in source["clitic"] for clitic in clitics])
    spelling.equivalents = {word: words[0] for _, (words,), _ in source["trivial"] for word in words}
    for _, (patterns,), place in source["common"]:
        with source.checking():
            spelling.common_words += [regex(pattern, place) for pattern in patterns]
    for _, (text, words), _ in source["contraction"]:
        spelling.contractions[words] = text
        spelling.readings.setdefault(text, []).append(words)
    for _, (text, words, side, pattern), place in source["variant"]:
        with source.checking():
            if side:
                condition = regex(pattern, place)
                before, after = (condition, None) if side == "before" else (None, condition)
                spelling.variants.append(Variant(text, words[0], before, after))
            if side != "after":
                spelling.readings.setdefault(text, []).append(words)
    return spelling
