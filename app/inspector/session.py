"""What the inspector's pages share: the engine on its own thread, the current sentence, and the selected node."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple, TypeVar

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from tolka.app.window.worker import Worker
from tolka.app.workspace import Workspace
from tolka.engine.direction import Direction
from tolka.engine.errors import TolkaError
from tolka.engine.inspection.outline import Node
from tolka.engine.inspection.trace import Derivation, Trace

T = TypeVar("T")
_log = logging.getLogger(__name__)


class Request(NamedTuple):
    text: str
    languages: tuple[str, str]
    chosen: frozenset[str] = frozenset()
    domains: frozenset[str] = frozenset()


class Session(QObject):
    changed = Signal()  # the trace, or the path through it
    selected = Signal()
    said = Signal(str, bool)  # a message, and whether it is an error
    source_wanted = Signal(object)  # a Location
    sentence_wanted = Signal(str, object)  # a text and its languages
    reloaded = Signal()

    def __init__(self, request: Request, workspace: Workspace | None = None) -> None:
        super().__init__()
        self.request = request
        self.trace: Trace | None = None
        self.path = 0
        self.derivation: Derivation | None = None
        self.node: Node | None = None
        self._workspace = workspace  # only touched on the worker's thread
        self._worker = Worker(self)
        self._busy: set[str] = set()

    @property
    def idle(self) -> bool:
        return not self._busy

    def stream(self, lane: str, steps: Callable[[], Iterable[T]], deliver: Callable[[T], object],
               failed: Callable[[str], object] | None = None) -> None:
        """Run `steps` on the worker's thread, instead of the lane's last job."""
        def calls() -> Iterator[Callable[[], object]]:
            for result in steps():
                yield partial(deliver, result)
            yield partial(self._busy.discard, lane)

        def fail(error: Exception) -> None:
            self._busy.discard(lane)
            message = str(error)
            if not isinstance(error, TolkaError | OSError):
                _log.error("internal error in the inspector", exc_info=error)
                message = f"internal error ({type(error).__name__}: {error})"
            if failed:
                failed(message)
            else:
                self.said.emit(message, True)

        self._busy.add(lane)
        self._worker.submit(lane, calls, lambda call: call(), fail)

    def run(self, lane: str, work: Callable[[], T], deliver: Callable[[T], object],
            failed: Callable[[str], object] | None = None) -> None:
        self.stream(lane, lambda: [work()], deliver, failed)

    def cancel(self, *lanes: str) -> None:
        """With no lane, all."""
        for lane in lanes or list(self._busy):
            self._worker.cancel(lane)
            self._busy.discard(lane)

    def shut_down(self) -> None:
        self._worker.close()

    def workspace(self) -> Workspace:
        """For jobs only."""
        self._workspace = self._workspace or Workspace()
        return self._workspace

    def direction(self, languages: tuple[str, str] | None = None) -> Direction:
        """For jobs only."""
        direction = self.workspace().direction(*(languages or self.request.languages))
        direction.domains = self.request.domains
        return direction

    def load_anew(self) -> None:
        """For jobs only. If the rules on disk have mistakes, those that were loaded before stay."""
        fresh = Workspace()
        fresh.direction(*self.request.languages)
        self._workspace = fresh

    def inspect(self, request: Request) -> None:
        def work() -> tuple[Trace, Derivation]:
            trace = Trace(request.text, self.direction(request.languages), request.chosen)
            return trace, trace.derivation()

        def fail(message: str) -> None:
            self._show(None, 0, None)
            self.said.emit(message, True)

        self.request = request
        self.cancel("path")
        if request.text.strip():
            self.said.emit("Working…", False)
            self.run("trace", work, lambda found: self._show(found[0], 0, found[1]), fail)
        else:
            self.cancel("trace")
            self._show(None, 0, None)

    def choose_path(self, path: int) -> None:
        if (trace := self.trace) and "trace" not in self._busy:
            self.run("path", lambda: trace.derivation(path), lambda found: self._show(trace, path, found))

    def select(self, node: Node | None) -> None:
        self.node = node
        self.selected.emit()

    def _show(self, trace: Trace | None, path: int, derivation: Derivation | None) -> None:
        self.trace, self.path, self.derivation, self.node = trace, path, derivation, None
        self.changed.emit()
        self.selected.emit()


class Page(QWidget):
    """A tab. One that depends on the sentence is brought up to date only when it is in sight."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self._stale = True
        session.changed.connect(self.invalidate)

    def refresh(self) -> None:
        """Show the session's current sentence."""

    def invalidate(self) -> None:
        self._stale = not self.isVisible()
        if not self._stale:
            self.refresh()

    def showEvent(self, event: object) -> None:
        if self._stale:
            self.invalidate()
