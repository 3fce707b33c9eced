"""What a translation gives back. Spans count characters of the source text, with the end excluded."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from typing import Any

Span = tuple[int, int]
COMPLETE, PARTIAL, FAILED, REFUSED = "complete", "partial", "failed", "refused"


@dataclass(frozen=True)
class Candidate:
    text: str
    doubtful: bool = False


@dataclass(frozen=True)
class Option:
    id: str
    paraphrase: str


@dataclass(frozen=True)
class Question:
    span: Span
    kind: str
    options: tuple[Option, ...]


@dataclass(frozen=True)
class Phrase:
    span: Span
    text: str
    translation: str


@dataclass
class Translation:
    source: str
    status: str
    candidates: list[Candidate] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    message: str = ""
    ms: float = 0.0

    @property
    def text(self) -> str:
        """The best translation, or nothing."""
        return self.candidates[0].text if self.candidates else ""

    def to_json(self) -> dict[str, Any]:
        return asdict(self)
