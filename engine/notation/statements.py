"""The statements of rule files as they are written, before any name is looked up."""

from __future__ import annotations

from typing import Any, NamedTuple

from tolka.engine.errors import Place
from tolka.engine.terms.term import Term

Weight = tuple[float, float]
"""A cost in analysis and in generation; for a transfer rule, left to right and right to left."""


class Statement(NamedTuple):
    kind: str  # the alias in syntax.lark
    parts: tuple[Any, ...]
    place: Place


class Value(NamedTuple):
    """The right-hand side of `feature=...`: `A`, `a|b`, `!a`, `A&a|b`, or a term for a parameter."""

    variable: str | None
    terms: tuple[Term, ...]
    excluded: bool


class Phrase(NamedTuple):
    category: str
    features: tuple[tuple[str, Value], ...]


class Daughter(NamedTuple):
    alternatives: tuple[Phrase, ...]
    meaning: Term | None = None
    is_head: bool = False
    is_trace: bool = False
    takes_gap: bool = False
    optional: bool = False


class WrittenEntry(NamedTuple):
    word_class: str
    forms: tuple[str, ...]
    particle: str | None
    sense: str | None
    flags: tuple[tuple[str, tuple[str, ...] | None], ...] | None
    frames: tuple[tuple[str, ...], ...] | None
    sorts: tuple[str, ...] | None
    restrictions: tuple[tuple[str | None, tuple[str, ...]], ...] | None
    gloss: str | None
    weight: Weight | None
