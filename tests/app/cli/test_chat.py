import json
import os
import queue
import socket
import subprocess
import sys
import threading

import pytest

from tolka.app.conversation.history import History
from tolka.app.conversation.invitation import read_invitation
from tolka.app.conversation.protocol import frame
from tolka.app.conversation.tls import guest_context


class Chat:
    """`tolka chat --json` as a process, with a data folder of its own."""

    def __init__(self, home, *arguments):
        self.home, self._events = home, queue.Queue()
        self.process = subprocess.Popen(
            [sys.executable, "-m", "tolka.app.cli.main", "chat", *arguments, "--json", "--guess"], encoding="utf-8",
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            env={**os.environ, "TOLKA_HOME": str(home)})
        threading.Thread(target=lambda: [self._events.put(line) for line in self.process.stdout], daemon=True).start()

    def type(self, line):
        print(line, file=self.process.stdin, flush=True)

    def next(self, event, **fields):
        while True:
            found = json.loads(self._events.get(timeout=60))
            if found["event"] == event and fields.items() <= found.items():
                return found

    def outcome(self):
        return self.process.wait(60), self.process.stderr.read()


@pytest.fixture
def chat(tmp_path, toy_rules):
    started = []

    def start(person, *arguments):
        started.append(Chat(tmp_path / person, *arguments))
        return started[-1]

    yield start
    for one in started:
        one.process.kill()
        one.process.wait()


def answer_to(invitation, *frames):
    with guest_context().wrap_socket(socket.create_connection(invitation[:2], timeout=10)) as connection:
        for data in frames:
            connection.sendall(data)
            reply = json.loads(connection.recv(int.from_bytes(connection.recv(4), "big")))
    return reply


def test_strangers_and_bad_messages_are_refused_while_the_conversation_goes_on(chat):
    host = chat("host", "start", "--lang", "xa")
    invitation = read_invitation(host.next("opened")["invitation"])
    guest = chat("guest", "join", "-")
    guest.type(invitation.code)

    def goes_on(text):
        host.type(text)
        assert guest.next("received")["text"] == text
        guest.type(text)
        assert host.next("received")["text"] == text

    goes_on("first")
    for person, given, complaint in [("a", invitation._replace(secret=bytes(16)), "secret is wrong"),
                                     ("b", invitation._replace(fingerprint=bytes(32)), "not the one"),
                                     ("c", invitation, "another guest")]:
        status, message = chat(person, "join", given.code).outcome()
        assert status == 1 and complaint in message and message.count("\n") == 1
        goes_on(f"after {person}")
    as_guest = frame("hello", secret=invitation.secret.hex(), guest=History(guest.home).record(1).guest, lexicon="",
                     received=4)
    for before in ((), (as_guest,)):
        assert answer_to(invitation, *before, b"\xff\xff\xff\xff")["reason"] == "size"
    goes_on("after oversized")
    assert answer_to(invitation, b"\0\0\0\3{{{")["reason"] == "malformed"
    goes_on("after malformed")
    guest.type("/end")
    assert host.outcome() == guest.outcome() == (0, "")


def test_what_was_not_delivered_is_sent_on_resuming(chat):
    host = chat("host", "start", "--lang", "xa", "--wait", "1")
    code = host.next("opened")["invitation"]
    host.type("early")
    host.type("/quit")
    assert host.outcome() == (1, "tolka: not all was delivered; `tolka chat resume 1` sends the rest\n")
    guest, host = chat("guest", "join", code), chat("host", "resume", "1")
    assert guest.next("received")["text"] == "early"
    assert host.next("earlier")["text"] == "early"
    for line in ("/wait", "reply", "/quit"):
        host.type(line)
    guest.type("late")
    assert (host.next("received")["text"], host.next("sent")["text"]) == ("late", "reply")
    assert host.outcome() == (0, "")


def test_a_scripted_desk_with_a_question_a_query_and_the_history(tolka, translator, tmp_path):
    script = "I see the river.\n\n/switch\n/query\n/switch\n/answer 2\n"
    asked = [json.loads(line) for line in tolka("chat", "desk", "--lang", "en", "--json", "--guess",
                                                stdin=script).out.splitlines()]
    received, query, updated = (next(line for line in asked if line["event"] == event)
                                for event in ("received", "query", "updated"))
    words = next(found["words"] for found in received["alternatives"] if found["query"] == 1)
    assert sorted(words) == ["floden", "ån"] and query["words"] == "river"
    assert words[1] in updated["translation"] and words[1] not in received["translation"]
    assert "I see the river." in tolka("chat", "search", words[1]).out
    assert f"sv: {updated['translation']}" in tolka("chat", "export", "1").out
    assert tolka("chat", "delete", "1").status == 0
    assert tolka("chat", "list").out == ""
    assert tolka("chat", "resume", "1") == (1, "", "tolka: there is no conversation 1\n")


def test_a_text_with_an_unanswered_question_is_not_sent(tolka, translator):
    outcome = tolka("chat", "desk", "--lang", "en", stdin="I see the river.\n99\n")
    assert outcome.status == 1 and "a small one" in outcome.out and "was not sent" in outcome.err
    assert tolka("chat", "search", "river").out == ""


def test_a_mail_is_read_without_its_questions(tolka, translator, tmp_path):
    text, path = "I see the river.", tmp_path / "letter.eml"
    assert "was left open" in tolka("chat", "mail", "--lang", "en", "-o", path, stdin=text).err
    small = next(option.id for question in translator.translate(text, "en", "sv").questions
                 for option in question.options if "small" in option.paraphrase)
    tolka("chat", "mail", "--lang", "en", "-o", path, "--choose", small, stdin=text)
    status, out, err = tolka("chat", "read", "--lang", "sv", path)
    assert (status, err) == (0, "") and "ån" in out and "flod" not in out
    assert tolka("chat", "read", "--lang", "en", path).out == text + "\n"
