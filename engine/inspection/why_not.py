"""Why a rule did not apply to some words: the daughter that is missing, or the feature that clashed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from tolka.engine.analysis.analyser import LONGEST_PARSED, Analysis
from tolka.engine.analysis.chart import Chart
from tolka.engine.budget import Budget
from tolka.engine.errors import TolkaError
from tolka.engine.forest import Edge
from tolka.engine.grammar import Grammar, Rule
from tolka.engine.inspection.outline import Location
from tolka.engine.inspection.syntax import covered
from tolka.engine.terms.features import Mask

CHART_STEPS = 400_000
BEAM = 40
"""The partial matches that are kept at each place, those with the fewest clashes first."""


class FeatureClash(NamedTuple):
    category: str
    words: str
    feature: str
    wanted: tuple[str, ...]
    found: tuple[str, ...]
    by_sister: bool  # whether an earlier daughter, not the rule itself, narrowed what is wanted

    def __str__(self) -> str:
        asker = "what stands before it" if self.by_sister else "the rule"
        return (f"{self.category} “{self.words}” has {self.feature}={'|'.join(self.found)}, "
                f"but {asker} needs {self.feature}={'|'.join(self.wanted)}")


class Attempt(NamedTuple):
    """The nearest that a rule came. It applies if nothing clashed and nothing is missing."""

    rule: str
    category: str
    location: Location
    daughters: str
    clashes: tuple[FeatureClash, ...] = ()
    missing: str = ""

    @property
    def applies(self) -> bool:
        return not (self.clashes or self.missing)

    @property
    def reason(self) -> str:
        return self.missing or "; ".join(map(str, self.clashes)) or "applies"


class _Match(NamedTuple):
    clashes: tuple[FeatureClash, ...]
    cost: float
    env: Mask
    edges: tuple[Edge, ...]


class _OpenChart(Chart):
    """Wants every phrase everywhere, so that it also finds those that could be part of no sentence."""

    def _predict(self, category: str, wanted: Mask, position: int) -> None:
        if not self._enabled[position]:
            for each in list(self.grammar.by_mother):
                super()._predict(each, self.grammar.layout.full, position)


class FullChart:
    """All the phrases of a sentence. Spans count tokens, with the end excluded."""

    def __init__(self, analysis: Analysis) -> None:
        self._lattice = lattice = analysis.lattice
        if len(lattice.tokens) > LONGEST_PARSED:
            raise TolkaError(f"a sentence of more than {LONGEST_PARSED} words is not parsed as a whole")
        self._grammar: Grammar = analysis.language.grammar
        self.tokens = [token.text for token in lattice.tokens]
        self._places = [lattice.start, *lattice.ends]
        chart = _OpenChart(self._grammar, lattice.edges, Budget(CHART_STEPS))
        chart.parse(self._grammar.roots["sentence"], self._places)
        self.complete = not chart.budget.spent
        self._from: dict[tuple[str, int], list[Edge]] = defaultdict(list)
        self._costs: dict[Edge, float] = {}
        self.cells: dict[tuple[int, int], list[str]] = {}
        index = {place: number for number, place in enumerate(self._places)}
        self._hidden = set(self._grammar.roots.values()) - {self._grammar.roots["sentence"]}
        for edge in (*lattice.edges, *chart.edges.values()):
            self._from[edge.category, edge.start].append(edge)
            self._costs[edge] = min(way.cost + sum(self._costs.get(daughter, 0.0) for daughter in way.daughters)
                                    for way in edge.ways)
            if edge.start < edge.end and {edge.start, edge.end} <= index.keys() and edge.category not in self._hidden:
                cell = self.cells.setdefault((index[edge.start], index[edge.end]), [])
                cell += [edge.category] * (edge.category not in cell)

    @property
    def rule_names(self) -> list[str]:
        return sorted({rule.name for rule in self._grammar.rules})

    def attempt(self, name: str, first: int, after: int) -> Attempt:
        """How one rule fares over a span."""
        attempts = [found for rule in self._grammar.rules if rule.name == name
                    for found in self._try(rule, first, after)]
        if not attempts:
            raise TolkaError(f"there is no rule called '{name}'")
        return min(attempts, key=lambda pair: pair[0])[1]

    def attempts(self, first: int, after: int) -> list[Attempt]:
        """The rules whose daughters are all there: those that apply, then those with the fewest clashes.

        Over all the words, the rules that could lead to a sentence come first.
        """
        best: dict[str, Attempt] = {}
        tried = (found for rule in self._grammar.rules if rule.mother.category not in self._hidden
                 for found in self._try(rule, first, after))
        for _, attempt in sorted(tried, key=lambda pair: pair[0]):
            if not attempt.missing:
                best.setdefault(attempt.rule, attempt)
        if (first, after) != (0, len(self.tokens)):
            return list(best.values())
        whole = {self._grammar.roots["sentence"]}
        while new := {rule.daughters[0].category for rule in self._grammar.rules
                      if len(rule.daughters) == 1 and rule.mother.category in whole} - whole:
            whole |= new
        return sorted(best.values(), key=lambda attempt: attempt.category not in whole)

    def _try(self, rule: Rule, first: int, after: int) -> Iterator[tuple[tuple[float, ...], Attempt]]:
        start, end = self._places[first], self._places[after]
        matches, missing = {start: [_Match((), rule.cost, rule.env, ())]}, ""
        for number, daughter in enumerate(rule.daughters):
            further: dict[int, list[_Match]] = defaultdict(list)
            for place, earlier in matches.items():
                for edge in self._from.get((daughter.category, place), ()):
                    if edge.end == end or (edge.end < end and number + 1 < len(rule.daughters)):
                        further[edge.end] += (self._extended(match, rule, edge) for match in earlier)
            if not further:
                rest = covered(self._lattice, max(matches), end)
                where = "covers" if number + 1 == len(rule.daughters) else "starts"
                missing = f"no {daughter.category} " + (f"{where} “{rest}”" if rest else "fits: no words are left")
                break
            matches = {place: self._best(found) for place, found in further.items()}
        if not rule.daughters:
            missing = "this rule covers no words"
        match = matches[max(matches)][0]
        parts = " + ".join(f"{edge.category} “{covered(self._lattice, edge.start, edge.end)}”" for edge in match.edges)
        rank = (1, -len(match.edges)) if missing else (0, bool(match.clashes), match.cost + 2 * len(match.clashes))
        yield rank, Attempt(rule.name, rule.mother.category, rule.place[:2], parts, match.clashes, missing)

    @staticmethod
    def _best(matches: list[_Match]) -> list[_Match]:
        kept: dict[Mask, _Match] = {}
        for match in sorted(matches, key=lambda match: (bool(match.clashes), match.cost + 2 * len(match.clashes))):
            kept.setdefault(match.env, match)
        found = list(kept.values())
        clean = sum(not match.clashes for match in found)
        return found[: clean + BEAM]

    def _extended(self, match: _Match, rule: Rule, edge: Edge) -> _Match:
        """A feature that clashes is noted and then given the wanted value, so that the rest can be tried."""
        link, layout = rule.daughters[len(match.edges)].link, self._grammar.layout
        wanted, clashes = link.wanted(match.env), match.clashes
        both = wanted & edge.mask
        if not layout.unify(wanted, edge.mask):
            words = covered(self._lattice, edge.start, edge.end)
            for name, field in layout.fields.items():
                if not both & field.mask:
                    by_sister = bool(link.wanted(rule.env) & edge.mask & field.mask)
                    clashes += (FeatureClash(edge.category, words, name, tuple(field.decode(wanted)),
                                             tuple(field.decode(edge.mask)), by_sister),)
                    both |= wanted & field.mask
        env = link.absorb(match.env, both)
        if not env:  # one variable stands for two of the daughter's features, and they differ
            moved = {mask for _, mask, _, _ in link.moves}
            tied = [(name, tuple(field.decode(both))) for name, field in layout.fields.items() if field.mask in moved]
            clashes += (FeatureClash(edge.category, covered(self._lattice, edge.start, edge.end), tied[-1][0],
                                     tied[0][1], tied[-1][1], False),)
        return _Match(clashes, match.cost + self._costs[edge], env or match.env, (*match.edges, edge))
