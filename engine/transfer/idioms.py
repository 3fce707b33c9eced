"""Idioms: transfer rules that are written as two phrases, and that the grammars turn into QLF fragments.

`idiom vp "be in a hurry" <=> "ha bråttom"` is a rule over the two phrases' QLFs, so it inflects and embeds.
"""

from __future__ import annotations

from collections.abc import Collection
from itertools import islice
from weakref import WeakKeyDictionary

from tolka.engine.analysis.chart import Chart
from tolka.engine.budget import Budget
from tolka.engine.forest import BestTrees
from tolka.engine.language import Language
from tolka.engine.notation.transfer_compiler import complex_rule, senses_of
from tolka.engine.terms.printing import show
from tolka.engine.terms.term import Store, Term, subterms
from tolka.engine.transfer.rules import ComplexRule, Idiom
from tolka.engine.words.lattice import PLACEHOLDER, Lattice
from tolka.engine.words.tokens import tokenize

SUBJECT = "subject"
"""The constant that the grammars' idiom rules put where any subject may stand."""
KIND_FEATURE = "idiom"
SOURCE_READINGS = 4
SOURCE_MARGIN = 2.0

_analysed: WeakKeyDictionary[Language, dict[tuple[str, str], list[Term]]] = WeakKeyDictionary()
"""Many idioms share a phrase, and the two directions share them all."""


def idiom_rules(idiom: Idiom, source: Language, target: Language) -> list[ComplexRule]:
    """A rule for each likely reading of the source phrase. Raises a NotationError if a phrase has no analysis."""
    after = _fragments(idiom, idiom.target, target)[0]
    name = f"{idiom.source} > {idiom.target}"
    rules = []
    for before in _fragments(idiom, idiom.source, source):
        has_subject = any(part.name == SUBJECT for part in subterms(before))
        rules.append(complex_rule(name, before, after if has_subject else _without_subject(after), source, target,
                                  idiom.cost, idiom.domain, None, idiom.place))
    return rules


def may_apply(idiom: Idiom, source: Language, senses: Collection[str]) -> bool:
    """Whether a reading of the source phrase has only these senses. If not, the target phrase needs no analysis."""
    return any(senses_of(fragment, source).issubset(senses) for fragment in _fragments(idiom, idiom.source, source))


def _fragments(idiom: Idiom, phrase: str, language: Language) -> list[Term]:
    known = _analysed.setdefault(language, {})
    if (idiom.kind, phrase) not in known:
        known[idiom.kind, phrase] = _analyse(idiom, phrase, language)
    return known[idiom.kind, phrase]


def _analyse(idiom: Idiom, phrase: str, language: Language) -> list[Term]:
    grammar = language.grammar
    kinds = grammar.layout.fields[KIND_FEATURE].values
    if idiom.kind not in kinds:
        raise idiom.place.unknown("kind of idiom", idiom.kind, kinds)
    lattice = Lattice(tokenize(phrase, language), language, placeholders=True)
    chart = Chart(grammar, lattice.edges, Budget(20_000))
    chart.parse(grammar.roots["idiom"], [lattice.start])
    wanted = grammar.layout.encode({KIND_FEATURE: [idiom.kind]})
    roots = [edge for edge in chart.phrases(grammar.roots["idiom"])
             if edge.end == lattice.end and grammar.layout.unify(edge.mask, wanted)]
    trees = list(islice(BestTrees().of(roots), 3 * SOURCE_READINGS))
    if not trees:
        unknown = [token.text for token in lattice.tokens if token not in lattice.known]
        hint = f"the lexicon lacks {', '.join(unknown)}" if unknown else "try it with tolka analyse"
        raise idiom.place.error(phrase, f"the {language.code} grammar has no {idiom.kind} \"{phrase}\"", hint)
    fragments = (_with_variables(tree.meaning(Store())) for tree in trees if tree.cost <= trees[0].cost + SOURCE_MARGIN)
    return list({show(fragment): fragment for fragment in fragments}.values())[:SOURCE_READINGS]


def _with_variables(term: Term) -> Term:
    if term.name == SUBJECT or term.name[0] == PLACEHOLDER:
        return Term("tr", (Term(term.name.lstrip(PLACEHOLDER)),))
    return Term(term.name, tuple(map(_with_variables, term.args)))


def _without_subject(term: Term) -> Term:
    """A modal has no subject of its own, so a control verb that translates it takes its complement's."""
    if term.name == "tr" and term.args[0].name == SUBJECT:
        return Term("_")
    return Term(term.name, tuple(map(_without_subject, term.args)))
