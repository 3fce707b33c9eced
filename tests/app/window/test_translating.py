import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTreeWidgetItemIterator

from tolka.app.window import interpreter
from tolka.app.window.question_panel import EXAMPLES
from tolka.app.window.session import LONGEST_DRAFT
from tolka.engine.errors import TolkaError


@pytest.fixture
def translated(monkeypatch):
    """The sentences that reach the engine. It waits while `gate` is cleared."""

    class Calls(list):
        gate = threading.Event()

    calls, real = Calls(), interpreter.translate_guarded
    calls.gate.set()

    def spy(text, *rest):
        assert threading.current_thread() is not threading.main_thread()
        calls.append(text)
        calls.gate.wait(10)
        return real(text, *rest)

    monkeypatch.setattr(interpreter, "translate_guarded", spy)
    return calls


def test_the_translation_follows_typing_and_is_copied(either, translator):
    either.type("John has a car.")
    assert either.output == translator.translate("John has a car.", "en", "sv").text
    either.press(either.view.target.copy_button)
    assert QApplication.clipboard().text() == either.output


def test_copying_waits_for_the_translation_of_what_was_just_typed(user):
    user.type("John has a car")
    QTest.keyClicks(user.editor, " and a house.")
    user.keys("Ctrl+Shift+C")
    assert "hus" in QApplication.clipboard().text()


def test_a_first_start_offers_three_examples(either):
    assert [button.label for button in either.view.questions.buttons()] == list(EXAMPLES["en"])
    either.press(EXAMPLES["en"][0])
    assert either.editor.text() == EXAMPLES["en"][0]
    assert either.output.startswith("Jag")


@pytest.mark.parametrize(("source", "target"), [("en", "sv"), ("sv", "en")])
def test_the_examples_are_understood(translator, source, target):
    assert [translator.translate(text, source, target).status for text in EXAMPLES[source]] == ["complete"] * 3


def test_swapping_translates_the_translation_and_swapping_back_restores_the_text(either):
    either.type("john has a car")
    swedish = either.output
    either.press(either.view.swap_button)
    assert (either.editor.text(), either.window.direction()) == (swedish, ("sv", "en"))
    assert "car" in either.output
    either.press(either.view.swap_button)
    assert (either.editor.text(), either.output) == ("john has a car", swedish)


def test_text_in_the_other_language_brings_an_offer_to_swap(either):
    either.paste("Jag har inte någon bil.")
    either.press("Translate from Swedish")
    assert either.editor.text() == "Jag har inte någon bil."
    assert "car" in either.output


def test_only_the_edited_sentence_is_translated_again(user, translated):
    user.paste("I am happy. We are tired. I am here.")
    translated.clear()
    user.editor.replace((19, 24), "ready")
    user.settle()
    assert translated == ["We are ready."]


def test_the_window_works_while_the_engine_is_busy_and_stale_work_is_dropped(user, translated):
    translated.gate.clear()
    QTest.keyClicks(user.editor, "I sleep. We sleep. They sleep.")
    user.until(lambda: translated)
    user.editor.selectAll()
    QTest.keyClicks(user.editor, "John has a car.")
    assert user.editor.text() == "John has a car."
    translated.gate.set()
    user.settle()
    assert translated == ["I sleep.", "John has a car."]
    assert user.output.startswith("John")


def test_compiling_shows_progress_and_typing_meanwhile_is_translated(start, workspace):
    done = threading.Event()

    def compile_slowly(progress):
        progress("en/nouns.lex")
        done.wait(10)
        return workspace

    user = start(compile_slowly, wait=False)
    user.until(lambda: "en/nouns.lex" in user.state)
    assert user.view.target.progress.isVisible()
    QTest.keyClicks(user.editor, "John has a car.")
    done.set()
    user.settle()
    assert "bil" in user.output
    assert not user.view.target.progress.isVisible()


@pytest.mark.parametrize(("error", "said"), [(TolkaError("a.lex:3:1: no such class"), "a.lex:3:1"),
                                             (ValueError(), "errors.log")])
def test_rules_that_do_not_load_are_explained_and_can_be_tried_again(start, workspace, error, said):
    errors = [error]

    def load(progress):
        if errors:
            raise errors[0]
        return workspace

    user = start(load)
    user.type("John has a car.")
    assert said in user.reads()
    errors.clear()
    user.press("Try again")
    assert "bil" in user.output


def test_an_internal_error_in_one_sentence_leaves_the_others(user, monkeypatch):
    real = interpreter.alignment
    monkeypatch.setattr(interpreter, "alignment",
                        lambda result, index: real(result, index) if len(result.sentence.tokens) > 2 else 1 / 0)
    user.paste("John has a car. I sleep.")
    assert "bil" in user.output and "Something went wrong" in user.reads()


def test_the_car_hire_switch_prefers_that_lexicon(user, workspace):
    def cost_of_domain_rules():
        direction = workspace.direction("en", "sv")
        return sum(direction.rule_cost(rule, ()) for rules in direction.rules.pairs.values() for rule in rules
                   if rule.domain == "car_hire")

    user.type("What is the deposit?")
    report, cost = user.session.current.report, cost_of_domain_rules()
    user.keys("Ctrl+Shift+H")
    assert user.view.car_hire.isChecked() and user.window.domains() == {"car_hire"}
    assert user.session.current.report is not report
    assert cost_of_domain_rules() < cost


def test_the_qlf_is_a_tree_when_asked_for(user, translator):
    user.type("John has a car.")
    assert not user.view.qlf.isVisible()
    user.keys("F9")
    nodes = {}
    for card in (user.view.qlf.source, user.view.qlf.target):
        nodes[card] = " ".join(item.value().text(0) for item in QTreeWidgetItemIterator(card.tree))
        assert card.tree.isVisible() and card.tree.topLevelItem(0).childCount()
    assert "car_n" in nodes[user.view.qlf.source] and "bil_n" in nodes[user.view.qlf.target]
    user.press(user.view.qlf.source.copy_button)
    assert QApplication.clipboard().text() in translator.analyse("John has a car.", "en")


def test_each_sentence_has_its_own_state(either):
    either.paste("My grandmother sleeps.\nI have a blorptang.")
    bar = either.view.sentences
    assert [bar.item(row).toolTip()[4:-5] for row in range(2)] == ["Best guess: 1 question is open",
                                                                   "Only partly translated"]
    assert "\n" in either.output and "1 of 2" in either.state
    if either.by_keyboard:
        either.tab_to(bar)
        either.keys("Left")
    else:
        QTest.mouseClick(bar.viewport(), Qt.MouseButton.LeftButton, pos=bar.visualItemRect(bar.item(0)).center())
    assert either.window.current_sentence() == "My grandmother sleeps."
    assert "grandmother" in either.reads(either.view.questions)


@pytest.mark.parametrize(("text", "said"), [
    ("🙂 🎉", "There are no words"),
    ("これは何ですか", "did not understand"),
    ("word " * 1001, "sentence is too long"),
    ("I sleep. " * (LONGEST_DRAFT // 9 + 1), "text is too long"),
], ids=["emoji", "another language", "long sentence", "long text"])
def test_odd_input_gets_a_calm_answer_and_is_kept(user, text, said):
    user.paste(text)
    assert said in user.reads()
    assert user.editor.text() == text
