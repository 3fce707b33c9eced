"""One sentence under the writer's answers: its translations, what is still open, and what has been settled."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.choices.answers import (
    DISTINCTION,
    LASTING,
    SENSE,
    STRUCTURE,
    Answer,
    Answers,
    distinction_value,
    lasting_id,
    option_id,
)
from tolka.engine.choices.pronouns import agreements
from tolka.engine.choices.questions import Survey
from tolka.engine.choices.readings import Reading
from tolka.engine.direction import EFFORTS, RENDERINGS, Direction, Effort, Rendering, Search
from tolka.engine.forest import Edge
from tolka.engine.logic.antecedents import Antecedents
from tolka.engine.results import Question
from tolka.engine.transfer.rules import TransferRule
from tolka.engine.words.lattice import Lattice

THOROUGH = (EFFORTS[1], *EFFORTS[1:])
"""The wide search first."""


class Fragment(NamedTuple):
    """The analyses of one phrase of a sentence that has no whole translation."""

    roots: Sequence[Edge]
    lattice: Lattice


class Inquiry:
    """An answer prunes the forest: however many there are, the sentence is parsed once.

    With a `fragment`, it is about that phrase alone.
    """

    def __init__(self, text: str, analysis: Analysis, direction: Direction, chosen: Collection[str],
                 count: int = RENDERINGS, earlier: Antecedents = (), fragment: Fragment | None = None) -> None:
        self.text = text
        self.analysis = analysis
        self.sentence = analysis.sentence
        self.direction = direction
        self._roots, self._lattice = fragment or (analysis.roots, analysis.lattice)
        self._use = "fragment" if fragment else "sentence"
        self.renderings: list[Rendering] = []
        self.questions: list[Question] = []
        self.answered: list[Question] = []
        answers = Answers(self.sentence, chosen)
        self._ids = [answer.id for answer in answers.given if not answer.is_agreement]
        self._count = count
        search = self._search(self._ids)
        while not search and self._ids:  # answers that cannot all hold, as after a change of the rules
            del self._ids[0]
            search = self._search(self._ids)
        if search:
            recalled = self._recalled(search, answers.remembered)
            if recalled and (narrowed := self._search([*recalled, *self._ids])):
                search, self._ids = narrowed, [*recalled, *self._ids]
            found = list(agreements(text, self.sentence, direction, search, earlier, chosen))
            agreed = [agreement.id for agreement in found if agreement.id]
            if narrowed := (self._search([*self._ids, *agreed]) if agreed else search):
                search, self._ids = narrowed, [*self._ids, *agreed]
                for question in (agreement.question for agreement in found if agreement.question):
                    (self.answered if question.answer else self.questions).append(question)
            self._conclude(search, recalled)

    def covers(self, position: int) -> bool:
        return any(root.start <= position < root.end for root in self._roots)

    def translation_with(self, question: Question, option: str) -> Rendering | None:
        """The best rendering if `option` were the answer to `question`."""
        kept = [own for own in self._ids if question.answer not in (own, lasting_id(own))]
        search = self._search([*kept, option])
        return search and self._survey(search).shown

    def unasked(self) -> list[Question]:
        """The far-fetched or harmless ambiguities, and the further senses of the words that are asked about."""
        search = self._search(self._ids, THOROUGH)
        asked = (*self.questions, *self.answered)
        taken = {(question.span[0], question.kind) for question in asked}
        offered = {option.id for question in asked for option in question.options}
        left = []
        for question, _ in self._survey(search, everything=True).questions() if search else ():
            guess, *others = question.options
            others = [option for option in others if option.id not in offered]
            if others and (question.kind == SENSE or (question.span[0], question.kind) not in taken):
                left.append(replace(question, options=(guess, *others)))
        return sorted(left, key=lambda question: question.span)

    def renderings_of(self, reading: Reading, count: int) -> list[Rendering]:
        """Those that take every word in the same sense as `reading`."""
        ids = [option_id(self.sentence, at, SENSE, entry.sense) for at, entry in reading.entries.items()]
        ids += [option_id(self.sentence, use.source.at, DISTINCTION, distinction_value(use.rule))
                for use in reading.distinctions.values()]
        return self.direction.render(self._roots, self._lattice, Answers(self.sentence, [*self._ids, *ids]),
                                     use=self._use, count=count)

    def _search(self, ids: Sequence[str], efforts: Sequence[Effort] = EFFORTS) -> Search | None:
        if not self._roots:
            return None
        return self.direction.search(self._roots, self._lattice, Answers(self.sentence, ids), use=self._use,
                                     count=self._count, efforts=efforts)

    def _survey(self, search: Search, *, everything: bool = False) -> Survey:
        return Survey(self.text, self.sentence, self.direction, search, everything=everything, use=self._use)

    def _recalled(self, search: Search, remembered: Collection[str]) -> list[str]:
        """The options that remembered choices pick in this sentence. They never force a sense that does not fit."""
        if not remembered:
            return []
        senses = search.readings.senses
        rules: list[TransferRule] = [pair for sense in senses for pair in self.direction.rules.pairs.get(sense, ())]
        rules += self.direction.rules.complex_rules(senses)
        values = senses | {distinction_value(rule) for rule in rules if rule.distinction}
        if not any(option.split(":", 3)[3] in values for option in remembered):
            return []
        found = self._survey(search, everything=True).questions(lambda point: point.kind in LASTING)
        return [option.id for question, ambiguity in found
                for option, reading in zip(question.options, ambiguity.readings)
                if lasting_id(option.id) in remembered and reading.clashes <= ambiguity.readings[0].clashes]

    def _conclude(self, search: Search, recalled: Collection[str]) -> None:
        survey = self._survey(search)
        self.renderings = list(dict.fromkeys([survey.shown, *search.renderings]))
        self.questions[:0] = [question for question, _ in survey.questions()]
        for answer in Answers(self.sentence, self._ids).given:
            if not answer.is_agreement and self.covers(answer.at) and (question := self._settled_by(answer)):
                picked = (answer.id in recalled and lasting_id(answer.id)) or answer.id
                self.answered.append(replace(question, answer=picked, options=tuple(
                    replace(option, id=picked if option.id == answer.id else option.id, guessed=option.id == answer.id)
                    for option in question.options)))
        self.answered.sort(key=lambda question: question.span)

    def _settled_by(self, answer: Answer) -> Question | None:
        """The question as it would be without this answer."""
        ids = [option for option in self._ids if option != answer.id]
        allows = Answers(self.sentence, [answer.id]).allows_way
        for efforts in (EFFORTS, THOROUGH):
            if not (search := self._search(ids, efforts)):
                continue
            survey = self._survey(search, everything=True)
            survey.include(self.renderings[0])
            for question, ambiguity in survey.questions(lambda point: point == (answer.at, answer.kind)):
                for index, (option, reading) in enumerate(zip(question.options, ambiguity.readings)):
                    if option.id == answer.id or (answer.kind == STRUCTURE and all(
                            allows(node.edge, node.way) for node in reading.rendering.source_tree.nodes())):
                        options = list(question.options)
                        options[index] = replace(option, id=answer.id)
                        return replace(question, options=tuple(options))
        return None
