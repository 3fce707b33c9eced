"""Under the translation: what it says, and the other ways to put the current sentence."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout

from tolka.app.window.interpreter import Report
from tolka.app.window.messages import doubt_text
from tolka.app.window.recovery_card import PhrasesCard
from tolka.app.window.session import Placed, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Button, Card, CardStack, plain_tip
from tolka.engine.choices import details
from tolka.engine.results import COMPLETE


class WordingPanel(CardStack):
    copied = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("About the translation"))
        self._session = session
        self._shown: object = None
        self._more: tuple[str, str, list[str]] | None = None  # a sentence, a candidate, and other ways to say it
        session.changed.connect(self._show)
        session.cursor_moved.connect(self._show)
        self._show()

    def say_it_another_way(self) -> None:
        if (sentence := self._session.current) and (report := sentence.ready) and report.result.status == COMPLETE:
            self._session.ask_about("wordings", report, partial(details.other_wordings, index=report.index),
                                    partial(self._take_more, report))

    def _take_more(self, report: Report, wordings: list[str]) -> None:
        self._more = report.text, report.result.candidates[report.index].text, wordings
        self._show()

    def _show(self) -> None:
        sentence = self._session.current
        report = sentence.report if sentence and not self._session.in_other_language else None
        is_blank = not self._session.draft.text.strip()
        if (shown := (sentence, report, self._more, is_blank)) == self._shown or self._session.half_typed:
            return
        self._shown = shown
        if is_blank:
            self.show_cards([self._introduction()])
        elif sentence and report and report.result.status == COMPLETE:
            self.show_cards([self._says(report), self._candidates(sentence, report)])
        else:
            self.show_cards([PhrasesCard(report)] if report and report.result.phrases else [])

    def _introduction(self) -> Card:
        card = Card()
        card.add_heading(self.tr("You need not read the other language"))
        card.add_text(self.tr("Where your words can mean two things, Tolka underlines them and asks. It shows you what "
                              "the translation says, and tells you when it did not understand."), Tone.QUIET)
        return card

    def _says(self, report: Report) -> Card:
        card = Card()
        card.add_heading(self.tr("What this says"))
        card.add_text(report.says or self.tr("Tolka could not put this translation back into your language."))
        glosses = (gloss if ":" in gloss else f"{report.text[slice(*span)]}: {gloss}"
                   for span, gloss in report.meanings)
        if report.meanings:
            card.add_text("  ·  ".join(dict.fromkeys(glosses)), Tone.QUIET)
        if report.candidate and report.candidate.doubtful:
            card.add_text(doubt_text(report.candidate), Tone.WARNING)
        return card

    def _candidates(self, sentence: Placed, report: Report) -> Card:
        """Those that the underlined words of the translation lead to are not listed again until more are asked for."""
        card, candidates = Card(), report.result.candidates
        own = candidates[report.index].text
        more = self._more[2] if self._more and self._more[:2] == (report.text, own) else None
        folded = {wording.candidate for alternative in report.alternatives for wording in alternative.wordings}
        card.add_heading(self.tr("Translations, best first"))
        for index, candidate in enumerate(candidates):
            if more is not None or index == report.index or index not in folded:
                self._add_row(card, sentence, report, index, candidate.text)
        known = {candidate.text for candidate in candidates}
        further = [text for text in dict.fromkeys([*(more or ()), report.translation]) if text not in known]
        if further:
            card.add_heading(self.tr("Other ways to say the same"))
        for text in further:
            self._add_row(card, sentence, report, report.index, text)
        if more is None:
            button = Button(self.tr("Say it another way"), "more", Tone.QUESTION)
            button.clicked.connect(self.say_it_another_way)
            card.column.addWidget(button)
        elif not further:
            card.add_text(self.tr("Tolka knows no further way to say this."), Tone.QUIET)
        return card

    def _add_row(self, card: Card, sentence: Placed, report: Report, index: int, text: str) -> None:
        candidate, picked = report.result.candidates[index], text == report.translation
        button = Button(text, "picked" if picked else "option", Tone.QUESTION if picked else None, wide=True,
                        note="(?)" if candidate.doubtful else "")
        if candidate.doubtful:
            button.setToolTip(plain_tip(doubt_text(candidate)))
        button.clicked.connect(lambda: self._session.pick_wording(report, index, text))
        button.looked_at.connect(partial(self._look, sentence, "" if picked else text))
        copy = Button("", "copy")
        copy.setAccessibleName(self.tr("Copy this translation"))
        copy.setToolTip(self.tr("Copy this translation"))
        copy.clicked.connect(lambda: self.copied.emit(text))
        row = QHBoxLayout()
        row.addWidget(button, 1)
        row.addWidget(copy)
        card.column.addLayout(row)

    def _look(self, sentence: Placed, text: str, looking: bool) -> None:
        self._session.previewed.emit(sentence if looking else None, text)
