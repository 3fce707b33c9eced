"""Telling what kind of document a file is."""

from __future__ import annotations

from pathlib import Path

from tolka.app.documents.document import Document
from tolka.app.documents.plain import PlainText
from tolka.app.documents.subtitles import TIMING, Subtitles
from tolka.engine.errors import TolkaError
from tolka.engine.words.encoding import decode, split_lines

MOST_LINES = 1_000_000
ZIP = b"PK\x03\x04"
_UNREADABLE = {b"%PDF-": "a PDF file", b"{\\rtf": "an RTF file",
               b"\xd0\xcf\x11\xe0": "an old or password-protected Office file"}


def read_document(data: bytes, name: str) -> Document:
    """By what it holds more than by its name, since standard input has none."""
    suffix = Path(name).suffix.lower()
    for start, kind in _UNREADABLE.items():
        if data.startswith(start):
            raise TolkaError(f"{name} is {kind}: save it as an unprotected .docx, or as .txt")
    if data.startswith(ZIP) or suffix == ".docx":
        from tolka.app.documents.word import WordDocument  # lxml is slow to import

        return WordDocument(data, name)
    text = decode(data, name)
    if max(text.count("\n"), text.count("\r")) > MOST_LINES:
        raise TolkaError(f"{name} has more than the limit of {MOST_LINES:,} lines: split it, or use --lines")
    if suffix == ".srt" or any(map(TIMING.match, split_lines(text[:200].lstrip())[:2])):
        return Subtitles(text, name)
    return PlainText(text)
