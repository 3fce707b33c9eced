"""Importing and exporting the user's own words."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMenu, QMessageBox, QWidget

from tolka.app.documents.glossary import Report, export_glossary, import_glossary
from tolka.app.documents.window.session import Session
from tolka.app.window.errors import translated


class GlossaryMenu(QMenu):
    def __init__(self, session: Session, window: QWidget) -> None:
        super().__init__(window)
        self._session = session
        self.setTitle(self.tr("&Glossary"))
        self.addAction(self.tr("&Import Words from CSV…")).triggered.connect(self._ask_to_import)
        self.addAction(self.tr("&Export My Words as CSV…")).triggered.connect(self._ask_to_export)
        self.report = QMessageBox(QMessageBox.Icon.Information, "Tolka", "", QMessageBox.StandardButton.Ok, window)
        self.report.setTextFormat(Qt.TextFormat.PlainText)

    def _ask_to_import(self) -> None:
        if name := QFileDialog.getOpenFileName(self.parentWidget(), self.tr("Import Words"), "", "*.csv *.tsv")[0]:
            self._session.told.emit(self.tr("Importing words…"))
            self._session.with_fresh_rules(lambda workspace: import_glossary(Path(name), workspace), self._show_report)

    def _ask_to_export(self) -> None:
        if name := QFileDialog.getSaveFileName(self.parentWidget(), self.tr("Export Words"), "tolka.csv", "*.csv")[0]:
            message = self.tr("Rows written: {0}. Pairs that do not fit the table: {1}.")
            self._session.with_fresh_rules(lambda workspace: export_glossary(Path(name), workspace),
                                           lambda counts: self._session.told.emit(message.format(*counts)))

    def _show_report(self, report: Report) -> None:
        self._session.told.emit("")
        counts = self.tr("Rows used: {0}. Not used: {1}.").format(report.used, len(report.refused))
        when = self.tr("The new words are used from now on.")
        self.report.setText(f"{counts}\n\n{when}" if report.used else counts)
        self.report.setDetailedText("\n".join([
            *(self.tr("Row {0} was not used: {1}").format(row, translated(why)) for row, why in report.refused),
            *(self.tr("Row {0}, guessed forms: {1}").format(*row) for row in report.guessed)]))
        self.report.open()
