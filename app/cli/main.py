"""The `tolka` command: finds the module of the command that was asked for, and turns errors into exit statuses."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from tolka.app.cli.terminal import tell
from tolka.app.log import log_error, start_log
from tolka.engine.errors import TolkaError

COMMANDS = {
    "translate": "translate a file or standard input",
    "analyse": "show how a text is understood, one reading a line",
    "generate": "write the sentences that have a QLF",
    "ask": "tell facts and ask questions about them",
    "glossary": "import or export your own words as CSV",
    "chat": "hold a conversation with someone who writes the other language",
    "check": "check rule and lexicon files",
    "suite": "run a suite of sentences, or compare two runs",
    "misses": "sort a parallel corpus's missed translations by cause",
    "train": "estimate weights and word counts from a parallel corpus",
    "export": "write a stage of a sentence as SVG, LaTeX, JSON or text",
}
"""Each is a module of this package with `add_arguments(parser)` and `run(arguments) -> exit status`."""
REFUSED, INTERRUPTED = 1, 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    start_log()
    try:
        status = _run(words)
        if sys.stdout:  # a bundled window has none
            sys.stdout.flush()
        return status
    except TolkaError as error:
        tell(str(error))
    except KeyboardInterrupt:
        tell("cancelled")
        return INTERRUPTED
    except BrokenPipeError:  # the reader has what it wanted, as with `| head`
        _discard_output()
        return 0
    except OSError as error:
        tell(f"{error.filename or 'cannot go on'}: {error.strerror or error}")
        _discard_output()
    except Exception as error:
        tell(f"internal error ({type(error).__name__}: {error}); the details are in {log_error()}")
    return REFUSED


def _run(words: list[str]) -> int:
    if not words:
        from tolka.app.window.main import run

        return run()
    parser = argparse.ArgumentParser(prog="tolka", description="Translate between English and Swedish. "
                                     "Without a command, the window opens.")
    parser.add_argument("--version", action="store_true", help="show the version")
    commands = parser.add_subparsers(title="commands", dest="command", metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if name == words[0]:  # only this module is imported, so that no command pays for another's libraries
            module = import_module(f"{__package__}.{name.replace('-', '_')}")
            module.add_arguments(command)
            command.set_defaults(run=module.run, usage_error=command.error)
    arguments = parser.parse_args(words)
    if arguments.version:
        from importlib.metadata import version

        print("tolka", version("tolka"))
        return 0
    if "run" not in arguments:
        parser.error("name a command first")
    return int(arguments.run(arguments) or 0)


def _discard_output() -> None:
    """Python flushes standard output once more as it exits, and would complain again."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


if __name__ == "__main__":
    sys.exit(main())
