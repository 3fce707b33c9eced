"""The translation of a text: each sentence in turn, and the results put together."""

from __future__ import annotations

import logging
import time
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.analysis.recovery import is_strained, recover
from tolka.engine.choices.answers import shared_key
from tolka.engine.choices.doubts import doubts_of
from tolka.engine.choices.faults import faults
from tolka.engine.choices.inquiry import Fragment, Inquiry
from tolka.engine.choices.wording import written, written_like
from tolka.engine.direction import RENDERINGS, Direction, Rendering
from tolka.engine.forest import BestTrees, Edge
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.ranking.variety import varied
from tolka.engine.results import (
    COMPLETE,
    FAILED,
    PARTIAL,
    REFUSED,
    UNKNOWN,
    UNPARSED,
    Candidate,
    Gap,
    Phrase,
    Question,
    Span,
    Translation,
)
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.spelling import capitalised
from tolka.engine.words.tokens import Sentence, sentences

__all__ = ["LONGEST_SENTENCE", "LONGEST_TEXT", "SentenceTranslation", "translate_guarded", "translate_sentence",
           "translate_text", "written"]

LONGEST_TEXT = 1_000_000
LONGEST_SENTENCE = 1000
"""In characters, and in words."""
FAR_FETCHED = 9.0
"""A candidate that costs this much more than the best one is not offered."""
PHRASE_RENDERINGS = 3
SURE, HAS_QUESTIONS = "sure", "questions"
TOO_LONG, INTERNAL = "too_long", "internal"

_log = logging.getLogger(__name__)


@dataclass
class SentenceTranslation:
    sentence: Sentence
    status: str
    candidates: list[Candidate] = field(default_factory=list)
    renderings: list[Rendering] = field(default_factory=list)  # one for each candidate, if it is complete
    questions: list[Question] = field(default_factory=list)
    phrases: list[Phrase] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    message: str = ""
    answered: list[Question] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)
    phrase_places: list[Span] = field(default_factory=list)  # where each phrase's translation is in the candidate
    problem: str = ""
    context: Antecedents = ()  # for the next sentence of the text
    inquiry: Inquiry | None = None
    parts: list[Inquiry] = field(default_factory=list)  # one for each phrase

    def without_forests(self) -> SentenceTranslation:
        """A long text must not keep those of every sentence."""
        return replace(self, renderings=[], inquiry=None, parts=[])

    @property
    def state(self) -> str:
        return PARTIAL if self.status != COMPLETE else HAS_QUESTIONS if self.questions else SURE

    @property
    def understood(self) -> bool:
        """Whether one analysis spans the sentence."""
        return bool(self.inquiry and self.inquiry.analysis.roots)


def translate_sentence(text: str, sentence: Sentence, direction: Direction, count: int,
                       chosen: Collection[str] = (), context: Antecedents | None = None) -> SentenceTranslation:
    """`context` is that of the result for the sentence before: the things that a pronoun may refer to."""
    earlier = context or ()
    analysis = Analysis(sentence, direction.source)
    inquiry = Inquiry(text, analysis, direction, chosen, max(RENDERINGS, 2 * count), earlier)
    strained = bool(inquiry.renderings) and is_strained(inquiry.renderings[0].source_tree) and all(
        map(is_strained, islice(BestTrees().of(analysis.roots), 1)))
    if strained:
        analysis.roots, inquiry.renderings = [], []
    if not inquiry.renderings:
        return replace(_recovered(inquiry, chosen, earlier, strained), context=direction.pronouns.after(earlier))
    shown = inquiry.renderings[0]
    by_text: dict[str, Rendering] = {}
    for rendering in varied(inquiry.renderings):
        if rendering.cost <= shown.cost + FAR_FETCHED and len(by_text) < count:
            mask = rendering.target_tree.edge.mask
            by_text.setdefault(written_like(sentence, rendering.words, mask, direction.target), rendering)
    candidates = [Candidate(text, rendering.doubtful, doubts_of(rendering, sentence, direction))
                  for text, rendering in by_text.items()]
    return SentenceTranslation(sentence, COMPLETE, candidates, list(by_text.values()), inquiry.questions,
                               answered=inquiry.answered, inquiry=inquiry,
                               context=direction.pronouns.after(earlier, shown.source_qlf, shown.target_qlf))


def translate_guarded(text: str, sentence: Sentence, direction: Direction, count: int,
                      chosen: Collection[str] = (), context: Antecedents | None = None) -> SentenceTranslation:
    """Refuses a sentence that is too long, and keeps an error in one sentence from stopping the others."""
    if len(sentence.tokens) > LONGEST_SENTENCE:
        return SentenceTranslation(sentence, REFUSED, problem=TOO_LONG,
                                   message=f"A sentence is longer than {LONGEST_SENTENCE:,} words.")
    try:
        return translate_sentence(text, sentence, direction, count, chosen, context)
    except Exception:
        _log.exception("internal error in the sentence at character %d", sentence.start)
        return SentenceTranslation(sentence, FAILED, problem=INTERNAL,
                                   message="An internal error stopped this sentence.")


