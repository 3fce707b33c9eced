"""The e-mail variant: a standard message whose body is the text, with the approved QLFs attached."""

from __future__ import annotations

from dataclasses import replace
from email import message_from_bytes, policy
from email.errors import MessageError
from email.message import EmailMessage
from email.utils import formatdate
from pathlib import Path
from typing import NamedTuple

from tolka.app.conversation.export import printable
from tolka.app.conversation.protocol import VERSION, Refusal, as_bytes, read_json
from tolka.app.conversation.utterance import Utterance, read_utterance
from tolka.engine.errors import TolkaError

LONGEST_LETTER = 20_000
LONGEST_HEADER = 500
LARGEST_ATTACHMENT = 2 * 1024 * 1024
LARGEST_FILE = 10 * 1024 * 1024
ATTACHMENT = "meaning.tolka.json"


class Letter(NamedTuple):
    utterance: Utterance  # with no sentences if no QLFs that fit the body came with it
    subject: str = ""
    sender: str = ""
    recipient: str = ""


def mail_bytes(letter: Letter) -> bytes:
    message = EmailMessage(policy=policy.SMTP)
    for name, value in (("From", letter.sender), ("To", letter.recipient), ("Subject", letter.subject)):
        if len(value) > LONGEST_HEADER:
            raise TolkaError(f"the {name} line is longer than {LONGEST_HEADER} characters")
        try:
            # The email package would decode "=?...?=" in what it is given, line breaks included.
            if text := printable(value).strip().replace("=?", "= ?"):
                message[name] = text
                if message[name].defects:
                    raise ValueError(text)
        except (ValueError, LookupError, AttributeError, MessageError):
            raise TolkaError(f"'{printable(value)}' is not an e-mail address") from None
    message["Date"] = formatdate(localtime=True)
    message["X-Unsent"] = "1"  # mail programs open it as a draft
    message.set_content(letter.utterance.text, cte="quoted-printable")
    message["Content-Language"] = letter.utterance.language
    body = letter.utterance.within(LARGEST_ATTACHMENT - 100).to_json()
    meaning = {"version": VERSION, "type": "letter", "body": body}
    message.add_attachment(as_bytes(meaning), "application", "json", filename=ATTACHMENT)
    return message.as_bytes()


def read_mail(path: Path) -> Letter:
    """The attachment counts only if it is for the very words of the body, which may have been edited since."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise TolkaError(f"cannot read {path}: {error.strerror}") from None
    if len(data) > LARGEST_FILE:
        raise TolkaError(f"{path} is larger than {LARGEST_FILE // 2**20} MB")
    try:
        message = message_from_bytes(data, policy=policy.default)
        body = message.get_body(("plain",))
        if body is None or not message.keys():
            raise ValueError(path)
        text = body.get_content().replace("\r\n", "\n").strip()
        headers = [printable(str(message.get(name, "")))[:LONGEST_HEADER] for name in ("Subject", "From", "To")]
        language = str(body.get("Content-Language", message.get("Content-Language", "")))[:2].lower()
        attached = next((part.get_payload(decode=True) for part in message.walk()
                         if part.get_filename() == ATTACHMENT), None)
    except (ValueError, LookupError, AttributeError, TypeError, RecursionError, MessageError):
        raise TolkaError(f"{path} is not an e-mail with a plain text") from None
    if not text or len(text) > LONGEST_LETTER:
        raise TolkaError(f"{path} must have a text of 1 to {LONGEST_LETTER:,} characters")
    return Letter(_with_meaning(Utterance(text, language), attached), *headers)


def _with_meaning(plain: Utterance, attached: object) -> Utterance:
    if not isinstance(attached, bytes) or len(attached) > LARGEST_ATTACHMENT:
        return plain
    try:
        meant = read_utterance(read_json(attached).get("body"), LONGEST_LETTER)
    except Refusal:
        return plain
    if meant.text.split() == plain.text.split():  # mail programs break lines anew
        return meant
    return replace(plain, language=meant.language, chosen=meant.chosen)  # answers hold for the sentences that are left
