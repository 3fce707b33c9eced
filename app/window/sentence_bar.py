"""A row with each sentence and its state, for a text of more than one."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QSizePolicy

from tolka.app.window.messages import state_of
from tolka.app.window.session import Session
from tolka.app.window.theme import Tone, icon
from tolka.app.window.widgets import plain_tip, shortened, slim_scroll_bars


class SentenceBar(QListWidget):
    sentence_chosen = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._shown: list[object] = []
        self.setAccessibleName(self.tr("Sentences"))
        self.setFlow(QListWidget.Flow.LeftToRight)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setStyleSheet(f"""
            QListWidget {{ background: transparent; }}
            QListWidget::item {{ border: 1px solid {Tone.QUIET.css(0.35)}; border-radius: 7px; margin-right: 6px;
                                 padding: 0 6px; color: palette(text); background: palette(base); }}
            QListWidget::item:selected {{ border-color: {Tone.QUESTION.css()}; background: {Tone.QUESTION.css(0.14)}; }}
        """)
        slim_scroll_bars(self)
        self.currentRowChanged.connect(self._choose)
        self.horizontalScrollBar().rangeChanged.connect(self.updateGeometry)
        session.changed.connect(self._show)
        session.cursor_moved.connect(self._show_current)
        self._show()

    def sizeHint(self) -> QSize:
        bar = self.horizontalScrollBar()
        return QSize(100, self.fontMetrics().height() + 12 + (bar.sizeHint().height() if bar.maximum() else 0))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self.setIconSize(QSize(1, 1) * self.fontMetrics().height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def _show(self) -> None:
        session = self._session
        texts = [session.draft.text[slice(*sentence.span)] for sentence in session.sentences]
        shown: list[object] = [(text, sentence.report) for text, sentence in zip(texts, session.sentences)]
        self.blockSignals(True)
        while self.count() > len(shown):
            self.takeItem(self.count() - 1)
        for row, sentence in enumerate(session.sentences):
            if row == self.count():
                self.addItem(QListWidgetItem())
            if self._shown[row: row + 1] != [shown[row]]:
                state, item = state_of(sentence.report), self.item(row)
                item.setText(shortened(texts[row], 26))
                item.setIcon(icon(state.icon, state.tone))
                item.setToolTip(plain_tip(state.text))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, state.text)
        self.blockSignals(False)
        self._shown = shown
        self.setHidden(len(shown) < 2)
        self._show_current()

    def _show_current(self) -> None:
        if current := self._session.current:
            self.blockSignals(True)
            self.setCurrentRow(self._session.sentences.index(current))
            self.blockSignals(False)

    def _choose(self, row: int) -> None:
        if 0 <= row < len(self._session.sentences):
            self.sentence_chosen.emit(self._session.sentences[row])
