"""One stage, drawn and as indented text, which select together."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFileDialog, QMessageBox, QStackedWidget, QWidget

from tolka.app.inspector.canvas import STEP, Canvas
from tolka.app.inspector.painting import Mark, save_outline
from tolka.app.inspector.parts import CodeText, button, column, row, split
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Badge, Label
from tolka.engine.errors import TolkaError
from tolka.engine.inspection.outline import Node, Outline

KEYS = "Drag to move, double-click or Space to fold, arrows to walk."
FILTERS = {"SVG picture (*.svg)": ".svg", "PNG picture (*.png)": ".png", "PDF (*.pdf)": ".pdf",
           "LaTeX forest (*.tex)": ".tex", "JSON (*.json)": ".json", "Text (*.txt)": ".txt"}


class OutlineView(QStackedWidget):
    picked = Signal(object)  # a Node

    def __init__(self, name: str, *, vertical: bool = False) -> None:
        super().__init__()
        self.outline: Outline | None = None
        self.canvas, self.text = Canvas(f"{name}, drawn"), CodeText(f"{name}, as text")
        self.notice = Label(tone=Tone.QUIET)
        self._different: Collection[Node] = ()
        self._about = "", ""
        canvas, hint = self.canvas, Badge()
        hint.show_state(KEYS)
        zooms = [button("−", lambda: canvas.set_zoom(canvas.zoom / STEP)),
                 button("+", lambda: canvas.set_zoom(canvas.zoom * STEP)), button("Fit", canvas.fit)]
        for each, title in zip(zooms, ("Zoom out (-)", "Zoom in (+)", "Fit the whole tree (0)")):
            each.setAccessibleName(title)
            each.setToolTip(title)
            each.setFixedWidth(3 * self.fontMetrics().height())
        drawn = column(canvas, row(*zooms, hint, button("Export…", self._ask_where), grow=hint), grow=canvas)
        self.addWidget(split((drawn, 2), (self.text, 1), vertical=vertical))
        empty = QWidget()
        empty.setLayout(column(self.notice))
        if layout := empty.layout():
            layout.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.addWidget(empty)
        canvas.picked.connect(self.picked)
        self.text.cursorPositionChanged.connect(self._pick_in_text)

    def show_outline(self, outline: Outline, stage: str, sentence: str, different: Collection[Node] = ()) -> None:
        self.outline = None  # setting the text moves its cursor, which must not pick anything
        self.text.setPlainText(outline.text)
        self.outline, self._different, self._about = outline, different, (stage, sentence)
        self.setCurrentIndex(0)
        self.canvas.show_outlines(outline)
        self.light(None)

    def show_notice(self, text: str) -> None:
        self.outline = None
        self.notice.setText(text)
        self.setCurrentIndex(1)

    def light(self, selected: Node | None) -> None:
        """Mark what stands here for a node of any stage, and the other uses of its variables."""
        if not (outline := self.outline):
            return
        node = selected and outline.counterpart(selected)
        marks = {other: Mark.DIFFERENT for other in outline.nodes if other in self._different}
        if selected and outline.root.kind == "sentence" and node is not selected:  # no one token is a phrase
            tokens = [token for token in outline.root.children if token.words & selected.words]
            marks, node = dict.fromkeys(tokens, Mark.SELECTED), next(iter(tokens), None)
        elif node:
            marks |= dict.fromkeys(outline.sharing_variables(node), Mark.SAME_VARIABLE) | {node: Mark.SELECTED}
        self.canvas.show_marks(marks, node)
        self.text.light((other.extent if other is node or not other.children else self._head(other), mark.value[0])
                        for other, mark in marks.items())
        if node and not self.text.hasFocus():
            cursor = self.text.cursor_over((node.extent[0], node.extent[0]))
            self.text.blockSignals(True)
            self.text.setTextCursor(cursor)
            self.text.blockSignals(False)

    def _head(self, node: Node) -> tuple[int, int]:
        """The node's own text, without its daughters'."""
        assert self.outline
        return node.extent[0], len(self.outline.text[: node.children[0].extent[0]].rstrip())

    def _pick_in_text(self) -> None:
        if self.outline and not self.text.textCursor().hasSelection():
            before = self.outline.text.encode("utf-16-le", "surrogatepass")[: 2 * self.text.textCursor().position()]
            if node := self.outline.at(len(before.decode("utf-16-le", "surrogatepass"))):
                self.picked.emit(node)

    def save(self, path: Path) -> None:
        if self.outline:
            save_outline(self.outline, path, self.font(), *self._about)

    def _ask_where(self) -> None:
        dialog = QFileDialog(self, "Export", self._about[0], ";;".join(FILTERS))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(".svg")
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(FILTERS[kind]))
        try:
            if dialog.exec():
                self.save(Path(dialog.selectedFiles()[0]))
        except TolkaError as error:
            box = QMessageBox(QMessageBox.Icon.Warning, "Not exported", str(error), parent=self)
            box.setTextFormat(Qt.TextFormat.PlainText)
            box.exec()
