"""The window's use of the engine. All of it runs on the worker thread, and none of it uses Qt."""

from __future__ import annotations

import re
from collections import OrderedDict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from tolka.app.documents.languages import likely_language
from tolka.app.log import log_error
from tolka.app.window.draft import Answer, Draft, Wording, shifted
from tolka.app.workspace import Workspace
from tolka.engine.choices import details
from tolka.engine.choices.alignment import Link, alignment
from tolka.engine.choices.differences import Alternative, alternatives
from tolka.engine.choices.suggestions import suggestions
from tolka.engine.direction import Direction
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.results import COMPLETE, FAILED, Candidate, Span
from tolka.engine.terms.term import Term
from tolka.engine.translation import INTERNAL, SentenceTranslation, translate_guarded
from tolka.engine.words.tokens import Sentence, Token, sentences

CANDIDATES = 6
SPARE_REPORTS = 30
"""Kept besides those of the text as it stands, so that undoing an edit or an answer costs nothing."""
FORESTS = 3
"""Sentences whose whole analysis is kept. With hundreds, each garbage collection would hold up the window."""
UNKNOWN_WORDS = 6
"""Of one sentence, that get spelling suggestions."""


@dataclass(frozen=True, eq=False)
class Request:
    """All that the translation of a sentence depends on."""

    text: str
    sentence: Sentence
    draft: Draft  # for its languages and domains
    answers: Sequence[Answer]
    remembered: Sequence[str]
    context: Antecedents | None


@dataclass(frozen=True, eq=False)
class Report:
    """All that is shown of one sentence. Spans count from the start of the sentence, or of `translation`."""

    request: Request
    result: SentenceTranslation  # without its forests: `Interpreter.analysed` has them
    understood: bool
    translation: str
    links: Sequence[Link]
    index: int = 0  # of the candidate that is shown
    alternatives: Sequence[Alternative] = ()
    says: str = ""
    meanings: Sequence[tuple[Span, str]] = ()
    qlfs: tuple[Term, Term] | None = None
    suggestions: dict[str, list[str]] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return self.request.text

    @property
    def candidate(self) -> Candidate | None:
        return self.result.candidates[self.index] if self.result.candidates else None


class Outline(NamedTuple):
    """The sentences of a text, and the reports that were already there."""

    spans: list[Span]
    reports: list[Report | None]


class Translated(NamedTuple):
    number: int
    report: Report


class Finished(NamedTuple):
    in_other_language: bool


class Interpreter:
    def __init__(self, make_workspace: Callable[[], Workspace]) -> None:
        self._make_workspace = make_workspace
        self._workspace: Workspace | None = None
        self._reports: OrderedDict[object, Report] = OrderedDict()
        self.analysed = lru_cache(FORESTS)(self._analyse)

    @property
    def workspace(self) -> Workspace:
        self._workspace = self._workspace or self._make_workspace()
        return self._workspace

    def reload(self) -> Iterator[None]:
        self._workspace = None
        self._reports.clear()
        self.analysed.cache_clear()
        yield

    def translate(self, draft: Draft, remembered: Sequence[str]) -> Iterator[Outline | Translated | Finished]:
        """The outline, then each sentence that had to be translated anew."""
        direction, reverse = self._directions(draft)
        found = list(sentences(draft.text, direction.source))
        spans = [(sentence.start, sentence.end) for sentence in found]

        def key(span: Span, context: object) -> object:
            text = draft.text[slice(*span)]
            return (text, draft.source, draft.domains, draft.answers_in(span), tuple(remembered),
                    draft.wordings.get(text), context)

        known: list[Report | None] = []
        context = None
        for span in spans:
            known.append(report := self._reports.get(key(span, context)))
            context = report.result.context if report else None
        yield Outline(spans, list(known))

        context = None
        for number, (sentence, span) in enumerate(zip(found, spans)):
            report = self._reports.get(this := key(span, context))
            if report is None:
                text = draft.text[slice(*span)]
                request = Request(text, _from_start(sentence), draft, draft.answers_in(span), remembered, context)
                report = self._reports[this] = self._guarded_report(request, reverse)
            self._reports.move_to_end(this)
            context = report.result.context
            if report is not known[number]:
                known[number] = report
                yield Translated(number, report)
        while len(self._reports) > len(spans) + SPARE_REPORTS:
            self._reports.popitem(last=False)
        in_doubt = (any(report and report.result.status != COMPLETE for report in known)
                    and sum(len(sentence.tokens) + bool(sentence.mark) for sentence in found) > 1)  # not half a word
        yield Finished(in_doubt and likely_language([draft.text], self.workspace.library) == draft.target)

    def _guarded_report(self, request: Request, reverse: Direction) -> Report:
        try:
            return _report(request, self.analysed(request), reverse)
        except Exception:  # the other sentences go on
            log_error()
            return _report(request, SentenceTranslation(request.sentence, FAILED, problem=INTERNAL), reverse)

    def _directions(self, draft: Draft) -> tuple[Direction, Direction]:
        there = self.workspace.direction(draft.source, draft.target)
        back = self.workspace.direction(draft.target, draft.source)
        there.domains = back.domains = draft.domains
        return there, back

    def _analyse(self, request: Request) -> SentenceTranslation:
        """An answer that was given before the sentence was edited still holds if the same option is still offered."""
        direction, _ = self._directions(request.draft)

        def translate(*more: str) -> SentenceTranslation:
            chosen = [*more, *(answer.id for answer in request.answers), *request.remembered]
            return translate_guarded(request.text, request.sentence, direction, CANDIDATES, chosen, request.context)

        result = translate()
        used = {question.answer for question in result.answered}
        earlier = {(answer.span, answer.paraphrase) for answer in request.answers if answer.id not in used}
        if not earlier:
            return result
        again = [option.id for question in [*result.questions, *result.answered, *details.unasked(result)]
                 for option in question.options if (question.span, option.paraphrase) in earlier]
        return translate(*again) if again else result


