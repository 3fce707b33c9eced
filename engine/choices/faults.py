"""Which word is at fault when a sentence has an analysis but no translation."""

from __future__ import annotations

from tolka.engine.analysis.analyser import Analysis
from tolka.engine.analysis.chart import Chart
from tolka.engine.budget import Budget
from tolka.engine.choices.answers import Answers
from tolka.engine.choices.readings import leaves_of
from tolka.engine.choices.wording import token_span
from tolka.engine.direction import Direction
from tolka.engine.forest import Tree
from tolka.engine.results import GENERATION, TRANSFER, Gap
from tolka.engine.terms.term import NOWHERE, Store, subterms
from tolka.engine.words.lattice import Lattice

PHRASES_TRIED = 10
PARSE_STEPS = 20_000


def faults(text: str, analysis: Analysis, direction: Direction) -> list[Gap]:
    """The words that no transfer rule has, or else the head of the smallest phrase that cannot be translated."""
    readings = analysis.readings(direction.weights, 1)
    if not readings:
        return []
    best = readings[0]
    senses = {part.name for part in subterms(best.qlf)}
    covered = {sense for rule in direction.rules.complex_rules(senses) for sense in rule.senses}
    leaves = leaves_of(best.tree)
    lacking = sorted({part.at for part in subterms(best.qlf) if not part.args and part.at in leaves and not (
        direction.rules.pairs.get(part.name) or part.name in covered or part.is_literal or part.name.isdigit()
        or part.name in direction.target.grammar.constants)})
    reason = TRANSFER if lacking else GENERATION
    if not lacking:
        head = _head_of_failure(best.tree, analysis, direction)
        lacking = [at for at in [best.qlf.at if head == NOWHERE else head] if at in leaves]
    spans = [token_span(analysis.sentence, at, leaves[at].edge.end) for at in lacking]
    return [Gap(span, text[slice(*span)], reason) for span in spans]


def _head_of_failure(tree: Tree, analysis: Analysis, direction: Direction) -> int:
    language, tokens = direction.source, analysis.sentence.tokens
    category = language.grammar.roots.get("fragment", language.grammar.roots["sentence"])
    phrases = {(node.edge.start, node.edge.end): node for node in tree.nodes() if len(node.children) > 1}
    for start, end in sorted(phrases, key=lambda span: span[1] - span[0])[:PHRASES_TRIED]:
        inside = [token for token in tokens if start <= token.start < end]
        if inside and (head := phrases[start, end].meaning(Store()).at) != NOWHERE:
            lattice = Lattice(inside, language)
            chart = Chart(language.grammar, lattice.edges, Budget(PARSE_STEPS))
            chart.parse(category, [lattice.start])
            edges = [edge for edge in chart.phrases(category) if edge.end == lattice.end]
            if edges and not direction.render(edges, lattice, Answers(analysis.sentence), use="fragment", count=1):
                return head
    return NOWHERE
