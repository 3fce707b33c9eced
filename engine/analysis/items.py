"""The grammar as a transition network that is built as sentences need it, so that a rule is applied only once."""

from __future__ import annotations

from functools import reduce
from operator import or_

from tolka.engine.grammar import Grammar, Rule
from tolka.engine.terms.features import Mask

MOST_STATES = 400_000
"""Items and transitions. A larger network is given up for a new one, which keeps memory flat."""
ITEM_SIZE = 8
"""The memory of an item, in transitions."""


class Kind:
    """A category with its features. `bits` are those of the rules that it can begin."""

    __slots__ = ("category", "mask", "bits", "starts")

    def __init__(self, category: str, mask: Mask, bits: int) -> None:
        self.category = category
        self.mask = mask
        self.bits = bits
        self.starts: dict[int, list[Item]] = {}  # for some of those bits, their rules after this first daughter


class Item:
    """A rule with some of its daughters found. It either has made its `mother`, or wants a `category` next."""

    __slots__ = ("rule", "dot", "env", "mother", "category", "wanted", "predicted", "after")

    def __init__(self, rule: Rule, dot: int, env: Mask) -> None:
        self.rule = rule
        self.dot = dot
        self.env = env
        self.mother: Kind | None = None
        self.category = ""
        self.wanted = 0
        self.predicted = 0  # the bits of the rules that can begin what it wants
        self.after: dict[Kind, Item] = {}


class Network:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._kinds: dict[tuple[str, Mask], Kind] = {}
        self._items: dict[tuple[Rule, int, Mask], Item] = {}
        self._unstarted: dict[str, list[Item]] = {}  # by the category of the first daughter
        self._live: dict[tuple[Rule, int], Mask] = {}
        self.size = 0
        for rule in grammar.rules:
            if rule.daughters:
                item = Item(rule, 0, rule.env)
                item.wanted = rule.daughters[0].link.wanted(rule.env)
                self._unstarted.setdefault(rule.daughters[0].category, []).append(item)
        self.empties = [(rule.bit, self._item(rule, 0, rule.env)) for rule in grammar.empty_rules]
        self.empty_bits = sum(rule.bit for rule in grammar.empty_rules)

    def release(self) -> None:
        """Break the cycles, so that the memory comes back without the garbage collector. It can still be used."""
        for kind in list(self._kinds.values()):
            kind.starts = {}

    def kind(self, category: str, mask: Mask) -> Kind:
        kind = self._kinds.get((category, mask))
        if kind is None:
            full, guard = self._grammar.layout.full, self._grammar.layout.guard
            bits = sum([item.rule.bit for item in self._unstarted.get(category, ())
                        if ((item.wanted & mask) + full) & guard == guard])
            kind = self._kinds[category, mask] = Kind(category, mask, bits)
            self.size += ITEM_SIZE
        return kind

    def starts(self, kind: Kind, bits: int) -> list[Item]:
        """The rules with these bits, once such a phrase has begun them."""
        items = kind.starts.get(bits)
        if items is None:
            items = kind.starts[bits] = [following for item in self._unstarted.get(kind.category, ())
                                         if bits & item.rule.bit and (following := self.after(item, kind))]
            self.size += ITEM_SIZE // 2
        return items

    def after(self, item: Item, kind: Kind) -> Item | None:
        """What the item becomes with such a phrase as its next daughter."""
        following = item.after.get(kind)
        if following is None:  # most pairs clash, and finding that out again is as quick as looking it up
            both = self._grammar.layout.unify(item.wanted, kind.mask)
            if env := both and item.rule.daughters[item.dot].link.absorb(item.env, both):
                following = item.after[kind] = self._item(item.rule, item.dot + 1, env)
                self.size += 1
        return following

    def _item(self, rule: Rule, dot: int, env: Mask) -> Item:
        live = self._live.get((rule, dot))
        if live is None:
            live = self._live[rule, dot] = reduce(or_, (part.link.variables
                                                        for part in (rule.mother, *rule.daughters[dot:])))
        env = env & live | rule.env & ~live  # items that differ only in what no longer matters are one
        item = self._items.get((rule, dot, env))
        if item is None:
            item = Item(rule, dot, env)
            if dot == len(rule.daughters):
                item.mother = self.kind(rule.mother.category, rule.mother.link.wanted(env))
            else:
                following = rule.daughters[dot]
                item.category, item.wanted = following.category, following.link.wanted(env)
                item.predicted = self._grammar.predicted(item.category, item.wanted)
            self._items[rule, dot, env] = item
            self.size += ITEM_SIZE
        return item


def network_of(grammar: Grammar) -> Network:
    network = grammar.network
    if not isinstance(network, Network) or network.size > MOST_STATES:
        if isinstance(network, Network):
            network.release()
        network = grammar.network = Network(grammar)
    return network
