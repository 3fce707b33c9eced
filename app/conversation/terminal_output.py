"""What a conversation in a terminal prints: lines for people, or one JSON object a line."""

from __future__ import annotations

from collections.abc import Sequence

from tolka.app.cli.terminal import show_progress, tell
from tolka.app.conversation.export import SIDES, json_text, printable
from tolka.app.conversation.history import Record
from tolka.app.conversation.link import CONNECTED, ENDED, WAITING, Status
from tolka.app.conversation.protocol import REASONS, Json
from tolka.app.conversation.reading import Interpretation
from tolka.app.conversation.transcript import Message, Query
from tolka.engine.results import Option, Question

SENT, RECEIVED, UPDATED, EARLIER = "sent", "received", "updated", "earlier"
FROM_TEXT = "translated from the text, not from the writer's analysis"
_STATES = {WAITING: "Waiting for the other side.", CONNECTED: "Connected.", ENDED: "The conversation has ended."}


def with_choices(shown: Interpretation) -> str:
    """The translation, with the choices that the writer can be asked about as in `av (ån/floden)`."""
    text, written, position, later = shown.text, "(?) " * shown.doubtful, 0, ""
    for fork in shown.forks():
        choices = f"({'/'.join(words for words, _ in fork.choices)})"
        if fork.matters and fork.span[0] >= position:
            written, position = written + text[position: fork.span[0]] + choices, fork.span[1]
        elif fork.matters:  # it overlaps the one before
            later += f" {choices}"
    return written + text[position:] + later


def interpretation_json(shown: Interpretation) -> Json:
    queries = iter(range(1, len(shown.text) + 2))
    return {"translation": shown.text, "doubtful": shown.doubtful, "partial": shown.partial,
            "from_text": shown.from_text,
            "alternatives": [{"span": fork.span, "words": [words for words, _ in fork.choices],
                              "query": next(queries) if fork.matters else None} for fork in shown.forks()]}


def _numbered(options: Sequence[Option]) -> list[str]:
    return [f"  {number}. {option.paraphrase}" for number, option in enumerate(options, 1)]


def _about(message: Message) -> Json:
    return {"side": SIDES[message.side], "number": message.event.number}


def _name(message: Message) -> str:
    return f"[{SIDES[message.side]} {message.event.number}]"


class Output:
    def __init__(self, as_json: bool) -> None:
        self._as_json = as_json

    def _print(self, event: str, fields: Json, *lines: str) -> None:
        show_progress("")
        for line in [json_text({"event": event, **fields})] if self._as_json else map(printable, lines):
            print(line, flush=True)

    def opened(self, record: Record, invites: bool) -> None:
        code = record.invitation.code if invites and record.invitation else None
        language = record.languages[record.side]
        self._print("opened", {"conversation": record.id, "role": record.role, "language": language,
                               "invitation": code},
                    f"Conversation {record.id}. You write in '{language}'; /help lists the commands.",
                    *(["Pass on this invitation:", code] if code else []))

    def status(self, before: Status, now: Status, lexicon: str) -> None:
        if now.state != before.state and now.state in _STATES:
            differs = now.state == CONNECTED and now.lexicon not in ("", lexicon)
            self._print("status", {"state": now.state, "other_lexicon": differs}, _STATES[now.state],
                        *[f"The other side has another lexicon version, so messages are {FROM_TEXT}."] * differs)
        if now.turned_away != before.turned_away:
            self._print("refused", {"reason": now.last_refusal, "count": now.turned_away},
                        f"Something was refused: {REASONS[now.last_refusal]}.")

    def message(self, message: Message, shown: Interpretation, incoming: bool, event: str) -> None:
        notes = ([UPDATED] * (event == UPDATED) + ["partial"] * shown.partial
                 + [FROM_TEXT] * (incoming and shown.from_text) + [message.state] * (not incoming))
        text = with_choices(shown) if incoming else message.utterance.text
        self._print(event, {**_about(message), "state": message.state, "text": message.utterance.text,
                            **interpretation_json(shown)},
                    f"{_name(message)} {text}" + (f"  [{'; '.join(notes)}]" if notes else ""))

    def state(self, message: Message) -> None:
        self._print("state", {**_about(message), "state": message.state}, f"{_name(message)} {message.state}")

    def question(self, text: str, question: Question) -> None:
        words = text[slice(*question.span)]
        self._print("question", {"words": words, "kind": question.kind,
                                 "options": [option.paraphrase for option in question.options]},
                    f'What do you mean by "{words}"? Type a number, or nothing to leave it open.',
                    *_numbered(question.options))

    def query(self, message: Message, query: Query) -> None:
        words = message.words(query.span)
        asked = (f'what you mean by "{words}". Reply with /answer N.' if query.options
                 else f'you to put "{words}" another way.')
        self._print("query", {**_about(message), "words": words,
                              "options": [option.paraphrase for option in query.options]},
                    f"{_name(message)} The reader asks {asked}", *_numbered(query.options))

    def answer(self, message: Message, query: Query) -> None:
        self._print("answer", {**_about(message), "settled": bool(query.picked)},
                    f"{_name(message)} The writer {'has answered' if query.picked else 'meant none of those'}.")

    def help(self, text: str) -> None:
        self._print("help", {"text": text}, *text.splitlines())

    def error(self, message: str) -> None:
        self._print("error", {"message": message})
        tell(message)
