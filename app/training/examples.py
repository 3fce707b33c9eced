"""Training examples: a sentence's candidates, each with what it was made of and how near it is to the reference."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from sacrebleu.metrics.chrf import CHRF

from tolka.app.training.corpus import SentencePair, different_sentences
from tolka.engine.analysis.analyser import Analysis
from tolka.engine.choices.answers import Answers
from tolka.engine.direction import Direction, Rendering
from tolka.engine.ranking.weights import CLASH, MAKE, PARSE, SAY, SENSE, TRANSFER, Context
from tolka.engine.ranking.word_model import WordModel
from tolka.engine.translation import written
from tolka.engine.words.tokens import sentences

CANDIDATES = 24
Decision = tuple[str, tuple[str, ...]]
"""The name of a weight, and the clues that it was used with."""


class Hypothesis(NamedTuple):
    text: str
    similarity: float  # chrF against the reference, from 0 to 1
    written_cost: float  # the part of its cost that the rule files give
    measures: dict[str, float]
    decisions: Counter[Decision]


Example = tuple[SentencePair, list[Hypothesis]]


def examples(pairs: Iterable[SentencePair], direction: Direction) -> Iterator[Example]:
    chrf = CHRF()
    translations: dict[str, list[str]] = {}
    for source, reference in pairs:
        translations.setdefault(source, []).append(reference)
    for source, references in translations.items():
        found = list(sentences(source, direction.source))
        if len(found) != 1 or not (analysis := Analysis(found[0], direction.source)).roots:
            continue
        lattice = analysis.lattice
        context = Context(lattice.tokens, lattice.mark)
        # The word model must not have seen the references, or it would seem far better than it is.
        unseen = direction.word_model.without(different_sentences(references, direction.target))
        hypotheses = []
        for rendering in replace(direction, word_model=unseen).render(analysis.roots, lattice, Answers(found[0]),
                                                                      count=CANDIDATES, trivia=True):
            text = written(rendering.words, rendering.target_tree.edge.mask, direction.target, lattice.mark)
            decisions = _decisions(rendering, context)
            learnt = sum(direction.weights.cost(*decision) * times for decision, times in decisions.items())
            measures = _measures(rendering, unseen)
            learnt += sum(direction.weights.costs[name] * value for name, value in measures.items())
            hypotheses.append(Hypothesis(text, 0.0, rendering.cost - learnt, measures, decisions))
        for reference in references if len(hypotheses) > 1 else ():
            scores = (chrf.sentence_score(hypothesis.text, [reference]).score / 100 for hypothesis in hypotheses)
            yield (source, reference), [each._replace(similarity=score) for each, score in zip(hypotheses, scores)]


def _measures(rendering: Rendering, model: WordModel) -> dict[str, float]:
    return model.measures(rendering.words) | {CLASH: max(len(rendering.source_clashes), len(rendering.target_clashes))}


def _decisions(rendering: Rendering, context: Context) -> Counter[Decision]:
    everywhere = tuple(context.words)
    decisions: Counter[Decision] = Counter()
    for node in rendering.source_tree.nodes():
        if node.way.rule:
            decisions[PARSE + node.way.rule.name, ()] += 1
        elif node.way.word:
            decisions[SENSE + node.way.word.entry.sense, ()] += 1
    decisions.update((TRANSFER + rule.name, tuple(context.at(source.at))) for rule, source in rendering.uses)
    decisions.update((MAKE + node.way.rule.name, everywhere) for node in rendering.target_tree.nodes() if node.way.rule)
    decisions.update((SAY + word.lower(), ()) for word in rendering.words)
    return decisions
