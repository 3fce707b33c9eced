from dataclasses import replace

from tolka.engine.choices import details
from tolka.engine.transfer.rules import Pair
from tolka.engine.translation import LONGEST_SENTENCE, translate_guarded, translate_text
from tolka.engine.words.tokens import sentences


def with_pairs(workspace, sense, pairs):
    direction = workspace.direction("en", "sv")
    return replace(direction, rules=replace(direction.rules, pairs={**direction.rules.pairs, sense: pairs}))


def gaps(result):
    return [(gap.text, gap.reason) for gap in result.gaps]


def test_unknown_words_and_words_that_fit_no_phrase_are_told_apart(translate):
    text = "I bought a xyzzy n't."
    result = translate(text)
    assert (result.state, result.understood) == ("partial", False)
    assert gaps(result) == [("xyzzy", "unknown"), ("n't", "unparsed")]
    assert all(text[slice(*gap.span)] == gap.text for gap in result.gaps)


def test_a_word_without_a_transfer_rule_is_named_and_the_rest_is_translated(workspace):
    result = translate_text("My cat likes the giraffe.", with_pairs(workspace, "giraffe_n", []), 5)
    assert result.status == "partial" and gaps(result)[-1] == ("giraffe", "transfer")
    assert "katt" in result.text and "giraffe" in result.text and result.unknown == []


def test_a_word_whose_translation_does_not_fit_is_named(workspace):
    direction = with_pairs(workspace, "giraffe_n", [Pair("giraffe_n", "sova_v", 0.0)])
    result = translate_text("My cat likes the big giraffe.", direction, 5)
    assert ("giraffe", "generation") in gaps(result) and "katt" in result.text


def test_the_phrases_of_a_partial_sentence_have_questions_with_previews(translate):
    text = "My aunt xyzzy my grandmother."
    result = translate(text)
    assert result.status == "partial"
    assert [text[slice(*question.span)] for question in result.questions] == ["aunt", "grandmother"]
    for question in result.questions:
        answered = translate(text, chosen=[question.options[1].id])
        assert details.preview(result, question, question.options[1]) == answered.candidates[0].text
        assert answered.candidates != result.candidates
        assert (len(answered.questions), [each.span for each in answered.answered]) == (1, [question.span])


def test_one_question_covers_every_you_of_the_phrases(translate):
    text = "You sleep xyzzy plugh you sing."
    (question,) = (question for question in translate(text).questions if question.kind == "distinction")
    several = next(option for option in question.options if "several" in option.paraphrase)
    result = translate(text, chosen=[several.id])
    assert result.candidates[0].text.lower().split().count("ni") == 2 and len(result.answered) == 1
    assert details.preview(translate(text), question, several) == result.candidates[0].text


def test_a_sentence_that_is_too_long_is_refused(workspace):
    text, direction = "cat " * (LONGEST_SENTENCE + 1), workspace.direction("en", "sv")
    result = translate_guarded(text, next(sentences(text, direction.source)), direction, 5)
    assert (result.status, result.problem) == ("refused", "too_long")


def test_a_strained_analysis_gives_way_to_phrases(translate):
    """The grammar can read the paper's example as one noun phrase about a tin can."""
    result = translate("Can you see your way clear to giving me a discount?")
    assert (result.status, result.understood) == ("partial", False)
    assert result.phrases[0].text.startswith("Can you see your way")
    assert result.phrases[-1].text.endswith("giving me a discount")
