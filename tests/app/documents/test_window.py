import errno
import os
import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog

from tolka.app.documents.window.window import DocumentWindow
from tolka.engine.notation.cache import digest

TEXT = "The dog sleeps. The dog sees the bat.\n\nThe cat sleeps. The zork sees the cat.\n"


class Host:
    def __init__(self):
        self.files = []

    def direction(self):
        return "xa", "xb"

    def domains(self):
        return frozenset()

    def remember_file(self, path):
        self.files.append(path)


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "letter.txt"
    path.write_text(TEXT)
    return path


@pytest.fixture
def opened(qtbot, toy_rules):
    windows = []

    def open_window(path):
        windows.append(window := DocumentWindow(Host()))
        qtbot.addWidget(window)
        session = window.session
        window.show()
        window.open_file(path)
        qtbot.waitUntil(lambda: bool(window.trouble.text() or (session.work and not session.is_busy)))
        return window

    yield open_window
    for window in windows:
        window.session.close()


def column(window, number):
    model = window.table.model()
    return [model.index(row, number).data() for row in range(model.rowCount())]


def click(qtbot, window, text):
    def buttons():
        return [button for button in window.panel.cards.buttons() if text in button.label]

    qtbot.waitUntil(lambda: bool(buttons()))
    buttons()[0].click()


def retype(qtbot, window, text):
    window.panel.editor.selectAll()
    qtbot.keyClicks(window.panel.editor, text)


def test_stepping_answering_editing_and_saving(qtbot, opened, file):
    window = opened(file)
    assert column(window, 0) == ["Complete", "Question", "Complete", "Partial"]
    window.next_action.trigger()
    click(qtbot, window, "a club")
    qtbot.waitUntil(lambda: window.panel.editor.text() == "Hundo la vidas klabo la.")
    window.approve_action.trigger()
    assert window.panel.source.text() == "The zork sees the cat."
    retype(qtbot, window, "<b>Mia</b>.")
    assert column(window, 0) == ["Complete", "Approved", "Complete", "Edited"]
    window.session.save(file.with_name("out.txt"))
    assert file.with_name("out.txt").read_text() == (
        "Hundo la dormas. Hundo la vidas klabo la.\n\nKato la dormas. <b>Mia</b>.\n")


def test_an_answer_can_be_taken_back_and_another_candidate_picked(qtbot, opened, file):
    window = opened(file)
    window.table.selectRow(1)
    click(qtbot, window, "a club")
    click(qtbot, window, "Ask again")
    qtbot.waitUntil(lambda: column(window, 0)[1] == "Question")
    click(qtbot, window, "klabo")
    assert column(window, 2)[1] == "Hundo la vidas klabo la."


def test_changes_are_kept_without_saving(qtbot, opened, file, home):
    first = opened(file)
    retype(qtbot, first, "Mia.")
    qtbot.waitUntil(lambda: any(home.glob("documents/*/*.json")))
    first.session.close()
    assert column(opened(file), 2)[0] == "Mia."


def test_changes_kept_by_the_first_version_come_back(opened, file, home):
    file.write_bytes(b"The dog sleeps. The zork sees the cat.\n")
    (folder := home / "documents" / digest([file.read_bytes()])).mkdir(parents=True)
    shutil.copy(Path(__file__).parent / "samples" / "document-progress-1.json", folder / "document-progress.json")
    assert column(opened(file), 2) == ["Hundo la dormas.", "Mia frazo."]


def test_saved_work_goes_on_without_the_original(qtbot, opened, file):
    first = opened(file)
    retype(qtbot, first, "Mia.")
    first.session.save(file.with_suffix(".tolka"))
    file.unlink()
    assert column(opened(file.with_suffix(".tolka")), 2) == column(first, 2)


def test_the_original_is_never_replaced(opened, file):
    window = opened(file)
    window.session.save(file)
    assert ("file being translated" in window.trouble.text(), file.read_text()) == (True, TEXT)


def test_a_full_disk_is_reported_and_the_edit_is_saved_later(qtbot, opened, file, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    window = opened(file)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        retype(qtbot, window, "Mia.")
        assert not window.session.keep()
    assert "free some space" in window.trouble.text()
    assert window.session.keep()


def test_translating_can_be_stopped_and_goes_on_where_it_was(qtbot, opened, file):
    window = opened(file)
    whole = column(window, 2)
    window.session.start_over()
    window.stop_action.trigger()
    qtbot.wait(50)
    assert column(window, 2) == []
    window.go_on_action.trigger()
    qtbot.waitUntil(lambda: column(window, 2) == whole)


def test_a_dropped_file_is_translated_from_its_own_language(qtbot, opened, file):
    window, data = opened(file), QMimeData()
    file.write_text("Hundo la dormas.")
    data.setUrls([QUrl.fromLocalFile(file)])
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton,
                                Qt.KeyboardModifier.NoModifier))
    qtbot.waitUntil(lambda: column(window, 2) == ["The dog sleeps."])


def test_an_unreadable_file_is_explained(opened, file):
    file.write_bytes(b"%PDF-1.7")
    assert "is a PDF file" in opened(file).trouble.text()


def test_importing_a_glossary_reports_the_rows_that_were_not_used(qtbot, tmp_path, monkeypatch):
    (table := tmp_path / "words.csv").write_text("en,sv\nflibber,flibb\n<b>,fet\n")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(table), ""))
    qtbot.addWidget(window := DocumentWindow(Host()))
    window.glossary.actions()[0].trigger()
    qtbot.waitUntil(window.glossary.report.isVisible, timeout=120_000)
    window.session.close()
    assert "Row 3 was not used: '<b>'" in window.glossary.report.detailedText()
