"""All that the main window shows below its menus: the panes and panels, laid out and wired to each other."""

from __future__ import annotations

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QApplication, QGridLayout, QHBoxLayout, QVBoxLayout, QWidget

from tolka.app.window.commands import Commands
from tolka.app.window.counterparts import Counterparts
from tolka.app.window.interface_language import language_name
from tolka.app.window.qlf_tree import QlfPanel
from tolka.app.window.question_panel import QuestionPanel
from tolka.app.window.sentence_bar import SentenceBar
from tolka.app.window.session import Placed, Session
from tolka.app.window.source_pane import SourcePane
from tolka.app.window.target_pane import TargetPane
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Button, Label, Splitter, open_dialog
from tolka.app.window.wording_panel import WordingPanel
from tolka.engine.results import COMPLETE, Span

CAR_HIRE = "car_hire"
TEXT_SCALE, HEADING_SCALE = 1.45, 1.15
GUTTER = GAP + 4


def _side_by_side(left: QWidget, right: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(GUTTER)
    row.addWidget(left, 1)
    row.addWidget(right, 1)
    return row


class TranslatorView(QWidget):
    def __init__(self, session: Session, commands: Commands) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self.languages = Label(bold=True, wrap=False), Label(bold=True, wrap=False)
        self.swap_button = Button("", "swap", Tone.QUESTION).follow(commands.swap)
        self.car_hire = Button(self.tr("Car-hire vocabulary"), "off")
        self.car_hire.setCheckable(True)
        self.car_hire.setToolTip(self.tr("Prefer the meanings that words have when hiring a car."))
        self.notice = Button("", "partial", Tone.WARNING, wide=True, note=self.tr("Dismiss"))
        self.notice.hide()
        self.source = SourcePane(session, commands.clear)
        self.target = TargetPane(session, commands.copy_translation)
        self.sentences = SentenceBar(session)
        self.questions, self.wordings, self.qlf = QuestionPanel(session), WordingPanel(session), QlfPanel()
        self.splitter = Splitter(GUTTER)
        self._counterparts = Counterparts(session, self.source, self.target)
        self._copied = QTimer(self, singleShot=True, interval=1500)
        self._lay_out()
        self._connect_panels()
        self._connect_commands()
        self._show_draft()
        self._show_state()
        self._order_tabs()

    def _lay_out(self) -> None:
        left, right, heading = QHBoxLayout(), QHBoxLayout(), QGridLayout()
        left.addWidget(self.languages[0])
        right.addWidget(self.languages[1], 1)
        right.addWidget(self.car_hire)
        left.setContentsMargins(2 * GAP, 0, 0, 0)
        heading.addLayout(left, 0, 0)
        heading.addWidget(self.swap_button, 0, 1)
        heading.addLayout(right, 0, 2)
        heading.setSpacing(2)
        heading.setColumnStretch(0, 1)
        heading.setColumnStretch(2, 1)
        texts, panels = QWidget(), QWidget()
        texts.setLayout(_side_by_side(self.source, self.target))
        below = QVBoxLayout(panels)
        below.setContentsMargins(0, 0, 0, 0)
        below.setSpacing(GUTTER)
        below.addWidget(self.sentences)
        below.addLayout(_side_by_side(self.questions, self.wordings), 1)
        for part in (texts, panels, self.qlf):
            self.splitter.addWidget(part)
        self.splitter.setSizes([1900, 4300, 3400])
        column = QVBoxLayout(self)
        column.setContentsMargins(2 * GAP, GAP, 2 * GAP, 2 * GAP)
        column.addWidget(self.notice)
        column.addLayout(heading)
        column.addWidget(self.splitter, 1)

    def _connect_panels(self) -> None:
        session = self._session
        session.draft_changed.connect(self._show_draft)
        session.changed.connect(self._show_state)
        session.cursor_moved.connect(self._show_state)
        self.notice.clicked.connect(self.notice.hide)
        self.sentences.sentence_chosen.connect(self._go_to_sentence)
        self.target.sentence_chosen.connect(self._go_to_sentence)
        self.source.word_wanted.connect(self._add_word)
        self.questions.word_wanted.connect(self._add_word)
        self.questions.replaced.connect(self._replace)
        self.wordings.copied.connect(self._copy)
        self._copied.timeout.connect(lambda: self.target.copy_button.set_label(self.tr("Copy"), "copy"))
        for panel in (self.questions, self.wordings):
            panel.rebuilt.connect(self._order_tabs)
        for card in (self.qlf.source, self.qlf.target):
            card.word_chosen.connect(self._light_word)

    def _connect_commands(self) -> None:
        session, commands, editor = self._session, self._commands, self.source.editor
        for action, act in (
            (commands.clear, lambda: self._replace((0, len(editor.text())), "")),
            (commands.undo, editor.undo),
            (commands.redo, editor.redo),
            (commands.cut, editor.cut),
            (commands.copy, lambda: (self.target.view if self.target.view.hasFocus() else editor).copy()),
            (commands.paste, editor.paste),
            (commands.select_all, lambda: (self.target.view if self.target.view.hasFocus() else editor).selectAll()),
            (commands.to_text, editor.setFocus),
            (commands.copy_translation, lambda: session.when_settled(lambda: self._copy(session.translation()[0]))),
            (commands.swap, session.swap),
            (commands.next_question, partial(self._step, 1)),
            (commands.previous_question, partial(self._step, -1)),
            (commands.undo_choice, session.undo_choice),
            (commands.other_meanings, lambda: session.when_settled(self.questions.show_unasked)),
            (commands.another_way, lambda: session.when_settled(self.wordings.say_it_another_way)),
            (commands.add_word, self._add_word_at_cursor),
            *((action, partial(self.questions.answer_active, index)) for index, action in enumerate(commands.answers)),
        ):
            action.triggered.connect(lambda _=False, act=act: act())
        self.addActions(commands.answers)
        commands.car_hire.triggered.connect(self._switch_car_hire)
        self.car_hire.clicked.connect(self._switch_car_hire)

    def zoom(self, per_cent: int) -> None:
        for scale, widgets in ((1.0, [self, self.sentences]),
                               (HEADING_SCALE, [*self.languages, self.swap_button]),
                               (TEXT_SCALE, [self.source.editor, self.target.view])):
            for widget in widgets:
                font = QFont(widget.font())
                font.setPointSizeF(max(QApplication.font().pointSizeF(), 10) * scale * per_cent / 100)
                widget.setFont(font)

    def tell(self, message: str) -> None:
        self.notice.set_label(message, "partial")
        self.notice.show()

    def _show_draft(self) -> None:
        draft = self._session.draft
        for label, code in zip(self.languages, (draft.source, draft.target)):
            label.setText(language_name(code))
        for switch in (self.car_hire, self._commands.car_hire):
            switch.setChecked(CAR_HIRE in draft.domains)
        for action in (self._commands.clear, self._commands.copy_translation):
            action.setEnabled(bool(draft.text))

    def _show_state(self) -> None:
        session, current = self._session, self._session.current
        self._commands.undo_choice.setEnabled(session.can_undo)
        source, target = (current and current.report and current.report.qlfs) or (None, None)
        self.qlf.source.show_qlf(language_name(session.draft.source), source)
        self.qlf.target.show_qlf(language_name(session.draft.target), target)

    def _order_tabs(self) -> None:
        """From the text straight to its questions."""
        order = [self.source.editor, *self.questions.buttons(), self.target.view, self.target.copy_button,
                 *self.wordings.buttons(), self.sentences, self.qlf.source.tree, self.qlf.source.copy_button,
                 self.qlf.target.tree, self.qlf.target.copy_button, self.notice, self.swap_button, self.car_hire,
                 self.source.clear_button]
        for first, second in pairwise(order):
            QWidget.setTabOrder(first, second)

    def _switch_car_hire(self, on: bool) -> None:
        self._session.switch_domain(CAR_HIRE, on)

    def _replace(self, span: Span, text: str) -> None:
        self.source.editor.setFocus()
        self.source.editor.replace(span, text)
        self.source.editor.move_to(span[0] + len(text))

    def _go_to_sentence(self, sentence: Placed) -> None:
        if sentence is not self._session.current:
            self.source.editor.move_to(sentence.span[0])

    def _step(self, way: int) -> None:
        """To the next or the previous place that needs the writer, round and round."""
        places = set()
        for sentence in self._session.sentences:
            if report := sentence.ready:
                result = report.result
                spans = [*(question.span for question in result.questions), *(gap.span for gap in result.gaps)]
                spans = spans or ([] if result.status == COMPLETE else [(0, 0)])
                places |= {sentence.in_text(span)[0] for span in spans}
        if ordered := sorted(places, reverse=way < 0):
            self.source.editor.setFocus()
            self.source.editor.move_to(next((place for place in ordered if (place - self._session.cursor) * way > 0),
                                            ordered[0]))

    def _light_word(self, position: int) -> None:
        current = self._session.current
        self._counterparts.light_source(current.span[0] + position if current and position >= 0 else -1)

    def _copy(self, text: str) -> None:
        if text:
            self._session.end_preview()
            QApplication.clipboard().setText(text)
            self.target.copy_button.set_label(self.tr("Copied"), "sure")
            self._copied.start()

    def _add_word_at_cursor(self) -> None:
        sentence, cursor = self._session.current, self._session.cursor
        words = []
        if sentence and (report := sentence.ready):
            gaps = sorted(report.result.gaps, key=lambda gap: not sentence.holds(gap.span, cursor))
            words = [gap.text for gap in gaps if gap.reason == "unknown"]
        self._add_word(words[0] if words else "")

    def _add_word(self, word: str) -> None:
        from tolka.app.window.add_word_dialog import AddWordDialog  # it needs the compiler, and starting does not

        dialog = AddWordDialog(self._session, word, self)
        dialog.accepted.connect(self._session.reload)
        open_dialog(dialog)
