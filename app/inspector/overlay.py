"""Changing the user's own rule files. An edit is kept as a draft, and takes effect only once it has no mistakes."""

from __future__ import annotations

import re
import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from tolka.app.folders import cache_folder, data_folder, rule_folders
from tolka.app.storage import locked, write_atomically
from tolka.app.workspace import user_rules_folder
from tolka.engine.errors import Mistake, TolkaError
from tolka.engine.notation.checking import SUFFIXES, check_files
from tolka.engine.notation.library import Library
from tolka.engine.notation.reader import decode, read_text

_NAME = re.compile(r"(?:\w+/[\w-]+\.(?:rules|lex)|\w+-\w+/[\w-]+\.trans)")


def read_file(path: Path) -> str:
    try:
        return decode(path.read_bytes(), str(path))
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None


def _write(path: Path, text: str) -> None:
    with suppress(OSError):  # the write says what is wrong
        path.parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, text.encode(errors="replace"))


class Overlay:
    """A file is named by its path under the user's rules, such as `en/mine.lex`."""

    def __init__(self) -> None:
        self.folder, self._drafts = user_rules_folder(), data_folder() / "rule-drafts"

    def names(self) -> list[str]:
        return sorted({path.relative_to(root).as_posix() for root in (self.folder, self._drafts)
                       for path in root.rglob("*") if path.suffix in SUFFIXES})

    def name_of(self, path: Path) -> str | None:
        return next((path.relative_to(root).as_posix() for root in (self.folder, self._drafts)
                     if path.is_relative_to(root)), None)

    def create(self, name: str) -> None:
        library = Library([*rule_folders(), self.folder])
        folders = [*library.codes, "common", *map("-".join, library.pairs)]
        if not _NAME.fullmatch(name) or name.split("/")[0] not in folders or re.fullmatch(r"common/.*\.lex", name):
            code, pair = folders[0], folders[-1]
            raise TolkaError(f"name it like {code}/mine.lex, {code}/mine.rules or {pair}/mine.trans")
        if name not in self.names():
            self.keep_draft(name, "")

    def applied(self, name: str) -> str:
        return read_file(self.folder / name) if (self.folder / name).exists() else ""

    def has_draft(self, name: str) -> bool:
        return (self._drafts / name).exists()

    def text(self, name: str) -> str:
        return read_file(self._drafts / name) if self.has_draft(name) else self.applied(name)

    def keep_draft(self, name: str, text: str) -> None:
        _write(self._drafts / name, text)

    def discard_draft(self, name: str) -> None:
        (self._drafts / name).unlink(missing_ok=True)

    def apply(self, name: str) -> Sequence[Mistake]:
        """Put a draft in force, unless it or any rule that depends on it would have mistakes."""
        if not self.has_draft(name):
            return []
        text = self.text(name)
        mistakes = read_text(text, str(self.folder / name))[1] or self._tried(name, text)
        if not mistakes:
            _write(self.folder / name, text)
            if self.text(name) == text:
                self.discard_draft(name)
        return mistakes

    def _tried(self, name: str, text: str) -> list[Mistake]:
        """The mistakes in a copy of the user's rules that has this text."""
        trial = data_folder() / "rule-trial"  # always the same, as the cache knows a file by its path
        with locked(trial):
            shutil.rmtree(trial, ignore_errors=True)
            try:
                if self.folder.exists():
                    shutil.copytree(self.folder, trial, copy_function=shutil.copyfile)
                _write(trial / name, text)
                found = check_files(Library([*rule_folders(), trial], cache_folder()), [trial])
            finally:
                shutil.rmtree(trial, ignore_errors=True)
        return [mistake._replace(file=mistake.file.replace(str(trial), str(self.folder), 1)) for mistake in found]
