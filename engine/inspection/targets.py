"""The target QLFs that transfer offers for a reading, and what becomes of each."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from contextlib import suppress
from itertools import count, islice
from typing import NamedTuple

from tolka.engine.budget import Budget
from tolka.engine.direction import Direction
from tolka.engine.errors import NotationError
from tolka.engine.generation.generator import Generator
from tolka.engine.generation.realisation import Realiser, words_of
from tolka.engine.inspection.formulas import sort_names
from tolka.engine.language import Language
from tolka.engine.ranking.weights import Context
from tolka.engine.terms.printing import show
from tolka.engine.terms.sorts import Clash, clashes, sort_of
from tolka.engine.terms.term import Store, Term, subterms
from tolka.engine.transfer.idioms import idiom_rules
from tolka.engine.transfer.transfer import Transfer, Use
from tolka.engine.translation import written
from tolka.engine.words.lattice import Lattice

GENERATED, NO_RULE, SORT_CLASH, NOT_GENERABLE = "generated", "no rule", "sort clash", "not generable"
TARGETS = 40
MARGIN, STEPS = 1000.0, 400_000


class Target(NamedTuple):
    verdict: str
    detail: str  # the sentence, or what stood in its way
    cost: float = 0.0  # of transfer
    qlf: Term | None = None
    rules: tuple[str, ...] = ()  # those that the cheapest target does not use


def wide_transfer(direction: Direction, lattice: Lattice, senses: set[str], store: Store) -> Transfer:
    """Transfer that drops nothing for its cost."""
    rules = direction.rules.complex_rules(senses)
    for idiom in direction.rules.idioms_among(lattice.lemmas()):
        with suppress(NotationError):
            rules += idiom_rules(idiom, direction.source, direction.target)
    context = Context(lattice.tokens, lattice.mark)
    return Transfer(direction.rules.pairs, rules, direction.target, store,
                    lambda rule, at: direction.rule_cost(rule, context.at(at)), MARGIN, Budget(STEPS))


def untranslatable(term: Term, transfer: Transfer) -> list[str]:
    """The constants for whose sake `term` has no translation."""
    if transfer(term):
        return []
    parts = [option[1] for option in term.options] or term.args
    return list(dict.fromkeys(name for part in parts for name in untranslatable(part, transfer))) or [term.name]


def targets(qlf: Term, direction: Direction, lattice: Lattice, limit: int = TARGETS) -> list[Target]:
    """The cheapest targets of one unpacked QLF."""
    store, language = Store(), direction.target
    transfer = wide_transfer(direction, lattice, {part.name for part in subterms(qlf)}, store)
    packed = transfer(qlf)
    if packed is None:
        return [Target(NO_RULE, f"nothing translates {name}") for name in untranslatable(qlf, transfer)]
    budget = Budget(STEPS)
    generator, realiser = Generator(language, store, budget), Realiser(direction.weights, direction.word_model)
    found: dict[str, Target] = {}
    usual: list[str] | None = None
    for cost, term, uses in islice(_unpacked(packed, store), 10 * limit):
        names = list(dict.fromkeys(use.rule.name for use in uses))
        usual = names if usual is None else usual
        if (text := show(term)) in found:
            continue
        broken = clashes(term, language.lexicon.signature)
        if hard := next((clash for clash in broken if clash.hard), None):
            verdict, detail = SORT_CLASH, describe_clash(hard, language)
        elif best := next(realiser.sentences(generator.generate(language.grammar.roots["sentence"], term), 20), None):
            verdict, detail = GENERATED, written(words_of(best[1]), best[1].edge.mask, language, lattice.mark)
            detail += f" (?) {describe_clash(broken[0], language)}" if broken else ""
        else:
            verdict, detail = NOT_GENERABLE, f"the {language.code} grammar has no sentence for it"
        if budget.spent or len(found) == limit:
            break
        found[text] = Target(verdict, detail, cost, term, tuple(name for name in names if name not in usual))
    return list(found.values())


def describe_clash(clash: Clash, language: Language) -> str:
    signature = language.lexicon.signature
    sort = sort_of(clash.argument, signature)
    wanted = next(each.sort for each in signature(clash.predicate.name)[1] if not each.sort & sort)
    return (f"{clash.predicate.name} {'needs' if clash.hard else 'prefers'} {sort_names(wanted, language)}, "
            f"not {sort_names(sort, language)}")


def _unpacked(packed: Term, store: Store) -> Iterator[tuple[float, Term, list[Use]]]:
    """Best first. A choice point that stands in two places, as a controller does, is settled once for both."""
    def settle(term: Term, picks: dict[Term, int], met: dict[Term, int]) -> Term:
        if term.options:
            met[term] = picks.get(term, 0)
            return settle(term.options[met[term]][1], picks, met)
        return store.make(term.name, tuple(settle(arg, picks, met) for arg in term.args)) if term.args else term

    def offer(picks: dict[Term, int]) -> None:
        met: dict[Term, int] = {}
        term = settle(packed, picks, met)
        if (key := frozenset(met.items())) not in seen:
            seen.add(key)
            heapq.heappush(heap, (sum(point.options[pick][0] for point, pick in met.items()), next(order), term, met))

    heap: list[tuple[float, int, Term, dict[Term, int]]] = []
    seen: set[object] = set()
    order = count()
    offer({})
    while heap:
        cost, _, term, picks = heapq.heappop(heap)
        yield cost, term, [mark for point, pick in picks.items() for mark in point.options[pick][2]
                           if type(mark) is Use]
        for point, pick in picks.items():
            if pick + 1 < len(point.options):
                offer({**picks, point: pick + 1})
