"""The statements and questions so far, each with its reply, and the line for the next one."""

from __future__ import annotations

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from tolka.app.reasoning.notes import Notes
from tolka.app.window.interface_language import LANGUAGES, language_name
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.logic.dialogue import LONGEST_LINE, NOT_UNDERSTOOD, NOTED, Reply
from tolka.engine.logic.questions import FOUND, NO, YES


class DialoguePanel(QWidget):
    said = Signal(str, str)  # the text and the code of its language
    forget_requested = Signal()
    export_requested = Signal()

    def __init__(self, code: str) -> None:
        super().__init__()
        self.notes = Notes(self.tr("Statements and answers"),
                           self.tr("Tell Tolka some facts, one at a time, and then ask about them. "
                                   "You can tell in one language and ask in the other."))
        self.line = QLineEdit()
        self.line.setAccessibleName(self.tr("A statement or a question"))
        self.line.setPlaceholderText(self.tr("A statement or a question"))
        self.line.setMaxLength(LONGEST_LINE + 1)
        self.language = QComboBox()
        self.language.setAccessibleName(self.tr("Language"))
        for known in LANGUAGES:
            self.language.addItem(language_name(known), known)
        self.language.setCurrentIndex(max(self.language.findData(code), 0))
        self.send = QPushButton(self.tr("&Say"))
        self.forget = QPushButton(self.tr("Start &Afresh"))
        self.export = QPushButton(self.tr("&Export as SMT-LIB…"))

        heading, entry, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        heading.addWidget(Label(self.tr("Tell and ask"), bold=True, wrap=False), 1)
        for button in (self.forget, self.export):
            heading.addWidget(button)
        entry.addWidget(self.language)
        entry.addWidget(self.line, 1)
        entry.addWidget(self.send)
        column.addLayout(heading)
        column.addWidget(self.notes, 1)
        column.addLayout(entry)

        self.line.returnPressed.connect(self._say)
        self.send.clicked.connect(self._say)
        self.forget.clicked.connect(self.forget_requested)
        self.export.clicked.connect(self.export_requested)

    def _say(self) -> None:
        if (text := self.line.text().strip()) and self.send.isEnabled():
            self.said.emit(text, self.language.currentData())

    def set_busy(self, busy: bool) -> None:
        for button in (self.send, self.forget, self.export):
            button.setEnabled(not busy)
        self.send.setText(self.tr("Thinking…") if busy else self.tr("&Say"))

    def show_reply(self, reply: Reply) -> None:
        """A line that was not taken stays, so that it can be reworded."""
        if reply.answer != NOT_UNDERSTOOD and self.line.text().strip() == reply.text:
            self.line.clear()
        self.notes.add(reply.text, [self._verdict(reply), *((note, Tone.QUIET) for note in self._explanation(reply))])

    def show_message(self, heading: str, message: str, tone: Tone = Tone.ERROR) -> None:
        self.notes.add(heading, [(message, tone)])

    def _verdict(self, reply: Reply) -> tuple[str, Tone]:
        if reply.contradicts is not None:
            return self.tr("That is a contradiction, so it was set aside."), Tone.ERROR
        return {NOTED: (self.tr("Noted."), Tone.QUIET), YES: (self.tr("Yes."), Tone.SURE),
                NO: (self.tr("No."), Tone.SURE), FOUND: (", ".join(reply.values), Tone.SURE),
                NOT_UNDERSTOOD: (self.tr("Not understood. Try a simpler statement or question, "
                                         "and check the language."), Tone.WARNING),
                }.get(reply.answer, (self.tr("Don’t know."), Tone.WARNING))

    def _explanation(self, reply: Reply) -> list[str]:
        lists = ((self.tr("Conflicts with:"), reply.contradicts or []), (self.tr("Rests on:"), reply.because),
                 (self.tr("In another reading:"), [reply.reread]), (self.tr("Assuming:"), ["; ".join(reply.assuming)]),
                 (self.tr("Not in the lexicon:"), [", ".join(reply.unknown)]))
        notes = [f"{label} {text}" for label, texts in lists for text in texts if text]
        if reply.exhausted:
            notes.append(self.tr("A proof ran out of resources, so something may have been missed."))
        return notes
