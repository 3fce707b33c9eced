"""Finding the mistakes in the files that say what "Add this word" offers."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from tolka.app.user_words import word_kinds_file
from tolka.engine.errors import Mistake
from tolka.engine.notation.library import Library
from tolka.engine.notation.table_checking import gathered, unknown
from tolka.engine.notation.tables import misshapen, read_tables
from tolka.engine.words.lexicon import Lexicon


def word_kind_mistakes(library: Library) -> list[Mistake]:
    """For a library whose languages compile."""
    return gathered(_mistakes(path, library.language(code).lexicon) for code in library.codes
                    if (path := word_kinds_file(code)).is_file())


def _mistakes(path: Path, lexicon: Lexicon) -> Iterator[Mistake]:
    ((_, tables),) = read_tables([path])
    try:
        for kind in tables["kinds"].values():
            yield from unknown(path, "set of forms", [kind["forms"]], tables["forms"])
            if not all(isinstance(kind[key], str) for key in ("example", "rest")):
                raise TypeError("an example and the rest of an entry are texts")
        for recipe in tables["forms"].values():
            classes = [pattern[0] for pattern in recipe["patterns"]]
            yield from unknown(path, "word class", classes, lexicon.classes)
            for name in lexicon.classes.keys() & classes:
                paradigm = lexicon.classes[name].paradigm
                cells = {form.name for form in paradigm.forms}.union(*paradigm.given.values())
                yield from unknown(path, "form", recipe["shown"], cells)
            rewrites = [form.split(">") for _, *forms in recipe["patterns"] for form in forms if form != "~"]
            for ending, replacement in [*recipe.get("lemmas", ()), *rewrites]:
                re.sub(ending, replacement, "")
    except (AttributeError, LookupError, TypeError, ValueError, re.error) as error:
        raise misshapen(path, f"wrong layout: {error}", "see docs/questions.md") from None
