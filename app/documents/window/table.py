"""The document's sentences beside their translations."""

from __future__ import annotations

from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QCoreApplication, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHeaderView, QStyleOptionViewItem, QTableView

from tolka.app.documents.segments import Segment
from tolka.app.documents.window.session import Session
from tolka.app.window.interface_language import language_name
from tolka.app.window.theme import Tone, icon
from tolka.app.window.widgets import GAP, plain_tip, shortened
from tolka.engine.results import COMPLETE, PARTIAL

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
LONGEST_SHOWN = 400
_TOP = QModelIndex()


class State(NamedTuple):
    text: str
    icon: str
    tone: Tone


def state_of(segment: Segment) -> State:
    if segment.edited is not None:
        return State(QCoreApplication.translate("Documents", "Edited"), "picked", Tone.SURE)
    if segment.approved:
        return State(QCoreApplication.translate("Documents", "Approved"), "picked", Tone.SURE)
    if segment.status == PARTIAL:
        return State(QCoreApplication.translate("Documents", "Partial"), "partial", Tone.WARNING)
    if segment.status != COMPLETE:
        return State(QCoreApplication.translate("Documents", "Not translated"), "failed", Tone.ERROR)
    if segment.questions:
        return State(QCoreApplication.translate("Documents", "Question"), "question", Tone.QUESTION)
    if segment.doubtful:
        return State(QCoreApplication.translate("Documents", "Doubtful"), "partial", Tone.WARNING)
    return State(QCoreApplication.translate("Documents", "Complete"), "sure", Tone.QUIET)


class SegmentModel(QAbstractTableModel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._rows = session, 0
        session.started.connect(self._reset)
        session.grown.connect(self._grow)
        session.row_changed.connect(self._change)

    def _reset(self) -> None:
        self.beginResetModel()
        self._rows = 0
        self.endResetModel()

    def _grow(self) -> None:
        if (rows := len(self._session.segments)) > self._rows:
            self.beginInsertRows(_TOP, self._rows, rows - 1)
            self._rows = rows
            self.endInsertRows()

    def _change(self, row: int) -> None:
        self.dataChanged.emit(self.index(row, 0), self.index(row, 2))

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else self._rows

    def columnCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else 3

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ToolTipRole, Role.DecorationRole):
            return None
        segment = self._session.segments[index.row()]
        state = state_of(segment)
        if role == Role.DecorationRole:
            return icon(state.icon, state.tone) if index.column() == 0 else None
        text = shortened((state.text, segment.source, segment.text)[index.column()], LONGEST_SHOWN)
        return text if role == Role.DisplayRole else plain_tip(text)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole or not (work := self._session.work):
            return None
        if orientation == Qt.Orientation.Vertical:
            return section + 1
        return (self.tr("State"), language_name(work.progress.source), language_name(work.progress.target))[section]


class SegmentTable(QTableView):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setModel(SegmentModel(session))
        self.setAccessibleName(self.tr("Sentences"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        header = self.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setHighlightSections(False)
        for column in (1, 2):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)
        session.started.connect(self._fit_font)

    def initViewItemOption(self, option: QStyleOptionViewItem) -> None:
        """A light selection, since the usual solid colour would hide the state's icon."""
        super().initViewItemOption(option)
        palette = QPalette(option.palette)
        palette.setColor(QPalette.ColorRole.Highlight, Tone.QUESTION.colour(0.13))
        palette.setColor(QPalette.ColorRole.HighlightedText, palette.text().color())
        option.palette = palette

    def _fit_font(self) -> None:
        metrics = self.fontMetrics()
        widest = metrics.horizontalAdvance(QCoreApplication.translate("Documents", "Not translated"))
        self.setColumnWidth(0, widest + 3 * metrics.height())
        self.verticalHeader().setDefaultSectionSize(metrics.height() + GAP + 2)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit_font()
