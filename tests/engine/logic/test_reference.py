import pytest

from tolka.engine.logic.forms import RESOLVED
from tolka.engine.logic.stages import _interpretations
from tolka.engine.terms.naming import nameless
from tolka.engine.terms.term import Term, alike


def without_resolutions(term):
    if term.name == RESOLVED:
        return without_resolutions(term.args[0])
    return Term(term.name, tuple(map(without_resolutions, term.args))) if term.args else term


@pytest.mark.parametrize(("code", "text"), [
    ("en", "Mary saw a car. She hired one. The car was red. John's garden door is open. So did Bill."),
    ("en", "John wanted to wash himself, and he did."),
    ("sv", "Mary såg en bil. Hon hyrde den. John älskar sin mor."),
])
def test_resolution_only_adds_to_the_qlf(languages, code, text):
    for _, meaning in _interpretations(text, code, languages):
        assert alike(nameless(without_resolutions(meaning.resolved)), meaning.qlf)


def test_the_papers_she_hired_one(translator):
    last = translator.analyse("Mary Smith saw a car. She hired one.", "en", stage="lf")[-1]
    assert last.startswith("quant(exists,") and "[car_n," in last and "[past,[hire_v" in last and ",mary_smith," in last


def test_a_doubtful_pronoun_has_a_reading_for_each_antecedent(translator):
    lines = translator.analyse("John met Bill. He laughed.", "en", stage="fol")[1:]
    assert [("'john'" in line, "'bill'" in line) for line in lines] == [(True, False), (False, True)]


def test_a_plain_pronoun_is_not_its_own_subject(translator):
    [line] = translator.analyse("Bill sleeps. John likes him.", "en", stage="lf")[1:]
    assert "john,bill]" in line


def test_a_phrase_has_a_resolved_form_but_no_logical_form(translator):
    assert translator.analyse("Open the door.", "en", stage="resolved")
    assert translator.analyse("Open the door.", "en", stage="lf") == []
