"""Why not? The chart, how each rule fared over a span, and the stage that lost an expected translation."""

from __future__ import annotations

from PySide6.QtWidgets import QTableWidget, QTableWidgetItem

from tolka.app.inspector.parts import Table, button, column, combo, line_edit, refill, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.inspector.stages_page import NO_SENTENCE
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label, plain_tip
from tolka.engine.inspection.lost import Loss, where_lost
from tolka.engine.inspection.why_not import Attempt, FullChart

ANY_RULE = "Any rule whose daughters are there"


class WhyNotPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.expected = line_edit("Expected translation", "A translation that you expected")
        self.loss, self.hint, self.span = Label(), Label(tone=Tone.QUIET), Label(bold=True)
        self.grid, self.rule = QTableWidget(), combo("Rule", 30)
        self.grid.setAccessibleName("Chart")
        self.grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.grid.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.grid.setTabKeyNavigation(False)
        self.attempts, self.reason = Table("How the rules fared", "Rule", "Daughters", "Outcome"), Label()
        self._chart: FullChart | None = None
        lower = column(row(self.span, self.rule, grow=self.span), self.attempts, self.reason, grow=self.attempts)
        body = split((column(self.hint, self.grid, grow=self.grid), 1), (lower, 1), vertical=True)
        self.setLayout(column(row(self.expected, button("&Where was it lost?", self.seek), grow=self.expected),
                              self.loss, body, grow=body))
        self.expected.returnPressed.connect(self.seek)
        self.grid.currentCellChanged.connect(self.explain)
        self.rule.activated.connect(self.explain)
        self.attempts.on_current(lambda attempt: self.reason.setText(f"{attempt.rule}: {attempt.reason}"))
        self.attempts.on_activated(lambda attempt: session.source_wanted.emit(attempt.location))

    def refresh(self) -> None:
        self.session.cancel("chart", "attempts", "loss")
        self._chart = None
        self.grid.setRowCount(0)
        self.grid.setColumnCount(0)
        self._show_attempts([])
        self.span.clear()
        self.hint.setText("" if self.session.trace else NO_SENTENCE)
        if trace := self.session.trace:
            self.session.run("chart", lambda: FullChart(trace.analysis), self._show_chart, self.hint.setText)
        self.seek()

    def seek(self) -> None:
        trace, expected = self.session.trace, self.expected.text()
        self.loss.hide()
        if trace and expected.strip():
            self.session.run("loss", lambda: where_lost(trace, expected), self._show_loss,
                             lambda message: self._show_loss(Loss("", message)))

    def _show_loss(self, loss: Loss) -> None:
        self.loss.setText(f"Lost in {'the ' * (' ' in loss.stage)}{loss.stage}. {loss.reason}" if loss.stage
                          else loss.reason)
        self.loss.show()

    def _show_chart(self, chart: FullChart) -> None:
        size = len(chart.tokens)
        self.hint.setText("The chart: a cell holds the phrases from the word of its row to the word of its column. "
                          "Choose one to try the rules there." + " It was too large to finish." * (not chart.complete))
        self.grid.setRowCount(size)
        self.grid.setColumnCount(size)
        self.grid.setHorizontalHeaderLabels(chart.tokens)
        self.grid.setVerticalHeaderLabels(chart.tokens)
        for first in range(size):
            for last in range(size):
                item = QTableWidgetItem(" ".join(chart.cells.get((first, last + 1), ())))
                item.setToolTip(plain_tip(item.text()))
                if last < first:
                    item.setFlags(item.flags() & ~item.flags())
                    item.setBackground(self.palette().window())
                elif item.text():
                    item.setBackground(Tone.SURE.colour(0.13))
                self.grid.setItem(first, last, item)
        metrics = self.fontMetrics()
        self.grid.horizontalHeader().setDefaultSectionSize(metrics.averageCharWidth() * (26 if size < 7 else 14))
        self.grid.verticalHeader().setDefaultSectionSize(metrics.height() * (3 if size < 7 else 2))
        names, chosen = [ANY_RULE, *chart.rule_names], self.rule.currentText()
        refill(self.rule, names, names.index(chosen) if chosen in names else 0)
        self._chart = chart
        self.grid.setCurrentCell(0, size - 1)

    def explain(self) -> None:
        chart, first, after = self._chart, self.grid.currentRow(), self.grid.currentColumn() + 1
        if chart and 0 <= first < after:
            name = self.rule.currentText()
            self.span.setText(f"“{' '.join(chart.tokens[first:after])}”")
            self.session.run("attempts", lambda: chart.attempts(first, after) if name == ANY_RULE
                             else [chart.attempt(name, first, after)], self._show_attempts)

    def _show_attempts(self, attempts: list[Attempt]) -> None:
        self.attempts.clear()
        self.reason.setText("No rule has all its daughters here: choose a shorter span, or one rule."
                            if self._chart else "")
        for attempt in attempts:
            self.attempts.add([f"{'✓' if attempt.applies else '✗'} {attempt.rule} → {attempt.category}",
                               attempt.daughters, attempt.reason], attempt, Tone.SURE if attempt.applies else None)
        self.attempts.fit_columns()
        self.attempts.select(0)
