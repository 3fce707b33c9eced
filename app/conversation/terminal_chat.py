"""A conversation in a terminal: lines are messages, and those that begin with a slash are commands."""

from __future__ import annotations

import queue
import threading
import time
from collections.abc import Callable, Iterable

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.events import NONE_OF_THESE
from tolka.app.conversation.history import DESK, HOSTED
from tolka.app.conversation.interpreter import Interpreter, Turn, turns_in
from tolka.app.conversation.link import BROKEN, ENDED, REFUSED, Status
from tolka.app.conversation.protocol import REASONS
from tolka.app.conversation.reading import Interpretation
from tolka.app.conversation.terminal_output import EARLIER, RECEIVED, SENT, UPDATED, Output
from tolka.app.conversation.transcript import Message, Query
from tolka.app.conversation.writing import Draft
from tolka.engine.errors import TolkaError

HELP = """\
TEXT          send it; begin with // to send a text that begins with /
N             answer Tolka's question about your text; an empty line leaves it open
/cancel       drop the text that is being asked about
/query [N]    ask the writer about the Nth choice in the last message that you got
/unclear      ask the writer to put that message another way
/reword       show that message in other words
/answer N     answer the oldest open query; 0 means none of its options
/wait [N]     read no further line until N messages, queries or answers have come since the last /wait
/switch       at a desk, hand over to the other person
/end          end the conversation for good
/quit         leave; it can be resumed"""
RECENT = 20
"""How many earlier messages are shown on resuming."""


