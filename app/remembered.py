"""Answers that the user wants to hold in every sentence, such as which grandmother they mean."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from tolka.app.storage import Store
from tolka.engine.choices.answers import lasting_id
from tolka.engine.errors import TolkaError
from tolka.engine.results import Option


@dataclass(frozen=True)
class Remembered:
    id: str
    source: str
    target: str
    word: str
    paraphrase: str

    @property
    def topic(self) -> tuple[str, str, str, str]:
        """Two choices with one topic answer the same question."""
        kind, value = self.id.split(":", 3)[2:]
        # A sense is `word.tag`; a gloss is `word: meaning`.
        return self.source, self.target, kind, (value.partition(".")[0] if kind == "sense"
                                                else self.paraphrase.partition(":")[0])


def _read(data: Any) -> list[Remembered]:
    choices = [Remembered(**choice) for choice in data]
    if not all(isinstance(value, str) for choice in data for value in choice.values()) or not all(
            lasting_id(choice.id) for choice in choices):
        raise ValueError(data)
    return choices


class RememberedChoices:
    """Kept in the data folder, or in the JSON file at `path`."""

    def __init__(self, path: Path | None = None) -> None:
        self._store: Store[list[Remembered]] = Store(
            path.stem if path else "remembered", version=1, default=list, read=_read,
            write=lambda choices: list(map(asdict, choices)), folder=path and path.parent)

    @staticmethod
    def can_remember(option: Option) -> bool:
        """Senses and distinctions can be. Structure and reference belong to one sentence."""
        return lasting_id(option.id) is not None

    def remember(self, source: str, target: str, word: str, option: Option) -> None:
        """Replaces any earlier choice for the same question."""
        if not (lasting := lasting_id(option.id)):
            raise TolkaError("this answer only applies to its own sentence, so it cannot be remembered")
        new = Remembered(lasting, source, target, word, option.paraphrase)
        self._store.update(lambda choices: [*(choice for choice in choices if choice.topic != new.topic), new])

    def forget(self, id: str) -> None:
        self._store.update(lambda choices: [choice for choice in choices if choice.id != id])

    def all(self) -> list[Remembered]:
        return self._store.load()

    def ids(self, source: str, target: str) -> list[str]:
        """To pass to a translation along with its own answers."""
        return list(dict.fromkeys(choice.id for choice in self.all()
                                  if (choice.source, choice.target) == (source, target)))

    def take_notices(self) -> list[str]:
        return self._store.take_notices()
