"""Word documents. The file is written back as it was, but for the text of its paragraphs and their language."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Sequence

from lxml import etree

from tolka.app.documents.document import Change, Document
from tolka.app.documents.word_runs import Element, Passage, passages, tag_beside
from tolka.engine.errors import TolkaError

LARGEST_UNPACKED = 500_000_000
LARGEST_XML = 100_000_000
MOST_PARTS = 10_000
"""Of the whole archive in bytes, of its parts with text in bytes, and the number of its parts."""
LOCALES = {"en": "en-GB", "sv": "sv-SE"}
_PART_KINDS = ("document.main", "header", "footer", "footnotes", "endnotes", "comments", "styles")
_PART_TYPE = re.compile(r"wordprocessingml\.([\w.]+)\+xml$")


class WordDocument(Document):
    suffix = ".docx"

    def __init__(self, data: bytes, name: str) -> None:
        self._data, self._name = data, name
        try:
            self.paragraphs = [passage.text for passage in _passages(self._parts(check=True))]
        except (zipfile.BadZipFile, zlib.error, etree.XMLSyntaxError, KeyError, EOFError, RuntimeError, ValueError,
                OSError):
            raise TolkaError(f"{name} is damaged or is no Word document: save it again as .docx") from None

    def _parts(self, check: bool = False) -> dict[str, Element]:
        """The parts that hold text or styles, the body first."""
        with zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            entries = archive.infolist()
            self._limit(len(entries), MOST_PARTS, f"has more than {MOST_PARTS:,} parts")
            self._limit(sum(entry.file_size for entry in entries), LARGEST_UNPACKED,
                        f"unpacks to more than {LARGEST_UNPACKED // 1_000_000} MB")
            self._limit_xml(archive, ["[Content_Types].xml"])
            found = [(_PART_KINDS.index(kind[1]), part.get("PartName", "").lstrip("/"))
                     for part in _parsed(archive.read("[Content_Types].xml"))
                     if (kind := _PART_TYPE.search(part.get("ContentType", ""))) and kind[1] in _PART_KINDS]
            names = [name for _, name in sorted(found) if name in archive.NameToInfo]
            self._limit_xml(archive, names)
            if not names or min(found)[0] or (check and archive.testzip()):
                raise zipfile.BadZipFile
            return {name: _parsed(archive.read(name)) for name in names}

    def _limit_xml(self, archive: zipfile.ZipFile, names: Sequence[str]) -> None:
        self._limit(sum(archive.getinfo(name).file_size for name in names), LARGEST_XML,
                    f"has more than {LARGEST_XML // 1_000_000} MB of text and formatting")

    def _limit(self, amount: int, limit: int, excess: str) -> None:
        if amount > limit:
            raise TolkaError(f"{self._name} {excess}, which is the limit: split it into parts")

    def written(self, changes: Sequence[Sequence[Change]], source: str, target: str) -> bytes:
        parts = self._parts()
        for passage, its_changes in zip(_passages(parts), changes):
            if its_changes:
                passage.rewrite(its_changes)
        for root in parts.values():  # or the spelling checker would underline every word
            for language in root.iter(tag_beside(root, "lang")):
                if language.get(tag_beside(root, "val"), "").split("-")[0] == source:
                    language.set(tag_beside(root, "val"), LOCALES.get(target, target))
        result = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(self._data)) as old, zipfile.ZipFile(result, "w") as new:
            for entry in old.infolist():
                data = old.read(entry) if entry.filename not in parts else etree.tostring(
                    parts[entry.filename], encoding="UTF-8", xml_declaration=True, standalone=True)
                new.writestr(zipfile.ZipInfo(entry.filename, entry.date_time), data, zipfile.ZIP_DEFLATED)
        return result.getvalue()


def _parsed(data: bytes) -> Element:
    root = etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True))
    if root.getroottree().docinfo.doctype:  # Word writes none, and its entities could hold anything
        raise ValueError("DOCTYPE")
    return root


def _passages(parts: dict[str, Element]) -> list[Passage]:
    return [passage for root in parts.values() for paragraph in list(root.iter(tag_beside(root, "p")))
            for passage in passages(paragraph)]
