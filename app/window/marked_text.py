"""A plain text field with underlines like a spelling checker's. Positions count characters, as the engine's do."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import QEvent, QLineF, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QFont,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
    QTextBlockFormat,
    QTextCursor,
)
from PySide6.QtWidgets import QFrame, QTextEdit, QToolTip

from tolka.app.window.theme import Tone
from tolka.app.window.widgets import plain_tip, slim_scroll_bars
from tolka.engine.results import Span

LINE_HEIGHT = 135
"""Per cent: room for underlines above each other."""
LANE = 5
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


class Stroke(Enum):
    WAVY = auto()
    SOLID = auto()
    DOTTED = auto()
    DASHED = auto()
    ZIGZAG = auto()


class Mark(NamedTuple):
    span: Span
    stroke: Stroke
    tone: Tone
    tip: str = ""
    tag: str = ""  # a sign at the end of the line, such as the number of a question


def lanes(spans: Sequence[Span]) -> list[int]:
    """For each span, how many lines down to draw it so that it touches no other. Short spans stay nearest the text."""
    taken: list[set[int]] = []
    found = [0] * len(spans)
    for index in sorted(range(len(spans)), key=lambda index: spans[index][1] - spans[index][0]):
        places = range(*spans[index])
        lane = next((lane for lane, used in enumerate(taken) if used.isdisjoint(places)), len(taken))
        if lane == len(taken):
            taken.append(set())
        taken[lane].update(places)
        found[index] = lane
    return found


class MarkedText(QTextEdit):
    pointed_at = Signal(int)  # the character under the pointer, or -1
    stepped_to = Signal(int)  # where a key has moved the cursor to, without changing the text

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setAcceptRichText(False)
        self.setTabChangesFocus(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setMouseTracking(True)
        slim_scroll_bars(self)
        self.marks: list[Mark] = []
        # Asked only of what is in view. The owner of a long text puts its own function here instead of setting marks.
        self.marks_within: Callable[[Span], Iterable[Mark]] = lambda span: self.marks
        self.lit: list[Span] = []
        self._shaded: list[Span] = []
        self._text = ""
        self._astral: list[int] = []  # Qt counts each of these characters, such as emoji, as two
        self.textChanged.connect(self._note_text)
        self.load("")

    def text(self) -> str:
        return self._text

    def load(self, text: str) -> None:
        """Show a text, with no history to undo."""
        self.setUndoRedoEnabled(False)
        self.replace((0, len(self._text)), text)
        self.setUndoRedoEnabled(not self.isReadOnly())

    def replace(self, span: Span, text: str) -> None:
        """One step that can be undone."""
        cursor, spacing = self._selection(span), QTextBlockFormat()
        spacing.setLineHeight(LINE_HEIGHT, QTextBlockFormat.LineHeightTypes.ProportionalHeight.value)
        cursor.beginEditBlock()
        cursor.removeSelectedText()
        cursor.mergeBlockFormat(spacing)
        cursor.insertText(text)
        cursor.endEditBlock()

    def position(self) -> int:
        return self._character(self.textCursor().position())

    def move_to(self, position: int) -> None:
        self.setTextCursor(self._selection((position, position)))

    def set_marks(self, marks: list[Mark]) -> None:
        self.marks = marks
        self.refresh_marks()

    def refresh_marks(self) -> None:
        self.viewport().update()

    def light(self, spans: Sequence[Span]) -> None:
        if list(spans) != self.lit:
            self.lit = list(spans)
            self.viewport().update()

    def shade(self, spans: Sequence[Span]) -> None:
        self._shaded = list(spans)
        self.viewport().update()

    def centre_of(self, position: int) -> QPoint:
        """The middle of a character, in the viewport."""
        boxes = (box.center().toPoint() for box in self._boxes((position, position + 1)))
        return next(boxes, self.cursorRect().center())

    def character_at(self, point: QPoint) -> int:
        nearest = self._character(self.cursorForPosition(point).position())
        return next((position for position in (nearest, nearest - 1) if 0 <= position < len(self._text) and any(
            box.adjusted(0, 0, 0, LANE).contains(point) for box in self._boxes((position, position + 1)))), -1)

    def _note_text(self) -> None:
        # toPlainText would turn no-break spaces into ordinary ones.
        self._text = self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")
        self._astral = [match.start() for match in _ASTRAL.finditer(self._text)]

    def _unit(self, position: int) -> int:
        if position >= len(self._text):
            return self.document().characterCount() - 1
        return max(0, position) + bisect_left(self._astral, position)

    def _character(self, unit: int) -> int:
        return unit - bisect_left(range(len(self._astral)), unit, key=lambda index: self._astral[index] + index)

    def _selection(self, span: Span) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(self._unit(span[0]))
        cursor.setPosition(self._unit(span[1]), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def _boxes(self, span: Span) -> Iterator[QRectF]:
        """The span's part of each line that it runs over."""
        start, end = map(self._unit, span)
        block = self.document().findBlock(start)
        while block.isValid() and block.position() < end:
            layout, offset = block.layout(), block.position()
            origin = layout.position() - QPointF(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
            for number in range(max(0, layout.lineForTextPosition(max(0, start - offset)).lineNumber())
                                if layout.lineCount() else 0, layout.lineCount()):
                line = layout.lineAt(number)
                first = max(start - offset, line.textStart())
                last = min(end - offset, line.textStart() + line.textLength())
                if first >= last:
                    break
                left, right = (line.cursorToX(unit)[0] for unit in (first, last))  # type: ignore[index]
                yield QRectF(left, line.y(), right - left, line.height()).normalized().translated(origin)
            block = block.next()

    def paintEvent(self, event: QPaintEvent) -> None:
        corners = (QPoint(0, -2 * self.fontMetrics().height()), self.viewport().rect().bottomRight())
        first, last = (self._character(self.cursorForPosition(corner).position()) for corner in corners)
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for spans, colour in ((self._shaded, Tone.QUIET.colour(0.09)), (self.lit, Tone.MARKER.colour(0.45))):
                painter.setBrush(colour)
                for box in (box for span in spans for box in self._boxes(span)):
                    painter.drawRoundedRect(box.adjusted(-2, 0, 2, 0), 4, 4)
            visible = list(self.marks_within((first, last)))
            for mark, lane in zip(visible, lanes([mark.span for mark in visible])):
                boxes = list(self._boxes(mark.span))
                drop = lane * LANE
                if lane and any(other.tag and other is not mark and mark.span[0] < other.span[1] <= mark.span[1]
                                for other in visible):
                    drop += LANE - 1  # so as not to strike out a number
                for box in boxes:
                    y = box.bottom() - self.fontMetrics().descent() + 4.5 + drop
                    self._paint_line(painter, mark, QLineF(box.left(), y, box.right(), y), box is boxes[-1])
        super().paintEvent(event)

    def _paint_line(self, painter: QPainter, mark: Mark, line: QLineF, is_last: bool) -> None:
        pen = QPen(mark.tone.colour(), 1.5)
        painter.setPen(pen)
        if mark.tag and is_last:
            font = QFont(self.font())
            font.setPointSizeF(max(6.0, font.pointSizeF() * 0.5))
            font.setBold(True)
            painter.setFont(font)
            metrics = painter.fontMetrics()
            line.setP2(QPointF(max(line.x1() + 3, line.x2() - metrics.horizontalAdvance(mark.tag) - 2), line.y2()))
            painter.drawText(line.p2() + QPointF(2, metrics.capHeight() - 2), mark.tag)
        if mark.stroke in (Stroke.WAVY, Stroke.ZIGZAG):
            step, turn = (1, math.pi / 4) if mark.stroke is Stroke.WAVY else (2, math.pi)
            painter.drawPolyline(QPolygonF([line.p1() + QPointF(index * step, 1.3 * math.cos(index * turn))
                                            for index in range(int(line.dx() / step) + 1)]))
        else:
            pen.setStyle({Stroke.DOTTED: Qt.PenStyle.DotLine, Stroke.DASHED: Qt.PenStyle.DashLine}
                         .get(mark.stroke, Qt.PenStyle.SolidLine))
            painter.setPen(pen)
            painter.drawLine(line)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        text, position = self._text, self.position()
        super().keyPressEvent(event)
        if self._text == text and self.position() != position:
            self.stepped_to.emit(self.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        self.pointed_at.emit(self.character_at(event.position().toPoint()))

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.pointed_at.emit(-1)
        elif isinstance(event, QHelpEvent):
            position = self.character_at(event.pos())
            tips = [mark.tip for mark in self.marks_within((position, position))
                    if mark.tip and mark.span[0] <= position < mark.span[1]]
            QToolTip.showText(event.globalPos(), "<br>".join(map(plain_tip, tips)), self)
            return True
        return super().viewportEvent(event)
