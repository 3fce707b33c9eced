import socket
import time

import pytest

from tolka.app.conversation import link
from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.events import GUEST, HOST
from tolka.app.conversation.exchange import UNACKNOWLEDGED
from tolka.app.conversation.protocol import FRAMES_A_SECOND, LARGEST_FRAME, frame
from tolka.app.conversation.utterance import Utterance
from tolka.engine.errors import TolkaError


def say(conversation, text):
    record = conversation.record
    conversation.say(record.side, Utterance(text, record.languages[record.side]))


def seen(conversation):
    conversation.transcript.refresh()
    return [(message.utterance.text, message.state) for message in conversation.transcript.messages]


def test_a_message_is_sending_until_the_guest_has_it(host, opened, until):
    say(host, "Hello.")
    assert seen(host) == [("Hello.", "sending")]
    assert host.record.invitation.address == "127.0.0.1"
    guest = opened("guest", Conversation.join, host.record.invitation.code)
    until(lambda: seen(host) == seen(guest) == [("Hello.", "delivered")])


def test_messages_written_apart_come_in_one_order_after_a_restart(host, guest, opened, until):
    host.close()
    until(lambda: guest.status.state == "waiting")
    host = opened("host", Conversation, host.record.id, connect=False)
    with pytest.raises(ConnectionRefusedError):  # opening it does not listen
        socket.create_connection(host.record.invitation[:2])
    for text in "12":
        say(host, "host " + text)
        say(guest, "guest " + text)
    host.connect("rules", lambda: None)
    whole = [(text, "delivered") for text in ("host 1", "guest 1", "host 2", "guest 2")]
    until(lambda: seen(host) == seen(guest) == whole)


def test_a_host_whose_port_is_taken_moves_and_the_new_invitation_resumes(host, guest, opened, until):
    guest.close()
    host.disconnect()
    with link.listen(*host.record.invitation[:2]):
        host.connect("rules", lambda: None)
    assert host.moved
    again = opened("guest", Conversation.join, host.record.invitation.code)
    assert again.record.id == guest.record.id
    until(lambda: again.status.state == "connected")


def test_what_is_undelivered_when_the_other_side_ends_has_failed(host, guest, until):
    guest.disconnect()
    say(guest, "Vänta!")
    guest.history.receive(guest.record, host.history.append(host.record, HOST, "end", {}))
    assert seen(guest) == [("Vänta!", "failed")]
    with pytest.raises(TolkaError, match="has ended"):
        say(guest, "Hallå?")


def test_ending_stops_both_sides_and_the_listening(host, guest, until):
    say(guest, "Hej då.")
    guest.end()
    until(lambda: host.status.state == guest.status.state == "ended")
    assert seen(host) == seen(guest) == [("Hej då.", "delivered")]
    host.disconnect()
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(host.record.invitation[:2])


def test_a_conversation_is_open_in_one_place_only(host, opened):
    with pytest.raises(TolkaError, match="open in another"):
        opened("host", Conversation, host.record.id)


def test_the_secret_is_not_sent_to_a_host_with_the_wrong_certificate(host, opened, until):
    stranger = opened("stranger", Conversation.join, host.record.invitation._replace(fingerprint=bytes(32)).code)
    until(lambda: stranger.status[:2] == ("refused", "certificate"))
    assert host.record.guest == ""


def test_a_wrong_secret_does_not_use_up_the_invitation(host, raw):
    assert raw(host.record.invitation).hello(secret="å" * 32)["reason"] == "secret"
    assert raw(host.record.invitation).hello()["type"] == "welcome"


def test_a_second_guest_is_refused_even_while_the_first_is_away(host, guest, raw):
    guest.close()
    assert raw(host.record.invitation).hello()["reason"] == "taken"


def test_a_guest_who_claims_more_than_was_sent_is_refused(host, raw):
    assert raw(host.record.invitation).hello(received=3)["reason"] == "history"


