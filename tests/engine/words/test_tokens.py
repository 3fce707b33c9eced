import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolka.engine.translation import translate_text
from tolka.engine.words.tokens import sentences, tokenize

PIECES = ["the", "dog", "sees", "an", "Dr.", "Who", "won't", "n't", "$4.50", "http://a.se/b", "a@b.se", "J.", "cafe",
          *" \n\r\t.,!?…\"“”'’()-_+:1🙂İß\u00ad\u0301\u00a0\u200b\ufeff\u200d\ufe0f\ud83d\0", " ", " "]
texts = st.text() | st.lists(st.sampled_from(PIECES), max_size=25).map("".join)


@pytest.fixture(scope="module")
def xa(toy):
    return toy.library.language("xa")


@pytest.mark.parametrize("text, expected", [
    ("It won't, will it?!", "It won't , will it ?!"),
    ("Dr. Who paid $4.50.", "Dr. Who paid $4.50 ."),
    ("John F. Kennedy", "John F. Kennedy"),
    ("See https://a.se/b?c=d, or a.b@c.se.", "See https://a.se/b?c=d , or a.b@c.se ."),
    ('Say "no" ("yes")', "Say “ no ” ( “ yes ” )"),
    ("Say ”no”", "Say “ no ”"),
    ("won’t wonʼt won´t", "won't won't won't"),
    ("\ufeffa\u00a0buck\u00adet \u00ad e\u2011mail", "a bucket e-mail"),
    (unicodedata.normalize("NFD", "måso café"), "måso café"),
    ("hi 👩‍👩‍👧!", "hi 👩‍👩‍👧 !"),
])
def test_tokens(xa, text, expected):
    assert [token.text for token in tokenize(text, xa)] == expected.split()


@pytest.mark.parametrize("text, expected", [
    ("Dr. Who sleeps. Dogs eat!  Why", ["Dr. Who sleeps.", "Dogs eat!", "Why"]),
    ("One\nTwo\r\nThree\rFour\u2028Five", ["One", "Two", "Three", "Four", "Five"]),
    ('"Why?" she asked. "Go."', ['"Why?" she asked.', "Go."]),
    ("• The dog sleeps 🙂", ["The dog sleeps"]),
    ("🙂 ... !", []),
])
def test_sentences(xa, text, expected):
    assert [text[sentence.start: sentence.end] for sentence in sentences(text, xa)] == expected


@given(texts)
def test_tokens_are_in_order_and_skip_nothing_visible(toy, text):
    position, skipped = 0, ""
    for token in tokenize(text, toy.library.language("xa")):
        assert token.text and position <= token.start < token.end <= len(text)
        skipped, position = skipped + text[position: token.start], token.end
    assert all(mark.isspace() or unicodedata.category(mark) == "Cf" for mark in skipped + text[position:])


@given(texts)
def test_no_text_causes_an_internal_error(toy, text):
    assert "internal" not in translate_text(text, toy.direction("xa", "xb"), 3).message
