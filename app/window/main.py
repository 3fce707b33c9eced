"""Opening the window, or saying why it cannot be opened."""

from __future__ import annotations

import gc
import os
import signal
import sys
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from tolka.app.window.main_window import MainWindow

NO_DISPLAY = "there is no display to open the window on; `tolka translate` works without one"


def run() -> int:
    """Show the window until it is closed. The result is the exit status."""
    gc.disable()  # importing makes no garbage; the housekeeper takes over
    try:
        application = _application()
    except ImportError as error:
        gc.enable()
        _complain(str(error), f"Qt could not be loaded ({error}); try `pip install PySide6-Essentials`")
        return 1
    from PySide6.QtCore import QTimer

    window = open_window()
    sys.excepthook = lambda kind, error, trace: window.report_error(error)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QTimer.singleShot(0, window.close))
    heartbeat = QTimer(window, interval=250)  # Python only notices a signal while it runs
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start()
    status = application.exec()
    gc.freeze()  # or else Python would scan all the rules once more on its way out
    return status


def open_window() -> MainWindow:
    from tolka.app.window.main_window import MainWindow
    from tolka.app.window.pauses import Housekeeper
    from tolka.app.window.question_panel import EXAMPLES

    window = MainWindow()
    housekeeper = Housekeeper(window)
    for signal_of_use in (window.session.draft_changed, window.session.changed, window.session.cursor_moved):
        signal_of_use.connect(housekeeper.note_activity)
    window.show()
    if not (draft := window.session.draft).text and draft.source in EXAMPLES:
        window.session.warm_up(EXAMPLES[draft.source][0])
    return window


def _application() -> QApplication:
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    said: list[str] = []

    def listen(kind: QtMsgType, context: object, message: str) -> None:
        said.append(message)
        if kind == QtMsgType.QtFatalMsg:  # Qt aborts as soon as this returns
            no_display = any("could not connect to display" in line for line in said)
            _complain("\n".join(said), NO_DISPLAY if no_display else f"Qt could not start: {said[0]}")
            os._exit(1)

    previous = qInstallMessageHandler(listen)
    application = QApplication(sys.argv[:1])
    qInstallMessageHandler(previous)
    application.setApplicationName("Tolka")
    application.setDesktopFileName("tolka")
    return application


def _complain(report: str, otherwise: str) -> None:
    from tolka.app.window import system_libraries

    missing = system_libraries.named_in(f"{report}\n{system_libraries.linker_report()}")
    print(f"tolka: {system_libraries.advice(missing) if missing else otherwise}", file=sys.stderr, flush=True)
