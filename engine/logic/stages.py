"""The stages of interpretation as lines of text, for each sentence against those before it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from tolka.engine.logic.context import Context
from tolka.engine.logic.forms import Uninterpretable, apply
from tolka.engine.logic.formulas import written
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.languages import Languages
from tolka.engine.logic.readings import Usage
from tolka.engine.logic.wording import paraphrase
from tolka.engine.terms.printing import show
from tolka.engine.words.tokens import sentences


class Scoping(NamedTuple):
    paraphrase: str
    logical_form: str
    first_order: str


def _interpretations(text: str, code: str, languages: Languages) -> Iterator[tuple[str, Interpretation]]:
    """Each sentence's best reading: the best that has a logical form, if any has."""
    words, context, usage = languages.vocabulary(code), Context(), Usage()
    for sentence in sentences(text, words.language):
        best = None
        with suppress(Uninterpretable):
            for _, qlf in languages.readings(sentence, code, code, usage):
                reading = Interpretation(qlf, words, context)
                best = best or reading
                with suppress(Uninterpretable):
                    context, best = reading.context_after if reading.formula else context, reading
                    break
        if best:
            usage.add(best.qlf)
            yield text[sentence.start: sentence.mark.end if sentence.mark else sentence.end], best


def _lines(best: Interpretation, stage: str) -> Iterator[str]:
    for reading in (best, *best.variants(guesses=True)):
        with suppress(Uninterpretable):
            if stage == "resolved":
                yield show(reading.resolved)
                continue
            for formula in reading.scopings():
                marked = formula if reading.mood == "dcl" else apply(reading.mood, formula)
                yield show(marked) if stage == "lf" else written(reading.first_order(formula))


def _different(lines: Iterator[str]) -> Iterator[str]:
    seen: set[str] = set()
    for line in lines:
        if line not in seen:
            seen.add(line)
            yield line


def stage_lines(text: str, code: str, stage: str, count: int, languages: Languages) -> list[str]:
    """For each sentence in turn, up to `count` ways to settle what its best QLF leaves open."""
    return [line for _, best in _interpretations(text, code, languages)
            for line in islice(_different(_lines(best, stage)), count)]


def scopings_of(text: str, code: str, count: int, languages: Languages) -> list[Scoping]:
    """Up to `count` scopings of each sentence, the preferred first."""
    found = []
    for sentence, best in _interpretations(text, code, languages):
        with suppress(Uninterpretable):
            found += [Scoping(paraphrase(best, formula, sentence, lambda qlf: languages.phrase(qlf, code)),
                              show(formula), written(best.first_order(formula)))
                      for formula in islice(best.scopings(), count)]
    return found
