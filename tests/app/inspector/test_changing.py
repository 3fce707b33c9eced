import pytest

from tolka.app.api import Translator
from tolka.app.inspector.overlay import Overlay
from tolka.app.inspector.suites import runs_folder
from tolka.engine.errors import TolkaError

PAIRS = "xa-xb/mine.trans"


@pytest.fixture
def window(toy_rules, open_inspector):
    return open_inspector("The fox sleeps.", ("xa", "xb"))


def write(window, name, text):
    page = window.go(window.rules)
    page.create_file(name)
    page.editor.selectAll()
    page.editor.insertPlainText(text)
    return page


def apply(window, name, text):
    page = write(window, name, text)
    page.apply_button.click()
    window.settle()
    return page


def translated(window):
    return window.session.trace.result.status == "complete" and window.session.trace.titles[0]


def test_an_edit_takes_effect_without_a_restart(window, qtbot):
    assert not translated(window)
    with qtbot.waitSignal(window.rules_changed):
        page = apply(window, PAIRS, "fox_n <=> hundo_n\n")
    assert translated(window) == "Hundo la dormas."
    assert page.files.rows() == [[PAIRS]]


def test_a_broken_edit_is_underlined_and_kept_while_the_last_good_rules_run(window):
    apply(window, PAIRS, "fox_n <=> hundo_n\n")
    page = apply(window, PAIRS, "# 😀\nfox_n <=> katoo_n\n")
    assert page.mistakes.rows()[0][1:] == ["unknown xb sense 'katoo_n'", "did you mean 'kato_n'?"]
    selections = page.editor.extraSelections()
    assert [selection.cursor.selectedText() for selection in selections] == ["katoo_n"]
    assert translated(window) == Translator().translate("The fox sleeps.", "xa", "xb").text == "Hundo la dormas."
    assert "katoo_n" in Overlay().text(PAIRS)
    page.discard()
    assert page.editor.toPlainText() == Overlay().text(PAIRS) == "fox_n <=> hundo_n\n"


def test_a_word_that_another_file_needs_cannot_be_taken_away(window):
    apply(window, "xb/mine.lex", "noun vulpo\n")
    apply(window, PAIRS, "fox_n <=> vulpo_n\n")
    assert translated(window) == "Vulpo la dormas."
    assert PAIRS in apply(window, "xb/mine.lex", "").mistakes.rows()[0][0]
    assert Overlay().applied("xb/mine.lex") == "noun vulpo\n"


def test_a_slip_of_syntax_shows_while_typing_and_closing_loses_nothing(window, qtbot):
    page = write(window, "xa/mine.rules", "rule odd S")
    qtbot.waitUntil(lambda: bool(page.mistakes.rows()))
    assert page.editor.document().firstBlock().layout().formats()
    page.editor.insertPlainText(" and more")
    window.close()
    assert Overlay().text("xa/mine.rules") == "rule odd S and more"


def test_a_file_that_was_changed_elsewhere_is_not_overwritten(window):
    page = apply(window, PAIRS, "fox_n <=> hundo_n\n")
    (Overlay().folder / PAIRS).write_text("fox_n <=> broken")
    page.editor.insertPlainText("owl_n <=> kato_n\n")
    for act, says in ((page.apply, "changed elsewhere"), (page.reload, "broken")):
        act()
        window.settle()
        assert says in page.message.text()
    window.inspect("The fox sleeps.", ("xa", "xb"))
    window.settle()
    assert translated(window) == "Hundo la dormas."


@pytest.mark.parametrize("name", ["../mine.lex", "xa/../../mine.lex", "xa/mine.trans", "zz/mine.lex", "mine.lex", ""])
def test_a_file_must_lie_in_a_folder_that_is_read(toy_rules, name):
    with pytest.raises(TolkaError):
        Overlay().create(name)


def test_a_second_run_of_a_suite_is_compared_with_the_first(window, tmp_path):
    (tmp_path / "suite.tsv").write_text("The fox sleeps.\nThe dog sleeps.\tHundo la dormas.\n")
    page, progress = window.suites, []
    page.progress.valueChanged.connect(progress.append)
    page.file.setText(str(tmp_path / "suite.tsv"))
    window.go(page).run_button.click()
    window.settle()
    assert page.summary.text().startswith("1 of 2 passed.") and progress[-2:] == [1, 2]
    apply(window, PAIRS, "fox_n <=> hundo_n\n")
    window.go(page).run_button.click()
    window.settle()
    assert [row[:2] for row in page.table.rows()] == [["gained", "The fox sleeps."]]
    assert len(list(runs_folder().iterdir())) == 2
    page.file.setText(str(tmp_path / "none.tsv"))
    page.start()
    window.settle()
    assert "none.tsv" in page.summary.text() and page.run_button.isEnabled()
