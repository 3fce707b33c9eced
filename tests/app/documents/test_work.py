from pathlib import Path
from xml.etree import ElementTree

import pytest

from tolka.app.documents.output import output_of
from tolka.app.documents.work import WORK_FILE
from tolka.app.storage import DamagedFile, NewerFile
from tolka.engine import translation

SAMPLE = Path(__file__).parent / "samples" / "work-1.tolka"
TEXT = b"The dog sleeps. The zork sees the cat.\nThe dog sees the bat. Zork <&> zork.\n"


@pytest.fixture
def work(work_of):
    work = work_of(TEXT)
    work.progress.segments[3].edited = "Mia <&>\x01."
    return work


def test_open_questions_and_partial_sentences_need_attention(work):
    assert [segment.needs_attention for segment in work.progress.segments] == [False, True, True, False]


def test_saved_work_is_read_back(work):
    assert WORK_FILE.decode(output_of(work, ".tolka"), Path("a")).progress == work.progress


def test_work_saved_by_the_first_version_is_read():
    work = WORK_FILE.decode(SAMPLE.read_bytes(), SAMPLE)
    assert output_of(work, ".txt") == b"Hundo la dormas. Mia frazo.\n"


@pytest.mark.parametrize("old, new, error", [
    (b'"version": 1', b'"version": 2', NewerFile), (b'"start": 16', b'"start": 15', DamagedFile),
    (b'"Mia frazo."', b"7", DamagedFile), (b'"original": "', b'"original": "?', DamagedFile)])
def test_work_that_does_not_fit_is_refused(old, new, error):
    with pytest.raises(error):
        WORK_FILE.decode(SAMPLE.read_bytes().replace(old, new), SAMPLE)


def test_tmx_has_only_complete_or_reviewed_pairs(work):
    units = ElementTree.fromstring(output_of(work, ".tmx")).findall("body/tu")
    assert [[node.text for node in unit.iter() if node.tag in ("prop", "seg")] for unit in units] == [
        ["machine", "The dog sleeps.", "Hundo la dormas."],
        ["machine", "The dog sees the bat.", "Hundo la vidas vesperto la."],
        ["reviewed", "Zork <&> zork.", "Mia <&> ."]]


def test_xliff_has_every_sentence_with_its_state(work):
    targets = ElementTree.fromstring(output_of(work, ".xlf")).findall(".//{*}target")
    assert [target.get("state") for target in targets] == [
        "needs-review-translation", "needs-translation", "needs-review-translation", "translated"]


def test_an_internal_error_fails_one_sentence_and_the_rest_goes_on(work_of, monkeypatch, caplog):
    def faulty(text, sentence, *more, real=translation.translate_sentence):
        return real(text, sentence, *more) if sentence.start else 1 / 0

    monkeypatch.setattr(translation, "translate_sentence", faulty)
    work = work_of(b"The dog sleeps. The cat sleeps.")
    assert [segment.status for segment in work.progress.segments] == ["failed", "complete"]
    assert "ZeroDivisionError" in caplog.text
