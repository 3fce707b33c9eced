"""The other windows that the main window's menus open. Each is imported only when it is first asked for.

To add one, write a function that imports and makes the window, and name it in `TOOLS`:

    def _notes(host: Host) -> QWidget:
        from tolka.app.notes.window import NotesWindow

        return NotesWindow(host)

    Tool(QT_TRANSLATE_NOOP("Tools", "&Notes"), "Ctrl+Shift+N", _notes),

The main window shows what the function returns, raises it when it is asked for again, and closes it on quitting.
The title is translated in resources/interface, like all that a window marks with `tr`: see docs/window.md.
"""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, Protocol

from PySide6.QtCore import QT_TRANSLATE_NOOP, SignalInstance  # noqa: F401
from PySide6.QtWidgets import QWidget


class Host(Protocol):
    """What the main window offers. Its workspace belongs to its worker thread, so a tool loads one of its own."""

    @property
    def sentence_changed(self) -> SignalInstance:
        """Emitted, without arguments, when the current sentence, its answers or the direction have changed."""

    def current_sentence(self) -> str:
        """The sentence that the cursor is in, or nothing."""

    def direction(self) -> tuple[str, str]:
        """The codes of the source and target languages."""

    def chosen(self) -> frozenset[str]:
        """The ids of the options that the writer has picked."""

    def domains(self) -> frozenset[str]:
        """The special lexicons that are switched on."""

    def remember_file(self, path: Path) -> None:
        """Put a file first in the menu of recent files."""


class Tool(NamedTuple):
    """A tool with `open_file` stands in the File menu, and is handed the dropped and the recent files."""

    title: object  # marked with QT_TRANSLATE_NOOP("Tools", ...)
    shortcut: str
    make: Callable[[Host], QWidget]
    open_file: Callable[[QWidget, Path], None] | None = None  # given the window that `make` returned


def _documents(host: Host) -> QWidget:
    from tolka.app.documents.window.window import DocumentWindow

    return DocumentWindow(host)


def _open_document(window: QWidget, path: Path) -> None:
    window.open_file(path)  # type: ignore[attr-defined]


def _conversation(host: Host) -> QWidget:
    from tolka.app.conversation.interpreter import Interpreter
    from tolka.app.conversation.window.window import ConversationWindow
    from tolka.app.workspace import Workspace

    domains = host.domains()
    return ConversationWindow(host.direction(), lambda: Interpreter(Workspace(domains=domains)))


def _inspector(host: Host) -> QWidget:
    from tolka.app.inspector.window import InspectorWindow

    window = InspectorWindow(host)
    window.rules_changed.connect(lambda: host.session.reload())  # type: ignore[attr-defined]
    return window


def _reasoning(host: Host) -> QWidget:
    from tolka.app.reasoning.window import ReasoningWindow

    return ReasoningWindow(host)


TOOLS: list[Tool] = [
    Tool(QT_TRANSLATE_NOOP("Tools", "&Inspector"), "Ctrl+Shift+I", _inspector),
    Tool(QT_TRANSLATE_NOOP("Tools", "&Reasoning"), "Ctrl+Shift+R", _reasoning),
    Tool(QT_TRANSLATE_NOOP("Tools", "&Conversation…"), "Ctrl+Shift+K", _conversation),
    Tool(QT_TRANSLATE_NOOP("Tools", "Translate a &Document…"), "Ctrl+O", _documents, _open_document),
]
