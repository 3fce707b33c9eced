"""One open conversation: its history, its link, and what a person can do in it. It needs no grammar."""

from __future__ import annotations

import secrets
import socket
from collections.abc import Callable

from tolka.app.conversation.events import ANSWER, END, MESSAGE, QUERY
from tolka.app.conversation.exchange import is_over
from tolka.app.conversation.history import DESK, HOSTED, JOINED, History, Record
from tolka.app.conversation.invitation import LOOPBACK, SECRET_BYTES, Invitation, checked_address, read_invitation
from tolka.app.conversation.link import CONNECTED, ENDED, Link, Status, listen
from tolka.app.conversation.protocol import LARGEST_FRAME, LARGEST_GREETING, Json
from tolka.app.conversation.tls import new_identity
from tolka.app.conversation.transcript import Message, Query, Transcript
from tolka.app.conversation.utterance import Utterance, options_json
from tolka.engine.errors import TolkaError
from tolka.engine.results import Option, Span

CLOSED = "closed"
"""The state of a conversation that is only being read."""


class Conversation:
    """Nothing touches the network before `connect`. Close it to let another window or program have it."""

    def __init__(self, history: History, conversation: int) -> None:
        self.history = history
        self.transcript = Transcript(history, history.record(conversation))
        self.moved = False  # the host has a new address or port, so the guest needs the new invitation
        self._claim = history.claim(conversation)
        self._link: Link | None = None
        self._listener: socket.socket | None = None

    @classmethod
    def start(cls, history: History, languages: tuple[str, str], address: str = LOOPBACK,
              port: int = 0) -> Conversation:
        address, identity = checked_address(address), new_identity()
        listener = listen(address, port)
        invitation = Invitation(address, listener.getsockname()[1], identity.fingerprint,
                                secrets.token_bytes(SECRET_BYTES), languages)
        conversation = cls(history, history.create(HOSTED, languages, invitation, identity).id)
        conversation._listener = listener
        return conversation

    @classmethod
    def join(cls, history: History, code: str) -> Conversation:
        """An invitation to a conversation that was joined before resumes it, at the address now given."""
        invitation = read_invitation(code)
        for record in history.records():
            if record.role == JOINED and record.invitation and record.invitation[2:] == invitation[2:]:
                conversation = cls(history, record.id)
                history.set_invitation(record.id, invitation)
                return conversation
        return cls(history, history.create(JOINED, invitation.languages, invitation,
                                           guest=secrets.token_hex(SECRET_BYTES)).id)

    @classmethod
    def at_desk(cls, history: History, languages: tuple[str, str]) -> Conversation:
        return cls(history, history.create(DESK, languages).id)

    @property
    def record(self) -> Record:
        return self.history.record(self.transcript.record.id)

    @property
    def status(self) -> Status:
        if self._link:
            return self._link.status
        record = self.transcript.record
        if self.transcript.ended_by is not None and (record.role == DESK or is_over(self.history, record)):
            return Status(ENDED)
        return Status(CONNECTED if record.role == DESK else CLOSED)

    @property
    def undelivered(self) -> int:
        record = self.record
        return 0 if record.role == DESK else self.history.count(record.id, record.side) - record.delivered

    def connect(self, lexicon: str, changed: Callable[[], None], address: str = "") -> None:
        """Listen or call until closed. `changed` is called on another thread. A host can move to a new `address`."""
        self.disconnect()
        record = self.record
        if not record.invitation or is_over(self.history, record):
            return
        if record.role == HOSTED and not self._listener:
            address = checked_address(address or record.invitation.address)
            try:
                self._listener = listen(address, record.invitation.port)
            except TolkaError:
                self._listener = listen(address, 0)
            invitation = record.invitation._replace(address=address, port=self._listener.getsockname()[1])
            self.moved = invitation != record.invitation
            self.history.set_invitation(record.id, invitation)
        self._link = Link(self.history, self.record, lexicon, changed, self._listener)
        self._listener = None
        self._link.start()

    def disconnect(self) -> None:
        if self._link:
            self._link.close()
            self._link = None

    def close(self) -> None:
        self.disconnect()
        if self._listener:
            self._listener.close()
        self._claim.release()

    def say(self, side: int, utterance: Utterance, translation: str = "") -> None:
        self._append(side, MESSAGE, utterance.within(LARGEST_FRAME - LARGEST_GREETING).to_json(), translation)

    def query(self, message: Message, span: Span, options: tuple[Option, ...]) -> None:
        self._append(1 - message.side, QUERY,
                     {MESSAGE: message.event.number, "span": list(span), "options": options_json(options)})

    def answer(self, message: Message, query: Query, option: int) -> None:
        self._append(message.side, ANSWER, {QUERY: query.number, "option": option})

    def end(self) -> None:
        self._append(self.transcript.record.side, END, {})

    def keep_translation(self, message: Message, translation: str) -> None:
        """For searching and exporting."""
        message.translation = translation
        self.history.set_translation(self.transcript.record.id, *message.event.key, translation)

    def _append(self, side: int, kind: str, body: Json, translation: str = "") -> None:
        record = self.transcript.record
        assert side == record.side or record.role == DESK
        self.history.append(record, side, kind, body, translation)
        if self._link:
            self._link.wake()
