"""Generating sentences from a QLF that is typed or edited."""

from __future__ import annotations

from PySide6.QtCore import QTimer

from tolka.app.inspector.parts import CodeText, Table, button, column, combo, refill, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.window.interface_language import language_name
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.generation.sentences import generate
from tolka.engine.inspection.targets import describe_clash
from tolka.engine.notation.reader import read_qlf
from tolka.engine.terms.sorts import clashes
from tolka.engine.terms.term import ANY, EVENT, GAP, RELATION, SELF, subterms

SENTENCES = 20
PAUSE_MS = 400


class GeneratePage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.language, self.qlf = combo("Language"), CodeText("QLF", editable=True)
        self.qlf.setPlaceholderText("Type a QLF, or take one from the current sentence.")
        self.sentences, self.message = Table("Generated sentences", "Sentences, best first"), Label(tone=Tone.WARNING)
        self._codes = session.request.languages
        self._taken = ""
        refill(self.language, map(language_name, self._codes))
        hint = Label("Edit the QLF, and the sentences follow.", Tone.QUIET)
        body = split((self.qlf, 3), (column(self.message, self.sentences, grow=self.sentences), 2))
        self.setLayout(column(row(self.language, button("Take the &source QLF", lambda: self.take(0)),
                                  button("Take the &target QLF", lambda: self.take(1)), hint, grow=hint),
                              body, grow=body))
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self.generate)
        self.qlf.textChanged.connect(self._timer.start)
        self.language.activated.connect(self.generate)

    def refresh(self) -> None:
        if self.qlf.toPlainText() == self._taken:  # what the user has typed is never replaced unasked
            self.take(0)
        self.generate()

    def take(self, side: int) -> None:
        derivation = self.session.derivation
        if derivation and (outline := derivation.outlines.get(("qlf", "target-qlf")[side])):
            self._codes, self._taken = self.session.request.languages, outline.text
            refill(self.language, map(language_name, self._codes), side)
            self.qlf.setPlainText(outline.text)
            self.generate()

    def generate(self) -> None:
        self._timer.stop()
        text, code = self.qlf.toPlainText(), self._codes[self.language.currentIndex()]
        self.session.run("generate", lambda: self._generated(text, code) if text.strip() else ([], ""),
                         lambda found: self._show(*found), lambda message: self._show([], message))

    def _generated(self, text: str, code: str) -> tuple[list[str], str]:
        workspace, qlf = self.session.workspace(), read_qlf(text)
        language = workspace.library.language(code)
        found = generate(qlf, language, workspace.weights_into(code), workspace.library.word_model(code), SENTENCES)
        if broken := clashes(qlf, language.lexicon.signature):
            return found, f"A sort clash: {describe_clash(max(broken, key=lambda clash: clash.hard), language)}."
        if found:
            return found, ""
        known = {*language.grammar.constants, *(term.name for term in (ANY, EVENT, GAP, RELATION, SELF))}
        unknown = dict.fromkeys(part.name for part in subterms(qlf) if not (
            part.args or part.is_literal or part.name in known or part.name in language.lexicon.by_sense))
        return [], (f"The {code} lexicon has no sense {', '.join(unknown)}." if unknown
                    else f"The {code} grammar has no sentence with this QLF.")

    def _show(self, sentences: list[str], message: str) -> None:
        self.message.setText(message)
        self.message.setVisible(bool(message))
        self.sentences.clear()
        for sentence in sentences:
            self.sentences.add([sentence])
