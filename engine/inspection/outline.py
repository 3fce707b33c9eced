"""What every stage is shown as: a tree of labelled nodes, and a text in which each node has its stretch."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field

Span = tuple[int, int]
Location = tuple[str, int]
"""A rule file and a line of it."""


@dataclass(eq=False)
class Node:
    label: str
    kind: str
    note: str = ""  # a second, smaller line
    children: list[Node] = field(default_factory=list)
    name: str = ""  # the label without variables, which two readings may letter differently
    words: frozenset[int] = frozenset()  # where the source words behind it start
    variables: frozenset[str] = frozenset()  # those that it binds or mentions itself
    keys: set[Hashable] = field(default_factory=set)  # shared with the nodes of other stages that are the same thing
    facts: dict[str, str] = field(default_factory=dict)
    location: Location | None = None
    extent: Span = (0, 0)  # in the outline's text
    functor: str = ""  # that of its meaning, which tells a noun phrase from its noun where they have the same words
    folded: bool = False  # at first

    def walk(self) -> Iterator[Node]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(eq=False)
class Outline:
    root: Node
    text: str

    def __post_init__(self) -> None:
        self.nodes = list(self.root.walk())
        self.parents = {child: node for node in self.nodes for child in node.children}

    def at(self, offset: int) -> Node | None:
        """The innermost node at a place in the text."""
        return next((node for node in reversed(self.nodes) if node.extent[0] <= offset < node.extent[1]), None)

    def ancestors(self, node: Node) -> Iterator[Node]:
        while node in self.parents:
            node = self.parents[node]
            yield node

    def sharing_variables(self, node: Node) -> set[Node]:
        return {other for other in self.nodes if other is not node and other.variables & node.variables}

    def counterpart(self, node: Node) -> Node | None:
        """What stands here for a node of any stage: one with the same meaning, or else the most words in common."""
        if node is self.root or node in self.parents:
            return node

        def likeness(other: Node) -> tuple[bool, float, bool, bool, bool]:
            return (bool(node.keys & other.keys), overlap(node.words, other.words), node.name == other.name,
                    node.functor == other.functor, bool(node.children) == bool(other.children))

        fits = {other: likeness(other) for other in self.nodes}
        top = max(fits.values())
        best = next(other for other in self.nodes if fits[other] == top)
        while inner := next((other for other in list(best.walk())[1:] if fits[other] == top), None):
            best = inner
        return best if any(top[:2]) else None


def overlap(one: frozenset[int], other: frozenset[int]) -> float:
    return len(one & other) / (len(one | other) or 1)


def indented(root: Node) -> Outline:
    """The outline whose text has one line for each node."""
    text = ""

    def write(node: Node, depth: int) -> None:
        nonlocal text
        text += "  " * depth
        start = len(text)
        text += f"{node.label}  {node.note}".rstrip() + "\n"
        for child in node.children:
            write(child, depth + 1)
        node.extent = start, len(text) - 1

    write(root, 0)
    return Outline(root, text[:-1])


def differences(one: Outline, other: Outline) -> set[Node]:
    """The nodes of two readings of a sentence that the other reading lacks, by name and by the words under them."""
    found = set()
    for mine, theirs in ((one, other), (other, one)):
        left = Counter((node.name, node.words) for node in theirs.nodes)
        for node in mine.nodes:
            left[node.name, node.words] -= 1
            if left[node.name, node.words] < 0:
                found.add(node)
    return found
