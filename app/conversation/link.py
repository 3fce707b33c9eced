"""The connection to the other side, kept up on a thread of its own: the host listens, and the guest calls."""

from __future__ import annotations

import asyncio
import hmac
import logging
import socket
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from tolka.app.conversation.channel import Channel
from tolka.app.conversation.exchange import Exchange, is_over, reason_in
from tolka.app.conversation.history import History, Record
from tolka.app.conversation.protocol import LARGEST_GREETING, MOST_EVENTS, Json, Refusal, frame, number, string
from tolka.app.conversation.tls import fingerprint_of, guest_context, host_context
from tolka.app.storage import StorageError
from tolka.engine.errors import TolkaError

WAITING, CONNECTED, REFUSED, BROKEN, ENDED = "waiting", "connected", "refused", "broken", "ended"
GREETING_SECONDS = 5.0
MOST_CALLERS = 8
"""Connections that have not yet shown the secret. One more pushes out the oldest."""
CALLS_A_SECOND = 50
FIRST_PAUSE, LONGEST_PAUSE = 0.05, 2.0
_LOST = (OSError, EOFError)  # TLS errors and timeouts are OSErrors

_log = logging.getLogger(__name__)


class Status(NamedTuple):
    state: str = WAITING
    reason: str = ""  # a code of the protocol if refused; a message if broken
    lexicon: str = ""  # the other side's version, once it is known
    turned_away: int = 0  # how many callers and frames this side has refused
    last_refusal: str = ""


def listen(address: str, port: int) -> socket.socket:
    try:
        return socket.create_server((address, port), family=socket.AF_INET6 if ":" in address else socket.AF_INET)
    except (OSError, OverflowError) as error:
        problem = (getattr(error, "strerror", "") or str(error)).split(" (while")[0]
        raise TolkaError(f"cannot listen on {address}{f', port {port}' if port else ''}: {problem}") from None


