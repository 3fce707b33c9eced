import json
import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QAction, QDropEvent
from PySide6.QtWidgets import QAbstractButton, QMessageBox, QWidget

from tolka.app.storage import StorageError, Store
from tolka.app.window import commands, main_window
from tolka.app.window.theme import is_dark
from tolka.app.window.tools import Tool

SAMPLES = Path(__file__).parent / "samples"


def choose(group, value):
    next(action for action in group.actions() if action.data() == value).trigger()


def test_the_draft_its_answers_and_the_layout_come_back(start):
    user = start()
    user.type("My grandmother sleeps.")
    user.press("father's mother")
    normal = user.editor.font().pointSizeF()
    user.keys("F9", "Ctrl+=")
    user.window.resize(700, 640)
    user.window.close()
    again = start()
    assert again.editor.text() == "My grandmother sleeps." and "farmor" in again.output
    assert again.view.qlf.isVisible() and again.window.size() == user.window.size()
    assert again.editor.font().pointSizeF() == pytest.approx(normal * 1.1)
    again.keys("Ctrl+0")
    assert again.editor.font().pointSizeF() == normal


def test_the_draft_is_saved_without_quitting_and_a_second_window_has_its_own(start, home):
    first = start()
    first.type("I sleep.")
    first.until((home / "draft.json").exists)
    second = start()
    second.type("We sleep.")
    second.window.close()
    assert json.loads((home / "draft.json").read_text())["data"]["text"] == "I sleep."


def test_the_stored_samples_are_read(start, home):
    home.mkdir()
    shutil.copy(SAMPLES / "draft-1.json", home / "draft.json")
    shutil.copy(SAMPLES / "window-1.json", home / "window.json")
    user = start()
    assert "farmor" in user.output and user.view.car_hire.isChecked()
    assert is_dark() and user.view.qlf.isVisible() and "Engelska" in user.reads()
    assert not user.view.notice.isVisible()


@pytest.mark.parametrize("name", ["draft", "window"])
def test_a_damaged_file_is_kept_and_named(start, home, name):
    home.mkdir()
    damaged = json.dumps({"format": f"tolka-{name}", "version": 1, "data": {"zoom": "big"}})
    (home / f"{name}.json").write_text(damaged)
    user = start()
    assert user.view.notice.isVisible() and f"{name}.damaged-1.json" in user.view.notice.label
    assert (home / f"{name}.damaged-1.json").read_text() == damaged


def test_a_draft_that_cannot_be_saved_is_not_lost_silently(user, monkeypatch):
    def full_disk(self, value):
        raise StorageError("cannot save: no space left")

    with monkeypatch.context() as patch:
        patch.setattr(Store, "save", full_disk)
        patch.setattr(QMessageBox, "warning", lambda *_: QMessageBox.StandardButton.Cancel)
        user.type("I sleep.")
        user.until(lambda: "no space left" in user.view.notice.label)
        assert not user.window.close()


def test_the_interface_changes_language_and_colours_and_keeps_the_work(user):
    user.type("My grandmother sleeps.")
    output = user.output
    choose(user.window.commands.languages, "sv")
    choose(user.window.commands.themes, "dark")
    user.settle()
    assert user.window.menuBar().actions()[0].text() == "&Arkiv"
    assert user.state.startswith("Bästa gissning") and is_dark()
    assert (user.editor.text(), user.output) == ("My grandmother sleeps.", output)
    user.press("father's mother")
    assert "farmor" in user.output


def test_a_swedish_desktop_starts_from_swedish(start, monkeypatch):
    monkeypatch.setattr(main_window, "system_language", lambda: "sv")
    user = start()
    assert user.window.direction() == ("sv", "en")
    assert "prova ett exempel" in user.reads()


def test_an_uncaught_error_is_logged_and_shown(user, caplog):
    user.window.report_error(ValueError("odd"))
    assert "errors.log" in user.view.notice.label and "ValueError: odd" in caplog.text


def test_about_gives_credit(user):
    user.keys("F1")
    assert all(name in user.reads(user.dialog()) for name in ("Alshawi", "tatoeba.org", "Qt"))


def test_no_key_has_two_commands_and_every_control_has_a_name(user):
    user.type("My grandmother sleeps. I have a blorp.")
    keys = [key.toString() for action in user.window.commands.findChildren(QAction) for key in action.shortcuts()]
    assert len(keys) == len(set(keys))
    controls = [widget for widget in user.view.findChildren(QWidget)
                if widget.isVisible() and widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy()]
    assert controls
    assert [widget for widget in controls
            if not widget.accessibleName() and not (isinstance(widget, QAbstractButton) and widget.text())] == []


def test_a_tool_is_made_once_follows_the_sentence_and_gets_dropped_and_recent_files(start, monkeypatch, tmp_path):
    made, heard, opened = [], [], []

    def make(host):
        host.sentence_changed.connect(lambda: heard.append(host.current_sentence()))
        made.append(QWidget())
        return made[-1]

    tools = [Tool("Notes", "Ctrl+J", make, lambda _, path: opened.append(path))]
    for module in (commands, main_window):
        monkeypatch.setattr(module, "TOOLS", tools)
    user = start()
    user.keys("Ctrl+J")
    user.activate(user.window)
    user.paste("I sleep. We sleep.")
    user.keys("Home")
    assert heard == ["We sleep.", "I sleep."]
    letter, files = tmp_path / "a&b.txt", QMimeData()
    files.setUrls([QUrl.fromLocalFile(letter)])
    user.window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, files, Qt.MouseButton.LeftButton,
                                     Qt.KeyboardModifier.NoModifier))
    user.window.remember_file(letter)
    user.window.commands.recent_files.actions()[0].trigger()
    assert opened == [letter, letter] and len(made) == 1
    user.window.close()
    assert not made[0].isVisible()
