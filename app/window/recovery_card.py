"""What Tolka made of a sentence that it could not translate whole, and what the writer can do about it."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout

from tolka.app.log import log_file
from tolka.app.window.interpreter import UNKNOWN_WORDS, Report
from tolka.app.window.messages import gap_text
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Button, Card
from tolka.engine.results import Gap
from tolka.engine.translation import LONGEST_SENTENCE

SUGGESTIONS, PHRASES = 3, 12


class RecoveryCard(Card):
    respelt = Signal(object, str)  # a span of the sentence, and the word to put there
    word_wanted = Signal(str)

    def __init__(self, report: Report) -> None:
        super().__init__()
        result = report.result
        if result.problem == "too_long":
            self.add_heading(self.tr("This sentence is too long"))
            self.add_text(self.tr("Split it into sentences of at most {limit} words.").format(limit=LONGEST_SENTENCE))
            return
        if result.problem:
            self.add_heading(self.tr("Something went wrong inside Tolka"))
            self.add_text(self.tr("Try other words. The details are in {file}.").format(file=log_file()))
            return
        if report.understood:
            self.add_heading(self.tr("Tolka understood this sentence, but could not translate all of it"))
        elif result.phrases:
            self.add_heading(self.tr("Tolka understood only parts of this sentence"))
        else:
            self.add_heading(self.tr("Tolka did not understand this sentence"))
        self.add_text(self.tr("Please say it in other words, or as shorter sentences."), Tone.QUIET)
        for gap in sorted(result.gaps, key=lambda gap: gap.reason == "unparsed")[:UNKNOWN_WORDS]:
            self.column.addSpacing(GAP // 2)
            self.add_text(gap_text(gap), Tone.ERROR if gap.reason == "unknown" else Tone.WARNING)
            if gap.reason == "unknown":
                self._add_remedies(gap, report.suggestions.get(gap.text, []))

    def _add_remedies(self, gap: Gap, spellings: list[str]) -> None:
        row = QHBoxLayout()
        row.setSpacing(0)
        for word in spellings[:SUGGESTIONS]:
            button = Button(word, "go", Tone.QUESTION)
            button.setAccessibleDescription(self.tr("Spelling suggestion"))
            button.setToolTip(self.tr("Spelling suggestion"))
            button.clicked.connect(partial(self._respell, gap, word))
            row.addWidget(button)
        add = Button(self.tr("Add this word…"), "add", Tone.QUESTION)
        add.clicked.connect(lambda: self.word_wanted.emit(gap.text))
        row.addWidget(add)
        row.addStretch(1)
        self.column.addLayout(row)

    def _respell(self, gap: Gap, word: str) -> None:
        self.respelt.emit(gap.span, word)


class PhrasesCard(Card):
    def __init__(self, report: Report) -> None:
        super().__init__()
        self.add_heading(self.tr("The parts that were understood"))
        for phrase in report.result.phrases[:PHRASES]:
            self.add_text(f"{phrase.text}  →  {phrase.translation}")
        if len(report.result.phrases) > PHRASES:
            self.add_text("…")
        self.add_text(self.tr("Each was translated on its own, so together they may not say what you mean."),
                      Tone.QUIET)
