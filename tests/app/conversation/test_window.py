import os
import re
import socket
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import PySide6
import pytest
from PySide6.QtCore import Qt, QTranslator
from PySide6.QtWidgets import QFileDialog, QLabel, QMessageBox

from tolka.app.conversation import window as package
from tolka.app.conversation.conversation import Conversation
from tolka.app.conversation.history import History
from tolka.app.conversation.utterance import Utterance
from tolka.app.conversation.window.message_list import PAGE
from tolka.app.conversation.window.window import ConversationWindow
from tolka.app.window.interface_language import FOLDER
from tolka.app.window.widgets import Button

PATIENCE = 30_000


@pytest.fixture
def window(qtbot, interpreter, monkeypatch):
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    window = ConversationWindow(("en", "sv"), lambda: interpreter)
    window.show()
    yield window
    window.close()
    window.engine.worker.close(10)
    window.deleteLater()


@pytest.fixture
def wait(qtbot):
    def wait(condition):
        qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)
        return condition()

    return wait


def button(widget, words):
    return next(button for button in widget.findChildren(Button) if words in button.label)


def last_card(pane):
    return next(reversed(pane.messages.cards.values()), None)


def texts(widget):
    return " ".join(label.text() for label in widget.findChildren(QLabel))


def test_a_car_hire_dialogue_between_two_processes(interpreter, tmp_path):
    customer, clerk = processes = [subprocess.Popen(
        [sys.executable, Path(__file__).with_name("clerk_and_customer.py"), language], encoding="utf-8",
        env={**os.environ, "TOLKA_HOME": str(tmp_path / language), "PYTHONUTF8": "1"},
        stdin=subprocess.PIPE, stdout=subprocess.PIPE) for language in ("en", "sv")]
    try:
        print(customer.stdout.readline(), end="", file=clerk.stdin, flush=True)
        english, swedish = ([process.stdout.readline().lower() for _ in range(count)]
                            for process, count in ((customer, 4), (clerk, 5)))
        assert english[-1] == swedish[-1] == "done\n"
        for process in processes:
            process.communicate(timeout=30)
            assert process.returncode == 0
    finally:
        for process in processes:
            process.kill()
    assert "van" in english[0] and "white" in english[1]
    assert "hyra" in swedish[0] and "den röd" in swedish[1]
    assert re.search(r"\bån\b", swedish[3])
    one, other = ([(event.key, event.kind, event.body) for event in History(tmp_path / language).events(1)]
                  for language in ("en", "sv"))
    assert one == other and [kind for _, kind, _ in one[4:7]] == ["message", "query", "answer"]


def test_at_a_desk_a_question_comes_before_sending_and_each_pane_speaks_its_language(window, wait, qtbot):
    window.start.desk_wanted.emit()
    english, swedish = window.page.panes
    assert window.panel.isHidden()
    qtbot.keyClicks(english.composer.editor, "I see the river.")
    wait(lambda: english.composer.question)
    qtbot.keyClick(english.composer.editor, Qt.Key.Key_Return)
    assert "Enter again" in english.composer.state.text()
    assert not window.page.session.transcript.messages
    assert (english.composer.button.text(), swedish.composer.button.text()) == ("Send anyway", "Skicka")
    button(english.composer.question, "a small one").click()
    assert "ån" in wait(lambda: last_card(swedish) and last_card(swedish).translation).text.text()
    assert english.composer.editor.text() == "" and last_card(english).state.text() == "Delivered"