def _from_start(sentence: Sentence) -> Sentence:
    """So that a report stays true wherever its sentence is moved."""

    def moved(token: Token) -> Token:
        return token._replace(start=token.start - sentence.start, end=token.end - sentence.start)

    return sentence._replace(tokens=[*map(moved, sentence.tokens)], mark=sentence.mark and moved(sentence.mark))


def _report(request: Request, result: SentenceTranslation, reverse: Direction) -> Report:
    texts, light = [candidate.text for candidate in result.candidates], result.without_forests()
    if result.status != COMPLETE:
        unknown = [gap.text for gap in result.gaps if gap.reason == "unknown"][:UNKNOWN_WORDS]
        translation = texts[0] if texts else request.text
        return Report(request, light, result.understood, translation, _phrase_links(result, translation),
                      suggestions={word: suggestions(word, reverse.target) for word in unknown})
    wording = request.draft.wordings.get(request.text)
    if wording is None or wording.candidate not in texts:
        wording = Wording(texts[0], texts[0])
    index = texts.index(wording.candidate)
    links, others, rendering = alignment(result, index), alternatives(texts, index), result.renderings[index]
    if wording.text != wording.candidate:
        links, others = _reworded(links, wording), []
    return Report(request, light, True, wording.text, links, index, others,
                  details.back_translation(result, index, reverse), details.meanings(result, index),
                  (rendering.source_qlf, rendering.target_qlf))


def _phrase_links(result: SentenceTranslation, translation: str) -> list[Link]:
    """What stands between the phrases is copied, so a gap is as far from the phrase before it on both sides."""
    links = [Link((phrase.span,), (place,)) for phrase, place in zip(result.phrases, result.phrase_places)]
    distances = [(link.source[0][1], link.target[0][1] - link.source[0][1]) for link in links]
    for gap in result.gaps:
        place = shifted(gap.span, next((distance for end, distance in reversed(distances) if end <= gap.span[0]), 0))
        if translation[slice(*place)].lower() == gap.text.lower():
            links.append(Link((gap.span,), (place,)))
    return links


def _reworded(links: Sequence[Link], wording: Wording) -> list[Link]:
    """The links whose words stand, just once, in the other wording too."""
    kept = []
    for link in links:
        places = [list(_whole(wording.candidate[slice(*span)]).finditer(wording.text)) for span in link.target]
        if all(len(found) == 1 for found in places):
            kept.append(Link(link.source, tuple(found[0].span() for found in places)))
    return kept


def _whole(words: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w){re.escape(words)}(?!\w)", re.IGNORECASE)
