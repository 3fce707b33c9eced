"""The reasoning window's engine. All of it runs on that window's worker thread."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from tolka.app.workspace import Workspace
from tolka.engine.logic.dialogue import Dialogue, Reply
from tolka.engine.logic.languages import Languages
from tolka.engine.logic.stages import Scoping, scopings_of

MOST_SCOPINGS = 12


class Reasoner:
    def __init__(self, load: Callable[[], Workspace] = Workspace) -> None:
        self._load = load
        self._dialogue: Dialogue | None = None

    @cached_property
    def _languages(self) -> Languages:
        return Languages(self._load())

    @property
    def dialogue(self) -> Dialogue:
        self._dialogue = self._dialogue or Dialogue(self._languages)
        return self._dialogue

    def say(self, text: str, code: str) -> Reply:
        return self.dialogue.say(text, code)

    def forget(self) -> None:
        self._dialogue = None

    def scopings(self, sentence: str, code: str) -> list[Scoping]:
        """One more than are shown, if there are that many."""
        return scopings_of(sentence, code, MOST_SCOPINGS + 1, self._languages)
