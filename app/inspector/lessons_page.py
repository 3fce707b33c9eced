"""The lessons, each with examples that run on the real grammars and can be edited."""

from __future__ import annotations

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QStackedWidget, QTextBrowser

from tolka.app.inspector.course import TARGETS, Example, Lesson, explanation, lessons
from tolka.app.inspector.outline_view import OutlineView
from tolka.app.inspector.parts import Table, button, column, combo, line_edit, refill, row, split
from tolka.app.inspector.session import Page, Session
from tolka.app.inspector.transfer_page import Listed, TargetList, listed_targets
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.inspection.outline import Node
from tolka.engine.inspection.trace import STAGES, Derivation, Trace

PAUSE_MS = 400


class LessonsPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.contents, self.text = Table("Lessons", "Lessons"), QTextBrowser()
        self.text.setAccessibleName("Lesson")
        self.examples, self.sentence = combo("Example"), line_edit("Example sentence", "Type a sentence")
        self.look, self.explanation = Label(bold=True), Label(tone=Tone.QUIET)
        self.translations = combo("Translation", 24)
        self.view, self.targets, self._results = OutlineView("Example"), TargetList(vertical=True), QStackedWidget()
        for result in (self.view, self.targets):
            self._results.addWidget(result)
        self._lesson = lessons()[0]
        self._languages = session.request.languages
        for number, lesson in enumerate(lessons(), 1):
            self.contents.add([f"{number}. {lesson.title}"], lesson)
        inspect = button("&Inspect", lambda: session.sentence_wanted.emit(self.sentence.text(), self._languages))
        trying = column(row(self.examples, self.sentence, self.translations, inspect, grow=self.sentence), self.look,
                        self._results, self.explanation, grow=self._results)
        self.setLayout(column(split((split((self.contents, 2), (self.text, 3), vertical=True), 2), (trying, 5))))
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self.try_example)
        self.contents.on_current(self._open)
        self.examples.activated.connect(self.show_example)
        self.sentence.textEdited.connect(lambda: self._timer.start())
        self.sentence.returnPressed.connect(self.try_example)
        self.translations.activated.connect(self.try_example)
        self.view.picked.connect(self._explain)

    def refresh(self) -> None:
        if not self.contents.currentItem():
            self.contents.select(0)

    @property
    def _example(self) -> Example:
        return self._lesson.examples[self.examples.currentIndex()]

    def _open(self, lesson: Lesson) -> None:
        self._lesson = lesson
        self.text.setMarkdown(f"## {lesson.title}\n\n{lesson.text}")
        count = len(lesson.examples)
        refill(self.examples, (f"{number} of {count}: {STAGES.get(example.stage, 'Target QLFs')}"
                               for number, example in enumerate(lesson.examples, 1)))
        self.show_example()

    def show_example(self) -> None:
        self.sentence.setText(self._example.text)
        self.look.setText(self._example.look)
        self.try_example()

    def try_example(self, path: int = 0) -> None:
        self._timer.stop()
        example, text = self._example, self.sentence.text()

        def work() -> tuple[Trace, Derivation, Listed]:
            other = next(code for code in self.session.request.languages if code != example.language)
            trace = Trace(text, self.session.direction((example.language, other)))
            derivation = trace.derivation(path if path < len(trace.paths) else 0)
            return trace, derivation, listed_targets(trace, derivation) if example.stage == TARGETS else []

        self.session.run("lesson", work, lambda found: self._show(example.stage, path, *found), self._failed)

    def _failed(self, message: str) -> None:
        self._results.setCurrentWidget(self.view)
        self.view.show_notice(message)
        self.explanation.clear()

    def _show(self, stage: str, path: int, trace: Trace, derivation: Derivation, listed: Listed) -> None:
        self._languages = trace.direction.source.code, trace.direction.target.code
        refill(self.translations, trace.titles, path)
        if listed:
            self._results.setCurrentWidget(self.targets)
            self.targets.show_targets(listed)
            self.explanation.clear()
        elif stage in derivation.outlines:
            self._results.setCurrentWidget(self.view)
            self.view.show_outline(derivation.outlines[stage], stage, trace.text)
            self.explanation.setText("Select a node to have it explained.")
        else:
            self._failed(f"{derivation.missing['qlf' if stage == TARGETS else stage]} Inspect it to see why.")

    def _explain(self, node: Node) -> None:
        self.view.light(node)
        meaning = node.facts.get("Meaning so far")
        self.explanation.setText(f"{node.label} means {meaning}" if meaning else f"{node.label}: {explanation(node)}")
