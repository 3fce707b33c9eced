"""The text being written, with the writer's decisions about it, and how those follow an edit."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from os.path import commonprefix
from typing import NamedTuple

from tolka.engine.results import Span


class Edit(NamedTuple):
    """The characters from `start` to `end` were replaced, and the text became `growth` longer."""

    start: int
    end: int
    growth: int

    @staticmethod
    def between(old: str, new: str, cursor: int) -> Edit:
        """The cursor stands after the change, which settles where it was when the text repeats itself."""
        after = len(commonprefix([old[::-1], new[cursor:][::-1]]))
        before = len(commonprefix([old[: len(old) - after], new[: len(new) - after]]))
        after = len(commonprefix([old[before:][::-1], new[before:][::-1]]))
        return Edit(before, len(old) - after, len(new) - len(old))

    def moved(self, span: Span) -> Span | None:
        """Where the span is now, or None if the edit changed it."""
        if span[1] <= self.start:
            return span
        return (span[0] + self.growth, span[1] + self.growth) if span[0] >= self.end else None


class Answer(NamedTuple):
    """An option that was picked. Its id holds for one sentence; its paraphrase finds it again after an edit."""

    span: Span
    id: str
    paraphrase: str


class Wording(NamedTuple):
    """A candidate that was picked, and the text to show for it: its own, or another way to say it."""

    candidate: str
    text: str


@dataclass(frozen=True)
class Draft:
    text: str = ""
    source: str = "en"
    target: str = "sv"
    domains: frozenset[str] = frozenset()
    answers: tuple[Answer, ...] = ()  # oldest first
    wordings: dict[str, Wording] = field(default_factory=dict)  # by sentence

    def edited(self, text: str, edit: Edit) -> Draft:
        answers = (answer._replace(span=span) for answer in self.answers if (span := edit.moved(answer.span)))
        return replace(self, text=text, answers=tuple(answers),
                       wordings={sentence: wording for sentence, wording in self.wordings.items() if sentence in text})

    def answers_in(self, span: Span) -> tuple[Answer, ...]:
        """With spans that count from the start of `span`."""
        start, end = span
        return tuple(answer._replace(span=shifted(answer.span, -start)) for answer in self.answers
                     if start <= answer.span[0] < end)


def shifted(span: Span, distance: int) -> Span:
    return span[0] + distance, span[1] + distance
