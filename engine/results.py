"""What a translation gives back. Spans count characters of the source text, with the end excluded."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from typing import Any

Span = tuple[int, int]
COMPLETE, PARTIAL, FAILED, REFUSED = "complete", "partial", "failed", "refused"
UNKNOWN, UNPARSED, TRANSFER, GENERATION = "unknown", "unparsed", "transfer", "generation"


@dataclass(frozen=True)
class Doubt:
    """`word` is not usually said of `other`. The spans are the source's, even where the words are the target's."""

    word: str
    other: str
    span: Span
    other_span: Span
    in_source: bool


@dataclass(frozen=True)
class Candidate:
    text: str
    doubtful: bool = False
    doubts: tuple[Doubt, ...] = ()


@dataclass(frozen=True)
class Option:
    id: str
    paraphrase: str
    guessed: bool = False  # whether the first candidate rests on it


@dataclass(frozen=True)
class Question:
    span: Span
    kind: str
    options: tuple[Option, ...]
    answer: str = ""  # the id of the option that was picked


@dataclass(frozen=True)
class Phrase:
    span: Span
    text: str
    translation: str


@dataclass(frozen=True)
class Gap:
    """A word that kept a sentence from being translated whole.

    It is `unknown` to the lexicon, or `unparsed` because it fits no phrase. Or the sentence was understood, but the
    word has no rule for `transfer`, or a translation that `generation` cannot use there.
    """

    span: Span
    text: str
    reason: str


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
    answered: list[Question] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)

    @property
    def text(self) -> str:
        """The best translation, or nothing."""
        return self.candidates[0].text if self.candidates else ""

    def to_json(self) -> dict[str, Any]:
        return asdict(self)
