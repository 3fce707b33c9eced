from itertools import combinations

import pytest
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QTextDocumentFragment
from PySide6.QtTest import QTest

from tolka.app.inspector.canvas import LEGIBLE
from tolka.app.inspector.course import TARGETS, explanation, lessons
from tolka.app.inspector.painting import Mark
from tolka.app.window.main_window import MainWindow
from tolka.app.window.tools import TOOLS
from tolka.engine.errors import TolkaError
from tolka.engine.inspection.trace import STAGES

LONG = ("The old man who lives in the small house near the river said that his daughter wanted to buy a new car in "
        "town today.")


def labelled(view, label):
    return next(node for node in view.outline.nodes if node.label.startswith(label))


def click(canvas, node, how=QTest.mouseClick):
    canvas.ensureVisible(QRectF(*canvas.drawing.boxes[node]))
    how(canvas.viewport(), Qt.MouseButton.LeftButton, pos=canvas.mapFromScene(*canvas.drawing.boxes[node].middle))


def test_a_selected_node_lights_its_words_its_variable_and_its_counterparts(open_inspector):
    window = open_inspector("The dog likes Mary.")
    page, view = window.stages, window.stages.view
    click(view.canvas, labelled(view, "q_term"))
    assert "<b>The</b>" in window.words.text() and "<b>dog</b>" in window.words.text()
    assert "<b>likes" not in window.words.text()
    assert [node.label for node, mark in view.canvas.marks.items() if mark is Mark.SAME_VARIABLE] == ["[dog_n,B]"]
    assert "quantified term" in page.details.explanation.text()
    page.show_stage("tokens")
    assert [node.label for node in view.canvas.marks] == ["The", "dog"]
    page.show_stage("target-tree")
    assert view.canvas.current.label == "NP"
    page.show_stage("tree")
    assert view.canvas.current.label == "NP"
    assert all(fact in page.details.facts.toPlainText() for fact in ("Meaning so far: q_term", "Features:", "Rule:"))
    rule = view.canvas.current.note
    page.details.open_button.click()
    assert window.tabs.currentWidget() is window.rules and window.rules.editor.isReadOnly()
    assert window.rules.editor.textCursor().block().text().startswith(f"rule {rule}:")


def test_the_text_selects_too_and_the_keys_walk_fold_and_zoom(open_inspector):
    view = open_inspector("John sleeps.").stages.view
    canvas, start = view.canvas, view.outline.text.index("[pres")
    view.text.setTextCursor(view.text.cursor_over((start, start)))
    assert canvas.current.label == "pres"
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Right):
        QTest.keyClick(canvas, key)
    term = canvas.current
    assert term.kind == "a_term"
    QTest.keyClick(canvas, Qt.Key.Key_Space)
    assert term.children[0] not in canvas.drawing.boxes
    click(canvas, term, QTest.mouseDClick)
    assert term.children[0] in canvas.drawing.boxes
    QTest.keyClick(canvas, "+")
    assert canvas.zoom > 1
    QTest.keyClick(canvas, "0")
    assert canvas.zoom == 1


def test_every_stage_of_a_long_sentence_is_legible_and_explained(open_inspector):
    page = open_inspector(LONG).stages
    assert len(LONG.split()) == 25
    for stage in STAGES:
        page.show_stage(stage)
        canvas = page.view.canvas
        assert page.view.outline and canvas.zoom >= LEGIBLE
        assert not any(one.intersects(other) for one, other in combinations(
            [QRectF(*box) for box in canvas.drawing.boxes.values()], 2))
        assert all(map(explanation, page.view.outline.nodes))
        assert not canvas.grab().toImage().allGray()


def test_pictures_are_saved_whole(open_inspector, tmp_path):
    view = open_inspector("John sleeps.").stages.view
    for ending in ("png", "pdf", "svg"):
        view.save(tmp_path / f"tree.{ending}")
    image = QImage(str(tmp_path / "tree.png"))
    assert image.width() == pytest.approx(2 * view.canvas.drawing.size[0], abs=1) and not image.allGray()
    assert (tmp_path / "tree.pdf").read_bytes().count(b"/Type /Page\n") == 1
    assert "sleep_v" in (tmp_path / "tree.svg").read_text()
    with pytest.raises(TolkaError):
        view.save(tmp_path / "tree.gif")


def test_transfer_is_stepped_through_and_rejected_targets_are_listed(open_inspector):
    window = open_inspector("I know that John is sleeping.")
    page = window.go(window.transfer)
    for step in page.canvas.steps:
        page.advance(1)
        assert set(page.canvas.marks) == {step.source, step.target} and page.rule.text() == step.rule.name
    page.advance(-1)
    assert page.canvas.step is page.canvas.steps[-2]
    page.grab()
    assert {"✓ generated", "✗ not generable"} <= {row[0] for row in page.targets.table.rows()}
    assert page.targets.qlf.toPlainText().startswith("[dcl,")


