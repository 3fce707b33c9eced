"""Reading the TOML files that lie beside the rules."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from tolka.engine.errors import Mistake, NotationError, TolkaError
from tolka.engine.words.encoding import LINE_END, decode

_PLACE = re.compile(r" \(at line (\d+), column (\d+)\)")


def table_text(path: Path) -> str:
    try:
        return LINE_END.sub("\n", decode(path.read_bytes(), str(path)))
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None


def read_tables(paths: Iterable[Path]) -> Iterator[tuple[Path, dict[str, Any]]]:
    for path in paths:
        try:
            tables = tomllib.loads(table_text(path))
        except tomllib.TOMLDecodeError as error:
            line, column = map(int, place.groups()) if (place := _PLACE.search(str(error))) else (1, 1)
            raise NotationError(Mistake(str(path), line, column, _PLACE.sub("", str(error)), "write TOML")) from None
        yield path, tables


def misshapen(path: Path, message: str, hint: str) -> NotationError:
    """For good TOML with the wrong contents, of which the line is no longer known."""
    return NotationError(Mistake(str(path), 1, 1, message, hint))
