import pytest

from tolka.engine.translation import translate_sentence
from tolka.engine.words.tokens import sentences


@pytest.fixture(scope="session")
def translate(workspace):
    """The result for a text's last sentence, with the earlier ones as its context."""
    def translate(text, language="en", chosen=(), count=5):
        direction, context = workspace.direction(language, workspace.other_language(language)), None
        for sentence in sentences(text, direction.source):
            result = translate_sentence(text, sentence, direction, count, chosen, context)
            context = result.context
        return result

    return translate
