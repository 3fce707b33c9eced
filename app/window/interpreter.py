"""The window's use of the engine. All of it runs on the worker thread, and none of it uses Qt."""

from __future__ import annotations

import re
from collections import OrderedDict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tolka.app.documents.languages import likely_language
from tolka.app.window.draft import Answer, Draft, Wording, shifted
from tolka.app.workspace import Workspace
from tolka.engine.choices import details
from tolka.engine.choices.alignment import Link, alignment
from tolka.engine.choices.differences import Alternative, alternatives
from tolka.engine.choices.suggestions import suggestions
from tolka.engine.direction import Direction
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.results import COMPLETE, Candidate, Span
from tolka.engine.translation import SentenceTranslation, translate_guarded
from tolka.engine.words.tokens import Sentence, Token, sentences

CANDIDATES = 6
SPARE_REPORTS = 30
"""Kept besides those of the text as it stands, so that undoing an edit or an answer costs nothing."""
UNKNOWN_WORDS = 6
"""Of one sentence, that get spelling suggestions."""


@dataclass(frozen=True, eq=False)
class Report:
    """All that is shown of one sentence. Spans count from the start of the sentence, or of `translation`."""

    text: str
    result: SentenceTranslation
    index: int  # of the candidate that is shown
    translation: str
    links: Sequence[Link]
    alternatives: Sequence[Alternative]
    says: str
    meanings: Sequence[tuple[Span, str]]
    suggestions: dict[str, list[str]]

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

    @property
    def workspace(self) -> Workspace:
        self._workspace = self._workspace or self._make_workspace()
        return self._workspace

    def reload(self) -> Iterator[None]:
        self._workspace = None
        self._reports.clear()
        yield

    def translate(self, draft: Draft, remembered: Sequence[str]) -> Iterator[Outline | Translated | Finished]:
        """The outline, then each sentence that had to be translated anew."""
        direction = self.workspace.direction(draft.source, draft.target)
        reverse = self.workspace.direction(draft.target, draft.source)
        direction.domains = reverse.domains = draft.domains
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
                result = _answered(text, _from_start(sentence), direction, draft.answers_in(span), remembered, context)
                report = self._reports[this] = _report(text, result, draft.wordings.get(text), reverse)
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


def _from_start(sentence: Sentence) -> Sentence:
    """So that a report stays true wherever its sentence is moved."""

    def moved(token: Token) -> Token:
        return token._replace(start=token.start - sentence.start, end=token.end - sentence.start)

    return sentence._replace(tokens=[*map(moved, sentence.tokens)], mark=sentence.mark and moved(sentence.mark))


def _answered(text: str, sentence: Sentence, direction: Direction, answers: Sequence[Answer],
              remembered: Sequence[str], context: Antecedents | None) -> SentenceTranslation:
    """An answer that was given before the sentence was edited still holds if the same option is still offered."""
    chosen = [*(answer.id for answer in answers), *remembered]
    result = translate_guarded(text, sentence, direction, CANDIDATES, chosen, context)
    used = {question.answer for question in result.answered}
    earlier = {(answer.span, answer.paraphrase) for answer in answers if answer.id not in used}
    if not earlier or result.status != COMPLETE:
        return result
    again = [option.id for question in [*result.questions, *result.answered, *details.unasked(result)]
             for option in question.options if (question.span, option.paraphrase) in earlier]
    return translate_guarded(text, sentence, direction, CANDIDATES, [*again, *chosen], context) if again else result


def _report(text: str, result: SentenceTranslation, wording: Wording | None, reverse: Direction) -> Report:
    texts = [candidate.text for candidate in result.candidates]
    if result.status != COMPLETE:
        unknown = [gap.text for gap in result.gaps if gap.reason == "unknown"][:UNKNOWN_WORDS]
        spellings = {word: suggestions(word, reverse.target) for word in unknown}
        translation = texts[0] if texts else text
        return Report(text, result, 0, translation, _phrase_links(result, translation), (), "", (), spellings)
    if wording is None or wording.candidate not in texts:
        wording = Wording(texts[0], texts[0])
    index = texts.index(wording.candidate)
    links, others = alignment(result, index), alternatives(texts, index)
    if wording.text != wording.candidate:
        links, others = _reworded(links, wording), []
    return Report(text, result, index, wording.text, links, others, details.back_translation(result, index, reverse),
                  details.meanings(result, index), {})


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
