"""Finding the rule files of a language or of a pair of languages, and loading them through the cache."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from tolka.engine.choices.paraphrase_rules import RulesWithParaphrases
from tolka.engine.errors import Mistake, NotationError, TolkaError
from tolka.engine.language import Language
from tolka.engine.notation.cache import Cache, digest
from tolka.engine.notation.declarations import Source
from tolka.engine.notation.statements import Statement
from tolka.engine.notation.transfer_compiler import compile_transfer
from tolka.engine.ranking.weights import Weights, read_weights
from tolka.engine.ranking.word_model import WordModel, read_counts
from tolka.engine.transfer.rules import ComplexRule, RuleSet

T = TypeVar("T")


class Library:
    """The rules under some root folders.

    Under a root, at any depth, a folder named for a language (`en`) holds its .rules and .lex files, one named for
    a pair (`en-sv`) holds .trans files, `common` holds .rules files for all, and `weights` the estimated figures.
    `progress` is told the name of each file that has to be read anew.
    """

    def __init__(self, roots: Sequence[Path], cache_folder: Path | None = None,
                 progress: Callable[[str], None] | None = None) -> None:
        self.roots = list(roots)
        self._cache = Cache(cache_folder)
        self._progress = progress
        self._languages: dict[str, Language] = {}
        self._rule_sets: dict[tuple[str, str], RuleSet] = {}
        self._tables: dict[str, Any] = {}
        self._folders: dict[Path, str] = {}
        self._files = [path for root in roots for path in sorted(root.rglob("*.*")) if path.suffix[:3] != ".py"]

    def files(self, folder: str, *suffixes: str) -> list[Path]:
        return [path for path in self._files
                if self._folders.get(path, path.parent.name) == folder and path.suffix in suffixes]

    def extended(self, folders: Mapping[Path, str]) -> Library:
        """These rules and some more files, each counted as lying in the folder that is given for it."""
        library = Library(self.roots, self._cache.folder, self._progress)
        present = {path.resolve() for path in library._files}
        for path, folder in folders.items():
            if path.resolve() not in present:
                present.add(path.resolve())
                library._files.append(path)
                library._folders[path] = folder
        return library

    def language_files(self, code: str) -> list[Path]:
        return [*self.files("common", ".rules"), *self.files(code, ".rules"), *self.files(code, ".lex")]

    def transfer_files(self, left: str, right: str) -> list[Path]:
        return [*self.files("common", ".rules"), *self.files(f"{left}-{right}", ".trans")]

    @property
    def codes(self) -> list[str]:
        return sorted({self._folders.get(path, path.parent.name) for path in self._files if path.suffix == ".rules"}
                      - {"common"})

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """The pairs of languages that have transfer rules, as the rules' left and right sides."""
        return [(left, right) for left in self.codes for right in self.codes
                if left != right and self.files(f"{left}-{right}", ".trans")]

    def language(self, code: str) -> Language:
        if code not in self._languages:
            if code not in self.codes:
                raise TolkaError(f"there is no language '{code}': choose from {', '.join(self.codes)}")
            files = self.language_files(code)
            self._languages[code] = self._cache.get(code, _contents(files), partial(self._compiled, code, files))
        return self._languages[code]

    def _compiled(self, code: str, files: Sequence[Path]) -> Language:
        from tolka.engine.notation.language_compiler import compile_language  # a warm start needs none of it

        return compile_language(code, self.source(files))

    def rules(self, source: str, target: str) -> RuleSet:
        if (source, target) not in self._rule_sets:
            pair = next((pair for pair in self.pairs if {*pair} == {source, target}), None)
            if pair is None or source == target:
                raise TolkaError(f"there are no transfer rules from '{source}' to '{target}'")
            left, right = pair
            files = self.transfer_files(left, right)
            contents = list(_contents([*files, *self.language_files(left), *self.language_files(right)]))
            compiled: list[RuleSet] = []

            def direction(side: int) -> RuleSet:
                if not compiled:
                    compiled.extend(compile_transfer(self.source(files), (self.language(left), self.language(right))))
                    self._cache.get(f"{target}-{source}", contents, lambda: compiled[1 - side])
                return compiled[side]

            rules = self._cache.get(f"{source}-{target}", contents, partial(direction, pair.index(source)))
            self._rule_sets[source, target] = RulesWithParaphrases(
                **vars(rules), load_paraphrases=partial(self.paraphrase_rules, source),
                vocabulary_files={code: self.files(code, ".toml") for code in pair},
                gender_files=self.files(f"{left}-{right}", ".toml"))
        return self._rule_sets[source, target]

    def paraphrase_rules(self, code: str) -> list[ComplexRule]:
        """The rules from a language to itself, in a folder such as `en-en`."""
        def compiled() -> list[ComplexRule]:
            rules = compile_transfer(self.source(files), (self.language(code), self.language(code)))[0]
            return [rule for indexed in rules.complex.values() for rule in indexed]

        files = self.transfer_files(code, code)
        return self._cache.get(f"{code}-{code}", _contents([*files, *self.language_files(code)]), compiled)

    def weights(self, source: str, target: str) -> Weights:
        return self._table(f"{source}-{target}", read_weights)

    def word_model(self, code: str) -> WordModel:
        return self._table(f"{code}-words", lambda text: WordModel(read_counts(text)))

    def _table(self, name: str, read: Callable[[str], T]) -> T:
        if name not in self._tables:
            paths = [path for path in self.files("weights", ".tsv") if path.stem == name]
            data = _read(paths[-1]) if paths else b""
            self._tables[name] = self._cache.get(f"table-{name}", [data], lambda: read(data.decode()))
        return self._tables[name]  # type: ignore[no-any-return]

    def source(self, files: Sequence[Path]) -> Source:
        statements: list[Statement] = []
        mistakes: list[Mistake] = []
        for path in files:
            data = _read(path)
            name = f"file-{digest([bytes(path)])}"
            found, wrong = self._cache.get(name, [data], partial(self._statements, path, data))
            statements += found
            mistakes += wrong
        return Source(statements, mistakes)

    def _statements(self, path: Path, data: bytes) -> tuple[list[Statement], list[Mistake]]:
        from tolka.engine.notation.reader import decode, read_text  # lark is slow to import; a warm start needs none

        if self._progress:
            self._progress(f"{path.parent.name}/{path.name}")
        try:
            return read_text(decode(data, str(path)), str(path))
        except NotationError as error:
            return [], list(error.mistakes)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None


def _contents(files: Sequence[Path]) -> Iterator[bytes]:
    for path in files:
        yield bytes(path)
        yield _read(path)
