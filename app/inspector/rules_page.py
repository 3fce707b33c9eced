"""Reading any rule file, and editing one's own."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QInputDialog

from tolka.app.inspector.details import location_text
from tolka.app.inspector.highlighting import Highlighter
from tolka.app.inspector.overlay import Overlay, read_file
from tolka.app.inspector.parts import CodeText, Table, button, column, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.errors import Mistake, TolkaError
from tolka.engine.inspection.outline import Location, Span
from tolka.engine.notation.reader import read_text

PAUSE_MS = 500


class RulesPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.overlay = Overlay()
        self.files, self.editor = Table("Your rule files", "Your files"), CodeText("Rule file")
        self.editor.setPlaceholderText("Make a new file for words, constructions or transfer rules of your own.")
        self.title, self.message = Label(bold=True), Label()
        self.mistakes = Table("Mistakes", "Place", "Mistake", "Hint")
        self.apply_button = button("Apply", self.apply, "Ctrl+S")
        self.discard_button = button("&Discard draft", self.discard)
        self._highlighter = Highlighter(self.editor.document())
        self._name: str | None = None  # of the user's file that is open
        self._base = ""  # what was in force when it was opened
        left = column(self.files, button("&New file…", self._ask_for_name),
                      button("Reload all", self.reload, "F5"), grow=self.files)
        texts = split((self.editor, 4), (self.mistakes, 1), vertical=True)
        right = column(row(self.title, self.discard_button, self.apply_button, grow=self.title), texts, self.message,
                       grow=texts)
        self.setLayout(column(split((left, 1), (right, 5))))
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self._check_syntax)
        self.editor.textChanged.connect(self._edited)
        self.files.on_current(self.open_own)
        self.mistakes.on_activated(lambda mistake: self.open_location((mistake.file, mistake.line)))
        self._show_text(None, "", "")

    def refresh(self) -> None:
        self.files.blockSignals(True)
        self.files.clear()
        for name in self.overlay.names():
            item = self.files.add([name + " (draft)" * self.overlay.has_draft(name)], name)
            if name == self._name:
                self.files.setCurrentItem(item)
        self.files.blockSignals(False)

    def _ask_for_name(self) -> None:
        source, target = self.session.request.languages
        usual = [f"{code}/mine.{kind}" for code in (source, target) for kind in ("lex", "rules")]
        name, accepted = QInputDialog.getItem(self, "New rule file", "Folder and name:",
                                              [*usual, f"{'-'.join(sorted((source, target)))}/mine.trans"])
        if accepted:
            self.create_file(name.strip())

    def create_file(self, name: str) -> None:
        try:
            self.overlay.create(name)
        except TolkaError as error:
            self.message.setText(f"No file was made: {error}.")
        else:
            self.open_own(name)
            self.editor.setFocus()

    def open_own(self, name: str) -> None:
        try:
            if self.keep():
                self._base = self.overlay.applied(name)
                self._show_text(name, name, self.overlay.text(name))
        except TolkaError as error:
            self.message.setText(str(error))

    def open_location(self, location: Location) -> None:
        path, line = Path(location[0]), location[1]
        try:
            if (name := self.overlay.name_of(path)) is None:
                if self.keep():
                    self._show_text(None, f"{location_text(location)} (built in, read only)", read_file(path))
                    start = self._line_starts()[line - 1: line] or [0]
                    statement = re.match(r".*(?:\n[ \t]+\S.*)*", self.editor.toPlainText()[start[0]:])
                    self.editor.light([((start[0], start[0] + (statement.end() if statement else 0)), Tone.QUESTION)])
            elif name != self._name:
                self.open_own(name)
        except TolkaError as error:
            self.message.setText(str(error))
            return
        cursor = self.editor.textCursor()
        cursor.setPosition(self.editor.document().findBlockByNumber(line - 1).position())
        self.editor.setTextCursor(cursor)
        self.editor.centerCursor()
        self.editor.setFocus()

    def _show_text(self, name: str | None, title: str, text: str) -> None:
        self.session.cancel("syntax")
        self._name = None
        self.editor.setPlainText(text)
        self.editor.document().setModified(False)
        self.editor.set_editable(name is not None)
        self._name = name
        self.title.setText(title)
        self.message.clear()
        self._show_mistakes([])
        for each in (self.apply_button, self.discard_button):
            each.setEnabled(name is not None)
        QTimer.singleShot(0, self, self.refresh)  # not while the list is telling which of its rows was chosen

    def _edited(self) -> None:
        if self._name and self.editor.document().isModified():
            self._timer.start()

    def keep(self) -> bool:
        """Save what has been typed as a draft. False if that failed."""
        self._timer.stop()
        if self._name and self.editor.document().isModified():
            try:
                self.overlay.keep_draft(self._name, self.editor.toPlainText())
            except TolkaError as error:
                self.message.setText(str(error))
                return False
            self.editor.document().setModified(False)
        return True

    def _check_syntax(self) -> None:
        if self._name and self.keep():
            text, file = self.editor.toPlainText(), str(self.overlay.folder / self._name)
            self.message.setText("Kept as a draft. Apply puts it in force.")
            self.refresh()
            self.session.run("syntax", lambda: read_text(text, file)[1], self._show_mistakes)

    def discard(self) -> None:
        """The draft can be brought back with Undo."""
        if name := self._name:
            try:
                self._base = self.overlay.applied(name)
            except TolkaError as error:
                self.message.setText(str(error))
                return
            self.editor.selectAll()
            self.editor.insertPlainText(self._base)
            self.editor.document().setModified(False)
            self._timer.stop()
            self.overlay.discard_draft(name)
            self._show_mistakes([])
            self.message.setText("The draft was discarded. Undo brings it back.")
            self.refresh()

    def apply(self) -> None:
        name, base, text = self._name, self._base, self.editor.toPlainText()
        if not name or not self.keep():
            return

        def work() -> Sequence[Mistake]:
            if self.overlay.applied(name) not in (base, text):
                raise TolkaError(f"{name} was changed elsewhere. Copy your changes and discard the draft to see it")
            mistakes = self.overlay.apply(name)
            if not mistakes:
                self.session.load_anew()
            return mistakes

        def done(mistakes: Sequence[Mistake]) -> None:
            self._show_mistakes(mistakes)
            if mistakes:
                self.message.setText("Not applied: the last good rules are still running, and your draft is kept.")
                self.refresh()
            else:
                self._base = text if name == self._name else self._base
                self._reloaded()

        self.session.cancel("syntax")
        self.message.setText("Checking and compiling…")
        self.session.run("rules", work, done, self._failed)

    def reload(self) -> None:
        self.message.setText("Compiling…")
        self.session.run("rules", self.session.load_anew, lambda _: self._reloaded(), self._failed)

    def _reloaded(self) -> None:
        self.message.setText("The rules are in force.")
        self.refresh()
        self.session.reloaded.emit()

    def _failed(self, message: str) -> None:
        self.message.setText(f"The last good rules are still running: {message}")

    def _line_starts(self) -> list[int]:
        return [0, *accumulate(len(line) + 1 for line in self.editor.toPlainText().split("\n"))][:-1]

    def _show_mistakes(self, mistakes: Sequence[Mistake]) -> None:
        self.mistakes.clear()
        text, starts = self.editor.toPlainText(), self._line_starts()
        spans: list[Span] = []
        for mistake in mistakes:
            self.mistakes.add([location_text((mistake.file, mistake.line)), mistake.message, mistake.hint], mistake,
                              Tone.ERROR)
            if self._name and self.overlay.name_of(Path(mistake.file)) == self._name and mistake.line <= len(starts):
                start = starts[mistake.line - 1] + mistake.column - 1
                word = re.match(r"[\w.-]+|.", text[start:])
                spans.append((start, start + word.end()) if word else (max(0, start - 1), start))
        self.mistakes.fit_columns(60)
        self.mistakes.setVisible(bool(mistakes))
        self.editor.light(((span, Tone.ERROR) for span in spans), underline=True)
