"""`tolka misses`."""

from __future__ import annotations

import argparse
from collections import Counter

from tolka.app.cli.corpus_options import add_corpus_arguments, directions
from tolka.app.training.misses import CAUSES, misses


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_corpus_arguments(parser)
    parser.add_argument("--show", action="append", default=[], choices=CAUSES, metavar="CAUSE",
                        help=f"list the sentences of a cause: {', '.join(CAUSES)}; repeatable")


def run(arguments: argparse.Namespace) -> int:
    for direction, pairs in directions(arguments):
        found = list(misses(pairs, direction))
        print(f"{direction.source.code}>{direction.target.code}: {len(found)} misses in {len(pairs)} sentences")
        for cause, number in Counter(miss.cause for miss in found).most_common():
            print(f"{number:6} {cause}: {CAUSES[cause]}")
        if unknown := Counter(word.lower() for miss in found for word in miss.unknown):
            print("commonest unknown words:", *(word for word, _ in unknown.most_common(30)))
        for cause in arguments.show:
            for miss in found:
                if miss.cause == cause:
                    print(cause, miss.source, miss.output, miss.reference, sep="\t")
    return 0
