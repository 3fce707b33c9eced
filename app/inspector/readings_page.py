"""Two readings side by side, with what differs marked."""

from __future__ import annotations

from tolka.app.inspector.outline_view import OutlineView
from tolka.app.inspector.parts import column, combo, refill, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.inspector.stages_page import NO_SENTENCE
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.inspection.outline import Outline, differences
from tolka.engine.inspection.trace import Trace, outlines_of
from tolka.engine.terms.term import Store


class ReadingsPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.stage, self.summary = combo("Compare as"), Label(tone=Tone.QUIET)
        self.stage.addItems(["QLF", "Syntax"])
        self.choices = [combo(f"{side} reading", 10) for side in ("Left", "Right")]
        self.views = [OutlineView(f"{side} reading", vertical=True) for side in ("Left", "Right")]
        self._readings: list[tuple[Outline, Outline]] = []
        sides = split(*((column(choice, view, grow=view), 1) for choice, view in zip(self.choices, self.views)))
        self.setLayout(column(row(self.stage, self.summary, grow=self.summary), sides, grow=sides))
        for box in (self.stage, *self.choices):
            box.activated.connect(self.compare)
        for view in self.views:
            view.picked.connect(session.select)
        session.selected.connect(self._light)

    def refresh(self) -> None:
        self.session.cancel("readings")
        self._show([], [])
        if trace := self.session.trace:
            self.session.run("readings", lambda: self._described(trace), lambda found: self._show(*found))

    @staticmethod
    def _described(trace: Trace) -> tuple[list[tuple[Outline, Outline]], list[str]]:
        store = Store()
        readings = [outlines_of(reading.tree, trace.direction.source, store) for reading in trace.readings]
        titles = []
        for number, (reading, (syntax, _)) in enumerate(zip(trace.readings, readings), 1):
            usual = {node.name for node in readings[0][0].nodes}
            own = list(dict.fromkeys(node.name for node in syntax.nodes if node.name not in usual))
            titles.append(f"Reading {number}, cost {reading.cost:.1f}{' (?)' * reading.doubtful}  {', '.join(own[:3])}")
        return readings, titles

    def _show(self, readings: list[tuple[Outline, Outline]], titles: list[str]) -> None:
        self._readings = readings
        for index, choice in enumerate(self.choices):
            refill(choice, titles, index)
        self.compare()

    def compare(self) -> None:
        if not self._readings:
            self.summary.setText("There are no readings to compare." if self.session.trace else NO_SENTENCE)
            for view in self.views:
                view.show_notice("")
            return
        side = 1 - self.stage.currentIndex()
        outlines = [self._readings[choice.currentIndex()][side] for choice in self.choices]
        different = differences(*outlines)
        for view, outline in zip(self.views, outlines):
            view.show_outline(outline, ("tree", "qlf")[side], self.session.request.text, different)
        self.summary.setText("The sentence has only one reading." if len(self._readings) == 1 else
                             "A dotted frame marks what the other reading lacks." if different else
                             "These two do not differ here.")
        self._light()

    def _light(self) -> None:
        for view in self.views:
            view.light(self.session.node)
