"""What the window remembers from one start to the next: how it looked, and what was being written."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QObject, Signal

from tolka.app.storage import StorageError, Store
from tolka.app.window.draft import Answer, Draft, Wording
from tolka.app.window.theme import SYSTEM

T = TypeVar("T")
ZOOMS = (80, 90, 100, 110, 125, 150, 175, 200)
RECENT_FILES = 8


@dataclass
class Settings:
    language: str = ""  # of the interface; the system's if it is empty
    theme: str = SYSTEM
    zoom: int = 100
    shows_qlf: bool = False
    geometry: str = ""
    splits: str = ""  # both as Qt saves them
    recent_files: list[str] = field(default_factory=list)


def _all(kind: type, *groups: Any) -> None:
    if not all(type(value) is kind for group in groups for value in group):
        raise TypeError(kind)


def _read_settings(data: Any) -> Settings:
    settings = Settings(**data)
    for name, default in vars(Settings()).items():
        _all(type(default), [getattr(settings, name)])
    _all(str, settings.recent_files)
    settings.zoom = min(ZOOMS, key=lambda zoom: abs(zoom - settings.zoom))
    return settings


def _read_draft(data: Any) -> Draft:
    answers = tuple(Answer((int(start), int(end)), str(option), str(paraphrase))
                    for (start, end), option, paraphrase in data["answers"])
    _all(str, (data["text"], data["source"], data["target"]), data["domains"], *data["wordings"].values())
    return Draft(data["text"], data["source"], data["target"], frozenset(data["domains"]), answers,
                 {sentence: Wording(*wording) for sentence, wording in data["wordings"].items()})


def _write_draft(draft: Draft) -> dict[str, Any]:
    return {**vars(draft), "domains": sorted(draft.domains)}


class Kept(Generic[T]):
    """A stored value whose troubles are reported instead of raised, since the window is of use without it."""

    def __init__(self, store: Store[T], default: Callable[[], T], report: Callable[[str], object]) -> None:
        self.store, self._default, self._report = store, default, report

    def load(self) -> T:
        try:
            return self.store.load()
        except StorageError as error:
            self._report(str(error))
            return self._default()
        finally:
            self._pass_on_notices()

    def save(self, value: T) -> bool:
        try:
            self.store.save(value)
        except StorageError as error:
            self._report(str(error))
            return False
        finally:
            self._pass_on_notices()
        return True

    def _pass_on_notices(self) -> None:
        for notice in self.store.take_notices():
            self._report(notice)


class Memory(QObject):
    """Each running copy of the program has a draft of its own."""

    troubled = Signal(str)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.settings = Kept(Store("window", version=1, default=Settings, read=_read_settings, write=asdict),
                             Settings, self.troubled.emit)
        self.draft = Kept(Store("draft", version=1, default=Draft, read=_read_draft, write=_write_draft,
                                per_copy=True), Draft, self.troubled.emit)
