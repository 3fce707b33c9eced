"""Compiled rules, kept on disk under the hash of all that they were made from."""

from __future__ import annotations

import gc
import hashlib
import os
import pickle
import sys
import tempfile
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")
VERSIONS_KEPT = 3
"""Of each thing, so that going back and forth between two edits compiles nothing."""


def digest(parts: Iterable[bytes]) -> str:
    hasher = hashlib.blake2b(digest_size=12)
    for part in parts:
        hasher.update(len(part).to_bytes(8, "big") + part)
    return hasher.hexdigest()


@cache
def _engine_version() -> bytes:
    """Changes whenever the code that shapes compiled rules does."""
    engine = Path(__file__).parent.parent
    patterns = ("notation/*.*", "terms/*.py", "words/*.py", "ranking/*.py", "transfer/rules.py", "grammar.py",
                "language.py", "errors.py")
    code = (path.read_bytes() for pattern in patterns for path in sorted(engine.glob(pattern)) if path.is_file())
    return digest([sys.version.encode(), *code]).encode()


class Cache:
    """A cache that is damaged or cannot be written only costs time."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder

    def get(self, name: str, sources: Iterable[bytes], make: Callable[[], T]) -> T:
        if self.folder is None:
            return make()
        path = self.folder / f"{name}.{digest([_engine_version(), *sources])}.pickle"
        collecting = gc.isenabled()
        gc.disable()  # collecting while many small objects are made doubles the time
        try:
            with suppress(Exception):  # a damaged pickle can raise anything
                data = path.read_bytes()
                if data[:24] == digest([data[24:]]).encode():
                    with suppress(OSError):
                        path.touch()  # so that what is in use is the last to be removed
                    return pickle.loads(data[24:])  # type: ignore[no-any-return]
            value = make()
            with suppress(OSError):
                self._write(path, name, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
            return value
        finally:
            if collecting:
                gc.enable()

    @staticmethod
    def _write(path: Path, name: str, data: bytes) -> None:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        handle, temporary = tempfile.mkstemp(dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(digest([data]).encode() + data)
            os.replace(temporary, path)
        finally:
            Path(temporary).unlink(missing_ok=True)
        for old in sorted(path.parent.glob(f"{name}.*.pickle"), key=os.path.getmtime)[:-VERSIONS_KEPT]:
            old.unlink(missing_ok=True)