def test_callers_who_say_nothing_do_not_keep_the_guest_out(host, opened, until):
    idle = [socket.create_connection(host.record.invitation[:2]) for _ in range(link.MOST_CALLERS + 2)]
    guest = opened("guest", Conversation.join, host.record.invitation.code)
    until(lambda: guest.status.state == "connected", link.GREETING_SECONDS - 1)
    for connection in idle:
        connection.close()


def test_bad_frames_are_refused_and_the_next_is_taken(host, raw):
    caller = raw(host.record.invitation)
    caller.hello()
    for data, reason in [
        (b"\x80\x04\x95 not JSON", "malformed"),
        (b"[]", "malformed"),
        (b"[" * 100_000, "malformed"),
        (b'{"version":1,"type":"ack","received":0,"x":' + b"[" * 101 + b"]" * 101 + b"}", "malformed"),
        (b'{"version":2,"type":"ack","received":0}', "version"),
        (b'{"version":1,"type":"ack","received":7}', "malformed"),
        (b'{"version":1,"type":["run"]}', "malformed"),
        (b'{"version":1,"type":"event","number":5,"clock":5,"time":0,"kind":"end","body":{}}', "order"),
        (b'{"version":1,"type":"event","number":1,"clock":900,"time":0,"kind":"end","body":{}}', "order"),
    ]:
        caller.send(data)
        assert caller.read() == {"version": 1, "type": "refused", "reason": reason}
    caller.say(1)
    caller.say(1, "Igen.")
    assert caller.read()["received"] == caller.read()["received"] == 1
    assert seen(host) == [("Hej.", "delivered")]


def test_a_bad_message_does_not_hold_up_those_after_it(host, raw):
    caller = raw(host.record.invitation)
    caller.hello()
    bad_qlf = [{"span": [0, 3], "questions": [], "readings": [{"qlf": ["[3]", ["x", 0]], "rules": [], "options": []}]}]
    for number, changes in enumerate([{"text": "x" * 4001}, {"text": "\ud800"}, {"sentences": bad_qlf}], 1):
        caller.say(number, **changes)
        assert (caller.read()["number"], caller.read()["received"]) == (number, number)
    caller.say(4)
    assert caller.read()["received"] == 4
    assert seen(host) == [("Hej.", "delivered")]
    assert host.history.refusals(1) == {(GUEST, 1): "size", (GUEST, 2): "malformed", (GUEST, 3): "malformed"}


def test_an_oversized_frame_is_refused_unread(host, raw):
    caller = raw(host.record.invitation)
    caller.hello()
    caller.socket.sendall((LARGEST_FRAME + 1).to_bytes(4, "big"))
    assert caller.read()["reason"] == "size"
    assert caller.read() is None
    assert raw(host.record.invitation).hello()["type"] == "welcome"


def test_a_message_that_the_other_side_refuses_has_failed(host, raw, until):
    caller = raw(host.record.invitation)
    caller.hello()
    say(host, "Hello.")
    assert caller.read()["body"]["text"] == "Hello."
    caller.socket.sendall(frame("refused", reason="<b>no</b>", number=1) + frame("ack", received=1))
    until(lambda: not host.undelivered)
    assert seen(host) == [("Hello.", "failed")]
    assert host.history.refusals(1) == {(HOST, 1): "malformed"}


def test_a_backlog_is_sent_no_further_than_it_is_acknowledged(host, raw):
    for number in range(2 * UNACKNOWLEDGED):
        say(host, str(number))
    caller = raw(host.record.invitation)
    caller.hello()
    assert [caller.read()["number"] for _ in range(UNACKNOWLEDGED)][-1] == UNACKNOWLEDGED
    caller.say(1)
    assert caller.read()["type"] == "ack"
    caller.socket.sendall(frame("ack", received=1))
    assert caller.read()["number"] == UNACKNOWLEDGED + 1


def test_a_flood_is_read_no_faster_than_the_limit(host, raw):
    caller = raw(host.record.invitation)
    caller.hello()
    began = time.monotonic()
    caller.socket.sendall(frame("ack", received=0) * int(1.5 * FRAMES_A_SECOND))
    caller.say(1)
    assert caller.read()["received"] == 1
    assert time.monotonic() - began >= 0.45
