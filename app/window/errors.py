"""Errors in the language of the interface.

The readers and the storage import no Qt, and their English is what scripts and saved work have. So a message is
recognised here by its pattern, when it is about to be shown. A test finds any that has none.
"""

from __future__ import annotations

import re
from functools import cache

from PySide6.QtCore import QT_TRANSLATE_NOOP, QCoreApplication

PATTERNS = (
    # Storage
    QT_TRANSLATE_NOOP("Errors", "{error} and is left as it is. This version uses {name}."),
    QT_TRANSLATE_NOOP("Errors", "{error}. It is kept as {name}, and a new one is started."),
    QT_TRANSLATE_NOOP("Errors", "cannot save {path}: {reason}"),
    QT_TRANSLATE_NOOP("Errors", "cannot read {path}: {reason}"),
    QT_TRANSLATE_NOOP("Errors", "cannot use {path}: {reason}"),
    QT_TRANSLATE_NOOP("Errors", "{reason}; free some space and try again"),
    QT_TRANSLATE_NOOP("Errors", "{reason}; move the file away to start a new history"),
    QT_TRANSLATE_NOOP("Errors", "it is a folder"),
    QT_TRANSLATE_NOOP("Errors", "it is read-only"),
    QT_TRANSLATE_NOOP("Errors", "another copy of Tolka is busy with it; try again"),
    QT_TRANSLATE_NOOP("Errors", "{path} was saved by a newer version of Tolka"),
    QT_TRANSLATE_NOOP("Errors", "{path} is damaged"),
    QT_TRANSLATE_NOOP("Errors", "this answer only applies to its own sentence, so it cannot be remembered"),
    # What the system says
    QT_TRANSLATE_NOOP("Errors", "No such file or directory"),
    QT_TRANSLATE_NOOP("Errors", "Permission denied"),
    QT_TRANSLATE_NOOP("Errors", "Is a directory"),
    QT_TRANSLATE_NOOP("Errors", "Not a directory"),
    QT_TRANSLATE_NOOP("Errors", "No space left on device"),
    QT_TRANSLATE_NOOP("Errors", "Disk quota exceeded"),
    QT_TRANSLATE_NOOP("Errors", "Read-only file system"),
    QT_TRANSLATE_NOOP("Errors", "File name too long"),
    QT_TRANSLATE_NOOP("Errors", "Input/output error"),
    QT_TRANSLATE_NOOP("Errors", "Address already in use"),
    QT_TRANSLATE_NOOP("Errors", "Cannot assign requested address"),
    QT_TRANSLATE_NOOP("Errors", "database or disk is full"),
    QT_TRANSLATE_NOOP("Errors", "file is not a database"),
    # Documents
    QT_TRANSLATE_NOOP("Errors", "{name} is not text, or line {line} is damaged: save it as UTF-8 text"),
    QT_TRANSLATE_NOOP("Errors", "{name} is damaged or is no Word document: save it again as .docx"),
    QT_TRANSLATE_NOOP("Errors", "{name} is {what}: save it as an unprotected .docx, or as .txt"),
    QT_TRANSLATE_NOOP("Errors", "a PDF file"),
    QT_TRANSLATE_NOOP("Errors", "an RTF file"),
    QT_TRANSLATE_NOOP("Errors", "an old or password-protected Office file"),
    QT_TRANSLATE_NOOP("Errors", "{name} is larger than the limit of {limit} MB: split it into parts"),
    QT_TRANSLATE_NOOP("Errors", "{name} has more than {limit} parts, which is the limit: split it into parts"),
    QT_TRANSLATE_NOOP("Errors", "{name} unpacks to more than {limit} MB, which is the limit: split it into parts"),
    QT_TRANSLATE_NOOP("Errors",
                      "{name} has more than {limit} MB of text and formatting, which is the limit: "
                      "split it into parts"),
    QT_TRANSLATE_NOOP("Errors", "{name} has more than the limit of {limit} lines: split it, or use --lines"),
    QT_TRANSLATE_NOOP("Errors", "{name} is longer than the limit of {limit} characters"),
    QT_TRANSLATE_NOOP("Errors", "{name} has no subtitle timings such as 00:00:01,000 --> 00:00:03,000"),
    QT_TRANSLATE_NOOP("Errors", "{name} has tags nested deeper than the limit of {limit}"),
    QT_TRANSLATE_NOOP("Errors", "a {own} document cannot be saved as {suffix}: use {first}, {second} or {third}"),
    QT_TRANSLATE_NOOP("Errors", "{name} is the file being translated: choose another name for the translation"),
    QT_TRANSLATE_NOOP("Errors", "A paragraph is longer than {limit} characters."),
    QT_TRANSLATE_NOOP("Errors", "A sentence is longer than {limit} words."),
    QT_TRANSLATE_NOOP("Errors", "An internal error stopped this sentence."),
    # Words and rules
    QT_TRANSLATE_NOOP("Errors", "{name} has more than the limit of {limit} rows: split it into parts"),
    QT_TRANSLATE_NOOP("Errors", "{name} has two columns for '{column}': remove one"),
    QT_TRANSLATE_NOOP("Errors", "{name} has no row that names its columns: start it with '{columns}'"),
    QT_TRANSLATE_NOOP("Errors", "{name}, line {line}: {reason}"),
    QT_TRANSLATE_NOOP("Errors", "'{word}' is no word of the kind {kind}"),
    QT_TRANSLATE_NOOP("Errors", "the {code} word is missing"),
    QT_TRANSLATE_NOOP("Errors", "the {code} forms should be like '{forms}'"),
    QT_TRANSLATE_NOOP("Errors", "there is no kind of word '{kind}': choose from {kinds}"),
    QT_TRANSLATE_NOOP("Errors", "these forms belong to another kind of word"),
    QT_TRANSLATE_NOOP("Errors", "a word has only letters, digits, hyphens and spaces, and at most {limit} of them"),
    QT_TRANSLATE_NOOP("Errors", "{path}:{line}:{position}: {mistake}"),
    # Conversation and reasoning
    QT_TRANSLATE_NOOP("Errors", "cannot listen on {address}: {reason}"),
    QT_TRANSLATE_NOOP("Errors", "there is no conversation {number}"),
    QT_TRANSLATE_NOOP("Errors", "conversation {number} is open in another window or terminal"),
    QT_TRANSLATE_NOOP("Errors", "the conversation has ended"),
    QT_TRANSLATE_NOOP("Errors", "the conversation is full; start a new one"),
    QT_TRANSLATE_NOOP("Errors", "a message can have at most {limit} characters"),
    QT_TRANSLATE_NOOP("Errors", "the {name} line is longer than {limit} characters"),
    QT_TRANSLATE_NOOP("Errors", "'{text}' is not an e-mail address"),
    QT_TRANSLATE_NOOP("Errors", "{path} is larger than {limit} MB"),
    QT_TRANSLATE_NOOP("Errors", "{path} is not an e-mail with a plain text"),
    QT_TRANSLATE_NOOP("Errors", "{path} must have a text of 1 to {limit} characters"),
    QT_TRANSLATE_NOOP("Errors", "this is not an invitation: it should begin with {prefix}"),
    QT_TRANSLATE_NOOP("Errors", "the invitation was made by another version of Tolka"),
    QT_TRANSLATE_NOOP("Errors", "the invitation is incomplete or has been changed; copy all of it again"),
    QT_TRANSLATE_NOOP("Errors", "'{text}' is not an IP address"),
    QT_TRANSLATE_NOOP("Errors", "{text} is not an address that a guest can connect to"),
    QT_TRANSLATE_NOOP("Errors", "a dialogue holds at most {limit} statements: start afresh"),
)
"""The first that fits is used."""
MESSAGES = ("error", "reason", "what")
"""The fields that are messages themselves. The others, such as the names of files, are left alone."""
NUMBERS = ("limit", "line", "position", "number")
LONGEST = 2000


def translated(message: str) -> str:
    """A message that is not known comes back as it is."""
    for pattern in map(str, PATTERNS if len(message) <= LONGEST else ()):
        if found := expression(pattern).fullmatch(message):
            if (wording := QCoreApplication.translate("Errors", pattern)) == pattern:
                break
            return wording.format_map({name: _field(name, value) for name, value in found.groupdict().items()})
    return message


@cache
def expression(pattern: str) -> re.Pattern[str]:
    parts = re.split(r"{(\w+)}", pattern)
    return re.compile("".join(f"(?P<{part}>{'[0-9,]+' if part in NUMBERS else '.*?'})" if index % 2 else re.escape(part)
                              for index, part in enumerate(parts)))


def _field(name: str, value: str) -> str:
    if name in NUMBERS:
        return value.replace(",", "\N{NO-BREAK SPACE}")  # in Swedish a comma would start decimals
    return translated(value) if name in MESSAGES else value
