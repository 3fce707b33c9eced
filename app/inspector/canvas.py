"""A drawn tree that can be zoomed, dragged, folded and walked with the keys."""

from __future__ import annotations

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QPoint, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView

from tolka.app.inspector.painting import Brush, Mark
from tolka.engine.inspection.layout import Drawing, tidy
from tolka.engine.inspection.outline import Node, Outline

SMALLEST, LEGIBLE, LARGEST, STEP = 0.1, 0.75, 4.0, 1.2
"""Scales. A new tree is shrunk to fit, but no further than is legible."""


class Canvas(QGraphicsView):
    picked = Signal(object)  # a Node
    inline = False

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setScene(QGraphicsScene(self))
        self.setAccessibleName(name)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.outlines: list[Outline] = []
        self.drawing = Drawing()
        self.folded: set[Node] = set()
        self.marks: Mapping[Node, Mark] = {}
        self.current: Node | None = None
        self._brush = Brush(self.font(), self.inline)
        self._pressed = QPoint()
        self._untouched = True

    def show_outlines(self, *outlines: Outline) -> None:
        self.outlines, self.marks, self.current = list(outlines), {}, None
        self.folded = {node for outline in outlines for node in outline.nodes if node.folded}
        self._arrange()
        self._untouched = True
        self._fit_legibly()

    def arranged(self, brush: Brush) -> Drawing:
        return tidy(self.outlines[0].root, brush.measure, self.folded)

    def _arrange(self) -> None:
        self.drawing = self.arranged(self._brush) if self.outlines else Drawing()
        self.setSceneRect(QRectF(0, 0, *self.drawing.size))
        self.viewport().update()

    def _above(self, node: Node) -> list[Node]:
        return [ancestor for outline in self.outlines for ancestor in outline.ancestors(node)]

    def show_marks(self, marks: Mapping[Node, Mark], current: Node | None) -> None:
        self.marks, self.current = marks, current
        if current:
            if self.folded.intersection(self._above(current)):
                self.folded.difference_update(self._above(current))
                self._arrange()
            self.ensureVisible(QRectF(*self.drawing.boxes[current]), 30, 30)
        self.setAccessibleDescription(f"{current.label} {current.note}" if current else "")
        self.viewport().update()

    def toggle(self, node: Node) -> None:
        if node.children:
            self.folded ^= {node}
            self._arrange()
            self.ensureVisible(QRectF(*self.drawing.boxes[node]), 30, 30)

    @property
    def zoom(self) -> float:
        return self.transform().m11()

    def set_zoom(self, zoom: float) -> None:
        self._untouched = False
        zoom = min(LARGEST, max(SMALLEST, zoom))
        self.setTransform(QTransform.fromScale(zoom, zoom))

    def _fitting(self) -> float:
        room, (width, height) = self.maximumViewportSize(), self.drawing.size
        return min(1.0, (room.width() - 4) / width, (room.height() - 4) / height)

    def fit(self) -> None:
        self.set_zoom(self._fitting())

    def _fit_legibly(self) -> None:
        if self._untouched and self.outlines:
            self._untouched = False
            self.set_zoom(max(LEGIBLE, self._fitting()))
            self.centerOn(*self.drawing.boxes[self.current or self.outlines[0].root].middle)
            self._untouched = True

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.fillRect(rect, self.palette().base())
        self._brush.paint(painter, self.drawing, self.palette().text().color(), self.marks, self.folded)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._brush = Brush(self.font(), self.inline)
            self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_legibly()

    def _node_under(self, event: QMouseEvent) -> Node | None:
        point = self.mapToScene(event.position().toPoint())
        return self.drawing.at(point.x(), point.y())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = event.position().toPoint()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if (event.position().toPoint() - self._pressed).manhattanLength() > 4:
            self._untouched = False
        elif node := self._node_under(event):
            self.picked.emit(node)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self._pressed = QPoint(-99, -99)  # the release that follows would pick whatever has moved under the pointer
        if node := self._node_under(event):
            self.toggle(node)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.setTransformationAnchor(QGraphicsView.ViewportAnchor.AnchorUnderMouse)
            self.set_zoom(self.zoom * STEP ** (event.angleDelta().y() / 120))
            self.setTransformationAnchor(QGraphicsView.ViewportAnchor.AnchorViewCenter)
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, node = event.key(), self.current
        if event.text() in ("+", "=", "-"):
            self.set_zoom(self.zoom / STEP if event.text() == "-" else self.zoom * STEP)
        elif key == Qt.Key.Key_0:
            self.fit()
        elif key == Qt.Key.Key_Space and node:
            self.toggle(node)
        elif key in (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_Left, Qt.Key.Key_Right) and self.outlines:
            self.picked.emit(self._neighbour(node, key) if node else self.outlines[0].root)
        else:
            super().keyPressEvent(event)

    def _neighbour(self, node: Node, key: int) -> Node:
        above = self._above(node)
        if key == Qt.Key.Key_Up:
            return above[0] if above else node
        if key == Qt.Key.Key_Down:
            return node.children[0] if node.children else node
        level = [other for other in self.drawing.boxes if len(self._above(other)) == len(above)]
        return level[max(0, min(len(level) - 1, level.index(node) + (1 if key == Qt.Key.Key_Right else -1)))]
