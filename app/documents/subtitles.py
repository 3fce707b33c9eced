"""SubRip subtitles. Numbers, timings and tags are kept. A sentence that runs over several cues is translated whole."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from tolka.app.documents.document import Change, Document, styles_of, with_gaps
from tolka.engine.errors import TolkaError
from tolka.engine.words.encoding import split_lines

TIMING = re.compile(r"\s*\d+:\d\d:\d\d(?:[,.]\d+)?\s*-->\s*\d+:\d\d:\d\d")
LINE_WIDTH = 42
MOST_CUES_A_SENTENCE = 5
LONGEST_SUBTITLES = 5_000_000
DEEPEST_TAGS = 20
_TAG = re.compile(r"(</?(?:[biu]|font)\b[^<>]*>)", re.IGNORECASE)
_POSITION = re.compile(r"(?:\{\\[^{}]*\})*")
_DASHES = ("-", "–", "—")
Tags = tuple[str, ...]
Styled = list[tuple[str, Tags]]
"""Characters, each with the tags that are open around it."""


@dataclass
class _Speech:
    """What one speaker says in one cue."""

    position: str  # such as {\an8}
    lines: list[str] = field(default_factory=list)
    characters: Styled = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(character for character, _ in self.characters)


class Subtitles(Document):
    suffix = ".srt"

    def __init__(self, text: str, name: str) -> None:
        if len(text) > LONGEST_SUBTITLES:
            raise TolkaError(f"{name} is longer than the limit of {LONGEST_SUBTITLES:,} characters")
        self._name = name
        self._parts: list[str | _Speech] = []
        self._read(split_lines(unicodedata.normalize("NFC", text)))
        if text.strip() and not any(isinstance(part, str) and TIMING.match(part) for part in self._parts):
            raise TolkaError(f"{name} has no subtitle timings such as 00:00:01,000 --> 00:00:03,000")
        self._groups: list[list[_Speech]] = []
        for speech in self._parts:
            if isinstance(speech, _Speech):
                group = self._groups[-1] if self._groups else []
                if 0 < len(group) < MOST_CUES_A_SENTENCE and _runs_on(group[-1].text, speech.text):
                    group.append(speech)
                else:
                    self._groups.append([speech])
        self.paragraphs = [" ".join(speech.text for speech in group) for group in self._groups]

    def _read(self, lines: Sequence[str]) -> None:
        in_cue, tags = False, list[str]()
        for line, following in zip(lines, [*lines[1:], ""]):
            if TIMING.match(line):
                in_cue, tags = True, []
                self._parts.append(line.strip())
            elif not in_cue or not line.strip() or (line.strip().isdecimal() and TIMING.match(following)):
                self._parts.append(line.strip())
            else:
                self._add_line(line.strip(), tags)

    def _add_line(self, line: str, tags: list[str]) -> None:
        position = "".join(_POSITION.findall(line)[:1])
        characters: Styled = []
        for index, piece in enumerate(_TAG.split(line[len(position):])):
            if index % 2 == 0:
                style = tuple(tags)
                characters += [(character, style) for character in piece if character != "\u00ad"]
            else:
                tags[:] = tags[:-1] if piece[1] == "/" else [*tags, piece]
                if len(tags) > DEEPEST_TAGS:
                    raise TolkaError(f"{self._name} has tags nested deeper than the limit of {DEEPEST_TAGS}")
        speech = self._parts[-1]
        if not isinstance(speech, _Speech) or position or (characters and characters[0][0] in _DASHES):
            self._parts.append(speech := _Speech(position))
        elif speech.characters:
            speech.characters.append((" ", speech.characters[-1][1]))
        speech.lines.append(line)
        speech.characters += characters

    def written(self, changes: Sequence[Sequence[Change]], source: str, target: str) -> bytes:
        new: dict[int, str] = {}
        for group, paragraph, its_changes in zip(self._groups, self.paragraphs, changes):
            if its_changes:
                shares = [len(speech.characters) for speech in group]
                for speech, words in zip(group, _divided(_words(group, paragraph, its_changes), shares)):
                    is_long = sum(len(word) + 1 for word in words) > LINE_WIDTH + 1
                    lines = _divided(words, [1, 1]) if is_long and len(words) > 1 else [words]
                    new[id(speech)] = speech.position + ("\n".join(map(_tagged, lines)) or "…")
        return "".join((part if isinstance(part, str) else new.get(id(part)) or "\n".join(part.lines)) + "\n"
                       for part in self._parts).encode(errors="replace")


def _runs_on(before: str, text: str) -> bool:
    return not text.startswith(_DASHES) if before.endswith(",") else before[-1:].isalnum() and text[:1].islower()


def _words(group: Sequence[_Speech], paragraph: str, changes: Sequence[Change]) -> list[Styled]:
    styles = [tags for speech in group for _, tags in (*speech.characters, *speech.characters[-1:])]
    words: list[Styled] = [[]]
    for change, is_new in with_gaps(paragraph, changes):
        for character, tags in zip(change.text, styles_of(change, paragraph, styles) if is_new
                                   else styles[change.start: change.end]):
            if character in " \n\r\t":
                words.append([])
            else:
                words[-1].append((character, tags))
    return [word for word in words if word]


def _divided(words: list[Styled], shares: Sequence[int]) -> list[list[Styled]]:
    """Runs of words whose lengths are as the shares, or as near that as may be. A break after punctuation is best."""
    ends = [0, *accumulate(len(word) + 1 for word in words)]
    cuts = [0]
    for index, share in enumerate(accumulate(shares[:-1])):
        goal, first = ends[-1] * share / sum(shares), min(cuts[-1] + 1, len(words))
        possible = range(first, max(first, len(words) - (len(shares) - 1 - index)) + 1)
        cuts.append(min((abs(ends[cut] - goal) - 6 * bool(cut and words[cut - 1][-1][0] in ",.!?"), cut)
                        for cut in possible)[1])
    return [words[start:end] for start, end in zip(cuts, [*cuts[1:], len(words)])]


def _tagged(words: Sequence[Styled]) -> str:
    text, is_open = "", Tags()
    for number, word in enumerate([*words, [("", Tags())]]):
        for index, (character, tags) in enumerate(word):
            kept = next((depth for depth, tag in enumerate(is_open) if tags[depth: depth + 1] != (tag,)), len(is_open))
            text += "".join(f"</{re.split(r'[ >]', tag[1:])[0]}>" for tag in reversed(is_open[kept:]))
            text += (" " if character and number and not index else "") + "".join(tags[kept:]) + character
            is_open = tags
    return text
