import pytest

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.choices import details, questions
from tolka.engine.choices.answers import Answers, lasting_id, option_id
from tolka.engine.choices.inquiry import Inquiry
from tolka.engine.choices.paraphrases import Paraphraser
from tolka.engine.words.tokens import sentences

RELATIVES = "My aunt and my uncle called my grandmother."


def option(result, words):
    found = [*result.questions, *result.answered, *details.unasked(result)]
    return next(option for question in found for option in question.options if words in option.paraphrase)


def distinctions(text, found):
    return sorted(text[slice(*question.span)] for question in found if question.kind == "distinction")


def test_three_ambiguities_are_three_questions_with_the_guess_first(translate):
    result = translate(RELATIVES)
    assert result.state == "questions"
    assert distinctions(RELATIVES, result.questions) == ["aunt", "grandmother", "uncle"]
    for question in result.questions:
        assert [option.guessed for option in question.options] == [True] + [False] * (len(question.options) - 1)


def test_an_answer_settles_its_own_question_only_and_can_be_changed(translate):
    first = option(translate(RELATIVES), "father's sister")
    result = translate(RELATIVES, chosen=[first.id])
    assert all("faster" in candidate.text for candidate in result.candidates)
    assert distinctions(RELATIVES, result.questions) == ["grandmother", "uncle"]
    (answered,) = result.answered
    other = next(option for option in answered.options if option.id != answered.answer)
    assert answered.answer == first.id and "moster" in details.preview(result, answered, other)


def test_a_preview_is_the_translation_that_the_answer_gives(translate):
    for text in (RELATIVES, "I saw her duck.", "She sold her book.", "I have a car and a house. It is big."):
        result = translate(text)
        found = [*result.questions, *details.unasked(result)]
        assert found
        for question in found:
            for each in question.options[1:]:
                assert details.preview(result, question, each) == translate(text, chosen=[each.id]).candidates[0].text


def test_an_answer_survives_edits_elsewhere_and_changes_of_spacing(translator, translate):
    chosen = [option(translate("My aunt sings."), "father's sister").id]
    result = translator.translate("Hello! My  aunt sings. My aunt sleeps.", "en", "sv", choose=chosen)
    assert "faster sjunger" in result.text
    assert distinctions(result.source, result.questions) == ["aunt"]


def test_one_question_covers_every_you_of_a_sentence(translate):
    text = "If you sing, I will help you."
    assert distinctions(text, translate(text).questions) == ["you"]
    words = translate(text, chosen=[option(translate(text), "several").id]).candidates[0].text.lower()
    assert " ni " in words and " er" in words and " dig" not in words


def test_the_question_that_changes_most_comes_first(translate):
    text = "You and your aunt are selling your cars to your friends."
    assert text[slice(*translate(text).questions[0].span)] == "You"


def test_a_word_with_senses_and_a_distinction_is_one_question(translate):
    result = translate("Klockan är tung.", "sv")
    assert [question.span for question in result.questions].count((0, 7)) == 1


@pytest.mark.parametrize(("language", "text", "gloss", "expected"), [
    ("en", "I read the book.", "now", "läser"), ("en", "I read the book.", "in the past", "läste"),
    ("en", "The sheep slept.", "just one", "Fåret"), ("en", "The sheep slept.", "more than one", "Fåren"),
    ("sv", "Jag förstod hans skämt.", "flera", "jokes"),
])
def test_a_tense_or_a_number_that_the_spelling_hides_can_be_chosen(translate, language, text, gloss, expected):
    picked = option(translate(text, language), gloss)
    result = translate(text, language, [picked.id])
    assert expected in result.candidates[0].text
    assert [(question.kind, question.answer) for question in result.answered] == [("distinction", picked.id)]
    assert lasting_id(picked.id) is None


def test_words_without_glosses_are_told_apart_by_their_forms(translate):
    result = translate("Vi såg tomten.", "sv")
    assert option(result, "tomte, tomtar").id != option(result, "tomt, tomter").id


