"""Finding every mistake in rule files, also those in idioms, which translation compiles only when it needs them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from tolka.engine.errors import Mistake, NotationError, TolkaError
from tolka.engine.notation.library import Library
from tolka.engine.notation.table_checking import SUFFIX as TABLES
from tolka.engine.notation.table_checking import table_mistakes
from tolka.engine.transfer.idioms import idiom_rules

SUFFIXES = (".rules", ".lex", ".trans")
COMMON = "common"


def check_library(library: Library) -> list[Mistake]:
    """All the mistakes in all the rules, in the order of files and lines."""
    return _check(library, library.codes, library.pairs, None)


def check_files(library: Library, paths: Sequence[Path], code: str | None = None) -> list[Mistake]:
    """The mistakes that show when these files, or the rule files in these folders, are added to the library.

    A file belongs to the language that its folder is named for, or else to `code`, or else to the language in which
    it has the fewest mistakes.
    """
    if code is not None and code not in library.codes:
        raise TolkaError(f"there is no language '{code}': choose from {', '.join(library.codes)}")
    files = [file for path in paths for file in _rule_files(library, path)]
    attempts: list[list[Mistake]] = []
    for folders in dict.fromkeys(tuple(_folder(library, file, guess) for file in files)
                                 for guess in ([code] if code else library.codes)):
        extended = library.extended(dict(zip(files, folders)))
        pairs = [pair for pair in extended.pairs if "-".join(pair) in folders or COMMON in folders]
        codes = [code for code in extended.codes
                 if {code, f"{code}-{code}", COMMON} & {*folders} or any(code in pair for pair in pairs)]
        attempts.append(_check(extended, codes, pairs, {file.resolve() for file in files}))
        if not attempts[-1]:
            break
    return min(attempts, key=len)


def _rule_files(library: Library, path: Path) -> list[Path]:
    if not path.exists():
        raise TolkaError(f"cannot read {path}: there is no such file")
    folders = [*library.codes, *map("-".join, library.pairs), COMMON]
    files = [file for file in sorted(path.rglob("*") if path.is_dir() else [path])
             if file.suffix in SUFFIXES or (file.suffix == TABLES and file.resolve().parent.name in folders)]
    if not files and path.suffix == TABLES:
        raise TolkaError(f"{path}: a {TABLES} file belongs in one of the folders {', '.join(folders)}")
    if not files:
        raise TolkaError(f"{path}: a rule file's name ends in {', '.join(SUFFIXES)}")
    return files


def _folder(library: Library, file: Path, code: str) -> str:
    name = file.resolve().parent.name
    if file.suffix == TABLES or (file.suffix == ".trans" and name in (f"{own}-{own}" for own in library.codes)):
        return name
    if file.suffix != ".trans":
        return name if name in library.codes or (name == COMMON and file.suffix == ".rules") else code
    pairs = ["-".join(pair) for pair in library.pairs]
    if name in pairs or not pairs:
        return name
    if name in ("-".join(reversed(pair)) for pair in library.pairs):
        raise TolkaError(f"{file}: rules for both directions belong in the folder {'-'.join(name.split('-')[::-1])}")
    return next((pair for pair in pairs if code in pair.split("-")), pairs[0])


def _check(library: Library, codes: Sequence[str], pairs: Sequence[tuple[str, str]],
           idioms_in: Collection[Path] | None) -> list[Mistake]:
    found: list[Mistake] = []
    compiled = []
    for code in codes:
        with _noting(found):
            library.language(code)
            compiled.append(code)
    for left, right in pairs:
        found += library.source(library.transfer_files(left, right)).mistakes  # these show even if a grammar is broken
    for pair in pairs if not found or _all_compiled(library, pairs, found) else ():
        for source, target in (pair, pair[::-1]):
            with _noting(found):
                found += _idiom_mistakes(library, source, target, idioms_in)
    for code in compiled:
        with _noting(found):
            library.paraphrase_rules(code)
    return sorted({*found, *table_mistakes(library, compiled)})


def _all_compiled(library: Library, pairs: Sequence[tuple[str, str]], found: Sequence[Mistake]) -> bool:
    files = {str(file) for pair in pairs for code in pair for file in library.language_files(code)}
    return not any(mistake.file in files for mistake in found)


def _idiom_mistakes(library: Library, source: str, target: str, files: Collection[Path] | None) -> list[Mistake]:
    found: list[Mistake] = []
    idioms = dict.fromkeys(idiom for indexed in library.rules(source, target).idioms.values() for idiom in indexed)
    wanted: Mapping[str, bool] = {name: files is None or Path(name).resolve() in files
                                  for name in {idiom.place.file for idiom in idioms}}
    for idiom in idioms:
        if wanted[idiom.place.file]:
            with _noting(found):
                idiom_rules(idiom, library.language(source), library.language(target))
    return found


@contextmanager
def _noting(found: list[Mistake]) -> Iterator[None]:
    try:
        yield
    except NotationError as error:
        found += error.mistakes
