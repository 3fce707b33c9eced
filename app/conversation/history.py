"""All conversations, in one SQLite file. An event is on disk before it is sent and before it is acknowledged."""

from __future__ import annotations

import json
import os
import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from filelock import BaseFileLock, FileLock

from tolka.app.conversation.events import END, GUEST, HOST, MESSAGE, UNREADABLE, Event, checked_body
from tolka.app.conversation.invitation import Invitation, read_invitation
from tolka.app.conversation.protocol import MOST_EVENTS, Json, Refusal, as_bytes, frame
from tolka.app.conversation.tls import Identity
from tolka.app.folders import data_folder
from tolka.app.storage import LOCK_SECONDS, NewerFile, StorageError
from tolka.engine.errors import TolkaError

VERSION = 1
HOSTED, JOINED, DESK = "host", "guest", "desk"
_SCHEMA = (
    """CREATE TABLE conversations (
        id INTEGER PRIMARY KEY AUTOINCREMENT, role TEXT NOT NULL, host_language TEXT NOT NULL,
        guest_language TEXT NOT NULL, started INTEGER NOT NULL, invitation TEXT NOT NULL, pem BLOB NOT NULL,
        password BLOB NOT NULL, guest TEXT NOT NULL, delivered INTEGER NOT NULL DEFAULT 0)""",
    """CREATE TABLE events (
        conversation INTEGER NOT NULL REFERENCES conversations ON DELETE CASCADE, side INTEGER NOT NULL,
        number INTEGER NOT NULL, clock INTEGER NOT NULL, time INTEGER NOT NULL, kind TEXT NOT NULL, body TEXT NOT NULL,
        refusal TEXT NOT NULL, translation TEXT NOT NULL, text TEXT NOT NULL,
        PRIMARY KEY (conversation, side, number))""",
    "CREATE INDEX events_by_kind ON events (conversation, kind)",
    "CREATE INDEX refused_events ON events (conversation) WHERE refusal != ''",
    f"PRAGMA user_version = {VERSION}",
)
_EVENT = "side, number, clock, time, kind, body, refusal, translation"


class Record(NamedTuple):
    """What is kept about a conversation, apart from its events."""

    id: int
    role: str
    languages: tuple[str, str]  # by side
    started: int
    invitation: Invitation | None
    identity: Identity | None
    guest: str  # the random token by which the host knows its one guest again
    delivered: int  # how many of this side's events the other side has

    @property
    def side(self) -> int:
        return GUEST if self.role == JOINED else HOST


