"""The lessons, and the sentence in which each kind of node explains itself. Both are data in resources/lessons."""

from __future__ import annotations

import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tolka import resources
from tolka.engine.inspection.outline import Node

FOLDER = Path(resources.__file__).parent / "lessons"
TARGETS = "targets"
"""As an example's stage: the list of target QLFs and what became of them."""


class Example(NamedTuple):
    text: str
    stage: str
    look: str  # what to look at or try
    language: str = "en"


class Lesson(NamedTuple):
    title: str
    text: str  # Markdown
    examples: list[Example]


@cache
def lessons() -> list[Lesson]:
    found = tomllib.loads((FOLDER / "course.toml").read_text("utf-8"))["lesson"]
    return [Lesson(each["title"], each["text"], [Example(**example) for example in each["examples"]]) for each in found]


@cache
def _glossary() -> dict[str, dict[str, str]]:
    return tomllib.loads((FOLDER / "nodes.toml").read_text("utf-8"))


def explanation(node: Node) -> str:
    glossary = _glossary()
    own = glossary["operators"].get(node.name.partition(" ")[0]) if node.kind in ("operator", "predicate") else None
    return own or glossary["kinds"].get(node.kind, "")
