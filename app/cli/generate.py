"""`tolka generate`."""

from __future__ import annotations

import argparse

from tolka.app.api import Translator
from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, positive, show_progress, tell


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("qlf", metavar="QLF", help="a QLF as 'tolka analyse' writes it, or - for standard input")
    parser.add_argument("--lang", required=True, help="en or sv")
    parser.add_argument("-n", dest="count", type=positive, default=10, metavar="N", help="up to N sentences (10)")


def run(arguments: argparse.Namespace) -> int:
    qlf = "\n".join(input_lines(STANDARD_INPUT)) if arguments.qlf == STANDARD_INPUT else arguments.qlf
    sentences = Translator(progress=compiling).generate(qlf, arguments.lang, count=arguments.count)
    show_progress("")
    for sentence in sentences:
        print(sentence)
    if not sentences:
        tell(f"the {arguments.lang} grammar has no sentence with this QLF")
    return 0