def _recovered(inquiry: Inquiry, chosen: Collection[str], earlier: Antecedents, strained: bool) -> SentenceTranslation:
    """Where the whole analysis was `strained`, its parts must not come back as phrases."""
    text, sentence, direction = inquiry.text, inquiry.sentence, inquiry.direction

    def translate(edges: Sequence[Edge], lattice: Lattice) -> Inquiry | None:
        part = Inquiry(text, inquiry.analysis, direction, chosen, PHRASE_RENDERINGS, earlier, Fragment(edges, lattice))
        is_good = part.renderings and not (strained and is_strained(part.renderings[0].source_tree, 0.5))
        return part if is_good else None

    result = SentenceTranslation(sentence, PARTIAL, gaps=faults(text, inquiry.analysis, direction), inquiry=inquiry)
    at_fault = {gap.span[0] for gap in result.gaps}
    output, position = "", sentence.start
    for tokens, part, known in recover(sentence.tokens, direction.source, translate):
        start, end = tokens[0].start, tokens[-1].end
        output += text[position:start]
        position = end
        translation = text[start:end]
        if part:
            translation = direction.target.spelling.write(part.renderings[0].words)
            result.parts.append(part)
            result.phrases.append(Phrase((start, end), text[start:end], translation))
            result.phrase_places.append((len(output), len(output) + len(translation)))
        elif tokens[0].is_word and start not in at_fault:
            result.gaps.append(Gap((start, end), text[start:end], UNPARSED if known else UNKNOWN))
            result.unknown += [] if known else [tokens[0].text]
        output += translation
    result.gaps.sort(key=lambda gap: gap.span)
    result.questions = _once_each(question for part in result.parts for question in part.questions)
    result.answered = _once_each(question for part in result.parts for question in part.answered)
    if result.phrases:
        output += text[position: sentence.end]
        result.candidates.append(Candidate(capitalised(output) if text[sentence.start].isupper() else output))
    else:
        result.status = FAILED
    return result


def _once_each(questions: Iterable[Question]) -> list[Question]:
    """Phrases share a distinction that holds throughout a sentence, as that of "you" does."""
    found: dict[object, Question] = {}
    for question in questions:
        found.setdefault(shared_key(question.options[0].id) or question, question)
    return list(found.values())


def translate_text(text: str, direction: Direction, count: int, chosen: Collection[str] = ()) -> Translation:
    began = time.perf_counter()
    found = list(sentences(text, direction.source)) if len(text) <= LONGEST_TEXT else []
    if len(text) > LONGEST_TEXT:
        result = Translation(text, REFUSED, message=f"The text is longer than {LONGEST_TEXT:,} characters.")
    elif any(len(sentence.tokens) > LONGEST_SENTENCE for sentence in found):
        result = Translation(text, REFUSED, message=f"A sentence is longer than {LONGEST_SENTENCE:,} words.")
    elif not found:
        result = Translation(text, FAILED, message="There are no words to translate.")
    else:
        parts, extra_costs, context = [], [], None
        for sentence in found:
            part = translate_guarded(text, sentence, direction, count, chosen, context)
            extra_costs.append([rendering.cost - part.renderings[0].cost for rendering in part.renderings])
            context = part.context
            parts.append(part.without_forests())
        result = _joined(text, parts, extra_costs, count)
    result.ms = round(1000 * (time.perf_counter() - began), 1)
    return result


def _joined(text: str, parts: Sequence[SentenceTranslation], extra_costs: Sequence[Sequence[float]],
            count: int) -> Translation:
    """What stands between the sentences is kept. Each further candidate changes one sentence of the first."""
    statuses = {part.status for part in parts}
    result = Translation(text, statuses.pop() if len(statuses) == 1 else PARTIAL)
    result.unknown = list(dict.fromkeys(word for part in parts for word in part.unknown))
    for part in parts:
        result.questions += part.questions
        result.answered += part.answered
        result.gaps += part.gaps
        result.message = result.message or part.message
        if result.status == PARTIAL:
            span = part.sentence.start, part.sentence.end
            whole = part.status == COMPLETE
            result.phrases += [Phrase(span, text[slice(*span)], part.candidates[0].text)] if whole else part.phrases
    if result.status == FAILED:
        return result
    changes = sorted((cost, index, rank) for index, costs in enumerate(extra_costs)
                     for rank, cost in enumerate(costs) if rank)
    for _, changed, rank in [(0.0, 0, 0), *changes][:count]:
        pieces, position, used = [], 0, []
        for index, part in enumerate(parts):
            if part.candidates:
                used.append(part.candidates[rank if index == changed else 0])
                pieces += [text[position: part.sentence.start], used[-1].text]
                position = part.sentence.end
        result.candidates.append(Candidate("".join(pieces) + text[position:], any(each.doubtful for each in used),
                                           tuple(doubt for each in used for doubt in each.doubts)))
    return result
