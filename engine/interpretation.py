"""The reader's half of a translation: from a QLF that was analysed elsewhere, through transfer, to sentences."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from math import inf
from typing import NamedTuple

from tolka.engine.budget import Budget
from tolka.engine.choices.wording import written_like
from tolka.engine.direction import EFFORTS, Direction, marks_of
from tolka.engine.generation.generator import Generator
from tolka.engine.generation.realisation import Realiser, words_of
from tolka.engine.ranking.weights import CLASH, Context
from tolka.engine.terms.sorts import clashes
from tolka.engine.terms.term import Store, Term, subterms
from tolka.engine.transfer.rules import Pair, TransferRule
from tolka.engine.transfer.transfer import Transfer, Use
from tolka.engine.translation import FAR_FETCHED
from tolka.engine.words.lattice import Lattice
from tolka.engine.words.tokens import Sentence

VERSIONS = 24
CALLED_FOR = -8.0
"""What it takes off a rule's cost that the writer has called for it."""

Call = tuple[int, str]
"""A place in the text, and the name of the transfer rule that is to be used there."""


class Version(NamedTuple):
    """One way to put a QLF in the target language."""

    cost: float
    text: str
    doubtful: bool
    target_qlf: Term
    uses: list[Use]


def versions(qlf: Term, store: Store, sentence: Sentence, direction: Direction, calls: Collection[Call] = (),
             count: int = VERSIONS) -> list[Version]:
    """Best first, and all different. The words of `sentence` are not parsed: they only weigh rules and find idioms."""
    mark = sentence.mark.text if sentence.mark else ""
    context, senses = Context(sentence.tokens, mark), {term.name for term in subterms(qlf) if not term.args}
    rules = direction.complex_rules(senses, Lattice(sentence.tokens, direction.source, mark=mark).lemmas())
    known: list[TransferRule] = [*rules, *(pair for sense in senses for pair in direction.rules.pairs.get(sense, ()))]
    called = {at: [rule for rule in known if (at, rule.name) in calls] for at, _ in calls}

    def rule_cost(rule: TransferRule, at: int) -> float:
        cost, wanted = direction.rule_cost(rule, context.at(at)), called.get(at, ())
        if any(_rivals(rule, other) for other in wanted):
            return inf
        return cost + CALLED_FOR if rule in wanted and not isinstance(rule, Pair) else cost

    target, source_clashes = direction.target, len(clashes(qlf, direction.source.lexicon.signature))
    for effort in EFFORTS:
        budget = Budget(effort.steps)
        packed = Transfer(direction.rules.pairs, rules, target, store, rule_cost, effort.transfer_margin, budget)(qlf)
        edges = Generator(target, store, budget).generate(target.grammar.roots["sentence"], packed) if packed else ()
        realiser = Realiser(direction.weights, direction.word_model, context.words)
        found = []
        for cost, tree in direction.without_trivia(realiser.sentences(edges, 5 * count), count):
            meaning = tree.meaning(store)
            broken = clashes(meaning, target.lexicon.signature)
            if not any(clash.hard for clash in broken):
                doubts = max(source_clashes, len(broken))
                uses = [use for use in marks_of(tree) if type(use) is Use]
                found.append(Version(cost + direction.weights.costs[CLASH] * doubts,
                                     written_like(sentence, words_of(tree), tree.edge.mask, target), bool(doubts),
                                     meaning, uses))
        if found:
            return _best_of(found)
    return []


def _rivals(rule: TransferRule, called: TransferRule) -> bool:
    """Synonyms that make the same distinction are no rivals."""
    if rule.distinction and called.distinction:
        return rule.distinction != called.distinction
    return isinstance(rule, Pair) and isinstance(called, Pair) and rule.source == called.source and (
        rule.target != called.target)


def _best_of(found: Sequence[Version]) -> list[Version]:
    ranked = sorted(found, key=lambda version: version.cost)
    by_text: dict[str, Version] = {}
    for version in ranked:
        if version.cost <= ranked[0].cost + FAR_FETCHED:
            by_text.setdefault(version.text, version)
    return list(by_text.values())
