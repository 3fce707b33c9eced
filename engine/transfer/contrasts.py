"""A sentence that names two kinds of thing should not come out as naming one kind twice."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from itertools import combinations

from tolka.engine.terms.sorts import ANYTHING
from tolka.engine.transfer.rules import Pair, TransferRule
from tolka.engine.transfer.transfer import Use
from tolka.engine.words.lexicon import Lexicon


def lost_contrasts(uses: Iterable[Use], source: Lexicon) -> int:
    """How many pairs of different nouns got translations that do not tell them apart."""
    translations: dict[str, set[str]] = {}
    for rule, _ in uses:
        before, after = _sides(rule)
        for sense in before if len(before) == 1 else ():
            if after and source.signature(sense)[0] != ANYTHING:
                translations[sense] = set(after)
    return sum(one <= other or other <= one for one, other in combinations(translations.values(), 2))


def _sides(rule: TransferRule) -> tuple[Collection[str], Collection[str]]:
    return ((rule.source,), (rule.target,)) if isinstance(rule, Pair) else (rule.senses, rule.target.words)
