import json
import os
import signal
import subprocess
import sys

import pytest

pytestmark = pytest.mark.usefixtures("toy_rules")
TRANSLATE = "translate", "--from", "xa", "--to", "xb"
PROGRAM = sys.executable, "-m", "tolka.app.cli.main"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "in.txt"
    path.write_text("The dog sleeps.\n")
    return path


def test_each_line_gives_one_line(tolka):
    result = tolka(*TRANSLATE, "--lines", stdin="The dog sleeps.\n\n🙂\nThe cat sleeps. The mice sleep.")
    assert result[:2] == (0, "Hundo la dormas.\n\n🙂\nKato la dormas. Måsoj la dormas.\n")


def test_json_has_questions_that_choose_answers(tolka):
    item = json.loads(tolka(*TRANSLATE, "--json", stdin="The dog sees the bat.\n").out)
    assert (item["source"], item["status"], len(item["candidates"])) == ("The dog sees the bat.", "complete", 2)
    assert {"phrases", "unknown", "ms"} <= set(item)
    club = next(option["id"] for option in item["questions"][0]["options"] if "club" in option["paraphrase"])
    assert tolka(*TRANSLATE, "--choose", club, stdin="The dog sees the bat.").out == "Hundo la vidas klabo la.\n"
    assert len(json.loads(tolka(*TRANSLATE, "--json", "-n", 1, stdin="The dog sees the bat.").out)["candidates"]) == 1


def test_json_is_one_line_whatever_the_text(tolka):
    (line,) = tolka(*TRANSLATE, "--json", "--lines", stdin="a\u2028b\x85c").out.splitlines()
    assert json.loads(line)["source"] == "a\u2028b\x85c"


def test_empty_input_is_no_error(tolka):
    assert tolka(*TRANSLATE) == tolka("translate") == (0, "", "")
    assert json.loads(tolka(*TRANSLATE, "--json").out)["status"] == "failed"


def test_what_was_not_understood_is_said(tolka):
    status, _, err = tolka(*TRANSLATE, stdin="The dog sleeps. The zork sees the cat.")
    assert (status, err) == (0, "tolka: of 2 sentences, 1 only partly translated. Unknown words: zork.\n")


@pytest.mark.parametrize("flags", [(), ("--lines",), ("--to", "xa"), ("--from", "xb")])
def test_languages_may_be_left_out(tolka, flags):
    assert tolka("translate", *flags, stdin="Hundo la dormas.").out == "The dog sleeps.\n"


def test_text_in_the_other_language_brings_an_offer_to_swap(tolka):
    assert "try --from xb --to xa" in tolka(*TRANSLATE, stdin="Hundo la dormas.").err


@pytest.mark.parametrize("arguments, stdin, message", [
    (("translate", "--from", "xc"), "a", "no language 'xc'"), (("translate",), "zork", "--from"),
    ((*TRANSLATE, "missing.txt"), "", "cannot read missing.txt"), ((*TRANSLATE, "."), "", "cannot read"),
    ((*TRANSLATE, "--domain", "cars"), "a", "no domain"), (TRANSLATE, b"\0\0\1\2", "not text"),
    (TRANSLATE, "dog " * 2000, "longer than"), ((*TRANSLATE, "-o", "missing/out.txt"), "a", "cannot save"),
    (TRANSLATE, "dog. " * 200_001, "paragraph is longer"),
], ids=range(9))
def test_refused_input_gets_one_line(tolka, arguments, stdin, message):
    status, out, err = tolka(*arguments, stdin=stdin)
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert message in err


def test_one_refused_line_does_not_stop_the_others(tolka):
    status, out, _ = tolka(*TRANSLATE, "--lines", "--json", stdin="dog " * 2000 + "\nThe dog sleeps.")
    assert (status, [json.loads(line)["status"] for line in out.splitlines()]) == (0, ["refused", "complete"])


@pytest.mark.parametrize("flags", [("-n", "0"), ("--jobs", "x"), ("--json", "-o", "a.tmx"), ("--nothing",)])
def test_wrong_usage(tolka, flags):
    assert tolka(*TRANSLATE, *flags).status == 2


@pytest.mark.parametrize("name, expected", [("out.txt", "Hundo la dormas.\n"), ("out.tmx", "<seg>Hundo la dormas."),
                                            ("out.xliff", "<xliff"), ("out.tolka", "tolka-work")])
def test_the_outputs_name_decides_its_kind(tolka, file, name, expected):
    assert tolka(*TRANSLATE, file, "-o", file.with_name(name)) == (0, "", "")
    assert expected in file.with_name(name).read_text()


def test_an_output_never_replaces_its_input(tolka, file):
    os.link(file, file.with_name("link.txt"))
    for output in (file, file.with_name("link.txt")):
        assert "file being translated" in tolka(*TRANSLATE, file, "-o", output).err
    with file.open() as stdin:
        assert subprocess.run([*PROGRAM, *TRANSLATE, "-o", file], stdin=stdin, capture_output=True).returncode == 1
    assert file.read_text() == "The dog sleeps.\n"


@pytest.mark.parametrize("name", ["-", "/dev/stdout"])
def test_naming_standard_output_adds_to_it(file, name):
    with file.open("a") as stdout:
        subprocess.run([*PROGRAM, *TRANSLATE, "-o", name], input=b"The cat sleeps.", stdout=stdout, check=True)
    assert file.read_text() == "The dog sleeps.\nKato la dormas.\n"


@pytest.mark.parametrize("flags", [(), ("--lines",)])
def test_jobs_give_the_same_output(file, flags):
    file.write_text("".join(f"The dog sees Bo{number}.\nThe zork sleeps.\n\n" for number in range(60)))
    one, two = (subprocess.run([*PROGRAM, *TRANSLATE, file, *flags, "--jobs", jobs], capture_output=True, check=True)
                for jobs in "12")
    assert (one.stdout, one.stderr) == (two.stdout, two.stderr)
    assert b"Hundo la vidas Bo59." in one.stdout


def test_cancelling_keeps_the_old_output(file):
    with subprocess.Popen([*PROGRAM, *TRANSLATE, "--lines", "-o", file], stdin=subprocess.PIPE, stderr=subprocess.PIPE,
                          preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        process.stdin.write(b" " * 200_000 + b"\n")  # more than a pipe holds, so it has begun to read
        process.stdin.flush()
        process.send_signal(signal.SIGINT)
        assert (process.communicate()[1], process.returncode) == (b"tolka: cancelled\n", 130)
    assert [path.read_text() for path in file.parent.glob("*.t*")] == ["The dog sleeps.\n"]
