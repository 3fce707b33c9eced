"""The arguments that the commands which read a parallel corpus share."""

from __future__ import annotations

import argparse
from collections.abc import Iterator
from pathlib import Path

from tolka.app.cli.terminal import compiling, positive, show_progress
from tolka.app.training.corpus import SentencePair, read_corpus
from tolka.app.workspace import Workspace
from tolka.engine.direction import Direction


def add_corpus_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("corpus", type=Path, help="on each line a sentence, a tab and its translation")
    parser.add_argument("--columns", nargs=2, default=["en", "sv"], metavar="LANG", help="their languages (en sv)")
    parser.add_argument("--from", dest="source", metavar="LANG", help="only the direction from this language")
    parser.add_argument("--every", type=positive, default=1, metavar="N", help="use every Nth line")


def directions(arguments: argparse.Namespace) -> Iterator[tuple[Direction, list[SentencePair]]]:
    """Each direction that was asked for, with the corpus turned that way."""
    left, right = arguments.columns
    if arguments.source not in (None, left, right):
        arguments.usage_error(f"--from must be {left} or {right}")
    pairs = read_corpus(arguments.corpus)[:: arguments.every]
    workspace = Workspace(progress=compiling)
    for source, target, turned in ((left, right, pairs), (right, left, [(b, a) for a, b in pairs])):
        if arguments.source in (None, source):
            direction = workspace.direction(source, target)
            show_progress("")
            yield direction, turned
