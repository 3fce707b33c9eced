"""The loaded rules that the API, the commands and the window work with: Tolka's own, and the user's."""

from __future__ import annotations

import gc
from collections.abc import Callable, Collection, Sequence
from pathlib import Path

from tolka.app.folders import cache_folder, data_folder, rule_folders
from tolka.engine.direction import Direction
from tolka.engine.errors import TolkaError
from tolka.engine.notation.library import Library
from tolka.engine.ranking.weights import Weights

COLLECT_AFTER = 20_000, 1, 40
"""Most forests are gone before the garbage collector would scan them, its pauses are short, and long ones are rare."""


def user_rules_folder() -> Path:
    """The user's own rule files, laid out like the built-in ones: `en/*.lex`, `en-sv/*.trans` and so on."""
    return data_folder() / "rules"


class Workspace:
    def __init__(self, roots: Sequence[Path] | None = None, *, domains: Collection[str] = (),
                 progress: Callable[[str], None] | None = None) -> None:
        self.library = Library(roots or [*rule_folders(), user_rules_folder()], cache_folder(), progress)
        self.domains = set(domains)
        self._directions: dict[tuple[str, str], Direction] = {}

    def direction(self, source: str, target: str) -> Direction:
        if (source, target) not in self._directions:
            library = self.library
            languages, rules = (library.language(source), library.language(target)), library.rules(source, target)
            if unknown := sorted(self.domains - rules.domains):
                raise TolkaError(f"there is no domain '{unknown[0]}': choose from {', '.join(sorted(rules.domains))}")
            self._directions[source, target] = Direction(*languages, rules, library.weights(source, target),
                                                         library.word_model(target), self.domains)
            gc.freeze()  # the rules live as long as the program, and scanning them again and again is slow
            if 0 < gc.get_threshold()[0] < COLLECT_AFTER[0]:
                gc.set_threshold(*COLLECT_AFTER)
        return self._directions[source, target]

    def other_language(self, code: str) -> str | None:
        return next((pair[1 - pair.index(code)] for pair in self.library.pairs if code in pair), None)

    def weights_from(self, code: str) -> Weights:
        """The weights that rank a language's analyses."""
        return self.library.weights(code, self.other_language(code) or "")

    def weights_into(self, code: str) -> Weights:
        """The weights that rank the sentences generated in a language."""
        return self.library.weights(self.other_language(code) or "", code)
