"""Fitting the weights: a log-linear model of each example's candidates, with a Gaussian prior.

The model is drawn towards the candidates nearest to the reference, and an example counts for less the further even
those are from it: a free translation says little about the choices that the rules offer. From that convex
start, a second search mainly raises the similarity that the model's own choice is expected to have.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import optimize, sparse

from tolka.app.training.examples import Decision, Hypothesis
from tolka.engine.ranking.weights import MAKE, PARSE, STARTING_SCALES, Weights

SHARPNESS = 50.0
LIKELIHOOD, REWARD = 0.3, 10.0
PENALTY, CLUE_PENALTY, RULE_CLUE_PENALTY, PARSE_PENALTY = 1.7, 5.0, 25.0, 5.0
SMALLEST = 0.06
"""A weight nearer to zero than this is left out."""
Feature = tuple[str, str]


def _penalty(feature: Feature) -> float:
    name, clue = feature
    if clue:
        return RULE_CLUE_PENALTY if name.startswith(MAKE) else CLUE_PENALTY
    return PARSE_PENALTY if name.startswith(PARSE) else PENALTY


def _matrix(cells: list[tuple[int, int, float]], shape: tuple[int, int]) -> Any:
    rows, columns, values = zip(*cells)
    return sparse.csr_matrix((values, (rows, columns)), shape=shape)


class Problem:
    """The examples as matrices: candidates by decisions, and decisions by features."""

    def __init__(self, examples: Sequence[Sequence[Hypothesis]]) -> None:
        decisions: dict[Decision, int] = {(name, ()): index for index, name in enumerate(STARTING_SCALES)}
        cells: list[tuple[int, int, float]] = []
        row = 0
        for hypotheses in examples:
            shared = Counter(hypotheses[0].decisions)
            for hypothesis in hypotheses:
                shared &= hypothesis.decisions
            for hypothesis in hypotheses:
                cells += [(row, decisions[name, ()], value) for name, value in hypothesis.measures.items()]
                cells += [(row, decisions.setdefault(decision, len(decisions)), times - shared[decision])
                          for decision, times in hypothesis.decisions.items() if times > shared[decision]]
                row += 1
        self.features: dict[Feature, int] = {}
        parts = [(index, self.features.setdefault((name, clue), len(self.features)), 1.0)
                 for (name, clues), index in decisions.items() for clue in ("", *clues)]
        self._candidates = _matrix(cells, (row, len(decisions)))
        self._decisions = _matrix(parts, (len(decisions), len(self.features)))
        self._written = np.array([hypothesis.written_cost for example in examples for hypothesis in example])
        self._similarity = np.array([hypothesis.similarity for example in examples for hypothesis in example])
        self._sizes = np.array([len(example) for example in examples])
        self._starts = np.cumsum(self._sizes) - self._sizes

    def _log_softmax(self, scores: Any) -> Any:
        scores = scores - np.repeat(np.maximum.reduceat(scores, self._starts), self._sizes)
        return scores - np.repeat(np.log(np.add.reduceat(np.exp(scores), self._starts)), self._sizes)

    def solve(self, iterations: int = 120) -> Weights:
        importance = np.repeat(np.maximum.reduceat(self._similarity, self._starts) ** 3, self._sizes)
        wanted = np.exp(self._log_softmax(SHARPNESS * self._similarity)) * importance
        penalties = np.array([_penalty(feature) for feature in self.features])
        centre = np.array([0.0 if clue else STARTING_SCALES.get(name, 0.0) for name, clue in self.features])
        # Frequent features get shorter steps, which makes the search much quicker.
        activity = self._decisions.T @ np.asarray(abs(self._candidates).sum(axis=0)).ravel()
        step = 1 / np.sqrt(penalties + 0.02 * activity)

        def loss(point: Any, by_similarity: bool) -> tuple[float, Any]:
            change = point * step
            log_chances = self._log_softmax(-self._written - self._candidates @ (self._decisions @ (centre + change)))
            chances = np.exp(log_chances)
            value, slope = -(wanted * log_chances).sum(), wanted - importance * chances
            if by_similarity:
                expected = np.add.reduceat(chances * self._similarity, self._starts)
                value = LIKELIHOOD * value - REWARD * expected.sum()
                slope = LIKELIHOOD * slope + REWARD * chances * (self._similarity - np.repeat(expected, self._sizes))
            return (float(value + (penalties * change * change).sum() / 2),
                    (self._decisions.T @ (self._candidates.T @ slope) + penalties * change) * step)

        point = np.zeros(len(centre))
        for by_similarity in (False, True):
            point = optimize.minimize(loss, point, (by_similarity,), jac=True, method="L-BFGS-B",
                                      options={"maxiter": iterations, "maxcor": 6}).x
        weights = Weights()
        for (name, clue), value in zip(self.features, (centre + point * step).tolist()):
            if name in STARTING_SCALES:
                weights.costs[name] = round(value, 3)
            elif abs(value) >= SMALLEST:
                (weights.in_context.setdefault(name, {}) if clue else weights.costs)[clue or name] = round(value, 2)
        return weights
