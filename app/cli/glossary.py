"""`tolka glossary`."""

from __future__ import annotations

import argparse
from pathlib import Path

from tolka.app.cli.terminal import compiling, printable, show_progress, tell
from tolka.app.documents.glossary import export_glossary, import_glossary
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("action", choices=("import", "export"))
    parser.add_argument("file", type=Path, metavar="FILE", help="a CSV file with the columns en and sv")


def run(arguments: argparse.Namespace) -> int:
    workspace = Workspace(progress=compiling)
    if arguments.action == "export":
        written, left_out = export_glossary(arguments.file, workspace)
        tell(f"rows written: {written}" + f"; pairs that do not fit the table: {left_out}" * bool(left_out))
        return 0
    report = import_glossary(arguments.file, workspace)
    show_progress("")
    notes = [(row, f"guessed {forms}") for row, forms in report.guessed]
    for row, note in sorted(notes + [(row, f"not used: {reason}") for row, reason in report.refused]):
        print(f"row {row}: {printable(note)}")
    if report.refused and not report.used:
        raise TolkaError("no row could be used")
    print(f"Rows used: {report.used}. Not used: {len(report.refused)}.")
    return 0
