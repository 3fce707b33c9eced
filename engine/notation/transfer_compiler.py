"""Compiling the transfer rules between two languages, once for each direction."""

from __future__ import annotations

from collections import Counter
from functools import cache, partial
from math import inf

from tolka.engine.errors import Place
from tolka.engine.language import Language
from tolka.engine.notation.declarations import Source, rule_terms
from tolka.engine.terms.patterns import Pattern
from tolka.engine.terms.printing import show
from tolka.engine.terms.term import ANY, Term, Var, subterms
from tolka.engine.transfer.rules import ComplexRule, Distinction, Idiom, Pair, RuleSet

DIRECTIONS = {"<=>": (0, 1), "==": (0, 1), "=>": (0,), ">=": (0,), "<=": (1,), "=<": (1,)}
"""For each arrow, the sides that may be the source."""
IDIOM_COST = -2.0
"""An idiom is preferred to the translation word by word, unless its rule gives another weight."""


def compile_transfer(source: Source, languages: tuple[Language, Language],
                     base: tuple[RuleSet, RuleSet] | None = None) -> tuple[RuleSet, RuleSet]:
    """The rules from left to right and back, added to those of `base`. Raises a NotationError with every mistake."""
    macros = source.macros()
    rule_sets = base or (RuleSet(), RuleSet())
    domains = {place.file: name for _, (name,), place in source["domain"]}
    for _, (left, arrow, right, weight, written), place in source["trans"]:
        with source.checking():
            sides = rule_terms([left, right], macros, place) if left.args or right.args else [left, right]
            for side, language in zip(sides, languages):
                _check_constants(side, language, place)
            for side in _sources(arrow, weight):
                gloss = written and written[1 + side]
                distinction = Distinction(written[0] or "", gloss) if gloss else None
                details = weight[side] if weight else 0.0, domains.get(place.file, ""), distinction
                before, after = sides[side], sides[1 - side]
                if isinstance(before, Var) or before.name == "tr":
                    raise place.error(arrow, "a source side cannot be just a variable", "make the rule one-way")
                if not before.args and not after.args and not isinstance(after, Var):
                    pair = Pair(before.name, after.name, *details, place.file, place.line)
                    rule_sets[side].pairs.setdefault(before.name, []).append(pair)
                else:
                    name = f"{show((left, right)[side])} > {show((right, left)[side])}"
                    rule = complex_rule(name, before, after, languages[side], languages[1 - side], *details, place)
                    rule_sets[side].complex.setdefault(min(rule.senses, default=""), []).append(rule)
    for side, rules in enumerate(rule_sets):
        rules.domains |= set(domains.values())
        _add_idioms(source, side, languages[side], rules, domains)
        if not base:
            rules.close()
    source.raise_mistakes()
    return rule_sets


def _sources(arrow: str, weight: tuple[float, float] | None) -> list[int]:
    return [side for side in DIRECTIONS[arrow] if not weight or weight[side] < inf]


def _check_constants(term: Term, language: Language, place: Place) -> None:
    if term.name == "tr":
        if len(term.args) != 1 or term.args[0].args:
            raise place.error("tr", "tr takes one name", "write tr(x)")
    elif term.args:
        for arg in term.args:
            _check_constants(arg, language, place)
    elif not (isinstance(term, Var) or term.is_literal or term.name == ANY.name
              or term.name in language.lexicon.by_sense or term.name in language.grammar.constants):
        near = [sense for sense in (*language.lexicon.by_sense, *language.grammar.constants)
                if sense[:2] == term.name[:2]]
        raise place.unknown(f"{language.code} sense", term.name, near)


def complex_rule(name: str, before: Term, after: Term, source: Language, target: Language, cost: float, domain: str,
                 distinction: Distinction | None, place: Place) -> ComplexRule:
    def plain(term: Term) -> Term:
        if term.name == "tr":
            return Var(f"tr({term.args[0].name})")
        return Term(term.name, tuple(map(plain, term.args))) if term.args else term

    before, after = plain(before), plain(after)
    variables = list(dict.fromkeys(part.name for part in subterms(before) if isinstance(part, Var)))
    used = {part.name for part in subterms(after) if isinstance(part, Var)}
    if unbound := sorted(used - set(variables)):
        raise place.error(unbound[0], f"{unbound[0]} is only on the target side", "use it on both sides, or write _")
    transferred = tuple(index for index, variable in enumerate(variables) if variable in used and "(" in variable)
    return ComplexRule(name, Pattern(before, variables), Pattern(after, variables, senses_of(after, target)),
                       transferred, senses_of(before, source), cost, domain, distinction, place.file, place.line)


def senses_of(term: Term, language: Language) -> frozenset[str]:
    return frozenset(part.name for part in subterms(term) if not isinstance(part, Var)
                     and part.name in language.lexicon.by_sense and part.name not in language.grammar.constants)


def _lemmas(language: Language, word: str) -> frozenset[str]:
    """Those that an idiom's word may belong to, if a sentence with the idiom must have one of them.

    It need not for a reflexive, which has an entry for each subject, or an article, which may become an ending.
    """
    lexicon = language.lexicon
    entries = [lexicon.entries[number] for number in lexicon.by_form.get(word.lower(), ())]
    is_constant = word not in language.placeholders and any(
        entry.sense not in language.grammar.constants and len(lexicon.by_sense[entry.sense]) < 4 for entry in entries)
    return frozenset(entry.given[0] for entry in entries if is_constant)


def _add_idioms(source: Source, side: int, language: Language, rules: RuleSet, domains: dict[str, str]) -> None:
    idioms, lemmas = [], cache(partial(_lemmas, language))
    for _, (kind, left, arrow, right, weight), place in source["idiom"]:
        if side in _sources(arrow, weight):
            before, after = (left, right) if side == 0 else (right, left)
            cost = IDIOM_COST + (weight[side] if weight else 0.0)
            words = tuple(filter(None, map(lemmas, before.split())))
            if words:
                idioms.append(Idiom(kind, before, after, cost, domains.get(place.file, ""), place, words))
            else:
                source.mistakes += place.error(before, "this phrase has no word of the lexicon", "add one").mistakes
    uses = Counter(lemma for idiom in idioms for word in idiom.words for lemma in word)
    for idiom in idioms:
        for lemma in min(idiom.words, key=lambda word: max(uses[lemma] for lemma in word)):
            rules.idioms.setdefault(lemma, []).append(idiom)
