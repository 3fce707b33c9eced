"""A conversation as the window sees it. The engine runs on the worker's thread, and the link on its own."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.history import DESK
from tolka.app.conversation.interpreter import Interpreter, Turn, turns_in
from tolka.app.conversation.reading import Interpretation
from tolka.app.conversation.transcript import Message, Query
from tolka.app.conversation.utterance import Utterance
from tolka.app.window.errors import translated
from tolka.app.window.worker import Worker
from tolka.engine.errors import TolkaError
from tolka.engine.results import Option, Span

T = TypeVar("T")
GATHERING = 30
"""Milliseconds for which news from the link is gathered, so that a flood does not freeze the window."""


class Engine(QObject):
    """The interpreter, made on the worker's thread when it is first needed."""

    troubled = Signal(str)

    def __init__(self, make: Callable[[], Interpreter], parent: QObject) -> None:
        super().__init__(parent)
        self.worker, self._make = Worker(self), make
        self._interpreter: Interpreter | None = None

    def ask(self, lane: str, job: Callable[[Interpreter], T], deliver: Callable[[T], object],
            failed: Callable[[], object] = lambda: None) -> None:
        """A later job in the same lane takes its place."""
        def steps() -> Iterator[T]:
            self._interpreter = self._interpreter or self._make()
            yield job(self._interpreter)

        def take(result: T) -> None:
            with self.reporting():
                deliver(result)

        def fail(error: Exception) -> None:
            self.troubled.emit(translated(str(error)))
            failed()

        self.worker.submit(lane, steps, take, fail)

    @contextmanager
    def reporting(self) -> Iterator[None]:
        try:
            yield
        except TolkaError as error:
            self.troubled.emit(translated(str(error)))


class Session(QObject):
    changed = Signal(object)  # a message that is new, or has to be shown anew
    status_changed = Signal()

    def __init__(self, conversation: Conversation, engine: Engine) -> None:
        super().__init__(engine)
        self.conversation, self.engine, self.transcript = conversation, engine, conversation.transcript
        self.record = conversation.record
        self.lexicon = ""
        self.shown: dict[Message, Interpretation] = {}
        self._read_with: dict[Message, tuple[str, ...]] = {}
        self._unread: list[Message] = []
        self._status = conversation.status
        self._reading = self._closed = False
        self._gathering = QTimer(self, singleShot=True, interval=GATHERING)
        self._gathering.timeout.connect(self.refresh)

    @property
    def sides(self) -> tuple[int, ...]:
        """Those that sit at this computer."""
        return (0, 1) if self.record.role == DESK else (self.record.side,)

    def voice(self, side: int) -> str:
        return self.record.languages[side] if self.record.role == DESK else ""

    @property
    def ended(self) -> bool:
        return self.transcript.ended_by is not None

    def connect_link(self, address: str = "") -> None:
        def connect(lexicon: str) -> None:
            if not self._closed:
                self.lexicon = lexicon
                self.conversation.connect(lexicon, lambda: self.engine.worker.post(self._heard, None), address)
                self.refresh()

        self.engine.ask(f"connect {id(self)}", lambda interpreter: interpreter.lexicon(self.record.languages), connect)

    def close(self) -> None:
        self._closed = True
        self._gathering.stop()
        self.conversation.close()

    def _heard(self, _: None) -> None:
        if not self._closed and not self._gathering.isActive():
            self._gathering.start()

    def refresh(self) -> None:
        with self.engine.reporting():
            before = self.ended
            for message in self.transcript.refresh():
                self.interpret(message)
                self.changed.emit(message)
            if self._status != self.conversation.status or before != self.ended:
                self._status = self.conversation.status
                self.status_changed.emit()

    def turns(self, side: int, before: Message | None = None) -> tuple[Turn, ...]:
        messages = self.transcript.messages
        return turns_in(self.record.languages[side], messages[: messages.index(before)] if before else messages)

    def interpret(self, message: Message) -> None:
        """One message at a time, since each needs the translations of those before it."""
        if self._read_with.get(message) != message.picks:
            self._read_with[message] = message.picks
            self._unread.append(message)
            self._read_next()

    def _read_next(self) -> None:
        if self._reading or self._closed or not self._unread:
            return
        message, self._reading = self._unread.pop(0), True
        picks, turns = message.picks, self.turns(message.side, message)

        def done(shown: Interpretation | None = None) -> None:
            self._reading = False
            if shown and not self._closed:
                self.show(message, shown.like(message.translation))
            self._read_next()

        self.engine.ask(f"read {id(self)}", lambda interpreter: interpreter.read(
            message.utterance, self.record.languages[1 - message.side], picks, turns), done, done)

    def show(self, message: Message, shown: Interpretation) -> None:
        self.shown[message] = shown
        with self.engine.reporting():
            self.conversation.keep_translation(message, shown.text)
        self.changed.emit(message)

    def say(self, side: int, utterance: Utterance) -> None:
        """Raises a TolkaError if it cannot be stored."""
        self.conversation.say(side, utterance)
        self.refresh()

    def query(self, message: Message, span: Span, options: Sequence[Option] = ()) -> None:
        self._act(lambda: self.conversation.query(message, span, tuple(options)))

    def answer(self, message: Message, query: Query, option: int) -> None:
        self._act(lambda: self.conversation.answer(message, query, option))

    def end(self) -> None:
        self._act(self.conversation.end)

    def _act(self, act: Callable[[], None]) -> None:
        with self.engine.reporting():
            act()
        self.refresh()
