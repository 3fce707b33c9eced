"""The glosses that tell apart two forms of one word with one spelling, such as a present and a past."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from tolka.engine.notation.tables import misshapen, read_tables

FormGlosses = Mapping[str, str]
"""By the name of the form."""


def read_form_glosses(files: Sequence[Path]) -> dict[str, FormGlosses]:
    """For each language."""
    found: dict[str, FormGlosses] = {}
    for path, tables in read_tables(files):
        try:
            for code, glosses in tables.get("spelt_alike", {}).items():
                found[code] = {**found.get(code, {}), **{form: gloss.strip() for form, gloss in glosses.items()}}
        except AttributeError:
            raise misshapen(path, "a form has no gloss", 'write form = "gloss" under [spelt_alike.LANGUAGE]') from None
    return found
