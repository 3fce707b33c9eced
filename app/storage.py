"""The user's data on disk, safe against a kill, a full disk and a second copy of the program.

    history = Store("history", version=1, default=list)
    history.update(lambda entries: [*entries, entry])    # locked, so another copy's entries are kept
    entries = history.load()
    for notice in history.take_notices(): ...            # tell the user of a damaged or newer file

A file is `{"format": "tolka-history", "version": 1, "data": ...}`.
"""

from __future__ import annotations

import errno
import json
import os
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any, BinaryIO, Generic, TypeVar

from tolka.app.folders import data_folder
from tolka.engine.errors import TolkaError

if TYPE_CHECKING:
    from filelock import BaseFileLock

T = TypeVar("T")
LOCK_SECONDS = 5.0
LARGEST_INDENTED = 50_000
"""In characters. Indenting makes a file easier to read, and many times slower to write."""


class StorageError(TolkaError):
    """Something could not be read or saved. What was on disk is as it was."""


class DamagedFile(StorageError):
    pass


class NewerFile(StorageError):
    pass


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A file to write that takes the place of `path` only when all of it is on disk."""
    try:
        if path.exists() and not path.is_dir() and (not path.is_file() or str(path.parent) in ("/dev", "/dev/fd")):
            with path.open("ab") as stream:  # a device, a pipe or an open file such as /dev/stdout is not replaced
                yield stream
            return
        real = Path(os.path.realpath(path))
        if real.is_dir() or (real.exists() and not os.access(real, os.W_OK)):
            raise StorageError(f"cannot save {path}: it is {'a folder' if real.is_dir() else 'read-only'}")
        temporary = real.with_name(f".{real.name[:100]}.{os.urandom(4).hex()}.tmp")
        try:
            with temporary.open("xb") as file:
                with suppress(OSError):
                    shutil.copymode(real, temporary)
                yield file
                file.flush()
                os.fsync(file.fileno())
            os.replace(temporary, real)
        finally:
            with suppress(OSError):
                temporary.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _not_saved(path, error) from None


def write_atomically(path: Path, data: bytes) -> None:
    with replacing(path) as file:
        file.write(data)


def _not_saved(path: Path, error: OSError) -> StorageError:
    advice = "; free some space and try again" if error.errno == errno.ENOSPC else ""
    return StorageError(f"cannot save {path}: {error.strerror or error}{advice}")


def _lock_of(path: Path) -> BaseFileLock:
    from filelock import FileLock  # slow to import, and reading needs none

    try:
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    except OSError as error:
        raise _not_saved(path, error) from None
    return FileLock(path.with_name(f".{path.name}.lock"), thread_local=False)


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keeps other threads and copies of the program from changing `path`. A kill releases it. Makes the folder."""
    lock = _lock_of(path)
    try:
        lock.acquire(timeout=LOCK_SECONDS, poll_interval=0.005)
    except TimeoutError:
        raise StorageError(f"cannot save {path}: another copy of Tolka is busy with it; try again") from None
    except OSError as error:
        raise _not_saved(path, error) from None
    try:
        yield
    finally:
        lock.release()


def set_aside(path: Path) -> Path:
    """Renames a damaged file to a name that no other has."""
    names = (path.with_name(f"{path.stem}.damaged-{number}{path.suffix}") for number in count(1))
    try:
        return path.rename(next(name for name in names if not name.exists()))
    except OSError as error:
        raise _not_saved(path, error) from None


