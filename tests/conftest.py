import os

import pytest

from tolka.app.api import Translator
from tolka.app.workspace import Workspace

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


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
