import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolka.engine.choices import details
from tolka.engine.choices.alignment import alignment
from tolka.engine.choices.differences import alternatives
from tolka.engine.choices.suggestions import suggestions


def aligned(translate, text, language, wanted):
    result = translate(text, language, count=20)
    index = [candidate.text for candidate in result.candidates].index(wanted)
    return {tuple(text[slice(*span)] for span in link.source): tuple(wanted[slice(*span)] for span in link.target)
            for link in alignment(result, index)}


def test_a_split_verb_an_article_and_a_negation_are_aligned(translate):
    links = aligned(translate, "She did not turn the radio off.", "en", "Hon stängde inte av radion.")
    assert links["turn", "off"] == ("stängde", "av") if ("turn", "off") in links else links["did", "turn", "off"]
    assert links["the radio",] == ("radion",)
    assert [target for source, target in links.items() if "not" in source[0]] == [("inte",)]


def test_an_idiom_is_aligned_as_a_whole(translate):
    assert aligned(translate, "John is in a hurry.", "en", "John har bråttom.") == {
        ("John",): ("John",), ("is in a hurry",): ("har bråttom",)}


def test_a_partial_translation_is_aligned_by_phrases(translate):
    text = "The xyzzy likes the cat."
    result = translate(text)
    assert [result.candidates[0].text[slice(*link.target[0])].lower() for link in alignment(result)] == [
        phrase.translation for phrase in result.phrases] != []


def test_what_this_says_comes_from_the_translation(translate, workspace):
    result = translate("Taket är högt.", "sv")
    assert details.back_translation(result, 0, workspace.direction("en", "sv")) == "Taket är högt."
    assert details.back_translation(result) == "Taket är högt."
    assert any(span == (0, 5) and gloss.startswith("tak: ") for span, gloss in details.meanings(result))


def test_other_wordings_keep_the_meaning(translate):
    result = translate("My grandmother bought a big car yesterday.")
    wordings = details.other_wordings(result)
    grandmother = "mormor" if "mormor" in result.candidates[0].text else "farmor"
    assert wordings and result.candidates[0].text not in wordings
    assert all(grandmother in wording for wording in wordings)


def test_a_doubt_names_the_two_words(translate):
    candidate = translate("The stone drinks milk.").candidates[0]
    assert candidate.doubtful
    assert [(doubt.word, doubt.other, doubt.span, doubt.other_span) for doubt in candidate.doubts] == [
        ("drink", "stone", (10, 16), (4, 9))]
    assert translate("The cat drinks milk.").candidates[0].doubts == ()


def test_near_identical_candidates_are_one_sentence_with_alternatives():
    texts = ["Mannen spolades bort av floden.", "Mannen spolades bort av ån.", "Karlen spolades bort av floden.",
             "Karlen spolades bort av ån.", "Av floden blev mannen bortspolad."]
    assert [(texts[0][slice(*place.span)], list(place.wordings)) for place in alternatives(texts)] == [
        ("Mannen", [("Mannen", 0), ("Karlen", 2)]), ("floden", [("floden", 0), ("ån", 1)])]


@given(st.lists(st.lists(st.sampled_from(["a", "ab", "b", ",", "a'b"]), min_size=1, max_size=6).map(" ".join),
                min_size=1, max_size=5, unique=True))
def test_each_wording_makes_the_candidate_that_it_names(texts):
    position = 0
    for (start, end), wordings in alternatives(texts):
        assert position <= start < end
        position = end
        for text, candidate in wordings:
            assert text and texts[0][:start] + text + texts[0][end:] == texts[candidate]


@pytest.mark.parametrize(("code", "typed", "meant"), [
    ("en", "recieve", "receive"), ("en", "Bostn", "Boston"), ("en", "thecar", "the car"),
    ("en", "definately", "definitely"), ("sv", "forsakring", "försäkring"), ("sv", "mycke", "mycket"),
])
def test_the_word_that_was_meant_is_suggested(workspace, code, typed, meant):
    assert meant in suggestions(typed, workspace.library.language(code), 2)


def test_nothing_is_suggested_for_what_is_like_no_word(workspace):
    assert suggestions("qqqqqqq", workspace.library.language("en")) == []
    assert suggestions("a" * 10_000, workspace.library.language("en")) == []


def test_what_a_candidate_says_includes_whose_and_when(translate):
    result = translate("She read her book.", count=8)
    for index, candidate in enumerate(result.candidates):
        said = " ".join(gloss for _, gloss in details.meanings(result, index))
        assert ("another woman's" if "hennes" in candidate.text else "her own") in said
    result = translate("I read the book.")
    past = next(option.id for question in (*result.questions, *details.unasked(result))
                for option in question.options if "past" in option.paraphrase)
    assert ((2, 6), "read: in the past") in details.meanings(translate("I read the book.", chosen=[past]))
