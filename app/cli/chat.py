"""`tolka chat`."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path

from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, positive, show_progress, tell
from tolka.app.conversation import export
from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.events import MESSAGE
from tolka.app.conversation.export import json_text, local_time, printable
from tolka.app.conversation.history import History
from tolka.app.conversation.interpreter import Interpreter
from tolka.app.conversation.invitation import LOOPBACK
from tolka.app.conversation.mail import LONGEST_LETTER, Letter, mail_bytes, read_mail
from tolka.app.conversation.terminal_chat import HELP, TerminalChat
from tolka.app.conversation.terminal_output import FROM_TEXT, Output, interpretation_json, with_choices
from tolka.app.conversation.transcript import Transcript
from tolka.app.documents.reading import decoded_lines
from tolka.app.remembered import RememberedChoices
from tolka.app.storage import write_atomically
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError

Action = Callable[[argparse.Namespace], int]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def add(name: str, act: Action, summary: str, *shared: str) -> argparse.ArgumentParser:
        action = actions.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".",
                                    epilog=f"lines:\n{HELP}" if act is _talk else None,
                                    formatter_class=argparse.RawDescriptionHelpFormatter)
        action.set_defaults(act=act, action=name, domains=[], listen="")
        if "id" in shared:
            action.add_argument("id", type=positive, metavar="ID", help="as 'tolka chat list' shows it")
        if "lang" in shared:
            action.add_argument("--lang", required=True, help="the language that you write: en or sv")
        if "listen" in shared:
            action.add_argument("--listen", metavar="ADDRESS", default="",
                                help="this computer's IP address on a network, to let in a guest from there")
        if "json" in shared or act is _talk:
            action.add_argument("--json", action="store_true", help="write one JSON object a line")
        if act in (_talk, _mail, _read):
            action.add_argument("--domain", dest="domains", action="append", metavar="NAME",
                                help="prefer a special lexicon, such as car_hire")
        if act is _talk:
            action.add_argument("--guess", action="store_true", help="ask no questions; the reader can still query")
            action.add_argument("--wait", type=positive, default=30, metavar="SECONDS",
                                help="how long to wait for the other side, at /wait and before leaving (30)")
        return action

    start = add("start", _talk, "start a conversation and print its invitation", "lang", "listen")
    start.add_argument("--port", type=positive, default=0, help="the port to listen on (any free one)")
    add("join", _talk, "join a conversation").add_argument(
        "code", metavar="INVITATION", help="the code, or - to read it from the first line of standard input")
    add("resume", _talk, "go on with a conversation", "id", "listen")
    add("desk", _talk, "talk with someone at this computer", "lang")
    add("list", _list, "list the conversations", "json")
    add("search", _search, "find messages, in either language", "json").add_argument("words", nargs="+", metavar="WORD")
    add("export", _export, "write a conversation in both languages", "id", "json").add_argument(
        "-o", dest="output", type=Path, metavar="OUT", help="a .txt or .json file")
    add("delete", _delete, "delete a conversation from this computer", "id")
    mail = add("mail", _mail, "save a text as an e-mail with its QLFs attached", "lang")
    mail.add_argument("file", nargs="?", default=STANDARD_INPUT, metavar="FILE")
    mail.add_argument("-o", dest="output", type=Path, required=True, metavar="OUT.eml")
    mail.add_argument("--choose", action="append", default=[], metavar="ID", help="answer a question; repeatable")
    for header in ("subject", "from", "to"):
        mail.add_argument(f"--{header}", default="", help=f"the {header.title()} line")
    read = add("read", _read, "show an e-mail in your language", "json")
    read.add_argument("file", type=Path, metavar="FILE.eml")
    read.add_argument("--lang", required=True, help="the language that you read: en or sv")


def run(arguments: argparse.Namespace) -> int:
    return int(arguments.act(arguments))


def _interpreter(arguments: argparse.Namespace) -> Interpreter:
    return Interpreter(Workspace(domains=arguments.domains, progress=compiling))


def _typed_lines() -> Iterator[str]:
    """Read through a stream of its own: Python cannot exit while a thread waits on `sys.stdin`."""
    try:
        stream = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
    except OSError:
        return input_lines(STANDARD_INPUT)
    return decoded_lines(stream, "standard input")


def _talk(arguments: argparse.Namespace) -> int:
    interpreter, lines = _interpreter(arguments), _typed_lines()
    with closing(History()) as history:
        if arguments.action == "join":
            conversation = Conversation.join(history, next(lines, "") if arguments.code == STANDARD_INPUT
                                             else arguments.code)
        elif arguments.action == "resume":
            conversation = Conversation(history, arguments.id)
        else:
            languages = interpreter.languages(arguments.lang)
            interpreter.workspace.direction(*languages)  # a wrong domain is refused before anything starts
            conversation = (Conversation.at_desk(history, languages) if arguments.action == "desk" else
                            Conversation.start(history, languages, arguments.listen or LOOPBACK, arguments.port))
        with closing(conversation):
            interpreter.workspace.direction(*conversation.record.languages)
            chat = TerminalChat(conversation, interpreter, Output(arguments.json), ask=not arguments.guess,
                                remembered=RememberedChoices().ids, patience=arguments.wait)
            chat.run(lines, arguments.listen)
    return 1 if chat.mistakes and not sys.stdin.isatty() else 0


def _list(arguments: argparse.Namespace) -> int:
    with closing(History()) as history:
        for record in history.records():
            first = "".join(event.body["text"] for event in history.events_of_kind(record.id, MESSAGE, 1))
            fields = {"conversation": record.id, "role": record.role, "started": record.started, "first": first}
            print(json_text(fields) if arguments.json else
                  printable(f"{record.id:>3}  {local_time(record.started)}  {record.role:<5}  {first[:60]}"))
    return 0


def _search(arguments: argparse.Namespace) -> int:
    with closing(History()) as history:
        for conversation, event in history.search(" ".join(arguments.words)):
            text = event.body["text"]
            fields = {"conversation": conversation, "side": export.SIDES[event.side], "number": event.number,
                      "text": text, "translation": event.translation}
            print(json_text(fields) if arguments.json else
                  printable(f"{conversation:>3}  {local_time(event.time)}  {text}  |  {event.translation}"))
    return 0


def _export(arguments: argparse.Namespace) -> int:
    with closing(History()) as history:
        record = history.record(arguments.id)
        messages = Transcript(history, record).messages
    _interpreter(arguments).fill_in(messages, record.languages)
    show_progress("")
    text = export.exported(messages, record.languages, ".json" if arguments.json else str(arguments.output))
    if arguments.output:
        write_atomically(arguments.output, text.encode())
    else:
        print(text, end="")
    return 0


def _delete(arguments: argparse.Namespace) -> int:
    with closing(History()) as history:
        history.delete(arguments.id)
    return 0


def _mail(arguments: argparse.Namespace) -> int:
    interpreter, text = _interpreter(arguments), ""
    languages = interpreter.languages(arguments.lang)
    for line in input_lines(arguments.file):
        if len(text := text + line + "\n") > LONGEST_LETTER + 1:
            break
    if not text.strip():
        raise TolkaError("there is no text to save")
    draft = interpreter.draft(text[:-1], *languages, [*arguments.choose, *RememberedChoices().ids(*languages)],
                              longest=LONGEST_LETTER)
    write_atomically(arguments.output, mail_bytes(Letter(interpreter.utterance(draft), arguments.subject,
                                                         getattr(arguments, "from"), arguments.to)))
    show_progress("")
    for question in draft.questions:
        options = " or ".join(f"--choose {option.id} ({option.paraphrase})" for option in question.options)
        tell(f'"{draft.text[slice(*question.span)]}" was left open: {options}')
    if draft.partial:
        tell("the text was only partly analysed")
    return 0


def _read(arguments: argparse.Namespace) -> int:
    letter = read_mail(arguments.file)
    shown = _interpreter(arguments).read_letter(letter.utterance, arguments.lang)
    show_progress("")
    if arguments.json:
        print(json_text({"subject": letter.subject, "from": letter.sender, "text": letter.utterance.text,
                         **interpretation_json(shown)}))
        return 0
    print("\n".join(map(printable, with_choices(shown).splitlines())))
    for note in [FROM_TEXT] * shown.from_text + ["only partly translated"] * shown.partial:
        tell(note)
    return 0
