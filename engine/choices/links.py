"""Which word belongs to which in a QLF. Two readings differ in structure if their links do."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from tolka.engine.terms.term import EVENT, GAP, LAMBDA, NOWHERE, SELF, Term

MODIFIER = 0


class Link(NamedTuple):
    """Words are named by their positions. `role` counts a verb's arguments from 1."""

    head: int
    dependent: int
    role: int = MODIFIER


def links_of(qlf: Term) -> set[Link]:
    """A modifier depends on what it modifies, and an argument on its predicate."""
    found: set[Link] = set()

    def visit(term: Term, own: int, gap: int) -> int:
        """Returns the position of the term's head."""
        if term is SELF or term is GAP:
            return own if term is SELF else gap
        if not term.args:
            return term.at
        if term.name in ("q_term", "a_term"):
            noun = term.args[-1]
            while noun.operator == "and":
                noun = noun.args[1]
            head = term.at if noun.at == NOWHERE else noun.at
            visit(term.args[-1], head, gap)
            found.add(Link(head, term.args[0].at))  # the determiner
            return head
        if not term.is_application:
            return visit(term.args[-1], own, gap)
        first, *rest = term.args
        if first.name == "mod" and len(rest) == 2 and rest[1].name == LAMBDA:
            head = visit(rest[0], own, gap)
            visit(rest[1], head, gap)
            return head
        if first.name == "island":
            gap = own
        heads = [visit(arg, own, gap) for arg in term.args if arg is not EVENT and arg is not SELF]
        placed = [at for at in heads if at != NOWHERE]
        if not placed:
            return NOWHERE
        if rest and rest[0] is SELF:
            found.add(Link(own, placed[0]))
        if first.name != "and":
            is_verb = bool(rest) and rest[0] is EVENT
            found.update(Link(placed[0], at, role if is_verb else MODIFIER) for role, at in enumerate(heads))
        return placed[0]

    visit(qlf, NOWHERE, NOWHERE)
    return {link for link in found if NOWHERE not in link[:2] and link.head != link.dependent}


def linked_words(links: Collection[Link]) -> set[int]:
    return {at for link in links for at in link[:2]}


def among(links: Collection[Link], words: Collection[int]) -> set[Link]:
    """The links between `words`, reaching through any word that is not one of them."""
    kept: set[Link] = set()
    for link in links:
        if link.dependent in words:
            heads = [link.head] if link.head in words else [
                above.head for above in links if above.dependent == link.head and above.head in words]
            kept.update(Link(head, link.dependent, link.role) for head in heads if head != link.dependent)
    return kept


def contrast(one: Collection[Link], other: Collection[Link]) -> tuple[frozenset[Link], frozenset[Link]]:
    """The links that only one has, and those that only the other has, as far as a writer would see a difference.

    A word that only one reading gives a meaning, such as a preposition that the verb may select, makes none. Nor
    does being a verb's argument rather than its modifier, unless two arguments change places.
    """
    words = linked_words(one) & linked_words(other)
    mine, theirs = among(one, words), among(other, words)

    def only(links: set[Link], rivals: set[Link]) -> frozenset[Link]:
        pairs = {frozenset(link[:2]) for link in rivals}
        return frozenset(link for link in links - rivals if frozenset(link[:2]) not in pairs or (
            link.role == 1 and any(rival.head == link.head and rival.role == 1 for rival in rivals)
            and any(rival[:2] == link[:2] and rival.role > 1 for rival in rivals)))

    return only(mine, theirs), only(theirs, mine)
