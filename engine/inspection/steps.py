"""The transfer rules that fired, each between the node that it took and the node that it gave."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tolka.engine.inspection.formulas import words_under
from tolka.engine.inspection.outline import Node, Outline, indented, overlap
from tolka.engine.terms.term import NOWHERE, Term, subterms
from tolka.engine.transfer.rules import Pair, TransferRule
from tolka.engine.transfer.transfer import Use


class Step(NamedTuple):
    rule: TransferRule
    source: Node
    target: Node

    @property
    def kind(self) -> str:
        return "atomic" if isinstance(self.rule, Pair) else "complex"


def transfer_steps(uses: Sequence[Use], source: Outline, target: Outline) -> list[Step]:
    """From the outside in, as transfer goes. The two nodes of a complex step become each other's counterparts."""
    steps = []
    for use in dict.fromkeys(uses):
        rule = use.rule
        if isinstance(rule, Pair):
            before, after = _holder(source, rule.source, use.source.at), _holder(target, rule.target, use.source.at)
        else:
            before = next((node for node, term in _terms(source) if _is_among(term, use.source)), source.root)
            fitting = [node for node, term in _terms(target) if rule.target.unify(term)]
            after = max(reversed(fitting or target.nodes), key=lambda node: overlap(node.words, before.words))
            before.keys.add(use)
            after.keys.add(use)
        steps.append(Step(rule, before, after))
    return sorted(dict.fromkeys(steps), key=lambda step: (step.source.extent[0], step.kind == "atomic"))


def steps_outline(steps: Sequence[Step]) -> Outline:
    nodes = [Node(step.rule.name, step.kind, step.kind, words=step.source.words, keys=set(step.source.keys),
                  location=(step.rule.file, step.rule.line), facts={"Written weight": f"{step.rule.cost:g}"})
             for step in steps]
    return indented(Node("transfer", "transfer", f"{len(nodes)} rule{'s' * (len(nodes) != 1)}", nodes))


def _terms(outline: Outline) -> Iterator[tuple[Node, Term]]:
    return ((node, key) for node in outline.nodes for key in node.keys if isinstance(key, Term))


def _holder(outline: Outline, constant: str, at: int) -> Node:
    """The innermost node that shows a constant."""
    holders = [(node, term) for node, term in _terms(outline) if node.kind != "variable"
               and any(part.name == constant and at in (part.at, NOWHERE) for part in subterms(term))]
    return min(holders, key=lambda pair: (len(words_under(pair[1])), pair[0].extent[1] - pair[0].extent[0]),
               default=(outline.root,))[0]


def _is_among(term: Term, packed: Term) -> bool:
    if packed.options:
        return any(_is_among(term, option[1]) for option in packed.options)
    if term.name != packed.name or len(term.args) != len(packed.args):
        return False
    return all(map(_is_among, term.args, packed.args)) if term.args else term.at == packed.at
