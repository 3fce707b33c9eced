import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolka.app.documents.document import Change
from tolka.app.documents.subtitles import Subtitles
from tolka.engine.errors import TolkaError


def cues(*texts):
    return "\n".join(f"{number}\n00:00:0{number},000 --> 00:00:0{number},900 X1:40\n{text}\n"
                     for number, text in enumerate(texts, 1))


@pytest.mark.parametrize("before, after", [
    (["The dog\nsleeps.", "♪", "42"], ["Hundo la dormas.", "♪", "42"]),
    (["- The dog sleeps.\n- The cat sleeps!"], ["- Hundo la dormas.\n- Kato la dormas!"]),
    (["{\\an8}<i>The dog\nsleeps.</i>"], ["{\\an8}<i>Hundo la dormas.</i>"]),
    (['The dog sees the <font color="red">cat</font>.'], ['Hundo la vidas <font color="red">kato</font> la.']),
    (["The dog sees", "the bucket."], ["Hundo la vidas", "sitelo la."]),
    (["John kicks", "the", "bucket."], ["John", "mortas.", "…"]),
    (["The dog sees the cat. The cat sees the mice."], ["Hundo la vidas kato la.\nKato la vidas måsoj la."]),
])
def test_text_changes_and_timings_stay(translated, before, after):
    assert translated(cues(*before), "a.srt") == cues(*after)


def test_subtitles_are_known_without_a_name_and_in_any_encoding(translated):
    data = cues("The dog sleeps.").replace("\n", "\r\n").encode("utf-16")
    assert translated(data, "standard input") == cues("Hundo la dormas.")


def test_a_file_without_timings_is_refused():
    with pytest.raises(TolkaError, match="no subtitle timings"):
        Subtitles("The dog sleeps.", "a.srt")


@given(st.lists(st.lists(st.sampled_from(["a", "B", " ", ",", "-", "\n", "<i>", "</i>", "{\\an8}", "1"])).map("".join),
                min_size=1, max_size=5), st.text("ab \n", max_size=60))
def test_every_timing_survives_any_edit(texts, edit):
    document = Subtitles(cues(*texts), "a.srt")
    changes = [[Change(0, len(paragraph), edit)] if paragraph else [] for paragraph in document.paragraphs]
    assert document.written(changes, "xa", "xb").decode().count(",900 X1:40\n") == len(texts)
