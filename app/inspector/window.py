"""The inspector's window: a sentence, and a tab for each way of looking at it."""

from __future__ import annotations

from html import escape
from itertools import pairwise

from PySide6.QtCore import QCoreApplication, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QShortcut, QShowEvent
from PySide6.QtWidgets import QCheckBox, QLabel, QTabWidget, QWidget

from tolka.app.inspector.generate_page import GeneratePage
from tolka.app.inspector.lessons_page import LessonsPage
from tolka.app.inspector.parts import column, combo, line_edit, refill, row
from tolka.app.inspector.readings_page import ReadingsPage
from tolka.app.inspector.rules_page import RulesPage
from tolka.app.inspector.scores_page import ScoresPage
from tolka.app.inspector.search_page import SearchPage
from tolka.app.inspector.session import Request, Session
from tolka.app.inspector.stages_page import StagesPage
from tolka.app.inspector.suites_page import SuitesPage
from tolka.app.inspector.transfer_page import TransferPage
from tolka.app.inspector.why_not_page import WhyNotPage
from tolka.app.window.interface_language import language_name
from tolka.app.window.theme import Tone
from tolka.app.window.tools import Host
from tolka.app.window.widgets import Badge
from tolka.app.workspace import Workspace
from tolka.engine.inspection.outline import Location

PAUSE_MS = 350


