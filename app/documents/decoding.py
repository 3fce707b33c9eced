"""Bytes to text, for files as people and their programs save them."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import BinaryIO

from tolka.engine.errors import TolkaError

LARGEST_FILE = 50_000_000
"""In bytes. It is also the longest line."""
LINE_END = re.compile(r"\r\n|\r|\n")

_MARKS = ((codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"), (codecs.BOM_UTF16_LE, "utf-16"),
          (codecs.BOM_UTF16_BE, "utf-16"))
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_EXPECTED_LETTER = re.compile(r"[åäöéÅÄÖ]")
_UTF8_CHARACTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_CONTROL = re.compile(r"[\x00-\x06\x0e-\x19\x1c-\x1f]")


def read_limited(stream: BinaryIO, name: str) -> bytes:
    return _limited(stream.read(LARGEST_FILE + 1), name)


def _limited(data: bytes, name: str) -> bytes:
    if len(data) > LARGEST_FILE:
        raise TolkaError(f"{name} is larger than the limit of {LARGEST_FILE // 1_000_000} MB: split it into parts")
    return data


def decode(data: bytes, name: str, first_line: int = 1) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else a Western code page."""
    encoding = _wide_encoding(data) or "utf-8-sig"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8-sig" or _UTF8_CHARACTER.search(data) or data.startswith(codecs.BOM_UTF8):
            line = first_line + data.count(b"\n", 0, error.start)
            raise TolkaError(f"{name} is not text, or line {line} is damaged: save it as UTF-8 text") from None
        text = _from_code_page(data)
    if "\0" in text or len(_CONTROL.findall(text, 0, 4000)) > 3 + min(len(text), 4000) // 20:
        raise TolkaError(f"{name} is not text: save it as UTF-8 text")
    return text


def _wide_encoding(data: bytes) -> str | None:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    even, odd = data[0:400:2], data[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if not marked and zeros.count(0) > len(zeros) / 2 and letters.count(0) <= len(letters) / 10:
            return encoding
    return marked


def _from_code_page(data: bytes) -> str:
    """Windows-1252, unless an old Mac's or DOS's code page makes more Swedish letters of it."""
    readings = []
    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            readings.append(data.decode(page))
    # Curly quotes in Windows-1252 are Swedish letters in DOS, so they count too, unless they stand inside a word.
    return max(readings, key=lambda text: len(_EXPECTED_LETTER.findall(text))
               + len(re.findall(r"(?<!\w)[“”„–—…]|[“”–—…](?!\w)|\w’\w", text)))


def split_lines(text: str) -> list[str]:
    lines = LINE_END.split(text)
    return lines if lines[-1] else lines[:-1]


def decoded_lines(stream: BinaryIO, name: str) -> Iterator[str]:
    """Lines without their ends. Only UTF-16 and UTF-32 are read whole, so a pipe is answered line by line."""
    data, number = _limited(stream.readline(LARGEST_FILE + 1), name), 1
    if _wide_encoding(data) or data == b"\0\n":
        yield from split_lines(decode(_limited(data + read_limited(stream, name), name), name))
        return
    while data:
        yield from split_lines(decode(data, name, number))
        data, number = _limited(stream.readline(LARGEST_FILE + 1), f"line {number + 1} of {name}"), number + 1
