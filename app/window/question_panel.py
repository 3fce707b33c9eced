"""Under the writer's text: what Tolka wants to know about the current sentence, or what to do next."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal

from tolka.app.window.errors import translated
from tolka.app.window.interface_language import language_name
from tolka.app.window.interpreter import Report
from tolka.app.window.question_cards import AnswersCard, QuestionCard
from tolka.app.window.recovery_card import RecoveryCard
from tolka.app.window.session import LONGEST_DRAFT, Placed, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Button, Card, CardStack
from tolka.engine.choices import details
from tolka.engine.results import COMPLETE, Question, Span

EXAMPLES = {
    "en": ("I bought a light jacket.", "Can you help my grandmother?", "We walked along the river."),
    "sv": ("Hon målade taket.", "Jag köpte en ny klocka.", "Vem såg Anna?"),
}


class QuestionPanel(CardStack):
    replaced = Signal(object, str)  # a span of the text, and what to put there
    word_wanted = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Questions"))
        self._session = session
        self._shown: object = None
        self._unasked: tuple[Report, list[Question]] | None = None
        session.changed.connect(self._show)
        session.cursor_moved.connect(self._show)
        self._show()

    @property
    def question_cards(self) -> list[QuestionCard]:
        return [card for card in self.cards if isinstance(card, QuestionCard)]

    def answer_active(self, index: int) -> None:
        for card in self.question_cards:
            if card.active and index < len(card.options) and not self._session.busy:
                card.options[index].click()

    def show_unasked(self) -> None:
        if (sentence := self._session.current) and (report := sentence.ready) and report.result.candidates:
            self._session.ask_about("unasked", report, details.unasked, partial(self._take_unasked, report))

    def _take_unasked(self, report: Report, questions: list[Question]) -> None:
        self._unasked = report, questions
        self._show()

    def _show(self) -> None:
        session, sentence = self._session, self._session.current
        report = sentence.report if sentence else None
        is_blank = not session.draft.text.strip()
        shown = (sentence, report, session.failure, session.too_long, session.in_other_language, session.draft.source,
                 is_blank, not sentence and not is_blank and session.busy, self._unasked)
        if shown != self._shown and not session.half_typed:
            self._shown = shown
            self.show_cards(self._cards(sentence, report))
        cards = self.question_cards
        under_cursor = [card for card in cards if card.sentence.holds(card.question.span, session.cursor)]
        active = min(under_cursor, key=lambda card: (card.sentence.in_text(card.question.span)[0] != session.cursor,
                                                     card.question.span[1] - card.question.span[0]), default=None)
        for card in cards:
            was_active = card.active
            card.set_active(card is (active or cards[0]))
            if card is active and not was_active:
                self.ensureWidgetVisible(card, 0, 0)

    def _cards(self, sentence: Placed | None, report: Report | None) -> list[Card]:
        session = self._session
        if session.failure:
            return [self._notice(self.tr("Tolka could not translate"), translated(session.failure),
                                 self.tr("Try again"), session.reload)]
        if session.too_long:
            advice = self.tr("This window takes {limit} characters. Save a longer text as a file, and open it from the "
                             "File menu.").format(limit=self.locale().toString(LONGEST_DRAFT))
            return [self._notice(self.tr("The text is too long"), advice)]
        if not session.draft.text.strip():
            return [self._examples()]
        if sentence is None and not session.busy:
            return [self._notice(self.tr("There are no words to translate"), self.tr("Type a sentence above."))]
        if sentence is None or report is None:
            return []
        if session.in_other_language:
            language = language_name(session.draft.target, inside_sentence=True)
            return [self._notice(self.tr("This looks like {language}").format(language=language), "",
                                 self.tr("Translate from {language}").format(language=language), session.turn_round)]
        if report.result.status == COMPLETE:
            return self._questions(sentence, report)
        is_asked = report.result.questions or report.result.answered or self._shows_unasked(report)
        return [self._recovery(sentence, report), *(self._questions(sentence, report) if is_asked else ())]

    def _shows_unasked(self, report: Report) -> bool:
        return self._unasked is not None and self._unasked[0] is report

    def _questions(self, sentence: Placed, report: Report) -> list[Card]:
        session, asked = self._session, report.result.questions
        cards: list[Card] = [QuestionCard(session, sentence, report, question, number if len(asked) > 1 else 0)
                             for number, question in enumerate(asked, 1)]
        if report.result.answered:
            cards.append(AnswersCard(session, sentence, report))
        if not (self._unasked and self._shows_unasked(report)):
            heading = "" if cards else self.tr("Tolka has no questions about this sentence")
            return [*cards, self._notice(heading, "", self.tr("I meant something else…"), self.show_unasked)]
        more: list[Card] = [QuestionCard(session, sentence, report, question) for question in self._unasked[1]]
        return [*cards, *(more or [self._notice(self.tr("Tolka knows no other reading"),
                                                self.tr("If it got you wrong, say it in other words."))])]

    def _recovery(self, sentence: Placed, report: Report) -> Card:
        card = RecoveryCard(report)
        card.respelt.connect(partial(self._respell, sentence))
        card.word_wanted.connect(self.word_wanted)
        return card

    def _respell(self, sentence: Placed, span: Span, word: str) -> None:
        if sentence.fresh:
            self.replaced.emit(sentence.in_text(span), word)

    def _examples(self) -> Card:
        card = self._notice(self.tr("Type something above, or try an example"), "")
        for example in EXAMPLES.get(self._session.draft.source, ()):
            button = Button(example, "go", Tone.QUESTION, wide=True)
            button.clicked.connect(partial(self._try, example))
            card.column.addWidget(button)
        return card

    def _try(self, example: str) -> None:
        self.replaced.emit((0, len(self._session.draft.text)), example)

    def _notice(self, heading: str, text: str, command: str = "", act: Callable[[], object] = lambda: None) -> Card:
        card = Card(bare=not heading)
        if heading:
            card.add_heading(heading)
        if text:
            card.add_text(text, Tone.QUIET)
        if command:
            button = Button(command, "go", Tone.QUESTION)
            button.clicked.connect(lambda: act())
            card.column.addWidget(button)
        return card