class TerminalChat:
    """`patience` is how many seconds to wait for the other side, at /wait and before leaving."""

    def __init__(self, conversation: Conversation, interpreter: Interpreter, output: Output, *, ask: bool = True,
                 remembered: Callable[[str, str], list[str]] = lambda *_: [], patience: float = 30.0) -> None:
        self._conversation, self._interpreter, self._output = conversation, interpreter, output
        self._ask, self._remembered, self._patience = ask, remembered, patience
        self._transcript, record = conversation.transcript, conversation.record
        self._side, self._languages, self._at_desk = record.side, record.languages, record.role == DESK
        self._lexicon = interpreter.lexicon(record.languages)
        self._wakeup, self._lines = threading.Event(), queue.Queue[str | Exception | None](maxsize=100)
        self._status = Status("")
        self._shown: dict[Message, tuple[tuple[str, ...], Interpretation | None, str]] = {}
        self._queries: dict[Query, int | None] = {}
        self._draft: Draft | None = None
        self._left_open: list[object] = []
        self._arrivals = 0
        self.mistakes = 0

    def run(self, lines: Iterable[str], address: str = "") -> None:
        """Until the lines run out and all that was said has been delivered."""
        self._conversation.connect(self._lexicon, self._wakeup.set, address)
        record = self._conversation.record
        self._output.opened(record, record.role == HOSTED and (not record.guest or self._conversation.moved))
        messages = self._transcript.messages
        for message in messages:
            if message in messages[-RECENT:] or not message.translation or message.queries:
                self._show(message, is_old=bool(message.translation))
        self._arrivals = 0
        threading.Thread(target=self._read, args=(lines,), name="input", daemon=True).start()
        while True:
            self._wait_for(lambda: not self._lines.empty() or self._status.state == ENDED, None)
            line = None if self._status.state == ENDED else self._lines.get()
            if isinstance(line, Exception):
                raise line
            if line is None or line.strip() == "/quit":
                break
            try:
                self._take(line.strip())
            except TolkaError as error:
                self.mistakes += 1
                self._output.error(str(error))
        if self._draft:
            raise TolkaError("the last message was not sent, since a question about it was not answered")
        self._wait_for(lambda: not self._conversation.undelivered or self._status.state == ENDED, self._patience)
        if self._conversation.undelivered and self._status.state != ENDED:
            raise TolkaError(f"not all was delivered; `tolka chat resume {record.id}` sends the rest")

    def _read(self, lines: Iterable[str]) -> None:
        def put(item: str | Exception | None) -> None:
            self._lines.put(item)
            self._wakeup.set()

        try:
            for line in lines:
                put(line)
            put(None)
        except (TolkaError, OSError) as error:
            put(error)

    def _wait_for(self, condition: Callable[[], bool], seconds: float | None) -> bool:
        began = time.monotonic()
        while True:
            self._wakeup.clear()
            self._catch_up()
            if condition():
                self._catch_up()
                return True
            if seconds is not None and time.monotonic() - began >= seconds:
                return False
            self._wakeup.wait(0.5)

    def _catch_up(self) -> None:
        before, status = self._status, self._conversation.status
        if status.state != ENDED:
            self._output.status(before, status, self._lexicon)
        for message in self._transcript.refresh():
            self._show(message)
        if status.state == ENDED:
            self._output.status(before, status, self._lexicon)
        self._status = status
        if status.state in (REFUSED, BROKEN):
            raise TolkaError(REASONS.get(status.reason, status.reason))

    def _turns(self, language: str, before: Message | None = None) -> tuple[Turn, ...]:
        messages = self._transcript.messages
        return turns_in(language, messages[: messages.index(before)] if before else messages)

    def _show(self, message: Message, is_old: bool = False) -> None:
        picks, shown, state = self._shown.get(message, ((), None, ""))
        incoming = self._at_desk or message.side != self._side
        if shown is None or picks != message.picks:
            event = UPDATED if shown else EARLIER if is_old else RECEIVED if incoming else SENT
            shown = self._interpreter.read(message.utterance, self._languages[1 - message.side], message.picks,
                                           self._turns(message.utterance.language, message)).like(message.translation)
            self._conversation.keep_translation(message, shown.text)
            self._output.message(message, shown, incoming, event)
            self._arrivals += event == RECEIVED
        elif state != message.state:
            self._output.state(message)
        self._shown[message] = message.picks, shown, message.state
        for query in message.queries:
            if query.answer is None and query not in self._queries and (self._at_desk or not incoming):
                self._output.query(message, query)
                self._arrivals += 1
            elif query.answer != self._queries.get(query) and incoming and not is_old:
                self._output.answer(message, query)
                self._arrivals += 1
            self._queries[query] = query.answer

    def _take(self, line: str) -> None:
        if line.startswith("/") and not line.startswith("//"):
            name, *arguments = line.split()
            if len(arguments) > 1 or (arguments and not _is_number(arguments[0])):
                raise TolkaError(f"{name} takes one number at most")
            self._command(name, int(arguments[0]) if arguments else None)
        elif self._draft:
            self._settle(self._draft, line)
        elif line:
            self._left_open = []
            self._write(line.removeprefix("/"), self._remembered(*self._direction))

    @property
    def _direction(self) -> tuple[str, str]:
        return self._languages[self._side], self._languages[1 - self._side]

    def _write(self, text: str, chosen: list[str]) -> None:
        source, target = self._direction
        self._draft = None
        draft = self._interpreter.draft(text, source, target, chosen, self._turns(source))
        waiting = [question for question in draft.questions if (question.span, question.kind) not in self._left_open]
        if waiting and self._ask:
            self._draft, self._question = draft, waiting[0]
            self._output.question(text, waiting[0])
        else:
            self._conversation.say(self._side, self._interpreter.utterance(draft))

    def _settle(self, draft: Draft, line: str) -> None:
        question = self._question
        if line and not (_is_number(line) and 1 <= int(line) <= len(question.options)):
            raise TolkaError(f"answer with a number from 1 to {len(question.options)}, an empty line or /cancel")
        self._left_open.append((question.span, question.kind))
        self._write(draft.text, [*draft.chosen, *([question.options[int(line) - 1].id] if line else [])])

    def _command(self, name: str, number: int | None) -> None:
        if name == "/help":
            self._output.help(HELP)
        elif name == "/cancel":
            self._draft = None
        elif name == "/end":
            self._conversation.end()
        elif name == "/switch" and self._at_desk:
            self._side, self._draft = 1 - self._side, None
        elif name == "/wait":
            wanted = number or 1
            if not self._wait_for(lambda: self._arrivals >= wanted or self._status.state == ENDED, self._patience):
                raise TolkaError(f"nothing came in {self._patience:g} seconds")
            self._arrivals = max(0, self._arrivals - wanted)
        elif name == "/answer":
            self._answer(number)
        elif name in ("/query", "/unclear", "/reword"):
            self._about_last(name, 1 if number is None else number)
        else:
            raise TolkaError(f"there is no command {name} here; /help lists them")

    def _answer(self, number: int | None) -> None:
        for message in self._transcript.messages:
            for query in message.queries:
                if message.side == self._side and query.answer is None and query.options:
                    if number is None or number > len(query.options):
                        raise TolkaError(f"answer with a number from 0 to {len(query.options)}")
                    return self._conversation.answer(message, query, number - 1 if number else NONE_OF_THESE)
        raise TolkaError("there is no query to answer")

    def _about_last(self, name: str, number: int) -> None:
        message = next((one for one in reversed(self._transcript.messages) if one.side != self._side), None)
        picks, shown, state = self._shown.get(message, ((), None, "")) if message else ((), None, "")
        if message is None or shown is None:
            raise TolkaError("no message has come yet")
        if name == "/unclear":
            self._conversation.query(message, (0, len(message.utterance.text)), ())
        elif name == "/reword":
            if (other := shown.reworded()).text == shown.text:
                raise TolkaError("Tolka knows no other wording")
            self._shown[message] = picks, other, state
            self._conversation.keep_translation(message, other.text)
            self._output.message(message, other, True, UPDATED)
        else:
            questions = [fork.question for fork in shown.forks() if fork.matters and fork.question]
            if not 1 <= number <= len(questions):
                raise TolkaError(f"that message has no choice {number}; /unclear asks for other words")
            self._conversation.query(message, questions[number - 1].span, questions[number - 1].options)


def _is_number(text: str) -> bool:
    return text.isdecimal() and len(text) < 7
