"""Feature structures as bit masks.

Every feature has a fixed field in one integer, with a bit for each value that it may still take and a guard bit
above them. Unification is `&`. It has failed if some field is empty, which one addition tests for all the fields:
adding a full field carries into the guard bit unless the field was empty.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

Mask = int


@dataclass(slots=True, eq=False)
class Field:
    offset: int
    values: tuple[str, ...]
    mask: Mask
    positions: dict[str, int]  # of the values

    def encode(self, values: Iterable[str]) -> Mask:
        return sum(1 << self.positions[value] for value in set(values)) << self.offset

    def decode(self, mask: Mask) -> list[str]:
        return [value for index, value in enumerate(self.values) if mask >> (self.offset + index) & 1]


class Layout:
    """Where each feature of one language lies in a mask."""

    def __init__(self, features: Mapping[str, Sequence[str]]) -> None:
        self.fields: dict[str, Field] = {}
        self.full = self.guard = self.width = 0
        for name, values in features.items():
            field = self.fields[name] = Field(self.width, tuple(values), ((1 << len(values)) - 1) << self.width,
                                              {value: position for position, value in enumerate(values)})
            self.full |= field.mask
            self.guard |= 1 << (self.width + len(values))
            self.width += len(values) + 1

    def unify(self, one: Mask, other: Mask) -> Mask:
        """What both allow, or 0 if they clash."""
        both = one & other
        return both if (both + self.full) & self.guard == self.guard else 0

    def encode(self, values: Mapping[str, Iterable[str]]) -> Mask:
        mask = self.full
        for name, allowed in values.items():
            field = self.fields[name]
            mask = mask & ~field.mask | field.encode(allowed)
        return mask

    def decode(self, mask: Mask) -> dict[str, list[str]]:
        """The features that `mask` restricts, with the values that it leaves them."""
        return {name: field.decode(mask) for name, field in self.fields.items() if mask & field.mask != field.mask}


class Link:
    """How one category of a rule is tied to the rule's variables.

    The variables' values are a mask too, the environment. A variable that is always the value of the same feature
    lies in that feature's own field, and costs nothing extra; the others lie above the layout and are moved.
    """

    __slots__ = ("need", "unshared", "moves")

    def __init__(self, need: Mask, unshared: Mask, moves: tuple[tuple[int, Mask, Mask, Mask], ...]) -> None:
        self.need = need
        self.unshared = unshared
        self.moves = moves  # the shift, the field, all but the field, and all but the variable

    @property
    def variables(self) -> Mask:
        """The bits of the environment that the category is tied to."""
        mask = ~self.unshared
        for shift, field, _, _ in self.moves:
            mask |= field << shift
        return mask

    def wanted(self, env: Mask) -> Mask:
        """What the category may be, given the environment."""
        mask = self.need & (env | self.unshared)
        for shift, _, other_fields, _ in self.moves:
            mask &= env >> shift | other_fields
        return mask

    def absorb(self, env: Mask, mask: Mask) -> Mask:
        """The environment once the category is known to be `mask`, or 0 on a clash."""
        env &= mask | self.unshared
        for shift, field, _, other_variables in self.moves:
            env &= (mask & field) << shift | other_variables
            if not env >> shift & field:
                return 0
        return env
