"""A translation as its reader sees it: its marks, and its alternatives word by word."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QSizePolicy, QVBoxLayout, QWidget

from tolka.app.conversation.reading import Fork, Interpretation
from tolka.app.conversation.window.voice import Voiced
from tolka.app.window.marked_text import Mark, MarkedText, Stroke
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Badge, Button, Label, add_plain_action, shortened
from tolka.engine.results import Span


class FlowingText(MarkedText):
    """As high as its text."""

    clicked_at = Signal(int)

    def __init__(self, name: str, text: str) -> None:
        super().__init__(name)
        self.setReadOnly(True)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.viewport().setAutoFillBackground(False)
        self.load(text)
        self.document().documentLayout().documentSizeChanged.connect(self._fit)

    def sizeHint(self) -> QSize:
        return QSize(200, 2 * self.fontMetrics().height())

    def _fit(self) -> None:
        self.setFixedHeight(round(self.document().size().height()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.clicked_at.emit(self.character_at(event.position().toPoint()))


class TranslationView(Voiced, QWidget):
    """`asked` are the writer's words that have been queried. With None, the writer cannot be reached."""

    chosen = Signal(object)  # the interpretation to show instead
    queried = Signal(object, object)  # a span of the writer's text, and the options for it

    def __init__(self, shown: Interpretation, asked: Collection[Span] | None, voice: str = "") -> None:
        super().__init__()
        self.voice = voice
        self._shown, self._asked, self._forks = shown, asked, shown.forks()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        self.text = FlowingText(self.tr("Translation"), shown.text)
        self.text.set_marks([Mark(fork.span, *((Stroke.WAVY, Tone.QUESTION) if fork.matters else
                                               (Stroke.DOTTED, Tone.QUIET)), _choices(fork)) for fork in self._forks])
        self.text.clicked_at.connect(self._offer_at)
        column.addWidget(self.text)
        for applies, note, tone in (
            (shown.doubtful, self.tr("(?) This is grammatical but odd, so read it with care."), Tone.WARNING),
            (shown.partial, self.tr("Partial: only parts of this were understood."), Tone.WARNING),
            (shown.from_text, self.tr("Translated from the text: the writer’s analysis is missing, or was made with "
                                      "another lexicon version."), Tone.QUIET),
        ):
            if applies:
                column.addWidget(label := Label(note, tone))
                label.setContentsMargins(4, 0, 0, 2)
        for fork in self._forks:
            if fork.matters:
                column.addLayout(self._fork_row(fork))
        self.actions_row = QHBoxLayout()
        self.actions_row.setSpacing(0)
        column.addLayout(self.actions_row)
        if shown.reworded().text != shown.text:
            self.actions_row.addWidget(button := Button(self.tr("Other wording"), "swap"))
            button.clicked.connect(lambda: self.chosen.emit(shown.reworded()))
        self.actions_row.addWidget(more := Button(self.tr("More"), "more"))
        more.clicked.connect(lambda: self.more_menu().popup(more.mapToGlobal(more.rect().bottomLeft())))
        self.actions_row.addStretch(1)
        self.original = Label(shown.original, Tone.QUIET)
        self.original.setContentsMargins(4, 0, 0, 0)
        self.original.hide()
        column.addWidget(self.original)

    def _fork_row(self, fork: Fork) -> QHBoxLayout:
        assert fork.question
        row, question = QHBoxLayout(), fork.question
        if self._asked is None or question.span in self._asked:
            row.setContentsMargins(GAP, 2, 0, 2)
            row.addWidget(badge := Badge())
            badge.show_state(_choices(fork), "question")
        else:
            row.setContentsMargins(0, 0, 0, 0)
            row.addWidget(button := Button(self.tr("Ask: {choices}?").format(choices=_choices(fork)), "question",
                                           Tone.QUESTION, wide=True))
            button.setToolTip(self.tr("The writer gets this as a choice in their own language."))
            button.clicked.connect(lambda: self.queried.emit(question.span, question.options))
        return row

    def _menu(self) -> QMenu:
        menu = QMenu(self.window())  # a choice replaces this view while the menu is still open
        menu.aboutToHide.connect(menu.deleteLater)
        return menu

    def _add_choices(self, menu: QMenu, fork: Fork) -> None:
        for words, wording in fork.choices[1:]:
            add_plain_action(menu, f"{fork.choices[0][0]} → {words}",
                             partial(self.chosen.emit, self._shown.showing(fork.passage, wording)))
        if (question := fork.question) and self._asked is not None and question.span not in self._asked:
            add_plain_action(menu, self.tr("Ask: {choices}?").format(choices=_choices(fork)),
                             partial(self.queried.emit, question.span, question.options))

    def _offer_at(self, position: int) -> None:
        for fork in self._forks:
            if fork.span[0] <= position < fork.span[1]:
                self._add_choices(menu := self._menu(), fork)
                menu.popup(self.text.viewport().mapToGlobal(self.text.centre_of(position)))

    def more_menu(self) -> QMenu:
        """It also holds what a click on an underlined word offers, for the keyboard."""
        menu, whole = self._menu(), (0, len(self._shown.original))
        add_plain_action(menu, self.tr("Show or hide the original"),
                         lambda: self.original.setVisible(self.original.isHidden()))
        if self._asked is not None and whole not in self._asked:
            add_plain_action(menu, self.tr("Ask the writer to put it another way"),
                             lambda: self.queried.emit(whole, ()))
        for fork in self._forks:
            menu.addSeparator()
            self._add_choices(menu, fork)
        return menu


def _choices(fork: Fork) -> str:
    return shortened(" / ".join(words for words, _ in fork.choices), 120)
