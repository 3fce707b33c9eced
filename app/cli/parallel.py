"""Spreading work over processes, with the results in order and only a little of the input in memory."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from itertools import islice
from typing import Any, TypeVar

from tolka.app.log import start_log
from tolka.engine.errors import TolkaError

Item = TypeVar("Item")
Result = TypeVar("Result")
BATCH = 8
BATCHES_AHEAD = 4

_function: Callable[[Any], Any]


def in_parallel(function: Callable[[Item], Result], items: Iterable[Item], jobs: int) -> Iterator[Result]:
    """As `map`. Each process is sent `function` once."""
    jobs, remaining = min(jobs, max(2, os.cpu_count() or 1)), iter(items)
    waiting: deque[Future[list[Result]]] = deque()
    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(function,))
    try:
        while batch := list(islice(remaining, BATCH)):
            waiting.append(pool.submit(_apply, batch))
            if len(waiting) >= jobs * BATCHES_AHEAD:
                yield from waiting.popleft().result()
        while waiting:
            yield from waiting.popleft().result()
    except BrokenExecutor:
        raise TolkaError("a worker process was stopped, perhaps for lack of memory: try fewer --jobs") from None
    finally:
        if waiting:  # cancelled, and nobody wants to wait for the batches that have begun
            for process in multiprocessing.active_children():
                process.terminate()
        pool.shutdown(cancel_futures=True)


def _start(function: Callable[[Any], Any]) -> None:
    global _function
    _function = function
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    start_log()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _apply(batch: list[Any]) -> list[Any]:
    return [_function(item) for item in batch]