def test_the_further_senses_of_a_word_that_is_asked_about_stay_reachable(translate, monkeypatch):
    monkeypatch.setattr(questions, "MOST_OPTIONS", 2)
    monkeypatch.setitem(questions.PLAUSIBLE, "sense", 20.0)
    result = translate("I have the bill.")
    asked, more = (next(question for question in found if question.span == (11, 15))
                   for found in (result.questions, details.unasked(result)))
    assert more.options[0] == asked.options[0] and asked.options[1] not in more.options and len(more.options) > 1


def test_a_harmless_ambiguity_stays_reachable(translate):
    text = "He photographed the woman with the camera."
    result = translate(text)
    assert "structure" not in [question.kind for question in result.questions]
    (question,) = (question for question in details.unasked(result) if question.kind == "structure")
    assert text[slice(*question.span)] == "with the camera"
    assert {option.paraphrase.replace(",", "").replace(" that ", " who ") for option in question.options} == {
        "With the camera he photographed the woman.", "He photographed the woman who has the camera."}


def test_choosing_one_attachment_leaves_the_next_open(translate):
    text = "He photographed the woman with the dog in the garden."
    first = next(question for question in details.unasked(translate(text)) if question.kind == "structure")
    assert len(first.options) == 2
    result = translate(text, chosen=[first.options[1].id])
    assert [text[slice(*question.span)] for question in details.unasked(result)
            if question.kind == "structure"] == ["in the garden"]


def test_a_paraphrase_is_rejected_if_it_has_the_rival_reading(workspace):
    text, direction = "He photographed the woman with the camera.", workspace.direction("en", "sv")
    sentence = next(sentences(text, direction.source))
    inquiry = Inquiry(text, Analysis(sentence, direction.source), direction, ())
    survey = inquiry._survey(inquiry._search([]), everything=True)
    ((_, ambiguity),) = survey.questions(lambda point: point.kind == "structure")
    one, other = ambiguity.readings
    paraphraser = Paraphraser(text, sentence, direction)
    for meant, rival in ((one, other), (other, one)):
        assert paraphraser.can_mean(text, meant, [rival])
        assert not paraphraser.can_mean(paraphraser.structure(meant, [rival]), meant, [rival])
    assert {paraphraser.bracketed(one, [other]), paraphraser.bracketed(other, [one])} == {
        "He [photographed] the woman [with the camera].", "He photographed the [woman with the camera]."}


@pytest.mark.parametrize("code", ["en", "sv"])
def test_the_paraphrase_rules_compile(workspace, code):
    assert workspace.library.paraphrase_rules(code)


@pytest.mark.parametrize(("text", "expected"), [
    ("I rented a house. It is big.", "Det är stort."),
    ("I rented a car. It is big.", "Den är stor."),
    ("I rented a car. Xyzzy plugh the of. It is big.", "Den är stor."),
])
def test_a_pronoun_agrees_with_its_antecedent_in_an_earlier_sentence(translator, text, expected):
    result = translator.translate(text, "en", "sv")
    assert result.text.endswith(expected) and "reference" not in [question.kind for question in result.questions]


def test_a_known_gender_is_not_asked_about(translate):
    assert "reference" not in [question.kind for question in translate("Hon sålde sin bil.", "sv").questions]


@pytest.mark.parametrize("tail", ["", "x:sense:y", "99:sense:y", "1:sense:no_such", "1:structure:", "1:structure:1.0.z",
                                  "1:distinction:x", "1:other:x", "1--:sense:y", "1:reference:as."])
def test_an_id_that_is_damaged_or_out_of_date_is_ignored(translate, workspace, tail):
    sentence = next(sentences("My aunt sings.", workspace.library.language("en")))
    damaged = option_id(sentence, 0, "", "").split(":")[0] + ":" + tail
    result = translate("My aunt sings.", chosen=[damaged, "nonsense", "any:any:sense:"])
    assert result.candidates == translate("My aunt sings.").candidates and result.answered == []
    assert Answers(sentence, ["nonsense"]).given == []
