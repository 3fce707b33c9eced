"""The messages of a conversation, as one of its two sides sees them."""

from __future__ import annotations

import time
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFrame, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from tolka.app.conversation.events import NONE_OF_THESE
from tolka.app.conversation.export import local_time
from tolka.app.conversation.transcript import DELIVERED, FAILED, Message, Query
from tolka.app.conversation.window.session import Session
from tolka.app.conversation.window.translation_view import FlowingText, TranslationView
from tolka.app.conversation.window.voice import Voiced
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Badge, Button, Card, Label, shortened, slim_scroll_bars

PAGE = 40
INDENT = 48


class MessageCard(Voiced, Card):
    def __init__(self, session: Session, message: Message, side: int) -> None:
        super().__init__()
        self._session, self.message, self.voice = session, message, session.voice(side)
        self.translation: TranslationView | None = None
        own, today = message.side == side, local_time(int(time.time()))[:10]
        top = QHBoxLayout()
        top.setContentsMargins(4, 0, 0, 0)
        top.setSpacing(GAP)
        top.addWidget(Label(self.tr("You") if own else self.tr("The other person"), Tone.QUIET, bold=True, wrap=False))
        top.addWidget(Label(local_time(message.event.time).removeprefix(today).strip(), Tone.QUIET, wrap=False))
        self.state = Badge()
        top.addWidget(self.state, 1)
        self.column.addLayout(top)
        (self._show_own if own else self._show_other)()

    def _show_own(self) -> None:
        message = self.message
        self.state.show_state(*{DELIVERED: (self.tr("Delivered"), "sure", Tone.SURE),
                                FAILED: (self.tr("Failed: it was not delivered"), "failed", Tone.ERROR),
                                }.get(message.state, (self.tr("Sending…"), "waiting", Tone.QUIET)))
        self.column.addWidget(FlowingText(self.tr("Your message"), message.utterance.text))
        if message.utterance.partial:
            self.add_text(self.tr("Partial: only parts of this were understood."), Tone.WARNING)
        elif (shown := self._session.shown.get(message)) and shown.doubtful:
            self.add_text(self.tr("(?) The reader is warned that this may sound odd."), Tone.WARNING)
        for query in message.queries:
            self._show_query(query, shortened(message.words(query.span), 60))

    def _show_query(self, query: Query, words: str) -> None:
        if not query.options:
            self.add_text(self.tr("The reader asks you to put this another way."), Tone.QUESTION)
        elif query.answer is not None:
            answer = query.picked.paraphrase if query.picked else self.tr("None of these")
            self.add_text(self.tr("You answered: {answer}").format(answer=answer), Tone.QUIET)
        elif not self._session.ended:
            self.set_active(True)
            self.add_heading(self.tr("The reader asks what you mean by “{words}”").format(words=words))
            options = [*enumerate(option.paraphrase for option in query.options),
                       (NONE_OF_THESE, self.tr("None of these"))]
            for number, paraphrase in options:
                self.column.addWidget(button := Button(paraphrase, "option", wide=True))
                button.clicked.connect(partial(self._answer, query, number))

    def _answer(self, query: Query, number: int) -> None:
        self._session.answer(self.message, query, number)

    def _show_other(self) -> None:
        session, message = self._session, self.message
        if message not in session.shown:
            self.add_text(message.translation or self.tr("Translating…"), None if message.translation else Tone.QUIET)
            return
        asked = None if session.ended else [query.span for query in message.queries]
        self.translation = TranslationView(session.shown[message], asked, self.voice)
        self.translation.chosen.connect(partial(session.show, message))
        self.translation.queried.connect(partial(session.query, message))
        self.column.addWidget(self.translation)
        if any(query.answer is None for query in message.queries):
            self.state.show_state(self.tr("You have asked the writer"), "waiting")
        elif message.queries and message.queries[-1].picked:
            self.state.show_state(self.tr("Settled by the writer"), "sure", Tone.SURE)
        elif message.queries:
            self.state.show_state(self.tr("The writer meant none of those"), "partial", Tone.WARNING)


class MessageList(Voiced, QScrollArea):
    """Shows the latest messages, and earlier ones when asked. It follows new ones if it is scrolled to the end."""

    def __init__(self, session: Session, side: int) -> None:
        super().__init__()
        self._session, self._side, self._count, self._follows = session, side, PAGE, True
        self.voice = session.voice(side)
        self.cards: dict[Message, MessageCard] = {}
        self.setAccessibleName(self.tr("Messages"))
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        slim_scroll_bars(self)
        self.setWidget(sheet := QWidget())
        self._empty = Label(self.tr("Write below in your own language. The other person reads it in theirs."),
                            Tone.QUIET)
        self._earlier = Button(self.tr("Show earlier messages"), "more", Tone.QUESTION)
        self._earlier.clicked.connect(lambda: self._show_last(self._count + PAGE))
        self._column, outer = QVBoxLayout(), QVBoxLayout(sheet)
        self._column.setSpacing(GAP)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addStretch(1)
        outer.addWidget(self._empty)
        outer.addWidget(self._earlier)
        outer.addLayout(self._column)
        bar = self.verticalScrollBar()
        bar.rangeChanged.connect(self._follow)
        bar.valueChanged.connect(self._note_place)
        session.changed.connect(self._update)
        session.status_changed.connect(self._close_queries)
        messages = session.transcript.messages
        self._show_last(max(PAGE, next((len(messages) - index for index, message in enumerate(messages)
                                        if self._awaits_answer(message)), 0)))

    def _awaits_answer(self, message: Message) -> bool:
        return message.side == self._side and any(query.answer is None and query.options for query in message.queries)

    def _follow(self, _: int, end: int) -> None:
        if self._follows:
            self.verticalScrollBar().setValue(end)

    def _note_place(self, place: int) -> None:
        self._follows = place >= self.verticalScrollBar().maximum() - GAP

    def reveal(self, message: Message) -> None:
        messages = self._session.transcript.messages
        self._show_last(max(self._count, len(messages) - messages.index(message)))
        self._follows = False
        QApplication.sendPostedEvents()  # lays out the new cards
        self.ensureWidgetVisible(self.cards[message])

    def _close_queries(self) -> None:
        if self._session.ended:
            for message in list(self.cards):
                self._update(message)

    def _update(self, message: Message) -> None:
        focused = QApplication.focusWidget()
        had_focus = focused and message in self.cards and self.cards[message].isAncestorOf(focused)
        self._remove(message)
        self._show_last(self._count)
        if had_focus and message in self.cards:
            next(iter(self.cards[message].findChildren(Button)), self.cards[message]).setFocus()
        if self._awaits_answer(message):
            self.reveal(message)
            self._follows = message is self._session.transcript.messages[-1]

    def _remove(self, message: Message) -> None:
        if (card := self.cards.pop(message, None)) and (row := card.parentWidget()):
            self._column.removeWidget(row)
            row.hide()
            row.deleteLater()

    def _show_last(self, count: int) -> None:
        messages = self._session.transcript.messages
        self._count, wanted = count, messages[-count:]
        for message in self.cards.keys() - set(wanted):
            self._remove(message)
        for index, message in enumerate(wanted):
            if message not in self.cards:
                self._session.interpret(message)
                self.cards[message] = card = MessageCard(self._session, message, self._side)
                layout, own = QVBoxLayout(row := QWidget()), message.side == self._side
                layout.setContentsMargins(INDENT * own, 0, INDENT * (not own), 0)
                layout.addWidget(card)
                self._column.insertWidget(index, row)
                row.show()
        self._empty.setVisible(not messages)
        self._earlier.setVisible(len(messages) > count)
