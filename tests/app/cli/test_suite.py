import json
from pathlib import Path

import pytest

from tolka.app.inspector.suites import Case, read_cases

SAMPLE = Path(__file__).parents[1] / "inspector" / "samples" / "suite-run-1.json"
SUITE = "# a comment\nThe dog sleeps.\tHundo la dormas.\n\nThe cat sleeps.\n*The dog sleep.\nThe fox sleeps.\n"
RUN = ("suite", "run", "-", "--from", "xa", "--to", "xb")

pytestmark = pytest.mark.usefixtures("toy_rules")


def add_rules(home, text):
    (home / "rules" / "xa-xb").mkdir(parents=True)
    (home / "rules" / "xa-xb" / "mine.trans").write_text(text)


def test_a_run_lists_its_failures_and_is_kept_as_in_the_stored_sample(tolka, tmp_path):
    status, out, _ = tolka(*RUN, "-o", tmp_path / "run.json", stdin=SUITE)
    assert status == 0
    assert [line.split("\t")[:2] for line in out.splitlines()] == [["failed", "The fox sleeps."], ["3 of 4 passed"]]
    assert json.loads((tmp_path / "run.json").read_text()) == json.loads(SAMPLE.read_text())


def test_decomposed_letters_in_a_suite_make_no_difference():
    assert read_cases(["Two sons.\tTva\u030a so\u0308ner."]) == [Case("Two sons.", "Två söner.")]


def test_a_gain_and_a_change_succeed_and_a_loss_fails(tolka, home, tmp_path):
    add_rules(home, "fox_n <=> hundo_n\ncat_n <=> pomo_n ~-3\n")
    status, out, _ = tolka(*RUN, "--against", SAMPLE, "-o", tmp_path / "new.json", stdin=SUITE)
    assert (status, out.splitlines()[-1]) == (0, "1 gained, 0 lost, 1 changed")
    assert "changed\tThe cat sleeps.\tKato la dormas.\tPomo la dormas." in out
    status, out, _ = tolka("suite", "compare", tmp_path / "new.json", SAMPLE)
    assert status == 1
    assert out.startswith("lost\tThe fox sleeps.")


def test_the_columns_can_be_swapped(tolka):
    assert tolka("suite", "run", "-", "--from", "xb", "--to", "xa", "--swap", stdin=SUITE).out == "1 of 1 passed\n"


def test_bad_input_is_refused_in_one_line(tolka, tmp_path):
    suite, damaged = tmp_path / "suite.tsv", tmp_path / "damaged.json"
    suite.write_text(SUITE)
    damaged.write_text(SAMPLE.read_text().replace('"Kato la dormas."', "[]"))
    for arguments, says in [(RUN, "no sentences"), (("suite", "compare", SAMPLE, damaged), "damaged"),
                            (("suite", "compare", SAMPLE, tmp_path / "none"), "cannot read"),
                            (("suite", "run", suite, "--from", "xb", "--to", "xa", "--against", SAMPLE), "from xb"),
                            (("suite", "run", suite, *RUN[3:], "-o", suite), "the suite itself")]:
        status, _, err = tolka(*arguments)
        assert (status, err.count("\n")) == (1, 1) and says in err
    assert suite.read_text() == SUITE
