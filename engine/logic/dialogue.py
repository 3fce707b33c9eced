"""A dialogue of statements and questions, in either language.

It reasons in the language of its first statement. A sentence in the other one is brought there by transfer.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple

from tolka.engine.errors import TolkaError
from tolka.engine.logic.composition import STATEMENT, WH, YES_NO
from tolka.engine.logic.context import Choice, Context
from tolka.engine.logic.forms import Uninterpretable, apply
from tolka.engine.logic.formulas import Formula, parts
from tolka.engine.logic.guessing import unknown_words
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.knowledge import Knowledge
from tolka.engine.logic.languages import Languages
from tolka.engine.logic.postulates import DEFAULT, POSTULATE, TOLD, Fact
from tolka.engine.logic.prover import RESOURCES
from tolka.engine.logic.questions import UNKNOWN, Finding, wh_answers, yes_or_no
from tolka.engine.logic.readings import Ranked, Usage, links_in
from tolka.engine.logic.smtlib import exported
from tolka.engine.terms.term import Term
from tolka.engine.words.tokens import Sentence, sentences

NOTED, NOT_UNDERSTOOD = "noted", "not understood"
LONGEST_LINE, MOST_STATEMENTS, RECENT = 2000, 200, 10
PLAUSIBLE, MOST_READINGS, MOST_REREADINGS = 2.5, 4, 4
"""A question is tried in a few readings that cost little more than its best, and so are the statements."""


@dataclass
class Reply:
    text: str
    answer: str
    values: list[str] = field(default_factory=list)
    because: list[str] = field(default_factory=list)  # the statements that the answer rests on
    assuming: list[str] = field(default_factory=list)  # and the postulates and defaults
    contradicts: list[str] | None = None  # for a statement that was set aside: the earlier ones that rule it out
    reread: str = ""  # the statement that has to be taken in another reading than its first
    exhausted: bool = False  # a proof ran out of resources
    unknown: list[str] = field(default_factory=list)  # the words that the lexicon lacks
    message: str = ""


class _Turn(NamedTuple):
    text: str
    meaning: Interpretation
    is_told: bool
    rivals: Sequence[Interpretation] = ()  # other parses


class Dialogue:
    def __init__(self, languages: Languages, resources: int = RESOURCES) -> None:
        self._languages = languages
        self._resources = resources
        self._turns: list[_Turn] = []
        self._context = Context()
        self._usage = Usage()
        self._knowledge: Knowledge | None = None
        self._asked: tuple[str, Interpretation] | None = None

    def say(self, text: str, code: str) -> Reply:
        """Tell or ask. Of several sentences, the reply is that to the last, or to the first that went wrong."""
        language = self._languages.vocabulary(code).language
        if len(text) > LONGEST_LINE:
            return Reply(text, NOT_UNDERSTOOD, message=f"it is longer than {LONGEST_LINE:,} characters")
        reply = Reply(text, NOT_UNDERSTOOD, message="it has no words")
        unknown: list[str] = []
        for sentence in sentences(text, language):
            unknown += unknown_words(sentence, language)
            end = sentence.mark.end if sentence.mark else sentence.end
            reply = self._sentence(sentence, text[sentence.start: end], code)
            if reply.answer == NOT_UNDERSTOOD or reply.contradicts is not None:
                break
        return replace(reply, text=text, unknown=unknown)

    def smtlib(self) -> str:
        """All that is known. After a yes/no question, the script is unsatisfiable if the answer is yes."""
        if self._knowledge is None:
            return exported([])
        knowledge, goals = self._knowledge, []
        if self._asked:
            text, question = self._asked
            knowledge = knowledge.granting(question, text).reconciled(question.formula)[0]
            goals = [(f"the question, negated: {text}", ("not", question.formula))]
        facts = knowledge.theory(*(formula for _, formula in goals))
        return exported([*((f"{fact.kind}: {fact.source}", fact.formula) for fact in facts), *goals])

    def _sentence(self, sentence: Sentence, text: str, code: str) -> Reply:
        own = self._languages.vocabulary(code)
        knowledge = self._knowledge or Knowledge(self._languages.postulates, own, self._resources)
        if self._turns and self._turns[-1].meaning.vocabulary is not knowledge.vocabulary:
            self._turns, self._context = [], Context()
        try:
            ranked = self._languages.readings(sentence, code, knowledge.vocabulary.language.code, self._usage)
            first, *others = self._interpretations(ranked, knowledge)
        except Uninterpretable as error:
            return Reply(text, NOT_UNDERSTOOD, message=str(error))
        if first.mood == STATEMENT and not (sentence.mark and "?" in sentence.mark.text):
            return self._tell([first, *others], text, knowledge)
        if first.mood == STATEMENT:
            asked = [(cost, _as_question(qlf)) for cost, qlf in ranked]
            first, *others = self._interpretations(asked, knowledge)
        return self._ask([first, *others], text, knowledge, code)

    def _interpretations(self, ranked: Ranked, knowledge: Knowledge) -> list[Interpretation]:
        """The plausible readings that have truth conditions, and differ in them."""
        found: dict[Formula, tuple[float, Interpretation]] = {}
        failure = None
        for cost, qlf in ranked:
            best = next(iter(found.values()), None)
            if best and cost > best[0] + PLAUSIBLE:
                break
            try:
                meaning = Interpretation(qlf, knowledge.vocabulary, self._context)
                if not best or meaning.mood == best[1].mood:
                    found.setdefault(meaning.formula, (cost, meaning))
            except Uninterpretable as error:
                failure = failure or error
        if not found:
            raise failure or Uninterpretable("the grammar has no analysis of it")
        return [meaning for _, meaning in found.values()]

    def _tell(self, readings: Sequence[Interpretation], text: str, knowledge: Knowledge) -> Reply:
        meaning, *rivals = readings
        if sum(turn.is_told for turn in self._turns) >= MOST_STATEMENTS:
            raise TolkaError(f"a dialogue holds at most {MOST_STATEMENTS} statements: start afresh")
        self._asked = None
        informed, conflict = knowledge.told(meaning, text)
        if conflict.grounds is not None:
            earlier = [source for source in self._statements(conflict.grounds) if source != text]
            return Reply(text, NOTED, contradicts=earlier, assuming=_assumptions(conflict.grounds))
        self._knowledge = informed
        self._usage.add(meaning.qlf)
        self._take(_Turn(text, meaning, True, rivals))
        return Reply(text, NOTED, exhausted=conflict.exhausted)

    def _take(self, turn: _Turn) -> None:
        self._turns.append(turn)
        self._context = turn.meaning.context_after

    def _ask(self, readings: Sequence[Interpretation], text: str, knowledge: Knowledge, code: str) -> Reply:
        finding, exhausted, answered, reread = Finding(), False, readings[0], ""
        for question, known, statement in self._attempts(readings, knowledge):
            granted = known.granting(question, text)
            finding = (wh_answers(question, granted, [turn.meaning.qlf for turn in self._turns if turn.is_told])
                       if question.mood == WH else yes_or_no(question.formula, granted))
            exhausted |= finding.exhausted
            if text in _assumptions(finding.grounds) and not self._statements(finding.grounds):
                finding = Finding()  # the question would be answered by nothing but what it takes for granted
            if finding.answer != UNKNOWN:
                answered, reread = readings[0] if statement else question, statement
                break
        self._asked = (text, answered) if answered.mood != WH else None
        self._take(_Turn(text, answered, False))
        working = knowledge.vocabulary.language.code
        values = dict.fromkeys(self._languages.answer(phrase, working, code) for phrase in finding.phrases)
        return Reply(text, finding.answer, list(values), self._statements(finding.grounds),
                     _assumptions(finding.grounds), reread=reread, exhausted=exhausted and finding.answer == UNKNOWN)

    def _attempts(self, readings: Sequence[Interpretation],
                  knowledge: Knowledge) -> Iterator[tuple[Interpretation, Knowledge, str]]:
        """The best reading first. Of the others, only those that have no word that the statements lack."""
        first = readings[0]
        yield first, knowledge, ""
        told = _symbols([*(fact.formula for fact in knowledge.facts), first.formula])
        others = (other for other in (*first.variants(guesses=False), *readings[1:]) if _is_meaningful(other))
        for other in islice((other for other in others if _symbols([other.formula]) <= told), MOST_READINGS):
            yield other, knowledge, ""
        for index, qlf, choice in islice(self._rereadings(first), MOST_REREADINGS):
            if replayed := self._replayed(index, qlf, choice, first, knowledge):
                yield *replayed, self._turns[index].text

    def _rereadings(self, question: Interpretation) -> Iterator[tuple[int, Term, Choice | None]]:
        """Other readings of the latest statements. Another parse counts if the question is worded more like it."""
        asked = links_in(question.qlf)
        for index, turn in list(enumerate(self._turns))[:-RECENT - 1:-1]:
            if turn.is_told:
                yield from ((index, turn.meaning.qlf, choice) for choice in turn.meaning.choices.others
                            if not choice.is_guess)
                own = links_in(turn.meaning.qlf) & asked
                yield from ((index, rival.qlf, None) for rival in turn.rivals if links_in(rival.qlf) & asked > own)

    def _replayed(self, changed: int, qlf: Term, choice: Choice | None, question: Interpretation,
                  knowledge: Knowledge) -> tuple[Interpretation, Knowledge] | None:
        """The dialogue over again, with another reading of one statement."""
        context, words, known = Context(), knowledge.vocabulary, replace(knowledge, facts=(), withdrawn=frozenset())
        try:
            for index, turn in enumerate(self._turns):
                meaning = (Interpretation(qlf, words, context, choice) if index == changed else
                           Interpretation(turn.meaning.qlf, words, context, turn.meaning.choice))
                if turn.is_told:
                    known = known.granting(meaning, turn.text)
                    known = replace(known, facts=(*known.facts, Fact(meaning.formula, turn.text, TOLD)))
                context = meaning.context_after
            question = Interpretation(question.qlf, words, context)
        except Uninterpretable:
            return None
        known, conflict = known.reconciled()
        return (question, known) if conflict.grounds is None and _is_meaningful(question) else None

    def _statements(self, grounds: Sequence[Fact]) -> list[str]:
        sources = {fact.source for fact in grounds if fact.kind != POSTULATE}
        return list(dict.fromkeys(turn.text for turn in self._turns if turn.is_told and turn.text in sources))


def _assumptions(grounds: Sequence[Fact]) -> list[str]:
    told = {fact.source for fact in grounds if fact.kind == TOLD}
    return list(dict.fromkeys(fact.source for fact in grounds
                              if fact.kind in (POSTULATE, DEFAULT) and fact.source and fact.source not in told))


def _as_question(qlf: Term) -> Term:
    return apply(YES_NO, *qlf.args[1:]) if qlf.operator == STATEMENT else apply("tag", qlf)


def _is_meaningful(meaning: Interpretation) -> bool:
    try:
        return bool(meaning.formula)
    except Uninterpretable:
        return False


def _symbols(formulas: Sequence[Formula]) -> set[str]:
    """The predicates that come from words."""
    return {part[0] for formula in formulas for part in parts(formula) if not isinstance(part, str) and "_" in part[0]}
