"""A sentence's QLF beside that of its translation, as trees."""

from __future__ import annotations

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QFrame, QHBoxLayout, QTreeWidget, QTreeWidgetItem, QWidget

from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Button, Card, Label, slim_scroll_bars
from tolka.engine.terms.naming import BINDERS, named
from tolka.engine.terms.printing import qlf_text, show
from tolka.engine.terms.term import LAMBDA, Term

_AT = Qt.ItemDataRole.UserRole


def _item(term: Term) -> QTreeWidgetItem:
    """A predicate heads its arguments, and a term with its category and variable heads its restriction."""
    parts: tuple[Term, ...]
    if term.is_category or not any(arg.args for arg in term.args):
        text, parts = show(term), ()
    elif term.name in BINDERS:
        text = " ".join(["λ" if term.name == LAMBDA else term.name, *map(show, term.args[:-1])])
        parts = term.args[-1:]
    elif term.is_application and not term.args[0].args:
        text, parts = show(term.args[0]), term.args[1:]
    else:
        text, parts = "[…]" if term.is_application else term.name, term.args
    if len(parts) == 1 and not any(arg.args for arg in parts[0].args) and term.name in BINDERS:
        text, parts = f"{text} {show(parts[0])}", ()
    item = QTreeWidgetItem([text])
    item.setData(0, _AT, term.at)
    item.addChildren([_item(part) for part in parts])
    return item


class QlfCard(Card):
    word_chosen = Signal(int)  # where, in the sentence, the word behind the selected node starts

    def __init__(self) -> None:
        super().__init__()
        self.heading = Label(bold=True)
        self.copy_button = Button(self.tr("Copy"), "copy")
        self.copy_button.setAccessibleName(self.tr("Copy the QLF"))
        self.copy_button.clicked.connect(self._copy)
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setFrameShape(QFrame.Shape.NoFrame)
        self.tree.setIndentation(2 * GAP)
        self.tree.header().setStretchLastSection(False)
        slim_scroll_bars(self.tree)
        self.tree.currentItemChanged.connect(self._select)
        self._empty = Label(self.tr("The QLF of a fully translated sentence is shown here."), Tone.QUIET)
        self._qlf: Term | None = None
        row = QHBoxLayout()
        row.addWidget(self.heading, 1)
        row.addWidget(self.copy_button)
        self.column.addLayout(row)
        self.column.addWidget(self.tree, 1)
        self.column.addWidget(self._empty, 1)

    def show_qlf(self, language: str, qlf: Term | None) -> None:
        self.heading.setText(self.tr("QLF: {language}").format(language=language))
        self.tree.setAccessibleName(self.heading.text())
        self.tree.setVisible(qlf is not None)
        self._empty.setVisible(qlf is None)
        self.copy_button.setEnabled(qlf is not None)
        if qlf is not self._qlf:
            self._qlf = qlf
            self.tree.clear()
            if qlf is not None:
                self.tree.addTopLevelItem(_item(named(qlf)))
                self.tree.expandAll()
                self.tree.resizeColumnToContents(0)

    def _copy(self) -> None:
        if self._qlf is not None:
            QApplication.clipboard().setText(qlf_text(self._qlf))

    def _select(self, item: QTreeWidgetItem | None) -> None:
        self.word_chosen.emit(item.data(0, _AT) if item else -1)


class QlfPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.source, self.target = QlfCard(), QlfCard()
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(GAP + 4)
        row.addWidget(self.source, 1)
        row.addWidget(self.target, 1)
