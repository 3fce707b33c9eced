"""`tolka ask`."""

from __future__ import annotations

import argparse
from dataclasses import asdict
from pathlib import Path

from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, json_line, positive, show_progress
from tolka.app.storage import write_atomically
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError
from tolka.engine.logic.dialogue import Dialogue, Reply
from tolka.engine.logic.languages import Languages
from tolka.engine.logic.prover import RESOURCES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = ("A blank line starts afresh. A line that starts with a language's code and a colon, "
                     "as in 'sv: Sover John?', is in that language.")
    parser.add_argument("file", nargs="?", default=STANDARD_INPUT, metavar="FILE",
                        help="statements and questions, one a line (standard input)")
    parser.add_argument("--lang", required=True, help="en or sv")
    parser.add_argument("--json", action="store_true", help="one JSON object a line")
    parser.add_argument("--resources", type=positive, default=RESOURCES, metavar="N",
                        help=f"the prover's limit for each proof ({RESOURCES})")
    parser.add_argument("--smtlib", type=Path, metavar="OUT", help="write the last dialogue as an SMT-LIB 2 script")


def run(arguments: argparse.Namespace) -> int:
    workspace = Workspace(progress=compiling)
    languages = Languages(workspace)
    languages.vocabulary(arguments.lang)
    if arguments.smtlib and arguments.smtlib.resolve() == Path(arguments.file).resolve():
        raise TolkaError("the script would overwrite the input: give --smtlib another file")
    dialogue, afresh = Dialogue(languages, arguments.resources), False
    for line in map(str.strip, input_lines(arguments.file)):
        if not line:
            afresh = True
            continue
        if afresh:
            dialogue, afresh = Dialogue(languages, arguments.resources), False
        code, colon, rest = line.partition(":")
        reply = dialogue.say(*((rest.strip(), code) if colon and code in workspace.library.codes
                               else (line, arguments.lang)))
        show_progress("")
        print(json_line(asdict(reply) | {"text": line}) if arguments.json else _in_words(reply), flush=True)
    if arguments.smtlib:
        write_atomically(arguments.smtlib, dialogue.smtlib().encode())
    return 0


def _in_words(reply: Reply) -> str:
    if reply.contradicts is not None:
        return f"contradiction, set aside: it conflicts with {_quoted(reply.contradicts) or 'itself'}"
    notes = [reply.message, "a proof ran out of resources" * reply.exhausted,
             reply.unknown and f"not in the lexicon: {', '.join(reply.unknown)}",
             reply.because and f"from {_quoted(reply.because)}",
             reply.reread and f"on another reading of {_quoted([reply.reread])}"]
    explanation = "; ".join(note for note in notes if note)
    return (", ".join(reply.values) or reply.answer) + (f" ({explanation})" if explanation else "")


def _quoted(statements: list[str]) -> str:
    return ", ".join(f"“{statement}”" for statement in statements)
