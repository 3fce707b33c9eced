"""Estimating a direction's word counts and weights from a parallel corpus, and writing them as tables."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from tolka.app.training.corpus import SentencePair, different_sentences
from tolka.app.training.examples import Example, Hypothesis, examples
from tolka.app.training.fitting import Problem
from tolka.engine.direction import Direction
from tolka.engine.ranking.weights import Weights
from tolka.engine.ranking.word_model import Counts, WordModel, count_pairs

Pool = dict[SentencePair, dict[str, Hypothesis]]
"""The candidates seen so far for each pair. Those of earlier rounds stay, so that the weights do not swing back."""


def estimate(pairs: Sequence[SentencePair], direction: Direction, rounds: int, folder: Path, credit: str,
             report: Callable[[str], None]) -> None:
    """Each round translates the corpus with the weights so far, starting from the present ones, and fits new ones."""
    source, target = direction.source.code, direction.target.code
    counts = count_pairs(different_sentences((text for _, text in pairs), direction.target), apart=True)
    write_counts(counts, folder / f"{target}-words.tsv", credit)
    direction = replace(direction, word_model=WordModel(counts))
    pool: Pool = {}
    for number in range(1, rounds + 1):
        gather(pool, examples(pairs, direction))
        if not pool:
            report(f"{source}>{target}: no sentence has several translations, so there is nothing to weigh")
            return
        direction.weights = Problem([list(seen.values()) for seen in pool.values()]).solve()
        write_weights(direction.weights, folder / f"{source}-{target}.tsv", credit)
        report(f"{source}>{target}: round {number} fitted {len(pool)} sentences")


def gather(pool: Pool, found: Iterable[Example]) -> None:
    for pair, hypotheses in found:
        pool.setdefault(pair, {}).update((hypothesis.text, hypothesis) for hypothesis in reversed(hypotheses))


def write_counts(counts: Counts, path: Path, credit: str) -> None:
    rows = ([word, *(str(cell) for pair in sorted(following.items()) for cell in pair)]
            for word, following in sorted(counts.items()))
    _write(path, f"A word, then each word that follows it (after _, next but one) and how often. {credit}", rows)


def write_weights(weights: Weights, path: Path, credit: str) -> None:
    rows = ([name, str(weights.costs.get(name, 0)),
             *(str(cell) for pair in sorted(weights.in_context.get(name, {}).items()) for cell in pair)]
            for name in sorted({*weights.costs, *weights.in_context}))
    _write(path, f"A name and its cost, then each clue of context and what it adds. {credit}", rows)


def _write(path: Path, heading: str, rows: Iterable[Sequence[str]]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_suffix(".new")
    temporary.write_text("".join(f"{line}\n" for line in (f"# {heading}".strip(), *map("\t".join, rows))), "utf-8")
    temporary.replace(path)
