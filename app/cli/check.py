"""`tolka check`."""

from __future__ import annotations

import argparse
from pathlib import Path

from tolka.app.cli.terminal import compiling, show_progress
from tolka.app.folders import cache_folder, rule_folders
from tolka.app.word_kind_checking import word_kind_mistakes
from tolka.app.workspace import user_rules_folder
from tolka.engine.errors import TolkaError
from tolka.engine.notation.checking import check_files, check_library
from tolka.engine.notation.library import Library


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE",
                        help=".rules, .lex, .trans or .toml files, or folders of them, to check on top of the "
                             "built-in rules; default: all built-in rules and your own")
    parser.add_argument("--lang", help="the language of files whose folder is not named for one")


def run(arguments: argparse.Namespace) -> int:
    own = user_rules_folder().resolve()
    with_own = not arguments.files or any(path.resolve().is_relative_to(own) for path in arguments.files)
    library = Library([*rule_folders(), own] if with_own else rule_folders(), cache_folder(), compiling)
    mistakes = check_files(library, arguments.files, arguments.lang) if arguments.files else check_library(library)
    if not (mistakes or arguments.files):
        mistakes = word_kind_mistakes(library)
    show_progress("")
    for mistake in mistakes:
        print(mistake)
    if mistakes:
        raise TolkaError(f"{len(mistakes)} mistake{'s' * (len(mistakes) > 1)}")
    print("No mistakes.")
    return 0
