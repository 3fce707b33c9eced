"""The examples that the grammar rules carry stay true."""

import pytest

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.words.tokens import sentences


def rules_used(text, language):
    agenda = list(Analysis(next(sentences(text, language)), language).roots)
    seen = set(agenda)
    for edge in agenda:
        new = {daughter for way in edge.ways for daughter in way.daughters} - seen
        seen |= new
        agenda += new
    return {way.rule.name for edge in seen for way in edge.ways if way.rule}


@pytest.mark.parametrize("code", ["en", "sv"])
def test_each_example_is_analysed_by_its_rule(workspace, code):
    language = workspace.library.language(code)
    examples = [example for example in language.grammar.examples if example.grammatical]
    assert len(examples) > 150
    assert [example for example in examples if example.rule not in rules_used(example.text, language)] == []


@pytest.mark.parametrize("code", ["en", "sv"])
def test_starred_examples_have_no_analysis(workspace, code):
    language = workspace.library.language(code)
    starred = [example for example in language.grammar.examples if not example.grammatical]
    assert starred
    assert [example for example in starred if rules_used(example.text, language)] == []
