"""Finding the mistakes in the TOML files beside the rules: those of the logic, and those that word questions."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from tolka.engine.choices.genders import read_genders
from tolka.engine.choices.spelt_alike import read_form_glosses
from tolka.engine.errors import Mistake, NotationError, Place
from tolka.engine.language import Language
from tolka.engine.logic.postulates import Postulates
from tolka.engine.logic.vocabulary import Vocabulary, untagged
from tolka.engine.notation.library import Library
from tolka.engine.notation.tables import read_tables, table_text

SUFFIX = ".toml"


def table_mistakes(library: Library, codes: Collection[str]) -> list[Mistake]:
    """`codes` are the languages that compile. Names in the others cannot be looked up."""
    languages = [library.language(code) for code in codes]
    checks = [_postulates(path) for path in library.files("common", SUFFIX)]
    checks += [_vocabulary(path, language) for language in languages for path in library.files(language.code, SUFFIX)]
    checks += [_glosses(path, language) for pair in library.pairs for path in library.files("-".join(pair), SUFFIX)
               for language in languages if language.code in pair]
    return gathered(checks)


def gathered(checks: Iterable[Iterable[Mistake]]) -> list[Mistake]:
    """A file that cannot be read ends its own check only."""
    found: list[Mistake] = []
    for check in checks:
        try:
            found += check
        except NotationError as error:
            found += error.mistakes
    return found


def unknown(path: Path, kind: str, names: Iterable[str], known: Collection[str]) -> Iterator[Mistake]:
    for name in dict.fromkeys(names):
        if name not in known:
            yield from Place(str(path), 1, table_text(path)).unknown(kind, name, known).mistakes


def _postulates(path: Path) -> Iterator[Mistake]:
    Postulates([path])  # reading them is the whole check
    yield from ()


def _vocabulary(path: Path, language: Language) -> Iterator[Mistake]:
    vocabulary, lexicon = Vocabulary(language, [path]), language.lexicon
    senses = {sense for sense in lexicon.by_sense if sense}
    listed = [sense.removesuffix(".") for heading, table in vocabulary.listed.items() if heading != "classes"
              for sense in table]
    yield from unknown(path, "sense", [*listed, *vocabulary.pronouns],
                       {*senses, *map(untagged, senses), *language.grammar.constants})
    classes = [*vocabulary.listed["classes"], *filter(None, (each.word_class for each in vocabulary.pronouns.values()))]
    yield from unknown(path, "word class", classes, lexicon.classes)
    sorts = (sort for _, tables in read_tables([path]) for pronoun in tables.get("pronouns", {}).values()
             for key in ("sorts", "except") for sort in pronoun.get(key, "").split())
    yield from unknown(path, "sort", sorts, language.sorts)


def _glosses(path: Path, language: Language) -> Iterator[Mistake]:
    genders, lexicon = read_genders([path], language.code), language.lexicon
    yield from unknown(path, "sense", genders.senses, {*lexicon.by_sense, *language.grammar.constants})
    yield from unknown(path, "gloss", genders.neutral, genders.forms)
    forms = {form.name for word_class in lexicon.classes.values() for form in word_class.paradigm.forms}
    yield from unknown(path, "form", read_form_glosses([path]).get(language.code, ()), forms)
