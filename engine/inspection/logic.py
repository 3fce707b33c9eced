"""The resolved QLF, the scoped forms and first-order logic, as outlines. The sentence is taken without a context."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from tolka.engine.inspection.formulas import LINE_WIDTH, named_outline
from tolka.engine.inspection.outline import Node, Outline
from tolka.engine.logic.composition import STATEMENT
from tolka.engine.logic.context import Context
from tolka.engine.logic.forms import Uninterpretable, apply
from tolka.engine.logic.formulas import BINDERS, CONNECTIVES, Formula, parts, written
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import NOWHERE, Term, subterms

SCOPINGS = 4


def logic_outlines(qlf: Term, vocabulary: Vocabulary) -> Iterator[tuple[str, Outline]]:
    """Each stage by its name, until one raises Uninterpretable."""
    language, reading = vocabulary.language, Interpretation(qlf, vocabulary, Context())
    yield "resolved", named_outline(reading.resolved, language)
    scopings = list(islice(reading.scopings(), SCOPINGS))
    if not scopings:
        raise Uninterpretable("its quantifiers cannot be scoped")
    yield "lf", _alternatives([named_outline(form if reading.mood == STATEMENT else apply(reading.mood, form), language)
                               for form in scopings])
    places: dict[str, frozenset[int]] = {}
    for part in subterms(qlf):
        if not part.args and part.at != NOWHERE:
            places[part.name.strip("'")] = places.get(part.name.strip("'"), frozenset()) | {part.at}
    yield "fol", _alternatives([_first_order(reading.first_order(form), places) for form in scopings])


def link_binders(qlf: Outline, resolved: Outline, scoped: Sequence[Outline]) -> None:
    """A term's counterpart in a scoped form is whatever binds its variable there."""
    for term in resolved.nodes:
        if term.kind in TERMS and (original := qlf.counterpart(term)) and original.kind == term.kind:
            term.keys |= original.keys
            for node in (node for outline in scoped for node in outline.nodes):
                if node.kind in ("quantifier", "binder") and node.variables & term.variables:
                    node.keys |= term.keys
                    node.words = original.words


def _alternatives(outlines: Sequence[Outline]) -> Outline:
    if len(outlines) == 1:
        return outlines[0]
    root, text = Node("scopings", "scopings", "the preferred first"), f"% {len(outlines)} scopings"
    for index, outline in enumerate(outlines):
        text += "\n\n"
        for node in outline.nodes:
            node.extent = node.extent[0] + len(text), node.extent[1] + len(text)
        text += outline.text
        outline.root.folded = index > 1
        root.children.append(outline.root)
    root.extent = 0, len(text)
    return Outline(root, text)


def _first_order(formula: Formula, places: Mapping[str, frozenset[int]]) -> Outline:
    bound = {variable for part in parts(formula) if not isinstance(part, str) and part[0] in BINDERS
             for variable in part[1]}
    text = ""

    def write(formula: Formula, indent: int) -> Node:
        nonlocal text
        start, line = len(text), written(formula)
        symbols = [formula] if isinstance(formula, str) else [part for part in formula if isinstance(part, str)]
        if isinstance(formula, str) or len(symbols) == len(formula):
            node = Node(line, "atom", name=symbols[0])
            text += line
        else:
            binds = formula[0] in BINDERS
            symbols = list(formula[1]) if binds else symbols[:1]
            label = f"{formula[0]} {written(formula[1])}" if binds else formula[0]
            node = Node(label, "binder" if binds else "connective" if label in CONNECTIVES else "atom", name=formula[0])
            breaks = len(text) - text.rfind("\n") + len(line) > LINE_WIDTH
            text += f"({label}"
            for part in formula[1 + binds:]:
                text += "\n" + " " * (indent + 1) if breaks else " "
                node.children.append(write(part, indent + 1))
            text += ")"
        node.extent, node.variables = (start, len(text)), frozenset(bound.intersection(symbols))
        node.words = frozenset().union(*(places.get(symbol.strip("'"), ()) for symbol in symbols),
                                       *(child.words for child in node.children))
        return node

    root = write(formula, 0)
    return Outline(root, text)
