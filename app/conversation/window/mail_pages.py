"""Writing an e-mail, and reading one."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from tolka.app.conversation.mail import LONGEST_HEADER, LONGEST_LETTER, Letter, mail_bytes
from tolka.app.conversation.reading import Interpretation
from tolka.app.conversation.utterance import Utterance
from tolka.app.conversation.window.composer import Composer
from tolka.app.conversation.window.session import Engine
from tolka.app.conversation.window.translation_view import TranslationView
from tolka.app.storage import write_atomically
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Card, CardStack


class WritingPage(QWidget):
    def __init__(self, engine: Engine, languages: tuple[str, str]) -> None:
        super().__init__()
        self.recipient, self.subject = QLineEdit(maxLength=LONGEST_HEADER), QLineEdit(maxLength=LONGEST_HEADER)
        self.composer = Composer(engine, languages, self._save, longest=LONGEST_LETTER)
        self.saved_text = ""
        column, form = QVBoxLayout(self), QFormLayout()
        form.addRow(self.tr("&To"), self.recipient)
        form.addRow(self.tr("&Subject"), self.subject)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(form)
        column.addWidget(self.composer, 1)
        self.setFocusProxy(self.composer)

    def _save(self, utterance: Utterance) -> bool:
        data = mail_bytes(Letter(utterance, self.subject.text(), recipient=self.recipient.text()))
        name, _ = QFileDialog.getSaveFileName(self, self.tr("Save as e-mail"), "tolka.eml", self.tr("E-mail (*.eml)"))
        if name:
            write_atomically(Path(name), data)
            self.saved_text = utterance.text
            self.composer.state.show_state(self.tr("Saved. Open the file in your mail program to send it."), "sure",
                                           Tone.SURE)
        return False  # the text stays, to be changed and saved again


class ReadingPage(CardStack):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("E-mail"))
        self.translation: TranslationView | None = None

    def show_letter(self, letter: Letter, shown: Interpretation | None = None) -> None:
        card = Card()
        card.add_heading(letter.subject or self.tr("E-mail"))
        if letter.sender:
            card.add_text(letter.sender, Tone.QUIET)
        self.translation = TranslationView(shown, None) if shown else None
        if self.translation:
            self.translation.chosen.connect(lambda other: self.show_letter(letter, other))
            card.column.addWidget(self.translation)
        else:
            card.add_text(self.tr("Translating…"), Tone.QUIET)
        self.show_cards([card])
