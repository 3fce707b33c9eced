import pytest
import z3

from tolka.engine.errors import TolkaError
from tolka.engine.logic.dialogue import LONGEST_LINE, Dialogue
from tolka.engine.logic.postulates import Postulates
from tolka.engine.logic.vocabulary import Vocabulary


def told(languages, *statements, **options):
    dialogue = Dialogue(languages, **options)
    assert {dialogue.say(statement, "en").answer for statement in statements} <= {"noted"}
    return dialogue


def test_an_answer_names_just_the_statements_that_it_rests_on(languages):
    dialogue = told(languages, "Every dog barks.", "Mary sleeps.", "Fido is a dog.", "Tom has a dog.")
    assert dialogue.say("Does Fido bark?", "en").because == ["Every dog barks.", "Fido is a dog."]


def test_a_contradiction_is_reported_and_does_not_make_everything_true(languages):
    dialogue = told(languages, "No dog sings.", "Mary sleeps.", "Fido is a dog.")
    assert dialogue.say("Fido sings.", "en").contradicts == ["No dog sings.", "Fido is a dog."]
    assert dialogue.say("Does Tom swim?", "en").answer == "unknown"
    assert dialogue.say("Does Fido sing?", "en").answer == "no"


def test_what_is_only_taken_for_granted_gives_way(languages):
    dialogue = told(languages, "Every unicorn is white.", "Cicero sleeps.")
    assert dialogue.say("There are no unicorns.", "en").contradicts is None
    assert dialogue.say("Tully is Cicero.", "en").contradicts is None
    assert dialogue.say("Does Tully sleep?", "en").answer == "yes"


def test_a_proof_that_runs_out_of_resources_says_so(languages):
    reply = told(languages, "Every dog barks.", "Fido is a dog.", resources=1).say("Does Fido bark?", "en")
    assert (reply.answer, reply.exhausted) == ("unknown", True)
    assert not told(languages, "Every dog barks.").say("Does Fido bark?", "en").exhausted


def test_an_answer_from_a_second_reading_says_so(languages):
    reply = told(languages, "John loves his mother.", "So does Tom.").say("Does Tom love John's mother?", "en")
    assert (reply.answer, reply.reread) == ("yes", "So does Tom.")


def test_a_statement_with_a_question_mark_is_asked(languages):
    assert told(languages).say("Mary sleeps?", "en").answer == "unknown"


@pytest.mark.parametrize("line", ["...", "Open the door.", "So did Bill.", "the of and", "a " * LONGEST_LINE])
def test_not_understood(languages, line):
    reply = Dialogue(languages).say(line, "en")
    assert reply.answer == "not understood" and reply.message


def test_a_dialogue_past_its_limit_is_refused(languages, monkeypatch):
    monkeypatch.setattr("tolka.engine.logic.dialogue.MOST_STATEMENTS", 1)
    with pytest.raises(TolkaError, match="at most 1 statements"):
        told(languages, "Mary sleeps.", "Tom sleeps.")


@pytest.mark.parametrize(("question", "verdict"), [("Do two dogs bark?", z3.unsat), ("Does Åsa bark?", z3.sat)])
def test_the_exported_script_is_unsatisfiable_when_the_answer_is_yes(languages, question, verdict):
    dialogue = told(languages, "Three dogs bark.")
    dialogue.say(question, "en")
    solver = z3.Solver()
    solver.from_string(dialogue.smtlib())
    assert solver.check() == verdict


@pytest.mark.parametrize("text", ["[[postulate]]\nname = 'x'\nformula = '(all (w)'", "[[postulate]]\nname = 'x'", "="])
def test_a_bad_postulate_is_a_clear_error(tmp_path, text):
    (tmp_path / "bad.toml").write_text(text)
    with pytest.raises(TolkaError, match="bad.toml"):
        Postulates([tmp_path / "bad.toml"])


def test_a_bad_word_list_is_a_clear_error(tmp_path, workspace):
    (tmp_path / "bad.toml").write_text("determiners = 3")
    with pytest.raises(TolkaError, match="bad.toml"):
        Vocabulary(workspace.library.language("en"), [tmp_path / "bad.toml"])


@pytest.mark.parametrize("code", ["en", "sv"])
def test_the_word_lists_name_only_senses_that_exist(languages, code):
    words = languages.vocabulary(code)
    senses = {*words.language.lexicon.by_sense, *words.language.grammar.constants}
    senses |= {sense.partition(".")[0] for sense in senses}
    assert [sense for heading, table in words.listed.items() if heading != "classes"
            for sense in table if sense.removesuffix(".") not in senses] == []
