"""Bytes to text, for files as people and their programs save them."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from tolka.engine.errors import TolkaError

LINE_END = re.compile(r"\r\n|\r|\n")

_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"),
          (codecs.BOM_UTF16_BE, "utf-16"))
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_PLAUSIBLE = re.compile(r"[åäöéÅÄÖ]|(?<!\w)[“”„–—…]|[“”–—…](?!\w)|\w’\w")
_UTF8_CHARACTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]|^\xef\xbb\xbf")
_CONTROL = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")
_SAMPLE = 4000


class NotText(TolkaError):
    def __init__(self, name: str, line: int) -> None:
        super().__init__(f"{name} is not text, or line {line} is damaged: save it as UTF-8 text")
        self.line = line


def decode(data: bytes, name: str, first_line: int = 1) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else a Western code page."""
    wide = wide_encoding(data)
    try:
        text = data.decode(wide or "utf-8-sig")
    except UnicodeDecodeError as error:
        if wide or _UTF8_CHARACTER.search(data):  # read in a code page, the good characters would be garbled too
            raise NotText(name, first_line + error.object.count(b"\n", 0, error.start)) from None
        text = _from_code_page(data)
    if "\0" in text or len(_CONTROL.findall(text, 0, _SAMPLE)) > 3 + min(len(text), _SAMPLE) // 20:
        raise NotText(name, first_line + text.count("\n", 0, max(text.find("\0"), 0)))
    return text


def wide_encoding(data: bytes) -> str | None:
    """The encoding of text whose characters take several bytes each, told by its mark or by its zeros."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    even, odd = data[0:_SAMPLE:2], data[1:_SAMPLE:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if not marked and zeros.count(0) > len(zeros) / 2 and letters.count(0) <= len(letters) / 10:
            return encoding
    return marked


def _from_code_page(data: bytes) -> str:
    """Windows-1252, unless an old Mac's or DOS's code page gives more plausible letters and punctuation."""
    readings = []
    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            readings.append(data.decode(page))
    return max(readings, key=lambda text: len(_PLAUSIBLE.findall(text, 0, 25 * _SAMPLE)))


def split_lines(text: str) -> list[str]:
    """Unlike `str.splitlines`, this counts lines as editors do."""
    lines = LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]
