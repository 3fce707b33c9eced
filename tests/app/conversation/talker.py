"""One side of the endurance test: `talker.py FOLDER COUNT` says numbered messages until it is killed."""

import sys
import time
from pathlib import Path

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.history import History
from tolka.app.conversation.utterance import Utterance

conversation = Conversation(History(Path(sys.argv[1])), 1)
record = conversation.record
conversation.connect("", lambda: None)
for number in range(conversation.history.count(1, record.side), int(sys.argv[2])):
    conversation.say(record.side, Utterance(f"{record.role} {number}", record.languages[record.side]))
    print(number, flush=True)
    time.sleep(0.008)
sys.stdin.read()
