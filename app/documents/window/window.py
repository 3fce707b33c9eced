"""The document window's menus and layout."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QModelIndex, Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QApplication,
    QFileDialog,
    QHBoxLayout,
    QMainWindow,
    QMenu,
    QMessageBox,
    QProgressBar,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from tolka.app.documents.output import TMX, XLIFF
from tolka.app.documents.window.glossary_menu import GlossaryMenu
from tolka.app.documents.window.review_panel import ReviewPanel
from tolka.app.documents.window.session import Session
from tolka.app.documents.window.table import SegmentTable
from tolka.app.documents.work import WORK_SUFFIX
from tolka.app.window.errors import translated
from tolka.app.window.theme import Tone
from tolka.app.window.tools import Host
from tolka.app.window.widgets import GAP, Badge, Button, Label

COUNT_AFTER_MS = 100


class DocumentWindow(QMainWindow):
    def __init__(self, host: Host) -> None:
        super().__init__()
        self._host, self.session = host, Session(self)
        self._with_work: list[QAction] = []
        self._add_menus()
        self.table, self.panel = SegmentTable(self.session), ReviewPanel(self.session, self.approve_action)
        self.summary, self.notice, self.trouble = Badge(), Label(tone=Tone.QUIET), Label(tone=Tone.ERROR)
        self._bar, self._pages = QProgressBar(textVisible=False), QStackedWidget()
        self._running = [Button(self.tr("Stop"), "clear").follow(self.stop_action),
                         Button(self.tr("Translate the rest"), "go").follow(self.go_on_action)]
        self._lay_out()
        self._counter = QTimer(self, singleShot=True, interval=COUNT_AFTER_MS)
        self._counter.timeout.connect(self._count)
        self.session.started.connect(self._start)
        self.session.grown.connect(self._show_progress)
        self.session.row_changed.connect(self._show_progress)
        self.session.told.connect(lambda text: self._say(text, ""))
        self.session.troubled.connect(lambda text: self._say("", translated(text)))
        self.session.file_used.connect(host.remember_file)
        self.table.selectionModel().currentRowChanged.connect(self._select)
        self.table.activated.connect(lambda _: self.panel.editor.setFocus())
        if application := QApplication.instance():
            application.aboutToQuit.connect(self.session.close)
        self.setAcceptDrops(True)
        self.resize(1040, 720)
        self._say("", "")
        self._start()

    def _add_menus(self) -> None:
        file, review = self.menuBar().addMenu(self.tr("&File")), self.menuBar().addMenu(self.tr("&Review"))
        self.open_action = self._add(file, self.tr("&Open…"), "Ctrl+O", self._ask_to_open, needs_work=False)
        self.save_action = self._add(file, self.tr("&Save Translation…"), "Ctrl+S", self._ask_to_save)
        self._add(file, self.tr("Save &Work…"), "Ctrl+Shift+S", lambda: self._ask_to_save(WORK_SUFFIX))
        file.addSeparator()
        self._add(file, self.tr("Export as &TMX…"), "", lambda: self._ask_to_save(TMX))
        self._add(file, self.tr("Export as &XLIFF…"), "", lambda: self._ask_to_save(XLIFF))
        file.addSeparator()
        self._add(file, self.tr("&Close"), "Ctrl+W", self.close, needs_work=False)
        self.next_action = self._add(review, self.tr("&Next to Review"), "F8", lambda: self._step(1))
        self.previous_action = self._add(review, self.tr("&Previous to Review"), "Shift+F8", lambda: self._step(-1))
        self.approve_action = self._add(review, self.tr("&Approve and Go On"), "Ctrl+Return", self._approve)
        review.addSeparator()
        self.stop_action = self._add(review, self.tr("&Stop Translating"), "Esc", self.session.stop)
        self.go_on_action = self._add(review, self.tr("&Translate the Rest"), "F5", self.session.go_on)
        self.swap_action = self._add(review, self.tr("S&wap Languages"), "", lambda: self._start_over(swap=True))
        self._add(review, self.tr("Start &Over"), "", lambda: self._start_over(swap=False))
        self.glossary = GlossaryMenu(self.session, self)
        self.menuBar().addMenu(self.glossary)

    def _add(self, menu: QMenu, text: str, keys: str, act: Callable[[], object], needs_work: bool = True) -> QAction:
        action = menu.addAction(text)
        action.setShortcut(keys)
        action.triggered.connect(lambda: act())
        self._with_work += [action] if needs_work else []
        return action

    def _lay_out(self) -> None:
        empty, review, splitter = QWidget(), QWidget(), QSplitter(Qt.Orientation.Vertical)
        invitation = QVBoxLayout(empty)
        invitation.addStretch(1)
        for part in (Label(self.tr("Drop a text file, a Word document or subtitles here."), Tone.QUIET, wrap=False),
                     Button(self.tr("Open a document…"), "add", Tone.QUESTION).follow(self.open_action)):
            invitation.addWidget(part, alignment=Qt.AlignmentFlag.AlignHCenter)
        invitation.addStretch(1)
        row, column = QHBoxLayout(), QVBoxLayout(review)
        row.addWidget(self.summary, 1)
        self._bar.setAccessibleName(self.tr("Progress"))
        self._bar.setMaximumSize(200, GAP + 2)
        for widget in (self._bar, *self._running, Button(self.tr("Swap languages"), "swap").follow(self.swap_action),
                       Button(self.tr("Next to review"), "go").follow(self.next_action),
                       Button(self.tr("Save translation…"), "", Tone.QUESTION).follow(self.save_action)):
            row.addWidget(widget)
        splitter.addWidget(self.table)
        splitter.addWidget(self.panel)
        splitter.setSizes([400, 260])
        splitter.setChildrenCollapsible(False)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(row)
        column.addWidget(splitter, 1)
        self._pages.addWidget(empty)
        self._pages.addWidget(review)
        self.setCentralWidget(centre := QWidget())
        whole = QVBoxLayout(centre)
        whole.addWidget(self._pages, 1)
        whole.addWidget(self.notice)
        whole.addWidget(self.trouble)

    def open_file(self, path: Path) -> None:
        self.session.open(path, self._host.direction()[0], self._host.domains())

    def _ask_to_open(self) -> None:
        kinds = self.tr("Documents and saved work") + " (*.txt *.docx *.srt *.tolka);;" + self.tr("All files") + " (*)"
        name, _ = QFileDialog.getOpenFileName(self, self.tr("Open a Document"), str(self.session.path.parent), kinds)
        if name:
            self.open_file(Path(name))

    def _ask_to_save(self, suffix: str = "") -> None:
        if work := self.session.work:
            suffix = suffix or work.document.suffix
            proposed = self.session.path.with_name(f"{Path(work.name).stem}.{work.progress.target}{suffix}")
            name, _ = QFileDialog.getSaveFileName(self, self.tr("Save"), str(proposed), f"*{suffix}")
            if not name:
                return
            path = Path(name if name.lower().endswith(suffix) else name + suffix)
            question = self.tr("{name} already exists. Replace it?").format(name=path.name)
            if path == Path(name) or not path.exists() or self._confirm(question):
                self.session.save(path)

    def _confirm(self, question: str) -> bool:
        box = QMessageBox(QMessageBox.Icon.Question, "Tolka", question,
                          QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.Cancel, self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setDefaultButton(QMessageBox.StandardButton.Cancel)
        return box.exec() == QMessageBox.StandardButton.Yes

    def _start_over(self, swap: bool) -> None:
        has_changes = any(segment.is_reviewed or segment.chosen for segment in self.session.segments)
        if not has_changes or self._confirm(self.tr("This discards your edits and answers in this document. Go on?")):
            self.session.start_over(swap)

    def _start(self) -> None:
        work = self.session.work
        name = work.name if work else self.tr("Document")
        self.setWindowTitle(f"{name} – Tolka".replace("[*]", "[*][*]"))  # Qt gives [*] a meaning
        self._pages.setCurrentIndex(work is not None)
        for action in self._with_work:
            action.setEnabled(work is not None)
        self.panel.show_row(-1)

    def _show_progress(self) -> None:
        if work := self.session.work:
            self.stop_action.setEnabled(self.session.is_busy)
            self.go_on_action.setEnabled(not self.session.is_busy and not work.is_translated)
            for button in self._running:
                button.setVisible(button.isEnabled())
            self._bar.setVisible(not work.is_translated)
            self._bar.setRange(0, len(work.document.paragraphs))
            self._bar.setValue(work.progress.done)
            if self.panel.row < 0 and self.table.model().rowCount():
                self.table.selectRow(0)
            if not self._counter.isActive():  # counting looks at every sentence
                self._counter.start()

    def _count(self) -> None:
        total, left = len(self.session.segments), sum(segment.needs_attention for segment in self.session.segments)
        self.summary.show_state(self.tr("Sentences: {total}. To review: {left}.").format(total=total, left=left),
                                *(("question", Tone.QUESTION) if left else ("sure", Tone.SURE)))

    def _select(self, index: QModelIndex) -> None:
        self.panel.show_row(index.row())

    def _step(self, step: int) -> None:
        segments = self.session.segments
        rows = ((self.panel.row + step * distance) % len(segments) for distance in range(1, len(segments) + 1))
        row = next((row for row in rows if segments[row].needs_attention), None)
        if row is None:
            self._say(self.tr("No sentence is left to review."), "")
        else:
            self.table.selectRow(row)
            self.panel.editor.setFocus()

    def _approve(self) -> None:
        if self.panel.row >= 0:
            self.session.approve(self.panel.row)
            self._step(1)

    def _say(self, notice: str, trouble: str) -> None:
        for label, text in ((self.notice, notice), (self.trouble, trouble)):
            label.setText(text)
            label.setVisible(bool(text))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(any(url.isLocalFile() for url in event.mimeData().urls()))

    def dropEvent(self, event: QDropEvent) -> None:
        for url in [url for url in event.mimeData().urls() if url.isLocalFile()][:1]:
            self.open_file(Path(url.toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.session.keep() or self._confirm(self.tr("Your latest changes could not be saved. Close anyway?")):
            self.session.stop()
        else:
            event.ignore()
