"""Pronouns whose translation takes its gender from what they refer to."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from tolka.engine.choices.answers import REFERENCE, agreement_value, option_id
from tolka.engine.choices.variations import saying
from tolka.engine.choices.wording import token_span
from tolka.engine.direction import Direction, Rendering, Search
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.results import Option, Question, Span
from tolka.engine.terms.term import NOWHERE
from tolka.engine.words.tokens import Sentence


class Agreement(NamedTuple):
    """The option that holds for a pronoun, if any, and the question about it if there is real doubt."""

    id: str
    question: Question | None


def agreements(text: str, sentence: Sentence, direction: Direction, search: Search, earlier: Antecedents,
               chosen: Collection[str]) -> Iterator[Agreement]:
    yield from _with_antecedents(text, sentence, direction, search.renderings[0], earlier, chosen)
    yield from _with_unknown_gender(text, sentence, direction, search, chosen)


def _with_antecedents(text: str, sentence: Sentence, direction: Direction, rendering: Rendering, earlier: Antecedents,
                      chosen: Collection[str]) -> Iterator[Agreement]:
    """The gender is that of a noun in this sentence or an earlier one."""
    tracker = direction.pronouns
    for at, references in sorted(tracker.references(earlier, rendering.source_qlf, rendering.target_qlf).items()):
        span = token_span(sentence, at)
        pronoun = text[slice(*span)].lower().replace("’", "'").partition("'")[0]
        options = [Option(option_id(sentence, at, REFERENCE,
                                    agreement_value(reference.target_pronoun, tracker.gendered.values())),
                          f"{pronoun}: {reference.antecedent.word}") for reference in references]
        agreement = _agreement(span, options, chosen)
        yield agreement if len(options) > 1 else Agreement(agreement.id, None)


def _with_unknown_gender(text: str, sentence: Sentence, direction: Direction, search: Search,
                         chosen: Collection[str]) -> Iterator[Agreement]:
    """The gender is that of a person, and the target grammar allows either."""
    genders = direction.genders
    ways = [node.way for node in search.renderings[0].target_tree.nodes()] if genders.forms else []
    words = [way.word for way in ways if way.word]
    for way in ways:
        if way.word and way.at != NOWHERE and (guess := genders.gloss_of(way.word)):
            others = [gloss for gloss in genders.forms
                      if gloss != guess and saying(search.edges, list(genders.changed(words, guess, gloss)))]
            forms = {gloss: next(genders.changed([way.word], guess, gloss)) for gloss in (guess, *others)}
            span = token_span(sentence, way.at)
            if len(forms.keys() - genders.neutral) > 1:
                yield _agreement(span, [
                    Option(option_id(sentence, way.at, REFERENCE, agreement_value(form, forms.values())),
                           f"{text[slice(*span)].lower()}: {gloss}") for gloss, form in forms.items()], chosen,
                    is_bound=False)
            return  # the grammar makes any later ones agree with the first


def _agreement(span: Span, options: Sequence[Option], chosen: Collection[str], *, is_bound: bool = True) -> Agreement:
    """With no answer, the first option holds if `is_bound`; otherwise the other candidates stay on offer."""
    answer = next((option.id for option in options if option.id in chosen), "")
    picked = answer or options[0].id
    return Agreement(picked if is_bound else answer, Question(
        span, REFERENCE, tuple(replace(option, guessed=option.id == picked) for option in options), answer))
