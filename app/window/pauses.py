"""Keeping Python's own pauses too short to be felt while the engine works beside the window."""

from __future__ import annotations

import gc
import sys

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

SWITCH_INTERVAL = 0.0001
"""Seconds that the window waits for the interpreter lock, which it does hundreds of times to draw one panel."""
COLLECT_AFTER = 6000, 6000, 1
"""Only the youngest objects are scanned while there is work. Forests have few cycles, so little garbage piles up."""
IN_BACKGROUND, IN_FRONT = 5000, 120_000
"""Milliseconds without activity, after which a long pause is unlikely to be noticed."""


class Housekeeper(QObject):
    """Leaves the long garbage collections until nobody has done anything for a while."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        sys.setswitchinterval(SWITCH_INTERVAL)
        gc.freeze()
        gc.set_threshold(*COLLECT_AFTER)
        gc.enable()
        self._idle = QTimer(self, singleShot=True)
        self._idle.timeout.connect(self._collect)
        if isinstance(application := QGuiApplication.instance(), QGuiApplication):
            application.applicationStateChanged.connect(self.note_activity)

    def note_activity(self) -> None:
        gc.set_threshold(*COLLECT_AFTER)  # loading rules sets it for throughput
        is_in_front = QGuiApplication.applicationState() == Qt.ApplicationState.ApplicationActive
        self._idle.start(IN_FRONT if is_in_front else IN_BACKGROUND)

    def _collect(self) -> None:
        gc.collect()
        gc.freeze()  # what is left is rules and results, which the next collection need not scan again
