"""Invitations, received JSON, the history file and e-mail."""

import email
import email.policy
import json
import os
import shutil
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.export import as_json, as_text
from tolka.app.conversation.history import History
from tolka.app.conversation.invitation import Invitation, checked_address, read_invitation
from tolka.app.conversation.mail import Letter, mail_bytes, read_mail
from tolka.app.conversation.protocol import Refusal
from tolka.app.conversation.transcript import Transcript
from tolka.app.conversation.utterance import Part, Reading, Utterance, read_utterance
from tolka.engine.errors import TolkaError
from tolka.engine.results import Option, Question

SAMPLES = Path(__file__).parent / "samples"
INVITATION = Invitation("127.0.0.1", 4711, bytes(range(32)), bytes(range(16)), ("en", "sv"))
UTTERANCE = Utterance("Åsa sleeps.", "en", "v", (Part((0, 11), False, (
    Reading(["[2]", ["sleep", 4], ["<t,p>", ["a", -1], ["b", -1]]], ((4, "a > b"),), ("x",)),),
    (Question((4, 10), "sense", (Option("x", "rests"),)),)),), ("y",))
JSON = st.recursive(st.none() | st.booleans() | st.integers() | st.floats() | st.text("[<?,1a]", max_size=3),
                    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=1), inner),
                    max_leaves=5)


def test_an_invitation_survives_being_wrapped_and_quoted():
    code = INVITATION.code
    assert read_invitation(f"Here it is:\n{code[:50].upper()}\r\n {code[50:]} See you") == INVITATION
    assert read_invitation(INVITATION._replace(address="::1").code).address == "::1"


@pytest.mark.parametrize("text", ["", "hello", INVITATION.code[:-9], INVITATION.code.replace("a", "b", 4),
                                  INVITATION.code.replace("tolka1", "tolka2"),
                                  INVITATION.code[:30] + "7" + INVITATION.code[31:]])
def test_a_damaged_invitation_is_refused(text):
    with pytest.raises(TolkaError, match="invitation"):
        read_invitation(text)


@pytest.mark.parametrize("text", ["localhost", "0.0.0.0", "::", ""])
def test_an_address_must_be_that_of_one_computer(text):
    with pytest.raises(TolkaError):
        checked_address(text)


def places(value):
    for key, inner in (value.items() if isinstance(value, dict) else enumerate(value)):
        yield value, key
        if isinstance(inner, dict | list):
            yield from places(inner)


@given(st.integers(0, 1000), JSON)
def test_a_changed_utterance_is_refused_or_well_formed(where, value):
    data = json.loads(json.dumps(UTTERANCE.to_json()))
    assert read_utterance(data) == UTTERANCE
    found = list(places(data))
    holder, key = found[where % len(found)]
    holder[key] = value
    with suppress(Refusal):
        read = read_utterance(data)
        assert read_utterance(read.to_json()) == read


@pytest.fixture
def desk(opened):
    desk = opened("desk", Conversation.at_desk, ("en", "sv"))
    desk.say(0, Utterance("It is 100% by the river.\x1b[2J", "en"), "Den är vid ån.")
    desk.say(1, Utterance("Hemligheten.", "sv"), "The secret.")
    return desk


def test_search_covers_both_languages_and_takes_words_as_they_are(desk):
    def found(words):
        return [event.key for _, event in desk.history.search(words)]

    assert found("ÅN river") == found("%") == [(0, 1)]
    assert found("secret") == [(1, 1)]
    assert found("_") == found("' OR 1=1 --") == []


def test_an_export_has_both_languages_and_no_control_characters(desk):
    desk.transcript.refresh()
    text = as_text(desk.transcript.messages, ("en", "sv"))
    assert "  sv: Hemligheten.\n  en: The secret.\n" in text and "\x1b" not in text
    assert json.loads(as_json(desk.transcript.messages, ("en", "sv")))["data"][0]["translation"] == "Den är vid ån."


def test_a_deleted_conversation_leaves_no_text_on_disk(desk):
    with pytest.raises(TolkaError, match="open in another"):
        desk.history.delete(1)
    desk.close()
    desk.history.delete(1)
    assert desk.history.records() == desk.history.search("") == []
    assert not any(b"Hemligheten" in path.read_bytes() for path in desk.history.path.parent.iterdir())
    assert os.name != "posix" or desk.history.path.stat().st_mode & 0o077 == 0


def test_the_stored_history_is_read(tmp_path):
    with closing(sqlite3.connect(tmp_path / "conversations.sqlite")) as database:
        database.executescript((SAMPLES / "history-1.sql").read_text(encoding="utf-8"))
    history = History(tmp_path)
    [message] = Transcript(history, history.record(1)).messages
    assert (message.utterance.text, message.queries[0].picked.paraphrase) == ("I see the river.", "river: a small one")
    assert json.loads(as_json([message], ("en", "sv"))) == json.loads((SAMPLES / "export-1.json").read_bytes())


def test_a_newer_or_damaged_history_is_left_as_it_is(tmp_path):
    path = tmp_path / "conversations.sqlite"
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 2")
    with pytest.raises(TolkaError, match="newer version"):
        History(tmp_path)
    path.write_bytes(b"not a database" * 100)
    with pytest.raises(TolkaError, match="move the file away"):
        History(tmp_path)
    assert path.read_bytes() == b"not a database" * 100


def test_a_mail_is_standard_and_its_headers_are_only_text(tmp_path):
    data = mail_bytes(Letter(UTTERANCE, "Hej då\r\nBcc: a@example.org =?utf-8?q?=0D=0ACc:_b?=", "", "b@example.org"))
    message = email.message_from_bytes(data, policy=email.policy.default)
    assert data.isascii() and message.get_body().get_content().strip() == "Åsa sleeps."
    assert message["Bcc"] is message["Cc"] is None and message["Subject"].startswith("Hej då")
    (tmp_path / "a.eml").write_bytes(data)
    assert read_mail(tmp_path / "a.eml").utterance == UTTERANCE
    with pytest.raises(TolkaError, match="not an e-mail address"):
        mail_bytes(Letter(UTTERANCE, recipient="nobody at all@"))


def test_the_attachment_does_not_speak_for_an_edited_body(tmp_path):
    path = Path(shutil.copy(SAMPLES / "letter-1.eml", tmp_path))
    assert read_mail(path).utterance.parts[0].readings
    path.write_bytes(path.read_bytes().replace(b"I see", b"I hate"))
    utterance = read_mail(path).utterance
    assert (utterance.text, utterance.parts) == ("I hate the river.", ())


@pytest.mark.parametrize("data", [b"", b"\x89PNG\x00\x01", b"Content-Type: text/html\n\n<b>Hi</b>",
                                  b"Content-Type: text/plain; charset=none\n\nHi", b"Subject: x\n\n" + b"a" * 20_001])
def test_what_is_no_readable_mail_is_refused(tmp_path, data):
    (tmp_path / "a.eml").write_bytes(data)
    with pytest.raises(TolkaError, match="a.eml"):
        read_mail(tmp_path / "a.eml")
