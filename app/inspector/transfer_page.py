"""The source and target QLFs joined by the rules that fired, and the target QLFs that were turned down."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QTabWidget, QWidget

from tolka.app.inspector.canvas import Canvas
from tolka.app.inspector.painting import Brush, Mark
from tolka.app.inspector.parts import CodeText, Table, button, column, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.inspector.stages_page import NO_SENTENCE
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.inspection.formulas import qlf_outline
from tolka.engine.inspection.layout import Drawing, stacked
from tolka.engine.inspection.outline import Node
from tolka.engine.inspection.steps import Step
from tolka.engine.inspection.targets import GENERATED, Target, targets
from tolka.engine.inspection.trace import Derivation, Trace

CHANNEL = 70
"""The room between the two QLFs."""
Listed = list[tuple[Target, str]]


def listed_targets(trace: Trace, derivation: Derivation) -> Listed:
    """Each with its QLF as indented text."""
    found = targets(derivation.qlf, trace.direction, trace.analysis.lattice) if derivation.qlf else []
    return [(target, qlf_outline(target.qlf, trace.direction.target).text if target.qlf else "") for target in found]


class TargetList(QWidget):
    def __init__(self, vertical: bool) -> None:
        super().__init__()
        self.table = Table("Target QLFs", "Verdict", "Cost", "Sentence or reason", "Rules that the first lacks")
        self.qlf = CodeText("The selected target QLF")
        self.table.on_current(self.qlf.setPlainText)
        layout = column(split((self.table, 2), (self.qlf, 1), vertical=vertical))
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_targets(self, found: Listed) -> None:
        self.table.clear()
        self.qlf.clear()
        for target, text in found:
            good = target.verdict == GENERATED
            self.table.add([f"{'✓' if good else '✗'} {target.verdict}", f"{target.cost:.1f}" if target.qlf else "",
                            target.detail, ";  ".join(target.rules)], text, Tone.SURE if good else Tone.ERROR)
        self.table.fit_columns(50)
        self.table.select(0)


class JoinedCanvas(Canvas):
    inline = True

    def __init__(self) -> None:
        super().__init__("Source and target QLF")
        self.steps: Sequence[Step] = ()
        self.step: Step | None = None

    def arranged(self, brush: Brush) -> Drawing:
        drawing = stacked(self.outlines[0].root, brush.measure, self.folded)
        self._channel = drawing.size[0]
        for outline in self.outlines[1:]:
            right = stacked(outline.root, brush.measure, self.folded, self._channel + CHANNEL)
            drawing = Drawing(drawing.boxes | right.boxes, drawing.lines + right.lines)
        return drawing

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        """The steps up to the current one, or all if there is none."""
        boxes = self.drawing.boxes
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for step in self.steps[: self.steps.index(self.step) + 1] if self.step else self.steps:
            if step.source in boxes and step.target in boxes:
                left, right, edge = boxes[step.source], boxes[step.target], self._channel
                start, end = left.middle[1], right.middle[1]
                path = QPainterPath(QPointF(left.x + left.width + 2, start))
                path.lineTo(edge, start)
                path.cubicTo(edge + CHANNEL / 2, start, edge + CHANNEL / 2, end, edge + CHANNEL, end)
                path.lineTo(right.x - 2, end)
                tone = Tone.QUESTION if step is self.step or step.kind == "atomic" else Tone.WARNING
                painter.setPen(QPen(tone.colour(1.0 if step is self.step else 0.55), 2.2 if step is self.step else 1.2,
                                    Qt.PenStyle.SolidLine if step.kind == "atomic" else Qt.PenStyle.DashLine))
                painter.drawPath(path)

    def _neighbour(self, node: Node, key: int) -> Node:
        """The trees are lists here: up and down go along one, left and right across."""
        own = next(outline for outline in self.outlines if node in outline.nodes)
        if key in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            return self.outlines[0 if key == Qt.Key.Key_Left else -1].counterpart(node) or node
        shown = [other for other in own.nodes if other in self.drawing.boxes]
        return shown[max(0, min(len(shown) - 1, shown.index(node) + (1 if key == Qt.Key.Key_Down else -1)))]


class TransferPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.canvas, self.steps = JoinedCanvas(), Table("Rules that fired", "Step", "Kind", "Rule")
        self.targets, self.rule, self.lists = TargetList(vertical=True), Label(), QTabWidget()
        fired = QWidget()
        moves = row(button("&Back", lambda: self.advance(-1)), button("&Next step", lambda: self.advance(1)),
                    button("&All", lambda: session.select(None)))
        fired.setLayout(column(self.steps, self.rule, moves, grow=self.steps))
        self.lists.addTab(fired, "Rules that fired")
        self.lists.addTab(self.targets, "Target QLFs, accepted and rejected")
        self.setLayout(column(split((self.canvas, 3), (self.lists, 2))))
        self.canvas.picked.connect(session.select)
        self.steps.on_current(self._show_step)
        self.steps.on_activated(lambda step: session.source_wanted.emit((step.rule.file, step.rule.line)))
        session.selected.connect(self._light)
        self._wanted: Step | None = None

    def refresh(self) -> None:
        trace, derivation = self.session.trace, self.session.derivation
        outlines = derivation.outlines if derivation else {}
        self.canvas.steps, self.canvas.step = derivation.steps if derivation else (), None
        self.canvas.show_outlines(*(outlines[stage] for stage in ("qlf", "target-qlf") if stage in outlines))
        self.steps.clear()
        for number, step in enumerate(self.canvas.steps, 1):
            self.steps.add([str(number), step.kind, step.rule.name], step)
        self.steps.fit_columns()
        self.targets.show_targets([])
        self.session.cancel("targets")
        if trace and derivation and derivation.qlf:
            self.session.run("targets", lambda: listed_targets(trace, derivation), self.targets.show_targets)
            if "target-qlf" not in outlines:
                self.lists.setCurrentWidget(self.targets)
        self._light()

    def advance(self, by: int) -> None:
        steps, step = self.canvas.steps, self.canvas.step
        self.steps.select(max(0, min(len(steps) - 1, steps.index(step) + by if step else 0)))

    def _show_step(self, step: Step) -> None:
        self._wanted = step
        self.session.select(step.source)

    def _light(self) -> None:
        canvas, selected, derivation = self.canvas, self.session.node, self.session.derivation
        pair = [node for outline in canvas.outlines if selected and (node := outline.counterpart(selected))]
        canvas.step = self._wanted or next((step for step in canvas.steps if selected in (step.source, step.target)),
                                           None)
        self._wanted = None
        if step := canvas.step:
            pair = [step.source, step.target]
        canvas.show_marks(dict.fromkeys(pair, Mark.SELECTED), selected if selected in pair else next(iter(pair), None))
        self.steps.blockSignals(True)
        self.steps.setCurrentIndex(self.steps.model().index(canvas.steps.index(step) if step else -1, 0))
        self.steps.blockSignals(False)
        self.steps.viewport().update()
        self.rule.setText(step.rule.name if step else NO_SENTENCE if not derivation else derivation.missing.get(
            "transfer", "What has no line is the same in both languages. Enter on a rule opens its source."))
