"""Plain text. Indentation, bullets, tabs and blank lines are kept, and hard-wrapped lines are joined."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby

from tolka.app.documents.document import Change, Document, changed
from tolka.engine.words.encoding import split_lines

SOFT_HYPHEN = "\u00ad"
NARROWEST_WRAP = 20
_BULLET = r"[•◦▪‣·●]\s*|(?:[-–—*+]|#+|\(?(?:\d{1,3}|[a-z])[.)])\s+"
_LINE = re.compile(rf"(?P<quote>[\s>]*)(?P<bullet>{_BULLET}|)(?P<text>.*)", re.DOTALL)
_STRAY_NO_BREAK_SPACE = re.compile(r"(?<!\d)\u00a0")
_FINISHED = re.compile(r"""[.!?…:]["'”’)]*$""")


class PlainText(Document):
    suffix = ".txt"

    def __init__(self, text: str) -> None:
        self.paragraphs = []
        self._parts: list[str | int] = []  # text to keep, or the number of a paragraph
        text = _STRAY_NO_BREAK_SPACE.sub(" ", unicodedata.normalize("NFC", text))
        lines = [_LINE.fullmatch(line.rstrip()) for line in split_lines(text)]
        for _, block in groupby(filter(None, lines), key=lambda line: any(map(str.isalnum, line["text"]))):
            for prefix, body in _unwrapped(list(block)):
                self._parts.append(prefix)
                for cell in re.split(r"(\t+)", body.replace(SOFT_HYPHEN, "")):
                    self._add(cell)
                self._parts.append("\n")

    def _add(self, text: str) -> None:
        self._parts.append(len(self.paragraphs) if text.strip() else text)
        if text.strip():
            self.paragraphs.append(text)

    def written(self, changes: Sequence[Sequence[Change]], source: str, target: str) -> bytes:
        return "".join(part if isinstance(part, str) else changed(self.paragraphs[part], changes[part])
                       for part in self._parts).encode(errors="replace")


def _unwrapped(block: Sequence[re.Match[str]]) -> Iterator[tuple[str, str]]:
    """The lines that the writer meant, each as what stands before its text, and the text."""
    width = max(len(line[0]) for line in block)
    is_prose = any(_FINISHED.search(line[0]) for line in block)  # unlike a list or an address
    first, texts = block[0], [block[0]["text"]]
    for before, line in zip(block, block[1:]):
        if is_prose and _goes_on(before, line, width):
            texts.append(line["text"] if re.search(rf"\w[-{SOFT_HYPHEN}]$", before[0]) else " " + line["text"])
        else:
            yield first["quote"] + first["bullet"], "".join(texts)
            first, texts = line, [line["text"]]
    yield first["quote"] + first["bullet"], "".join(texts)


def _goes_on(before: re.Match[str], line: re.Match[str], width: int) -> bool:
    words = line["text"].split()
    if (line["bullet"] or not words or "#" in before["bullet"] or "\t" in before["text"] + line["text"]
            or before["quote"].count(">") != line["quote"].count(">") or _FINISHED.search(before[0])):
        return False
    is_full = width >= NARROWEST_WRAP and len(before[0]) + 1 + len(words[0]) > width
    return is_full or (words[0][0].islower() and not (before[0].endswith(",") and len(before[0]) < width / 2))
