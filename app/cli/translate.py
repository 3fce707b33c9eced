"""`tolka translate`."""

from __future__ import annotations

import argparse
import sys
from contextlib import nullcontext

from tolka.app.api import Translator
from tolka.app.cli.terminal import STANDARD_INPUT, compiling, input_lines, json_line, positive


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", default=STANDARD_INPUT, metavar="FILE", help="default: standard input")
    parser.add_argument("--from", dest="source", required=True, metavar="LANG", help="en or sv")
    parser.add_argument("--to", dest="target", required=True, metavar="LANG", help="en or sv")
    parser.add_argument("-o", "--output", metavar="OUT", help="write to this file")
    parser.add_argument("--lines", action="store_true", help="translate each line on its own, to one line")
    parser.add_argument("--json", action="store_true", help="one JSON object a line, with candidates and questions")
    parser.add_argument("-n", dest="count", type=positive, default=5, metavar="N", help="up to N candidates (5)")
    parser.add_argument("--choose", action="append", default=[], metavar="ID", help="answer a question; repeatable")
    parser.add_argument("--domain", action="append", default=[], metavar="NAME", help="prefer a special lexicon")


def run(arguments: argparse.Namespace) -> int:
    translator = Translator(domains=arguments.domain, progress=compiling)
    lines = input_lines(arguments.file)
    items = lines if arguments.lines else ["\n".join(lines)]
    with open(arguments.output, "w", encoding="utf-8") if arguments.output else nullcontext(sys.stdout) as output:
        for item in items:
            if not item.strip():
                print(file=output)
                continue
            result = translator.translate(item, arguments.source, arguments.target, count=arguments.count,
                                          choose=arguments.choose)
            print(json_line(result.to_json()) if arguments.json else result.text or item, file=output, flush=True)
    return 0
