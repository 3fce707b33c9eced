import pytest

from tolka.app.remembered import RememberedChoices
from tolka.engine.errors import TolkaError
from tolka.engine.results import Option

VERSION_1 = """{"format": "tolka-remembered", "version": 1, "data": [{"id": "any:any:sense:bat_n.hitting",
 "source": "en", "target": "sv", "word": "bat", "paraphrase": "bat: for hitting a ball"}]}"""


def option_with(translator, text, words):
    result = translator.translate(text, "en", "sv")
    return next(option for question in result.questions for option in question.options if words in option.paraphrase)


def test_a_remembered_choice_answers_the_question_in_other_sentences_until_it_is_forgotten(translator):
    RememberedChoices().remember("en", "sv", "grandmother", option_with(translator, "My grandmother sings.", "father"))
    choices = RememberedChoices()
    assert choices.ids("sv", "en") == []
    result = translator.translate("I love my grandmother.", "en", "sv", choose=choices.ids("en", "sv"))
    assert "farmor" in result.text and "distinction" not in [question.kind for question in result.questions]
    assert [question.answer for question in result.answered] == choices.ids("en", "sv")
    choices.forget(choices.all()[0].id)
    assert RememberedChoices().all() == []


def test_a_sentence_s_own_answer_overrides_a_remembered_one(translator):
    choices, text = RememberedChoices(), "My grandmother sings."
    choices.remember("en", "sv", "grandmother", option_with(translator, text, "father"))
    own = option_with(translator, text, "mother's mother").id
    assert "mormor" in translator.translate(text, "en", "sv", choose=[own, *choices.ids("en", "sv")]).text


def test_a_new_choice_replaces_the_old_one_for_the_same_word(translator):
    choices = RememberedChoices()
    for words in ("father", "mother's mother"):
        choices.remember("en", "sv", "grandmother", option_with(translator, "My grandmother sings.", words))
    assert [choice.paraphrase for choice in choices.all()] == ["grandmother: mother's mother"]


def test_a_structure_cannot_be_remembered():
    option = Option("a1b2c3:4:structure:4.2.adverbial", "With it, I saw him.")
    assert not RememberedChoices.can_remember(option)
    with pytest.raises(TolkaError):
        RememberedChoices().remember("en", "sv", "with it", option)


def test_a_file_of_version_1_is_read_and_does_not_force_a_noun_on_a_verb(tmp_path, translator):
    (path := tmp_path / "remembered.json").write_text(VERSION_1)
    ids = RememberedChoices(path).ids("en", "sv")
    assert "fladdermus" not in translator.translate("I saw a bat.", "en", "sv", choose=ids).text
    plain = translator.translate("The cat sleeps.", "en", "sv")
    assert translator.translate("The cat sleeps.", "en", "sv", choose=ids).candidates == plain.candidates


def test_a_damaged_file_is_kept_and_reported(tmp_path):
    (path := tmp_path / "remembered.json").write_text(VERSION_1.replace("any:any:sense:", ""))
    choices = RememberedChoices(path)
    assert choices.all() == [] and choices.take_notices()
    assert list(tmp_path.glob("remembered.damaged*"))
