"""`tolka translate`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import tee
from pathlib import Path
from typing import IO, Any, TypeVar

from tolka.app.api import Translation, Translator
from tolka.app.cli.summary import Summary
from tolka.app.cli.terminal import (
    STANDARD_INPUT,
    compiling,
    input_lines,
    input_name,
    json_line,
    opened,
    positive,
    show_progress,
    tell,
)
from tolka.app.documents.kinds import read_document
from tolka.app.documents.languages import direction_for, likely_language
from tolka.app.documents.output import KEPT_KINDS, TMX, XLIFF, output_of, output_suffix, refuse_to_replace
from tolka.app.documents.reading import read_stream
from tolka.app.documents.segments import Segment, translate_paragraph
from tolka.app.documents.work import WORK_SUFFIX, Progress, Work
from tolka.app.remembered import RememberedChoices
from tolka.app.storage import replacing
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError
from tolka.engine.results import COMPLETE

Item = TypeVar("Item")
Result = TypeVar("Result")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", default=STANDARD_INPUT, metavar="FILE",
                        help="a .txt, .docx or .srt file; default: standard input")
    parser.add_argument("--from", dest="source", metavar="LANG", help="en or sv; default: told from the text")
    parser.add_argument("--to", dest="target", metavar="LANG", help="en or sv; default: the other one")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT",
                        help="write to this file; .tmx and .xlf give the pairs, .tolka work to review in the window")
    parser.add_argument("--lines", action="store_true", help="translate each line on its own, to one line")
    parser.add_argument("--json", action="store_true", help="one JSON object a line, with candidates and questions")
    parser.add_argument("-n", dest="count", type=positive, default=5, metavar="N", help="up to N candidates (5)")
    parser.add_argument("--choose", action="append", default=[], metavar="ID", help="answer a question; repeatable")
    parser.add_argument("--domain", action="append", default=[], metavar="NAME",
                        help="prefer a special lexicon, such as car_hire; repeatable")
    parser.add_argument("--jobs", type=positive, default=1, metavar="N", help="use up to N processor cores (1)")


@dataclass
class Job:
    """What each process needs in order to translate."""

    domains: list[str]
    chosen: list[str]
    count: int
    processes: int
    source: str = ""
    target: str = ""
    remembered: Sequence[str] = ()

    @cached_property
    def translator(self) -> Translator:
        return Translator(domains=self.domains, progress=compiling)

    @property
    def workspace(self) -> Workspace:
        return self.translator._workspace

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "translator"}

    def begin(self, texts: Iterable[str], source: str | None, target: str | None) -> None:
        """Settles the languages and compiles the rules, once for all the processes."""
        self.source, self.target = direction_for(texts, self.workspace.library, source, target)
        self.workspace.direction(self.source, self.target)
        choices = RememberedChoices()
        self.remembered = choices.ids(self.source, self.target)
        for notice in choices.take_notices():
            tell(notice)
        show_progress("")

    def map(self, function: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
        if self.processes == 1:
            return map(function, items)
        from tolka.app.cli.parallel import in_parallel

        return in_parallel(function, items, self.processes)

    def item(self, text: str) -> Translation:
        return self.translator.translate(text, self.source, self.target, count=self.count,
                                         choose=[*self.chosen, *self.remembered])

    def paragraph(self, numbered: tuple[int, str]) -> list[Segment]:
        direction, chosen = self.workspace.direction(self.source, self.target), [*self.chosen, *self.remembered]
        return [segment for segment, _ in translate_paragraph(*numbered, direction, chosen, self.count)]


def run(arguments: argparse.Namespace) -> int:
    by_item = arguments.lines or arguments.json
    arguments.output = None if arguments.output == Path("-") else arguments.output
    if arguments.output:
        with suppress(OSError, ValueError, AttributeError):  # standard input may be no file
            from_file = arguments.file != STANDARD_INPUT
            refuse_to_replace(Path(arguments.file) if from_file else sys.stdin.fileno(), arguments.output)
        if by_item and (suffix := arguments.output.suffix.lower()) in (*KEPT_KINDS, TMX, XLIFF, WORK_SUFFIX):
            arguments.usage_error(f"--lines and --json write text, not {suffix}")
    if arguments.lines and Path(arguments.file).suffix.lower() == ".docx":
        arguments.usage_error("--lines needs a text file")
    job = Job(arguments.domain, arguments.choose, arguments.count, arguments.jobs)
    summary = Summary("line" if arguments.lines else "paragraph" if arguments.json else "sentence")
    with replacing(arguments.output) if arguments.output else nullcontext(sys.stdout.buffer) as output:
        (_translate_items if by_item else _translate_document)(arguments, job, summary, output)
        show_progress("")
        if summary.all_refused:
            raise TolkaError(" ".join(summary.messages))
    if not summary.all_complete:
        mostly = summary.statuses[COMPLETE] <= summary.statuses.total() / 2
        swapped = mostly and likely_language([summary.sample], job.workspace.library) == job.target
        tell(f"{summary}" + f" The text looks like {job.target}: try --from {job.target} --to {job.source}." * swapped)
    return 0


def _read(file: str) -> Work:
    with opened(file) as stream:
        data = read_stream(stream, input_name(file))
    document = read_document(data, input_name(file))
    return Work("input" + document.suffix if file == STANDARD_INPUT else Path(file).name, data, document,
                Progress("", ""))


def _translate_items(arguments: argparse.Namespace, job: Job, summary: Summary, output: IO[bytes]) -> None:
    texts = input_lines(arguments.file) if arguments.lines else _read(arguments.file).document.paragraphs or [""]
    sample, items = tee(texts)
    job.begin(sample, arguments.source, arguments.target)
    del sample  # or it would keep every line
    for result in job.map(job.item, items):
        line = ""
        if result.source.strip() or not arguments.lines:
            summary.add(result.source, result.status, result.unknown, result.message)
            line = json_line(result.to_json()) if arguments.json else result.text or result.source
        output.write(line.encode(errors="replace") + b"\n")
        output.flush()
        if not output.isatty():
            summary.show_progress()


def _translate_document(arguments: argparse.Namespace, job: Job, summary: Summary, output: IO[bytes]) -> None:
    work = _read(arguments.file)
    paragraphs, suffix = work.document.paragraphs, output_suffix(work.document.suffix, arguments.output)
    if suffix == ".docx" and output.isatty():
        raise TolkaError("a Word document cannot be shown in a terminal: name the new file with -o")
    job.begin(paragraphs, arguments.source, arguments.target)
    progress = work.progress = Progress(job.source, job.target, job.domains)
    for segments in job.map(job.paragraph, enumerate(paragraphs)):
        progress.segments += segments
        progress.done += 1
        for segment in segments:
            segment.chosen = job.chosen
            summary.add(segment.source, segment.status, segment.unknown, segment.message)
        summary.show_progress(progress.done / len(paragraphs))
    show_progress("")
    if not summary.all_refused:
        output.write(output_of(work, suffix))
