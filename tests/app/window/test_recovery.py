from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from tolka.app.documents.glossary import import_glossary
from tolka.app.window.marked_text import Stroke
from tolka.app.workspace import Workspace


def test_phrases_and_unknown_words_are_marked_differently(user):
    user.type("The old house blorpt a red car.")
    assert user.marked(Stroke.SOLID) == ["The old house", "a red car"]
    assert user.marked(Stroke.ZIGZAG) == user.marked(Stroke.DASHED, user.view.target.view) == ["blorpt"]
    assert "a red car  →  en röd bil" in user.reads()
    assert "in other words" in user.reads()


def test_the_understood_phrases_are_asked_about(either):
    either.type("My grandmother blorpt a red car.")
    assert "grandmother" in either.marked(Stroke.WAVY) and "does not know" in either.reads()
    guess = either.output
    either.look_at(either.view.questions.question_cards[0].options[1])
    either.until(lambda: either.state == "Preview")
    assert either.output != guess and either.output.partition("blorpt")[2] == guess.partition("blorpt")[2]
    either.press("father's mother")
    assert "farmor blorpt" in either.output and either.state == "Only partly translated"


def test_an_answer_in_a_phrase_still_holds_when_the_sentence_is_mended(user):
    user.type("My grandmother has a hosue.")
    user.press("father's mother")
    user.press("house")
    assert "farmor" in user.output and "hus" in user.output


def test_a_half_typed_word_is_not_complained_of_until_the_writer_stops(user):
    user.session._hesitation.setInterval(60_000)
    QTest.keyClicks(user.editor, "I have a hous")
    user.until(lambda: not user.session.busy)
    assert not user.marked(Stroke.ZIGZAG) and "does not know" not in user.reads()
    user.session._hesitation.setInterval(1)
    user.until(lambda: user.marked(Stroke.ZIGZAG) == ["hous"] and "does not know" in user.reads())


def test_a_spelling_suggestion_mends_the_text(either):
    either.paste("🙂 I have a hosue.")
    either.press("house")
    assert either.editor.text() == "🙂 I have a house."
    assert "hus" in either.output
    either.keys("Ctrl+Z")
    assert either.editor.text() == "🙂 I have a hosue."


def test_an_added_word_is_saved_as_text_and_the_rules_are_read_again(start, workspace, home):
    for by_keyboard, word in ((False, "blorp"), (True, "snarp")):
        loads = []
        user = start(lambda progress, loads=loads: loads.append(1) or workspace, by_keyboard=by_keyboard)
        user.keys("Ctrl+A")
        user.type(f"I have two {word}s.")
        user.press("Add this word")
        dialog = user.dialog()
        assert dialog.words[0].text() == f"{word}s"
        user.type("flurk")
        user.until(dialog.add_button.isEnabled)
        assert dialog.forms[1].count() > 1
        user.keys("Return") if by_keyboard else user.press(dialog.add_button)
        user.until(lambda loads=loads: len(loads) == 2)
        user.settle()
        assert word in (home / "rules" / "en" / "my_words.lex").read_text()
        assert "flurk" in (home / "rules" / "en-sv" / "my_words.trans").read_text()
        user.window.close()


def test_an_added_word_is_translated_at_once_and_so_is_one_imported_elsewhere(start, tmp_path):
    user = start(lambda progress: Workspace())
    user.type("I have a blorp.")
    user.press("Add this word")
    dialog = user.dialog()
    user.type("flurk")
    user.until(dialog.add_button.isEnabled)
    user.press(dialog.add_button)
    user.qtbot.waitUntil(lambda: "flurk" in user.output, timeout=120_000)
    user.activate(user.window)
    user.type(" I have a snarp.")
    user.qtbot.addWidget(other := QLabel())
    other.show()
    user.activate(other)
    (table := tmp_path / "words.csv").write_text("en,sv\nsnarp,en snurk\n")
    assert import_glossary(table, Workspace()).used == 1
    user.activate(user.window)
    user.settle()
    assert "flurk" in user.output and "snurk" in user.output


def test_a_word_that_cannot_be_added_says_why_and_keeps_the_dialog(user, home):
    user.keys("Ctrl+Shift+A")
    dialog = user.dialog()
    user.type("blorp")
    user.keys("Tab")
    user.type("<b>")
    user.until(lambda: "finds no forms" in dialog.problem.text())
    assert not dialog.add_button.isEnabled()
    dialog.words[1].setText("flurk")
    user.until(dialog.add_button.isEnabled)
    dialog.forms[1].setEditText("flurk")
    user.press(dialog.add_button)
    assert "as many forms" in dialog.problem.text()
    assert dialog.isVisible() and not (home / "rules").exists()


def test_the_writers_text_is_never_read_as_markup(user):
    user.type("<h1>Blorp</h1> & <img src=x> the car")
    labels = [label for label in user.view.findChildren(QLabel) if label.isVisible()]
    assert labels and {label.textFormat() for label in labels} == {Qt.TextFormat.PlainText}
    assert "<" in user.output
