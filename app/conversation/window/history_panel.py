"""The list of conversations, and the search through their messages."""

from __future__ import annotations

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from tolka.app.conversation.events import MESSAGE
from tolka.app.conversation.export import local_time
from tolka.app.conversation.history import DESK, HOSTED, History
from tolka.app.conversation.window.session import Engine
from tolka.app.window.widgets import shortened

SEARCH_PAUSE = 200
_PLACE = Qt.ItemDataRole.UserRole


class HistoryPanel(QWidget):
    picked = Signal(int, object)  # a conversation, and the side and number of a message in it, or None

    def __init__(self, history: History, engine: Engine) -> None:
        super().__init__()
        self._history, self._engine = history, engine
        self.current: int | None = None
        self.search, self.list = QLineEdit(clearButtonEnabled=True), QListWidget()
        self.search.setAccessibleName(self.tr("Search in both languages"))
        self.search.setPlaceholderText(self.tr("Search in both languages"))
        self.list.setAccessibleName(self.tr("Conversations"))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSpacing(3)
        self._pause = QTimer(self, singleShot=True, interval=SEARCH_PAUSE)
        self._pause.timeout.connect(self.refresh)
        self.search.textChanged.connect(lambda: self._pause.start())
        for signal in (self.list.itemClicked, self.list.itemActivated):
            signal.connect(self._pick)
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.addWidget(self.search)
        self.column.addWidget(self.list, 1)

    def refresh(self) -> None:
        self._pause.stop()
        self.list.clear()
        with self._engine.reporting():
            if words := self.search.text().strip():
                for conversation, event in self._history.search(words):
                    self._add([event.body["text"], event.translation], conversation, event.key)
            else:
                for record in self._history.records():
                    roles = {HOSTED: self.tr("you invited"), DESK: self.tr("desk")}
                    role = roles.get(record.role, self.tr("you joined"))
                    first = next((event.body["text"] if event.side == record.side else event.translation
                                  for event in self._history.events_of_kind(record.id, MESSAGE, 1)), "")
                    item = self._add([first or self.tr("New conversation"), f"{local_time(record.started)}, {role}"],
                                     record.id, None)
                    if record.id == self.current:
                        self.list.setCurrentItem(item)
            if not self.list.count():
                item = QListWidgetItem(self.tr("Nothing was found.") if words else self.tr("No conversations yet."),
                                       self.list)
                item.setFlags(Qt.ItemFlag.NoItemFlags)

    def _pick(self, item: QListWidgetItem) -> None:
        if place := item.data(_PLACE):
            self.picked.emit(*place)

    def _add(self, lines: list[str], conversation: int, key: tuple[int, int] | None) -> QListWidgetItem:
        item = QListWidgetItem("\n".join(shortened(line, 80) for line in lines), self.list)
        item.setData(_PLACE, (conversation, key))
        return item
