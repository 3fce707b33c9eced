import os
import subprocess
import sys

import pytest

from tolka.app.api import Translator
from tolka.app.cli.main import COMMANDS

pytestmark = pytest.mark.usefixtures("toy_rules")


def test_what_analyse_prints_generate_reads(tolka):
    qlf = tolka("analyse", "--lang", "xa", "The mice see an apple.").out
    assert tolka("generate", "--lang", "xa", qlf).out == "The mice see an apple.\n"
    assert tolka("generate", "--lang", "xa", "-", stdin=qlf).out == "The mice see an apple.\n"


@pytest.mark.parametrize(
    "stage, expected",
    [("tokens", "The mice sleep .\n"), ("morphology", "mice\tmouse_n\tpl"), ("tree", "(NP:definite the (N mice))")],
)
def test_stages(tolka, stage, expected):
    assert expected in tolka("analyse", "--lang", "xa", "--stage", stage, "The mice sleep.").out


def test_no_analysis_is_said_and_is_no_error(tolka):
    status, out, err = tolka("analyse", "--lang", "xa", "dog the")
    assert (status, out, "no analysis" in err) == (0, "", True)


def test_a_bad_qlf_is_refused_with_its_column(tolka):
    status, _, err = tolka("generate", "--lang", "xa", "[a,,b]")
    assert (status, err.startswith("tolka: QLF:1:4: unexpected ','")) == (1, True)


def test_check_covers_the_users_own_rules(tolka, home):
    assert tolka("check") == (0, "No mistakes.\n", "")
    own = home / "rules" / "xa" / "own.lex"
    own.parent.mkdir(parents=True)
    own.write_text("noun yak\nnuon yak\n")
    expected = 1, f"{own}:2:1: unknown word class 'nuon' (did you mean 'noun'?)\n", "tolka: 1 mistake\n"
    assert tolka("check") == tolka("check", own) == expected


def test_an_internal_error_is_one_line_and_is_logged(tolka, home, monkeypatch):
    monkeypatch.setattr(Translator, "analyse", lambda *_, **__: 1 / 0)
    status, _, err = tolka("analyse", "--lang", "xa", "dog")
    assert (status, err.count("\n"), str(home / "errors.log") in err) == (1, 1, True)
    assert "Traceback" in (home / "errors.log").read_text()


def test_no_command_imports_qt():
    modules = ", ".join(f"tolka.app.cli.{name.replace('-', '_')}" for name in ("main", *COMMANDS))
    assert (
        subprocess.run([sys.executable, "-c", f"import sys, {modules}; sys.exit('PySide6' in sys.modules)"]).returncode
        == 0
    )


def test_output_is_utf_8_in_any_locale():
    done = subprocess.run(
        [sys.executable, "-m", "tolka.app.cli.main", "analyse", "--lang", "xb", "--stage", "tokens", "-"],
        input="måso".encode(),
        capture_output=True,
        env={**os.environ, "PYTHONIOENCODING": "ascii"},
    )
    assert done.stdout == "måso\n".encode()
