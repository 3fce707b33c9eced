"""The errors that Tolka raises on purpose."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable
from typing import NamedTuple


class TolkaError(Exception):
    """Bad input. The message is one line that can be shown to the user."""


class Mistake(NamedTuple):
    """Something wrong in a rule file."""

    file: str
    line: int
    column: int
    message: str
    hint: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.message} ({self.hint})"


class NotationError(TolkaError):
    """One or more mistakes in rule files or in a typed QLF."""

    def __init__(self, *mistakes: Mistake) -> None:
        more = f" [and {len(mistakes) - 1} more]" if len(mistakes) > 1 else ""
        super().__init__(f"{mistakes[0]}{more}")
        self.mistakes = mistakes


class Place(NamedTuple):
    """A statement of a rule file: where it starts, and its text."""

    file: str
    line: int
    text: str

    def error(self, word: str, message: str, hint: str) -> NotationError:
        """An error that points at `word` in this statement."""
        found = re.search(rf"(?<!\w){re.escape(word)}(?!\w)", self.text)
        before = self.text[: found.start() if found else 0]
        column = len(before) - before.rfind("\n")
        return NotationError(Mistake(self.file, self.line + before.count("\n"), column, message, hint))

    def unknown(self, kind: str, word: str, known: Iterable[str]) -> NotationError:
        """An error for an undeclared name, with the nearest declared one as its hint."""
        names = sorted(known)
        close = difflib.get_close_matches(word, names, n=1)
        if close:
            hint = f"did you mean '{close[0]}'?"
        else:
            hint = "choose from " + ", ".join(names) if 0 < len(names) <= 12 else "declare it first"
        return self.error(word, f"unknown {kind} '{word}'", hint)
