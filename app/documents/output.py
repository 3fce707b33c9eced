"""What a translated document is saved as, which the name of the new file decides."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from tolka.app.documents.document import changed
from tolka.app.documents.work import WORK_FILE, WORK_SUFFIX, Work
from tolka.engine.errors import TolkaError

TMX, XLIFF = ".tmx", ".xlf"
KEPT_KINDS = (".docx", ".srt")
_NOT_WRITTEN = (".doc", ".odt", ".pdf", ".rtf")


def output_suffix(own: str, path: Path | None) -> str:
    """The kind of file to write, for a document whose suffix is `own`."""
    suffix = path.suffix.lower().replace(".xliff", XLIFF) if path else own
    if suffix in _NOT_WRITTEN or (suffix in KEPT_KINDS and suffix != own):
        raise TolkaError(f"a {own} document cannot be saved as {suffix}: use {own}, {TMX} or {XLIFF}")
    return suffix if suffix in (TMX, XLIFF, WORK_SUFFIX, ".txt") else own


def output_of(work: Work, suffix: str) -> bytes:
    if suffix in (TMX, XLIFF):
        from tolka.app.documents import exchange  # only this needs the XML writer, which is slow to import

        return exchange.tmx(work) if suffix == TMX else exchange.xliff(work)
    if suffix == WORK_SUFFIX:
        return WORK_FILE.encode(work)
    if suffix == work.document.suffix:
        return work.document.written(work.changes(), work.progress.source, work.progress.target)
    texts = map(changed, work.document.paragraphs, work.changes())
    return "".join(text + "\n" for text in texts).encode(errors="replace")


def refuse_to_replace(original: Path | int, output: Path) -> None:
    """`original` is a path or an open file's number. Links and other spellings of one path count as the same."""
    with suppress(OSError):
        if output.is_file() and os.path.samestat(os.stat(original), output.stat()):
            raise TolkaError(f"{output} is the file being translated: choose another name for the translation")
