"""The features, categories, sorts and macros that a language declares, and the meaning of `[feature=value]`."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from tolka.engine.errors import Mistake, NotationError, Place
from tolka.engine.notation.statements import Phrase, Statement, Value
from tolka.engine.terms.features import Layout, Mask
from tolka.engine.terms.naming import BINDERS
from tolka.engine.terms.sorts import Sort, encode_hierarchy
from tolka.engine.terms.term import RELATION, SELF, Term, Var, subterms

Macros = Mapping[str, tuple[Sequence[str], Term]]


class Source:
    """Statements by kind, and the mistakes found in them so far."""

    def __init__(self, statements: Iterable[Statement], mistakes: Iterable[Mistake] = ()) -> None:
        self.by_kind: dict[str, list[Statement]] = defaultdict(list)
        for statement in statements:
            self.by_kind[statement.kind].append(statement)
        self.mistakes = list(mistakes)

    def __getitem__(self, kind: str) -> list[Statement]:
        return self.by_kind[kind]

    @contextmanager
    def checking(self) -> Iterator[None]:
        """Note a mistake and go on, so that all are reported at once."""
        try:
            yield
        except NotationError as error:
            self.mistakes += error.mistakes

    def raise_mistakes(self) -> None:
        if self.mistakes:
            raise NotationError(*sorted(set(self.mistakes)))

    def macros(self) -> Macros:
        macros: dict[str, tuple[Sequence[str], Term]] = {}
        for _, (name, variables, body), place in self["define"]:
            with self.checking():
                macros[name] = variables or (), rule_terms([body], macros, place)[0]
        return macros


def substitute(term: Term, values: Mapping[str, Term]) -> Term:
    if isinstance(term, Var):
        return values.get(term.name, term)
    return Term(term.name, tuple(substitute(arg, values) for arg in term.args)) if term.args else term


def rule_terms(terms: Sequence[Term], macros: Macros, place: Place) -> list[Term]:
    """The terms of one rule with their bound variables made nameless and their macros expanded."""
    bound = {part.args[-2].name: RELATION if part.name == "a_form" else SELF for term in terms
             for part in subterms(term) if part.name in BINDERS and len(part.args) > 1}

    def convert(term: Term) -> Term:
        if isinstance(term, Var):
            return bound.get(term.name, term)
        if term.name == "tr":
            return term
        if term.name in BINDERS:
            if len(term.args) != (3 if term.name.isidentifier() else 2):
                raise place.error(term.name, f"{term.name} takes three arguments", "a category, a variable, a formula")
            return Term(term.name, tuple(map(convert, (*term.args[:-2], term.args[-1]))))
        args = tuple(map(convert, term.args))
        if term.name in macros:
            variables, body = macros[term.name]
            if len(variables) != len(args):
                raise place.error(term.name, f"{term.name} takes {len(variables)} arguments", "see its definition")
            return substitute(body, dict(zip(variables, args)))
        if args and term.name.isidentifier():
            raise place.unknown("functor", term.name, [*macros, "q_term", "a_term", "a_form", "tr"])
        return Term(term.name, args)

    return [convert(term) for term in terms]


def regex(text: str, place: Place) -> re.Pattern[str]:
    try:
        return re.compile(text)
    except re.error as error:
        raise place.error(text, "this is no regular expression", error.msg) from None


def rewrite(old: str, new: str, place: Place) -> tuple[re.Pattern[str], str]:
    pattern = regex(old, place)
    try:
        pattern.sub(new, "")
    except (re.error, IndexError) as error:
        raise place.error(new, "this is no replacement for its pattern", str(error)) from None
    return pattern, new


class Declarations:
    """`open_values` are the lexicon's particles and prepositions, for the features that end in `...`."""

    def __init__(self, source: Source, open_values: Mapping[str, Iterable[str]]) -> None:
        features: dict[str, list[str]] = {}
        for _, (names, values, is_open), _ in source["feature"]:
            found = {value for name in names for value in open_values.get(name, ())} if is_open else set()
            features.update(dict.fromkeys(names, [*values, *sorted(found - set(values))]))
        self.layout = Layout(features)
        self.parameters = [name for _, (names,), _ in source["parameters"] for name in names]
        self.bundles = {name: members for _, (name, members), _ in source["bundle"]}
        self.value_sets = {name: values for _, (name, values), _ in source["values"]}
        self.strict, self.spread, self.threaded = (
            {name for _, (names,), _ in source[kind] for name in names} for kind in ("strict", "spread", "thread"))
        self.macros = source.macros()
        self.sorts: dict[str, Sort] = encode_hierarchy({name: below for _, (name, below), _ in source["sort"]})
        self.defaults: dict[str, set[str]] = {}
        self.features_of: dict[str, list[str]] = {}
        for _, (assignments,), place in source["default"]:
            for name, value in assignments:
                with source.checking():
                    self.defaults[name] = self.allowed(name, Value(None, (value,), False), place)
        for _, (category, names), place in source["category_declaration"]:
            self.features_of[category] = [member for name in names or () for member in self.bundles.get(name, [name])]
            for name in self.features_of[category]:
                if name not in features and name not in self.parameters:
                    source.mistakes += place.unknown("feature", name, [*features, *self.parameters]).mistakes

    def features(self, category: str, place: Place) -> list[str]:
        """The features and parameters of a category."""
        if category[0] != '"' and category not in self.features_of:
            raise place.unknown("category", category, self.features_of)
        return self.features_of.get(category, [])

    def allowed(self, feature: str, value: Value, place: Place) -> set[str]:
        if feature not in self.layout.fields:
            raise place.unknown("feature", feature, self.layout.fields)
        possible = self.layout.fields[feature].values
        if not value.terms or value.terms[0].name == "_":
            return set(possible)
        named = set()
        for term in value.terms:
            for name in (term.name,) if term.name in possible else self.value_sets.get(term.name, (term.name,)):
                if name not in possible:
                    raise place.unknown(f"value of {feature}", term.name, possible)
                named.add(name)
        return set(possible) - named if value.excluded else named

    def values(self, phrase: Phrase, place: Place) -> dict[str, set[str]]:
        """The values in a category that has no variables."""
        self.features(phrase.category, place)
        return {name: self.allowed(name, value, place) for name, value in phrase.features}

    def mask(self, features: Iterable[tuple[str, Value]], place: Place) -> Mask:
        return self.layout.encode({name: self.allowed(name, value, place) for name, value in features})

    def sort(self, names: Iterable[str], place: Place) -> Sort:
        mask = 0
        for name in names:
            if name not in self.sorts:
                raise place.unknown("sort", name, self.sorts)
            mask |= self.sorts[name]
        return mask
