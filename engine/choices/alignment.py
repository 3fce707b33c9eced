"""Which words of a translation answer to which of the source. Every QLF constant keeps its place through transfer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tolka.engine.direction import Rendering
from tolka.engine.forest import Parameters, Tree, compose
from tolka.engine.language import Language
from tolka.engine.results import Span
from tolka.engine.terms.term import NOWHERE, Store, Term, Var
from tolka.engine.transfer.rules import ComplexRule
from tolka.engine.translation import SentenceTranslation
from tolka.engine.words.tokens import Sentence

Anchor = tuple[int, str]
"""The position of a source word, and the name of an operator on it or nothing."""


class Link(NamedTuple):
    """A split verb or an idiom has several spans."""

    source: tuple[Span, ...]
    target: tuple[Span, ...]


def alignment(result: SentenceTranslation, index: int = 0) -> list[Link]:
    """In the order of the source. A partial translation is aligned phrase by phrase."""
    if not (result.inquiry and result.renderings):
        return [Link((phrase.span,), (place,)) for phrase, place in zip(result.phrases, result.phrase_places)]
    rendering, direction = result.renderings[index], result.inquiry.direction
    group = _idiom_groups(rendering)
    anchors = _anchors(rendering.source_tree, group), _anchors(rendering.target_tree, group)
    shared = {choices[0] for choices in anchors[0].values()} & {choices[0] for choices in anchors[1].values()}
    sources: dict[Anchor | None, list[Span]] = defaultdict(list)
    targets: dict[Anchor | None, list[Span]] = defaultdict(list)
    for leaf, choices in anchors[0].items():
        sources[next(filter(shared.__contains__, choices), None)] += _source_spans(result.sentence, leaf)
    for leaf, span in _target_spans(rendering, direction.target):
        targets[next(filter(shared.__contains__, anchors[1][leaf]), None)].append(span)
    return sorted(Link(_merged(sources[key], result.inquiry.text), _merged(spans, result.candidates[index].text))
                  for key, spans in targets.items() if key and sources[key])


def _idiom_groups(rendering: Rendering) -> dict[int, int]:
    """For each word that a complex rule took, the position that the rule gave to its own words."""
    def words(pattern: Term, term: Term, rule: ComplexRule) -> Iterator[int]:
        for _, option, _ in term.options or ((0.0, term, ()),):
            if not isinstance(pattern, Var) and option.name == pattern.name:
                if pattern.name in rule.senses:
                    yield option.at
                for inner, part in zip(pattern.args, option.args):
                    yield from words(inner, part, rule)

    return {at: source.at for rule, source in rendering.uses if isinstance(rule, ComplexRule) and rule.target.words
            for at in words(rule.source.term, source, rule)}


def _anchors(tree: Tree, group: Mapping[int, int]) -> dict[Tree, list[Anchor]]:
    """For each word, what it may be aligned by, most particular first.

    That is its own constant; or else the operator that its rule brings, such as a negation; or else the head of
    the phrase that it marks, as a particle marks its verb and an article its noun.
    """
    store, meanings = Store(), dict[Tree, Term]()

    def meaning(node: Tree, parameters: Parameters) -> Term:
        meanings[node] = node.meaning(store) if node.way.rule is None else compose(
            node.way.rule, store, parameters, lambda index, passed: meaning(node.children[index], passed))
        return meanings[node]

    def visit(node: Tree, above: list[Anchor]) -> Iterator[tuple[Tree, list[Anchor]]]:
        term = meanings.get(node)
        if term and term.at != NOWHERE:
            at = group.get(term.at, term.at)
            is_operator = term.is_application and term.args[0].at == NOWHERE and not term.args[0].args
            above = [*([(at, term.operator)] if is_operator else []), (at, ""), *(above[:2] if node.way.word else ())]
        if node.way.word:
            yield node, above or [(NOWHERE, "")]
        for child in node.children:
            yield from visit(child, above)

    meaning(tree, ())
    return dict(visit(tree, []))


def _source_spans(sentence: Sentence, leaf: Tree) -> list[Span]:
    start, end = leaf.edge.start, leaf.edge.end
    return [(max(start, token.start), min(end, token.end)) for token in sentence.tokens
            if token.start < end and start < token.end and token.is_word]


def _target_spans(rendering: Rendering, language: Language) -> Iterator[tuple[Tree, Span]]:
    pieces, position = iter(language.spelling.pieces(rendering.words)), 0
    for leaf in rendering.target_tree.nodes():
        for _ in leaf.way.word.text if leaf.way.word else ():
            piece = next(pieces)
            position += len(piece)
            if any(map(str.isalnum, piece)):
                yield leaf, (position - len(piece.lstrip()), position)


def _merged(spans: Sequence[Span], text: str) -> tuple[Span, ...]:
    """Neighbouring words make one span."""
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and not text[merged[-1][1]: start].strip():
            start = merged.pop()[0]
        merged.append((start, end))
    return tuple(merged)
