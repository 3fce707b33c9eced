import json

from tolka.app.cli.main import main


def ask(tmp_path, capsys, text, *options):
    (tmp_path / "in.txt").write_text(text, "utf-8")
    assert main(["ask", "--lang", "en", str(tmp_path / "in.txt"), *options]) == 0
    return capsys.readouterr().out.splitlines()


def test_json_has_one_object_a_line_and_a_blank_line_starts_afresh(tmp_path, capsys):
    lines = ask(tmp_path, capsys, "John sleeps.\nsv: Sover John?\nWho sleeps?\nthe of\n\nDoes John sleep?\n", "--json")
    replies = [json.loads(line) for line in lines]
    assert [reply["answer"] for reply in replies] == ["noted", "yes", "found", "not understood", "unknown"]
    assert (replies[1]["text"], replies[2]["values"]) == ("sv: Sover John?", ["John"])


def test_plain_replies_and_the_exported_script(tmp_path, capsys):
    lines = ask(tmp_path, capsys, "John sleeps.\nJohn does not sleep.\nDoes John sleep?\n\n",
                "--smtlib", f"{tmp_path}/out")
    assert lines == ["noted", "contradiction, set aside: it conflicts with “John sleeps.”", "yes (from “John sleeps.”)"]
    assert "; the question, negated: Does John sleep?" in (tmp_path / "out").read_text()


def test_an_unknown_language_is_refused(capsys):
    assert main(["ask", "--lang", "xx"]) == 1
    assert "no language 'xx'" in capsys.readouterr().err