def test_readings_scores_and_another_candidate(open_inspector):
    window = open_inspector("I bought a light jacket.")
    choice = window.go(window.readings).choices[1]
    choice.setCurrentIndex(choice.findText("light", Qt.MatchFlag.MatchContains))
    window.readings.compare()
    for view in window.readings.views:
        assert any("light" in node.label for node, mark in view.canvas.marks.items() if mark is Mark.DIFFERENT)
        assert view.outline.root not in view.canvas.marks
    page = window.go(window.scores)
    for index, (_, total, _) in enumerate(page.candidates.rows(), 1):
        assert sum(float(row[index]) for row in page.items.rows()) == pytest.approx(float(total), abs=0.05)
    before = window.session.derivation.outlines["target-tree"].text
    window.paths.activated.emit(1)
    window.settle()
    assert window.session.derivation.outlines["target-tree"].text != before


def test_why_not(open_inspector):
    window = open_inspector("Them sleep here.")
    assert "no analysis" in window.stages.view.notice.text()
    page = window.go(window.why_not)
    assert "VP" in page.grid.item(1, 2).text()
    page.rule.setCurrentText("clause")
    page.grid.setCurrentCell(0, 1)
    window.settle()
    assert "case=acc" in page.reason.text() and "case=nom" in page.reason.text()
    window.inspect("The dog sleeps.", ("en", "sv"))
    window.settle()
    QTest.keyClicks(window.go(page).expected, "Katten sover.\r")
    window.settle()
    assert page.loss.text().startswith("Lost in transfer. No rule gives katt_n")


def test_generating_from_an_edited_qlf_in_either_language(open_inspector):
    window = open_inspector("The dog sleeps.")
    page = window.go(window.generation)
    assert ["The dog sleeps."] in page.sentences.rows()
    page.take(1)
    qlf = page.qlf.toPlainText()
    for text, sentences, message in [(qlf.replace("pres", "past"), [["Hunden sov."]], ""), ("[dcl,", [], "QLF:1:"),
                                     (qlf.replace("hund_n", "wug_n"), [], "no sense wug_n")]:
        page.qlf.setPlainText(text)
        page.generate()
        window.settle()
        assert page.sentences.rows()[:1] == sentences and message in page.message.text()


def test_search_shows_a_paradigm(open_inspector):
    window = open_inspector("")
    page = window.go(window.search)
    QTest.keyClicks(page.query, "bilarna\r")
    window.settle()
    assert {"bil", "bilen", "bilar", "bilarna"} <= {row[1] for row in page.paradigm.rows()}


def test_every_example_of_every_lesson_runs_and_can_be_edited(open_inspector):
    window = open_inspector("")
    page = window.go(window.lessons)
    assert len(lessons()) >= 10
    for number, lesson in enumerate(lessons()):
        page.contents.select(number)
        for index, example in enumerate(lesson.examples):
            page.examples.setCurrentIndex(index)
            page.show_example()
            window.settle()
            if example.stage == TARGETS:
                assert {row[0][0] for row in page.targets.table.rows()} == {"✓", "✗"}, example.text
            else:
                assert page.view.outline, example.text
    page.contents.select(1)
    page.sentence.clear()
    QTest.keyClicks(page.sentence, "A cat sleeps.\r")
    window.settle()
    assert "cat_n" in page.view.outline.text


@pytest.mark.parametrize("text", ["<b>Tom</b> & <img src=x> 😀 sleeps", "...", "dog " * 70, "x" * 2000])
def test_odd_text_stays_plain_on_every_page(open_inspector, text):
    window = open_inspector(text)
    for index in range(window.tabs.count()):
        window.go(window.tabs.widget(index))
        assert "internal" not in window.status.text()
    assert QTextDocumentFragment.fromHtml(window.words.text()).toPlainText() in text
    assert window.session.trace or window.status.text()


def test_it_follows_the_translator_only_while_it_is_open(open_inspector):
    window = open_inspector("John sleeps.")
    host = window.host
    window.close()
    host.sentence, host.asked = "Mary sleeps.", 0
    host.sentence_changed.emit()
    assert host.asked == 0 and window.session.idle
    window.show()
    window.settle()
    assert window.session.trace.text == "Mary sleeps."
    QTest.keyClicks(window.sentence, "!\r")
    host.sentence_changed.emit()
    window.settle()
    assert window.session.trace.text == "Mary sleeps.!"


def test_the_main_window_opens_it_and_reloads_when_it_is_told(qtbot, workspace):
    loads = []
    main = MainWindow(lambda progress: loads.append(1) or workspace)
    qtbot.addWidget(main)
    qtbot.waitUntil(lambda: len(loads) == 1 and not main.session.busy, timeout=120_000)
    tool = next(tool for tool in TOOLS if "Inspector" in tool.title)
    main.open_tool(tool)
    inspector = main._tool_windows[tool]
    assert inspector.isVisible()
    inspector.rules_changed.emit()
    qtbot.waitUntil(lambda: len(loads) == 2 and not main.session.busy, timeout=120_000)
    inspector.session.shut_down()
