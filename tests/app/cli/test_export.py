import json
import subprocess
import sys

import pytest

pytestmark = pytest.mark.usefixtures("toy_rules")


def test_the_ending_of_the_file_decides_the_format(tolka, tmp_path):
    for ending, start in (("svg", "<svg"), ("tex", "% \\usepackage{forest}"), ("json", "{"), ("txt", "S  clause")):
        path = tmp_path / f"tree.{ending}"
        assert tolka("export", "--lang", "xa", "--stage", "target-tree", "-o", path, "The dog sleeps.").status == 0
        assert path.read_text().startswith(start) and "hundo" in path.read_text()


def test_another_candidate(tolka):
    out = tolka("export", "--lang", "xa", "--format", "json", "--candidate", "2", "-", stdin="The cat sees a bat.").out
    assert "bat_n.club" in json.loads(out)["text"]


@pytest.mark.parametrize(("arguments", "says"), [
    (("The dog sleep.",), "no analysis"), (("--candidate", "9", "The dog sleeps."), "no candidate 9"),
    (("-o", "tree.png", "The dog sleeps."), "from the inspector"), (("...",), "no words")])
def test_refusals(tolka, arguments, says):
    status, out, err = tolka("export", "--lang", "xa", *arguments)
    assert (status, out) == (1, "") and says in err


def test_translating_loads_nothing_of_the_inspector_and_exporting_nothing_of_qt():
    script = """import sys
from tolka.app.cli.main import main
assert main(["translate", "--from", "xa", "--to", "xb"]) == 0
assert not [name for name in sys.modules if name.startswith("tolka") and "inspect" in name]
assert main(["export", "--lang", "xa", "--format", "svg", "The dog sleeps."]) == 0
import tolka.app.cli.suite
assert "PySide6" not in sys.modules"""
    done = subprocess.run([sys.executable, "-c", script], input=b"The dog sleeps.", capture_output=True)
    assert done.returncode == 0, done.stderr
