"""What a rendering took the sentence to mean, and the points on which two renderings differ."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator
from functools import cached_property
from typing import NamedTuple

from tolka.engine.choices.answers import DISTINCTION, REFERENCE, SENSE, STRUCTURE, Joint, joints_of
from tolka.engine.choices.links import Link, contrast, linked_words, links_of
from tolka.engine.direction import Rendering
from tolka.engine.forest import Tree
from tolka.engine.terms.term import EVENT, subterms
from tolka.engine.transfer.transfer import Use


class Point(NamedTuple):
    """One local ambiguity."""

    at: int
    kind: str


def leaves_of(tree: Tree) -> dict[int, Tree]:
    return {node.edge.start: node for node in tree.nodes() if node.way.word}


def joints_in(tree: Tree) -> dict[int, Joint]:
    return {boundary: joint for node in tree.nodes() for boundary, joint in joints_of(node.edge, node.way)}


class Reading:
    def __init__(self, rendering: Rendering) -> None:
        self.rendering = rendering
        self.cost = rendering.cost
        self.leaves = leaves_of(rendering.source_tree)
        self.entries = {at: leaf.way.word.entry for at, leaf in self.leaves.items() if leaf.way.word}
        self.distinctions: dict[int | str, Use] = {}  # by key, or by position where there is none
        for use in sorted((use for use in rendering.uses if use.rule.distinction), key=lambda use: use.source.at):
            assert use.rule.distinction
            self.distinctions.setdefault(use.rule.distinction.key or use.source.at, use)

    @cached_property
    def joints(self) -> dict[int, Joint]:
        return joints_in(self.rendering.source_tree)

    @cached_property
    def links(self) -> set[Link]:
        return links_of(self.rendering.source_qlf)

    @cached_property
    def verbs(self) -> set[int]:
        return {part.args[0].at for part in subterms(self.rendering.source_qlf) if part.args[1:2] == (EVENT,)}

    @property
    def clashes(self) -> int:
        return len(self.rendering.source_clashes)

    def distinction_at(self, at: int, like: Reading) -> Use:
        """This reading's side of the distinction that `like` makes at a position."""
        return next(self.distinctions[key] for key, use in like.distinctions.items()
                    if use.source.at == at and key in self.distinctions)


def differences(guess: Reading, other: Reading, referring: Collection[str]) -> Iterator[tuple[Point, Hashable]]:
    """Each point where `other` departs from `guess`, with what it has there. `referring` are the pronouns' senses."""
    explained = False
    for at, entry in guess.entries.items():
        rival = other.entries.get(at)
        if rival and rival.sense != entry.sense:
            if rival.word_class == entry.word_class and entry.sense in referring and rival.sense in referring:
                yield Point(at, REFERENCE), rival.sense
            elif _told_apart(guess.leaves[at], other.leaves[at]):
                explained = True
                yield Point(at, SENSE), rival.sense
    for key, use in guess.distinctions.items():
        theirs = other.distinctions.get(key)
        if theirs and theirs.rule.distinction != use.rule.distinction:
            yield Point(use.source.at, DISTINCTION), theirs.rule.distinction
    if not explained and guess.joints != other.joints:
        lost, gained = contrast(guess.links, other.links)
        if (lost and gained) or ((lost or gained) and _recategorised(guess, other, lost | gained)):
            moved = {link.dependent for link in lost} & {link.dependent for link in gained}
            at = min(moved or {link.dependent for link in lost | gained})
            yield Point(at, STRUCTURE), frozenset(link for link in lost | gained if link.dependent == at)


def _recategorised(guess: Reading, other: Reading, links: Collection[Link]) -> bool:
    """Whether a word near these links is another part of speech, as a noun may also be a verb."""
    near = {at for link in guess.links | other.links if linked_words([link]) & linked_words(links) for at in link[:2]}
    return any(guess.leaves[at].edge.category != other.leaves[at].edge.category
               for at in near if at in guess.leaves and at in other.leaves)


def _told_apart(one: Tree, other: Tree) -> bool:
    """Whether a writer can see the difference: by two glosses, or by two headwords that share a form."""
    if not (one.way.word and other.way.word) or one.edge.category != other.edge.category:
        return False
    entry, rival = one.way.word.entry, other.way.word.entry
    if entry.gloss and rival.gloss:
        return (entry.headword, entry.gloss) != (rival.headword, rival.gloss)
    return bool(entry.sense and rival.sense) and not (entry.particle or rival.particle) and (
        entry.headword.split()[0].lower() != rival.headword.split()[0].lower()
        and one.edge.end == other.edge.end and len(entry.given) + len(rival.given) > 2)
