import subprocess
from pathlib import Path
from xml.etree import ElementTree

import PySide6
import pytest
from PySide6.QtCore import QObject, Qt, QTranslator, Signal

from tolka.app import reasoning
from tolka.app.reasoning.reasoner import Reasoner
from tolka.app.reasoning.window import ReasoningWindow
from tolka.app.window.interface_language import FOLDER

PATIENCE = 120_000  # the first use may have to compile the rules


class Host(QObject):
    sentence_changed = Signal()
    sentence = ""

    def current_sentence(self):
        return self.sentence

    def direction(self):
        return "en", "sv"


@pytest.fixture
def host():
    return Host()


@pytest.fixture
def window(qtbot, host, workspace):
    window = ReasoningWindow(host, Reasoner(lambda: workspace))
    qtbot.addWidget(window)
    window.show()
    yield window
    window._worker.close(60)  # the workspace is shared with other tests


def say(qtbot, window, text):
    before = window.dialogue.notes.toPlainText()
    window.dialogue.line.setText(text)
    qtbot.keyClick(window.dialogue.line, Qt.Key.Key_Return)
    qtbot.waitUntil(window.dialogue.send.isEnabled, timeout=PATIENCE)
    return window.dialogue.notes.toPlainText().removeprefix(before).strip().splitlines()[1:]


def test_telling_in_one_language_and_asking_in_the_other(qtbot, window):
    assert say(qtbot, window, "Every dog barks.") == ["Noted."]
    say(qtbot, window, "Mary sleeps.")
    say(qtbot, window, "Fido is a dog.")
    window.dialogue.language.setCurrentIndex(window.dialogue.language.findData("sv"))
    assert say(qtbot, window, "Skäller Fido?") == ["Yes.", "Rests on: Every dog barks.", "Rests on: Fido is a dog."]
    assert window.dialogue.line.text() == ""


def test_a_contradiction_is_shown_and_starting_afresh_forgets(qtbot, window):
    say(qtbot, window, "Mary sleeps.")
    assert "Conflicts with: Mary sleeps." in say(qtbot, window, "Mary does not sleep.")
    window.dialogue.forget.click()
    qtbot.waitUntil(lambda: not window.dialogue.notes.toPlainText())
    assert say(qtbot, window, "Does Mary sleep?") == ["Don’t know."]


def test_a_line_that_is_not_understood_stays_and_is_shown_as_plain_text(qtbot, window):
    assert say(qtbot, window, "<b>the the</b>")[0].startswith("Not understood")
    assert window.dialogue.line.text() == "<b>the the</b>"
    assert window.dialogue.notes.toPlainText().startswith("<b>the the</b>")


def test_the_scopings_follow_the_translators_sentence(qtbot, window, host):
    host.sentence = "Every man persuaded a woman to go."
    host.sentence_changed.emit()
    qtbot.waitUntil(lambda: "2. there is a woman" in window.scopings.notes.toPlainText(), timeout=PATIENCE)
    window.scopings.notation.setCurrentIndex(1)
    assert "(past w1 now)" in window.scopings.notes.toPlainText()


def test_export_and_its_failure(qtbot, window, tmp_path):
    say(qtbot, window, "Mary sleeps.")
    for path in (tmp_path / "facts.smt2", tmp_path / "facts.smt2" / "below.smt2"):
        window.export(path)
        qtbot.waitUntil(window.dialogue.send.isEnabled)
    assert "; statement: Mary sleeps." in (tmp_path / "facts.smt2").read_text()
    assert window.dialogue.notes.toPlainText().count("Saved.") == 1


def test_every_text_has_a_swedish_translation(tmp_path, qapp):
    found, swedish = tmp_path / "found.ts", QTranslator()
    subprocess.run([Path(PySide6.__file__).parent / "lupdate", "-silent", *Path(reasoning.__file__).parent.glob("*.py"),
                    "-ts", found], check=True)
    assert swedish.load(str(FOLDER / "reasoning_sv.qm"))
    assert [message.findtext("source") for context in ElementTree.parse(found).iter("context")
            for message in context.iter("message")
            if not swedish.translate(context.findtext("name"), message.findtext("source"))] == []
