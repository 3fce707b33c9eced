"""Questions that paraphrase the whole sentence, each answered with the mouse and again with keys alone."""

import pytest

from tolka.app.window.marked_text import Stroke


def card_of(user, kind):
    """Whether a reading is likely enough to be asked about depends on the weights. It can always be reached."""
    def cards():
        return [card for card in user.view.questions.question_cards if card.question.kind == kind]

    if not cards():
        user.press("I meant something else")
        user.until(cards)
    return cards()[0]


def option_of(user, kind, words):
    return next(button for button in card_of(user, kind).options if words in button.label)


@pytest.mark.parametrize(("meant", "expected"), [("that she ducked", "henne ducka"), ("belongs to her", "hennes")])
def test_a_structure_is_picked_by_its_paraphrase(either, meant, expected):
    either.type("I saw her duck.")
    guess = either.output
    assert "be read?" in card_of(either, "structure").accessibleName()
    either.press(option_of(either, "structure", meant))
    assert expected in either.output
    assert meant in either.reads(either.view.questions)
    assert any("duck" in words for words in either.marked(Stroke.DOTTED))
    either.press("Undo")
    assert either.output == guess and not either.marked(Stroke.DOTTED)


def test_a_swedish_writer_says_who_does_what(either):
    either.keys("Ctrl+Shift+S")
    either.paste("Vem hjälpte Anna?")
    either.press(option_of(either, "structure", "vem Anna hjälpte"))
    assert "did Anna help" in either.output
    either.press("Undo")
    either.press(option_of(either, "structure", "vem som hjälpte Anna"))
    assert "helped Anna" in either.output


def test_a_structure_is_previewed(either):
    either.type("I saw her duck.")
    guess = either.output
    either.look_at(card_of(either, "structure").options[1])
    either.until(lambda: either.state == "Preview")
    assert either.output != guess and not either.session.draft.answers


def test_whose_it_is_can_be_answered_and_changed_in_the_menu(either):
    either.type("She sold her car.")
    assert "her" in either.marked(Stroke.WAVY)
    either.press(option_of(either, "reference", "another woman's"))
    assert "hennes" in either.output
    either.open_context_menu(10)
    either.choose_in_menu("her own")
    assert " sin " in either.output and len(either.session.draft.answers) == 1


@pytest.mark.parametrize(("meant", "expected"), [("car", "Den är stor."), ("house", "Det är stort.")])
def test_a_pronoun_takes_the_gender_of_what_it_is_said_to_mean(either, meant, expected):
    either.type("I have a car and a house. It is big.")
    either.press(option_of(either, "reference", meant))
    assert either.output.endswith(expected)


def test_a_swedish_writer_gives_the_gender_that_english_needs(either):
    either.keys("Ctrl+Shift+S")
    either.paste("Läraren sålde sin bil.")
    either.press(option_of(either, "reference", "om en kvinna"))
    assert "her car" in either.output
