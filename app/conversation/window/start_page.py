"""The ways to begin: invite someone, join with an invitation, share a desk, or write an e-mail."""

from __future__ import annotations

from PySide6.QtCore import Signal, SignalInstance
from PySide6.QtNetwork import QNetworkInterface
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QLineEdit, QPushButton, QVBoxLayout, QWidget

from tolka.app.conversation.invitation import LOOPBACK
from tolka.app.window.interface_language import LANGUAGES
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Card


def network_addresses() -> list[str]:
    return [address.toString() for address in QNetworkInterface.allAddresses() if address.isGlobal()]


class StartPage(QWidget):
    started = Signal()
    joined = Signal()
    desk_wanted = Signal()
    mail_wanted = Signal()
    mail_opened = Signal()

    def __init__(self, languages: tuple[str, str]) -> None:
        super().__init__()
        self.language, self.network, self.code = QComboBox(), QComboBox(), QLineEdit()
        for code in languages:
            self.language.addItem(LANGUAGES.get(code, code), code)
        self.network.setAccessibleName(self.tr("Where the guest is"))
        self.network.addItem(self.tr("On this computer only"), LOOPBACK)
        for address in network_addresses():
            self.network.addItem(self.tr("On the network, through {address}").format(address=address), address)
        self.code.setAccessibleName(self.tr("Invitation"))
        self.code.setPlaceholderText(self.tr("Paste the invitation here"))
        self.code.returnPressed.connect(self.joined)
        self._column, top, label = QVBoxLayout(self), QHBoxLayout(), QLabel(self.tr("My &language"))
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(GAP)
        label.setBuddy(self.language)
        top.addWidget(label)
        top.addWidget(self.language)
        top.addStretch(1)
        self._column.addLayout(top)
        self._add(self.tr("Invite someone"),
                  self.tr("You get a code to pass on. There is no account and no outside server."),
                  self.network, _button(self.tr("&Start"), self.started))
        self._add(self.tr("Join someone"), self.tr("Use the code that the other person gave you."),
                  self.code, _button(self.tr("&Join"), self.joined))
        self._add(self.tr("Share a desk"), self.tr("Both languages side by side in this window, with no network."),
                  None, _button(self.tr("Open a &desk"), self.desk_wanted))
        self._add(self.tr("E-mail"), self.tr("Anyone can read it. Tolka shows it in the reader’s language, as you "
                                             "meant it."),
                  None, _button(self.tr("&Write"), self.mail_wanted), _button(self.tr("&Open…"), self.mail_opened))
        self._column.addStretch(1)

    @property
    def languages(self) -> tuple[str, str]:
        """The user's own, and the other."""
        return self.language.currentData(), self.language.itemData(1 - self.language.currentIndex())

    def _add(self, heading: str, text: str, field: QWidget | None, *buttons: QPushButton) -> None:
        card, row = Card(), QHBoxLayout()
        card.add_heading(heading)
        card.add_text(text, Tone.QUIET)
        row.setContentsMargins(4, 4, 0, 4)
        row.setSpacing(GAP)
        if field:
            row.addWidget(field, 1)
        else:
            row.addStretch(1)
        for button in buttons:
            row.addWidget(button)
        card.column.addLayout(row)
        self._column.addWidget(card)


def _button(text: str, signal: SignalInstance) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(signal)
    return button
