"""Speed and memory, in one run: python tests/benchmarks/run.py CORPUS.tsv [--fracas FRACAS.jsonl]

The corpus has an English and a Swedish sentence on each line, divided by a tab. Times are processor time.
"""

import argparse
import json
from pathlib import Path

import footprint
import stages
import worst_cases

from tolka.app.workspace import Workspace

PARTS = ("corpus", "fracas", "nltk", "attachments", "long", "footprint", "jobs")


def arguments():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--fracas", type=Path, help='JSON lines, each with lists of sentences under "en" and "sv"')
    parser.add_argument("--lines", type=int, help="use only this many lines of the corpus (100 at least)")
    parser.add_argument("--nltk-sentences", type=int, default=6, help="for each language; NLTK takes seconds for each")
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    return parser.parse_args()


def main():
    given = arguments()
    rows = [line.split("\t") for line in given.corpus.read_text("utf-8").splitlines()[: given.lines] if "\t" in line]
    if len(rows) < 100:
        raise SystemExit("the corpus needs at least 100 lines with a tab")
    workspace = Workspace()
    sides = [([row[0] for row in rows], workspace.direction("en", "sv")),
             ([row[1] for row in rows], workspace.direction("sv", "en"))]
    if "corpus" in given.only:
        print("The corpus, from text to ranked candidates and questions")
        for texts, direction in sides:
            stages.report(texts, direction)
    if "fracas" in given.only and given.fracas:
        print("FraCaS")
        problems = [json.loads(line) for line in given.fracas.read_text("utf-8").splitlines()]
        for _, direction in sides:
            stages.report(list(dict.fromkeys(text for problem in problems for text in problem[direction.source.code])),
                          direction)
    if "nltk" in given.only:
        from nltk_comparison import compare

        print("Parsing beside NLTK")
        for texts, direction in sides:
            compare(direction.source, texts[:300], given.nltk_sentences)
    if "attachments" in given.only:
        print("Stacked prepositional phrases")
        for _, direction in sides:
            worst_cases.attachments(direction)
    if "long" in given.only:
        print("Long sentences, the slowest of each kind")
        for texts, direction in sides:
            worst_cases.long_sentences(texts, direction)
    if "footprint" in given.only:
        print("Start-up and memory")
        footprint.report(sides[0][0])
    if "jobs" in given.only:
        print("Several processes")
        footprint.jobs(sides[0][0])


if __name__ == "__main__":
    main()
