from tolka.engine.words import lexicon


def test_forgetting_inflected_words_changes_no_translation(translator, workspace, monkeypatch):
    text = "My grandmother bought a light jacket, but she never wore it."
    expected = translator.translate(text, "en", "sv")
    monkeypatch.setattr(lexicon, "MOST_INFLECTED", 3)
    translator.translate("Wolves howled.", "en", "sv")
    found = translator.translate(text, "en", "sv")
    assert (found.candidates, found.questions) == (expected.candidates, expected.questions)
    assert len(workspace.library.language("en").lexicon._inflected) <= 3
