import pytest

from tolka.engine.errors import TolkaError
from tolka.engine.notation.checking import check_files, check_library


@pytest.fixture
def check(toy, tmp_path):
    def mistakes(name, text, code=None):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, "utf-8")
        found = check_files(toy.library, [path], code)
        assert all(mistake.file == str(path) for mistake in found)
        return found

    return mistakes


def test_good_rules_have_no_mistakes(toy, toy_rules):
    assert check_library(toy.library) == []
    assert check_files(toy.library, [toy_rules]) == []


@pytest.mark.parametrize("name, text, line, column, message, hint", [
    ("xa/a.lex", "# fine\nnoun yak\nnuon yak", 3, 1, "unknown word class 'nuon'", "did you mean 'noun'?"),
    ("xa/a.lex", "noun yak <aminal>", 1, 11, "unknown sort 'aminal'", "did you mean 'animal'?"),
    ("xa/a.lex", "noun yak <animal", 1, 17, "unexpected end", "'>'"),
    ("xa/a.lex", "noun ox oxen oxes", 1, 14, "cannot have 3 forms", "sg, pl"),
    ("xa/a.lex", "verb hit : pn", 1, 12, "unknown value of arg 'pn'", "none, np"),
    ("xa/a.rules", "rule r: NP:X -->\n  # why\n    N[m=sing]:X", 3, 7, "unknown feature of N 'm'", "choose from n"),
    ("xa/a.rules", "rule r: NP:X --> Nmae:X", 1, 18, "unknown category 'Nmae'", "did you mean 'Name'?"),
    ("xa/a.rules", "rule r: NP:[f,Y] --> N:X", 1, 15, "nothing gives Y a value", "daughter"),
    ("xa/a.rules", "rule clause: NP:X --> N:X", 1, 6, "two rules called clause", "shared.rules:"),
    ("xa/a.rules", "rule r: NP:name(X,X) --> N:X", 1, 12, "name takes 1 arguments", "definition"),
    ("xa/a.rules", 'literal l "(a": Name', 1, 12, "no regular expression", "missing )"),
    ("xa/a.rules", 'literal l "a": Name read "a" > "\\2"', 1, 33, "replacement", "group"),
    ("xa-xb/a.trans", "fox_n <=> hundi_n", 1, 11, "unknown xb sense 'hundi_n'", "did you mean 'hundo_n'?"),
    ("xa-xb/a.trans", "fox_n <-> hundo_n", 1, 7, "unexpected", "<=>"),
    ("xa-xb/a.trans", "[see_v,tr(a)] => [vidas_v,tr(b)]", 1, 27, "only on the target side", "both sides"),
    ("xa-xb/a.trans", 'idiom vp "see the owl" => "vidas strigo la"', 1, 28, "xb grammar has no vp", "lacks strigo"),
    ("xa-xb/a.trans", 'idiom vp "see owl the" <= "dormas"', 1, 11, "xa grammar has no vp", "tolka analyse"),
    ("xa-xa/a.trans", "\n[see_v,X,Y] => [sea_v,Y,X]", 2, 17, "unknown xa sense 'sea_v'", "did you mean 'see_v'?"),
    ("xa/a.toml", '[logic]\nnot = "see_v sea_v"', 2, 14, "unknown sense 'sea_v'", "did you mean 'see_v'?"),
    ("xa/a.toml", "[logic]\nnot = see_v\n", 2, 7, "Invalid value", "TOML"),
    ("xa/a.toml", "[logic]\nnot = 3", 1, 1, "wrong layout", "docs/logic.md"),
    ("xa/a.toml", '[pronouns]\ndog_n = { sorts = "aminal" }', 2, 20, "unknown sort 'aminal'", "'animal'"),
    ("common/a.toml", '[[postulate]]\nname = "a"\nformula = "(all"', 1, 1, "postulate cannot be read", "logic.md"),
    ("xa-xb/a.toml", '[xa.forms]\na = ["b"]\nc = []', 1, 1, "laid out wrongly", "equally long"),
    ("xa-xb/a.toml", '[spelt_alike.xa]\nplural = "several"', 2, 1, "unknown form 'plural'", "pl"),
])
def test_a_mistake_has_its_place_and_a_hint(check, name, text, line, column, message, hint):
    (mistake,) = check(name, text)
    assert (mistake.line, mistake.column) == (line, column)
    assert message in mistake.message
    assert hint in mistake.hint


def test_one_mistake_hides_no_other(check):
    assert [mistake.line for mistake in check("xa/a.lex", "noun (\nnoun yak\nnuon a\nnoun b <c>")] == [1, 3, 4]


def test_the_language_of_a_loose_file_is_given_or_found(check):
    assert check("a.rules", "rule r: NP:X --> Stem:X") == []
    assert len(check("a.rules", "rule r: NP:X --> Stem:X", "xa")) == 1


@pytest.mark.parametrize("name, code, message", [
    ("a.txt", None, "ends in"), ("a.lex", "xc", "no language"), ("xb-xa/a.trans", None, "folder xa-xb"),
    ("other/a.toml", None, "one of the folders")])
def test_files_that_cannot_be_checked(check, name, code, message):
    with pytest.raises(TolkaError, match=message):
        check(name, "", code)
