"""Compiling all the statements of one language."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tolka.engine.errors import TolkaError
from tolka.engine.language import Ending, Language
from tolka.engine.notation.declarations import Declarations, Source, regex, rewrite
from tolka.engine.notation.grammar_compiler import compile_grammar
from tolka.engine.notation.lexicon_compiler import LexiconCompiler, open_values
from tolka.engine.words.lexicon import Lexicon, LiteralKind, Word
from tolka.engine.words.spelling import Spelling, Variant


def lexical_statements(source: Source) -> list[bytes]:
    """The texts of all that a lexicon may depend on: everything but the grammar rules."""
    return [place.text.encode() for kind, statements in source.by_kind.items() if kind != "rule"
            for _, _, place in statements]


def compile_lexicon(source: Source) -> Lexicon:
    lexicon = _lexicon(source, _declarations(source, open_values(source)))
    source.raise_mistakes()
    return lexicon


def extend_lexicon(lexicon: Lexicon, source: Source) -> bool:
    """Add the source's entries to a lexicon with the same declarations. False if all must be compiled together."""
    values = _values(lexicon)
    if not all(found.issubset(values.get(name, ())) for name, found in open_values(source).items()):
        return False
    added = LexiconCompiler(source, _declarations(source, values), lexicon.spelling).extend(lexicon)
    source.raise_mistakes()
    return added


def extend_language(language: Language, source: Source) -> Language | None:
    """As `extend_lexicon`, for a language whose grammar stays as it is."""
    if not extend_lexicon(language.lexicon, source):
        return None
    return replace(language, meaningless=_meaningless(language.lexicon))


def _values(lexicon: Lexicon) -> dict[str, Sequence[str]]:
    return {name: field.values for name, field in lexicon.layout.fields.items()}


def _declarations(source: Source, values: Mapping[str, Iterable[str]]) -> Declarations:
    declared = Declarations(source, values)
    if any(name not in declared.layout.fields and name not in declared.parameters
           for names in declared.features_of.values() for name in names):
        source.raise_mistakes()
    return declared


def _lexicon(source: Source, declared: Declarations) -> Lexicon:
    lexicon = LexiconCompiler(source, declared, _spelling(source)).compile()
    lexicon.abbreviations.update(text for text in lexicon.spelling.readings if "." in text)
    return lexicon


def compile_language(code: str, source: Source, lexicon: Lexicon | None = None) -> Language:
    """Raises a NotationError with every mistake in the source, which needs no entries if their `lexicon` is given."""
    declared = _declarations(source, _values(lexicon) if lexicon else open_values(source))
    grammar = compile_grammar(source, declared)
    lexicon = lexicon or _lexicon(source, declared)
    language = Language(code, grammar, lexicon, lexicon.spelling, [], [], {}, _meaningless(lexicon), declared.sorts)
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


def _meaningless(lexicon: Lexicon) -> dict[str, list[Word]]:
    meaningless: dict[str, list[Word]] = defaultdict(list)
    for word in lexicon.meaning(""):
        meaningless[word.category].append(word)
    return dict(meaningless)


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
