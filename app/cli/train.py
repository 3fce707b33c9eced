"""`tolka train`."""

from __future__ import annotations

import argparse
from pathlib import Path

from tolka.app.cli.corpus_options import add_corpus_arguments, directions
from tolka.app.cli.terminal import positive
from tolka.engine.errors import TolkaError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_corpus_arguments(parser)
    parser.add_argument("-o", dest="folder", type=Path, required=True, metavar="FOLDER",
                        help="where to write the tables; Tolka reads those in a rule folder's 'weights'")
    parser.add_argument("--rounds", type=positive, default=2, metavar="N", help="translate and fit N times (2)")
    parser.add_argument("--credit", default="", help="whose corpus it is, for the tables' first line")


def run(arguments: argparse.Namespace) -> int:
    try:
        from tolka.app.training.estimation import estimate
    except ModuleNotFoundError as error:
        raise TolkaError(f"training needs {error.name}: pip install numpy scipy sacrebleu") from None
    for direction, pairs in directions(arguments):
        estimate(pairs, direction, arguments.rounds, arguments.folder, " ".join(arguments.credit.split()), print)
    return 0
