"""The small parts that the panels are made of. None of them reads its text as markup or looks for a mnemonic in it."""

from __future__ import annotations

import html
from collections.abc import Callable

from PySide6.QtCore import QEvent, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QAction, QFocusEvent, QFont, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPalette, QPen
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractScrollArea,
    QApplication,
    QDialog,
    QFrame,
    QLabel,
    QMenu,
    QScrollArea,
    QSizePolicy,
    QSplitter,
    QSplitterHandle,
    QVBoxLayout,
    QWidget,
)

from tolka.app.window.theme import Tone, paint_icon

GAP = 8
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_WRAPPED = int(_LEFT) | int(Qt.TextFlag.TextWordWrap)
_BY_KEYBOARD = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason, Qt.FocusReason.ShortcutFocusReason)


def plain_tip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so it is given markup that stands for just this text."""
    return f"<qt>{html.escape(text)}</qt>" if text else ""


def shortened(text: str, length: int) -> str:
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def add_plain_action(menu: QMenu, text: str, act: Callable[[], object]) -> QAction:
    action = menu.addAction(shortened(text, 120).replace("&", "&&"))
    action.triggered.connect(lambda: act())
    return action


def open_dialog(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if parent := dialog.parentWidget():
        dialog.setFont(parent.font())  # for the zoom
    dialog.open()


def _bold(widget: QWidget) -> None:
    font = QFont()  # only the weight is set, so the size still follows the zoom
    font.setWeight(QFont.Weight.DemiBold)
    widget.setFont(font)


class Label(QLabel):
    def __init__(self, text: str = "", tone: Tone | None = None, *, bold: bool = False, wrap: bool = True) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(wrap)
        self.setText(text)
        if wrap:  # one long word must not widen the window
            self.setMinimumWidth(1)
        if bold:
            _bold(self)
        self._tone = tone

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(self._tone.colour() if self._tone else self.palette().color(QPalette.ColorRole.WindowText))
            painter.drawText(self.contentsRect(), _WRAPPED if self.wordWrap() else int(_LEFT), self.text())


class Badge(QLabel):
    """A state, as an icon and a few words."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self._icon, self._tone = "", Tone.QUIET

    def show_state(self, text: str, icon: str = "", tone: Tone = Tone.QUIET) -> None:
        self._icon, self._tone = icon, tone
        self.setText(text)
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(1, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        side = self.fontMetrics().height()
        area = self.rect().adjusted(side + GAP // 2 if self._icon else 0, 0, 0, 0)
        with QPainter(self) as painter:
            if self._icon:
                paint_icon(painter, self._icon, QRectF(0, (self.height() - side) / 2, side, side), self._tone.colour())
            painter.setPen(self._tone.colour())
            painter.drawText(area, _LEFT, self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight,
                                                                        area.width()))


class Card(QFrame):
    """A rounded sheet. The `active` one has a heavier edge, and a `bare` one is not drawn at all."""

    def __init__(self, *, bare: bool = False) -> None:
        super().__init__()
        self._bare = bare
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(GAP + 4, 0 if bare else GAP + 2, GAP + 4, 0 if bare else GAP)
        self.column.setSpacing(2)
        self.active = False

    def add_heading(self, text: str) -> None:
        self._add_label(Label(text, bold=True))

    def add_text(self, text: str, tone: Tone | None = None) -> None:
        self._add_label(Label(text, tone))

    def _add_label(self, label: Label) -> None:
        label.setContentsMargins(4, 0, 0, 2)
        self.column.addWidget(label)

    def set_active(self, active: bool) -> None:
        self.active = active
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._bare:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(Tone.QUESTION.colour(), 1.6) if self.active else QPen(Tone.QUIET.colour(0.35), 1))
            painter.setBrush(self.palette().base())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), GAP, GAP)


