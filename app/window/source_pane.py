"""The text that the writer types, with its questions and its troubles underlined."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QAction, QContextMenuEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu

from tolka.app.window.marked_text import Mark, MarkedText, Stroke
from tolka.app.window.messages import gap_text, question_text
from tolka.app.window.session import LONGEST_DRAFT, Placed, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Badge, Button, Card, add_plain_action
from tolka.engine.results import Question, Span


class SourceText(MarkedText):
    menu_wanted = Signal(int, QPoint)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        self.menu_wanted.emit(self.character_at(event.pos()) if by_mouse else self.position(), event.globalPos())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_files(event):  # for the window to open, not to be typed in as addresses
            event.ignore()
        else:
            super().dragEnterEvent(event)


def dropped_files(event: QDropEvent) -> list[str]:
    return [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]


class SourcePane(Card):
    word_wanted = Signal(str)

    def __init__(self, session: Session, clear: QAction) -> None:
        super().__init__()
        self._session = session
        self.editor = SourceText(self.tr("Text to translate"))
        self.editor.load(session.draft.text)
        self.editor.move_to(session.cursor)
        self.editor.marks_within = self._marks_within
        self._length = Badge()
        self.clear_button = Button("", "clear").follow(clear)
        foot = QHBoxLayout()
        foot.addWidget(self._length, 1)
        foot.addWidget(self.clear_button)
        self.column.addWidget(self.editor, 1)
        self.column.addLayout(foot)
        self.editor.textChanged.connect(self._edited)
        self.editor.cursorPositionChanged.connect(self._moved)
        self.editor.menu_wanted.connect(self._open_menu)
        session.draft_changed.connect(self._show_draft)
        session.changed.connect(self._show_marks)
        session.cursor_moved.connect(self._show_marks)
        self._show_draft()

    def _edited(self) -> None:
        self._session.edit(self.editor.text(), self.editor.position())
        self._moved()

    def _moved(self) -> None:
        self._session.move_cursor(self.editor.position())

    def _show_draft(self) -> None:
        draft = self._session.draft
        if draft.text != self.editor.text():
            self.editor.replace((0, len(self.editor.text())), draft.text)
        hints = {"en": self.tr("Type or paste English text"), "sv": self.tr("Type or paste Swedish text")}
        self.editor.setPlaceholderText(hints.get(draft.source, ""))
        count = self.tr("{count} of {limit} characters").format(count=self.locale().toString(len(draft.text)),
                                                                limit=self.locale().toString(LONGEST_DRAFT))
        self._length.show_state(count if len(draft.text) > LONGEST_DRAFT * 0.8 else "")

    def _show_marks(self) -> None:
        sentences, current = self._session.sentences, self._session.current
        self.editor.refresh_marks()
        self.editor.shade([current.span] if current and len(sentences) > 1 else [])

    def _marks_within(self, span: Span) -> Iterator[Mark]:
        current = self._session.current
        for sentence in self._session.sentences:
            if sentence.span[0] <= span[1] and sentence.span[1] >= span[0]:
                for mark in self._marks(sentence, sentence is current):
                    yield mark._replace(span=sentence.in_text(mark.span))

    def _marks(self, sentence: Placed, is_current: bool) -> Iterator[Mark]:
        if (report := sentence.ready) is None or self._session.in_other_language:
            return
        if is_current and self._session.half_typed:
            return
        numbered = is_current and len(report.result.questions) > 1
        for number, question in enumerate(report.result.questions, 1):
            yield Mark(question.span, Stroke.WAVY, Tone.QUESTION, question_text(report, question),
                       str(number) if numbered else "")
        for question in report.result.answered:
            picked = (option.paraphrase for option in question.options if option.id == question.answer)
            yield Mark(question.span, Stroke.DOTTED, Tone.SURE, next(picked, ""))
        for phrase in report.result.phrases:
            yield Mark(phrase.span, Stroke.SOLID, Tone.SURE, f"{phrase.text} → {phrase.translation}")
        for gap in report.result.gaps:
            look = (Stroke.ZIGZAG, Tone.ERROR) if gap.reason == "unknown" else (Stroke.DASHED, Tone.WARNING)
            yield Mark(gap.span, *look, gap_text(gap))

    def _open_menu(self, position: int, place: QPoint) -> None:
        """A spelling checker's menu: what can be done about the word, then the usual editing commands."""
        menu = self.editor.createStandardContextMenu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        usual, sentence = menu.actions(), self._session.sentence_at(position)
        if sentence and (report := sentence.ready):
            for question in (*report.result.questions, *report.result.answered):
                if sentence.holds(question.span, position):
                    self._add_options(menu, sentence, question)
            for gap in report.result.gaps:
                if gap.reason == "unknown" and sentence.holds(gap.span, position):
                    for word in report.suggestions.get(gap.text, ()):
                        add_plain_action(menu, word, partial(self.editor.replace, sentence.in_text(gap.span), word))
                    add_plain_action(menu, self.tr("Add this word…"), partial(self.word_wanted.emit, gap.text))
        for action in menu.actions()[len(usual):]:
            menu.insertAction(usual[0], action)
        menu.insertSeparator(usual[0])
        menu.aboutToHide.connect(self._session.end_preview)
        menu.popup(place)

    def _add_options(self, menu: QMenu, sentence: Placed, question: Question) -> None:
        for option in question.options:
            answer = partial(self._session.answer, sentence, question, option)
            action = add_plain_action(menu, option.paraphrase, answer)
            action.setCheckable(True)
            action.setChecked(option.id == question.answer)
            action.hovered.connect(partial(self._session.preview, sentence, question, option))
        menu.addSeparator()
