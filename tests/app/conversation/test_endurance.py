"""1,000 messages between two processes, through a relay that cuts the link, with either side killed at random."""

import random
import select
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.history import History
from tolka.app.conversation.transcript import Transcript

EACH = 500
KILLS = 8


class Relay(threading.Thread):
    """Passes on a random number of bytes, and then drops the connection in the middle of whatever it carries."""

    def __init__(self, host):
        super().__init__(daemon=True)
        self.host, self.cuts, self.stopped = host, 0, False
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.listener.settimeout(0.1)
        self._random = random.Random(1)

    def run(self):
        with self.listener:
            while not self.stopped:
                with suppress(OSError), self.listener.accept()[0] as guest, socket.create_connection(self.host) as host:
                    self._carry({guest: host, host: guest}, self._random.randrange(1000, 30_000))

    def _carry(self, ends, left):
        while left and not self.stopped:
            for source in select.select(list(ends), [], [], 0.1)[0][:1]:
                data = source.recv(left)
                if not data:
                    return
                ends[source].sendall(data)
                left -= len(data)
        self.cuts += not left


def test_none_is_lost_doubled_or_out_of_order(tmp_path, opened, until):
    host = opened("host", Conversation.start, ("en", "sv"), connect=False)
    invitation = host.record.invitation
    relay = Relay(invitation[:2])
    opened("guest", Conversation.join, invitation._replace(port=relay.listener.getsockname()[1]).code,
           connect=False).close()
    host.close()
    names, chance = ["host", "guest"], random.Random(2)
    histories = [History(tmp_path / name) for name in names]

    def start(side):
        return subprocess.Popen([sys.executable, Path(__file__).with_name("talker.py"), tmp_path / names[side],
                                 str(EACH)], stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def kill(side):
        talkers[side].kill()
        said = len(talkers[side].communicate()[0].split())
        assert histories[side].count(1, side) >= before[side] + said  # what it had accepted is on disk
        before[side] = histories[side].count(1, side)

    talkers, before = [start(0), start(1)], [0, 0]
    relay.start()
    try:
        for side in chance.sample([0, 1] * (KILLS // 2), KILLS):
            goal = min(EACH, histories[side].count(1, side) + chance.randrange(10, 70))
            until(lambda: histories[side].count(1, side) >= goal, 60)  # noqa: B023
            time.sleep(chance.random() / 50)
            kill(side)
            talkers[side] = start(side)
        until(lambda: time.sleep(0.1) or all(history.record(1).delivered == EACH for history in histories), 60)
    finally:
        relay.stopped = True
        for talker in talkers:
            talker.kill()
    kill(0)
    kill(1)
    assert relay.cuts >= 10
    assert histories[0].events(1) == histories[1].events(1)
    for history in histories:
        messages = Transcript(history, history.record(1)).messages
        assert {message.state for message in messages} == {"delivered"}
        for side, name in enumerate(names):
            assert [message.utterance.text for message in messages if message.side == side] == [
                f"{name} {number}" for number in range(EACH)]
