"""One card for each question: open, answered, or never asked."""

from __future__ import annotations

from functools import partial

from PySide6.QtWidgets import QHBoxLayout

from tolka.app.window.interpreter import Report
from tolka.app.window.messages import question_text
from tolka.app.window.session import Placed, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Button, Card, Label, shortened
from tolka.engine.choices.answers import lasting_id
from tolka.engine.results import Option, Question

KEYED_OPTIONS = 9


def _without_headword(question: Question) -> list[str]:
    """The heading has named the word, so "light: not heavy" can do without it, unless the options differ in it."""
    parts = [option.paraphrase.partition(": ") for option in question.options]
    same = question.kind != "structure" and len({word for word, _, _ in parts}) == 1
    return [gloss if same and gloss else word + colon + gloss for word, colon, gloss in parts]


class QuestionCard(Card):
    """`number` is the one at the end of the question's underline, if it has any."""

    def __init__(self, session: Session, sentence: Placed, report: Report, question: Question, number: int = 0) -> None:
        super().__init__()
        self._session, self.sentence, self.question = session, sentence, question
        heading = question_text(report, question)
        self.setAccessibleName(heading)
        row = QHBoxLayout()
        row.setContentsMargins(4, 0, 0, 2)
        row.setSpacing(8)
        if number:
            row.addWidget(Label(str(number), Tone.QUESTION, bold=True, wrap=False))
        row.addWidget(Label(heading, bold=True), 1)
        self.column.addLayout(row)
        self.options: list[Button] = []
        self._notes = [self.tr("best guess") if option.guessed and not report.index else ""
                       for option in question.options]
        for option, text, note in zip(question.options, _without_headword(question), self._notes):
            button = Button(text, "option", wide=True, note=note)
            button.clicked.connect(partial(self._pick, option))
            button.looked_at.connect(partial(self._look, option))
            self.options.append(button)
            self.column.addWidget(button)

    def set_active(self, active: bool) -> None:
        """The active question is the one that the keys answer."""
        super().set_active(active)
        for number, (button, note) in enumerate(zip(self.options, self._notes), 1):
            keys = f"Alt+{number}" if active and number <= KEYED_OPTIONS else ""
            button.set_note("  ·  ".join(filter(None, (note, keys))))

    def _pick(self, option: Option) -> None:
        self._session.answer(self.sentence, self.question, option)

    def _look(self, option: Option, looking: bool) -> None:
        if looking:
            self._session.preview(self.sentence, self.question, option)
        else:
            self._session.end_preview()


class AnswersCard(Card):
    def __init__(self, session: Session, sentence: Placed, report: Report) -> None:
        super().__init__()
        self._session, self._sentence = session, sentence
        self.add_heading(self.tr("Your answers"))
        for question in report.result.answered:
            for option in question.options:
                if option.id == question.answer:
                    self._add(report.text[slice(*question.span)], question, option)

    def _add(self, words: str, question: Question, option: Option) -> None:
        session, row = self._session, QHBoxLayout()
        row.setContentsMargins(4, 0, 0, 0)
        row.setSpacing(0)
        about_a_word = question.kind != "structure" and ":" not in option.paraphrase
        row.addWidget(Label(f"{shortened(words, 30)}: {option.paraphrase}" if about_a_word else option.paraphrase), 1)
        buttons, lasting = [], lasting_id(option.id)
        if lasting and lasting in session.remembered_ids:
            buttons.append(button := Button(self.tr("Forget"), "remember", Tone.QUESTION))
            button.setToolTip(self.tr("This choice is remembered. Forget it, and ask again next time."))
            button.clicked.connect(lambda: session.forget(lasting))
        elif lasting:
            buttons.append(button := Button(self.tr("Remember"), "remember", Tone.QUESTION))
            button.setToolTip(self.tr("Use this choice in every sentence from now on."))
            button.clicked.connect(lambda: session.remember(words, option))
        if any(answer.paraphrase == option.paraphrase for answer in session.draft.answers_in(self._sentence.span)):
            buttons.append(button := Button(self.tr("Undo"), "undo", Tone.QUESTION))
            button.clicked.connect(lambda: session.answer(self._sentence, question, None))
        for button in buttons:
            button.setAccessibleDescription(option.paraphrase)
            row.addWidget(button)
        self.column.addLayout(row)