class History:
    """Can be used from several threads, and by several copies of the program."""

    def __init__(self, folder: Path | None = None) -> None:
        self.path = (folder or data_folder()) / "conversations.sqlite"
        self._lock = threading.RLock()
        with self._errors():
            self.path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            if not self.path.exists():  # it holds keys, so only its owner may read it
                os.close(os.open(self.path, os.O_CREAT | os.O_WRONLY, 0o600))
            self._database = sqlite3.connect(self.path, LOCK_SECONDS, isolation_level=None, check_same_thread=False)
            self._database.create_function("folded", 1, str.casefold, deterministic=True)
            for setting in ("foreign_keys = ON", "secure_delete = ON", "synchronous = FULL", "journal_mode = TRUNCATE"):
                self._database.execute(f"PRAGMA {setting}")
        with self._transaction():
            version = self._rows("PRAGMA user_version")[0][0]
            if version > VERSION:
                raise NewerFile(f"{self.path} was saved by a newer version of Tolka")
            for statement in () if version else _SCHEMA:
                self._rows(statement)

    def close(self) -> None:
        with self._lock:
            self._database.close()

    @contextmanager
    def still(self) -> Iterator[None]:
        """No other thread adds anything meanwhile."""
        with self._lock:
            yield

    def create(self, role: str, languages: tuple[str, str], invitation: Invitation | None = None,
               identity: Identity | None = None, guest: str = "") -> Record:
        with self._transaction():
            self._rows("INSERT INTO conversations VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, 0)", role, *languages,
                       int(time.time()), invitation.code if invitation else "", *(identity or (b"", b""))[:2], guest)
            return self.record(self._rows("SELECT last_insert_rowid()")[0][0])

    def records(self) -> list[Record]:
        """The newest first."""
        return [_record(*row) for row in self._rows("SELECT * FROM conversations ORDER BY id DESC")]

    def record(self, conversation: int) -> Record:
        rows = self._rows("SELECT * FROM conversations WHERE id = ?", min(conversation, 2**62))
        if not rows:
            raise TolkaError(f"there is no conversation {conversation}")
        return _record(*rows[0])

    def claim(self, conversation: int) -> BaseFileLock:
        """Keeps other windows and programs out of the conversation until the lock is released."""
        lock = FileLock(self.path.with_name(f".conversation-{conversation}.lock"), thread_local=False)
        try:
            lock.acquire(blocking=False)
        except TimeoutError:
            raise TolkaError(f"conversation {conversation} is open in another window or terminal") from None
        return lock

    def delete(self, conversation: int) -> None:
        """Its texts and keys are overwritten in the file."""
        lock = self.claim(self.record(conversation).id)
        try:
            self._rows("DELETE FROM conversations WHERE id = ?", conversation)
        finally:
            lock.release()

    def set_invitation(self, conversation: int, invitation: Invitation) -> None:
        self._rows("UPDATE conversations SET invitation = ? WHERE id = ?", invitation.code, conversation)

    def set_guest(self, conversation: int, token: str) -> None:
        self._rows("UPDATE conversations SET guest = ? WHERE id = ?", token, conversation)

    def set_delivered(self, conversation: int, count: int) -> None:
        self._rows("UPDATE conversations SET delivered = ? WHERE id = ? AND delivered < ?", count, conversation, count)

    def set_refusal(self, conversation: int, side: int, number: int, reason: str) -> None:
        self._rows("UPDATE events SET refusal = ? WHERE conversation = ? AND side = ? AND number = ?",
                   reason, conversation, side, number)

    def set_translation(self, conversation: int, side: int, number: int, translation: str) -> None:
        self._rows("UPDATE events SET translation = ? WHERE conversation = ? AND side = ? AND number = ? "
                   "AND translation != ?", translation, conversation, side, number, translation)

    def count(self, conversation: int, side: int) -> int:
        return self._last(conversation, side)[0]

    def event(self, conversation: int, side: int, number: int) -> Event | None:
        found = self._events("conversation = ? AND side = ? AND number = ?", conversation, side, number)
        return found[0] if found else None

    def events(self, conversation: int) -> list[Event]:
        """In the order that both sides agree on."""
        return self._events("conversation = ? ORDER BY clock, side", conversation)

    def events_after(self, conversation: int, side: int, number: int, most: int = MOST_EVENTS) -> list[Event]:
        return self._events("conversation = ? AND side = ? AND number > ? ORDER BY number LIMIT ?",
                            conversation, side, number, most)

    def events_of_kind(self, conversation: int, kind: str, most: int = MOST_EVENTS) -> list[Event]:
        return self._events("conversation = ? AND kind = ? ORDER BY rowid LIMIT ?", conversation, kind, most)

    def refusals(self, conversation: int) -> dict[tuple[int, int], str]:
        rows = self._rows("SELECT side, number, refusal FROM events WHERE conversation = ? AND refusal != ''",
                          conversation)
        return {(side, number): reason for side, number, reason in rows}

    def search(self, words: str, most: int = 200) -> list[tuple[int, Event]]:
        """The latest messages that have all the words, in either language, each with its conversation's id."""
        wanted = words.encode(errors="replace").decode().casefold().split()[:50]
        tests = "".join(" AND instr(folded(text || ' ' || translation), ?)" for _ in wanted)
        rows = self._rows(f"SELECT conversation, {_EVENT} FROM events WHERE kind = ?{tests} "
                          "ORDER BY rowid DESC LIMIT ?", MESSAGE, *wanted, most)
        return [(row[0], _event(*row[1:])) for row in rows]

    def append(self, record: Record, side: int, kind: str, body: Json, translation: str = "") -> Event:
        """Adds something said here. What the other side would refuse is refused now."""
        with self._transaction():
            if self.events_of_kind(record.id, END):
                raise TolkaError("the conversation has ended")
            (count, clock), (_, other_clock) = self._last(record.id, side), self._last(record.id, 1 - side)
            if count >= MOST_EVENTS:
                raise TolkaError("the conversation is full; start a new one")
            event = Event(side, count + 1, max(clock, other_clock) + 1, int(time.time()), kind,
                          self._checked(record, side, kind, body), "", translation)
            event_frame(event)
            self._insert(record.id, event)
        return event

    def receive(self, record: Record, event: Event) -> Event | None:
        """Adds the other side's next event, and gives None for one that is here already.

        One with a bad body is kept as unreadable, so that those after it can still come.
        """
        with self._transaction():
            count, clock = self._last(record.id, event.side)
            if event.number <= count:
                return None
            if event.number > count + 1 or not clock < event.clock <= event.number + self.count(record.id, record.side):
                raise Refusal("order")
            try:
                kind, body, reason = event.kind, self._checked(record, event.side, event.kind, event.body), ""
            except Refusal as refusal:
                kind, body, reason = UNREADABLE, {}, refusal.reason
            event = Event(event.side, event.number, event.clock, event.time, kind, body, reason)
            self._insert(record.id, event)
        return event

    def _checked(self, record: Record, side: int, kind: str, body: Json) -> Json:
        return checked_body(side, kind, body, record.languages[side], lambda *key: self.event(record.id, *key))

    def _last(self, conversation: int, side: int) -> tuple[int, int]:
        rows = self._rows("SELECT number, clock FROM events WHERE conversation = ? AND side = ? "
                          "ORDER BY number DESC LIMIT 1", conversation, side)
        return rows[0] if rows else (0, 0)

    def _insert(self, conversation: int, event: Event) -> None:
        self._rows("INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", conversation, event.side, event.number,
                   event.clock, event.time, event.kind, as_bytes(event.body).decode(), event.refusal,
                   event.translation, event.body.get("text", ""))

    def _events(self, condition: str, *values: object) -> list[Event]:
        return [_event(*row) for row in self._rows(f"SELECT {_EVENT} FROM events WHERE {condition}", *values)]

    def _rows(self, statement: str, *values: object) -> list[Any]:
        with self._lock, self._errors():
            return self._database.execute(statement, values).fetchall()

    @contextmanager
    def _transaction(self) -> Iterator[None]:
        with self._lock, self._errors(), self._database:
            self._database.execute("BEGIN IMMEDIATE")
            yield

    @contextmanager
    def _errors(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            damaged = type(error) is sqlite3.DatabaseError
            advice = "; move the file away to start a new history" if damaged else ""
            raise StorageError(f"cannot use {self.path}: {error}{advice}") from None


def event_frame(event: Event) -> bytes:
    return frame("event", number=event.number, clock=event.clock, time=event.time, kind=event.kind, body=event.body)


def _event(side: int, number: int, clock: int, at: int, kind: str, body: str, refusal: str, translation: str) -> Event:
    return Event(side, number, clock, at, kind, json.loads(body), refusal, translation)


def _record(id: int, role: str, host: str, guest_language: str, started: int, code: str, pem: bytes, password: bytes,
            guest: str, delivered: int) -> Record:
    invitation = read_invitation(code) if code else None
    identity = Identity(pem, password, invitation.fingerprint) if invitation and pem else None
    return Record(id, role, (host, guest_language), started, invitation, identity, guest, delivered)
