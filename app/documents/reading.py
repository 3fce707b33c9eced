"""Reading files and streams, within a limit on their size."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from tolka.engine.errors import TolkaError
from tolka.engine.words.encoding import decode, split_lines, wide_encoding

LARGEST_FILE = 50_000_000
"""In bytes. It is also the longest line of input that is read line by line."""


def open_file(path: Path | str) -> BinaryIO:
    try:
        return open(path, "rb")
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None


def read_file(path: Path, limit: int = LARGEST_FILE) -> bytes:
    with open_file(path) as stream:
        return read_stream(stream, str(path), limit)


def read_stream(stream: BinaryIO, name: str, limit: int = LARGEST_FILE) -> bytes:
    return _limited(stream.read(limit + 1), name, limit)


def _limited(data: bytes, name: str, limit: int = LARGEST_FILE) -> bytes:
    if len(data) > limit:
        raise TolkaError(f"{name} is larger than the limit of {limit // 1_000_000} MB: split it into parts")
    return data


def decoded_lines(stream: BinaryIO, name: str) -> Iterator[str]:
    """Lines without their ends. Only UTF-16 and UTF-32 are read whole, so a pipe is answered line by line."""
    data, number = _limited(stream.readline(LARGEST_FILE + 1), name), 1
    if data == b"\n":  # too little to tell the encoding by
        data = _limited(data + stream.readline(LARGEST_FILE), name)
    if wide_encoding(data):
        yield from split_lines(decode(_limited(data + read_stream(stream, name), name), name))
        return
    while data:
        lines = split_lines(decode(data, name, number))
        yield from lines
        number += len(lines)
        data = _limited(stream.readline(LARGEST_FILE + 1), f"line {number} of {name}")
