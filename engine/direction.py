"""One direction of translation: from a parse forest, through transfer and generation, to ranked renderings."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from math import inf
from typing import Any, NamedTuple

from tolka.engine.analysis.analyser import way_cost
from tolka.engine.analysis.packing import PackedReadings
from tolka.engine.budget import Budget
from tolka.engine.choices.answers import Answers
from tolka.engine.choices.genders import Genders, read_genders
from tolka.engine.choices.paraphrase_rules import ParaphraseRules, RulesWithParaphrases
from tolka.engine.choices.variations import NotingStore, Rescorer
from tolka.engine.errors import NotationError
from tolka.engine.forest import Edge, Tree, Way
from tolka.engine.generation.generator import Generator
from tolka.engine.generation.realisation import words_of
from tolka.engine.language import Language
from tolka.engine.logic.antecedents import PronounTracker
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.ranking.weights import CLASH, TRANSFER, Context, Weights
from tolka.engine.ranking.word_model import WordModel
from tolka.engine.terms.sorts import Clash, clashes
from tolka.engine.terms.term import Store, Term
from tolka.engine.transfer.contrasts import lost_contrasts
from tolka.engine.transfer.idioms import idiom_rules, may_apply
from tolka.engine.transfer.rules import ComplexRule, Idiom, RuleSet, TransferRule
from tolka.engine.transfer.transfer import Transfer, Use
from tolka.engine.words.lattice import Lattice


class Effort(NamedTuple):
    """How far from the best reading and the best transfer to look, and for how many steps."""

    analysis_margin: float
    transfer_margin: float
    steps: int


EFFORTS = (Effort(4.0, 7.0, 60_000), Effort(9.0, 25.0, 60_000), Effort(0.01, 4.0, 60_000))
"""Tried in turn: the usual; wider, if the target grammar took none of it; narrow, if there was too much to finish."""
RENDERINGS = 16
LOST_CONTRAST = 5.0
UNLIKELY_READING = 3.0
"""For a preference that the source breaks: a sense that a corpus lacks must still win where only it fits."""
DOMAIN_ON, DOMAIN_OFF = -4.0, 1.5


@dataclass(eq=False)
class Rendering:
    """A target sentence, with all that led to it."""

    cost: float
    words: list[str]
    source_tree: Tree
    source_qlf: Term
    uses: list[Use]
    target_qlf: Term
    target_tree: Tree
    source_clashes: list[Clash]
    target_clashes: list[Clash]

    @property
    def doubtful(self) -> bool:
        return bool(self.source_clashes or self.target_clashes)


class Search(NamedTuple):
    """The best renderings, and the packed readings and translations that they were drawn from."""

    renderings: list[Rendering]
    readings: PackedReadings
    store: NotingStore
    edges: Sequence[Edge]
    realiser: Rescorer


def marks_of(tree: Tree) -> list[Any]:
    return [mark for node in tree.nodes() for mark in node.way.marks]


@dataclass(eq=False)
class Direction:
    source: Language
    target: Language
    rules: RuleSet
    weights: Weights
    word_model: WordModel
    domains: Collection[str] = ()  # those whose rules are preferred
    _idioms: dict[Idiom, list[ComplexRule]] = field(default_factory=dict)

    def render(self, roots: Sequence[Edge], lattice: Lattice, answers: Answers, *, use: str = "sentence",
               count: int = RENDERINGS, trivia: bool = False) -> list[Rendering]:
        """The best translations of the readings under `roots`, as the target grammar's root for `use`.

        Of those that differ only in contractions and commas just the best is kept, unless `trivia` is set.
        """
        search = self.search(roots, lattice, answers, use=use, count=count, trivia=trivia)
        return search.renderings if search else []

    def search(self, roots: Sequence[Edge], lattice: Lattice, answers: Answers, *, use: str = "sentence",
               count: int = RENDERINGS, trivia: bool = False, efforts: Sequence[Effort] = EFFORTS) -> Search | None:
        context = Context(lattice.tokens, lattice.mark)
        category = self.target.grammar.roots.get(use, self.target.grammar.roots["sentence"])

        def analysis_cost(edge: Edge, way: Way) -> float:
            return way_cost(way, self.weights) if answers.allows_way(edge, way) else inf

        def rule_cost(rule: TransferRule, at: int) -> float:
            return self.rule_cost(rule, context.at(at)) if answers.allows_rule(rule, at) else inf

        exhausted = False
        for attempt, effort in enumerate(efforts):
            if attempt and exhausted != (effort is efforts[-1]):
                continue
            store, budget = NotingStore(), Budget(effort.steps)
            readings = PackedReadings(roots, store, analysis_cost, effort.analysis_margin)
            if readings.qlf is None:
                break
            rules = self.complex_rules(readings.senses, lattice.lemmas())
            target = Transfer(self.rules.pairs, rules, self.target, store, rule_cost, effort.transfer_margin,
                              budget)(readings.qlf)
            edges = Generator(self.target, store, budget).generate(category, target) if target else ()
            realiser = Rescorer(self.weights, self.word_model, context.words, answers.allows_word)
            sentences = realiser.sentences(edges, 5 * count)
            best = islice(sentences, count) if trivia else self.without_trivia(sentences, count)
            found = [rendering for cost, tree in best
                     if cost < inf and (rendering := self.rendering(readings.cost + cost, tree, readings, store))]
            if found:
                return Search(sorted(found, key=lambda rendering: rendering.cost), readings, store, edges, realiser)
            exhausted = budget.spent
        return None

    def complex_rules(self, senses: set[str], lemmas: Collection[str]) -> list[ComplexRule]:
        """The rules and idioms that a sentence with these words can use."""
        idioms = (rule for idiom in self.rules.idioms_among(lemmas) for rule in self._idiom_rules(idiom, senses))
        return [*self.rules.complex_rules(senses), *(rule for rule in idioms if rule.senses <= senses)]

    @cached_property
    def paraphrases(self) -> ParaphraseRules:
        """The source language's. If their files have a mistake, structures are shown by brackets."""
        with suppress(NotationError):
            if isinstance(self.rules, RulesWithParaphrases):
                return ParaphraseRules(self.rules.load_paraphrases(), self.source)
        return ParaphraseRules((), self.source)

    @cached_property
    def genders(self) -> Genders:
        files = self.rules.gender_files if isinstance(self.rules, RulesWithParaphrases) else ()
        return read_genders(files, self.target.code)

    @cached_property
    def pronouns(self) -> PronounTracker:
        files = self.rules.vocabulary_files if isinstance(self.rules, RulesWithParaphrases) else {}
        return PronounTracker(*(Vocabulary(side, files.get(side.code, ())) for side in (self.source, self.target)))

    def without_trivia(self, sentences: Iterator[tuple[float, Tree]], count: int) -> Iterable[tuple[float, Tree]]:
        best: dict[str, tuple[float, Tree]] = {}
        for cost, tree in islice(sentences, 3 * count):
            gist = self.target.spelling.gist(tree.state[0])
            if gist not in best or cost < best[gist][0]:
                best[gist] = cost, tree
            if len(best) == count:
                break
        return best.values()

    def rule_cost(self, rule: TransferRule, clues: Sequence[str]) -> float:
        cost = rule.cost + self.weights.cost(TRANSFER + rule.name, clues)
        if rule.domain:
            cost += DOMAIN_ON if rule.domain in self.domains else DOMAIN_OFF
        return cost

    def _idiom_rules(self, idiom: Idiom, senses: set[str]) -> list[ComplexRule]:
        if idiom not in self._idioms:
            try:
                if not may_apply(idiom, self.source, senses):
                    return []
                self._idioms[idiom] = idiom_rules(idiom, self.source, self.target)
            except NotationError:  # checking reports it; the sentence can still be translated word by word
                self._idioms[idiom] = []
        return self._idioms[idiom]

    def rendering(self, cost: float, tree: Tree, readings: PackedReadings, store: Store) -> Rendering | None:
        marks = marks_of(tree)
        source_tree = readings.tree({mark for mark in marks if type(mark) is not Use})
        source_qlf, target_qlf = source_tree.meaning(store), tree.meaning(store)
        broken = clashes(source_qlf, self.source.lexicon.signature), clashes(target_qlf, self.target.lexicon.signature)
        if any(clash.hard for side in broken for clash in side):
            return None
        cost += self.weights.costs[CLASH] * max(map(len, broken))
        uses = [mark for mark in marks if type(mark) is Use]
        cost += UNLIKELY_READING * len(broken[0]) + LOST_CONTRAST * lost_contrasts(uses, self.source.lexicon)
        return Rendering(cost, words_of(tree), source_tree, source_qlf, uses, target_qlf, tree, *broken)
