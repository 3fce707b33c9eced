"""`tolka suite`."""

from __future__ import annotations

import argparse
from pathlib import Path

from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, show_progress
from tolka.app.inspector.suites import LOST, Run, compare, load_run, outcomes, read_cases, save_run, tally
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    running = actions.add_parser("run", help="translate each sentence of a suite")
    running.add_argument("file", metavar="FILE", help="a sentence a line, and after a tab its expected translation; "
                                                      "- for standard input")
    running.add_argument("--from", dest="source", required=True, help="en or sv")
    running.add_argument("--to", dest="target", required=True, help="en or sv")
    running.add_argument("--swap", action="store_true", help="the second column is the source")
    running.add_argument("-o", dest="output", type=Path, metavar="RUN", help="keep the run in this file")
    running.add_argument("--against", type=Path, metavar="RUN", help="compare with this run, and fail on a loss")
    comparing = actions.add_parser("compare", help="compare two kept runs, and fail on a loss")
    comparing.add_argument("old", type=Path, metavar="OLD")
    comparing.add_argument("new", type=Path, metavar="NEW")


def run(arguments: argparse.Namespace) -> int:
    if arguments.action == "compare":
        return _report(load_run(arguments.old), load_run(arguments.new))
    old, output = arguments.against and load_run(arguments.against), arguments.output
    new = Run(arguments.source, arguments.target)
    if old:
        compare(old, new)  # runs in different directions are refused before the work, not after it
    cases = read_cases(input_lines(arguments.file), arguments.swap)
    if output and output.exists() and arguments.file != STANDARD_INPUT and output.samefile(arguments.file):
        raise TolkaError(f"{output} is the suite itself: choose another name for the run")
    for outcome in outcomes(cases, Workspace(progress=compiling).direction(new.source, new.target)):
        new.outcomes.append(outcome)
        done = 20 * len(new.outcomes) // len(cases)
        show_progress(f"[{'#' * done:20}] {len(new.outcomes)} of {len(cases)}")
    show_progress("")
    if output:
        save_run(new, output)
    for outcome in () if old else new.outcomes:
        if not outcome.passed:
            print("failed", outcome.title, outcome.status, outcome.text, sep="\t")
    print(new.summary)
    return _report(old, new) if old else 0


def _report(old: Run, new: Run) -> int:
    changes = compare(old, new)
    for change in changes:
        print(*change, sep="\t")
    print(tally(changes))
    return int(any(change.kind == LOST for change in changes))
