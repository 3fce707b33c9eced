"""Bringing two logs level over one connection, and keeping them so."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from contextlib import suppress

from tolka.app.conversation.channel import Channel, Oversized
from tolka.app.conversation.events import END, LATEST_TIME, UNREADABLE, Event
from tolka.app.conversation.history import History, Record, event_frame
from tolka.app.conversation.protocol import MOST_EVENTS, REASONS, Json, Refusal, frame, number

HEARTBEAT_SECONDS = 5.0
MOST_REFUSALS = 20
"""On one connection, after which it is closed."""
UNACKNOWLEDGED = 8
"""The most events on their way at once. A whole backlog, sent anew after each cut, would choke a weak link."""


def is_over(history: History, record: Record) -> bool:
    """Whether both sides know that the conversation has ended."""
    return any(end.side != record.side or end.number <= history.record(record.id).delivered
               for end in history.events_of_kind(record.id, END))


def reason_in(data: Json) -> str:
    reason = data.get("reason")
    return reason if isinstance(reason, str) and reason in REASONS else "malformed"


class Exchange:
    """`received` is how many of this side's events the other side says that it has. `news` is set for a new one."""

    def __init__(self, history: History, record: Record, received: int, news: asyncio.Event,
                 changed: Callable[[], None], refused: Callable[[str], None]) -> None:
        if not history.record(record.id).delivered <= received <= history.count(record.id, record.side):
            raise Refusal("history")
        self._history, self._record = history, record
        self._sent = self._acknowledged = received
        self._news, self._changed, self._refused = news, changed, refused

    async def run(self, channel: Channel) -> None:
        """Returns when the conversation is over or the other side has misbehaved. Raises if the connection fails."""
        self._history.set_delivered(self._record.id, self._sent)
        self._changed()
        for event in self._history.events_of_kind(self._record.id, UNREADABLE):  # a refusal may have been lost
            await channel.write(frame("refused", reason=event.refusal, number=event.number))
        tasks = [asyncio.create_task(self._receive(channel)), asyncio.create_task(self._send(channel))]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            done.pop().result()
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    async def _send(self, channel: Channel) -> None:
        now = asyncio.get_running_loop().time
        next_beat = now() + HEARTBEAT_SECONDS
        while True:
            self._news.clear()
            room = max(0, self._acknowledged + UNACKNOWLEDGED - self._sent)
            for event in self._history.events_after(self._record.id, self._record.side, self._sent, room):
                self._sent = event.number
                await channel.write(event_frame(event))
            try:
                async with asyncio.timeout_at(next_beat):
                    await self._news.wait()
            except TimeoutError:
                next_beat = now() + HEARTBEAT_SECONDS
                await self._acknowledge(channel)

    async def _receive(self, channel: Channel) -> None:
        refusals = 0
        while refusals < MOST_REFUSALS and not self._has_left():
            try:
                await self._take(await channel.read(), channel)
            except Refusal as refusal:
                refusals += MOST_REFUSALS if isinstance(refusal, Oversized) else 1
                self._refused(refusal.reason)
                with suppress(OSError):
                    await channel.write(frame("refused", reason=refusal.reason))

    def _has_left(self) -> bool:
        """The side that ended the conversation hangs up, so that the other hears its last acknowledgements."""
        return any(end.side == self._record.side and end.number <= self._history.record(self._record.id).delivered
                   for end in self._history.events_of_kind(self._record.id, END))

    async def _take(self, data: Json, channel: Channel) -> None:
        history, record = self._history, self._record
        if data.get("type") == "event":
            event = history.receive(record, Event(
                1 - record.side, number(data.get("number"), 1, MOST_EVENTS),
                number(data.get("clock"), 1, 2 * MOST_EVENTS), number(data.get("time"), 0, LATEST_TIME),
                data.get("kind", ""), data.get("body", {})))
            self._changed()
            if event and event.refusal:
                await channel.write(frame("refused", reason=event.refusal, number=event.number))
            await self._acknowledge(channel)
        elif data.get("type") == "ack":
            self._acknowledged = number(data.get("received"), self._acknowledged, self._sent)
            history.set_delivered(record.id, self._acknowledged)
            self._news.set()
            self._changed()
        elif data.get("type") != "refused":
            raise Refusal("malformed", "an unknown type of frame")
        elif type(data.get("number")) is int and 0 < data["number"] <= self._sent:
            history.set_refusal(record.id, record.side, data["number"], reason_in(data))
            self._changed()

    async def _acknowledge(self, channel: Channel) -> None:
        await channel.write(frame("ack", received=self._history.count(self._record.id, 1 - self._record.side)))
