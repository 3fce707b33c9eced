"""Running a suite, and comparing two runs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QFileDialog, QProgressBar

from tolka.app.documents.reading import decoded_lines, open_file
from tolka.app.inspector import suites
from tolka.app.inspector.parts import Table, button, column, combo, line_edit, refill, row
from tolka.app.inspector.session import Page, Session
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import Label

NO_RUN = "nothing"
_TONES = {suites.LOST: Tone.ERROR, suites.GAINED: Tone.SURE, suites.CHANGED: Tone.WARNING}


class SuitesPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.file = line_edit("Suite file", "A file with a sentence a line, and after a tab its expected translation")
        self.swap, self.progress = QCheckBox("S&wap the columns"), QProgressBar()
        self.progress.setAccessibleName("Progress of the run")
        self.run_button, self.stop_button = button("&Run", self.start), button("&Stop", self.stop)
        self.new, self.old = combo("Run", 28), combo("Earlier run", 28)
        self.summary, self.table = Label("Choose a suite and run it. Every finished run is kept."), Table("Results", "")
        self._runs: list[Path] = []
        self.setLayout(column(
            row(self.file, button("&Browse…", self._browse), self.swap, self.run_button, self.stop_button,
                grow=self.file),
            self.progress, row(Label("Show", wrap=False), self.new, Label("compared with", wrap=False), self.old,
                               self.summary, grow=self.summary), self.table, grow=self.table))
        self.file.returnPressed.connect(self.start)
        for box in (self.new, self.old):
            box.activated.connect(self.compare)
        self.table.on_activated(lambda found: session.sentence_wanted.emit(*found))
        self._set_running(False)
        self._list_runs()

    def _browse(self) -> None:
        if name := QFileDialog.getOpenFileName(self, "Open a suite", "", "Suites (*.tsv *.txt);;All files (*)")[0]:
            self.file.setText(name)

    def _set_running(self, running: bool) -> None:
        self.progress.setVisible(running)
        self.progress.setRange(0, 0)
        self.run_button.setEnabled(not running)
        self.stop_button.setEnabled(running)

    def start(self) -> None:
        name, swapped, languages = self.file.text().strip(), self.swap.isChecked(), self.session.request.languages

        def steps() -> Iterator[tuple[int, int] | None]:
            with open_file(name) as stream:
                cases = suites.read_cases(decoded_lines(stream, name), swapped)
            run = suites.Run(*languages)
            for outcome in suites.outcomes(cases, self.session.direction(languages)):
                run.outcomes.append(outcome)
                yield len(run.outcomes), len(cases)
            stem = re.sub(r"[^\w-]", "_", Path(name).stem)[:40]
            stamp = datetime.now().strftime("%Y-%m-%d %H.%M.%S.%f")
            suites.runs_folder().mkdir(parents=True, exist_ok=True)
            suites.save_run(run, suites.runs_folder() / f"{stamp} {stem} {'-'.join(languages)}.json")
            yield None

        if name:
            self._set_running(True)
            self.session.stream("suite", steps, self._advance, self._failed)
        else:
            self._browse()

    def stop(self) -> None:
        if self.stop_button.isEnabled():
            self.session.cancel("suite")
            self._failed("The run was stopped, and is not kept.")

    def _failed(self, message: str) -> None:
        self._set_running(False)
        self.summary.setText(message)

    def _advance(self, done: tuple[int, int] | None) -> None:
        if done:
            self.progress.setRange(0, done[1])
            self.progress.setValue(done[0])
        else:
            self._set_running(False)
            self._list_runs()

    def _list_runs(self) -> None:
        """The latest run is shown, against the one before it of the same suite."""
        self._runs = sorted(suites.runs_folder().glob("*.json"), reverse=True)
        titles = [re.sub(r"(\d\d)\.(\d\d)\.(\d\d)\.\d+", r"\1:\2:\3", path.stem, count=1) for path in self._runs]
        suite = [title.split(" ", 2)[-1] for title in titles]
        refill(self.new, titles)
        refill(self.old, [NO_RUN, *titles],
               next((at + 1 for at, name in enumerate(suite) if at and name == suite[0]), 0))
        self.compare()

    def compare(self) -> None:
        if self._runs:
            new, earlier = self._runs[self.new.currentIndex()], self.old.currentIndex()
            old = self._runs[earlier - 1] if earlier else None

            def work() -> tuple[suites.Run, list[suites.Change] | None]:
                run = suites.load_run(new)
                return run, suites.compare(suites.load_run(old), run) if old else None

            self.table.clear()
            self.session.run("compare", work, lambda found: self._show(*found), self.summary.setText)

    def _show(self, run: suites.Run, changes: list[suites.Change] | None) -> None:
        languages = run.source, run.target
        if changes is None:
            self.table.setHeaderLabels(["Result", "Sentence", "Translation", "Expected"])
            for outcome in sorted(run.outcomes, key=lambda outcome: outcome.passed):
                self.table.add([f"{'✓ passed' if outcome.passed else '✗ failed'}, {outcome.status}", outcome.title,
                                outcome.text, outcome.expected], (outcome.source, languages),
                               Tone.SURE if outcome.passed else Tone.ERROR)
        else:
            self.table.setHeaderLabels(["Change", "Sentence", "Before", "After"])
            for change in changes:
                self.table.add(change, (change.title.lstrip("*"), languages), _TONES.get(change.kind))
        self.table.fit_columns(50)
        self.summary.setText(run.summary + ("" if changes is None else f"; {suites.tally(changes)}")
                             + ". Enter inspects a sentence.")
