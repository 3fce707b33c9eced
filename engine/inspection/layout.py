"""Where the nodes of a tree are drawn.

`tidy` is the layout of Reingold and Tilford, "Tidier Drawings of Trees", 1981, for boxes of any width: each subtree
is pushed as close to its elder sisters as their outlines allow, and a mother stands midway over her daughters.
"""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from tolka.engine.inspection.outline import Node

Point = tuple[float, float]
Measure = Callable[[Node], Point]
"""The width and height of a node's box."""
SISTER_GAP, LEVEL_GAP, INDENT, ROW_GAP, MARGIN = 8.0, 14.0, 18.0, 4.0, 12.0


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def middle(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2


@dataclass
class Drawing:
    boxes: dict[Node, Box] = field(default_factory=dict)
    lines: list[list[Point]] = field(default_factory=list)

    @property
    def size(self) -> Point:
        return (max((box.x + box.width for box in self.boxes.values()), default=0.0) + MARGIN,
                max((box.y + box.height for box in self.boxes.values()), default=0.0) + MARGIN)

    def at(self, x: float, y: float) -> Node | None:
        return next((node for node, box in self.boxes.items()
                     if 0 <= x - box.x <= box.width and 0 <= y - box.y <= box.height), None)


def tidy(root: Node, measure: Measure, folded: Collection[Node] = ()) -> Drawing:
    sizes: dict[Node, Point] = {}
    offsets: dict[Node, float] = {}  # of a node's middle from its mother's
    heights: dict[int, float] = {}

    def outline(node: Node, depth: int) -> list[Point]:
        """The left and right edge of the subtree at each level, from the middle of its root."""
        width, height = sizes[node] = measure(node)
        heights[depth] = max(heights.get(depth, 0.0), height)
        children = [] if node in folded else node.children
        below: list[Point] = []
        for child in children:
            edges = outline(child, depth + 1)
            shift = offsets[child] = max((taken[1] + SISTER_GAP - new[0] for taken, new in zip(below, edges)),
                                         default=0)
            below[: len(edges)] = [(below[level][0] if level < len(below) else left + shift, right + shift)
                                   for level, (left, right) in enumerate(edges)]
        middle = offsets[children[-1]] / 2 if children else 0.0
        for child in children:
            offsets[child] -= middle
        return [(-width / 2, width / 2), *((left - middle, right - middle) for left, right in below)]

    def place(node: Node, middle: float, top: float, depth: int) -> None:
        width, height = sizes[node]
        drawing.boxes[node] = Box(middle - width / 2, top, width, height)
        lower = top + heights[depth] + LEVEL_GAP
        for child in () if node in folded else node.children:
            drawing.lines.append([(middle, top + height), (middle, top + heights[depth]),
                                  (middle + offsets[child], lower)])
            place(child, middle + offsets[child], lower, depth + 1)

    drawing = Drawing()
    place(root, MARGIN - min(left for left, _ in outline(root, 0)), MARGIN, 0)
    return drawing


def stacked(root: Node, measure: Measure, folded: Collection[Node] = (), left: float = MARGIN) -> Drawing:
    """One node a row, each indented under its mother."""
    drawing, top = Drawing(), MARGIN

    def place(node: Node, x: float) -> Box:
        nonlocal top
        box = drawing.boxes[node] = Box(x, top, *measure(node))
        top += box.height + ROW_GAP
        for child in () if node in folded else node.children:
            y = place(child, x + INDENT).middle[1]
            drawing.lines.append([(x + INDENT / 2, box.y + box.height), (x + INDENT / 2, y), (x + INDENT, y)])
        return box

    place(root, left)
    return drawing
