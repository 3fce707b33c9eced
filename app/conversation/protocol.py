"""Frames of versioned JSON, their limits, and the checks that all received data passes. See docs/protocol.md."""

from __future__ import annotations

import json
import re
from typing import Any

from tolka.engine.errors import TolkaError

VERSION = 1
HEADER_BYTES = 4
LARGEST_FRAME = 256 * 1024
LARGEST_GREETING = 1024
DEEPEST = 100
FRAMES_A_SECOND = 200
BYTES_A_SECOND = 1024 * 1024
MOST_EVENTS = 100_000
"""From one side of one conversation."""

Json = dict[str, Any]
_SURROGATE = re.compile("[\ud800-\udfff]")


class Refusal(TolkaError):
    """Something that is not accepted. `reason` is a code that can be sent to the other side."""

    def __init__(self, reason: str, detail: str = "") -> None:
        super().__init__(f"{REASONS[reason]}: {detail}" if detail else REASONS[reason])
        self.reason = reason


REASONS = {
    "secret": "the invitation's secret is wrong",
    "certificate": "the computer that answered is not the one that made the invitation",
    "taken": "the invitation has already admitted another guest",
    "version": "the other side uses another version of the protocol",
    "size": "the message is too large",
    "malformed": "the message is malformed",
    "order": "the message is out of order",
    "history": "the two sides' histories do not fit together",
}


def as_bytes(value: object) -> bytes:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).encode()


def frame(kind: str, /, **fields: object) -> bytes:
    data = as_bytes({"version": VERSION, "type": kind, **fields})
    if len(data) > LARGEST_FRAME:
        raise Refusal("size")
    return len(data).to_bytes(HEADER_BYTES, "big") + data


def read_json(data: bytes) -> Json:
    """An object of this version, no deeper than the limit."""
    try:
        value = json.loads(data.decode())
    except (ValueError, RecursionError):
        raise Refusal("malformed", "not JSON") from None
    if depth(value) > DEEPEST:
        raise Refusal("malformed", "nested too deeply")
    if record(value).get("version") != VERSION:
        raise Refusal("version")
    return record(value)


def depth(value: object) -> int:
    level, levels = [value], 0
    while level := [item for item in level if isinstance(item, dict | list)]:
        levels += 1
        level = [inner for item in level for inner in (item.values() if isinstance(item, dict) else item)]
    return levels


def record(value: object) -> Json:
    if not isinstance(value, dict):
        raise Refusal("malformed", "an object was expected")
    return value


def items(value: object, most: int, least: int = 0) -> list[Any]:
    if not isinstance(value, list) or not least <= len(value) <= most:
        raise Refusal("malformed", f"a list of {least} to {most} items was expected")
    return value


def number(value: object, least: int, most: int) -> int:
    if type(value) is not int or not least <= value <= most:
        raise Refusal("malformed", f"a whole number from {least} to {most} was expected")
    return value


def string(value: object, longest: int) -> str:
    if not isinstance(value, str) or _SURROGATE.search(value):
        raise Refusal("malformed", "a text was expected")
    if len(value) > longest:
        raise Refusal("size", f"the limit is {longest:,} characters")
    return value


def span(value: object, start: int, end: int) -> tuple[int, int]:
    first, last = items(value, 2, 2)
    return number(first, start, end), number(last, first, end)
