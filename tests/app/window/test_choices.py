from PySide6.QtWidgets import QApplication

from tolka.app.window.marked_text import Stroke

GRANDMOTHER = "My grandmother sleeps."


def test_each_ambiguity_is_one_underline_and_one_card(user):
    user.paste("🙂 Can you help my grandmother?")
    questions = user.session.current.report.result.questions
    assert {"you", "grandmother"} <= set(user.marked(Stroke.WAVY))
    assert len(user.marked(Stroke.WAVY)) == len(user.view.questions.question_cards) == len(questions)
    assert user.state.startswith("Best guess")


def test_an_answer_changes_the_translation_and_can_be_undone(either):
    either.type(GRANDMOTHER)
    guess = either.output
    either.press("father's mother")
    assert "farmor" in either.output and either.state.startswith("Sure")
    assert (either.marked(Stroke.WAVY), either.marked(Stroke.DOTTED)) == ([], ["grandmother"])
    either.press("Undo")
    assert (either.output, either.marked(Stroke.WAVY)) == (guess, ["grandmother"])


def test_a_question_of_reference_is_answered_by_a_paraphrase_and_is_not_for_remembering(either):
    either.type("Anna sold her car.")
    either.press("her own")
    assert " sin " in either.output
    assert "Remember" not in [button.label for button in either.view.questions.buttons()]


def test_one_key_answers_the_question_that_f8_goes_to(user):
    user.type("My grandmother sleeps. I am here.")
    user.keys("F8")
    assert user.editor.position() == 3
    options = [option.paraphrase for option in user.view.questions.question_cards[0].question.options]
    number = options.index("grandmother: father's mother") + 1
    user.keys(f"Alt+{number}")
    assert "farmor" in user.output and "grandmother" not in user.marked(Stroke.WAVY)
    user.keys("Ctrl+Alt+Z")
    assert "grandmother" in user.marked(Stroke.WAVY)


def test_the_menu_of_an_underlined_word_answers_its_question(either):
    either.type(GRANDMOTHER)
    either.open_context_menu(6)
    either.choose_in_menu("father's mother")
    assert "farmor" in either.output


def test_looking_at_an_option_previews_it_without_answering(either):
    either.type(GRANDMOTHER)
    guess = either.output
    either.look_at(either.view.questions.question_cards[0].options[1])
    either.until(lambda: either.state == "Preview")
    assert either.output != guess and not either.session.draft.answers
    either.look_away()
    either.until(lambda: either.output == guess)


def test_an_early_sentence_of_a_long_text_can_still_be_previewed(user):
    user.paste(f"{GRANDMOTHER} I sleep. We sleep. They sleep. John sleeps.")
    user.keys("Ctrl+Home")
    guess = user.output
    user.look_at(user.view.questions.question_cards[0].options[1])
    user.until(lambda: user.state == "Preview")
    assert user.output != guess and user.output.partition(".")[2] == guess.partition(".")[2]


def test_an_answer_survives_edits_before_it_and_in_its_own_sentence(user):
    user.type("My grandmother sleeps")
    user.press("father's mother")
    user.type(" her")
    user.type("e.")
    user.keys("Home")
    user.type("My grandmother is happy. ")
    assert "farmor" in user.output.partition(".")[2]
    assert [mark.span for mark in user.editor.marks_within((0, 50)) if mark.stroke is Stroke.DOTTED] == [(28, 39)]
    user.keys("Right", "Right", "Right", "Right")
    user.press("Undo")
    assert user.marked(Stroke.WAVY).count("grandmother") == 2


def test_a_choice_is_remembered_listed_and_forgotten(either):
    either.type(GRANDMOTHER)
    either.press("father's mother")
    either.press("Remember")
    either.keys("Ctrl+N")
    either.type("I love my grandmother.")
    assert "farmor" in either.output and "grandmother" not in either.marked(Stroke.WAVY)
    either.keys("Ctrl+Shift+M")
    dialog = either.dialog()
    assert "father's mother" in dialog.choices.topLevelItem(0).text(2)
    either.press(dialog.forget_button)
    assert dialog.choices.topLevelItemCount() == 0
    assert "grandmother" in either.marked(Stroke.WAVY)


def test_a_reading_that_was_not_asked_about_can_be_reached(either):
    either.type("John has a car.")
    asked = len(either.view.questions.question_cards)
    either.press("I meant something else")
    either.until(lambda: len(either.view.questions.question_cards) > asked)
    card = either.view.questions.question_cards[asked]
    option = card.question.options[1]
    either.press(card.options[1])
    assert option.id in either.window.chosen()


def test_differing_words_are_alternatives_in_the_translation(either):
    either.type(GRANDMOTHER)
    shown, other = ("mormor", "farmor") if "mormor" in either.output else ("farmor", "mormor")
    assert shown in either.marked(Stroke.DOTTED, either.view.target.view)
    either.click_word(either.view.target.view, either.output.index(shown) + 2)
    either.choose_in_menu(other)
    assert other in either.output
    assert {"mormor": "mother's mother", "farmor": "father's mother"}[other] in either.reads(either.view.wordings)


def test_another_way_to_say_it_can_be_picked_and_copied(either):
    either.type("I bought a car.")
    first = either.output
    either.press("Say it another way")
    either.until(lambda: "Say it another way" not in [button.label for button in either.view.wordings.buttons()])
    wording, copy = either.view.wordings.buttons()[-2:]
    text = wording.label
    either.press(copy)
    assert QApplication.clipboard().text() == text != first
    either.press(wording)
    assert either.output == text


def test_what_this_says_is_in_the_writers_language(user):
    user.type("John has a car.")
    assert "car" in user.reads(user.view.wordings).partition("What this says\n")[2].splitlines()[0]


def test_a_doubtful_translation_explains_itself(user):
    user.type("The car sleeps.")
    assert "is not usually said of" in user.reads(user.view.wordings)
    assert not user.state.startswith("Sure")


def test_a_word_lights_up_its_counterpart_on_either_side(either):
    either.type("She turned the radio off.")
    view = either.view.target.view
    either.point_at(either.editor, 6)
    assert [either.editor.text()[slice(*span)] for span in either.editor.lit] == ["turned", "off"]
    assert view.lit and not any("radio" in either.output[slice(*span)] for span in view.lit)
    either.point_at(view, 1)
    assert (either.editor.lit, view.lit) == ([(0, 3)], [(0, 3)])
