"""A simulated writer who knows what they mean answers Tolka's questions."""

import re
from functools import cache
from pathlib import Path

import pytest

from tolka.engine.choices.details import unasked

SUITES = Path(__file__).parents[2] / "suites"


def rows(name):
    return [line.split("\t") for line in (SUITES / name).read_text("utf-8").splitlines() if line[0] != "#"]


AMBIGUOUS, HARMLESS = rows("ambiguous.tsv"), rows("harmless.tsv")


def option_for(answer, questions):
    options = [option for question in questions for option in question.options]
    if answer[0] == "=":
        return next((option for option in options if option.paraphrase == answer[1:]), None)
    return next((option for option in options if re.search(answer, option.paraphrase)), None)


def has_words(text, words):
    return any(re.search(".*".join(rf"\b{re.escape(word)}" for word in wording.split()), text, re.IGNORECASE)
               for wording in words.split("|"))


@pytest.fixture(scope="module")
def converse(translate):
    @cache
    def converse(language, text, meaning):
        """The translation after one answer for each ambiguity, and whether the open questions were enough."""
        answers, words = meaning.split(">")
        chosen, result, was_asked = [], translate(text, language), True
        for answer in answers.split(";"):
            option = option_for(answer, result.questions)
            if not option and not has_words(result.candidates[0].text, words):
                option = option_for(answer, unasked(result))
                was_asked &= bool(option and option.guessed)
            if option:
                chosen.append(option.id)
                result = translate(text, language, chosen)
                assert option.id in [question.answer for question in result.answered]
                assert option.id not in [each.id for question in result.questions for each in question.options]
        return result.candidates[0].text, was_asked

    return converse


def test_the_suites_cover_both_languages_and_all_kinds():
    assert len({row[2] for row in AMBIGUOUS}) >= 100 and len({row[2] for row in HARMLESS}) >= 50
    assert {(row[0], row[1]) for row in AMBIGUOUS} == {
        (language, kind) for language in ("en", "sv") for kind in ("sense", "structure", "reference", "distinction")}


@pytest.mark.parametrize("row", AMBIGUOUS, ids=lambda row: row[2])
def test_each_intended_translation_comes_first_after_one_answer_for_each_ambiguity(converse, row):
    language, _, text, *meanings = row
    for meaning in meanings:
        translation, _ = converse(language, text, meaning)
        assert has_words(translation, meaning.split(">")[1]), (meaning, translation)


def test_few_intended_readings_are_too_far_fetched_to_be_asked_about(converse):
    meanings = [(language, text, meaning) for language, _, text, *meanings in AMBIGUOUS for meaning in meanings]
    hidden = [meaning for meaning in meanings if not converse(*meaning)[1]]
    print(f"{len(hidden)} of {len(meanings)} meanings were among the unasked readings:", *hidden, sep="\n")
    assert len(hidden) <= 0.15 * len(meanings)


@pytest.mark.parametrize("row", HARMLESS, ids=lambda row: row[2])
def test_a_harmless_ambiguity_raises_no_question(translate, row):
    language, kind, text = row
    result = translate(text, language)
    assert result.status == "complete"
    assert len(result.inquiry.analysis.readings(result.inquiry.direction.weights, 2)) == 2
    assert kind not in [question.kind for question in result.questions]


def test_fifty_harmless_sentences_raise_no_question_of_any_kind(translate):
    """The others have a word with several senses as well."""
    silent = sum(not translate(text, language).questions for language, _, text in HARMLESS)
    print(f"{silent} of {len(HARMLESS)} harmless sentences have no question")
    assert silent >= 50
