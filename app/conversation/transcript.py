"""A conversation's events as people see them: messages, each with its state and the queries about it."""

from __future__ import annotations

from bisect import insort
from dataclasses import dataclass, field

from tolka.app.conversation.events import ANSWER, END, GUEST, HOST, MESSAGE, NONE_OF_THESE, QUERY, Event
from tolka.app.conversation.history import DESK, History, Record
from tolka.app.conversation.utterance import Utterance, read_options, read_utterance
from tolka.engine.results import Option, Span

SENDING, DELIVERED, FAILED = "sending", "delivered", "failed"


@dataclass(eq=False)
class Query:
    """The reader's question to the writer. With no options it asks for the words to be put another way."""

    number: int
    span: Span
    options: tuple[Option, ...]
    answer: int | None = None

    @property
    def picked(self) -> Option | None:
        return None if self.answer in (None, NONE_OF_THESE) else self.options[self.answer]


@dataclass(eq=False)
class Message:
    event: Event
    utterance: Utterance
    translation: str
    state: str = SENDING
    queries: list[Query] = field(default_factory=list)

    @property
    def side(self) -> int:
        return self.event.side

    @property
    def picks(self) -> tuple[str, ...]:
        """The ids of the options that the writer has picked when queried."""
        return tuple(query.picked.id for query in self.queries if query.picked)

    def words(self, span: Span) -> str:
        return self.utterance.text[slice(*span)]


class Transcript:
    """Reads only what is new in the history each time."""

    def __init__(self, history: History, record: Record) -> None:
        self._history, self.record = history, record
        self.messages: list[Message] = []
        self.ended_by: int | None = None
        self._counts = [0, 0]
        self._by_key: dict[tuple[int, int], Message] = {}
        self._queries: dict[tuple[int, int], tuple[Message, Query]] = {}
        self._unsettled: list[Message] = []
        self.refresh()

    def message(self, side: int, number: int) -> Message | None:
        return self._by_key.get((side, number))

    def refresh(self) -> list[Message]:
        """The messages that are new or have changed."""
        history, conversation = self._history, self.record.id
        with history.still():
            self.record = history.record(conversation)
            events = [event for side in (HOST, GUEST)
                      for event in history.events_after(conversation, side, self._counts[side])]
        changed = [self._add(event) for event in _in_causal_order(events)]
        refused = history.refusals(conversation)
        for message in (*self._unsettled, *(self._by_key[key] for key in refused if key in self._by_key)):
            state = FAILED if message.event.key in refused else self._state(message.event)
            if state != message.state:
                message.state = state
                changed.append(message)
        self._unsettled = [message for message in self._unsettled if message.state != DELIVERED]
        return [message for message in dict.fromkeys(changed) if message]

    def _state(self, event: Event) -> str:
        if self.record.role == DESK or event.side != self.record.side or event.number <= self.record.delivered:
            return DELIVERED
        return FAILED if self.ended_by == 1 - event.side else SENDING

    def _add(self, event: Event) -> Message | None:
        self._counts[event.side] = max(self._counts[event.side], event.number)
        if event.kind == MESSAGE:
            message = self._by_key[event.key] = Message(event, read_utterance(event.body), event.translation)
            insort(self.messages, message, key=lambda message: _order(message.event))
            self._unsettled.append(message)
        elif event.kind == QUERY:
            message = self._by_key[1 - event.side, event.body[MESSAGE]]
            start, end = event.body["span"]
            message.queries.append(Query(event.number, (start, end), read_options(event.body["options"])))
            self._queries[event.key] = message, message.queries[-1]
        elif event.kind == ANSWER:
            message, query = self._queries[1 - event.side, event.body[QUERY]]
            query.answer = event.body["option"]
        else:
            if event.kind == END and self.ended_by != 1 - self.record.side:
                self.ended_by = event.side
            return None
        return message


def _in_causal_order(events: list[Event]) -> list[Event]:
    """Each after what it refers to, whatever the other side's clock says."""
    return sorted(events, key=lambda event: ((event.kind == QUERY) + 2 * (event.kind == ANSWER), _order(event)))


def _order(event: Event) -> tuple[int, int]:
    return event.clock, event.side
