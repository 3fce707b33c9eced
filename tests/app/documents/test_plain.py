import io
import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tolka.app.documents import reading
from tolka.app.documents.kinds import read_document
from tolka.app.documents.plain import PlainText
from tolka.engine.errors import TolkaError

TEXT = "Björn sees the bucket. The dog eats an apple.\n\nThe cat sleeps.\n"
EXPECTED = "Björn vidas sitelo la. Hundo la manjas pomo un.\n\nKato la dormas.\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"]
VARIANTS = {
    **{encoding: TEXT.encode(encoding) for encoding in ENCODINGS},
    "crlf": TEXT.replace("\n", "\r\n"),
    "cr": TEXT.replace("\n", "\r"),
    "decomposed": unicodedata.normalize("NFD", TEXT),
    "no-break space": TEXT.replace(" ", "\u00a0"),
    "soft hyphen": TEXT.replace("bucket", "buck\u00adet"),
    "wrapped": TEXT.replace("dog ", "dog\n"),
    "no last line end": TEXT.rstrip(),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_each_variant_gives_the_clean_result(translated, variant):
    assert translated(VARIANTS[variant]) == EXPECTED


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_lines_are_read_from_a_stream_in_any_encoding(encoding):
    stream = io.BytesIO("\nBjörn\r\nÅsa\fx".encode(encoding))
    assert list(reading.decoded_lines(stream, "a")) == ["", "Björn", "Åsa\fx"]


def test_what_is_not_a_sentence_stays(translated):
    layout = "# {0}\n\n  • {0} 🙂\n2. “{0}”\n(a) {0}\t3.5\t{0}\n> {0}\n-----\nhttps://a.se/b?c=1\nab@c.se\n"
    assert translated(layout.format("The dog sleeps.")) == layout.format("Hundo la dormas.")


@pytest.mark.parametrize(
    "text, paragraphs",
    [
        ("Yesterday my old friend met\nJohn in town.", ["Yesterday my old friend met John in town."]),
        (
            "Dear Ann,\nthank you for the long letter.\nYours\nBo",
            ["Dear Ann,", "thank you for the long letter.", "Yours", "Bo"],
        ),
        ("milk\nbread\nbutter", ["milk", "bread", "butter"]),
        ("> I have\n> a car.\nso do I.", ["I have a car.", "so do I."]),
        ("- I have\n  a car\n- you walk.", ["I have a car", "you walk."]),
        ("a well-\nknown buck\u00ad\net.", ["a well-known bucket."]),
    ],
)
def test_only_wrapped_lines_are_joined(text, paragraphs):
    assert PlainText(text).paragraphs == paragraphs


@pytest.mark.parametrize(
    "data, message",
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0", "old or password"),
        ("å\nä\n".encode() + b"\xf6", "line 3"),
        (b"PK\x03\x04...", "damaged"),
    ],
)
def test_other_files_are_refused_by_name(data, message):
    with pytest.raises(TolkaError, match=f"^a.txt .*{message}"):
        read_document(data, "a.txt")


@pytest.mark.parametrize(
    "name, data",
    [("a.txt", b"\n" * 1_000_001), ("a.srt", b"a" * 5_000_001), ("a.srt", b"0:00:01 --> 0:00:02\n" + b"<i>a" * 21)],
    ids=["lines", "subtitles", "tags"],
)
def test_a_document_past_a_limit_is_refused(name, data):
    with pytest.raises(TolkaError, match="the limit"):
        read_document(data, name)


def test_a_file_past_the_limit_is_refused(tmp_path):
    with (tmp_path / "large").open("wb") as file:
        file.truncate(reading.LARGEST_FILE + 1)
    with pytest.raises(TolkaError, match="limit of 50 MB"):
        reading.read_file(tmp_path / "large")


@given(st.text("ab1A .,-•>#\t\n\r\u00a0"))
def test_no_visible_character_is_lost(text):
    document = PlainText(text)
    written = document.written([[] for _ in document.paragraphs], "xa", "xb").decode()
    assert "".join(written.replace(">", "").split()) == "".join(text.replace(">", "").split())
