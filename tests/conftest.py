import os
from pathlib import Path

import pytest
from hypothesis import settings

from tolka.app.api import Translator
from tolka.app.workspace import Workspace

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.register_profile("thorough", deadline=None, max_examples=3000)
settings.load_profile("seeded")
TOY = Path(__file__).parent / "toy"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test sees or changes the user's own data."""
    folder = tmp_path / "home"
    monkeypatch.setenv("TOLKA_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def translator(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TOLKA_HOME", str(tmp_path_factory.mktemp("home")))
        return Translator()


@pytest.fixture(scope="session")
def workspace(translator) -> Workspace:
    return translator._workspace


@pytest.fixture(scope="session")
def toy(tmp_path_factory) -> Workspace:
    """The made-up languages xa and xb of tests/toy."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TOLKA_CACHE", str(tmp_path_factory.getbasetemp() / "toy-cache"))
        return Workspace([TOY])


@pytest.fixture
def toy_rules(tmp_path_factory, monkeypatch):
    """Makes the made-up languages the built-in ones, also for other processes."""
    monkeypatch.setenv("TOLKA_RULES", str(TOY))
    monkeypatch.setenv("TOLKA_CACHE", str(tmp_path_factory.getbasetemp() / "toy-cache"))
    return TOY


@pytest.fixture(scope="session")
def suite():
    """The rows of a file in tests/suites."""
    def rows(name):
        lines = (Path(__file__).parent / "suites" / name).read_text("utf-8").splitlines()
        return [line.split("\t") for line in lines if line and not line.startswith("#")]

    return rows