class Button(QAbstractButton):
    """A flat button: an icon, a text, and a `note` at the far end. A `wide` one fills its row and wraps its text."""

    looked_at = Signal(bool)  # the pointer or the keyboard has come, or gone

    def __init__(self, text: str, icon: str = "", tone: Tone | None = None, *, wide: bool = False,
                 note: str = "") -> None:
        super().__init__()
        self.label, self.icon_name, self.tone, self.note, self._wide = text, icon, tone, note, wide
        self._ringed = self._hovered = False
        self.setMouseTracking(True)
        self.setAccessibleName(text)
        self.setAccessibleDescription(note)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the cursor in the text
        policy = QSizePolicy(QSizePolicy.Policy.Expanding if wide else QSizePolicy.Policy.Fixed,
                             QSizePolicy.Policy.Preferred if wide else QSizePolicy.Policy.Fixed)
        policy.setHeightForWidth(wide)
        self.setSizePolicy(policy)

    def follow(self, action: QAction) -> Button:
        """Do what `action` does, and be enabled when it is."""
        name = action.text().replace("&", "")
        keys = action.shortcut().toString(action.shortcut().SequenceFormat.NativeText)
        self.setAccessibleName(name)
        self.setToolTip(f"{name} ({keys})" if keys else name)
        self.setEnabled(action.isEnabled())
        action.enabledChanged.connect(self.setEnabled)
        self.clicked.connect(action.trigger)
        return self

    def set_label(self, text: str, icon: str) -> None:
        self.label, self.icon_name = text, icon
        self.setAccessibleName(text)
        self.updateGeometry()
        self.update()

    def set_note(self, note: str) -> None:
        self.note = note
        self.setAccessibleDescription(note)
        self.updateGeometry()
        self.update()

    def _margins(self) -> tuple[int, int]:
        metrics = self.fontMetrics()
        left = GAP + (metrics.height() + (GAP if self.label else 0) if self.icon_name else 0)
        return left, GAP + (metrics.horizontalAdvance(self.note) + GAP if self.note else 0)

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        width = 0 if self._wide else metrics.horizontalAdvance(self.label) + 1
        return QSize(width + sum(self._margins()), metrics.height() + GAP + 2)

    def heightForWidth(self, width: int) -> int:
        area = QRect(0, 0, max(1, width - sum(self._margins())), 0)
        return self.fontMetrics().boundingRect(area, _WRAPPED, self.label or " ").height() + GAP + 2

    def paintEvent(self, event: QPaintEvent) -> None:
        side, (left, right) = self.fontMetrics().height(), self._margins()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(1.0 if self.isEnabled() else 0.4)
            hovered = self._hovered and self.isEnabled()
            painter.setBrush(Tone.QUESTION.colour(0.22 if self.isDown() else 0.11 if hovered or self._ringed else 0))
            painter.setPen(QPen(Tone.QUESTION.colour(1 if self._ringed else 0), 1.5))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)
            if self.icon_name:
                name, tone = ("on", Tone.QUESTION) if self.isChecked() else (self.icon_name, self.tone or Tone.QUIET)
                paint_icon(painter, name, QRectF(GAP, (self.height() - side) / 2, side, side), tone.colour())
            painter.setPen(self.tone.colour() if self.tone and not self._wide else self.palette().text().color())
            painter.drawText(self.rect().adjusted(left, 0, -right, 0), _WRAPPED if self._wide else int(_LEFT),
                             self.label)
            painter.setPen(Tone.QUIET.colour())
            painter.drawText(self.rect().adjusted(0, 0, -GAP, 0),
                             Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, self.note)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """A button that merely appears under a resting pointer is not being looked at."""
        super().mouseMoveEvent(event)
        if not self._hovered:
            self._hovered = True
            self.update()
            self.looked_at.emit(True)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The second click must not answer the question that has moved up into this place."""

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered = False
        self.update()
        self.looked_at.emit(False)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self._ringed = True
        if event.reason() in _BY_KEYBOARD:
            self.looked_at.emit(True)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._ringed = False
        self.looked_at.emit(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        elif event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.focusNextPrevChild(event.key() == Qt.Key.Key_Down)
        else:
            super().keyPressEvent(event)


class _UnseenHandle(QSplitterHandle):
    def paintEvent(self, event: QPaintEvent) -> None:
        """The gap between two cards is handle enough."""


class Splitter(QSplitter):
    def __init__(self, gap: int) -> None:
        super().__init__(Qt.Orientation.Vertical)
        self.setChildrenCollapsible(False)
        self.setHandleWidth(gap)

    def createHandle(self) -> QSplitterHandle:
        return _UnseenHandle(self.orientation(), self)


def slim_scroll_bars(area: QAbstractScrollArea) -> None:
    for bar in (area.verticalScrollBar(), area.horizontalScrollBar()):
        bar.setStyleSheet(f"""
            QScrollBar {{ background: transparent; border: none; }}
            QScrollBar:vertical {{ width: 12px; }}
            QScrollBar:horizontal {{ height: 12px; }}
            QScrollBar::handle {{ background: {Tone.QUIET.css(0.45)}; border-radius: 3px; margin: 3px; }}
            QScrollBar::handle:vertical {{ min-height: 24px; }}
            QScrollBar::handle:horizontal {{ min-width: 24px; }}
            QScrollBar::add-line, QScrollBar::sub-line {{ width: 0; height: 0; }}
            QScrollBar::add-page, QScrollBar::sub-page {{ background: none; }}
        """)


class CardStack(QScrollArea):
    """Cards above each other, which are replaced all at once."""

    rebuilt = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        slim_scroll_bars(self)
        self._sheet = QWidget()
        self._column = QVBoxLayout(self._sheet)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(GAP)
        self._column.addStretch(1)
        self.setWidget(self._sheet)
        self.cards: list[Card] = []

    def buttons(self) -> list[Button]:
        return [button for card in self.cards for button in card.findChildren(Button)]

    def show_cards(self, cards: list[Card]) -> None:
        """If the keyboard was among the old cards, it goes to the first of the new."""
        focused = QApplication.focusWidget()
        had_focus = focused is not None and self.isAncestorOf(focused)
        old, self.cards = self.cards, cards
        for index, card in enumerate(cards):
            self._column.insertWidget(index, card)
            card.show()
        if had_focus and (buttons := self.buttons()):
            buttons[0].setFocus()
        for card in old:
            self._column.removeWidget(card)
            card.hide()
            card.deleteLater()
        self.rebuilt.emit()
