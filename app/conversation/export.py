"""A conversation as a file, in both languages."""

from __future__ import annotations

import json
import time
from collections.abc import Sequence

from tolka.app.conversation.protocol import Json
from tolka.app.conversation.transcript import DELIVERED, Message

VERSION = 1
SIDES = ("host", "guest")


def local_time(seconds: int) -> str:
    return time.strftime("%Y-%m-%d %H:%M", time.localtime(seconds))


def printable(text: str) -> str:
    """One line, with nothing that a terminal would obey or that turns the text around."""
    return "".join(character if character.isprintable() or character == "\u200d" else " " for character in text)


def json_text(value: object, indent: int | None = None) -> str:
    """Letters are left readable, and whatever a terminal might obey is escaped."""
    return "".join(character if character.isprintable() or character == "\n" else json.dumps(character)[1:-1]
                   for character in json.dumps(value, ensure_ascii=False, indent=indent))


def message_json(message: Message, languages: tuple[str, str]) -> Json:
    return {
        "side": SIDES[message.side], "number": message.event.number, "time": message.event.time,
        "state": message.state, "partial": message.utterance.partial,
        "language": languages[message.side], "text": message.utterance.text,
        "translation_language": languages[1 - message.side], "translation": message.translation,
        "queries": [{"words": message.words(query.span), "options": [option.paraphrase for option in query.options],
                     "answered": query.answer is not None, "answer": query.picked and query.picked.paraphrase}
                    for query in message.queries],
    }


def as_json(messages: Sequence[Message], languages: tuple[str, str]) -> str:
    return json_text({"format": "tolka-conversation", "version": VERSION,
                      "data": [message_json(message, languages) for message in messages]}, indent=1) + "\n"


def as_text(messages: Sequence[Message], languages: tuple[str, str]) -> str:
    """What was written stands first, and its translation under it."""
    blocks = []
    for message in messages:
        notes = ["partial"] * message.utterance.partial + [message.state] * (message.state != DELIVERED)
        lines = [", ".join([local_time(message.event.time), SIDES[message.side], *notes]),
                 f"  {languages[message.side]}: {message.utterance.text}",
                 f"  {languages[1 - message.side]}: {message.translation}",
                 *(f"  ? {message.words(query.span)} = {query.picked.paraphrase}"
                   for query in message.queries if query.picked)]
        blocks.append("".join(printable(line) + "\n" for line in lines))
    return "\n".join(blocks)


def exported(messages: Sequence[Message], languages: tuple[str, str], file_name: str) -> str:
    return (as_json if file_name.lower().endswith(".json") else as_text)(messages, languages)
