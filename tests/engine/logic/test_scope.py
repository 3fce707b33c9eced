from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tolka.engine.logic.context import Context
from tolka.engine.logic.forms import QUANT, free_variables
from tolka.engine.logic.formulas import free_symbols
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.readings import Usage
from tolka.engine.logic.stages import scopings_of
from tolka.engine.terms.term import subterms
from tolka.engine.words.tokens import sentences


def interpreted(languages, text, code="en"):
    words = languages.vocabulary(code)
    [sentence] = sentences(text, words.language)
    return Interpretation(languages.readings(sentence, code, code, Usage())[0][1], words, Context())


def order(formula):
    """The determiners of the noun phrases, and the operators, from the outside in."""
    return " ".join(part.args[0].name if part.name == QUANT else part.operator for part in subterms(formula)
                    if (part.name == QUANT and part.args[2].operator not in ("event", "entity"))
                    or part.operator in ("not", "possibly", "necessarily", "that"))


@pytest.mark.parametrize(("code", "text", "expected"), [
    ("en", "Every man persuaded a woman to go.", ["forall exists that", "exists forall that"]),
    ("sv", "Varje man övertalade en kvinna att gå.", ["forall exists that", "exists forall that"]),
    ("en", "Every dog does not bark.", ["forall not", "not forall"]),
    ("en", "John must buy a car.", ["necessarily exists", "exists necessarily"]),
    ("en", "John wants to buy a car.", ["that exists", "exists that"]),
    ("en", "A man who loves every woman sleeps.", ["exists forall"]),
    ("en", "John thinks that every dog barks.", ["that forall"]),
    ("en", "Every man loves his mother.", ["forall the"]),
    ("en", "A man eats and sleeps.", ["exists"]),
    ("en", "Every farmer who owns a donkey feeds it.", ["forall exists forall"]),
])
def test_scopings_best_first(languages, code, text, expected):
    assert [order(formula) for formula in interpreted(languages, text, code).scopings()] == expected


def test_a_nested_quantifier_has_five_scopings_and_not_six(languages):
    text = "Every owner of a dog saw most films."  # after Hobbs and Shieber 1987
    assert len(list(interpreted(languages, text).scopings())) == 5
    assert len({scoping.paraphrase for scoping in scopings_of(text, "en", 9, languages)}) == 5


def test_the_paraphrases_of_the_papers_example(languages):
    narrow, wide = scopings_of("Every man persuaded a woman to go.", "en", 9, languages)
    assert narrow.paraphrase.startswith("for every man; there is a woman, perhaps a different one each time:")
    assert wide.paraphrase.startswith("there is a woman, the same throughout; for every man:")


def test_the_first_of_very_many_scopings_come_without_the_rest(languages, monkeypatch):
    monkeypatch.setattr("tolka.engine.logic.scope.SCOPING_STEPS", 100)
    text = "Every man must not give a book to most girls in a room with every friend of a doctor on two days."
    assert len(list(islice(interpreted(languages, text).scopings(), 2))) == 2


SIMPLE = st.builds("{} {}".format, st.sampled_from(["every", "a", "no", "the", "exactly one"]),
                   st.sampled_from(["man", "doctor", "dog"]))
NOUN_PHRASE = st.one_of(SIMPLE, st.just("John"), st.builds("{} that saw {}".format, SIMPLE, SIMPLE),
                        st.builds("{} with {}".format, SIMPLE, SIMPLE))
OBJECT = st.one_of(NOUN_PHRASE, st.sampled_from(["it", "him", "his friend"]),
                   st.builds("{} or {}".format, SIMPLE, SIMPLE))
PREDICATE = st.sampled_from(["saw {}", "did not see {}", "must help {}", "wanted to help {}", "laughed and saw {}",
                             "said that Mary saw {}", "persuaded {} to go", "was seen by {}"])


@settings(max_examples=60)
@given(NOUN_PHRASE, PREDICATE, OBJECT)
def test_no_scoping_has_a_free_variable_and_none_comes_twice(languages, subject, predicate, thing):
    meaning = interpreted(languages, f"{subject} {predicate.format(thing)}.")
    found = list(islice(meaning.scopings(), 60))
    assert found
    assert len({repr(formula) for formula in found}) == len(found)
    for formula in found:
        assert not free_variables(formula)
        assert all(symbol == "now" or symbol[0] == "'" for symbol in free_symbols(meaning.first_order(formula)))
