"""Pronouns whose translation takes its gender from what they refer to, in this sentence or an earlier one."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from tolka.engine.choices.answers import REFERENCE, agreement_value, option_id
from tolka.engine.choices.wording import token_span
from tolka.engine.direction import Direction, Rendering
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.results import Option, Question
from tolka.engine.words.tokens import Sentence


class Agreement(NamedTuple):
    """The option that holds for a pronoun, and the question about it if there is real doubt."""

    id: str
    question: Question | None


def agreements(text: str, sentence: Sentence, direction: Direction, rendering: Rendering, earlier: Antecedents,
               chosen: Collection[str]) -> Iterator[Agreement]:
    tracker = direction.pronouns
    for at, references in sorted(tracker.references(earlier, rendering.source_qlf, rendering.target_qlf).items()):
        span = token_span(sentence, at)
        pronoun = text[slice(*span)].lower().replace("’", "'").partition("'")[0]
        options = [Option(option_id(sentence, at, REFERENCE,
                                    agreement_value(reference.target_pronoun, tracker.gendered.values())),
                          f"{pronoun}: {reference.antecedent.word}") for reference in references]
        answer = next((option.id for option in options if option.id in chosen), "")
        picked = answer or options[0].id
        question = Question(span, REFERENCE, tuple(replace(option, guessed=option.id == picked) for option in options),
                            answer)
        yield Agreement(picked, question if len(options) > 1 else None)