class Format(Generic[T]):
    """One kind of versioned JSON file.

    `read` turns the JSON data into a value, raising any ordinary error if it has the wrong shape, and `write` turns
    it back. `upgrades[n]` turns the data of version n into that of version n + 1.
    """

    def __init__(self, name: str, version: int, read: Callable[[Any], T], write: Callable[[T], Any] | None = None,
                 upgrades: Mapping[int, Callable[[Any], Any]] | None = None) -> None:
        self.name, self.version = f"tolka-{name}", version
        self._read, self._write, self._upgrades = read, write, upgrades or {}

    def encode(self, value: T) -> bytes:
        stored = {"format": self.name, "version": self.version, "data": self._write(value) if self._write else value}
        text = json.dumps(stored, ensure_ascii=False)
        if len(text) < LARGEST_INDENTED:
            text = json.dumps(stored, ensure_ascii=False, indent=1)
        # A lone surrogate, which a paste can bring, becomes the JSON escape for it.
        return (text + "\n").encode("utf-8", "backslashreplace")

    def decode(self, data: bytes, path: Path) -> T:
        try:
            stored = json.loads(data)
            if stored["format"] != self.name:
                raise ValueError(stored["format"])
            if stored["version"] > self.version:
                raise NewerFile(f"{path} was saved by a newer version of Tolka")
            value = stored["data"]
            for version in range(stored["version"], self.version):
                value = self._upgrades[version](value)
            return self._read(value)
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise DamagedFile(f"{path} is damaged") from None


class Store(Generic[T]):
    """The file `name`.json in the data folder. Without `read`, its data must have the type of `default()`.

    A damaged file is renamed, and a newer one is left for the newer Tolka while this one uses a file beside it.
    With `per_copy`, each running copy of the program gets a file of its own, as a draft needs: the first always
    gets the same one, and so does the second. `close` gives it up.
    """

    def __init__(self, name: str, *, version: int, default: Callable[[], T], read: Callable[[Any], T] | None = None,
                 write: Callable[[T], Any] | None = None, upgrades: Mapping[int, Callable[[Any], Any]] | None = None,
                 folder: Path | None = None, per_copy: bool = False) -> None:
        self.path = (folder or data_folder()) / f"{name}.json"
        self._format = Format(name, version, read or self._like_default, write, upgrades)
        self._default = default
        self._notices: list[str] = []
        self._claim: BaseFileLock | None = None
        if per_copy:
            self._claim_a_file()

    def load(self) -> T:
        """The stored value, or the default."""
        try:
            return self._stored()
        except DamagedFile:
            with locked(self.path):
                return self._repaired()

    def save(self, value: T) -> None:
        """Replaces the value. Use `update` for anything that another copy of the program may have added to."""
        self.update(lambda _: value)

    def update(self, change: Callable[[T], T]) -> T:
        """Stores and returns `change(the value now on disk)`. Raises a StorageError if it cannot be saved."""
        while True:
            path = self.path
            with locked(path):
                before = self._repaired()
                if self.path == path:  # or else a newer file was found, and it is another file that needs the lock
                    value = change(before)
                    write_atomically(path, self._format.encode(value))
                    for leftover in path.parent.glob(f".{path.name}.*.tmp"):  # of a write that was killed
                        with suppress(OSError):
                            leftover.unlink()
                    return value

    def take_notices(self) -> list[str]:
        """What the user should be told, once."""
        notices, self._notices = self._notices, []
        return notices

    def close(self) -> None:
        if self._claim:
            self._claim.release()

    def _like_default(self, data: Any) -> T:
        default = self._default()
        if default is not None and not isinstance(data, type(default)):
            raise TypeError(type(data))
        return data  # type: ignore[no-any-return]

    def _stored(self) -> T:
        try:
            return self._format.decode(self.path.read_bytes(), self.path)
        except (FileNotFoundError, NotADirectoryError):
            return self._default()
        except OSError as error:
            raise StorageError(f"cannot read {self.path}: {error.strerror}") from None
        except NewerFile as error:
            self.path = self.path.with_suffix(f".v{self._format.version}.json")
            self._notices.append(f"{error} and is left as it is. This version uses {self.path.name}.")
            return self._stored()

    def _repaired(self) -> T:
        try:
            return self._stored()
        except DamagedFile as error:
            self._notices.append(f"{error}. It is kept as {set_aside(self.path).name}, and a new one is started.")
            return self._default()

    def _claim_a_file(self) -> None:
        for number in count(1):
            path = self.path.with_stem(f"{self.path.stem}-{number}") if number > 1 else self.path
            try:
                lock = _lock_of(path.with_suffix(".owner"))
                lock.acquire(blocking=False)
            except TimeoutError:
                continue
            except (OSError, StorageError):  # nothing can be saved here, and saving will say so
                return
            self.path, self._claim = path, lock
            return