class Link:
    """The host's has a `listener`. `changed` is called, on the link's thread, when the status or the log changes."""

    def __init__(self, history: History, record: Record, lexicon: str, changed: Callable[[], None],
                 listener: socket.socket | None = None) -> None:
        assert record.invitation
        self.status = Status()
        self._history, self._record, self._invitation = history, record, record.invitation
        self._lexicon, self._changed, self._listener = lexicon, changed, listener
        self._news, self._stop = asyncio.Event(), asyncio.Event()
        self._callers: list[asyncio.Task[None]] = []
        self._guest: asyncio.Task[None] | None = None
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._work, name="link", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def wake(self) -> None:
        """There is something new to send."""
        with suppress(RuntimeError):  # the link has stopped
            self._loop.call_soon_threadsafe(self._news.set)

    def close(self) -> None:
        with suppress(RuntimeError):
            self._loop.call_soon_threadsafe(self._stop.set)
        self._thread.join(GREETING_SECONDS)

    def _work(self) -> None:
        async def until_stopped() -> None:
            task = asyncio.create_task(self._accept(self._listener) if self._listener else self._call())
            task.add_done_callback(self._finished)
            await self._stop.wait()

        try:
            with asyncio.Runner(loop_factory=lambda: self._loop) as runner:  # which cancels the tasks that are left
                runner.run(until_stopped())
        finally:
            if self._listener:
                self._listener.close()

    def _finished(self, task: asyncio.Task[None]) -> None:
        if not task.cancelled() and (error := task.exception()):
            if not isinstance(error, StorageError):
                _log.error("the link failed", exc_info=error)
            self._halt(BROKEN, str(error))

    def _halt(self, state: str, reason: str = "") -> None:
        self._show(self.status._replace(state=state, reason=reason))
        self._stop.set()

    def _show(self, status: Status) -> None:
        if status != self.status and not self._stop.is_set():
            self.status = status
            self._changed()

    def _turn_away(self, reason: str) -> None:
        self._show(self.status._replace(turned_away=self.status.turned_away + 1, last_refusal=reason))

    def _greeting(self, kind: str, **fields: object) -> bytes:
        received = self._history.count(self._record.id, 1 - self._record.side)
        return frame(kind, received=received, lexicon=self._lexicon, **fields)

    def _exchange(self, greeting: Json) -> Exchange:
        string(greeting.get("lexicon"), 64)
        return Exchange(self._history, self._record, number(greeting.get("received"), 0, MOST_EVENTS), self._news,
                        self._changed, self._turn_away)

    def _disconnected(self) -> None:
        if is_over(self._history, self._record):
            self._halt(ENDED)
        else:
            self._show(self.status._replace(state=WAITING))

    async def _call(self) -> None:
        context, pause = guest_context(), FIRST_PAUSE
        while not self._stop.is_set():
            channel = None
            try:
                async with asyncio.timeout(GREETING_SECONDS):
                    channel = Channel(*await asyncio.open_connection(*self._invitation[:2], ssl=context))
                    welcome = await self._introduce(channel)
                exchange, pause = self._exchange(welcome), FIRST_PAUSE
                self._show(self.status._replace(state=CONNECTED, lexicon=welcome["lexicon"]))
                await exchange.run(channel)
            except Refusal as refusal:
                return self._halt(REFUSED, refusal.reason)
            except _LOST:
                pass
            finally:
                if channel:
                    await channel.close()
            self._disconnected()
            await asyncio.sleep(pause)
            pause = min(1.5 * pause, LONGEST_PAUSE)

    async def _introduce(self, channel: Channel) -> Json:
        if not hmac.compare_digest(fingerprint_of(channel.certificate), self._invitation.fingerprint):
            raise Refusal("certificate")
        await channel.write(self._greeting("hello", secret=self._invitation.secret.hex(), guest=self._record.guest))
        reply = await channel.read(LARGEST_GREETING)
        if reply.get("type") != "welcome":
            raise Refusal(reason_in(reply))
        return reply

    async def _accept(self, listener: socket.socket) -> None:
        assert self._record.identity
        self._context = host_context(self._record.identity)
        listener.setblocking(False)
        while True:
            with suppress(ConnectionError):
                connection, _ = await self._loop.sock_accept(listener)
                self._callers = [task for task in self._callers if not task.done() and task is not self._guest]
                if len(self._callers) >= MOST_CALLERS:
                    self._callers.pop(0).cancel()
                self._callers.append(asyncio.create_task(self._serve(connection)))
                self._callers[-1].add_done_callback(self._finished)
            await asyncio.sleep(1 / CALLS_A_SECOND)

    async def _serve(self, connection: socket.socket) -> None:
        channel, task = None, asyncio.current_task()
        try:
            async with asyncio.timeout(GREETING_SECONDS):
                reader = asyncio.StreamReader()
                transport, protocol = await self._loop.connect_accepted_socket(
                    lambda: asyncio.StreamReaderProtocol(reader), connection, ssl=self._context)
                channel = Channel(reader, asyncio.StreamWriter(transport, protocol, reader, self._loop))
                hello = await channel.read(LARGEST_GREETING)
            self._admit(hello)
            exchange = self._exchange(hello)
            if self._guest:  # the guest has called again, so the old connection is dead
                self._guest.cancel()
            self._guest = task
            await channel.write(self._greeting("welcome"))
            self._show(self.status._replace(state=CONNECTED, lexicon=hello["lexicon"]))
            await exchange.run(channel)
        except Refusal as refusal:
            self._turn_away(refusal.reason)
            with suppress(*_LOST):
                assert channel
                await channel.write(frame("refused", reason=refusal.reason))
        except _LOST:
            pass
        finally:
            if channel:
                await channel.close()
        if self._guest is task:
            self._guest = None
            self._disconnected()

    def _admit(self, hello: Json) -> None:
        secret, token = string(hello.get("secret"), 64), string(hello.get("guest"), 64)
        if not hmac.compare_digest(secret.encode(), self._invitation.secret.hex().encode()):
            raise Refusal("secret")
        if hello.get("type") != "hello" or not token:
            raise Refusal("malformed")
        admitted = self._history.record(self._record.id).guest
        if not admitted:
            self._history.set_guest(self._record.id, token)
        elif not hmac.compare_digest(admitted.encode(), token.encode()):
            raise Refusal("taken")
