"""An open conversation: how its link stands, and a pane for each person at this computer."""

from __future__ import annotations

from PySide6.QtWidgets import QApplication, QHBoxLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from tolka.app.conversation.conversation import CLOSED
from tolka.app.conversation.history import DESK, HOSTED
from tolka.app.conversation.invitation import is_loopback
from tolka.app.conversation.link import BROKEN, CONNECTED, REFUSED
from tolka.app.conversation.utterance import Utterance
from tolka.app.conversation.window.composer import Composer
from tolka.app.conversation.window.message_list import MessageList
from tolka.app.conversation.window.session import Session
from tolka.app.window.errors import translated
from tolka.app.window.interface_language import LANGUAGES
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Badge, Card, Label


class Pane(QWidget):
    def __init__(self, session: Session, side: int) -> None:
        super().__init__()
        self._session, self._side, languages = session, side, session.record.languages
        self.messages = MessageList(session, side)
        self.composer = Composer(session.engine, (languages[side], languages[1 - side]), self._say,
                                 lambda: session.turns(side), voice=session.voice(side))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        if session.record.role == DESK:
            column.addWidget(Label(LANGUAGES.get(languages[side], languages[side]), bold=True))
        column.addWidget(self.messages, 1)
        column.addWidget(self.composer)

    def _say(self, utterance: Utterance) -> bool:
        self._session.say(self._side, utterance)
        return True


class ConversationPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.status, self.notice = Badge(), Label("", Tone.WARNING)
        self.resume = QPushButton(self.tr("Resume"))
        self.resume.clicked.connect(lambda: session.connect_link())
        self.code = QLineEdit(readOnly=True)
        self.code.setAccessibleName(self.tr("Invitation"))
        copy = QPushButton(self.tr("Copy"))
        copy.clicked.connect(lambda: QApplication.clipboard().setText(self.code.text()))
        self.invitation, self._reach = Card(), Label("", Tone.QUIET)
        self.invitation.add_heading(self.tr("Pass on this invitation. It admits one guest."))
        self._reach.setContentsMargins(4, 0, 0, 0)
        top, row, panes = QHBoxLayout(), QHBoxLayout(), QHBoxLayout()
        row.setSpacing(GAP)
        row.addWidget(self.code, 1)
        row.addWidget(copy)
        self.invitation.column.addLayout(row)
        self.invitation.column.addWidget(self._reach)
        top.addWidget(self.status, 1)
        top.addWidget(self.resume)
        self.panes = [Pane(session, side) for side in session.sides]
        panes.setSpacing(3 * GAP)
        for pane in self.panes:
            panes.addWidget(pane, 1)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.notice)
        column.addWidget(self.invitation)
        column.addLayout(panes, 1)
        self.setFocusProxy(self.panes[0].composer)
        session.status_changed.connect(self._show_status)
        self._show_status()

    def stop(self) -> None:
        for pane in self.panes:
            pane.composer.stop()
        self.session.close()

    def _refusal(self, reason: str) -> str:
        return {"secret": self.tr("The invitation’s secret is wrong. Ask for the invitation again."),
                "certificate": self.tr("The computer that answered is not the one that made the invitation."),
                "taken": self.tr("The invitation has already admitted another guest. Ask for a new one."),
                "version": self.tr("The other side has another version of Tolka."),
                "history": self.tr("The two histories do not fit together. Start a new conversation."),
                }.get(reason, self.tr("The other side sent something that could not be read."))

    def _show_status(self) -> None:
        session, conversation = self.session, self.session.conversation
        status, record = conversation.status, conversation.record
        stopped = status.state in (CLOSED, REFUSED, BROKEN)
        if session.ended:
            self.status.show_state(self.tr("The conversation has ended"))
        elif record.role == DESK:
            self.status.show_state(self.tr("Both at this computer"), "sure", Tone.SURE)
        elif status.state == CONNECTED:
            self.status.show_state(self.tr("Connected, and encrypted"), "sure", Tone.SURE)
        elif stopped:
            tone = Tone.QUIET if status.state == CLOSED else Tone.ERROR
            self.status.show_state(self.tr("Not connected"), "failed", tone)
        else:
            self.status.show_state(self.tr("Waiting for the other person. What you write is sent when they connect."),
                                   "waiting")
        notices = {REFUSED: [self._refusal(status.reason)], BROKEN: [translated(status.reason)]}.get(status.state, [])
        if status.state == CONNECTED and status.lexicon not in ("", session.lexicon):
            notices.append(self.tr("The other side has another lexicon version, so messages are translated from "
                                   "their text."))
        if status.turned_away:
            notices.append(self.tr("Callers or messages refused: {count}").format(count=status.turned_away))
        self.notice.setText("\n".join(notices))
        self.notice.setVisible(bool(notices))
        self.resume.setVisible(stopped)
        invites = record.role == HOSTED and not (stopped or session.ended or status.state == CONNECTED) and (
            not record.guest or conversation.moved)
        self.invitation.setVisible(invites)
        if invites and record.invitation:
            self.code.setText(record.invitation.code)
            self.code.setCursorPosition(0)
            address = record.invitation.address
            self._reach.setText(self.tr("It works only on this computer.") if is_loopback(address) else
                                self.tr("It works for anyone who can reach {address}.").format(address=address))
        for pane in self.panes:
            pane.composer.setEnabled(not session.ended)