def test_a_partial_message_is_marked_on_both_sides_and_markup_stays_text(window, wait):
    window.start.desk_wanted.emit()
    english, swedish = window.page.panes
    english.composer.editor.insertPlainText("The <b>car</b> blorfs of the <img src=x>.")
    wait(lambda: english.composer.draft)
    english.composer.send()
    view = wait(lambda: last_card(swedish) and last_card(swedish).translation)
    assert "Partial" in texts(last_card(english)) and "Ofullständigt" in texts(view)
    assert "<img" in view.text.toPlainText()
    assert {label.textFormat() for label in window.page.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    next(action for action in view.more_menu().actions() if "annat sätt" in action.text()).trigger()
    assert "another way" in texts(last_card(english))


def test_another_wording_is_kept_for_search_and_export(window, wait, written, tmp_path, monkeypatch):
    window.start.desk_wanted.emit()
    swedish = window.page.panes[1]
    window.page.session.say(0, written("I slept at home yesterday."))
    first = wait(lambda: last_card(swedish).translation).text.text()
    button(last_card(swedish), "Annan formulering").click()
    second = last_card(swedish).translation.text.text()
    assert second != first and window.history.search("slept")[0][1].translation == second
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out.txt"), ""))
    window.export.trigger()
    wait((tmp_path / "out.txt").exists)
    assert second in (tmp_path / "out.txt").read_text(encoding="utf-8")
    window.delete.trigger()
    assert window.history.records() == [] and window.page is None


def test_a_guest_with_another_lexicon_is_announced_and_closing_stops_the_listening(window, wait, opened):
    window.start.started.emit()
    page = window.page
    guest = opened("guest", Conversation.join, wait(page.code.text))
    guest.say(1, Utterance("Jag har en bil.", "sv", "older"))
    view = wait(lambda: last_card(page.panes[0]) and last_card(page.panes[0]).translation)
    assert "car" in view.text.text() and "Translated from the text" in texts(view)
    assert "another lexicon version" in page.notice.text() and page.invitation.isHidden()
    window.close()
    window.open_conversation(1)
    with pytest.raises(ConnectionRefusedError):
        socket.create_connection(guest.record.invitation[:2])
    window.page.resume.click()
    wait(lambda: window.page.status.text().startswith("Connected"))
    guest.end()
    wait(lambda: not window.page.panes[0].composer.isEnabled())


def test_a_search_result_leads_to_an_early_message(window, wait):
    desk = Conversation.at_desk(window.history, ("en", "sv"))
    for text in ["Needle.", *["👍"] * PAGE]:
        desk.say(0, Utterance(text, "en"))
    desk.close()
    window.panel.search.setText("needle")
    window.panel.refresh()
    window.panel.list.itemActivated.emit(window.panel.list.item(0))
    assert window.page.session.transcript.messages[0] in window.page.panes[0].messages.cards


def test_a_bad_invitation_is_explained_and_kept(window):
    window.start.code.setText("tolka1-abc")
    window.start.joined.emit()
    assert "copy all of it" in window.trouble.text() and window.start.code.text() and not window.history.records()


def test_a_mail_is_written_and_read(window, wait, tmp_path, monkeypatch):
    path = tmp_path / "letter.eml"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), ""))
    window.start.mail_wanted.emit()
    composer = window.writing.composer
    composer.editor.insertPlainText("I see the river.")
    button(wait(lambda: composer.question), "a small one").click()
    wait(lambda: composer.draft)
    composer.button.click()
    wait(path.exists)
    window.start.language.setCurrentIndex(1)
    window.open_mail(path)
    assert "ån" in wait(lambda: window.reading.translation).text.text()


def test_every_text_has_a_swedish_translation(tmp_path, qapp):
    found, swedish = tmp_path / "found.ts", QTranslator()
    subprocess.run([Path(PySide6.__file__).parent / "lupdate", "-silent", *Path(package.__file__).parent.glob("*.py"),
                    "-ts", found], check=True)
    assert swedish.load(str(FOLDER / "conversation_sv.qm"))
    for context in ElementTree.parse(found).iter("context"):
        for text in (message.findtext("source") for message in context.iter("message")):
            translation = swedish.translate(context.findtext("name"), text)
            assert translation and set(re.findall(r"{\w+}", translation)) == set(re.findall(r"{\w+}", text)), text
