import ast
from pathlib import Path

import pytest

from tolka import app
from tolka.app.documents.kinds import read_document
from tolka.app.documents.reading import read_file
from tolka.app.storage import write_atomically
from tolka.app.window.errors import PATTERNS, expression, translated
from tolka.app.window.interface_language import use_language
from tolka.engine.errors import TolkaError

SOURCES = ("storage.py", "remembered.py", "user_words.py", "documents/*.py", "conversation/history.py",
           "conversation/invitation.py", "conversation/link.py", "conversation/mail.py")
ERRORS = ("TolkaError", "StorageError", "DamagedFile", "NewerFile")
NOT_IN_WINDOWS = ("language", "transfer rules")


@pytest.fixture
def swedish(qapp):
    use_language("sv")
    yield
    use_language("en")


def messages_in(path):
    """With a 1 for each value."""
    for call in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in ERRORS:
            first = call.args[0]
            for text in (first.body, first.orelse) if isinstance(first, ast.IfExp) else [first]:
                yield "".join(part.value if isinstance(part, ast.Constant) else "1"
                              for part in getattr(text, "values", [text]))


def test_every_error_of_the_readers_and_the_storage_has_a_pattern():
    found = {message for name in SOURCES for path in Path(app.__file__).parent.glob(name)
             for message in messages_in(path) if not any(words in message for words in NOT_IN_WINDOWS)}
    found.remove("1 1, which is the limit: split it into parts")  # it has a pattern for each of its middles
    assert len(found) > 30
    assert [text for text in found if not any(expression(pattern).fullmatch(text) for pattern in PATTERNS)] == []


@pytest.mark.parametrize(("fail", "expected"), [
    (lambda folder: read_file(folder / "it is a folder"), "it is a folder: filen eller mappen finns inte"),
    (lambda folder: write_atomically(folder, b""), ": det är en mapp"),
    (lambda folder: read_document(b"%PDF-1.7", "{a}.pdf"), "{a}.pdf är en PDF-fil: spara den"),
    (lambda folder: read_document(b"\n" * 1_000_001, "a.txt"), "gränsen på 1\xa0000\xa0000:"),
    (lambda folder: read_document(b"a\0b\0\0\0c", "a.txt"), "a.txt är inte text"),
])
def test_real_errors_come_out_in_swedish(swedish, tmp_path, fail, expected):
    with pytest.raises(TolkaError) as caught:
        fail(tmp_path)
    assert expected in translated(str(caught.value))


def test_english_and_unknown_messages_stay_as_they_are(swedish):
    assert translated("the moon is made of cheese") == "the moon is made of cheese"
    use_language("en")
    assert translated("A sentence is longer than 1,000 words.") == "A sentence is longer than 1,000 words."


def test_the_swedish_window_tells_of_a_damaged_draft_in_swedish(start, home, monkeypatch):
    home.mkdir()
    (home / "draft.json").write_text("{")
    monkeypatch.setattr("tolka.app.window.main_window.system_language", lambda: "sv")
    assert "draft.json är skadad. Den behålls som draft.damaged-1.json" in start().view.notice.label
