"""Tokens, word analyses, syntax trees and the packed forest as outlines."""

from __future__ import annotations

from collections.abc import Sequence

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.forest import Edge, Parameters, Tree, Way, compose
from tolka.engine.inspection.formulas import entry_facts
from tolka.engine.inspection.outline import Node, Outline, indented
from tolka.engine.language import Language
from tolka.engine.terms.features import Mask
from tolka.engine.terms.printing import qlf_text
from tolka.engine.terms.term import NOWHERE, Store, Term, Var
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.lexicon import Word

UNINFLECTED = "word"
"""The name of the only form of a word without a paradigm."""
LARGEST_FOREST = 1500
"""Nodes. What lies beyond is left out."""


def features_text(mask: Mask, language: Language) -> str:
    return ", ".join(f"{name}={'|'.join(values)}" for name, values in language.grammar.layout.decode(mask).items())


def covered(lattice: Lattice, start: int, end: int) -> str:
    """The tokens that a stretch of the lattice touches."""
    return " ".join(token.text for token, stop in zip(lattice.tokens, lattice.ends)
                    if start < end and token.start < end and stop > start)


def tokens_outline(analysis: Analysis) -> Outline:
    sentence = analysis.sentence
    nodes = []
    for token in filter(None, (*sentence.tokens, sentence.mark)):
        unknown = token.is_word and token not in analysis.lattice.known
        nodes.append(Node(token.text, "token", "unknown" if unknown else "", words=frozenset({token.start}),
                          facts={"Characters": f"{token.start}–{token.end}"}))
    return indented(_over("sentence", "sentence", nodes))


def words_outline(analysis: Analysis) -> Outline:
    """Each stretch that is a word, and under it one node for each sense and form."""
    lattice, language = analysis.lattice, analysis.language
    found: dict[tuple[int, str], dict[tuple[str, str, str], Node]] = {
        (token.start, token.text.lower()): {} for token in lattice.tokens
        if token.is_word and token not in lattice.known}
    for edge in lattice.edges:
        for word in (way.word for way in edge.ways if way.word):
            node = _word_node(word, edge.start, language)
            node.label, node.note = word.entry.sense or word.category, f"{word.category} {word.form}".strip()
            analyses = found.setdefault((edge.start, " ".join(word.text).lower()), {})
            first = analyses.setdefault((word.entry.sense, word.category, word.form), node)
            if node.facts["Features"] not in first.facts["Features"].split("\n"):
                first.facts["Features"] += "\n" + node.facts["Features"]
    nodes = [Node(text, "token", "" if analyses else "unknown", list(analyses.values()), words=frozenset({start}),
                  folded=len(analyses) > 3) for (start, text), analyses in sorted(found.items(), key=lambda it: it[0])]
    return indented(_over("sentence", "sentence", nodes))


def tree_outline(tree: Tree, language: Language, store: Store) -> Outline:
    """Each node has its meaning among its keys, as the term of `store` that it is in the whole QLF."""
    def visit(tree: Tree, parameters: Parameters) -> tuple[Node, Term | None]:
        rule, word = tree.way.rule, tree.way.word
        if word:
            node = _word_node(word, tree.way.at, language)
            meaning = store.word(word.entry.sense, tree.way.at) if word.entry.sense else None
            node.keys |= {meaning} if meaning else set()
            if word.category[0] != '"':
                form = word.form if word.form != UNINFLECTED else ""
                node = Node(word.category, "category", form, [node], word.category, node.words, keys=node.keys,
                            facts=node.facts, location=node.location)
            return node, meaning
        assert rule
        children: dict[int, Node] = {}

        def meaning_of(index: int, passed: Parameters) -> Term:
            children[index], term = visit(tree.children[index], passed)
            return term or Term("_")

        meaning = compose(rule, store, parameters, meaning_of)
        node = _over(tree.edge.category, "phrase" if tree.children else "gap",
                     [children.get(index) or visit(child, ())[0] for index, child in enumerate(tree.children)])
        node.note, node.name, node.keys = rule.name, rule.name, {meaning} if meaning.args or meaning.at >= 0 else set()
        node.location, node.functor = (rule.place.file, rule.place.line), meaning.name
        node.facts = {**_meaning_so_far(tree, parameters, language),
                      "Features": features_text(tree.edge.mask, language), "Rule": rule.place.text}
        return node, meaning

    return indented(visit(tree, ())[0])


