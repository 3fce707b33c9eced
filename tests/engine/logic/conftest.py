import pytest

from tolka.engine.logic.languages import Languages


@pytest.fixture(scope="session")
def languages(workspace):
    return Languages(workspace)
