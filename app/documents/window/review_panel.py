"""One sentence to review: its text, a translation to edit, its questions and the other candidates."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from tolka.app.documents.segments import Segment
from tolka.app.documents.window.session import Session
from tolka.app.documents.window.table import state_of
from tolka.app.window.errors import translated
from tolka.app.window.marked_text import Mark, MarkedText, Stroke
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Badge, Button, Card, CardStack, Label, shortened
from tolka.engine.results import PARTIAL
from tolka.engine.translation import SentenceTranslation


class ReviewPanel(QWidget):
    def __init__(self, session: Session, approve: QAction) -> None:
        super().__init__()
        self._session, self.row = session, -1
        self.source, self.editor = MarkedText(self.tr("Sentence")), MarkedText(self.tr("Translation"))
        self._marks: list[Mark] = []
        self.source.marks_within = lambda _: self._marks
        self.source.setReadOnly(True)
        self.editor.setAcceptDrops(False)  # a dropped file is for the window to open
        self.cards, self._state = CardStack(), Badge()
        self.cards.setAccessibleName(self.tr("Questions and other translations"))
        above, below, footer = Card(), Card(), QHBoxLayout()
        above.column.addWidget(self.source)
        below.column.addWidget(self.editor)
        below.column.addLayout(footer)
        footer.addWidget(self._state, 1)
        footer.addWidget(Button(self.tr("Approve and go on"), "go", Tone.QUESTION).follow(approve))
        texts, layout = QVBoxLayout(), QHBoxLayout(self)
        texts.addWidget(above, 2)
        texts.addWidget(below, 3)
        layout.setContentsMargins(0, GAP // 2, 0, 0)
        layout.addLayout(texts, 3)
        layout.addWidget(self.cards, 2)
        self.editor.textChanged.connect(self._pass_on_edit)
        session.row_changed.connect(self._follow)
        session.examined.connect(self._show_details)
        self.show_row(-1)

    def show_row(self, row: int) -> None:
        self.row = -1  # so that loading the text is no edit
        segment = self._session.segments[row] if row >= 0 else None
        self.source.load(segment.source if segment else "")
        self._marks = []
        self.editor.load(segment.text if segment else "")
        self.cards.show_cards([])
        self._state.show_state("")
        self.setEnabled(segment is not None)
        self.row = row
        if segment:
            self._follow(row)
            self._session.examine(row)

    def _pass_on_edit(self) -> None:
        if self.row >= 0 and self.editor.text() != self._session.segments[self.row].text:
            self._session.edit(self.row, self.editor.text())

    def _follow(self, row: int) -> None:
        if row == self.row:
            segment = self._session.segments[row]
            self._state.show_state(*state_of(segment))
            if self.editor.text() != segment.text:
                self._write(segment.text)

    def _write(self, text: str) -> None:
        self.editor.replace((0, len(self.editor.text())), text)

    def _show_details(self, row: int, result: SentenceTranslation) -> None:
        if row == self.row:
            segment = self._session.segments[row]
            marks = [(question.span, Stroke.WAVY, Tone.QUESTION) for question in result.questions]
            marks += [(phrase.span, Stroke.SOLID, Tone.QUIET) for phrase in result.phrases]
            self._marks = [Mark((start - segment.start, end - segment.start), stroke, tone)
                           for (start, end), stroke, tone in marks]
            self.source.refresh_marks()
            self.cards.show_cards(list(self._cards(segment, result)))

    def _cards(self, segment: Segment, result: SentenceTranslation) -> Iterator[Card]:
        answer = partial(self._session.answer, self.row)
        for question in result.questions:
            words = segment.source[max(0, question.span[0] - segment.start): question.span[1] - segment.start]
            yield _card(self.tr("What is meant by “{words}”?").format(words=shortened(words, 60)),
                        {option.paraphrase: partial(answer, [*segment.chosen, option.id])
                         for option in question.options})
        if segment.chosen:
            yield _card(self.tr("Answered"), {self.tr("Ask again"): partial(answer, [])}, "undo")
        if explanation := self._explanation(segment):
            yield (card := Card())
            card.column.addWidget(Label(explanation))
        texts = dict.fromkeys([segment.proposed, *(candidate.text for candidate in result.candidates)])
        if len(texts) > 1 or segment.edited is not None:
            yield _card(self.tr("Tolka's translations"), {text: partial(self._write, text) for text in texts})

    def _explanation(self, segment: Segment) -> str:
        partly = self.tr("Only the underlined phrases were understood, each on its own. Check the translation.")
        unknown = self.tr("Unknown words: {words}").format(words=shortened(", ".join(segment.unknown), 300))
        return "\n".join(filter(None, [partly * (segment.status == PARTIAL), translated(segment.message),
                                       unknown * bool(segment.unknown)]))


def _card(title: str, choices: dict[str, Callable[[], object]], icon: str = "option") -> Card:
    card = Card()
    card.column.addWidget(Label(title, bold=True))
    for text, act in choices.items():
        button = Button(shortened(text, 400), icon, wide=True)
        button.clicked.connect(lambda _=False, act=act: act())
        card.column.addWidget(button)
    return card
