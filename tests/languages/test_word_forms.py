"""Forms that the regular paradigms would get wrong."""

import pytest


@pytest.mark.parametrize(("code", "lemma", "form"), [
    ("en", "bird_of_prey", "birds_of_prey"), ("en", "rule_of_thumb", "rules_of_thumb"), ("en", "stomach", "stomachs"),
    ("en", "epoch", "epochs"), ("en", "refugee_crisis", "refugee_crises"), ("en", "abhor", "abhorred"),
    ("sv", "konditori", "konditorier"), ("sv", "rubel", "rubeln"), ("sv", "hemgift", "hemgiften"),
    ("sv", "omsätta", "omsatte"),
])
def test_every_entry_of_a_lemma_has_its_irregular_form(workspace, code, lemma, form):
    lexicon = workspace.library.language(code).lexicon
    tables = [lexicon.classes[entry.word_class].paradigm.inflect(entry.given)
              for entry in lexicon.entries if entry.given[0] == lemma]
    assert tables
    for table in tables:
        assert form in [spellings[0] for spellings in table.values()]
