"""`tolka analyse`."""

from __future__ import annotations

import argparse

from tolka.app.api import STAGES, Translator
from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, positive, show_progress, tell


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="+", metavar="TEXT", help="the text, or - for standard input")
    parser.add_argument("--lang", required=True, help="en or sv")
    parser.add_argument("--stage", choices=STAGES, default="qlf", help="how far to go (qlf)")
    parser.add_argument("-n", dest="count", type=positive, default=10, metavar="N",
                        help="up to N readings of each sentence (10)")


def run(arguments: argparse.Namespace) -> int:
    text = "\n".join(input_lines(STANDARD_INPUT)) if arguments.text == [STANDARD_INPUT] else " ".join(arguments.text)
    readings = Translator(progress=compiling).analyse(text, arguments.lang, stage=arguments.stage,
                                                      count=arguments.count)
    show_progress("")
    for reading in readings:
        print(reading)
    if not readings:
        tell("no analysis; --stage morphology shows which words are known")
    return 0
