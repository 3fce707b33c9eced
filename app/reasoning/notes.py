"""A read-only list of headed notes. It holds plain text, which can be selected and copied."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFont, QFontDatabase, QTextBlockFormat, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit

from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP

Line = tuple[str, Tone | None]
"""One without a tone is a formula."""


class Notes(QTextEdit):
    def __init__(self, name: str, hint: str = "") -> None:
        self._notes: list[tuple[str, Sequence[Line]]] = []
        super().__init__()
        self.setAccessibleName(name)
        self.setPlaceholderText(hint)
        self.setReadOnly(True)
        self.setTabChangesFocus(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse
                                     | Qt.TextInteractionFlag.TextSelectableByKeyboard)
        self.document().setDocumentMargin(GAP + 2)

    def reset(self) -> None:
        self._notes.clear()
        self.clear()

    def add(self, heading: str, lines: Sequence[Line]) -> None:
        self._notes.append((heading, lines))
        self._write(heading, lines)
        self.moveCursor(QTextCursor.MoveOperation.End)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._notes:
            self.clear()
            for heading, lines in self._notes:
                self._write(heading, lines)

    def _write(self, heading: str, lines: Sequence[Line]) -> None:
        cursor, above, indented = QTextCursor(self.document()), QTextBlockFormat(), QTextBlockFormat()
        cursor.movePosition(QTextCursor.MoveOperation.End)
        above.setTopMargin(GAP + 4)
        indented.setLeftMargin(2 * GAP)
        indented.setTopMargin(2)
        bold = QTextCharFormat()
        bold.setFontWeight(QFont.Weight.DemiBold)
        if not self.document().isEmpty():
            cursor.insertBlock(above)
        cursor.insertText(heading, bold)
        for text, tone in lines:
            style = QTextCharFormat()
            if tone:
                style.setForeground(tone.colour())
            else:
                style.setFontFamilies([QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()])
            cursor.insertBlock(indented)
            cursor.insertText(text, style)
