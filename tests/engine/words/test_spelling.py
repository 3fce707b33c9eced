import re

import pytest

from tolka.engine.words.spelling import Spelling, Variant

SPELLING = Spelling(
    clitics=["n't", "'s"],
    contractions={("will", "n't"): "won't"},
    variants=[Variant("an", "a", re.compile("[aeiou]"), None), Variant("'", "'s", None, re.compile("s$"))],
    readings={"won't": [("will", "n't")], "an": [("a",)]},
)


@pytest.mark.parametrize(
    "words, text",
    [
        ("do n't go", "don't go"),
        ("it will n't go", "it won't go"),
        ("a owl and a dog", "an owl and a dog"),
        ("the dogs 's bowl", "the dogs' bowl"),
        ("hundo+ kato la", "hundokato la"),
        ("yes , “ go ” ( now )", 'yes, "Go" (now)'),
    ],
)
def test_words_are_written_together(words, text):
    assert SPELLING.write(words.split()) == text


@pytest.mark.parametrize(
    "token, words", [("don't", ("do", "n't")), ("won't", ("will", "n't")), ("an", ("a",)), ("dogs'", ("dogs", "'s"))]
)
def test_the_same_rules_take_them_apart(token, words):
    assert words in SPELLING.splits(token)


def test_a_clitic_needs_a_host():
    assert list(SPELLING.splits("n't")) == []


def test_each_word_has_its_piece_of_the_text():
    assert SPELLING.pieces(["it", "will", "n't", "go"]) == ["it", " won't", "", " go"]
