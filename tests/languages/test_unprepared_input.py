"""Text that is no tidy sentence gets a calm answer."""

import pytest


@pytest.mark.parametrize("text", ["", "   \n", "😀🎉", "?!", "Привет, как дела?", "你好"])
def test_nothing_to_offer(translator, text):
    result = translator.translate(text, "en", "sv")
    assert (result.status, result.candidates) == ("failed", [])


def test_another_language_is_not_called_complete(translator):
    result = translator.translate("Je voudrais louer une voiture demain.", "en", "sv")
    assert result.status != "complete"
    assert "voudrais" in result.unknown


def test_a_run_on_sentence_is_translated_in_phrases(translator):
    result = translator.translate("the dog saw the cat and then we bought milk so " * 28, "en", "sv")
    assert result.status == "partial"
    assert result.text.count("mjölk") == 28


def test_emoji_and_quotes_around_a_sentence_stay(translator):
    assert translator.translate('"I have a dog." 🐕', "en", "sv").text == '"Jag har en hund." 🐕'


@pytest.mark.parametrize("text", ["i have a dog", "I HAVE A DOG.", "I have a dog"])
def test_case_and_final_mark_do_not_matter(translator, text):
    assert translator.translate(text, "en", "sv").text.lower() == "jag har en hund."


def test_unknown_names_and_numbers_are_carried_through(translator):
    result = translator.translate("Zorblat owes Quendrith 1,250.50 dollars.", "en", "sv")
    assert (result.status, result.text) == ("complete", "Zorblat är skyldig Quendrith 1 250,50 dollar.")


def test_an_unknown_word_is_named_and_the_rest_translated(translator):
    result = translator.translate("The old man bought a frobnicator yesterday.", "en", "sv")
    assert (result.status, result.unknown) == ("partial", ["frobnicator"])
    assert all(result.source[slice(*phrase.span)] == phrase.text for phrase in result.phrases)
    assert "köpte" in result.text


def test_an_unknown_word_is_no_name_just_because_it_comes_first(translator):
    assert translator.translate("Frobnication is fun.", "en", "sv").unknown == ["Frobnication"]


def test_a_broken_preference_marks_the_translation(translator):
    assert translator.translate("The table drinks water.", "en", "sv").candidates[0].doubtful
    assert not translator.translate("The horse drinks water.", "en", "sv").candidates[0].doubtful


def test_an_overlong_sentence_is_refused(translator):
    result = translator.translate("dog " * 2000, "en", "sv")
    assert result.status == "refused"
    assert "1,000" in result.message
