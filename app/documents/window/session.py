"""The open document: translating it on a worker thread, the user's decisions, and keeping them safe."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from tolka.app.documents.kinds import read_document
from tolka.app.documents.languages import direction_for, likely_language
from tolka.app.documents.output import output_of, output_suffix, refuse_to_replace
from tolka.app.documents.reading import read_file
from tolka.app.documents.segments import Segment, translate_paragraph
from tolka.app.documents.work import LARGEST_WORK, VERSION, WORK_FILE, WORK_SUFFIX, Progress, Work
from tolka.app.folders import data_folder
from tolka.app.log import log_error
from tolka.app.remembered import RememberedChoices
from tolka.app.storage import Store, write_atomically
from tolka.app.window.worker import Worker
from tolka.app.workspace import Workspace
from tolka.engine.errors import TolkaError
from tolka.engine.notation.cache import digest
from tolka.engine.translation import SentenceTranslation

T = TypeVar("T")
KEEP_AFTER_MS = 500
CANDIDATES = 5


class Session(QObject):
    started = Signal()  # there is other work than before, or the same begun anew
    grown = Signal()  # more of it is translated, or translating has stopped or begun
    row_changed = Signal(int)
    examined = Signal(int, object)  # a row and its SentenceTranslation
    told = Signal(str)
    troubled = Signal(str)
    file_used = Signal(object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.work: Work | None = None
        self.path = Path()
        self.is_busy = False
        self._worker = Worker(self)
        self._workspace: Workspace | None = None  # only the worker's thread touches it
        self._store: Store[Progress | None] | None = None
        self._remembered: list[str] = []
        self._unkept = False
        self._keeper = QTimer(self, singleShot=True, interval=KEEP_AFTER_MS)
        self._keeper.timeout.connect(self.keep)

    @property
    def segments(self) -> list[Segment]:
        return self.work.progress.segments if self.work else []

    def open(self, path: Path, usual_source: str, domains: Collection[str]) -> None:
        """The language is told from the text, and is `usual_source` if that cannot be done."""
        def read() -> Iterator[tuple[Work, str]]:
            if path.suffix.lower() == WORK_SUFFIX:
                data = read_file(path, LARGEST_WORK)
                yield WORK_FILE.decode(data, path), digest([data])
                return
            data = read_file(path)
            document = read_document(data, path.name)
            self._workspace = None  # so that words added since the last document are known
            library = self._loaded(domains).library
            languages = direction_for((), library, likely_language(document.paragraphs, library) or usual_source, None)
            yield Work(path.name, data, document, Progress(*languages, sorted(domains))), digest([data])

        self.told.emit(self.tr("Opening {name}…").format(name=path.name))
        self._worker.submit("open", read, lambda found: self._take(path, *found), self._fail)

    def _take(self, path: Path, work: Work, key: str) -> None:
        if not self.keep():
            return
        self.work, self.path = work, path
        store = self._use_store(work, key)
        try:
            kept = store.load()
            self.told.emit(self.tr("Your earlier changes to this document are back.") if kept else "")
            work.progress = kept or work.progress
        except TolkaError as error:
            self._fail(error)
        for notice in store.take_notices():
            self.troubled.emit(notice)
        self.file_used.emit(path)
        self._start()

    def _use_store(self, work: Work, key: str) -> Store[Progress | None]:
        """Changes are kept under the hash of the file that they go on from."""
        if self._store:
            self._store.close()
        self._store = Store[Progress | None](
            "document-progress", version=VERSION, default=lambda: None, folder=data_folder() / "documents" / key,
            read=partial(Progress.read, document=work.document), write=lambda progress: progress and progress.write(),
            per_copy=True)
        return self._store

    def start_over(self, swap: bool = False) -> None:
        if self.work:
            old = self.work.progress
            source, target = (old.target, old.source) if swap else (old.source, old.target)
            self.work.progress = Progress(source, target, old.domains)
            self._note_change()
            self._start()

    def _start(self) -> None:
        assert self.work
        self._worker.cancel("examine")
        choices = RememberedChoices()
        try:
            self._remembered = choices.ids(self.work.progress.source, self.work.progress.target)
        except TolkaError as error:
            self._fail(error)
        for notice in choices.take_notices():
            self.troubled.emit(notice)
        self.started.emit()
        self.go_on()

    def go_on(self) -> None:
        if not (work := self.work):
            return
        progress, first = work.progress, work.progress.done

        def paragraphs() -> Iterator[list[Segment] | None]:
            for number in range(first, len(work.document.paragraphs)):
                segments = []
                for segment, _ in self._translated(progress, number, work.document.paragraphs[number]):
                    segments.append(segment)
                    yield None  # a chance to be cancelled
                yield segments

        def add(segments: list[Segment] | None) -> None:
            if segments is not None:
                progress.segments += segments
                progress.done += 1
                self._set_busy(not work.is_translated)

        def fail(error: Exception) -> None:
            self._set_busy(False)
            self._fail(error)

        self._worker.submit("translate", paragraphs, add, fail)
        self._set_busy(not work.is_translated)

    def stop(self) -> None:
        self._worker.cancel("translate")
        self._set_busy(False)

    def _set_busy(self, is_busy: bool) -> None:
        self.is_busy = is_busy
        self.grown.emit()

    def examine(self, row: int) -> None:
        """Finds a sentence's candidates and questions, which are not stored."""
        self._translate_again(row, "examine", adopt=False)

    def answer(self, row: int, chosen: list[str]) -> None:
        self.segments[row].chosen = chosen
        self._worker.cancel("examine")
        self._translate_again(row, f"answer {row}", adopt=True)

    def _translate_again(self, row: int, lane: str, adopt: bool) -> None:
        assert self.work
        progress, old = self.work.progress, self.segments[row]
        text = self.work.document.paragraphs[old.paragraph]
        chosen = [option for other in self.segments if other.paragraph == old.paragraph for option in other.chosen]

        def find() -> Iterator[tuple[Segment, SentenceTranslation] | None]:
            for found in self._translated(progress, old.paragraph, text, chosen):
                if (found[0].start, found[0].source) == (old.start, old.source):
                    yield found
                    return
                yield None

        def show(found: tuple[Segment, SentenceTranslation] | None) -> None:
            if found and self.segments is progress.segments:
                if adopt:
                    self._set(row, replace(found[0], chosen=old.chosen, edited=self.segments[row].edited))
                self.examined.emit(row, found[1])

        self._worker.submit(lane, find, show, self._fail)

    def edit(self, row: int, text: str) -> None:
        segment = self.segments[row]
        self._set(row, replace(segment, edited=None if text == segment.proposed else text))

    def approve(self, row: int) -> None:
        self._set(row, replace(self.segments[row], approved=True))

    def _set(self, row: int, segment: Segment) -> None:
        self.segments[row] = segment
        self._note_change()
        self.row_changed.emit(row)

    def _note_change(self) -> None:
        self._unkept = True
        if not self._keeper.isActive():
            self._keeper.start()

    def keep(self) -> bool:
        """Stores the user's changes, and says whether they are safe."""
        if self._unkept and self._store and self.work:
            try:
                self._store.save(self.work.progress)
                self._unkept = False
            except TolkaError as error:
                self._fail(error)
        return not self._unkept

    def save(self, path: Path) -> None:
        """The name's ending decides what is saved: the translation, its pairs or the work."""
        assert self.work
        try:
            suffix = output_suffix(self.work.document.suffix, path)
            if suffix != WORK_SUFFIX:
                refuse_to_replace(self.path, path)
                refuse_to_replace(self.path.with_name(self.work.name), path)
            data = output_of(self.work, suffix)
            write_atomically(path, data)
        except TolkaError as error:
            self._fail(error)
            return
        if suffix == WORK_SUFFIX:
            self.keep()
            self._use_store(self.work, digest([data]))
            self._unkept = False
            self.file_used.emit(path)
        whole = self.work.is_translated or suffix == WORK_SUFFIX
        message = self.tr("Saved {name}.") if whole else self.tr("Saved {name}, which is only translated in part.")
        self.told.emit(message.format(name=path.name))

    def with_fresh_rules(self, task: Callable[[Workspace], T], deliver: Callable[[T], object]) -> None:
        """Runs a task that reads or changes the user's own words, on the worker's thread."""
        def steps() -> Iterator[T]:
            self._workspace = None
            yield task(Workspace())

        self._worker.submit(f"words {id(task)}", steps, deliver, self._fail)

    def close(self) -> None:
        self.keep()
        self._worker.close()
        if self._store:
            self._store.close()

    def _loaded(self, domains: Collection[str]) -> Workspace:
        if self._workspace is None or self._workspace.domains != set(domains):
            self._workspace = Workspace(domains=domains)
        return self._workspace

    def _translated(self, progress: Progress, number: int, text: str,
                    chosen: Collection[str] = ()) -> Iterator[tuple[Segment, SentenceTranslation]]:
        direction = self._loaded(progress.domains).direction(progress.source, progress.target)
        return translate_paragraph(number, text, direction, [*chosen, *self._remembered], CANDIDATES)

    def _fail(self, error: Exception) -> None:
        internal = self.tr("An internal error occurred. The details are in {log}.")
        self.troubled.emit(str(error) if isinstance(error, TolkaError) else internal.format(log=log_error(error)))
