"""From a written grammar rule to its variants, with all that the notation leaves unsaid made explicit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from tolka.engine.errors import Place
from tolka.engine.notation.declarations import Declarations, rule_terms, substitute
from tolka.engine.notation.statements import Daughter, Phrase
from tolka.engine.terms.term import Term, Var, subterms

OPTIONAL_WORD, LATER_WORD = 4.0, 1.0
"""A generator rather leaves out a quoted word that is optional, and takes the first of several."""


@dataclass
class Node:
    """A category of a rule."""

    category: str
    written: Daughter
    meaning: Term | None
    allowed: dict[str, set[str]] = field(default_factory=dict)
    variables: dict[str, str] = field(default_factory=dict)
    parameters: dict[str, Term] = field(default_factory=dict)
    reluctance: float = 0.0  # what it adds to the rule's cost in generation

    def copy(self) -> Node:
        return replace(self, allowed=dict(self.allowed), variables=dict(self.variables),
                       parameters=dict(self.parameters))

    def mentions(self, name: str) -> bool:
        return name in self.allowed or name in self.parameters


class Expansion:
    def __init__(self, declarations: Declarations, place: Place) -> None:
        self._declared = declarations
        self._place = place

    def variants(self, mother: Phrase, meaning: Term, daughters: Sequence[Daughter]) -> Iterator[list[Node]]:
        """Each variant as its nodes, the mother first."""
        written = [Daughter((mother,), meaning), *daughters]
        for phrases in product(*(daughter.alternatives for daughter in written)):
            nodes = [self._node(phrase, daughter) for phrase, daughter in zip(phrases, written)]
            self._convert_terms(nodes)
            self._inherit(nodes)
            for present in self._without_optional(nodes):
                for threaded in self._threaded(present):
                    self._complete(threaded)
                    yield from self._with_values_spelt_out(threaded)

    def _has(self, node: Node, name: str) -> bool:
        return name in self._declared.features_of.get(node.category, ())

    def _node(self, phrase: Phrase, written: Daughter) -> Node:
        declared = self._declared
        known = declared.features(phrase.category, self._place)
        node = Node(phrase.category, written, written.meaning)
        if phrase.category[0] == '"':
            node.reluctance = OPTIONAL_WORD * written.optional + LATER_WORD * written.alternatives.index(phrase)
        for name, value in phrase.features:
            for member in declared.bundles.get(name, [name]):
                if member not in known:
                    raise self._place.unknown(f"feature of {phrase.category}", name, known)
                if member in declared.parameters:
                    node.parameters[member] = Var(value.variable) if value.variable else value.terms[0]
                    continue
                node.allowed[member] = declared.allowed(member, value, self._place)
                if value.variable:
                    node.variables[member] = value.variable if member == name else f"{value.variable}.{member}"
        return node

    def _convert_terms(self, nodes: list[Node]) -> None:
        terms = [term for node in nodes for term in (node.meaning, *node.parameters.values()) if term]
        converted = dict(zip(terms, rule_terms(terms, self._declared.macros, self._place)))
        for node in nodes:
            node.meaning = node.meaning and converted[node.meaning]
            node.parameters = {name: converted[term] for name, term in node.parameters.items()}

    def _inherit(self, nodes: list[Node]) -> None:
        """The mother shares with her heads each feature that she does not mention; spread features go everywhere."""
        mother, declared = nodes[0], self._declared
        for name in declared.features_of[mother.category]:
            heads = [node for node in nodes[1:] if node.written.is_head and self._has(node, name)]
            if heads and name in declared.layout.fields and not mother.mentions(name) and name not in declared.threaded:
                variable = next((head.variables[name] for head in heads if name in head.variables), f"^{name}")
                for node in (mother, *heads):
                    node.variables.setdefault(name, variable)
        for name in sorted(declared.spread):
            variable = mother.variables.get(name, f"^{name}")
            for node in nodes:
                if self._has(node, name) and not node.mentions(name):
                    node.variables.setdefault(name, variable)

    def _without_optional(self, nodes: list[Node]) -> Iterator[list[Node]]:
        """A daughter that is left out has its default values."""
        for kept in product(*((True, False) if node.written.optional else (True,) for node in nodes)):
            present = [node.copy() for node, keep in zip(nodes, kept) if keep]
            for absent in (node for node, keep in zip(nodes, kept) if not keep):
                for name, variable in absent.variables.items():
                    if name in self._declared.defaults:
                        _restrict(present, variable, self._declared.defaults[name])
            yield present

    def _threaded(self, nodes: list[Node]) -> Iterator[list[Node]]:
        """One variant for each daughter that may hold the gap. Only the first is also the variant with none."""
        declared = self._declared
        holders = [index for index, node in enumerate(nodes) if node.written.takes_gap]
        if not holders:
            yield nodes
        for index in holders:
            variant = [node.copy() for node in nodes]
            for other in set(holders) - {index}:
                variant[other].allowed |= {name: values for name, values in declared.defaults.items()
                                           if name in declared.threaded}
            for node in (variant[0], variant[index]):
                for name in declared.threaded:
                    if not self._has(node, name):
                        raise self._place.error(node.category, f"{node.category} cannot hold a gap",
                                                f"add {name} to its category, or remove the /")
                    if name in declared.parameters:
                        node.parameters.setdefault(name, Var(f"^{name}"))
                        continue
                    node.variables[name] = f"^{name}"
                    if index != holders[0]:
                        possible = node.allowed.get(name, set(declared.layout.fields[name].values))
                        node.allowed[name] = possible - declared.defaults.get(name, set())
            yield variant

    def _complete(self, nodes: list[Node]) -> None:
        """Pass parameters on, and give default values."""
        mother, declared = nodes[0], self._declared
        for name in declared.parameters:
            takers = [node for node in nodes[1:] if self._has(node, name) and not node.mentions(name)]
            if takers and self._has(mother, name) and name not in declared.threaded:
                for node in (mother, *takers):
                    node.parameters[name] = mother.parameters.get(name, Var(f"^{name}"))
        for node in nodes:
            for name, default in declared.defaults.items():
                if self._has(node, name) and name not in node.variables and (node is mother or name in declared.strict):
                    node.allowed.setdefault(name, default)

    def _with_values_spelt_out(self, nodes: list[Node]) -> Iterator[list[Node]]:
        """A variable that is both a feature's value and part of the meaning gives one variant for each value.

        So does one that only a trace gives to two of the mother's features: a mask cannot say that they are equal.
        """
        assert nodes[0].meaning
        spelt_out = {part.name for part in subterms(nodes[0].meaning) if isinstance(part, Var)}
        traced = {variable for node in nodes if node.written.is_trace for variable in node.variables.values()}
        heard = {variable for node in nodes[1:] if not node.written.is_trace for variable in node.variables.values()}
        spelt_out.update(variable for variable, uses in Counter(nodes[0].variables.values()).items()
                         if uses > 1 and variable in traced - heard)
        ranges: dict[str, list[str]] = {}
        for node in nodes:
            for name, variable in node.variables.items():
                if variable in spelt_out:
                    values = ranges.get(variable, self._declared.layout.fields[name].values)
                    ranges[variable] = [value for value in values if value in node.allowed.get(name, values)]
        for values in product(*ranges.values()):
            variant = [node.copy() for node in nodes]
            for variable, value in zip(ranges, values):
                _restrict(variant, variable, {value})
            variant[0].meaning = substitute(nodes[0].meaning, dict(zip(ranges, map(Term, values))))
            yield variant


def _restrict(nodes: list[Node], variable: str, values: set[str]) -> None:
    for node in nodes:
        for name, used in node.variables.items():
            if used == variable:
                node.allowed[name] = node.allowed.get(name, values) & values
