import json
import socket
import time

import pytest

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.history import History
from tolka.app.conversation.interpreter import Interpreter
from tolka.app.conversation.protocol import frame
from tolka.app.conversation.tls import guest_context
from tolka.app.conversation.utterance import read_utterance


def wait_until(condition, seconds=10):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it did not happen in time"
        time.sleep(0.01)


@pytest.fixture
def until():
    return wait_until


@pytest.fixture
def opened(tmp_path):
    """Opens a conversation in the history of the named person, and closes it after the test."""
    conversations = []

    def open_one(person, make, *arguments, connect=True):
        conversation = make(History(tmp_path / person), *arguments)
        conversations.append(conversation)
        if connect:
            conversation.connect("rules", lambda: None)
        return conversation

    yield open_one
    for conversation in conversations:
        conversation.close()


@pytest.fixture
def host(opened):
    return opened("host", Conversation.start, ("en", "sv"))


@pytest.fixture
def guest(opened, host):
    conversation = opened("guest", Conversation.join, host.record.invitation.code)
    wait_until(lambda: conversation.status.state == host.status.state == "connected")
    return conversation


class RawGuest:
    """Speaks the protocol by hand, to a host that the test has started."""

    def __init__(self, invitation):
        self.invitation = invitation
        self.socket = guest_context().wrap_socket(socket.create_connection(invitation[:2], timeout=10))
        self._stream = self.socket.makefile("rb")

    def hello(self, **changes):
        fields = {"secret": self.invitation.secret.hex(), "guest": "raw", "received": 0, "lexicon": "", **changes}
        self.socket.sendall(frame("hello", **fields))
        return self.read()

    def send(self, data):
        self.socket.sendall(len(data).to_bytes(4, "big") + data)

    def say(self, number, text="Hej.", clock=None, **changes):
        body = {"text": text, "language": "sv", "lexicon": "", "chosen": [], "sentences": [], **changes}
        self.send(json.dumps({"version": 1, "type": "event", "number": number, "clock": clock or number, "time": 0,
                              "kind": "message", "body": body}).encode())

    def read(self):
        header = self._stream.read(4)
        return json.loads(self._stream.read(int.from_bytes(header, "big"))) if header else None

    def close(self):
        self._stream.close()
        self.socket.close()


@pytest.fixture
def raw():
    made = []

    def make(invitation):
        made.append(RawGuest(invitation))
        return made[-1]

    yield make
    for one in made:
        one.close()


@pytest.fixture(scope="session")
def interpreter(workspace):
    interpreter = Interpreter(workspace)
    for languages in (("en", "sv"), ("sv", "en")):  # other processes then find the rules compiled
        workspace.direction(*languages)
    return interpreter


@pytest.fixture(scope="session")
def written(interpreter):
    """The utterance of a text whose writer picks the options that contain `answers`, as it comes off the wire."""

    def write(text, *answers, languages=("en", "sv"), turns=()):
        draft = interpreter.draft(text, *languages, turns=turns)
        for answer in answers:
            option = next(option for question in draft.questions for option in question.options
                          if answer in option.paraphrase)
            draft = interpreter.draft(text, *languages, [*draft.chosen, option.id], turns)
        return read_utterance(json.loads(json.dumps(interpreter.utterance(draft).to_json())))

    return write
