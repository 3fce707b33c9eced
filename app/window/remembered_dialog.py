"""The choices that Tolka has been told to remember."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from tolka.app.window.interface_language import language_name
from tolka.app.window.session import Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label


class RememberedDialog(QDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.setWindowTitle(self.tr("Remembered choices"))
        self.resize(self.fontMetrics().averageCharWidth() * 85, self.fontMetrics().height() * 20)
        self._about = Label(tone=Tone.QUIET)
        self.choices = QTreeWidget()
        self.choices.setRootIsDecorated(False)
        self.choices.setAccessibleName(self.windowTitle())
        self.choices.setHeaderLabels([self.tr("Word"), self.tr("Language"), self.tr("Meaning")])
        self.choices.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.forget_button = buttons.addButton(self.tr("&Forget"), QDialogButtonBox.ButtonRole.ActionRole)
        self.forget_button.clicked.connect(self._forget)
        buttons.rejected.connect(self.reject)
        QShortcut(QKeySequence.StandardKey.Delete, self).activated.connect(self._forget)
        column = QVBoxLayout(self)
        for widget in (self._about, self.choices, buttons):
            column.addWidget(widget)
        self._show()

    def _show(self) -> None:
        remembered = self._session.remembered()
        self.choices.clear()
        for choice in remembered:
            item = QTreeWidgetItem(self.choices, [choice.word, language_name(choice.source), choice.paraphrase])
            item.setData(0, Qt.ItemDataRole.UserRole, choice.id)
        if first := self.choices.topLevelItem(0):
            self.choices.setCurrentItem(first)
        self.forget_button.setEnabled(bool(remembered))
        self._about.setText(self.tr("Tolka uses these meanings without asking.") if remembered else
                            self.tr("Nothing is remembered yet. Answer a question, then choose Remember."))

    def _forget(self) -> None:
        for item in self.choices.selectedItems():
            self._session.forget(item.data(0, Qt.ItemDataRole.UserRole))
        self._show()
