"""Suites of sentences: running one, keeping the run, and comparing two runs."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from tolka.app.folders import data_folder
from tolka.app.storage import Format, write_atomically
from tolka.engine.direction import Direction
from tolka.engine.errors import TolkaError
from tolka.engine.inspection.lost import wording
from tolka.engine.results import COMPLETE
from tolka.engine.translation import translate_text

CANDIDATES = 5
GAINED, LOST, CHANGED, ADDED, DROPPED = "gained", "lost", "changed", "added", "dropped"


class Case(NamedTuple):
    source: str
    expected: str = ""
    starred: bool = False  # the grammar should reject it


@dataclass(frozen=True)
class Outcome:
    source: str
    expected: str
    starred: bool
    status: str
    text: str
    passed: bool

    @property
    def case(self) -> Case:
        return Case(self.source, self.expected, self.starred)

    @property
    def title(self) -> str:
        return "*" * self.starred + self.source


@dataclass
class Run:
    source: str
    target: str
    outcomes: list[Outcome] = field(default_factory=list)

    @property
    def summary(self) -> str:
        return f"{sum(outcome.passed for outcome in self.outcomes)} of {len(self.outcomes)} passed"


class Change(NamedTuple):
    kind: str
    title: str
    before: str
    after: str


def _read_run(data: Any) -> Run:
    outcomes = [Outcome(**outcome) for outcome in data["outcomes"]]
    texts = [data["source"], data["target"],
             *(text for o in outcomes for text in (o.source, o.expected, o.status, o.text))]
    if not all(isinstance(text, str) for text in texts) or not all(
            isinstance(flag, bool) for outcome in outcomes for flag in (outcome.starred, outcome.passed)):
        raise TypeError("a field has the wrong type")
    return Run(data["source"], data["target"], outcomes)


RUN_FILE = Format("suite-run", 1, _read_run, asdict)


def runs_folder() -> Path:
    return data_folder() / "suite-runs"


def save_run(run: Run, path: Path) -> None:
    write_atomically(path, RUN_FILE.encode(run))


def load_run(path: Path) -> Run:
    try:
        return RUN_FILE.decode(path.read_bytes(), path)
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None


def read_cases(lines: Iterable[str], swapped: bool = False) -> list[Case]:
    """A line is a sentence, and after a tab its expected translation. `swapped` reads the pairs the other way."""
    cases = []
    for line in lines:
        source, expected = (cell.strip() for cell in [*unicodedata.normalize("NFC", line).split("\t"), ""][:2])
        if not source.startswith("#"):
            source, expected = (expected, source) if swapped else (source, expected)
            if source.lstrip("* "):
                cases.append(Case(source.lstrip("* "), expected, source.startswith("*")))
    if not cases:
        raise TolkaError("the suite has no sentences")
    return cases


def outcomes(cases: Iterable[Case], direction: Direction) -> Iterator[Outcome]:
    for case in cases:
        result = translate_text(case.source, direction, CANDIDATES)
        passed = (result.status == COMPLETE) != case.starred
        if case.expected and not case.starred:
            passed &= any(wording(candidate.text) == wording(case.expected) for candidate in result.candidates)
        yield Outcome(*case, result.status, result.text, passed)


def compare(old: Run, new: Run) -> list[Change]:
    """Losses first."""
    if (old.source, old.target) != (new.source, new.target):
        raise TolkaError(f"one run is from {old.source} to {old.target}, the other from {new.source} to {new.target}")
    before, after = ({outcome.case: outcome for outcome in run.outcomes} for run in (old, new))
    changes = [Change(DROPPED, was.title, was.text, "") for case, was in before.items() if case not in after]
    for case, now in after.items():
        was = before.get(case)
        if was is None:
            changes.append(Change(ADDED, now.title, "", now.text))
        elif was != now:
            kind = CHANGED if was.passed == now.passed else GAINED if now.passed else LOST
            changes.append(Change(kind, now.title, was.text, now.text))
    return sorted(changes, key=lambda change: (LOST, GAINED, CHANGED, ADDED, DROPPED).index(change.kind))


def tally(changes: Iterable[Change]) -> str:
    kinds = [change.kind for change in changes]
    return ", ".join(f"{kinds.count(kind)} {kind}" for kind in (GAINED, LOST, CHANGED, ADDED, DROPPED)
                     if kind in (GAINED, LOST, CHANGED, *kinds))
