"""Keeping count while translating: progress on a terminal, and at the end what was not understood."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from tolka.app.cli.terminal import show_progress
from tolka.app.documents.languages import SAMPLE
from tolka.engine.results import COMPLETE, FAILED, PARTIAL, REFUSED

WORDS_NAMED = 10
_OUTCOMES = {PARTIAL: "only partly translated", FAILED: "not translated", REFUSED: "refused"}


class Summary:
    def __init__(self, unit: str) -> None:
        self.unit = unit
        self.statuses: Counter[str] = Counter()
        self.sample = ""  # the start of the input
        self.messages: dict[str, None] = {}
        self._unknown: dict[str, None] = {}

    def add(self, source: str, status: str, unknown: Iterable[str], message: str) -> None:
        self.statuses[status] += 1
        if len(self.sample) < SAMPLE:
            self.sample += source[:SAMPLE] + " "
        if message and len(self.messages) < 3:
            self.messages[message] = None
        if len(self._unknown) <= WORDS_NAMED:
            self._unknown.update(dict.fromkeys(word[:40] for word in unknown))

    def show_progress(self, share: float | None = None) -> None:
        percent = "" if share is None else f" ({share:.0%})"
        show_progress(f"{self.statuses.total():,} {self.unit}s translated{percent}. Ctrl+C cancels.")

    @property
    def all_complete(self) -> bool:
        return set(self.statuses) <= {COMPLETE}

    @property
    def all_refused(self) -> bool:
        return set(self.statuses) == {REFUSED}

    def __str__(self) -> str:
        return " ".join(self._sentences())

    def _sentences(self) -> Iterator[str]:
        total = self.statuses.total()
        counts = (f"{count:,} {outcome}" for status, outcome in _OUTCOMES.items() if (count := self.statuses[status]))
        yield f"of {total:,} {self.unit}{'s' * (total != 1)}, {', '.join(counts)}."
        yield from self.messages
        if words := list(self._unknown):
            yield f"Unknown words: {', '.join(words[:WORDS_NAMED])}{' and more' * (len(words) > WORDS_NAMED)}."
