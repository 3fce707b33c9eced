"""Follows docs/grammar-guide.md: makes the files that it shows, and runs the commands that it shows."""

import re
import shutil
from pathlib import Path

import pytest

from tolka.app.api import Translator
from tolka.app.folders import cache_folder
from tolka.app.workspace import user_rules_folder
from tolka.engine.notation.checking import check_files

ROOT = Path(__file__).parents[2]
GUIDE = (ROOT / "docs" / "grammar-guide.md").read_text("utf-8")
FILES = re.findall(r"```\n# ([\w-]+/\w+\.\w+)\n(.*?)```", GUIDE, re.DOTALL)
COMMANDS = re.findall(r'\$ echo "(.*)" \| tolka translate --from (\w+) --to (\w+)\n(.*)', GUIDE)


@pytest.fixture(scope="module")
def extended(tmp_path_factory, workspace):
    workspace.direction("en", "sv")
    cache = tmp_path_factory.mktemp("cache")
    for parsed in cache_folder().glob("file-*"):  # so that only the new files have to be read
        shutil.copy(parsed, cache)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TOLKA_HOME", str(tmp_path_factory.mktemp("home")))
        patch.setenv("TOLKA_CACHE", str(cache))
        for name, text in FILES:
            (user_rules_folder() / name).parent.mkdir(parents=True, exist_ok=True)
            (user_rules_folder() / name).write_text(text, "utf-8")
        return Translator(), user_rules_folder()


def test_the_guide_has_a_word_a_construction_a_rule_and_a_third_language():
    assert {name.split("/")[0] for name, _ in FILES} == {"en", "sv", "en-sv", "eo", "en-eo"}
    assert len(COMMANDS) == GUIDE.count("$ echo") >= 6


@pytest.mark.parametrize(("text", "source", "target", "shown"), COMMANDS)
def test_each_command_gives_what_is_shown_thanks_to_the_new_files(extended, translator, text, source, target, shown):
    result = extended[0].translate(text, source, target)
    assert result.status == "complete"
    assert shown in [candidate.text for candidate in result.candidates]
    if "eo" not in (source, target):
        assert translator.translate(text, source, target).text != shown


def test_the_files_have_no_mistakes(extended):
    translator, folder = extended
    assert check_files(translator._workspace.library, [folder]) == []


def test_every_kind_of_statement_is_described():
    syntax = (ROOT / "engine" / "notation" / "syntax.lark").read_text("utf-8")
    keywords = re.findall(r'^(?:\?declaration:|     \|) "([a-z]+)"', syntax, re.MULTILINE)
    assert len(keywords) > 20
    assert [word for word in keywords if not re.search(rf"(?:^|`){word}[ (]", GUIDE, re.MULTILINE)] == []
