"""Where a message is written, and Tolka's questions about it are answered."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from tolka.app.conversation.interpreter import Interpreter, Turn
from tolka.app.conversation.utterance import LONGEST_MESSAGE, Utterance
from tolka.app.conversation.window.session import Engine
from tolka.app.conversation.window.voice import Voiced
from tolka.app.conversation.writing import Draft
from tolka.app.remembered import RememberedChoices
from tolka.app.window.marked_text import Mark, MarkedText, Stroke
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Badge, Button, Card, shortened
from tolka.engine.results import COMPLETE, Question

TYPING_PAUSE = 250


class Editor(MarkedText):
    entered = Signal()
    numbered = Signal(int)

    def __init__(self, name: str, enter_sends: bool) -> None:
        super().__init__(name)
        self._enter_sends = enter_sends

    def keyPressEvent(self, event: QKeyEvent) -> None:
        modifiers = event.modifiers()
        sends = modifiers & Qt.KeyboardModifier.ControlModifier or (
            self._enter_sends and not modifiers & Qt.KeyboardModifier.ShiftModifier)
        if sends and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.entered.emit()
        elif modifiers == Qt.KeyboardModifier.AltModifier and Qt.Key.Key_1 <= event.key() <= Qt.Key.Key_9:
            self.numbered.emit(event.key() - Qt.Key.Key_1)
        else:
            super().keyPressEvent(event)


class Composer(Voiced, QWidget):
    """`deliver` takes the finished text. Unless it returns True the text is kept."""

    def __init__(self, engine: Engine, languages: tuple[str, str], deliver: Callable[[Utterance], bool],
                 turns: Callable[[], Sequence[Turn]] = tuple, longest: int = LONGEST_MESSAGE, voice: str = "") -> None:
        super().__init__()
        self.voice = voice
        self._engine, self.languages, self._deliver, self._turns = engine, languages, deliver, turns
        self._longest, self._is_letter = longest, longest > LONGEST_MESSAGE
        self._chosen: list[str] = []
        self.draft: Draft | None = None  # of the text as it stands
        self._wants_to_send = self._sending = False
        self._lane = f"draft {id(self)}"
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE)
        self._pause.timeout.connect(self.analyse)
        self.editor = Editor(self.tr("Your message"), enter_sends=not self._is_letter)
        if not self._is_letter:
            self.editor.setFixedHeight(4 * self.fontMetrics().height())
        self.editor.textChanged.connect(self._edited)
        self.editor.entered.connect(self._enter)
        self.editor.numbered.connect(self._pick)
        self.state, self.button = Badge(), QPushButton()
        self.button.setAutoDefault(False)
        self.button.clicked.connect(self.send)
        self._undo = Button(self.tr("Undo answer"), "undo", Tone.QUESTION)
        self._undo.clicked.connect(self._take_back)
        self.question: Card | None = None
        sheet, row = Card(), QHBoxLayout()
        row.setContentsMargins(4, 0, 0, 0)
        row.addWidget(self.state, 1)
        row.addWidget(self._undo)
        row.addWidget(self.button)
        sheet.column.addWidget(self.editor, 1)
        sheet.column.addLayout(row)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(GAP)
        self._column.addWidget(sheet, 1)
        self.setFocusProxy(self.editor)
        self.write_in(languages)

    def write_in(self, languages: tuple[str, str]) -> None:
        self.languages = languages
        prompts = {"en": self.tr("Write in English"), "sv": self.tr("Write in Swedish")}
        self.editor.setPlaceholderText(prompts.get(languages[0], ""))
        self._edited()

    def stop(self) -> None:
        self._pause.stop()
        self._engine.worker.cancel(self._lane)

    def _edited(self) -> None:
        self.stop()
        self.draft, self._wants_to_send, self._sending = None, False, False
        self.editor.set_marks([])
        self._show()
        if self.editor.text().strip() and len(self.editor.text()) <= self._longest:
            self._pause.start()

    def analyse(self) -> None:
        self.stop()
        self.draft = None
        text, chosen, turns, languages = self.editor.text(), list(self._chosen), self._turns(), self.languages

        def job(interpreter: Interpreter) -> Draft:
            return interpreter.draft(text, *languages, [*chosen, *RememberedChoices().ids(*languages)], turns,
                                     self._longest)

        self._engine.ask(self._lane, job, self._take)

    def _take(self, draft: Draft) -> None:
        self.draft = draft
        self.editor.set_marks([*(Mark(question.span, Stroke.WAVY, Tone.QUESTION) for question in draft.questions),
                               *(Mark(gap.span, Stroke.ZIGZAG, Tone.ERROR) for result in draft.results
                                 for gap in result.gaps),
                               *(Mark((result.sentence.start, result.sentence.end), Stroke.DASHED, Tone.WARNING)
                                 for result in draft.results if result.status != COMPLETE and not result.gaps)])
        self._show()
        if self._wants_to_send and not draft.questions and not draft.partial:
            self.send()

    def _enter(self) -> None:
        """The first Enter waits for the answers, since a question may have appeared too late to be seen."""
        if self.draft and (self.draft.questions or self.draft.partial) and not self._wants_to_send:
            self._wants_to_send = True
            self._show()
        else:
            self.send()

    def send(self) -> None:
        """What has questions, or was only partly understood, is not sent until the writer has seen that."""
        if not self.button.isEnabled() or self._sending:
            return
        if (draft := self.draft) is None:
            self._wants_to_send = True
            self.analyse()
        else:
            self._sending = True
            self._engine.ask(self._lane, lambda interpreter: interpreter.utterance(draft), self._finish, self._edited)

    def _finish(self, utterance: Utterance) -> None:
        self._sending = self._wants_to_send = False
        if self._deliver(utterance):
            self._chosen.clear()
            self.editor.load("")

    def _pick(self, index: int) -> None:
        if self.draft and self.draft.questions and index < len(self.draft.questions[0].options):
            self._chosen.append(self.draft.questions[0].options[index].id)
            self._sending = False
            self.editor.setFocus()
            self.analyse()

    def _take_back(self) -> None:
        del self._chosen[-1:]
        self._edited()

    def _show(self) -> None:
        draft, text = self.draft, self.editor.text()
        questions = draft.questions if draft else []
        if len(text) > self._longest:
            limit = self.locale().toString(self._longest)
            self.state.show_state(self.tr("Too long: the limit is {limit} characters").format(limit=limit), "failed",
                                  Tone.ERROR)
        elif draft is None:
            self.state.show_state(self.tr("Reading…") if text.strip() else "")
        elif draft.partial:
            words = shortened(", ".join(draft.gaps), 60)
            self.state.show_state(self.tr("Only partly understood: try other words") + (f" ({words})" if words else ""),
                                  "partial", Tone.WARNING)
        elif questions and self._wants_to_send:
            self.state.show_state(self.tr("Answer, or press Enter again"), "question", Tone.WARNING)
        elif questions:
            self.state.show_state(self.tr("Open questions: {count}").format(count=len(questions)), "question",
                                  Tone.QUESTION)
        else:
            self.state.show_state(self.tr("Understood"), "sure", Tone.SURE)
        labels = ((self.tr("Save as e-mail…"), self.tr("Save anyway…")) if self._is_letter
                  else (self.tr("Send"), self.tr("Send anyway")))
        self.button.setText(labels[bool(questions or (draft and draft.partial))])
        self.button.setEnabled(bool(text.strip()) and len(text) <= self._longest)
        self._undo.setVisible(bool(draft and any(question.answer in self._chosen for question in draft.answered)))
        self._show_question(text, questions[0] if questions else None)

    def _show_question(self, text: str, question: Question | None) -> None:
        if self.question:
            self.question.hide()
            self.question.deleteLater()
        self.question = card = Card() if question else None
        if card and question:
            card.set_active(True)
            card.add_heading(self.tr("What do you mean by “{words}”?").format(
                words=shortened(text[slice(*question.span)], 70)))
            for index, option in enumerate(question.options):
                notes = [self.tr("best guess")] * option.guessed + [f"Alt+{index + 1}"]
                button = Button(option.paraphrase, "option", wide=True, note="  ·  ".join(notes))
                card.column.addWidget(button)
                button.clicked.connect(partial(self._pick, index))
            self._column.insertWidget(int(self._is_letter), card)
