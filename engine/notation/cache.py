"""Compiled rules, kept on disk under the hash of all that they were made from."""

from __future__ import annotations

import gc
import hashlib
import os
import pickle
import sys
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")
VERSIONS_KEPT = 3
"""Of each thing, so that going back and forth between two edits compiles nothing."""


def digest(parts: Iterable[bytes]) -> str:
    hasher = hashlib.sha256()
    for part in parts:
        hasher.update(len(part).to_bytes(8))
        hasher.update(part)
    return hasher.hexdigest()[:24]


@cache
def _engine_version() -> str:
    """Changes whenever the code that shapes compiled rules does."""
    engine = Path(__file__).parent.parent
    patterns = ("notation/*.*", "terms/*.py", "words/*.py", "ranking/*.py", "transfer/rules.py", "grammar.py",
                "language.py", "errors.py", "paging.py")
    code = (path.read_bytes() for pattern in patterns for path in sorted(engine.glob(pattern)) if path.is_file())
    return digest([sys.version.encode(), *code])[:12]


def _read(path: Path) -> Any:
    data = memoryview(path.read_bytes())
    if data[:4] != zlib.crc32(data[4:]).to_bytes(4):
        raise ValueError(f"{path} is damaged")
    return pickle.loads(data[4:])


class Cache:
    """A cache that is damaged or cannot be written only costs time."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder

    def get(self, name: str, sources: Iterable[bytes], make: Callable[[], T]) -> T:
        if self.folder is None:
            return make()
        path = self.folder / f"{name}.{_engine_version()}{digest(sources)}.pickle"
        collecting = gc.isenabled()
        gc.disable()  # collecting while many small objects are made doubles the time
        try:
            with suppress(Exception):  # a damaged pickle can raise anything
                found: T = _read(path)
                with suppress(OSError):
                    path.touch()  # so that what is in use is the last to be removed
                return found
            value = make()
            with suppress(OSError):
                self._write(path, name, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))
            return value
        finally:
            if collecting:
                gc.enable()

    def latest(self, name: str) -> Any:
        """The version that was last used, whatever it was made from; None if there is none."""
        with suppress(Exception):
            if self.folder:
                return _read(max(self.folder.glob(f"{name}.{_engine_version()}*.pickle"), key=os.path.getmtime))
        return None

    @staticmethod
    def _write(path: Path, name: str, data: bytes) -> None:
        import tempfile  # slow to import, and a warm start writes nothing

        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        handle, temporary = tempfile.mkstemp(dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(zlib.crc32(data).to_bytes(4) + data)
            os.replace(temporary, path)
        finally:
            Path(temporary).unlink(missing_ok=True)
        for old in sorted(path.parent.glob(f"{name}.*.pickle"), key=os.path.getmtime)[:-VERSIONS_KEPT]:
            old.unlink(missing_ok=True)
