"""The sentences that have a given QLF."""

from __future__ import annotations

from itertools import islice

from tolka.engine.budget import Budget
from tolka.engine.generation.generator import Generator
from tolka.engine.generation.realisation import Realiser, words_of
from tolka.engine.language import Language
from tolka.engine.ranking.weights import Weights
from tolka.engine.ranking.word_model import WordModel
from tolka.engine.terms.sorts import clashes
from tolka.engine.terms.term import Store, Term
from tolka.engine.translation import written

GENERATION_STEPS = 100_000


def generate(qlf: Term, language: Language, weights: Weights, model: WordModel, limit: int) -> list[str]:
    """Best first. There are none for a QLF that the grammar or its hard sortal restrictions reject."""
    if any(clash.hard for clash in clashes(qlf, language.lexicon.signature)):
        return []
    roots = Generator(language, Store(), Budget(GENERATION_STEPS)).generate(language.grammar.roots["sentence"], qlf)
    found = islice(Realiser(weights, model).sentences(roots, 8 * limit + 40), 2 * limit + 10)
    texts = (written(words_of(tree), tree.edge.mask, language) for _, tree in sorted(found, key=lambda pair: pair[0]))
    return list(dict.fromkeys(texts))[:limit]
