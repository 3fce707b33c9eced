"""Lighting up a word and its counterpart on the other side."""

from __future__ import annotations

from PySide6.QtCore import QObject

from tolka.app.window.draft import shifted
from tolka.app.window.session import Placed, Session
from tolka.app.window.source_pane import SourcePane
from tolka.app.window.target_pane import TargetPane

SOURCE, TARGET = 0, 1


class Counterparts(QObject):
    """Follows the pointer on both sides, and the cursor when the keyboard moves it."""

    def __init__(self, session: Session, source: SourcePane, target: TargetPane) -> None:
        super().__init__(source)
        self._session, self._source, self._target = session, source, target
        source.editor.pointed_at.connect(self.light_source)
        source.editor.stepped_to.connect(self.light_source)
        target.view.pointed_at.connect(self.light_target)
        target.view.stepped_to.connect(self.light_target)
        session.draft_changed.connect(self.put_out)
        session.cursor_moved.connect(self.put_out)
        session.previewed.connect(self.put_out)

    def light_source(self, position: int) -> None:
        sentence = self._session.sentence_at(position)
        self._light(sentence, SOURCE, position - sentence.span[0] if sentence else -1)

    def light_target(self, position: int) -> None:
        sentence = self._target.sentence_at(position)
        self._light(sentence, TARGET, position - self._target.starts[sentence] if sentence else -1)

    def put_out(self) -> None:
        self._source.editor.light([])
        self._target.view.light([])

    def _light(self, sentence: Placed | None, side: int, position: int) -> None:
        if sentence is None or sentence.ready is None or sentence not in self._target.starts:
            self.put_out()
            return
        links = [link for link in sentence.ready.links
                 if any(start <= position < end for start, end in (link.source, link.target)[side])]
        self._source.editor.light([sentence.in_text(span) for link in links for span in link.source])
        start = self._target.starts[sentence]
        self._target.view.light([shifted(span, start) for link in links for span in link.target])
