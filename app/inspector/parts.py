"""Small widgets that several pages use."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QSplitter,
    QTextEdit,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from tolka.app.window.theme import Tone
from tolka.app.window.widgets import plain_tip
from tolka.engine.inspection.outline import Span

_VALUE = Qt.ItemDataRole.UserRole
Part = QWidget | QBoxLayout


def _filled(layout: QBoxLayout, parts: Sequence[Part], grow: Part | None) -> QBoxLayout:
    for part in parts:
        if isinstance(part, QWidget):
            layout.addWidget(part, int(part is grow))
        else:
            layout.addLayout(part, int(part is grow))
    return layout


def row(*parts: Part, grow: Part | None = None) -> QBoxLayout:
    return _filled(QHBoxLayout(), parts, grow)


def column(*parts: Part, grow: Part | None = None) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, grow)


def split(*parts: tuple[Part, int], vertical: bool = False) -> QSplitter:
    """Each part with its share of the room."""
    splitter = QSplitter(Qt.Orientation.Vertical if vertical else Qt.Orientation.Horizontal)
    for part, _ in parts:
        if isinstance(part, QBoxLayout):
            part.setContentsMargins(0, 0, 0, 0)
            holder = QWidget()
            holder.setLayout(part)
            part = holder
        splitter.addWidget(part)
    splitter.setSizes([1000 * share for _, share in parts])
    return splitter


def button(text: str, act: Callable[[], object], shortcut: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setAccessibleName(text.replace("&", ""))
    made.clicked.connect(lambda: act())
    if shortcut:
        made.setShortcut(shortcut)
        made.setToolTip(shortcut)
    return made


def line_edit(name: str, hint: str) -> QLineEdit:
    made = QLineEdit()
    made.setAccessibleName(name)
    made.setPlaceholderText(hint)
    return made


def combo(name: str, letters: int = 0) -> QComboBox:
    """With `letters`, its width does not depend on its items."""
    made = QComboBox()
    made.setAccessibleName(name)
    made.setMinimumContentsLength(letters)
    policy = QComboBox.SizeAdjustPolicy
    made.setSizeAdjustPolicy(policy.AdjustToMinimumContentsLengthWithIcon if letters else policy.AdjustToContents)
    return made


def refill(box: QComboBox, items: Iterable[str], current: int = 0) -> None:
    box.clear()
    box.addItems(list(items))
    box.setCurrentIndex(min(current, box.count() - 1))
    box.setEnabled(box.count() > 0)


def utf16_length(text: str) -> int:
    """What Qt counts a text's positions in."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


class CodeText(QPlainTextEdit):
    def __init__(self, name: str, *, editable: bool = False, wrap: bool = False) -> None:
        super().__init__()
        self.setAccessibleName(name)
        font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
        font.setPointSizeF(self.font().pointSizeF())
        self.setFont(font)
        self.setTabChangesFocus(True)
        self.set_editable(editable)
        self.setLineWrapMode(self.LineWrapMode.WidgetWidth if wrap else self.LineWrapMode.NoWrap)

    def set_editable(self, editable: bool) -> None:
        self.setReadOnly(not editable)
        self.setTextInteractionFlags(self.textInteractionFlags() | Qt.TextInteractionFlag.TextSelectableByKeyboard)

    def cursor_over(self, span: Span) -> QTextCursor:
        text, cursor = self.toPlainText(), QTextCursor(self.document())
        cursor.setPosition(utf16_length(text[: span[1]]))
        cursor.setPosition(utf16_length(text[: span[0]]), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def light(self, spans: Iterable[tuple[Span, Tone]], underline: bool = False) -> None:
        selections = []
        for span, tone in spans:
            look = QTextCharFormat()
            look.setBackground(tone.colour(0.2))
            if underline:
                look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
                look.setUnderlineColor(tone.colour())
            selection: Any = QTextEdit.ExtraSelection()
            selection.cursor, selection.format = self.cursor_over(span), look
            selections.append(selection)
        self.setExtraSelections(selections)


class Table(QTreeWidget):
    """Rows of plain text, each with a value behind it."""

    def __init__(self, name: str, *headers: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setHeaderLabels(list(headers))
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self._values: list[Any] = []

    def add(self, cells: Sequence[str], value: object = None, tone: Tone | None = None,
            parent: QTreeWidgetItem | None = None) -> QTreeWidgetItem:
        item = QTreeWidgetItem(parent or self.invisibleRootItem(), list(cells))
        item.setData(0, _VALUE, len(self._values))
        self._values.append(value)
        for index, cell in enumerate(cells):
            item.setToolTip(index, plain_tip(cell))
        if tone:
            item.setForeground(0, tone.colour())
        return item

    def clear(self) -> None:
        super().clear()
        self._values = []

    def fit_columns(self, widest: int = 40) -> None:
        limit = widest * self.fontMetrics().averageCharWidth()
        for index in range(self.columnCount() - 1):
            self.resizeColumnToContents(index)
            self.setColumnWidth(index, min(self.columnWidth(index) + 12, limit))

    def select(self, index: int) -> None:
        if item := self.topLevelItem(index):
            self.setCurrentItem(item)

    def on_current(self, act: Callable[[Any], object]) -> None:
        self.currentItemChanged.connect(lambda item: self._tell(item, act))

    def on_activated(self, act: Callable[[Any], object]) -> None:
        self.itemActivated.connect(lambda item: self._tell(item, act))

    def _tell(self, item: QTreeWidgetItem | None, act: Callable[[Any], object]) -> None:
        if item and (value := self._values[item.data(0, _VALUE)]) is not None:
            act(value)

    def rows(self) -> list[list[str]]:
        items = map(self.topLevelItem, range(self.topLevelItemCount()))
        return [[item.text(cell) for cell in range(self.columnCount())] for item in items if item]
