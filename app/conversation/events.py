"""The entries of a conversation's log. Each side numbers its own, and a Lamport clock orders them all."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from tolka.app.conversation.protocol import MOST_EVENTS, Json, Refusal, number, record, span
from tolka.app.conversation.utterance import read_options, read_utterance

HOST, GUEST = 0, 1
"""The sides. At a desk, the one who started is the host."""
MESSAGE, QUERY, ANSWER, END, UNREADABLE = "message", "query", "answer", "end", "unreadable"
NONE_OF_THESE = -1
LATEST_TIME = 2**35


@dataclass(frozen=True)
class Event:
    side: int
    number: int
    clock: int
    time: int  # seconds since 1970, by the writer's clock
    kind: str
    body: Json
    refusal: str = ""  # why the other side did not take it
    translation: str = ""  # as it was last shown here

    @property
    def key(self) -> tuple[int, int]:
        return self.side, self.number


Finder = Callable[[int, int], Event | None]


def checked_body(side: int, kind: object, value: object, language: str, find: Finder) -> Json:
    """The body with nothing but its known fields. `language` is that of `side`, and `find` looks up earlier events."""
    body = record(value)

    def earlier(wanted: str) -> Event:
        event = find(1 - side, number(body.get(wanted), 1, MOST_EVENTS))
        if event is None or event.kind != wanted:
            raise Refusal("malformed", f"there is no such {wanted}")
        return event

    if kind == MESSAGE:
        utterance = read_utterance(body)
        if utterance.language != language:
            raise Refusal("malformed", "it is in the wrong language")
        return utterance.to_json()
    if kind == QUERY:
        message = earlier(MESSAGE)
        return {MESSAGE: message.number, "span": list(span(body.get("span"), 0, len(message.body["text"]))),
                "options": [{"id": option.id, "paraphrase": option.paraphrase}
                            for option in read_options(body.get("options"))]}
    if kind == ANSWER:
        query = earlier(QUERY)
        return {QUERY: query.number,
                "option": number(body.get("option"), NONE_OF_THESE, len(query.body["options"]) - 1)}
    if kind == END:
        return {}
    raise Refusal("malformed", "an unknown kind of event")
