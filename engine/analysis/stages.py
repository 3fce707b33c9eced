"""The stages of a sentence's analysis, as lines of text."""

from __future__ import annotations

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.forest import Tree


def token_lines(analysis: Analysis) -> list[str]:
    sentence = analysis.sentence
    return [" ".join(token.text for token in (*sentence.tokens, sentence.mark) if token)]


def morphology_lines(analysis: Analysis) -> list[str]:
    """One line for each analysis of each word: the word, its sense, its form and its category."""
    layout, lines = analysis.language.grammar.layout, []
    for edge in sorted(analysis.lattice.edges, key=lambda edge: edge.start):
        features = ",".join(f"{name}={'|'.join(values)}" for name, values in layout.decode(edge.mask).items())
        lines += [f"{' '.join(way.word.text)}\t{way.word.entry.sense or '-'}\t{way.word.form or '-'}\t"
                  f"{edge.category}[{features}]" for way in edge.ways if way.word]
    return list(dict.fromkeys(lines))


def bracketed(tree: Tree) -> str:
    """`(NP:name (Name John))`: each phrase with its category and its rule."""
    if word := tree.way.word:
        return " ".join(word.text) if word.category[0] == '"' else f"({word.category} {' '.join(word.text)})"
    assert tree.way.rule
    return f"({' '.join([f'{tree.edge.category}:{tree.way.rule.name}', *map(bracketed, tree.children)])})"
