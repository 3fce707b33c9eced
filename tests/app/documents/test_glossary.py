import csv

import pytest

from tolka.app.api import Translator
from tolka.app.documents import glossary
from tolka.app.documents.glossary import export_glossary, import_glossary, inert
from tolka.engine.errors import TolkaError

ROWS = [["en", "sv", "kind", "en forms", "sv forms"],
        ["flibber", "flöbb", "thing", "flibber, flibbers", "flöbb, flöbbet, flöbb, flöbben"],
        ["glorp", "glärpa sig", "doing", "glorp, glorps, glorped, glorped, glorping",
         "glärpa sig, glärper sig, glärpte sig, glärpt sig"],
        ["snarfy", "snårfig", "quality", "snarfy", "snårfig, snårfigt, snårfiga"]]
PLAIN = "en,sv\nflibber,ett flöbb\n"


@pytest.fixture
def imported(tmp_path, workspace):
    def read(data):
        (tmp_path / "in.csv").write_bytes(data.encode() if isinstance(data, str) else data)
        return import_glossary(tmp_path / "in.csv", workspace)

    return read


def test_imported_words_translate_and_are_exported_as_they_came(imported, tmp_path):
    table = "".join(";".join(row) + "\n" for row in ROWS)
    assert imported(table) == imported(table) == glossary.Report(used=3)
    translator = Translator()
    assert translator.translate("Flöbbet glärpte sig.", "sv", "en", count=10).status == "complete"
    assert export_glossary(tmp_path / "out.csv", translator._workspace) == (3, 0)
    assert list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())) == ROWS


@pytest.mark.parametrize("data", [
    PLAIN, PLAIN.encode("utf-8-sig"), PLAIN.encode("utf-16"), PLAIN.encode("cp1252"), PLAIN.replace("\n", "\r"),
    "Min ordlista, 2024;\r\n;\r\nSvenska;Engelska;Anteckning\r\nEtt flo\u0308bb;\"a flibber\";ny\r\n;;\r\n",
    "sep=\t\nEN\tSV\n flib\u00adber \tett\u00a0flöbb", "Engelska:,Svenska:,Ordklass\nflibber,ett flöbb,Subst."],
    ids=range(8))
def test_a_table_as_people_save_it(imported, data):
    assert [forms for _, forms in imported(data).guessed] == ["flibber, flibbers; flöbb, flöbbet, flöbb, flöbben"]


def test_rows_that_cannot_be_used_are_reported_and_the_rest_are_added(imported):
    report = imported("en,sv,kind,sv forms\nflibber\n=1+1,två\nflibber,flöbb,colour\n\nflibber,flöbb,,flöbb\nzib,zib")
    assert report.used == 1
    assert [row for row, _ in report.refused] == [2, 3, 4, 6]
    for (_, reason), expected in zip(report.refused, ["sv word is missing", "'=1+1'", "choose from", "should be like"]):
        assert expected in reason


@pytest.mark.parametrize("data, message", [
    ("flibber,flöbb\n", "names its columns"), ("en,sv,English\n", "two columns"), (PLAIN + "a,b\n" * 10_000, "limit"),
    (PLAIN + '"' + "a" * 200_000, "line 3")], ids=range(4))
def test_a_bad_table_adds_nothing(imported, home, data, message):
    with pytest.raises(TolkaError, match=message):
        imported(data)
    assert not home.exists()


def test_no_cell_starts_a_formula():
    assert list(map(inert, ["=a", "+a", "-a", "@a", " =a", "\ta", "a=b"])) == [
        "'=a", "'+a", "'-a", "'@a", "' =a", "'\ta", "a=b"]
