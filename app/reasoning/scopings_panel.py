"""The scopings of the translator's current sentence, each with its paraphrase."""

from __future__ import annotations

from collections.abc import Sequence

from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QVBoxLayout, QWidget

from tolka.app.reasoning.notes import Notes
from tolka.app.reasoning.reasoner import MOST_SCOPINGS
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.logic.stages import Scoping


class ScopingsPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._sentence = ""
        self._scopings: Sequence[Scoping] = ()
        self.notes = Notes(self.tr("Scopings"), self.tr("Put the cursor in a sentence in the translator, or say one "
                                                        "here, to see the ways its quantifiers can be read."))
        self.notation = QComboBox()
        self.notation.setAccessibleName(self.tr("Notation"))
        self.notation.addItems([self.tr("Logical form"), self.tr("First-order logic")])
        self.notation.currentIndexChanged.connect(lambda: self.show_scopings(self._sentence, self._scopings))
        heading, column = QHBoxLayout(), QVBoxLayout(self)
        heading.addWidget(Label(self.tr("Scopings"), bold=True, wrap=False), 1)
        heading.addWidget(self.notation)
        column.addLayout(heading)
        column.addWidget(self.notes, 1)

    def show_scopings(self, sentence: str, scopings: Sequence[Scoping]) -> None:
        self._sentence, self._scopings = sentence, scopings
        self.notes.reset()
        if sentence and not scopings:
            self.notes.add(sentence, [(self.tr("It has no logical form. Only statements and questions that are "
                                               "understood as a whole have one."), Tone.WARNING)])
        for number, scoping in enumerate(scopings[:MOST_SCOPINGS], 1):
            formula = scoping.first_order if self.notation.currentIndex() else scoping.logical_form.replace(",", ", ")
            self.notes.add(f"{number}. {scoping.paraphrase}", [(formula, None)])
        if len(scopings) > MOST_SCOPINGS:
            self.notes.add("…", [(self.tr("There are more, less likely scopings."), Tone.QUIET)])
        self.notes.moveCursor(QTextCursor.MoveOperation.Start)
