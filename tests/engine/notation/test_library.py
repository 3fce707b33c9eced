"""What is compiled a part at a time is the same as what is compiled all at once."""

import shutil

import pytest

from tolka.engine.errors import NotationError
from tolka.engine.notation import reader
from tolka.engine.notation.language_compiler import compile_language
from tolka.engine.notation.library import Library
from tolka.engine.notation.transfer_compiler import compile_transfer


@pytest.fixture
def roots(toy_rules, tmp_path):
    shutil.copytree(toy_rules, tmp_path / "built-in")
    for folder in ("xa", "xb", "xa-xb"):
        (tmp_path / "own" / folder).mkdir(parents=True)
    return [tmp_path / "built-in", tmp_path / "own"]


def loaded(roots):
    library = Library(roots, roots[0].parent / "cache")
    return library, library.rules("xa", "xb")


def words(language):
    lexicon = language.lexicon
    return {form: [(word.entry, word.mask) for word in lexicon.spelt(form)] for form in lexicon.by_form}


def assert_same_as_whole(roots):
    library, rules = loaded(roots)
    whole = [compile_language(code, library.source(library.language_files(code))) for code in ("xa", "xb")]
    assert words(library.language("xa")) == words(whole[0])
    assert len(library.language("xa").grammar.rules) == len(whole[0].grammar.rules)
    expected = compile_transfer(library.source(library.transfer_files("xa", "xb")), tuple(whole))[0]
    assert dict(rules.pairs) == dict(expected.pairs)
    return library


@pytest.mark.parametrize(("entry", "form"), [
    ("noun yak", "yaks"), ("noun mouse.device", "mice"), ("noun fox.old foxen", "foxen"), ("noun ox oxen", "oxen")])
def test_own_words_join_the_compiled_ones(roots, entry, form):
    before = words(loaded(roots)[0].language("xa"))
    (roots[1] / "xa" / "own.lex").write_text(f"{entry}\nnoun hound")
    (roots[1] / "xa-xb" / "own.trans").write_text("hound_n <=> hundo_n\ndog_n <=> kato_n")
    assert assert_same_as_whole(roots).language("xa").lexicon.spelt(form)
    assert words(loaded(roots[:1])[0].language("xa")) == before


def test_edits_to_built_in_files_are_seen(roots):
    loaded(roots)
    lexicon = next((roots[0] / "xa").glob("*.lex"))
    lexicon.write_text("noun yak\n" + lexicon.read_text("utf-8"), "utf-8")
    assert_same_as_whole(roots)
    (grammar,) = (path for path in (roots[0] / "xa").glob("*.rules") if "class noun" in path.read_text("utf-8"))
    grammar.write_text(grammar.read_text("utf-8").replace('suffix "_n"', 'suffix "_noun"'), "utf-8")
    with pytest.raises(NotationError, match="unknown xa sense"):
        loaded(roots)


def test_only_a_changed_statement_is_parsed_again(roots, monkeypatch):
    own = roots[1] / "xa" / "own.lex"
    own.write_text("noun yak\nnoun zebra")
    loaded(roots)
    parsed, parse = [], reader._parse
    monkeypatch.setattr(reader, "_parse", lambda place, start: parsed.append(place.text) or parse(place, start))
    own.write_text("noun gnu\nnoun zebra\nnoun yak")
    assert loaded(roots)[0].language("xa").lexicon.entry("yak_n").line == 3
    assert parsed == ["noun gnu"]
