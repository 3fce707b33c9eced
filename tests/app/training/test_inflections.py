import pytest

from tolka.app.training.inflections import verdicts


def test_a_reference_judges_each_form_once(workspace):
    def reference(lemma, form, spelling):
        return spelling != "bilarna" if lemma == "bil" else None

    found = verdicts(workspace.library.language("sv").lexicon, reference)
    assert sorted((v.spelling, v.agrees) for v in found if v.form != "en.link") == [
        ("bilar", True), ("bilarna", False), ("bilen", True)]


@pytest.mark.parametrize(("code", "spelling", "form"), [
    ("sv", "maten", "def"), ("sv", "kontot", "def"), ("sv", "fördelen", "def"), ("sv", "cykeln", "def"),
    ("sv", "problem", "sg"), ("sv", "gatu+", "link"), ("sv", "tagande", "gerundive"), ("sv", "lagd", "participle"),
    ("en", "stomachs", "pl"), ("en", "unplugged", "past")])
def test_forms_that_are_easy_to_get_wrong(workspace, code, spelling, form):
    assert form in {word.form for word in workspace.library.language(code).lexicon.spelt(spelling)}
