"""Tolka's parser beside NLTK's FeatureChartParser, on one grammar that is exported from Tolka's own.

A set of values becomes a custom feature value of NLTK's. NLTK cannot restrict a variable, so a rule that does is split
into one rule for each value, for both parsers; a rule that would need more than MOST_VARIANTS is left out of both.
"""

import time
from collections import defaultdict
from dataclasses import replace
from itertools import product
from math import prod
from typing import NamedTuple

from nltk.featstruct import TYPE, CustomFeatureValue, UnificationFailure
from nltk.grammar import FeatStructNonterminal, FeatureGrammar, Production
from nltk.parse.featurechart import FeatureChartParser
from nltk.sem.logic import Variable

from tolka.engine.analysis.chart import Chart
from tolka.engine.budget import Budget
from tolka.engine.grammar import Grammar
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.tokens import sentences

MOST_VARIANTS = 36


class Values(CustomFeatureValue):
    def __init__(self, bits):
        self.bits = bits

    def unify(self, other):
        both = self.bits & other.bits
        return self if both == self.bits else Values(both) if both else UnificationFailure

    def __eq__(self, other):
        return isinstance(other, Values) and self.bits == other.bits

    def __lt__(self, other):
        return self.bits < other.bits

    def __hash__(self):
        return self.bits

    def __deepcopy__(self, memo):
        return self

    def __repr__(self):
        return f"<{self.bits:b}>"


class Parsed(NamedTuple):
    seconds: float
    parses: int


class Export:
    def __init__(self, language):
        self.language = language
        whole = language.grammar
        rules = [variant for rule in whole.rules for variant in self._variants(rule)]
        self.grammar = Grammar(whole.layout, rules, whole.features_of, whole.parameters, whole.roots, [])
        self.root = whole.roots["sentence"]
        self._productions = [self._production(number, rule) for number, rule in enumerate(rules)]

    def lattice(self, text):
        """None unless the text is one sentence."""
        found = list(sentences(text, self.language))
        if len(found) != 1:
            return None
        lattice = Lattice(found[0].tokens, self.language)
        lattice.edges = [edge for edge in lattice.edges if edge.category in self.grammar.begun_by]
        return lattice

    def with_tolka(self, lattice):
        began = time.process_time()
        chart = Chart(self.grammar, lattice.edges, Budget(10**9))
        chart.parse(self.root, [lattice.start])
        seconds = time.process_time() - began
        roots = [edge for edge in chart.phrases(self.root) if (edge.start, edge.end) == (lattice.start, lattice.end)]
        return Parsed(seconds, _trees(roots, lambda edge: [way.daughters for way in edge.ways if way.rule] or [()]))

    def with_nltk(self, lattice):
        """Its tokens are the stretches between the lattice's positions, and its lexicon is the lattice's edges."""
        positions = sorted({lattice.start, lattice.end}.union(*((edge.start, edge.end) for edge in lattice.edges)))
        words = [Production(self._category(edge.category, edge.mask, {}),
                            [str(at) for at in positions if edge.start <= at < edge.end]) for edge in lattice.edges]
        tokens = [str(at) for at in positions[:-1]]
        unused = [Production(FeatStructNonterminal({TYPE: "unused"}), [token]) for token in tokens]
        parser = FeatureChartParser(FeatureGrammar(FeatStructNonterminal({TYPE: self.root}),
                                                   [*self._productions, *words, *unused]), max_time=None)
        began = time.process_time()
        chart = parser.chart_parse(tokens)
        seconds = time.process_time() - began
        roots = [edge for edge in chart.select(start=0, end=len(tokens), is_complete=True)
                 if not isinstance(edge.lhs(), str) and edge.lhs()[TYPE] == self.root]
        return Parsed(seconds, _trees(roots, lambda edge: list(chart.child_pointer_lists(edge))))

    def _fields(self, category):
        fields = self.language.grammar.layout.fields
        return {name: fields[name] for name in self.language.grammar.features_of.get(category, ()) if name in fields}

    def _variables(self, part):
        """For each feature that has a variable, the variable's bits in the rule's environment."""
        shifts = {field: shift for shift, field, _, _ in part.link.moves}
        return {name: field.mask << shifts.get(field.mask, 0) for name, field in self._fields(part.category).items()
                if field.mask in shifts or not part.link.unshared & field.mask}

    def _variants(self, rule):
        variables = {bits for part in (rule.mother, *rule.daughters) for bits in self._variables(part).values()}
        restricted = sorted(bits for bits in variables if rule.env & bits != bits)
        values = [[1 << at for at in range(bits.bit_length()) if (rule.env & bits) >> at & 1] for bits in restricted]
        if prod(map(len, values)) <= MOST_VARIANTS:
            for chosen in product(*values):
                yield replace(rule, env=rule.env & ~sum(restricted) | sum(chosen))

    def _production(self, number, rule):
        parts = (rule.mother, *rule.daughters)
        uses = defaultdict(int)
        for part in parts:
            for bits in self._variables(part).values():
                uses[bits] += 1
        mother, *daughters = (self._category(part.category, part.link.wanted(rule.env), {
            name: Variable(f"?v{bits.bit_length()}") for name, bits in self._variables(part).items()
            if uses[bits] > 1 and rule.env & bits == bits}) for part in parts)
        (daughters or [mother])[0]["rule" if daughters else "empty"] = number  # or NLTK would merge similar rules
        return Production(mother, daughters)

    def _category(self, category, mask, variables):
        values = {name: Values((mask & field.mask) >> field.offset)
                  for name, field in self._fields(category).items() if mask & field.mask != field.mask}
        return FeatStructNonterminal({TYPE: category, **values, **variables})


def _trees(roots, ways_of):
    counts = {}

    def count(edge):
        if edge not in counts:
            counts[edge] = 0  # a cycle adds no trees
            counts[edge] = sum(prod(map(count, daughters)) for daughters in ways_of(edge))
        return counts[edge]

    return sum(map(count, roots))


def compare(language, texts, count):
    """Both parse the first `count` texts that have a parse. Tolka has parsed the later half of the texts before."""
    export = Export(language)
    lattices = [lattice for text in texts if (lattice := export.lattice(text))]
    for lattice in lattices[len(lattices) // 2:]:
        export.with_tolka(lattice)
    pairs = []
    for lattice in lattices[: len(lattices) // 2]:
        if len(pairs) < count and (ours := export.with_tolka(lattice)).parses:
            pairs.append((ours, export.with_nltk(lattice)))
    if not pairs:
        print(f"  {language.code}: too few sentences have a parse")
        return
    kept, written = ({rule.name for rule in grammar.rules} for grammar in (export.grammar, language.grammar))
    tolka, nltk = (1000 * sum(pair[side].seconds for pair in pairs) / len(pairs) for side in (0, 1))
    print(f"  {language.code}: {len(kept)} of {len(written)} rules as {len(export.grammar.rules)} productions; "
          f"equal parse counts in {sum(a.parses == b.parses for a, b in pairs)} of {len(pairs)} sentences "
          f"({sum(a.parses for a, _ in pairs)} and {sum(b.parses for _, b in pairs)} parses); "
          f"Tolka {tolka:.1f} ms, NLTK {nltk:.0f} ms a sentence: {nltk / tolka:.0f} times as fast")
