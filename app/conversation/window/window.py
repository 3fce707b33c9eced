"""The conversation window: the history on the left, and on the right a conversation, an e-mail, or how to begin."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QFileDialog,
    QHBoxLayout,
    QMainWindow,
    QMessageBox,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.export import exported
from tolka.app.conversation.history import History
from tolka.app.conversation.interpreter import Interpreter
from tolka.app.conversation.mail import read_mail
from tolka.app.conversation.transcript import Message, Transcript
from tolka.app.conversation.window.conversation_page import ConversationPage
from tolka.app.conversation.window.history_panel import HistoryPanel
from tolka.app.conversation.window.mail_pages import ReadingPage, WritingPage
from tolka.app.conversation.window.session import Engine, Session
from tolka.app.conversation.window.start_page import StartPage
from tolka.app.storage import write_atomically
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import GAP, Button, Label


class ConversationWindow(QMainWindow):
    """`languages` are the user's own and the other. Conversations stay connected until the window is closed."""

    def __init__(self, languages: tuple[str, str], make_interpreter: Callable[[], Interpreter],
                 history: History | None = None) -> None:
        self.history = history or History()
        super().__init__()
        self.engine = Engine(make_interpreter, self)
        self.pages: dict[int, ConversationPage] = {}
        self.start, self.reading = StartPage(languages), ReadingPage()
        self.writing = WritingPage(self.engine, languages)
        self.panel, self.stack = HistoryPanel(self.history, self.engine), QStackedWidget()
        self.trouble = Label("", Tone.ERROR)
        self.setWindowTitle(self.tr("Conversation – Tolka"))
        self._add_menu()
        self._lay_out()
        self.engine.troubled.connect(self._tell)
        self.panel.picked.connect(self.open_conversation)
        start = self.start
        start.started.connect(lambda: self._begin(
            lambda: Conversation.start(self.history, start.languages, start.network.currentData())))
        start.joined.connect(lambda: self._begin(lambda: Conversation.join(self.history, start.code.text())))
        start.desk_wanted.connect(lambda: self._begin(lambda: Conversation.at_desk(self.history, start.languages)))
        start.mail_wanted.connect(self._write_mail)
        start.mail_opened.connect(self._choose_mail)
        self._show(start)

    @property
    def page(self) -> ConversationPage | None:
        page = self.stack.currentWidget()
        return page if isinstance(page, ConversationPage) else None

    def _add_menu(self) -> None:
        menu = self.menuBar().addMenu(self.tr("&Conversation"))

        def add(text: str, keys: str, act: Callable[[], object]) -> QAction:
            action = menu.addAction(text)
            action.setShortcut(QKeySequence(keys))
            action.triggered.connect(lambda: act())
            return action

        self.new = add(self.tr("&New"), "Ctrl+N", lambda: self._show(self.start))
        add(self.tr("&Search"), "Ctrl+F", self._search)
        menu.addSeparator()
        self.export = add(self.tr("E&xport…"), "Ctrl+E", self._export)
        self.end = add(self.tr("&End…"), "", self._end)
        self.delete = add(self.tr("&Delete…"), "", self._delete)
        menu.addSeparator()
        add(self.tr("&Write an E-mail"), "Ctrl+M", self._write_mail)
        add(self.tr("&Open an E-mail…"), "Ctrl+O", self._choose_mail)
        menu.addSeparator()
        add(self.tr("&Close Window"), "Ctrl+W", self.close)

    def _lay_out(self) -> None:
        for page in (self.start, self.writing, self.reading):
            self.stack.addWidget(page)
        self.panel.column.insertWidget(0, Button(self.tr("New conversation"), "add", Tone.QUESTION).follow(self.new))
        self.panel.setFixedWidth(32 * self.fontMetrics().averageCharWidth() + 2 * GAP)
        row, right = QHBoxLayout(sheet := QWidget()), QVBoxLayout()
        row.setSpacing(2 * GAP)
        row.addWidget(self.panel)
        row.addLayout(right, 1)
        right.addWidget(self.trouble)
        right.addWidget(self.stack, 1)
        self.setCentralWidget(sheet)
        self.resize(self.screen().availableSize().boundedTo(QSize(1040, 720)))

    def _tell(self, trouble: str) -> None:
        self.trouble.setText(trouble[:1].upper() + trouble[1:])
        self.trouble.setVisible(bool(trouble))

    def _show(self, page: QWidget) -> None:
        self._tell("")
        self.stack.setCurrentWidget(page)
        page.setFocus()
        self.panel.setHidden(bool(self.page and len(self.page.panes) > 1))  # a customer must not see others' messages
        self.panel.current = self.page.session.record.id if self.page else None
        if not self.panel.search.text():
            self.panel.refresh()
        for action in (self.export, self.end, self.delete):
            action.setEnabled(self.page is not None)

    def _search(self) -> None:
        self.panel.show()
        self.panel.search.setFocus()

    def _begin(self, make: Callable[[], Conversation]) -> None:
        with self.engine.reporting():
            self._add_page(make()).session.connect_link()
            self.start.code.clear()

    def _add_page(self, conversation: Conversation) -> ConversationPage:
        session = Session(conversation, self.engine)
        page = self.pages[session.record.id] = ConversationPage(session)
        session.changed.connect(lambda message: self._notice(session, message))
        self.stack.addWidget(page)
        self._show(page)
        return page

    def _notice(self, session: Session, message: Message) -> None:
        if message is session.transcript.messages[0] and not self.panel.search.text():
            self.panel.refresh()
        if message.side not in session.sides or message.queries:
            QApplication.alert(self)

    def open_conversation(self, conversation: int, key: tuple[int, int] | None = None) -> None:
        """It is only read: nothing listens or calls until it is resumed."""
        with self.engine.reporting():
            page = self.pages.get(conversation) or self._add_page(Conversation(self.history, conversation))
            self._show(page)
            if key and (message := page.session.transcript.message(*key)):
                for pane in page.panes:
                    pane.messages.reveal(message)

    def _agrees(self, question: str) -> bool:
        buttons = QMessageBox.StandardButton
        return QMessageBox.question(self, self.windowTitle(), question, buttons.Yes | buttons.Cancel,
                                    buttons.Cancel) == buttons.Yes

    def _end(self) -> None:
        if self.page and self._agrees(self.tr("End the conversation for both of you? Its history is kept.")):
            self.page.session.end()

    def _delete(self) -> None:
        if (page := self.page) and self._agrees(self.tr("Delete this conversation from this computer, for good?")):
            page.stop()
            self.stack.removeWidget(self.pages.pop(page.session.record.id))
            page.deleteLater()
            self._show(self.start)
            with self.engine.reporting():
                self.history.delete(page.session.record.id)
            self.panel.refresh()

    def _export(self) -> None:
        if not self.page:
            return
        record = self.page.session.record
        name, _ = QFileDialog.getSaveFileName(self, self.tr("Export in both languages"), f"tolka-{record.id}.txt",
                                              self.tr("Text (*.txt);;JSON (*.json)"))

        def job(interpreter: Interpreter) -> None:
            messages = Transcript(self.history, record).messages
            interpreter.fill_in(messages, record.languages)
            write_atomically(Path(name), exported(messages, record.languages, name).encode())

        if name:
            self.engine.ask(f"export {name}", job, lambda _: self.statusBar().showMessage(
                self.tr("Saved as {file}").format(file=name), 5000))

    def _write_mail(self) -> None:
        self.writing.composer.write_in(self.start.languages)
        self._show(self.writing)

    def _choose_mail(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, self.tr("Open an e-mail"), "", self.tr("E-mail (*.eml)"))
        if name:
            self.open_mail(Path(name))

    def open_mail(self, path: Path) -> None:
        with self.engine.reporting():
            letter, language = read_mail(path), self.start.languages[0]
            self.reading.show_letter(letter)
            self._show(self.reading)
            self.engine.ask("mail", lambda interpreter: interpreter.read_letter(letter.utterance, language),
                            lambda shown: self.reading.show_letter(letter, shown))

    def closeEvent(self, event: QCloseEvent) -> None:
        composers = [self.writing.composer, *(pane.composer for page in self.pages.values() for pane in page.panes)]
        unsent = any(composer.editor.text() not in ("", self.writing.saved_text) for composer in composers)
        if unsent and not self._agrees(self.tr("Something you wrote has not been sent or saved. Close anyway?")):
            return event.ignore()
        self.writing.composer.editor.load("")
        while self.pages:
            _, page = self.pages.popitem()
            page.stop()
            self.stack.removeWidget(page)
            page.deleteLater()
        self._show(self.start)
        super().closeEvent(event)
