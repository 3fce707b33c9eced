from hypothesis import given, settings
from hypothesis import strategies as st

from tolka.app.window.draft import Edit
from tolka.app.window.marked_text import MarkedText, lanes
from tolka.app.window.widgets import plain_tip


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text("ab ", max_size=8), st.text("ab ", max_size=8), st.integers(0, 8))
def test_a_span_that_an_edit_leaves_alone_keeps_its_text(old, new, cursor):
    edit = Edit.between(old, new, cursor)
    assert old[: edit.start] + new[edit.start: edit.end + edit.growth] + old[edit.end:] == new
    for position in range(len(old)):
        if moved := edit.moved((position, position + 1)):
            assert new[slice(*moved)] == old[position]


def test_the_cursor_settles_where_repeated_words_were_put_in():
    assert Edit.between("You sleep.", "You eat. You sleep.", 9).moved((0, 3)) == (9, 12)


def test_overlapping_underlines_get_lines_of_their_own():
    assert lanes([(0, 20), (4, 8), (10, 14), (6, 12), (22, 25)]) == [2, 0, 0, 1, 0]


def test_positions_count_characters_even_after_emoji(qtbot):
    field = MarkedText("text")
    qtbot.addWidget(field)
    field.load("🙂🙂 a\u00a0b\nc🙂d")
    field.show()
    for position in (3, 5, 7, 9):
        field.move_to(position)
        assert field.position() == field.character_at(field.centre_of(position)) == position
    field.replace((5, 6), "x")
    assert field.text() == "🙂🙂 a\u00a0x\nc🙂d"


def test_a_tooltip_shows_markup_as_it_was_typed():
    assert plain_tip("<b>&") == "<qt>&lt;b&gt;&amp;</qt>"
