import pytest

from tolka.engine.notation.cache import VERSIONS_KEPT, Cache
from tolka.engine.notation.library import Library


def test_a_value_is_made_again_only_when_its_sources_change(tmp_path):
    assert Cache(tmp_path).get("x", [b"a", b"b"], lambda: 1) == 1
    assert Cache(tmp_path).get("x", [b"a", b"b"], lambda: 2) == 1
    assert Cache(tmp_path).get("x", [b"ab"], lambda: 3) == 3


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"old", b"odd")]
)
def test_a_damaged_cache_rebuilds_itself(tmp_path, damage):
    Cache(tmp_path).get("x", [], lambda: "old")
    (file,) = tmp_path.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert Cache(tmp_path).get("x", [], lambda: "new") == "new"
    assert Cache(tmp_path).get("x", [], lambda: "newer") == "new"


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "file").touch()
    assert Cache(tmp_path / "file" / "cache").get("x", [], lambda: 1) == 1


def test_old_versions_are_removed(tmp_path):
    for version in range(VERSIONS_KEPT + 3):
        Cache(tmp_path).get("x", [bytes([version])], list)
    assert len(list(tmp_path.iterdir())) == VERSIONS_KEPT


def test_only_an_edited_file_is_read_again(toy_rules, tmp_path):
    def read():
        names = []
        library = Library([toy_rules, tmp_path / "own"], tmp_path / "cache", names.append)
        return sorted(library.language("xa").lexicon.by_sense)[-1], names

    own = tmp_path / "own" / "xa" / "own.lex"
    own.parent.mkdir(parents=True)
    own.write_text("noun yak")
    assert len(read()[1]) > 1
    assert read() == ("yak_n", [])
    own.write_text("noun zebra")
    assert read() == ("zebra_n", ["xa/own.lex"])
