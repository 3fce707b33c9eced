"""Which words of a translation answer to which of the source. Every QLF constant keeps its place through transfer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tolka.engine.choices.readings import leaves_of
from tolka.engine.direction import Rendering
from tolka.engine.forest import Tree
from tolka.engine.language import Language
from tolka.engine.results import Span
from tolka.engine.terms.term import NOWHERE, Term, Var
from tolka.engine.transfer.rules import ComplexRule
from tolka.engine.translation import SentenceTranslation
from tolka.engine.words.tokens import Sentence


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
    sources, targets = defaultdict(list), defaultdict(list)
    owners = _owners(rendering.source_tree, direction.source)
    for leaf in leaves_of(rendering.source_tree).values():
        sources[group.get(owners[leaf], owners[leaf])] += _source_spans(result.sentence, leaf)
    owners = _owners(rendering.target_tree, direction.target)
    for leaf, span in _target_spans(rendering, direction.target):
        targets[group.get(owners[leaf], owners[leaf])].append(span)
    return sorted(Link(_merged(sources[at], result.inquiry.text), _merged(spans, result.candidates[index].text))
                  for at, spans in targets.items() if at != NOWHERE and sources[at])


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


def _owners(tree: Tree, language: Language) -> dict[Tree, int]:
    """The source position behind each word. A particle or a selected preposition belongs to its verb."""
    owners: dict[Tree, int] = {}
    leaves = [node for node in tree.nodes() if node.way.word]
    fields, spelt = language.grammar.layout.fields, language.lexicon.spelt_features

    def selects(leaf: Tree, marker: Tree) -> bool:
        assert marker.way.word and leaf.way.word
        value = marker.way.word.entry.given[0].rstrip("+")
        return any([*fields[feature].decode(leaf.way.word.mask)] == [value] for feature in spelt[marker.edge.category])

    for index, leaf in enumerate(leaves):
        assert leaf.way.word
        sense = leaf.way.word.entry.sense
        owners[leaf] = leaf.way.at if sense else NOWHERE
        if leaf.edge.category in spelt:
            nearest = sorted(enumerate(leaves), key=lambda pair: (pair[0] > index, abs(pair[0] - index)))
            owners[leaf] = next((other.way.at for _, other in nearest
                                 if other.edge.category not in spelt and selects(other, leaf)), NOWHERE)
    return owners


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
            if piece.strip():
                yield leaf, (position - len(piece.lstrip()), position)


def _merged(spans: Sequence[Span], text: str) -> tuple[Span, ...]:
    """Neighbouring words make one span."""
    merged: list[Span] = []
    for start, end in sorted(spans):
        if merged and not text[merged[-1][1]: start].strip():
            start = merged.pop()[0]
        merged.append((start, end))
    return tuple(merged)
