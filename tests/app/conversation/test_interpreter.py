from dataclasses import replace

import pytest

from tolka.app.conversation.interpreter import Interpreter, Turn
from tolka.app.conversation.utterance import Reading
from tolka.app.workspace import Workspace
from tolka.engine.analysis.chart import Chart
from tolka.engine.errors import TolkaError

RIVER = "The hotel is near the river."


def with_readings(utterance, *readings):
    return replace(utterance, parts=(replace(utterance.parts[0], readings=readings, questions=()),))


def option(shown, words):
    return next(option.id for fork in shown.forks() if fork.matters for option in fork.question.options
                if words in option.paraphrase)


def test_the_reader_generates_from_the_qlf_and_parses_nothing(interpreter, written, monkeypatch):
    utterance = written("I bought a light jacket.", "not dark")
    interpreter.read(utterance, "sv")  # idioms are parsed when they are first needed
    monkeypatch.delattr(Chart, "parse")
    shown = interpreter.read(replace(utterance, chosen=()), "sv")
    assert "ljus" in shown.text and not shown.from_text
    assert not any("lätt" in wording.text for wording in shown.passages[0].wordings)


def test_what_the_writer_left_open_shows_word_by_word_and_answers_add_up(interpreter, written):
    utterance = written("Can you see the river?")
    shown = interpreter.read(utterance, "sv")
    choices = [{words for words, _ in fork.choices} for fork in shown.forks() if fork.matters]
    assert {"floden", "ån"} in choices and any({"du", "ni"} <= words for words in choices)
    settled = interpreter.read(utterance, "sv", [option(shown, "small"), option(shown, "several")])
    assert {"ni", "ån?"} <= set(settled.text.split())
    assert not any("flod" in wording.text for wording in settled.passages[0].wordings)


def test_a_distinction_that_the_writer_was_never_asked_can_be_queried(interpreter, written):
    utterance = written(RIVER)
    utterance = with_readings(utterance, Reading(utterance.parts[0].readings[0].qlf))
    assert "ån" in interpreter.read(utterance, "sv", [option(interpreter.read(utterance, "sv"), "small")]).text


def test_other_wordings_keep_the_answer_and_come_round(interpreter, written):
    first = shown = interpreter.read(written("I slept near the river yesterday.", "small"), "sv")
    texts = []
    while (shown := shown.reworded()).text != first.text:
        texts.append(shown.text)
    assert texts and not any("flod" in text for text in texts)
    assert first.like(texts[0]).text == texts[0]


def test_a_broken_preference_is_doubtful(interpreter, written):
    assert interpreter.read(written("The stone drinks milk."), "sv").doubtful


def test_a_partial_sentence_is_marked_on_both_sides_and_the_rest_is_kept(interpreter, written):
    utterance = written("John has a car. 🚗\nThe car blorfs of quickly the.")
    shown = interpreter.read(utterance, "sv")
    assert utterance.partial and [passage.partial for passage in shown.passages] == [False, True]
    assert "bil. 🚗\n" in shown.text and "blorfs" in shown.text and not shown.from_text


@pytest.mark.parametrize(("before", "pronoun"), [("We have a car.", "Den"), ("We have a house.", "Det")])
def test_a_pronoun_agrees_with_what_an_earlier_turn_named(interpreter, written, before, pronoun):
    assert interpreter.read(written("It is red.", turns=[Turn(before)]), "sv").text.split()[0] == pronoun


def test_another_lexicon_falls_back_to_the_text_and_keeps_the_answers(interpreter, written):
    foreign = replace(with_readings(written(RIVER, "small"), Reading(["no_such_sense", 0])), lexicon="other")
    shown = interpreter.read(foreign, "sv")
    assert shown.from_text and "ån" in shown.text


@pytest.mark.parametrize("qlf", [["no_such_sense", 0], ["a_term", ["x", 0]], ["[1]", ["'", 3]], ["^", ["self", -1]]])
def test_a_qlf_that_no_grammar_makes_falls_back_to_the_text(interpreter, written, qlf):
    shown = interpreter.read(with_readings(written(RIVER), Reading(qlf)), "sv")
    assert shown.from_text and "otellet" in shown.text


def test_the_lexicon_version_follows_the_rules_and_not_their_place(toy_rules, tmp_path):
    copy = tmp_path / "rules"
    for path in toy_rules.rglob("*.*"):
        (copy / path.parent.name).mkdir(parents=True, exist_ok=True)
        (copy / path.parent.name / path.name).write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))

    def version(root):
        return Interpreter(Workspace([root])).lexicon(("xa", "xb"))

    assert version(copy) == version(toy_rules)
    (copy / "xa" / "more.lex").write_text("noun new")
    assert version(copy) != version(toy_rules)


def test_only_the_sentence_that_was_added_or_answered_is_analysed_again(interpreter):
    first = interpreter.draft("John sleeps.", "en", "sv")
    longer = interpreter.draft("John sleeps. " + RIVER, "en", "sv")
    answered = interpreter.draft(longer.text, "en", "sv", [longer.results[1].questions[0].options[1].id])
    assert first.results[0] is longer.results[0] is answered.results[0]
    assert answered.results[1].answered


def test_a_text_past_the_limit_is_refused(interpreter):
    with pytest.raises(TolkaError, match="4,000"):
        interpreter.draft("a " * 2001, "en", "sv")


def test_an_utterance_that_is_too_large_sheds_its_open_questions_and_then_its_qlfs(written):
    utterance = written("Can you see the river?")
    assert len(utterance.parts[0].readings) > 2
    assert [len(utterance.within(size).parts[0].readings) for size in (1500, 200)] == [1, 0]
