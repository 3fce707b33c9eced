"""Tolka's Python API. What `__all__` names is public and stays; everything else in the package is private.

    >>> from tolka.app.api import Translator
    >>> Translator().translate("John has a car.", "en", "sv").text
    'John har en bil.'
"""

from __future__ import annotations

from collections.abc import Callable, Collection

from tolka.app.workspace import Workspace
from tolka.engine.analysis import stages
from tolka.engine.analysis.analyser import Analysis
from tolka.engine.errors import TolkaError
from tolka.engine.generation.sentences import generate
from tolka.engine.results import Candidate, Doubt, Gap, Option, Phrase, Question, Translation
from tolka.engine.terms.printing import qlf_text
from tolka.engine.translation import translate_text
from tolka.engine.words.tokens import sentences

__all__ = ["Candidate", "Doubt", "Gap", "Option", "Phrase", "Question", "TolkaError", "Translation", "Translator"]

_LOGICAL_STAGES = ("resolved", "lf", "fol")
STAGES = ("tokens", "morphology", "tree", "qlf", *_LOGICAL_STAGES)


class Translator:
    """Loads each language when it is first needed. Use one translator from one thread at a time.

    `domains` are the special lexicons to prefer, such as "car_hire". `progress` is told the name of each rule file
    that has to be compiled, which only happens the first time and after a change.
    """

    def __init__(self, *, domains: Collection[str] = (), progress: Callable[[str], None] | None = None) -> None:
        self._workspace = Workspace(domains=domains, progress=progress)

    def translate(self, text: str, source: str, target: str, *, count: int = 5,
                  choose: Collection[str] = ()) -> Translation:
        """Up to `count` translations of `text`. `choose` holds the ids of the options that answer its questions."""
        return translate_text(text, self._workspace.direction(source, target), _positive(count), choose)

    def analyse(self, text: str, language: str, *, stage: str = "qlf", count: int = 10) -> list[str]:
        """For each sentence in turn, up to `count` readings, best first. A sentence with no analysis gives none."""
        if stage not in STAGES:
            raise TolkaError(f"there is no stage '{stage}': choose from {', '.join(STAGES)}")
        if stage in _LOGICAL_STAGES:
            from tolka.engine.logic.languages import Languages
            from tolka.engine.logic.stages import stage_lines

            return stage_lines(text, language, stage, _positive(count), Languages(self._workspace))
        loaded, lines = self._workspace.library.language(language), []
        for sentence in sentences(text, loaded):
            analysis = Analysis(sentence, loaded)
            if stage == "tokens":
                lines += stages.token_lines(analysis)
            elif stage == "morphology":
                lines += stages.morphology_lines(analysis)
            else:
                readings = analysis.readings(self._workspace.weights_from(language), _positive(count))
                lines += dict.fromkeys(stages.bracketed(reading.tree) if stage == "tree" else qlf_text(reading.qlf)
                                       for reading in readings)
        return lines

    def generate(self, qlf: str, language: str, *, count: int = 10) -> list[str]:
        """Up to `count` sentences that have this QLF, best first."""
        from tolka.engine.notation.reader import read_qlf  # lark is slow to import, and translating needs none of it

        library = self._workspace.library
        return generate(read_qlf(qlf), library.language(language), self._workspace.weights_into(language),
                        library.word_model(language), _positive(count))


def _positive(count: int) -> int:
    if count < 1:
        raise TolkaError("the number of results must be at least 1")
    return count
