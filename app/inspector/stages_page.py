"""Every stage of the sentence, one at a time."""

from __future__ import annotations

from PySide6.QtWidgets import QTabBar

from tolka.app.inspector.details import Details
from tolka.app.inspector.outline_view import OutlineView
from tolka.app.inspector.parts import column, split
from tolka.app.inspector.session import Page, Session
from tolka.engine.inspection.trace import LOGICAL_STAGES, STAGES

NO_SENTENCE = "Type a sentence above, or start with the Lessons tab."


class StagesPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.bar, self.view, self.details = QTabBar(), OutlineView("Stage"), Details(session)
        self.bar.setAccessibleName("Stage")
        self.bar.setDocumentMode(True)
        for title in STAGES.values():
            self.bar.addTab(title)
        self.show_stage("qlf")
        body = split((self.view, 4), (self.details, 1), vertical=True)
        self.setLayout(column(self.bar, body, grow=body))
        self.bar.currentChanged.connect(self.invalidate)
        self.view.picked.connect(session.select)
        session.selected.connect(self._light)

    def show_stage(self, stage: str) -> None:
        self.bar.setCurrentIndex(list(STAGES).index(stage))

    def refresh(self) -> None:
        stage, derivation = list(STAGES)[self.bar.currentIndex()], self.session.derivation
        if derivation is None:
            self.view.show_notice(NO_SENTENCE)
        elif stage in derivation.missing:
            tab = "Why not?" if derivation.qlf is None else "" if stage in LOGICAL_STAGES else "Transfer"
            self.view.show_notice(derivation.missing[stage] + f" The {tab} tab can tell more." * bool(tab))
        else:
            self.view.show_outline(derivation.outlines[stage], stage, self.session.request.text)
        self._light()

    def _light(self) -> None:
        self.view.light(self.session.node)
        self.details.show_node(self.view.canvas.current if self.view.outline else None)
