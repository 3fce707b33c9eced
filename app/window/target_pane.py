"""The translation, with its alternative words, and a line that says how far it can be trusted."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QProgressBar

from tolka.app.window.draft import Edit, shifted
from tolka.app.window.interpreter import Report
from tolka.app.window.marked_text import Mark, MarkedText, Stroke
from tolka.app.window.messages import State, gap_text, guess_state, state_of
from tolka.app.window.session import Placed, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Badge, Button, Card, add_plain_action
from tolka.engine.choices.differences import Alternative
from tolka.engine.results import COMPLETE, Span


class TargetText(MarkedText):
    activated = Signal(int)  # a character was clicked, or Enter was pressed at it

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.setUndoRedoEnabled(False)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse
                                     | Qt.TextInteractionFlag.TextSelectableByKeyboard)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if event.button() == Qt.MouseButton.LeftButton and not self.textCursor().hasSelection():
            self.activated.emit(self.character_at(event.position().toPoint()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.activated.emit(self.position())
        else:
            super().keyPressEvent(event)


class TargetPane(Card):
    sentence_chosen = Signal(object)

    def __init__(self, session: Session, copy: QAction) -> None:
        super().__init__()
        self._session = session
        self._preview: tuple[Placed, str] | None = None
        self._compiling = ""
        self.starts: dict[Placed, int] = {}
        self.view = TargetText(self.tr("Translation"))
        self.view.setPlaceholderText(self.tr("The translation appears here"))
        self.view.marks_within = self._marks_within
        self.state = Badge()
        self.progress = QProgressBar(maximum=0, textVisible=False)
        self.progress.setAccessibleName(self.tr("Progress"))
        self.progress.setFixedHeight(6)
        self.copy_button = Button(self.tr("Copy"), "copy", Tone.QUESTION).follow(copy)
        foot = QHBoxLayout()
        foot.setContentsMargins(4, 0, 0, 0)
        foot.addWidget(self.state, 1)
        foot.addWidget(self.copy_button)
        self.column.addWidget(self.view, 1)
        self.column.addWidget(self.progress)
        self.column.addLayout(foot)
        self.view.activated.connect(self._activate)
        self.view.pointed_at.connect(self._point)
        session.changed.connect(self._end_preview)
        session.previewed.connect(self._show_preview)
        session.cursor_moved.connect(self._shade)
        session.compiling.connect(self._note_compiling)
        self._show()

    def sentence_at(self, position: int) -> Placed | None:
        return next((sentence for sentence, start in reversed(self.starts.items()) if start <= position), None)

    def _end_preview(self) -> None:
        self._preview = None
        self._show()

    def _show_preview(self, sentence: Placed | None, text: str) -> None:
        preview = (sentence, text) if sentence and text else None
        if preview != self._preview:
            self._preview = preview
            self._show()

    def _note_compiling(self, name: str) -> None:
        self._compiling = name
        self._show()

    def _show(self) -> None:
        session = self._session
        text, self.starts = session.translation(self._preview)
        if text != self.view.text():
            position, edit = self.view.position(), Edit.between(self.view.text(), text, len(text))
            self.view.replace((edit.start, edit.end), text[edit.start: edit.end + edit.growth])
            if self.view.hasFocus():
                self.view.move_to(position)
        self.view.refresh_marks()
        self._shade()
        loading = session.draft.source not in session.loaded and not session.failure
        self._compiling = self._compiling if loading else ""
        self.progress.setVisible(loading)
        self.state.show_state(*self._state(loading))

    def _marks_within(self, span: Span) -> Iterator[Mark]:
        for sentence, start in self.starts.items():
            report, previewed = sentence.report, self._preview and self._preview[0] is sentence
            if report and not previewed and start <= span[1] and start + len(report.translation) >= span[0]:
                yield from (mark._replace(span=shifted(mark.span, start)) for mark in self._marks(report))

    def _marks(self, report: Report) -> Iterator[Mark]:
        for alternative in report.alternatives:
            yield Mark(alternative.span, Stroke.DOTTED, Tone.QUIET,
                       " / ".join(wording.text or "–" for wording in alternative.wordings), "▾")
        gaps = {gap.span: gap for gap in report.result.gaps}
        for link in report.links:
            if link.source and link.source[0] in gaps:
                yield Mark(link.target[0], Stroke.DASHED, Tone.WARNING, gap_text(gaps[link.source[0]]))

    def _shade(self) -> None:
        current = self._session.current
        if current in self.starts and current and current.report and len(self.starts) > 1:
            start = self.starts[current]
            text = self._preview[1] if self._preview and self._preview[0] is current else current.report.translation
            self.view.shade([(start, start + len(text))])
            if not self.view.hasFocus():
                self.view.move_to(start)
        else:
            self.view.shade([])

    def _state(self, loading: bool) -> State:
        session = self._session
        if loading:
            first_time = self.tr("Preparing the languages, once only: {file}").format(file=self._compiling)
            return State(first_time if self._compiling else self.tr("Loading the languages…"), "waiting", Tone.QUIET)
        if self._preview:
            return State(self.tr("Preview"), "go", Tone.QUIET)
        reports = [sentence.report for sentence in session.sentences]
        if len(reports) < 2:
            return state_of(reports[0]) if reports else State("", "", Tone.QUIET)
        if waiting := reports.count(None):
            return State(self.tr("Translating: {done} of {total} sentences").format(
                done=len(reports) - waiting, total=len(reports)), "waiting", Tone.QUIET)
        if unfinished := sum(report.result.status != COMPLETE for report in reports if report):
            return State(self.tr("Not fully translated: {count} of {total} sentences").format(
                count=unfinished, total=len(reports)), "partial", Tone.WARNING)
        if questions := sum(len(report.result.questions) for report in reports if report):
            return guess_state(questions)
        return max(map(state_of, reports), key=lambda state: state.tone is not Tone.SURE)

    def _alternative_at(self, position: int) -> tuple[Placed, Report, Alternative] | None:
        if (sentence := self.sentence_at(position)) and (report := sentence.ready):
            for alternative in report.alternatives:
                if alternative.span[0] <= position - self.starts[sentence] <= alternative.span[1]:
                    return sentence, report, alternative
        return None

    def _point(self, position: int) -> None:
        shape = Qt.CursorShape.PointingHandCursor if self._alternative_at(position) else Qt.CursorShape.IBeamCursor
        self.view.viewport().setCursor(shape)

    def _activate(self, position: int) -> None:
        if sentence := self.sentence_at(position):
            self.sentence_chosen.emit(sentence)
        if found := self._alternative_at(position):
            sentence, report, alternative = found
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            for wording in alternative.wordings:
                candidate = report.result.candidates[wording.candidate]
                text = (wording.text or self.tr("(leave out)")) + (" (?)" if candidate.doubtful else "")
                action = add_plain_action(menu, text, partial(self._session.pick_wording, report, wording.candidate))
                action.setCheckable(True)
                action.setChecked(wording.candidate == report.index)
                action.hovered.connect(partial(self._show_preview, sentence, candidate.text))
            menu.aboutToHide.connect(self._end_preview)
            corner = self.view.centre_of(self.starts[sentence] + alternative.span[0])
            corner.setY(corner.y() + self.view.fontMetrics().height() * 2 // 3)
            menu.popup(self.view.viewport().mapToGlobal(corner))
