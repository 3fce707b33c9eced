"""The writer's side: analysing a text, the questions about it, and the QLFs that are sent."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, product

from tolka.app.conversation.utterance import (
    LONGEST_NAME,
    MOST_CHOICES,
    MOST_OPTIONS,
    MOST_READINGS,
    Part,
    Reading,
    Utterance,
    can_travel,
    tree_of,
)
from tolka.engine.choices.answers import DISTINCTION, EVERYWHERE, REFERENCE, sentence_key, short_hash
from tolka.engine.direction import Direction
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.results import COMPLETE, Question
from tolka.engine.terms.term import NOWHERE, subterms
from tolka.engine.translation import SentenceTranslation, translate_guarded
from tolka.engine.words.tokens import Sentence, sentences

OPEN_QUESTIONS = 4
"""Of one sentence, the most that the reader can take up."""


@dataclass(frozen=True)
class Draft:
    text: str
    direction: Direction
    chosen: tuple[str, ...]
    results: Sequence[SentenceTranslation]
    contexts: Sequence[Antecedents]  # what each sentence's pronouns can refer to, and last what the next message's can

    @property
    def questions(self) -> list[Question]:
        return [question for result in self.results for question in result.questions]

    @property
    def answered(self) -> list[Question]:
        return [question for result in self.results for question in result.answered]

    @property
    def partial(self) -> bool:
        return any(result.status != COMPLETE for result in self.results)

    @property
    def gaps(self) -> list[str]:
        """The words that stood in the way of a whole translation."""
        return list(dict.fromkeys(gap.text for result in self.results for gap in result.gaps))


def drafted(text: str, direction: Direction, chosen: Sequence[str] = (), context: Antecedents = (),
            previous: Draft | None = None) -> Draft:
    """The sentences of `previous` that stand where they stood, under the same answers, are not analysed again."""
    results, contexts = [], [context]
    known = {_basis(result.sentence, previous.chosen, before): result for result, before
             in zip(previous.results, previous.contexts)} if previous and previous.direction is direction else {}
    for sentence in sentences(text, direction.source):
        results.append(known.get(_basis(sentence, chosen, contexts[-1]))
                       or translate_guarded(text, sentence, direction, 1, chosen, contexts[-1]))
        contexts.append(results[-1].context)
    return Draft(text, direction, tuple(chosen), results, contexts)


def _basis(sentence: Sentence, chosen: Sequence[str], context: Antecedents) -> object:
    own = (sentence_key(sentence), EVERYWHERE)
    return (*sentence.tokens, sentence.mark), tuple(option for option in chosen if option.startswith(own)), context


def utterance_of(draft: Draft, lexicon: str) -> Utterance:
    parts = tuple(_part(draft, result, context) for result, context in zip(draft.results, draft.contexts))
    answers = (question.answer for question in draft.answered if len(question.answer) <= LONGEST_NAME)
    return Utterance(draft.text, draft.direction.source.code, lexicon, parts, tuple(dict.fromkeys(answers)))


def _part(draft: Draft, result: SentenceTranslation, context: Antecedents) -> Part:
    span = result.sentence.start, result.sentence.end
    if result.status != COMPLETE:
        return Part(span, partial=True)
    questions = tuple(Question(question.span, question.kind, question.options[:MOST_OPTIONS])
                      for question in result.questions[:OPEN_QUESTIONS])
    guesses = [question.options[0].id for question in questions]
    readings = [_reading(result, guesses)]
    for others in islice(_other_answers(questions), MOST_READINGS - 1):
        other = translate_guarded(draft.text, result.sentence, draft.direction, 1, [*draft.chosen, *others.values()],
                                  context)
        if other.status == COMPLETE:
            readings.append(_reading(other, [others.get(index, guess) for index, guess in enumerate(guesses)]))
    if not all(can_travel(reading.qlf, len(draft.text)) for reading in readings):
        return Part(span)
    return Part(span, False, tuple(readings), questions)


def _other_answers(questions: Sequence[Question]) -> Iterator[dict[int, str]]:
    """The ways to depart from the guesses, the smallest first."""
    for size in range(1, len(questions) + 1):
        for places in combinations(range(len(questions)), size):
            for options in product(*(questions[place].options[1:] for place in places)):
                yield {place: option.id for place, option in zip(places, options)}


def _reading(result: SentenceTranslation, options: Sequence[str]) -> Reading:
    """A QLF leaves out what only the target language distinguishes, and what its pronouns refer to."""
    best = result.renderings[0]
    settled = [question.span for question in (*result.answered, *result.questions)
               if question.kind in (DISTINCTION, REFERENCE)]
    pronouns = {term.at for term in subterms(best.source_qlf) if term.name == "a_term" and term.at != NOWHERE
                and (kind := term.args[0].feature("p")) and kind.name == "pro"}
    rules = ((source.at, rule.name) for rule, source in best.uses if len(rule.name) <= LONGEST_NAME and (
        source.at in pronouns and not source.args
        or rule.distinction and any(start <= source.at < end for start, end in settled)))
    return Reading(tree_of(best.source_qlf), tuple(dict.fromkeys(rules))[:MOST_CHOICES], tuple(options),
                   short_hash(result.candidates[0].text))
