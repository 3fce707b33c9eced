"""Loading languages, transfer rules and weights through the cache, and compiling only what an edit has changed.

The files under the last root are usually the user's few words. They are added to what was compiled without them.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from tolka.engine.choices.paraphrase_rules import RulesWithParaphrases
from tolka.engine.errors import NotationError, TolkaError
from tolka.engine.language import Language
from tolka.engine.notation.cache import digest
from tolka.engine.notation.rule_files import RuleFiles, read_bytes
from tolka.engine.ranking.weights import Weights, read_weights
from tolka.engine.ranking.word_model import WordModel, read_counts
from tolka.engine.transfer.rules import ComplexRule, RuleSet

T = TypeVar("T")


class Library(RuleFiles):
    def __init__(self, roots: Sequence[Path], cache_folder: Path | None = None,
                 progress: Callable[[str], None] | None = None) -> None:
        super().__init__(roots, cache_folder, progress)
        self._languages: dict[str, Language] = {}
        self._rule_sets: dict[tuple[str, str], RuleSet] = {}
        self._tables: dict[str, Any] = {}

    def extended(self, folders: Mapping[Path, str]) -> Library:
        """These rules and some more files, each counted as lying in the folder that is given for it."""
        library = Library(self.roots, self._cache.folder, self._progress)
        present = {path.resolve() for path in library._folders}
        for path, folder in folders.items():
            if path.resolve() not in present:
                present.add(path.resolve())
                library._folders[path] = folder
        return library

    def _underneath(self) -> Library:
        """A library of its own without the last root, whose objects may be changed."""
        return Library(self.roots[:-1], self._cache.folder, self._progress)

    def language(self, code: str) -> Language:
        if code not in self._languages:
            if code not in self.codes:
                raise TolkaError(f"there is no language '{code}': choose from {', '.join(self.codes)}")
            key = self._key(self.language_files(code))
            self._languages[code] = self._cache.get(code, key, partial(self._compiled, code))
        return self._languages[code]

    def _compiled(self, code: str) -> Language:
        from tolka.engine.notation.language_compiler import compile_language, compile_lexicon, lexical_statements

        files = self.language_files(code)
        try:
            rules = self.source([path for path in files if path.suffix == ".rules"])
            key = [*lexical_statements(rules), *self._key(self.files(code, ".lex"))]
            language = self._with_own_words(code) or compile_language(
                code, rules, self._cache.get(f"{code}-lexicon", key, lambda: compile_lexicon(self.source(files))))
        except NotationError:  # compiled together, the parts show all their mistakes at once
            language, key = compile_language(code, self.source(files)), self._key(files)
        language.prepare()
        language.fingerprint = digest([*key, *map(str.encode, sorted(language.grammar.constants))])
        return language

    def _with_own_words(self, code: str) -> Language | None:
        """The language underneath with the last root's entries; None if that root changes more than that."""
        from tolka.engine.notation.language_compiler import extend_language

        base, files = self._underneath(), self.language_files(code)
        known = base.language_files(code)
        if not (base.files(code, ".lex") and files != known and files[: len(known)] == known):
            return None
        return extend_language(base.language(code), self.source(
            [path for path in files if path.suffix == ".rules" or path not in known]))

    def rules(self, source: str, target: str) -> RuleSet:
        if (source, target) not in self._rule_sets:
            pair = next((pair for pair in self.pairs if {*pair} == {source, target}), None)
            if pair is None or source == target:
                raise TolkaError(f"there are no transfer rules from '{source}' to '{target}'")
            self._rule_sets[source, target] = RulesWithParaphrases(
                **vars(self._transfer(*pair)[pair.index(source)]),
                load_paraphrases=partial(self.paraphrase_rules, source),
                vocabulary_files={code: self.files(code, ".toml") for code in pair},
                gender_files=self.files("-".join(pair), ".toml"))
        return self._rule_sets[source, target]

    def _transfer(self, left: str, right: str) -> tuple[RuleSet, RuleSet]:
        """The rules from left to right, and back."""
        key = self._key(self.transfer_files(left, right))
        key += [self.language(code).fingerprint.encode() for code in (left, right)]
        return self._cache.get(f"{left}-{right}", key, partial(self._compiled_transfer, left, right))

    def _compiled_transfer(self, left: str, right: str) -> tuple[RuleSet, RuleSet]:
        from tolka.engine.notation.transfer_compiler import compile_transfer

        base, files = self._underneath(), self.transfer_files(left, right)
        languages = self.language(left), self.language(right)
        if base._folders != self._folders and base.files(left, ".lex") and (left, right) in base.pairs and all(
                base.files(name, ".rules") == self.files(name, ".rules") for name in (left, right, "common")):
            known = base.files(f"{left}-{right}", ".trans")
            with suppress(NotationError):
                source = self.source([path for path in files if path not in known])
                return compile_transfer(source, languages, base._transfer(left, right))
        return compile_transfer(self.source(files), languages)

    def paraphrase_rules(self, code: str) -> list[ComplexRule]:
        """The rules from a language to itself, in a folder such as `en-en`."""
        def compiled() -> list[ComplexRule]:
            from tolka.engine.notation.transfer_compiler import compile_transfer

            rules = compile_transfer(self.source(files), (language, language))[0]
            return [rule for indexed in rules.complex.values() for rule in indexed]

        files, language = self.transfer_files(code, code), self.language(code)
        return self._cache.get(f"{code}-{code}", [*self._key(files), language.fingerprint.encode()], compiled)

    def weights(self, source: str, target: str) -> Weights:
        return self._table(f"{source}-{target}", read_weights)

    def word_model(self, code: str) -> WordModel:
        return self._table(f"{code}-words", lambda text: WordModel(read_counts(text)))

    def _table(self, name: str, read: Callable[[str], T]) -> T:
        if name not in self._tables:
            paths = [path for path in self.files("weights", ".tsv") if path.stem == name]
            data = read_bytes(paths[-1]) if paths else b""
            self._tables[name] = self._cache.get(f"table-{name}", [data], lambda: read(data.decode()))
        return self._tables[name]  # type: ignore[no-any-return]
