"""The translation of a text: each sentence on its own, and the results put together."""

from __future__ import annotations

import logging
import time
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from tolka.engine.analysis.analyser import Analysis, ending_of
from tolka.engine.analysis.recovery import recover
from tolka.engine.choices.answers import Answers
from tolka.engine.choices.questions import questions
from tolka.engine.direction import RENDERINGS, Direction, Rendering
from tolka.engine.forest import Edge
from tolka.engine.language import Language
from tolka.engine.results import COMPLETE, FAILED, PARTIAL, REFUSED, Candidate, Phrase, Question, Translation
from tolka.engine.terms.features import Mask
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.spelling import capitalised
from tolka.engine.words.tokens import Sentence, sentences

LONGEST_TEXT = 1_000_000
LONGEST_SENTENCE = 1000
"""In characters, and in words."""
FAR_FETCHED = 9.0
"""A candidate that costs this much more than the best one is not offered."""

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


def written(words: Sequence[str], mask: Mask, language: Language, mark: str = "", capital: bool = False) -> str:
    """The text of a generated sentence. Without a `mark` it gets the first ending that suits it."""
    mark = mark or next((ending.mark for ending in language.endings
                         if language.grammar.layout.unify(ending.mask, mask)), "")
    text = language.spelling.write(words)
    if text.endswith(".") and ending_of(mark) == ".":  # an abbreviation's full stop ends the sentence too
        mark = mark[1:]
    return (capitalised(text) if capital or mark else text) + mark


def translate_sentence(text: str, sentence: Sentence, direction: Direction, count: int,
                       chosen: Collection[str] = ()) -> SentenceTranslation:
    answers = Answers(sentence, chosen)
    analysis = Analysis(sentence, direction.source)
    renderings = direction.render(analysis.roots, analysis.lattice, answers,
                                  count=max(RENDERINGS, 2 * count)) if analysis.roots else []
    if not renderings:
        return _recovered(text, sentence, direction, answers)
    mark, capital = sentence.mark.text if sentence.mark else "", sentence.tokens[0].text[0].isupper()
    by_text: dict[str, Rendering] = {}
    for rendering in renderings:
        if rendering.cost <= renderings[0].cost + FAR_FETCHED:
            mask = rendering.target_tree.edge.mask
            by_text.setdefault(written(rendering.words, mask, direction.target, mark, capital), rendering)
    candidates = [Candidate(text, rendering.doubtful) for text, rendering in by_text.items()]
    return SentenceTranslation(sentence, COMPLETE, candidates[:count], list(by_text.values())[:count],
                               questions(sentence, renderings, answers))


def _recovered(text: str, sentence: Sentence, direction: Direction, answers: Answers) -> SentenceTranslation:
    def translate(edges: Sequence[Edge], lattice: Lattice) -> str | None:
        renderings = direction.render(edges, lattice, answers, use="fragment", count=3)
        return direction.target.spelling.write(renderings[0].words) if renderings else None

    result = SentenceTranslation(sentence, PARTIAL)
    output, position = "", sentence.start
    for tokens, translation, known in recover(sentence.tokens, direction.source, translate):
        start, end = tokens[0].start, tokens[-1].end
        output += text[position:start] + (text[start:end] if translation is None else translation)
        position = end
        if translation is not None:
            result.phrases.append(Phrase((start, end), text[start:end], translation))
        elif not known and tokens[0].is_word:
            result.unknown.append(tokens[0].text)
    if result.phrases:
        output += text[position: sentence.end]
        result.candidates.append(Candidate(capitalised(output) if text[sentence.start].isupper() else output))
    else:
        result.status = FAILED
    return result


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
        result = _joined(text, [_guarded(text, sentence, direction, count, chosen) for sentence in found], count)
    result.ms = round(1000 * (time.perf_counter() - began), 1)
    return result


def _guarded(text: str, sentence: Sentence, direction: Direction, count: int,
             chosen: Collection[str]) -> SentenceTranslation:
    try:
        return translate_sentence(text, sentence, direction, count, chosen)
    except Exception:
        _log.exception("internal error in the sentence at character %d", sentence.start)
        return SentenceTranslation(sentence, FAILED, message="An internal error stopped this sentence.")


def _joined(text: str, parts: Sequence[SentenceTranslation], count: int) -> Translation:
    """What stands between the sentences is kept. Each further candidate changes one sentence of the first."""
    statuses = {part.status for part in parts}
    result = Translation(text, statuses.pop() if len(statuses) == 1 else PARTIAL)
    for part in parts:
        result.questions += part.questions
        result.unknown += [word for word in dict.fromkeys(part.unknown) if word not in result.unknown]
        result.message = result.message or part.message
        if result.status == PARTIAL:
            span = part.sentence.start, part.sentence.end
            whole = part.status == COMPLETE
            result.phrases += [Phrase(span, text[slice(*span)], part.candidates[0].text)] if whole else part.phrases
    if result.status == FAILED:
        return result
    changes = sorted((rendering.cost - part.renderings[0].cost, index, rank) for index, part in enumerate(parts)
                     for rank, rendering in enumerate(part.renderings) if rank)
    for _, changed, rank in [(0.0, 0, 0), *changes][:count]:
        pieces, position, doubtful = [], 0, False
        for index, part in enumerate(parts):
            if part.candidates:
                candidate = part.candidates[rank if index == changed else 0]
                pieces += [text[position: part.sentence.start], candidate.text]
                position, doubtful = part.sentence.end, doubtful or candidate.doubtful
        result.candidates.append(Candidate("".join(pieces) + text[position:], doubtful))
    return result
