import pytest

from tolka.app import word_kind_checking
from tolka.app.user_words import word_kinds_file
from tolka.app.word_kind_checking import word_kind_mistakes
from tolka.engine.notation.table_checking import table_mistakes


def test_the_built_in_tables_have_no_mistakes(workspace):
    assert [*word_kind_mistakes(workspace.library), *table_mistakes(workspace.library, ["en", "sv"])] == []


@pytest.mark.parametrize(("right", "wrong", "message"), [
    ('forms = "mass"', 'forms = "mess"', "unknown set of forms 'mess'"),
    ('["adverb", "~"]', '["adverp", "~"]', "unknown word class 'adverp'"),
    ('["positive"]', '["possitive"]', "unknown form 'possitive'"),
    ('"us>i"', '"(us>i"', "wrong layout"),
    ('example = "Paris", ', "", "wrong layout"),
])
def test_a_mistake_in_the_kinds_of_word_is_found(workspace, tmp_path, monkeypatch, right, wrong, message):
    (tmp_path / "en.toml").write_text(word_kinds_file("en").read_text("utf-8").replace(right, wrong), "utf-8")
    monkeypatch.setattr(word_kind_checking, "word_kinds_file", lambda code: tmp_path / f"{code}.toml")
    (mistake,) = word_kind_mistakes(workspace.library)
    assert message in mistake.message
