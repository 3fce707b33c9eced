"""Keeping Python's own pauses too short to be felt while the engine works beside the window."""

from __future__ import annotations

import gc
import sys

from PySide6.QtCore import QObject, QTimer

SWITCH_INTERVAL = 0.0001
"""Seconds that the window waits for the interpreter lock, which it does hundreds of times to draw one panel."""
COLLECT_AFTER = 6000, 6000, 1
"""Only the youngest objects are scanned while there is work. Forests have few cycles, so little garbage piles up."""
IDLE = 10_000
"""Milliseconds."""


class Housekeeper(QObject):
    """Leaves the long garbage collections until nobody has done anything for a while."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        sys.setswitchinterval(SWITCH_INTERVAL)
        gc.freeze()
        gc.set_threshold(*COLLECT_AFTER)
        gc.enable()
        self._idle = QTimer(self, singleShot=True, interval=IDLE)
        self._idle.timeout.connect(self._collect)

    def note_activity(self) -> None:
        gc.set_threshold(*COLLECT_AFTER)  # loading rules sets it for throughput
        self._idle.start()

    def _collect(self) -> None:
        gc.collect()
        gc.freeze()  # what is left is rules and results, which the next collection need not scan again
