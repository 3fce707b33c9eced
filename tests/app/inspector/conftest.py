import pytest
from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QApplication

from tolka.app.inspector.window import InspectorWindow


class Host(QObject):
    sentence_changed = Signal()

    def __init__(self, sentence, languages):
        super().__init__()
        self.sentence, self.languages, self.asked = sentence, languages, 0

    def current_sentence(self):
        self.asked += 1
        return self.sentence

    def direction(self):
        return self.languages

    def chosen(self):
        return frozenset()

    domains = chosen


@pytest.fixture
def open_inspector(qtbot, workspace):
    """Gives a shown window, with `settle` to wait for the engine and `go` to open a page."""
    windows = []

    def open_inspector(sentence, languages=("en", "sv")):
        host = Host(sentence, languages)
        window = InspectorWindow(host, workspace if "en" in languages else None)
        windows.append(window)

        def settle():
            qtbot.waitUntil(lambda: window.session.idle, timeout=120_000)
            QApplication.processEvents()

        def go(page):
            window.tabs.setCurrentWidget(page)
            settle()
            return page

        window.host, window.settle, window.go = host, settle, go
        window.resize(1280, 840)
        window.show()
        settle()
        return window

    yield open_inspector
    for window in windows:
        window.close()
        window.session.shut_down()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