def _meaning_so_far(tree: Tree, parameters: Parameters, language: Language) -> dict[str, str]:
    """What the phrase is handed from above, such as its subject, is abstracted over."""
    names = [name.capitalize() if value else "" for name, value in zip(language.grammar.parameters, parameters)]
    text = qlf_text(tree.meaning(Store(), tuple(Var(name) if name else None for name in names)))
    given = {name: value for name, value in zip(names, parameters) if value and name in text}
    return {"Meaning so far": "".join(f"{name}^" for name in given) + text,
            **{f"{name} will be": qlf_text(value) for name, value in given.items()}}


def _word_node(word: Word, at: int, language: Language) -> Node:
    entry = word.entry
    facts = {**entry_facts(entry, language), "Form": word.form, "Features": features_text(word.mask, language)}
    return Node(" ".join(word.text), "word" if entry.sense else "marker", entry.sense, name=entry.sense or word.text[0],
                words=frozenset({at} - {NOWHERE}), facts=facts,
                location=(entry.file, entry.line) if entry.file else None)


def _over(label: str, kind: str, children: list[Node]) -> Node:
    return Node(label, kind, children=children, words=frozenset(at for child in children for at in child.words))


def count_trees(roots: Sequence[Edge]) -> int:
    counts: dict[Edge, int] = {}

    def count(edge: Edge) -> int:
        if edge not in counts:
            counts[edge] = total = 0  # a cycle adds nothing
            for way in edge.ways:
                product = 1
                for daughter in way.daughters:
                    product *= count(daughter)
                total += product
            counts[edge] = total
        return counts[edge]

    return sum(map(count, roots))


def forest_outline(analysis: Analysis) -> Outline:
    """An edge is spelt out where it is first met, and only named after that. An edge with several ways is a choice."""
    lattice, language = analysis.lattice, analysis.language
    starts = sorted({edge.start for edge in lattice.edges})
    seen: set[Edge] = set()
    left = LARGEST_FOREST

    def visit_way(edge: Edge, way: Way) -> Node:
        if way.word:
            return _word_node(way.word, way.at, language)
        assert way.rule
        node = _over(edge.category, "phrase" if way.daughters else "gap", list(map(visit, way.daughters)))
        node.note, node.location = way.rule.name, (way.rule.place.file, way.rule.place.line)
        node.facts = {"Features": features_text(edge.mask, language), "Rule": way.rule.place.text}
        return node

    def visit(edge: Edge) -> Node:
        nonlocal left
        left -= 1
        text = covered(lattice, edge.start, edge.end)
        if left < 0 or (edge in seen and (len(edge.ways) > 1 or edge.ways[0].daughters)):
            node = Node(f"{edge.category} ↑" if edge in seen else f"{edge.category} …", "shared", text)
        else:
            seen.add(edge)
            ways = [visit_way(edge, way) for way in sorted(edge.ways, key=lambda way: way.cost)]
            for later in ways[1:]:
                later.folded = bool(later.children)
            node = ways[0] if len(ways) == 1 else Node(edge.category, "choice", f"{len(ways)} ways", ways)
        node.words = frozenset(start for start in starts if edge.start <= start < edge.end)
        node.keys.add(edge)
        node.facts["Words"] = text
        return node

    root = _over("forest", "choice", list(map(visit, analysis.roots)))
    trees = count_trees(analysis.roots)
    root.note = f"{trees:,} tree{'s' * (trees != 1)}"
    for later in root.children[1:]:
        later.folded = True
    return indented(root)
