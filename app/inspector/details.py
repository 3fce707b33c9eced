"""What there is to say about one node."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtGui import QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QWidget

from tolka.app.inspector.course import explanation
from tolka.app.inspector.parts import CodeText, button, column, row
from tolka.app.inspector.session import Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.inspection.outline import Location, Node


def location_text(location: Location) -> str:
    return f"{'/'.join(Path(location[0]).parts[-2:])}, line {location[1]}"


class Details(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._location: Location | None = None
        self.explanation, self.facts = Label(), CodeText("About the selected node", wrap=True)
        self.open_button = button("Open its source", lambda: session.source_wanted.emit(self._location), "F12")
        layout = column(row(self.explanation, self.open_button, grow=self.explanation), self.facts, grow=self.facts)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.show_node(None)

    def show_node(self, node: Node | None) -> None:
        self._location = node.location if node else None
        self.open_button.setEnabled(self._location is not None)
        self.explanation.setText(f"{node.label}: {explanation(node)}" if node
                                 else "Select a node to have it explained.")
        self.facts.clear()
        cursor, heading = QTextCursor(self.facts.document()), QTextCharFormat()
        heading.setFontWeight(QFont.Weight.DemiBold)
        heading.setForeground(Tone.QUIET.colour())
        facts = {**(node.facts if node else {}), "Source": location_text(self._location) if self._location else ""}
        for name, value in facts.items():
            if value:
                cursor.insertText("\n" * bool(cursor.position()) + f"{name}: ", heading)
                cursor.insertText(value, QTextCharFormat())
        self.facts.moveCursor(QTextCursor.MoveOperation.Start)
