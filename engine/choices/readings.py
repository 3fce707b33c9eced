"""What a rendering took the sentence to mean, and the points on which two renderings differ."""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator
from functools import cached_property
from typing import NamedTuple

from tolka.engine.choices.answers import DISTINCTION, FORM, REFERENCE, SENSE, STRUCTURE, Joint, joints_of
from tolka.engine.choices.links import Link, contrast, linked_words, links_of
from tolka.engine.choices.paraphrase_rules import RulesWithParaphrases
from tolka.engine.choices.spelt_alike import FormGlosses
from tolka.engine.direction import Direction, Rendering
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


def form_glosses(direction: Direction) -> FormGlosses:
    rules = direction.rules
    return rules.form_glosses.get(direction.source.code, {}) if isinstance(rules, RulesWithParaphrases) else {}


class Reading:
    def __init__(self, rendering: Rendering) -> None:
        self.rendering = rendering
        self.cost = rendering.cost
        self.leaves = leaves_of(rendering.source_tree)
        self.words = {at: leaf.way.word for at, leaf in self.leaves.items() if leaf.way.word}
        self.entries = {at: word.entry for at, word in self.words.items()}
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


def differences(guess: Reading, other: Reading, direction: Direction) -> Iterator[tuple[Point, Hashable]]:
    """Each point where `other` departs from `guess`, with what it has there."""
    referring, explained = direction.paraphrases.referring, False
    for at, entry in guess.entries.items():
        rival = other.entries.get(at)
        if rival and rival.sense != entry.sense:
            if rival.word_class == entry.word_class and entry.sense in referring and rival.sense in referring:
                yield Point(at, REFERENCE), rival.sense
            elif _told_apart(guess, other, at):
                explained = True
                yield Point(at, SENSE), rival.sense
        elif (rival and (own := guess.words[at].form) != (form := other.words[at].form)
              and {own, form} <= form_glosses(direction).keys() and guess.links == other.links):
            yield Point(at, FORM), form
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


def _told_apart(guess: Reading, other: Reading, at: int) -> bool:
    """Whether a writer can see the difference: by two glosses, or by two headwords that share a form."""
    one, two = guess.words[at], other.words[at]
    entry, rival = one.entry, two.entry
    is_same_stretch = guess.leaves[at].edge.end == other.leaves[at].edge.end
    if entry.gloss and rival.gloss:
        # Another part of speech is just another sense if the words around it keep their places.
        return (entry.headword, entry.gloss) != (rival.headword, rival.gloss) and (
            one.category == two.category or (is_same_stretch and _stays_in_place(guess, other, at)))
    names = {each.headword.split()[0].lower() for each in (entry, rival) if each.sense and not each.particle}
    # A plural with an entry of its own is still the same word to the writer.
    is_listed_form = one.form == two.form and one.text[0].lower() in names
    return (one.category == two.category and is_same_stretch and len(names) == 2 and all(map(str.isalpha, names))
            and not is_listed_form and len(entry.given) + len(rival.given) > 2)


def _stays_in_place(guess: Reading, other: Reading, at: int) -> bool:
    return at in linked_words(guess.links) & linked_words(other.links) and not any(contrast(guess.links, other.links))
