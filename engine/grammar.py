"""A compiled grammar: one set of rules, indexed once for analysis and once for generation."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from math import inf

from tolka.engine.errors import Place
from tolka.engine.terms.features import Layout, Link, Mask
from tolka.engine.terms.patterns import Pattern
from tolka.engine.terms.term import Var, subterms

MEMO_LIMIT = 20_000


@dataclass(slots=True, eq=False)
class Constituent:
    """The mother or a daughter of a rule. A quoted word is a category of its own, with the quotes in its name."""

    category: str
    link: Link
    meaning: Pattern | None
    parameters: tuple[tuple[int, Pattern], ...]  # such as the subject, by position among the grammar's parameters
    position: int | None  # among the daughters that are heard; None for the mother and for a trace


@dataclass(slots=True, eq=False)
class Rule:
    """One variant of a written rule, with its optional daughters and its gap settled."""

    name: str
    place: Place
    mother: Constituent
    daughters: tuple[Constituent, ...]  # those that are heard, in their order
    analysis_order: tuple[Constituent, ...]  # each after those whose meanings it takes as parameters
    generation_order: tuple[Constituent, ...]  # the semantic head first; traces are among these
    is_chain: bool  # whether the mother means just what the semantic head means
    env: Mask
    variable_count: int
    cost: float
    generation_cost: float
    bit: int = 0


@dataclass(frozen=True)
class Example:
    rule: str
    text: str
    grammatical: bool


def _closure(links: dict[str, set[str]], categories: Iterable[str]) -> dict[str, frozenset[str]]:
    reached = {}
    for category in categories:
        found, agenda = {category}, [category]
        while agenda:
            new = links.get(agenda.pop(), set()) - found
            found |= new
            agenda += new
        reached[category] = frozenset(found)
    return reached


@dataclass(eq=False)
class Grammar:
    layout: Layout
    rules: list[Rule]
    features_of: dict[str, list[str]]
    parameters: list[str]
    roots: dict[str, str]  # the category for each use: "sentence", "fragment" and "idiom"
    examples: list[Example]
    network: object = None  # what the parser has worked out so far
    _chains: dict[tuple[str, Mask], list[tuple[Rule, Mask]]] = field(default_factory=dict)
    _predictions: dict[tuple[str, Mask, int], int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.by_mother: dict[str, list[Rule]] = defaultdict(list)
        self._mothers: dict[str, list[tuple[Rule, Link]]] = defaultdict(list)
        self._heads: dict[str, list[tuple[Rule, Link]]] = defaultdict(list)
        self.pivots: dict[tuple[str, str], list[Rule]] = defaultdict(list)  # by mother and functor; "" for any
        self.empty_rules = [rule for rule in self.rules if not rule.daughters]
        self.constants: set[str] = set()
        for index, rule in enumerate(self.rules):
            rule.bit = 1 << index
            self._index(rule)
        self.terminals = {daughter.category for rule in self.rules for daughter in rule.daughters
                          if daughter.category[0] == '"'}
        self.nullable = self._nullable()
        corners: dict[str, set[str]] = defaultdict(set)
        heads: dict[str, set[str]] = defaultdict(set)
        for rule in self.rules:
            if rule.is_chain:
                heads[rule.mother.category].add(rule.generation_order[0].category)
            for daughter in rule.daughters:
                corners[daughter.category].add(rule.mother.category)
                if daughter.category not in self.nullable:
                    break
        categories = [*self.features_of, *self.terminals]
        self.begun_by = _closure(corners, categories)
        self.semantic_heads = _closure(heads, categories)
        self._left_corners = self._left_corner_rules()

    def _index(self, rule: Rule) -> None:
        self.by_mother[rule.mother.category].append(rule)
        self._mothers[rule.mother.category].append((rule, rule.mother.link))
        if rule.generation_cost == inf:
            pass
        elif rule.is_chain:
            self._heads[rule.generation_order[0].category].append((rule, rule.generation_order[0].link))
        elif meaning := rule.mother.meaning:
            self.pivots[rule.mother.category, "" if meaning.slot is not None else meaning.term.name].append(rule)
        for part in (rule.mother, *rule.generation_order):
            for pattern in (part.meaning, *(pattern for _, pattern in part.parameters)):
                if pattern:
                    self.constants |= {t.name for t in subterms(pattern.term) if not t.args and not isinstance(t, Var)}

    def _nullable(self) -> set[str]:
        nullable: set[str] = set()
        while new := {rule.mother.category for rule in self.rules
                      if all(daughter.category in nullable for daughter in rule.daughters)} - nullable:
            nullable |= new
        return nullable

    def _left_corner_rules(self) -> dict[Rule, int]:
        """For each rule, the bits of the rules that can start where it starts."""
        below = {rule: [other for other in self.by_mother.get(rule.daughters[0].category, ())
                        if self.layout.unify(other.mother.link.need, rule.daughters[0].link.need)]
                 for rule in self.rules if rule.daughters}
        bits = {rule: rule.bit for rule in self.rules}
        changed = True
        while changed:
            changed = False
            for rule, others in below.items():
                before = bits[rule]
                for other in others:
                    bits[rule] |= bits[other]
                changed |= bits[rule] != before
        return bits

    def predicted(self, category: str, wanted: Mask, depth: int = 2) -> int:
        """The bits of the rules that can begin such a phrase. Its features are followed down `depth` rules."""
        bits = self._predictions.get((category, wanted, depth))
        if bits is None:
            bits, masks = 0, [wanted]
            for mask in masks:  # left recursion adds to them, and does not count as a step down
                for rule, env in self._fitting(self._mothers.get(category, ()), mask):
                    if not depth or not rule.daughters:
                        bits |= self._left_corners[rule]
                        continue
                    first = rule.daughters[0]
                    inner = first.link.wanted(env)
                    bits |= rule.bit
                    if first.category != category:
                        bits |= self.predicted(first.category, inner, depth - 1)
                    elif not any(inner & known == inner for known in masks):
                        masks.append(inner)
            if len(self._predictions) > MEMO_LIMIT:
                self._predictions.clear()
            self._predictions[category, wanted, depth] = bits
        return bits

    def headed_by(self, category: str, mask: Mask) -> list[tuple[Rule, Mask]]:
        """The chain rules that such a phrase can be the semantic head of, each with its environment after that."""
        found = self._chains.get((category, mask))
        if found is None:
            if len(self._chains) > MEMO_LIMIT:
                self._chains.clear()
            found = self._chains[category, mask] = self._fitting(self._heads.get(category, ()), mask)
        return found

    def _fitting(self, parts: Iterable[tuple[Rule, Link]], mask: Mask) -> list[tuple[Rule, Mask]]:
        full, guard = self.layout.full, self.layout.guard
        return [(rule, env) for rule, link in parts
                if ((both := link.need & mask) + full) & guard == guard and (env := link.absorb(rule.env, both))]
