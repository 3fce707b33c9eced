"""Adding a word to the user's lexicon, by questions that need no grammar."""

from __future__ import annotations

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from tolka.app.user_words import LONGEST_WORD, Forms, WordKind, add_word, form_choices, word_kinds
from tolka.app.window.errors import translated
from tolka.app.window.interface_language import language_name
from tolka.app.window.session import Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Label


class AddWordDialog(QDialog):
    """Each pair of fields is for the source language and the target language."""

    def __init__(self, session: Session, word: str, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self._languages = source, target = session.draft.source, session.draft.target
        self._kinds: list[WordKind] = []
        self._choices: list[list[Forms]] = [[], []]
        self.setWindowTitle(self.tr("Add a word"))
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 80)
        self.words = QLineEdit(word, maxLength=LONGEST_WORD), QLineEdit(maxLength=LONGEST_WORD)
        self.kind, self.forms = QComboBox(), (QComboBox(), QComboBox())
        self.problem = Label(tone=Tone.ERROR)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.add_button = buttons.addButton(self.tr("Add"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.add_button.setEnabled(False)
        buttons.accepted.connect(self._save)
        buttons.rejected.connect(self.reject)

        form = QFormLayout()
        form.setVerticalSpacing(GAP + 2)
        names = [language_name(code, inside_sentence=True) for code in self._languages]
        for name, field in zip(names, self.words):
            form.addRow(self.tr("The word in {language}:").format(language=name), field)
            field.textChanged.connect(self._find_forms)
        form.addRow(self.tr("It behaves like:"), self.kind)
        for name, box in zip(names, self.forms):
            box.setEditable(True)
            box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            form.addRow(self.tr("Its forms in {language}:").format(language=name), box)
        column = QVBoxLayout(self)
        column.addWidget(Label(self.tr("Give the translation, then pick the example and the forms that look right. "
                                       "You can correct the forms."), Tone.QUIET))
        column.addSpacing(GAP)
        column.addLayout(form)
        column.addWidget(self.problem)
        column.addWidget(buttons)
        self.add_button.setDefault(True)
        self.words[bool(word)].setFocus()
        self.kind.currentIndexChanged.connect(self._find_forms)
        session.ask("word", lambda workspace: word_kinds(workspace, source, target), self._take_kinds, self._refuse)

    def done(self, result: int) -> None:
        self._session.withdraw("word")
        super().done(result)

    def _take_kinds(self, kinds: list[WordKind]) -> None:
        self._kinds = kinds
        self.kind.addItems([kind.example for kind in kinds])

    def _find_forms(self) -> None:
        self.add_button.setEnabled(False)
        self.problem.clear()
        if self._kinds:
            kind = self._kinds[self.kind.currentIndex()]
            words = [(code, field.text().strip()) for code, field in zip(self._languages, self.words)]
            self._session.ask("word", lambda workspace: [form_choices(workspace, code, word, kind) if word else []
                                                         for code, word in words], self._take_forms, self._refuse)

    def _take_forms(self, choices: list[list[Forms]]) -> None:
        for box, before, now in zip(self.forms, self._choices, choices):
            if now != before:  # or else what the user picked for the other word would be lost
                box.clear()
                box.addItems([", ".join(forms.shown) for forms in now])
        self._choices = choices
        self.add_button.setEnabled(all(choices))
        if any(field.text().strip() and not found for field, found in zip(self.words, choices)):
            self._refuse(self.tr("Tolka finds no forms of that word. Check the spelling, or pick another example."))

    def _save(self) -> None:
        (source, target), kind = self._languages, self._kinds[self.kind.currentIndex()]
        first, second = (replace(choices[box.currentIndex()], shown=tuple(box.currentText().split(",")))
                         for choices, box in zip(self._choices, self.forms))
        if any(len(forms.shown) != len(choices[0].shown) for forms, choices in zip((first, second), self._choices)):
            self._refuse(self.tr("Keep as many forms as were suggested, with commas between them."))
            return
        self.setEnabled(False)
        self._session.ask("word", lambda workspace: add_word(workspace, source, target, kind, first, second),
                          lambda _: self.accept(), self._refuse)

    def _refuse(self, message: str) -> None:
        self.setEnabled(True)
        self.problem.setText(translated(message))
