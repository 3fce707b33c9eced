from dataclasses import replace

import pytest

from tolka.app.user_words import Forms, add_word, form_choices, word_kinds
from tolka.app.workspace import Workspace, user_rules_folder
from tolka.engine.errors import TolkaError
from tolka.engine.translation import translate_text


def pick(workspace, language, word, kind, form):
    return next(forms for forms in form_choices(workspace, language, word, kind) if form in forms.shown)


def test_every_kind_has_an_example_and_forms_in_both_languages(workspace):
    kinds = word_kinds(workspace, "sv", "en")
    assert len(kinds) >= 8
    for kind in kinds:
        assert kind.example and kind.target_example
        assert form_choices(workspace, "en", "florp", kind) and form_choices(workspace, "sv", "flurpa", kind)


@pytest.mark.parametrize(("language", "typed", "kind", "shown"), [
    ("en", "Snarkles", "thing", ("snarkle", "snarkles")),
    ("en", "glimmied", "doing", ("glimmy", "glimmies", "glimmied", "glimmied", "glimmying")),
    ("sv", "knarpor", "thing", ("knarpa", "knarpan", "knarpor", "knarporna")),
    ("sv", "snörpte av", "doing_to", ("snörpa av", "snörper av", "snörpte av", "snörpt av")),
    ("sv", "plurkigt", "quality", ("plurkig", "plurkigt", "plurkiga")),
])
def test_the_right_forms_are_among_the_first_offered_for_an_inflected_word(workspace, language, typed, kind, shown):
    assert shown in [forms.shown for forms in form_choices(workspace, language, typed, kind)[:3]]


@pytest.mark.parametrize("word", ["", "  ", "a" * 200, "x <thing>", "#", "a\n=b", "12"])
def test_what_is_no_word_has_no_forms_and_is_not_saved(workspace, word):
    assert form_choices(workspace, "en", word, "thing") == []
    with pytest.raises(TolkaError):
        add_word(workspace, "en", "sv", "thing", Forms(word, "noun", (word, word)),
                 form_choices(workspace, "sv", "knarpa", "thing")[0])
    assert not list(user_rules_folder().rglob("*.lex"))


def test_added_words_inflect_in_both_directions(workspace):
    for kind, english, swedish, form in [
        ("thing", "snarkle", "knarp", "knarpet"), ("thing", "snarkle", "knarp", "knarpet"),
        ("doing_to", "florp", "flurpa av", "flurpar av"), ("doing", "glimmy", "plurka sig", "plurkar sig"),
        ("quality", "snarkly", "knarpig", "knarpigt"), ("stuff", "glorp", "glurp", "glurpen"),
        ("animal", "woofle", "hund", "hunden"), ("name", "Zembla", "Semblien", "Semblien"),
        ("circumstance", "yonderly", "bortöverdan", "bortöverdan"),
    ]:
        add_word(workspace, "en", "sv", kind, pick(workspace, "en", english, kind, english),
                 pick(workspace, "sv", swedish, kind, form))
    irregular = replace(form_choices(workspace, "en", "snoose", "person")[0], shown=("snoose", "sneese"))
    add_word(workspace, "sv", "en", "person", pick(workspace, "sv", "snusare", "person", "snusaren"), irregular)
    assert (user_rules_folder() / "en" / "my_words.lex").read_text("utf-8").count("snarkles") == 1
    assert "hund" not in (user_rules_folder() / "sv" / "my_words.lex").read_text("utf-8")

    extended = Workspace()
    for source, target, text, expected in [
        ("en", "sv", "I florped the snarkly snarkles.", "Jag flurpade av de knarpiga knarpen."),
        ("en", "sv", "We glimmy in Zembla.", "Vi plurkar oss i Semblien."),
        ("en", "sv", "The woofles have glorp.", "Hundarna har glurp."),
        ("sv", "en", "Snusarna har ett knarp.", "The sneese have a snarkle."),
    ]:
        result = translate_text(text, extended.direction(source, target), 10)
        assert expected in [candidate.text for candidate in result.candidates]
