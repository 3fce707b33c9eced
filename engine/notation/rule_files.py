"""Finding rule files and reading their statements, of which only the new ones are parsed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tolka.engine.errors import Mistake, NotationError, TolkaError
from tolka.engine.notation.cache import Cache, digest

if TYPE_CHECKING:  # a warm start compiles nothing, and is quicker without the compilers and lark
    from tolka.engine.notation.declarations import Source
    from tolka.engine.notation.statements import Statement


class RuleFiles:
    """The files under some root folders.

    Under a root, at any depth, a folder named for a language (`en`) holds its .rules and .lex files, one named for
    a pair (`en-sv`) holds .trans files, `common` holds .rules files for all, and `weights` the estimated figures.
    `progress` is told the name of each file that has to be read anew.
    """

    def __init__(self, roots: Sequence[Path], cache_folder: Path | None = None,
                 progress: Callable[[str], None] | None = None) -> None:
        self.roots = list(roots)
        self._cache = Cache(cache_folder)
        self._progress = progress
        self._folders = {path: path.parent.name for root in roots for path in sorted(root.rglob("*.*"))
                         if path.suffix[:3] != ".py"}

    def files(self, folder: str, *suffixes: str) -> list[Path]:
        return [path for path, name in self._folders.items() if name == folder and path.suffix in suffixes]

    def language_files(self, code: str) -> list[Path]:
        return [*self.files("common", ".rules"), *self.files(code, ".rules"), *self.files(code, ".lex")]

    def transfer_files(self, left: str, right: str) -> list[Path]:
        return [*self.files("common", ".rules"), *self.files(f"{left}-{right}", ".trans")]

    @property
    def codes(self) -> list[str]:
        return sorted({name for path, name in self._folders.items() if path.suffix == ".rules"} - {"common"})

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """The pairs of languages that have transfer rules, as the rules' left and right sides."""
        codes = self.codes
        return [(left, right) for left in codes for right in codes
                if left != right and self.files(f"{left}-{right}", ".trans")]

    def source(self, files: Sequence[Path]) -> Source:
        from tolka.engine.notation.declarations import Source

        statements: list[Statement] = []
        mistakes: list[Mistake] = []
        for path in files:
            data, name = read_bytes(path), f"file-{digest([bytes(path)])}"
            found, wrong = self._cache.get(name, [data], partial(self._statements, path, data, name))
            statements += found
            mistakes += wrong
        return Source(statements, mistakes)

    def _statements(self, path: Path, data: bytes, name: str) -> tuple[list[Statement], list[Mistake]]:
        from tolka.engine.notation.reader import decode, read_text

        if self._progress:
            self._progress(f"{path.parent.name}/{path.name}")
        earlier, _ = self._cache.latest(name) or ((), ())
        try:
            return read_text(decode(data, str(path)), str(path), earlier)
        except NotationError as error:
            return [], list(error.mistakes)

    def _key(self, files: Sequence[Path]) -> list[bytes]:
        """What a thing that is made from these files is cached under."""
        return [digest([bytes(path), read_bytes(path)]).encode() for path in files]


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None
