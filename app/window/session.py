"""The state behind the window: the draft, the translation of each sentence, and what the writer can do to them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QObject, QTimer, Signal

from tolka.app.log import log_error
from tolka.app.remembered import Remembered, RememberedChoices
from tolka.app.window.draft import Answer, Draft, Edit, Wording, shifted
from tolka.app.window.interpreter import Finished, Interpreter, Outline, Report, Translated
from tolka.app.window.worker import Worker
from tolka.app.workspace import Workspace, user_rules_folder
from tolka.engine.choices import details
from tolka.engine.errors import TolkaError
from tolka.engine.results import COMPLETE, Option, Question, Span
from tolka.engine.translation import SentenceTranslation

T = TypeVar("T")
WorkspaceMaker = Callable[[Callable[[str], None]], Workspace]
"""Given the function that is told of progress."""
LONGEST_DRAFT = 20_000
TYPING_PAUSE, REDRAW_PAUSE, HESITATION = 90, 60, 700
"""Characters, and milliseconds."""


@dataclass(eq=False)
class Placed:
    """A sentence of the draft. Until it has been translated again, an edited one keeps its old report."""

    span: Span
    report: Report | None = None
    fresh: bool = False

    @property
    def ready(self) -> Report | None:
        return self.report if self.fresh else None

    def in_text(self, span: Span) -> Span:
        return shifted(span, self.span[0])

    def holds(self, span: Span, position: int) -> bool:
        return span[0] <= position - self.span[0] <= span[1]


class Session(QObject):
    draft_changed = Signal()
    changed = Signal()  # the sentences, their reports, or the state of the work
    cursor_moved = Signal()
    compiling = Signal(str)
    previewed = Signal(object, str)  # a sentence, or None, and the translation to show for it for now
    troubled = Signal(str)

    def __init__(self, draft: Draft, make_workspace: WorkspaceMaker, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.draft = draft
        self.sentences: list[Placed] = []
        self.cursor = 0
        self.busy = False
        self.loaded: set[str] = set()  # the source languages whose rules are ready
        self.failure = ""
        self.in_other_language = False
        self.remembered_ids: list[str] = []
        self._remembered = RememberedChoices()
        self._undone_to: list[Draft] = []
        self._before_swap: tuple[Draft, str] | None = None
        self._rule_files = _rule_files()
        self._when_settled: list[Callable[[], object]] = []
        worker = self._worker = Worker(self)
        self._interpreter = Interpreter(lambda: make_workspace(lambda name: worker.post(self.compiling.emit, name)))
        self._typing = QTimer(self, singleShot=True, interval=TYPING_PAUSE)
        self._typing.timeout.connect(self._translate)
        self._redraw = QTimer(self, singleShot=True, interval=REDRAW_PAUSE)
        self._redraw.timeout.connect(self.changed)
        self._hesitation = QTimer(self, singleShot=True, interval=HESITATION)
        self._hesitation.timeout.connect(self.changed)

    def start(self) -> None:
        self._read_remembered()

    def warm_up(self, text: str) -> None:
        """The first sentence takes several times as long as later ones, so one is translated before any is typed."""
        draft = replace(self.draft, text=text)
        self._worker.submit("preview", lambda: self._interpreter.translate(draft, ()), lambda _: None, lambda _: None)

    def close(self) -> None:
        self._typing.stop()
        self._worker.close()

    # What there is

    @property
    def too_long(self) -> bool:
        return len(self.draft.text) > LONGEST_DRAFT

    @property
    def current(self) -> Placed | None:
        return self.sentence_at(self.cursor)

    @property
    def half_typed(self) -> bool:
        """Whether the current sentence is being typed and makes no sense yet. It is too early to complain of it."""
        current = self.current if self._hesitation.isActive() else None
        return bool(current and current.report and current.report.result.status != COMPLETE)

    def sentence_at(self, position: int) -> Placed | None:
        """The space after a sentence belongs to it."""
        return next((sentence for sentence in reversed(self.sentences) if sentence.span[0] <= position),
                    self.sentences[0] if self.sentences else None)

    def translation(self, preview: tuple[Placed, str] | None = None) -> tuple[str, dict[Placed, int]]:
        """The whole text translated, and where each sentence starts in it."""
        text, starts, position = "", {}, 0
        for sentence in self.sentences:
            text += self.draft.text[position: sentence.span[0]]
            starts[sentence], position = len(text), sentence.span[1]
            if preview and preview[0] is sentence:
                text += preview[1]
            else:
                text += sentence.report.translation if sentence.report else "…"
        return (text + self.draft.text[position:] if self.sentences else ""), starts

    def open_questions(self) -> list[tuple[Placed, Question]]:
        return [(sentence, question) for sentence in self.sentences if sentence.ready
                for question in sentence.ready.result.questions]

    def when_settled(self, act: Callable[[], object]) -> None:
        """Act on the translation of the text as it stands, not on what is still on show."""
        if self.busy:
            self._when_settled.append(act)
        else:
            act()

    # The text

    def edit(self, text: str, cursor: int) -> None:
        if text == self.draft.text:
            return
        edit = Edit.between(self.draft.text, text, cursor)
        for sentence in self.sentences:
            moved = edit.moved(sentence.span)
            sentence.fresh = sentence.fresh and moved is not None
            start = min(sentence.span[0], edit.start)
            sentence.span = moved or (start, max(sentence.span[1], edit.end) + edit.growth)
        self._undone_to = [draft.edited(text, edit) for draft in self._undone_to]
        self.draft, self.cursor, self.busy = self.draft.edited(text, edit), cursor, True
        self._when_settled.clear()
        (self._hesitation.start if abs(edit.growth) == 1 else self._hesitation.stop)()
        for lane in ("text", "preview"):
            self._worker.cancel(lane)
        if not self._typing.isActive():  # not restarted, so that a fast typist also sees the translation grow
            self._typing.start()
        self.draft_changed.emit()

    def move_cursor(self, position: int) -> None:
        self.cursor = position
        self.cursor_moved.emit()

    def start_anew(self, text: str, source: str, target: str) -> None:
        self._replace_draft(Draft(text, source, target, self.draft.domains))

    def turn_round(self) -> None:
        """Keep the text, and take it to be in the other language."""
        self.start_anew(self.draft.text, self.draft.target, self.draft.source)

    def swap(self) -> None:
        """The translation becomes the text. Swapping straight back gives the writer's own words again."""
        draft, before = self.draft, self._before_swap
        if before and (draft.text, draft.source) == (before[1], before[0].target):
            self._replace_draft(replace(before[0], domains=draft.domains))
        elif self.busy and draft.text.strip():
            self._when_settled.append(self.swap)
        elif self.in_other_language or not self.sentences:
            self.turn_round()
        else:
            self.start_anew(self.translation()[0], draft.target, draft.source)
            self._before_swap = draft, self.draft.text

    def switch_domain(self, domain: str, on: bool) -> None:
        domains = self.draft.domains
        self._change(replace(self.draft, domains=domains | {domain} if on else domains - {domain}))

    # Choices

    def answer(self, sentence: Placed, question: Question, option: Option | None) -> None:
        """Without an option, the question is opened again."""
        if sentence.ready is None:
            return
        span = sentence.in_text(question.span)
        rivals = {name for rival in question.options for name in (rival.id, rival.paraphrase)}
        answers = [answer for answer in self.draft.answers
                   if not (answer.span == span and rivals & {answer.id, answer.paraphrase})]
        answers += [Answer(span, option.id, option.paraphrase)] if option else []
        wordings = {text: wording for text, wording in self.draft.wordings.items() if text != sentence.ready.text}
        self._decide(replace(self.draft, answers=tuple(answers), wordings=wordings))

    def pick_wording(self, report: Report, candidate: int, text: str = "") -> None:
        own = report.result.candidates[candidate].text
        self._decide(replace(self.draft, wordings={**self.draft.wordings, report.text: Wording(own, text or own)}))

    @property
    def can_undo(self) -> bool:
        return any(self._differs(draft) for draft in self._undone_to)

    def undo_choice(self) -> None:
        while self._undone_to:
            if self._differs(before := self._undone_to.pop()):
                self._change(replace(before, domains=self.draft.domains))
                return

    def preview(self, sentence: Placed, question: Question, option: Option) -> None:
        if report := sentence.ready:
            self.ask_about("preview", report, lambda result: details.preview(result, question, option),
                           lambda text: self.previewed.emit(sentence, text))

    def end_preview(self) -> None:
        self._worker.cancel("preview")
        self.previewed.emit(None, "")

    def remember(self, word: str, option: Option) -> None:
        self._read_remembered(lambda: self._remembered.remember(self.draft.source, self.draft.target, word, option))

    def forget(self, choice_id: str) -> None:
        self._read_remembered(lambda: self._remembered.forget(choice_id))

    def remembered(self) -> list[Remembered]:
        try:
            return self._remembered.all()
        except TolkaError as error:
            self.troubled.emit(str(error))
            return []

    # The engine

    def ask(self, lane: str, work: Callable[[Workspace], T], deliver: Callable[[T], object],
            fail: Callable[[str], object] | None = None) -> None:
        """Have something worked out on the engine's thread, in place of what was last asked for in that lane."""
        self._worker.submit(lane, lambda: _explained(lambda: iter([work(self._interpreter.workspace)])), deliver,
                            lambda error: (fail or self.troubled.emit)(str(error)))

    def ask_about(self, lane: str, report: Report, work: Callable[[SentenceTranslation], T],
                  deliver: Callable[[T], object]) -> None:
        self.ask(lane, lambda _: work(self._interpreter.analysed(report.request)), deliver)

    def withdraw(self, lane: str) -> None:
        self._worker.cancel(lane)

    def notice_new_rules(self) -> None:
        """Another window, a command or an editor may have changed the user's own words."""
        if _rule_files() != self._rule_files:
            self.reload()

    def reload(self) -> None:
        """Read the rule files again, as after a word has been added."""
        self._rule_files = _rule_files()
        self.loaded.clear()
        self._worker.cancel("text")
        self._worker.submit("reload", self._interpreter.reload, lambda _: None, self._fail)
        self._translate()

    def _differs(self, draft: Draft) -> bool:
        return (draft.answers, draft.wordings) != (self.draft.answers, self.draft.wordings)

    def _decide(self, draft: Draft) -> None:
        self._undone_to = [*self._undone_to[-49:], self.draft]
        self._change(draft)

    def _replace_draft(self, draft: Draft) -> None:
        self.sentences, self._undone_to, self._before_swap, self.in_other_language = [], [], None, False
        self.draft = draft
        self.draft_changed.emit()
        self._read_remembered()

    def _change(self, draft: Draft) -> None:
        self.draft = draft
        self.draft_changed.emit()
        self._translate()

    def _read_remembered(self, first: Callable[[], object] = lambda: None) -> None:
        try:
            first()
            self.remembered_ids = self._remembered.ids(self.draft.source, self.draft.target)
        except TolkaError as error:
            self.troubled.emit(str(error))
        for notice in self._remembered.take_notices():
            self.troubled.emit(notice)
        self._translate()

    def _translate(self) -> None:
        self._typing.stop()
        self._worker.cancel("preview")
        self.busy, self.failure = True, ""
        draft, remembered = replace(self.draft, text="") if self.too_long else self.draft, list(self.remembered_ids)
        self._worker.submit("text", lambda: _explained(lambda: self._interpreter.translate(draft, remembered)),
                            self._receive, self._fail)
        self._redraw_soon()

    def _receive(self, event: Outline | Translated | Finished) -> None:
        if isinstance(event, Outline):
            self.loaded.add(self.draft.source)
            before = {sentence.span[0]: sentence for sentence in reversed(self.sentences)}
            self.sentences = [before.get(span[0]) or Placed(span) for span in event.spans]
            for sentence, span, report in zip(self.sentences, event.spans, event.reports):
                sentence.span, sentence.report = span, report or sentence.report
                sentence.fresh = sentence.report is not None and sentence.report.text == self.draft.text[slice(*span)]
            self._redraw_soon()
        elif isinstance(event, Translated):
            sentence = self.sentences[event.number]
            sentence.report, sentence.fresh = event.report, True
            self._redraw_soon()
        else:
            self.in_other_language = event.in_other_language
            self._settle()

    def _fail(self, error: Exception) -> None:
        self.sentences, self.failure = [], str(error)
        self._when_settled.clear()
        self._settle()

    def _redraw_soon(self) -> None:
        if not self._redraw.isActive():
            self._redraw.start()

    def _settle(self) -> None:
        self.busy = False
        self._redraw.stop()
        self.changed.emit()
        waiting, self._when_settled = self._when_settled, []
        for act in waiting:
            act()


def _rule_files() -> set[tuple[str, int, int]]:
    found = set()
    with suppress(OSError):
        for path in user_rules_folder().glob("*/*.*"):
            status = path.stat()
            found.add((str(path), status.st_mtime_ns, status.st_size))
    return found


def _explained(steps: Callable[[], Iterator[T]]) -> Iterator[T]:
    try:
        yield from steps()
    except TolkaError:
        raise
    except Exception as error:
        message = QCoreApplication.translate("Session", "Something went wrong inside Tolka. The details are in {file}.")
        raise TolkaError(message.format(file=log_error())) from error
