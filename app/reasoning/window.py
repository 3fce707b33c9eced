"""The reasoning window: its two panels, and the thread that works for them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QFileDialog, QHBoxLayout, QSplitter, QWidget

from tolka.app.log import log_error
from tolka.app.reasoning.dialogue_panel import DialoguePanel
from tolka.app.reasoning.reasoner import Reasoner
from tolka.app.reasoning.scopings_panel import ScopingsPanel
from tolka.app.storage import write_atomically
from tolka.app.window.errors import translated
from tolka.app.window.theme import Tone
from tolka.app.window.tools import Host
from tolka.app.window.worker import Worker
from tolka.engine.errors import TolkaError
from tolka.engine.logic.dialogue import Reply

T = TypeVar("T")


class ReasoningWindow(QWidget):
    def __init__(self, host: Host, reasoner: Reasoner | None = None) -> None:
        super().__init__()
        self._host = host
        self._reasoner = reasoner or Reasoner()
        self._worker = worker = Worker()
        self.destroyed.connect(lambda: worker.close())
        self.dialogue, self.scopings = DialoguePanel(host.direction()[0]), ScopingsPanel()
        self.setWindowTitle(self.tr("Reasoning"))
        self.resize(1040, 620)
        splitter = QSplitter(Qt.Orientation.Horizontal)
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(self.dialogue)
        splitter.addWidget(self.scopings)
        splitter.setSizes([540, 500])
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(splitter)

        self.dialogue.said.connect(self._say)
        self.dialogue.forget_requested.connect(self._forget)
        self.dialogue.export_requested.connect(self._choose_export)
        host.sentence_changed.connect(self._follow)
        QShortcut(QKeySequence.StandardKey.Close, self).activated.connect(self.close)
        self.dialogue.line.setFocus()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._follow()

    def _follow(self) -> None:
        if self.isVisible():
            self._scope(self._host.current_sentence(), self._host.direction()[0])

    def _scope(self, sentence: str, code: str) -> None:
        self._worker.submit("scopings", _once(lambda: self._reasoner.scopings(sentence, code) if sentence else []),
                            lambda found: self.scopings.show_scopings(sentence, found),
                            lambda _: self.scopings.show_scopings(sentence, []))

    def _run(self, heading: str, job: Callable[[], T], deliver: Callable[[T], object]) -> None:
        """One at a time, as each changes the dialogue that the next one needs."""
        def done(result: T) -> None:
            self.dialogue.set_busy(False)
            deliver(result)

        def failed(error: Exception) -> None:
            self.dialogue.set_busy(False)
            self.dialogue.show_message(heading, translated(str(error)))

        self.dialogue.set_busy(True)
        self._worker.submit("dialogue", _once(job), done, failed)

    def _say(self, text: str, code: str) -> None:
        def show(reply: Reply) -> None:
            self.dialogue.show_reply(reply)
            self._scope(text, code)

        self._run(text, lambda: self._reasoner.say(text, code), show)

    def _forget(self) -> None:
        self._run("", self._reasoner.forget, lambda _: self.dialogue.notes.reset())

    def _choose_export(self) -> None:
        name, _ = QFileDialog.getSaveFileName(self, self.tr("Export as SMT-LIB"), "facts.smt2", "SMT-LIB (*.smt2)")
        if name:
            self.export(Path(name))

    def export(self, path: Path) -> None:
        self._run(path.name, lambda: write_atomically(path, self._reasoner.dialogue.smtlib().encode()),
                  lambda _: self.dialogue.show_message(path.name, self.tr("Saved."), Tone.QUIET))


def _once(job: Callable[[], T]) -> Callable[[], Iterator[T]]:
    def steps() -> Iterator[T]:
        try:
            yield job()
        except TolkaError:
            raise
        except Exception as error:
            raise TolkaError(f"{type(error).__name__}: {error} ({log_error()})") from error

    return steps
