"""Searching the lexicons and the rules."""

from __future__ import annotations

from PySide6.QtCore import QTimer

from tolka.app.inspector.details import location_text
from tolka.app.inspector.parts import CodeText, Table, column, line_edit, split
from tolka.app.inspector.session import Page, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label
from tolka.engine.inspection.search import Hit, search

PAUSE_MS = 250


class SearchPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.query = line_edit("Search", "A word in any form, a sense, or a part of a rule")
        self.hits, self.count = Table("Found", "Kind", "Name", "Source"), Label(tone=Tone.QUIET)
        self.details, self.paradigm = CodeText("About it", wrap=True), Table("Paradigm", "Form", "Spelling", "Features")
        body = split((self.hits, 1), (split((self.details, 1), (self.paradigm, 2), vertical=True), 1))
        self.setLayout(column(self.query, body, self.count, grow=body))
        self._timer = QTimer(self, singleShot=True, interval=PAUSE_MS)
        self._timer.timeout.connect(self.search)
        self.query.textChanged.connect(lambda: self._timer.start())
        self.query.returnPressed.connect(self.search)
        self.hits.on_current(self._show_hit)
        self.hits.on_activated(lambda hit: session.source_wanted.emit(hit.location))
        session.reloaded.connect(self.search)
        self.setFocusProxy(self.query)

    def search(self) -> None:
        self._timer.stop()
        query = self.query.text()
        self.session.run("search", lambda: search(query, self.session.direction()), self._show)

    def _show(self, hits: list[Hit]) -> None:
        for part in (self.hits, self.details, self.paradigm):
            part.clear()
        for hit in hits:
            self.hits.add([hit.kind, hit.title, location_text(hit.location)], hit)
        self.hits.fit_columns()
        self.hits.select(0)
        self.count.setText(f"{len(hits)} shown. Enter opens the source." if hits else
                           "Nothing was found. Try the start of the word." if self.query.text().strip() else "")

    def _show_hit(self, hit: Hit) -> None:
        self.details.setPlainText(hit.details)
        self.paradigm.clear()
        for form in hit.paradigm:
            self.paradigm.add(form)
        self.paradigm.fit_columns()
        self.paradigm.setVisible(bool(hit.paradigm))
