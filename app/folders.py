"""Where Tolka keeps things."""

from __future__ import annotations

import os
from pathlib import Path

import appdirs

from tolka import lexicons, resources


def rule_folders() -> list[Path]:
    """The rules that come with Tolka. TOLKA_RULES names a folder to use instead, such as a copy to experiment on."""
    if folder := os.environ.get("TOLKA_RULES"):
        return [Path(folder)]
    return [Path(resources.__file__).parent, Path(lexicons.__file__).parent]


def data_folder() -> Path:
    """The user's data and settings. TOLKA_HOME moves them."""
    return Path(os.environ.get("TOLKA_HOME") or appdirs.user_data_dir("tolka", appauthor=False))


def cache_folder() -> Path:
    """Compiled rules, which can be deleted at any time. TOLKA_CACHE moves them."""
    return Path(os.environ.get("TOLKA_CACHE") or appdirs.user_cache_dir("tolka", appauthor=False))
