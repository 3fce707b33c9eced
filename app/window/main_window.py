"""The main window: its menus, what it remembers, and the other windows that it opens."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QLocale, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QMenuBar, QMessageBox, QWidget

from tolka.app.log import log_file
from tolka.app.window.about import AboutBox
from tolka.app.window.commands import Commands
from tolka.app.window.draft import Draft
from tolka.app.window.errors import translated
from tolka.app.window.interface_language import LANGUAGES, system_language, use_language
from tolka.app.window.remembered_dialog import RememberedDialog
from tolka.app.window.session import Session, WorkspaceMaker
from tolka.app.window.settings import RECENT_FILES, ZOOMS, Memory
from tolka.app.window.source_pane import dropped_files
from tolka.app.window.theme import application_icon, apply_theme
from tolka.app.window.tools import TOOLS, Tool
from tolka.app.window.translator_view import TranslatorView
from tolka.app.window.widgets import add_plain_action, open_dialog
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError

SAVE_PAUSE = 500
"""Milliseconds: the most typing that a kill can lose."""


def _workspace(progress: Callable[[str], None]) -> Workspace:
    return Workspace(progress=progress)


class MainWindow(QMainWindow):
    """It is the `Host` of the windows in `tools`."""

    sentence_changed = Signal()

    def __init__(self, make_workspace: WorkspaceMaker = _workspace) -> None:
        super().__init__()
        troubles: list[str] = []
        self._memory = Memory(self)
        self._memory.troubled.connect(troubles.append)
        self.settings = self._memory.settings.load()
        self._saved = draft = self._memory.draft.load()
        self._memory.troubled.disconnect()
        if draft == Draft() and self._language() == draft.target:  # people write in the language that they read
            draft = Draft(source=draft.target, target=draft.source)
        self.session = Session(draft, make_workspace, self)
        self.session.cursor = len(draft.text)
        self._tool_windows: dict[Tool, QWidget] = {}
        self._announced: object = None
        self._saving = QTimer(self, singleShot=True, interval=SAVE_PAUSE)
        self._saving.timeout.connect(self._save_in_background)
        self._saver: threading.Thread | None = None
        self.session.draft_changed.connect(self._save_soon)
        self.session.changed.connect(self._announce)
        self.session.cursor_moved.connect(self._announce)
        self.session.troubled.connect(self._tell)
        self._memory.troubled.connect(self._tell)
        QApplication.styleHints().colorSchemeChanged.connect(self._rebuild, Qt.ConnectionType.QueuedConnection)
        QApplication.setWindowIcon(application_icon())
        self.setWindowTitle("Tolka")
        self.setAcceptDrops(True)
        self.resize(self.screen().availableSize().boundedTo(QSize(1080, 720)))
        self.restoreGeometry(QByteArray.fromBase64(self.settings.geometry.encode("ascii", "ignore")))
        self._build()
        if troubles:
            self._tell(*troubles)
        self.session.start()

    # What the other windows are offered

    def current_sentence(self) -> str:
        current = self.session.current
        return self.session.draft.text[slice(*current.span)] if current else ""

    def direction(self) -> tuple[str, str]:
        return self.session.draft.source, self.session.draft.target

    def chosen(self) -> frozenset[str]:
        current = self.session.current
        answered = current.ready.result.answered if current and current.ready else []
        return frozenset(question.answer for question in answered)

    def domains(self) -> frozenset[str]:
        return self.session.draft.domains

    def remember_file(self, path: Path) -> None:
        names = dict.fromkeys([str(path.absolute()), *self.settings.recent_files])
        self.settings.recent_files = list(names)[:RECENT_FILES]
        self._show_recent_files()
        self._save_settings()

    def _announce(self) -> None:
        state = self.current_sentence(), self.direction(), self.chosen(), self.domains()
        if not self.session.busy and state != self._announced:
            self._announced = state
            self.sentence_changed.emit()

    # Building

    def _language(self) -> str:
        return self.settings.language if self.settings.language in LANGUAGES else system_language()

    def _build(self) -> None:
        settings = self.settings
        use_language(self._language())
        apply_theme(settings.theme)
        self.setLocale(QLocale(self._language()))
        bar = QMenuBar()
        commands = self.commands = Commands(bar)
        commands.fill(bar)
        self.setMenuBar(bar)
        self.view = TranslatorView(self.session, commands)
        self.setCentralWidget(self.view)
        self.view.zoom(settings.zoom)
        self.view.qlf.setVisible(settings.shows_qlf)
        self.view.splitter.restoreState(QByteArray.fromBase64(settings.splits.encode("ascii", "ignore")))
        self.view.source.editor.setFocus()
        commands.qlf.setChecked(settings.shows_qlf)
        for group, value in ((commands.themes, settings.theme), (commands.languages, self._language())):
            for action in group.actions():
                action.setChecked(action.data() == value)
        commands.themes.triggered.connect(self._choose_theme)
        commands.languages.triggered.connect(self._choose_language)
        commands.qlf.triggered.connect(self._show_qlf)
        for action, act in (
            (commands.quit, self.close),
            (commands.zoom_in, partial(self._zoom, 1)),
            (commands.zoom_out, partial(self._zoom, -1)),
            (commands.zoom_reset, partial(self._zoom, 0)),
            (commands.remembered, lambda: open_dialog(RememberedDialog(self.session, self.view))),
            (commands.about, lambda: open_dialog(AboutBox(self.view))),
            (commands.about_qt, QApplication.aboutQt),
            *((action, partial(self.open_tool, tool)) for tool, action in commands.tools.items()),
        ):
            action.triggered.connect(lambda _=False, act=act: act())
        self._show_recent_files()

    def _rebuild(self) -> None:
        """In another language or other colours. The session goes on as it was."""
        self._save_settings()
        for lane in ("unasked", "wordings"):  # their panels are about to go
            self.session.withdraw(lane)
        self._build()
        self.session.changed.emit()

    def _choose_theme(self, action: QAction) -> None:
        self.settings.theme = action.data()
        self._rebuild()

    def _choose_language(self, action: QAction) -> None:
        self.settings.language = action.data()
        self._rebuild()

    def _show_qlf(self, shown: bool) -> None:
        self.settings.shows_qlf = shown
        self.view.qlf.setVisible(shown)
        self._save_settings()

    def _zoom(self, step: int) -> None:
        index = max(0, min(len(ZOOMS) - 1, ZOOMS.index(self.settings.zoom) + step))
        self.settings.zoom = ZOOMS[index] if step else 100
        self.view.zoom(self.settings.zoom)
        self._save_settings()

    def report_error(self, error: BaseException) -> None:
        """For an error that nothing caught. The window goes on."""
        logging.getLogger(__name__).error("internal error", exc_info=error)
        self._tell(self.tr("Something went wrong inside Tolka. The details are in {file}.").format(file=log_file()))

    def _tell(self, *messages: str) -> None:
        self.view.tell("\n".join(message[:1].upper() + message[1:] for message in map(translated, messages)))

    # Other windows, and files

    def open_tool(self, tool: Tool, path: Path | None = None) -> None:
        try:
            if tool not in self._tool_windows:
                self._tool_windows[tool] = tool.make(self)
                self._tool_windows[tool].destroyed.connect(partial(_drop, self._tool_windows, tool))
            window = self._tool_windows[tool]
            window.show()
            window.raise_()
            window.activateWindow()
            if path and tool.open_file:
                tool.open_file(window, path)
        except TolkaError as error:
            self._tell(str(error))

    def open_file(self, path: Path) -> None:
        if tool := next((tool for tool in TOOLS if tool.open_file), None):
            self.open_tool(tool, path)

    def _show_recent_files(self) -> None:
        menu = self.commands.recent_files
        for action in menu.actions():
            menu.removeAction(action)
            action.deleteLater()  # it may be the one that is being carried out
        for path in map(Path, self.settings.recent_files):
            add_plain_action(menu, f"{path.name}  ({path.parent})", partial(self.open_file, path))
        menu.setEnabled(bool(self.settings.recent_files))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.session.notice_new_rules()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        for name in dropped_files(event)[:1]:
            self.open_file(Path(name))

    # Saving

    def _save_soon(self) -> None:
        if not self._saving.isActive():
            self._saving.start()

    def _save_in_background(self) -> None:
        """Typing must not wait for the disk."""
        if self._saver and self._saver.is_alive():
            self._saving.start()
        else:
            self._saver = threading.Thread(target=self._save_draft, args=[self.session.draft], name="draft")
            self._saver.start()

    def _save_draft(self, draft: Draft) -> bool:
        if draft != self._saved and self._memory.draft.save(draft):
            self._saved = draft
        return draft == self._saved

    def _save_settings(self) -> None:
        self.settings.geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        self.settings.splits = bytes(self.view.splitter.saveState().toBase64().data()).decode()
        self._memory.settings.save(self.settings)

    def closeEvent(self, event: QCloseEvent) -> None:
        self._save_settings()
        if self._saver:
            self._saver.join()
        may_close = self._save_draft(self.session.draft) or not self.session.draft.text or self._may_lose_draft()
        if not (may_close and all(window.close() for window in list(self._tool_windows.values()))):
            event.ignore()
            return
        self._saving.stop()
        self.session.close()
        self._memory.draft.store.close()

    def _may_lose_draft(self) -> bool:
        buttons = QMessageBox.StandardButton
        return QMessageBox.warning(self, "Tolka", self.tr("Your text could not be saved. Quit and lose it?"),
                                   buttons.Discard | buttons.Cancel, buttons.Cancel) == buttons.Discard


def _drop(windows: dict[Tool, QWidget], tool: Tool, *_: object) -> None:
    windows.pop(tool, None)
