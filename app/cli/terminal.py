"""What the commands share: reading input, messages on standard error, and a line of progress."""

from __future__ import annotations

import argparse
import io
import json
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO

from tolka.app.documents.reading import decoded_lines, open_file

STANDARD_INPUT = "-"
_ERASE_LINE = "\r\x1b[K"
_LINE_BREAKS = {ord(character): f"\\u{ord(character):04x}" for character in "\x85\u2028\u2029"}


def tell(message: str) -> None:
    """One line on standard error."""
    show_progress("")
    print("tolka:", printable(message), file=sys.stderr)


def show_progress(message: str) -> None:
    """A line that the next one replaces, shown only on a terminal. An empty message erases it."""
    if sys.stderr and sys.stderr.isatty():
        width = shutil.get_terminal_size().columns - 1
        print(_ERASE_LINE + printable(message)[:width], end="", file=sys.stderr, flush=True)


def compiling(file: str) -> None:
    """The `progress` of a Translator or a Workspace."""
    show_progress(f"Compiling {file}")


def printable(message: str) -> str:
    return "".join(character if character.isprintable() else " " for character in message)


def json_line(value: object) -> str:
    """JSON that is one line also to readers that break lines where Unicode does."""
    return json.dumps(value, ensure_ascii=False).translate(_LINE_BREAKS)


def input_name(file: str) -> str:
    return "standard input" if file == STANDARD_INPUT else file


@contextmanager
def opened(file: str) -> Iterator[BinaryIO]:
    if file == STANDARD_INPUT:
        yield sys.stdin.buffer if sys.stdin else io.BytesIO()
    else:
        with open_file(file) as stream:
            yield stream


def input_lines(file: str) -> Iterator[str]:
    """The lines of a file or of standard input, in any common encoding, each as soon as it has arrived."""
    with opened(file) as stream:
        yield from decoded_lines(stream, input_name(file))


def positive(text: str) -> int:
    """An argument type."""
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)
