"""The candidates' costs side by side, item by item."""

from __future__ import annotations

from collections import defaultdict

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QTreeWidgetItem

from tolka.app.inspector.parts import Table, column, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.inspector.stages_page import NO_SENTENCE
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.inspection.scores import Item


class ScoresPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.candidates, self.items = Table("Candidates", "No.", "Cost", "Candidate"), Table("Itemised costs", "Item")
        self.items.setRootIsDecorated(True)
        self.items.header().setStretchLastSection(False)
        self.hint, self.everything = Label(tone=Tone.QUIET), QCheckBox("Also the &items that all candidates share")
        self._scores: list[list[Item]] = []
        body = split((self.candidates, 1), (self.items, 3), vertical=True)
        self.setLayout(column(row(self.hint, self.everything, grow=self.hint), body, grow=body))
        self.everything.toggled.connect(self._fill)
        self.items.on_activated(session.source_wanted.emit)
        self.candidates.on_activated(session.choose_path)

    def refresh(self) -> None:
        self.session.cancel("scores")
        self._show([], [])
        if trace := self.session.trace:
            self.session.run("scores", trace.scores, lambda scores: self._show(scores, trace.titles))

    def _show(self, scores: list[list[Item]], titles: list[str]) -> None:
        self._scores = scores
        self.hint.setText("Lower is better. Enter on an item opens its source." if scores else
                          "Only a complete translation has a score." if self.session.trace else NO_SENTENCE)
        self.candidates.clear()
        for index, (items, title) in enumerate(zip(scores, titles)):
            self.candidates.add([str(index + 1), f"{sum(item.cost for item in items):.2f}", title], index)
        self.candidates.fit_columns()
        self._fill()

    def _fill(self) -> None:
        table, count = self.items, len(self._scores)
        costs: dict[str, dict[str, dict[int, float]]] = defaultdict(lambda: defaultdict(lambda: defaultdict(float)))
        locations = {}
        for index, items in enumerate(self._scores):
            for item in items:
                costs[item.group][item.name][index] += item.cost
                locations[item.group, item.name] = item.location
        table.clear()
        table.setColumnCount(count + 1)
        table.setHeaderLabels(["Item", *(f"No. {index + 1}" for index in range(count))])
        self._align(table.headerItem())
        for group, names in costs.items():
            sums = [f"{sum(each.get(index, 0.0) for each in names.values()):.2f}" for index in range(count)]
            parent = self._align(table.add([group, *sums]), bold=True)
            for name, each in names.items():
                cells = [f"{each[index]:.2f}" if index in each else "" for index in range(count)]
                if self.everything.isChecked() or count == 1 or len(set(cells)) > 1:
                    self._align(table.add([name, *cells], locations[group, name], parent=parent))
        table.expandAll()
        table.fit_columns(60)
        table.setColumnWidth(count, table.columnWidth(max(0, count - 1)) if count > 1 else table.columnWidth(count))

    def _align(self, item: QTreeWidgetItem, bold: bool = False) -> QTreeWidgetItem:
        font = self.font()
        font.setBold(bold)
        for index in range(item.columnCount()):
            item.setFont(index, font)
            if index:
                item.setTextAlignment(index, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        return item
