"""The thread on which the engine runs, so that the window never waits for it."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from tolka.engine.budget import Cancellation, Cancelled

T = TypeVar("T")


class _Job(NamedTuple):
    lane: str
    steps: Callable[[], Iterable[Any]]
    deliver: Callable[[Any], object]
    fail: Callable[[Exception], object]
    cancellation: Cancellation


class Worker(QObject):
    """Runs jobs one at a time. A job yields its results, and they are delivered on the window's thread.

    A new job makes the last one of its lane stale: that one stops at the engine's next step, and nothing more of it
    is delivered. Lanes take turns at each yield, so a long text does not hold up a short request.
    """

    _yielded = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._condition = threading.Condition()
        self._latest: dict[str, _Job] = {}
        self._waiting: list[_Job] = []
        self._closed = False
        self._yielded.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        # A daemon, so that quitting never waits for a compilation.
        self._thread = threading.Thread(target=self._work, name="engine", daemon=True)
        self._thread.start()

    def submit(self, lane: str, steps: Callable[[], Iterable[T]], deliver: Callable[[T], object],
               fail: Callable[[Exception], object]) -> None:
        with self._condition:
            self.cancel(lane)
            self._latest[lane] = job = _Job(lane, steps, deliver, fail, Cancellation())
            self._waiting.append(job)
            self._condition.notify()

    def cancel(self, lane: str) -> None:
        with self._condition:
            if job := self._latest.pop(lane, None):
                job.cancellation.cancel()

    def post(self, deliver: Callable[[T], object], value: T) -> None:
        """From any thread, have `deliver(value)` called on the window's."""
        self._send(None, deliver, value)

    def close(self, patience: float = 0.5) -> None:
        with self._condition:
            self._closed = True
            for lane in list(self._latest):
                self.cancel(lane)
            self._condition.notify()
        self._thread.join(patience)

    def _work(self) -> None:
        running: list[tuple[_Job, Any]] = []
        while True:
            with self._condition:
                while not (self._waiting or running or self._closed):
                    self._condition.wait()
                if self._closed:
                    return
                running[:0] = [(job, None) for job in self._waiting]
                self._waiting.clear()
                job, results = running.pop(0)
                if self._latest.get(job.lane) is not job:
                    continue
            try:
                with job.cancellation:
                    results = results or iter(job.steps())
                    result = next(results)
                self._send(job, job.deliver, result)
                running.append((job, results))
            except (StopIteration, Cancelled):
                pass
            except Exception as error:
                self._send(job, job.fail, error)

    def _send(self, job: _Job | None, receiver: Callable[[Any], object], value: object) -> None:
        with self._condition:
            if not self._closed:
                self._yielded.emit(lambda: (job is None or self._latest.get(job.lane) is job) and receiver(value))

    def _deliver(self, call: Callable[[], object]) -> None:
        if not self._closed:
            call()