class InspectorWindow(QWidget):
    """While it is closed it does not listen to the translator, and starts no work."""

    rules_changed = Signal()  # the files on disk, which have been found to compile

    def __init__(self, host: Host, workspace: Workspace | None = None) -> None:
        super().__init__()
        self.setWindowTitle("Inspector – Tolka")
        self.resize(self.screen().availableSize().boundedTo(QSize(1280, 840)))
        self._host, self._listening = host, False
        self._directions = [host.direction(), host.direction()[::-1]]
        self.session = session = Session(Request("", host.direction()), workspace)
        self.direction, self.sentence = combo("Direction"), line_edit("Sentence", "Type a sentence to inspect")
        refill(self.direction, (" → ".join(map(language_name, pair)) for pair in self._directions))
        self.follow, self.paths = QCheckBox("&Follow the translator"), combo("Translation or reading", 40)
        self.follow.setChecked(True)
        self.words, self.status = QLabel(), Badge()
        self.words.setTextFormat(Qt.TextFormat.RichText)
        self.words.setWordWrap(True)
        self.words.setMinimumWidth(1)
        self.words.setAccessibleName("The words of the selected node")
        self.stages, self.transfer, self.readings = StagesPage(session), TransferPage(session), ReadingsPage(session)
        self.scores, self.why_not, self.generation = ScoresPage(session), WhyNotPage(session), GeneratePage(session)
        self.search, self.rules, self.suites = SearchPage(session), RulesPage(session), SuitesPage(session)
        self.lessons, self.tabs = LessonsPage(session), QTabWidget()
        pages = {"Stages": self.stages, "Transfer": self.transfer, "Readings": self.readings, "Scores": self.scores,
                 "Why not?": self.why_not, "Generate": self.generation, "Search": self.search, "Rules": self.rules,
                 "Suites": self.suites, "Lessons": self.lessons}
        for index, (title, page) in enumerate(pages.items()):
            keys = f"Ctrl+{(index + 1) % 10}"
            self.tabs.setTabToolTip(self.tabs.addTab(page, title), keys)
            QShortcut(keys, self).activated.connect(lambda page=page: self._open(page))
        self.tabs.setAccessibleName("Views")
        self.setLayout(column(row(self.direction, self.sentence, self.follow, grow=self.sentence),
                              row(self.words, self.paths, grow=self.words), self.tabs, self.status, grow=self.tabs))
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._connect()

    def _connect(self) -> None:
        session = self.session
        for keys, act in (("Ctrl+L", self.sentence.setFocus), ("Ctrl+F", lambda: self._open(self.search)),
                          ("Ctrl+W", self.close)):
            QShortcut(keys, self).activated.connect(act)
        self._timer.timeout.connect(self._inspect_typed)
        self.sentence.textEdited.connect(self._typed)
        self.sentence.returnPressed.connect(self._inspect_typed)
        self.direction.activated.connect(self._inspect_typed)
        self.follow.toggled.connect(self._follow)
        self.paths.activated.connect(session.choose_path)
        session.changed.connect(self._show_trace)
        session.selected.connect(self._light_words)
        session.said.connect(lambda text, bad: self.status.show_state(text, tone=Tone.ERROR if bad else Tone.QUIET))
        session.source_wanted.connect(self._open_source)
        session.sentence_wanted.connect(self.inspect)
        session.reloaded.connect(self._reloaded)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(session.shut_down)

    def inspect(self, text: str, languages: tuple[str, str]) -> None:
        """Show a sentence of the inspector's own, and stop following the translator."""
        self.follow.setChecked(False)
        self._request(Request(text, languages, domains=self._host.domains()))
        self.tabs.setCurrentWidget(self.stages)

    def _request(self, request: Request) -> None:
        self._timer.stop()
        if self.sentence.text() != request.text:
            self.sentence.setText(request.text)
        if request.languages in self._directions:
            self.direction.setCurrentIndex(self._directions.index(request.languages))
        self.session.inspect(request)

    def _typed(self) -> None:
        self.follow.setChecked(False)
        self._timer.start()

    def _inspect_typed(self) -> None:
        self.follow.setChecked(False)
        self._request(Request(self.sentence.text(), self._directions[self.direction.currentIndex()],
                              domains=self._host.domains()))

    def _follow(self) -> None:
        host = self._host
        if self.follow.isChecked() and self.isVisible():
            request = Request(host.current_sentence(), host.direction(), host.chosen(), host.domains())
            if request != self.session.request or not self.session.trace:
                self._request(request)

    def _reloaded(self) -> None:
        self.session.inspect(self.session.request)
        self.rules_changed.emit()

    def _open(self, page: QWidget) -> None:
        self.tabs.setCurrentWidget(page)
        page.setFocus()

    def _open_source(self, location: Location) -> None:
        self.tabs.setCurrentWidget(self.rules)
        self.rules.open_location(location)

    def _show_trace(self) -> None:
        trace = self.session.trace
        refill(self.paths, trace.titles if trace else (), self.session.path)
        if trace is None:
            self.status.show_state("")
        elif renderings := trace.result.renderings:
            self.status.show_state(f"Complete. Translations: {len(renderings)}.")
        elif trace.readings:
            self.status.show_state("Analysed, but not translated as a whole: Transfer shows why.", tone=Tone.WARNING)
        else:
            unknown = f" Unknown words: {', '.join(trace.result.unknown)}." if trace.result.unknown else ""
            self.status.show_state(f"No analysis: Why not? shows the chart.{unknown}", tone=Tone.WARNING)

    def _light_words(self) -> None:
        trace, node = self.session.trace, self.session.node
        if trace is None:
            self.words.clear()
            return
        spans = trace.spans(node.words, self.session.path) if node else []
        cuts = [trace.sentence.start, *(place for span in spans for place in span), trace.sentence.end]
        pieces = [escape(trace.text[start:end]) for start, end in pairwise(cuts)]
        pieces[1::2] = [f'<u style="color:{Tone.QUESTION.colour().name()}"><b>{piece}</b></u>'
                        for piece in pieces[1::2]]
        self.words.setText(f"<big>{''.join(pieces)}</big>")

    def showEvent(self, event: QShowEvent) -> None:
        if not self._listening:
            self._listening = True
            self._host.sentence_changed.connect(self._follow)
            self._follow()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.rules.keep():
            self.tabs.setCurrentWidget(self.rules)
            event.ignore()
            return
        if self._listening:
            self._listening = False
            self._host.sentence_changed.disconnect(self._follow)
        self._timer.stop()
        self.suites.stop()
