"""The translation of one document, as far as it has come, and the file that it is saved in."""

from __future__ import annotations

import base64
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tolka.app.documents.document import Change, Document
from tolka.app.documents.kinds import read_document
from tolka.app.documents.segments import Segment
from tolka.app.storage import Format

WORK_SUFFIX = ".tolka"
LARGEST_WORK = 500_000_000
VERSION = 1


@dataclass
class Progress:
    """All of the work but the document itself."""

    source: str
    target: str
    domains: list[str] = field(default_factory=list)
    done: int = 0  # the paragraphs that have been translated
    segments: list[Segment] = field(default_factory=list)

    def write(self) -> Any:
        return {**vars(self), "segments": [vars(segment) for segment in self.segments]}

    @classmethod
    def read(cls, data: Any, document: Document) -> Progress:
        """Raises a ValueError, a LookupError or a TypeError unless `data` is sound and fits the document."""
        progress = cls(**{**data, "segments": [Segment(**segment) for segment in data["segments"]]})
        _require(str, progress.source, progress.target, *progress.domains)
        _require(int, progress.done)
        reached = 0, 0
        for segment in progress.segments:
            segment.origins = tuple((start, end, at) for start, end, at in segment.origins)
            _require(str, segment.status, segment.proposed, segment.text, segment.message, *segment.unknown,
                     *segment.chosen)
            _require(int, segment.questions, *(number for origin in segment.origins for number in origin))
            end = segment.start + len(segment.source)
            if not (reached <= (segment.paragraph, segment.start) and 0 <= segment.start < end
                    and segment.paragraph < progress.done <= len(document.paragraphs)
                    and document.paragraphs[segment.paragraph][segment.start: end] == segment.source
                    and all(0 <= first <= last <= len(segment.proposed) and segment.start <= at < end
                            for first, last, at in segment.origins)):
                raise ValueError(segment.source)
            reached = segment.paragraph, end
        return progress


def _require(kind: type, *values: object) -> None:
    if not all(isinstance(value, kind) for value in values):
        raise TypeError(kind)


@dataclass
class Work:
    name: str  # of the original file
    original: bytes
    document: Document
    progress: Progress

    @property
    def is_translated(self) -> bool:
        return self.progress.done >= len(self.document.paragraphs)

    def changes(self) -> list[list[Change]]:
        changes: list[list[Change]] = [[] for _ in self.document.paragraphs]
        for segment in self.progress.segments:
            if segment.text != segment.source:
                changes[segment.paragraph].append(segment.change)
        return changes


def _read(data: Any) -> Work:
    original = base64.b64decode(data["original"], validate=True)
    document = read_document(original, data["name"])
    return Work(Path(data["name"]).name, original, document, Progress.read(data["progress"], document))


def _write(work: Work) -> Any:
    return {"name": work.name, "progress": work.progress.write(), "original": base64.b64encode(work.original).decode()}


WORK_FILE = Format("work", VERSION, _read, _write)
"""It holds the original too, so that it can be moved or sent on."""
