"""What the engine reports as data, put in words in the language of the interface."""

from __future__ import annotations

from typing import NamedTuple

from PySide6.QtCore import QCoreApplication

from tolka.app.window.interpreter import Report
from tolka.app.window.theme import Tone
from tolka.app.window.widgets import shortened
from tolka.engine.results import COMPLETE, PARTIAL, Candidate, Gap, Question


class State(NamedTuple):
    text: str
    icon: str
    tone: Tone


def state_of(report: Report | None) -> State:
    if report is None:
        return State(QCoreApplication.translate("Messages", "Translating…"), "waiting", Tone.QUIET)
    if report.result.status == PARTIAL:
        return State(QCoreApplication.translate("Messages", "Only partly translated"), "partial", Tone.WARNING)
    if report.result.status != COMPLETE:
        return State(QCoreApplication.translate("Messages", "Not translated"), "failed", Tone.ERROR)
    if report.result.questions:
        return guess_state(len(report.result.questions))
    if report.candidate and report.candidate.doubtful:
        return State(QCoreApplication.translate("Messages", "Translated, with a doubt"), "partial", Tone.WARNING)
    return State(QCoreApplication.translate("Messages", "Sure: no open questions"), "sure", Tone.SURE)


def guess_state(questions: int) -> State:
    one = QCoreApplication.translate("Messages", "Best guess: 1 question is open")
    many = QCoreApplication.translate("Messages", "Best guess: {count} questions are open")
    return State(one if questions == 1 else many.format(count=questions), "question", Tone.QUESTION)


def question_text(report: Report, question: Question) -> str:
    headings = {"structure": QCoreApplication.translate("Messages", "How should “{words}” be read?"),
                "reference": QCoreApplication.translate("Messages", "Who or what does “{words}” refer to?"),
                "distinction": QCoreApplication.translate("Messages", "Which fits “{words}” here?")}
    heading = headings.get(question.kind, QCoreApplication.translate("Messages", "What do you mean by “{words}”?"))
    return heading.format(words=shortened(report.text[slice(*question.span)], 70))


def gap_text(gap: Gap) -> str:
    reasons = {"unknown": QCoreApplication.translate("Messages", "Tolka does not know the word “{words}”."),
               "transfer": QCoreApplication.translate("Messages", "Tolka has no translation of “{words}”."),
               "generation": QCoreApplication.translate("Messages", "The translation of “{words}” does not fit here.")}
    reason = reasons.get(gap.reason, QCoreApplication.translate("Messages", "Tolka could not fit in “{words}”."))
    return reason.format(words=shortened(gap.text, 40))


def doubt_text(candidate: Candidate) -> str:
    odd = QCoreApplication.translate("Messages", "“{word}” is not usually said of “{other}”.")
    reasons = dict.fromkeys(odd.format(word=doubt.word, other=doubt.other) for doubt in candidate.doubts)
    advice = QCoreApplication.translate("Messages", "The sentence is grammatical, but it may sound odd.")
    return " ".join(["(?)", *reasons, advice])
