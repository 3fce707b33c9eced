"""`tolka export`."""

from __future__ import annotations

import argparse
from pathlib import Path

from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, positive, show_progress
from tolka.app.storage import write_atomically
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError
from tolka.engine.inspection.export import FORMATS, exported
from tolka.engine.inspection.trace import STAGES, Trace


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="+", metavar="TEXT", help="one sentence, or - for standard input")
    parser.add_argument("--lang", required=True, help="the language of the sentence: en or sv")
    parser.add_argument("--to", help="the language of the target stages (the other one)")
    parser.add_argument("--stage", choices=STAGES, default="qlf", help="what to export (qlf)")
    parser.add_argument("--format", choices=FORMATS, help="default: as OUT ends, or else txt")
    parser.add_argument("--candidate", type=positive, default=1, metavar="N", help="that of the Nth translation (1)")
    parser.add_argument("-o", dest="output", type=Path, metavar="OUT", help="default: standard output")


def run(arguments: argparse.Namespace) -> int:
    output = arguments.output
    kind = arguments.format or (output.suffix[1:].lower() if output else "txt")
    if kind not in FORMATS:
        raise TolkaError(f"{output} should end in .{', .'.join(FORMATS)}; PNG and PDF are saved from the inspector")
    text = "\n".join(input_lines(STANDARD_INPUT)) if arguments.text == [STANDARD_INPUT] else " ".join(arguments.text)
    workspace = Workspace(progress=compiling)
    workspace.library.language(arguments.lang)
    target = arguments.to or workspace.other_language(arguments.lang) or ""
    trace = Trace(text, workspace.direction(arguments.lang, target))
    show_progress("")
    if arguments.candidate > max(1, len(trace.paths)):
        raise TolkaError(f"there is no candidate {arguments.candidate}: the sentence has {len(trace.paths)}")
    derivation = trace.derivation(arguments.candidate - 1)
    if arguments.stage in derivation.missing:
        raise TolkaError(f"there is no {arguments.stage} to export. {derivation.missing[arguments.stage]}")
    written = exported(derivation.outlines[arguments.stage], kind, arguments.stage, text)
    if output:
        write_atomically(output, written.encode(errors="replace"))
    else:
        print(written, end="")
    return 0
