"""From a resolved QLF to a stored form: a noun phrase leaves a variable, and puts its quantifier in store."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from tolka.engine.logic.forms import (
    EXISTS,
    FORALL,
    RESOLVED,
    THE,
    TRUE,
    apply,
    conjunction,
    free_variables,
    quant,
    settled,
    substitute,
)
from tolka.engine.logic.measures import amount_of, numeral
from tolka.engine.logic.mentions import feature, head_of, is_nominal
from tolka.engine.logic.scope import PRONOUN, Quantifier, island
from tolka.engine.logic.setting import Setting
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import Term, Var, atom, literal, subterms

if TYPE_CHECKING:
    from tolka.engine.logic.composition import Composer

WHICH, HOW_MANY = atom("which"), atom("how_many")
_LATE = 1e6
"""An indefinite that is no subject prefers to stay under the other quantifiers of its clause."""
_COORDINATIONS = ("coord", "paired", "list", "group")
_CONSTANTS = ("day", "clock", "numbered", "date", "date_number", "hour", "digital", "half_past", "half_to",
              "quarter_past", "quarter_to", "minutes_past", "minutes_to", "half_of_day")
"""Phrases that name a thing by their wording alone."""


class NounPhrases:
    def __init__(self, composer: Composer) -> None:
        self._composer = composer
        self._words = composer.words
        self._definitions: dict[str, Term] = {}
        self._open: list[str] = []  # the variables whose restrictions are being composed
        self._implicit: set[str] = set()
        self._groups: dict[tuple[str, ...], Term] = {}
        self.store: dict[str, Quantifier] = {}
        self.aliases: dict[str, Term] = {}
        self.determiners: dict[str, Callable[[Term], Term]] = {}  # comparative ones, given the restriction

    def index(self, qlf: Term) -> None:
        """Note where each variable's noun phrase is, as the variable may be met first."""
        for part in subterms(qlf):
            phrase = part.args[0] if part.name == RESOLVED else part
            if phrase.name in TERMS:
                self._definitions.setdefault(phrase.args[1].name, part)

    def phrase(self, term: Term) -> Term:
        """The q_term or a_term behind a variable, a focus or a resolution; or else the term itself."""
        term = self._definitions.get(term.name, term) if isinstance(term, Var) else term
        if term.name == RESOLVED or term.operator in ("focus", "topic", "the_named"):
            return self.phrase(term.args[0 if term.name == RESOLVED else -1])
        return term

    def is_of_sort(self, term: Term, sort: str) -> bool:
        phrase = self.phrase(term)
        return phrase.name in TERMS and self._words.is_a(head_of(phrase).name, sort)

    def is_entity(self, term: Term) -> bool:
        term = settled(term)
        if term.operator in (*_COORDINATIONS, "focus", "apposition"):
            return self.is_entity(term.args[-1])
        return not term.args or is_nominal(term) or term.operator in (*_CONSTANTS, "other_than")

    def entity(self, term: Term, setting: Setting) -> Term:
        if isinstance(term, Var):
            return self._variable(term, setting)
        if term.name == RESOLVED:
            original, value = term.args
            if value.operator == "other_than":
                return self._quantified(original, setting, apply("not", apply("=", value.args[1],
                                                                              self._anaphor(value.args[2], setting))))
            return self.entity(value, setting) if value.name in (*TERMS, RESOLVED) else self._anaphor(value, setting)
        if term.operator in ("topic", "the_named", "apposition"):
            return self.entity(term.args[-1], setting)
        if term.operator == "focus":
            return self._focused(term.args[1].name, self.entity(term.args[2], setting), term.args[2], setting)
        if term.operator in _COORDINATIONS:
            return self._coordination(term, lambda part: self.entity(part, setting), setting)
        if term.name in TERMS and feature(term, "l") != "kind" and feature(term, "p") != "number":
            return self._quantified(term, setting)
        return constant(term) if term.args else term

    def _variable(self, variable: Var, setting: Setting) -> Term:
        name, descriptions = variable.name, self._composer.context.descriptions
        if name in self.aliases:
            return self.aliases[name]
        if name in descriptions and name not in self.store:
            self.store[name] = Quantifier(FORALL, variable, descriptions[name], -1, widest=True)
            for other in sorted(free_variables(descriptions[name]) & descriptions.keys()):
                self._variable(Var(other), setting)
        return self.entity(self._definitions[name], setting) if name in self._definitions else variable

    def _anaphor(self, referent: Term, setting: Setting) -> Term:
        if referent.operator in _COORDINATIONS:
            return self._coordination(referent, lambda part: self._anaphor(part, setting), setting)
        if isinstance(referent, Var) and referent.name in self._definitions:
            return Term(PRONOUN, (referent,))
        return self.entity(referent, setting)

    def _coordination(self, term: Term, meaning: Callable[[Term], Term], setting: Setting) -> Term:
        word = None if term.operator == "group" else term.args[-2 if term.operator == "list" else 1]
        members = [meaning(part) for part in term.args[1:] if part is not word]
        connective = self._composer.connective(word) if word else "and"
        return self._group(connective, members, max(term.args[-1].at, 0), setting)

    def _group(self, connective: str, members: Sequence[Term], rank: float, setting: Setting) -> Term:
        key = connective, *map(repr, members)
        if key not in self._groups:
            variable = self._groups[key] = self._composer.variables.fresh()
            self._add(atom(connective), variable, island(apply("members", *members)), -0.5 if setting.subject else rank,
                      setting)
            for member in members:
                if member.name in self.store and not self.store[member.name].widest:
                    self.store[member.name].parent = variable.name
        return self._groups[key]

    def _add(self, determiner: Term, variable: Term, restriction: Term, rank: float, setting: Setting) -> Quantifier:
        parent = next((name for name in reversed(self._open) if name != variable.name), "")
        self.store[variable.name] = Quantifier(determiner, variable, restriction, rank, parent, setting.subject)
        return self.store[variable.name]

    def _focused(self, adverb: str, thing: Term, phrase: Term, setting: Setting) -> Term:
        if self._words.meaning("adverbs", adverb) != "only":
            bound, quantifier = self._words.meaning("bounds", adverb), self.store.get(thing.name)
            if bound and quantifier and quantifier.determiner.operator == "at_least":
                quantifier.determiner = apply(bound, quantifier.determiner.args[1])
            return thing
        original = self.phrase(phrase)
        word = original.args[0].feature("l") if original.name in TERMS else None
        amount = word and amount_of(numeral(1) if word.name == "indef" else word, self._words)
        if thing.name in self.store and not self.store[thing.name].widest:
            self.store[thing.name].determiner = apply("exactly", numeral(amount.value)) if amount else atom("only")
            return thing
        key = "only", repr(thing)
        if key not in self._groups:
            variable = self._groups[key] = self._composer.variables.fresh()
            self._add(atom("only"), variable, apply("=", variable, thing), original.at, setting)
        return self._groups[key]

    def _quantified(self, term: Term, setting: Setting, condition: Term = TRUE) -> Term:
        variable = term.args[1]
        if variable.name in self.aliases or variable.name in self.store or variable.name in self._implicit:
            return self.aliases.get(variable.name, variable)
        if feature(term, "l") == "implicit":
            self._implicit.add(variable.name)
            return variable
        determiner = self._determiner(term, setting)
        rank: float = head_of(term).at if term.at < 0 else term.at
        rank += _LATE if determiner is EXISTS and not setting.subject else 0
        quantifier = self._add(determiner, variable, TRUE, rank, setting)
        self._open.append(variable.name)
        universal = determiner.name in ("forall", "no", "generic", "the_plural")
        inner = replace(setting, affective=setting.affective or universal, subject=False, exhaustive=False)
        quantifier.restriction = conjunction([self.restriction(term, inner), condition])
        self._open.pop()
        if variable.name in self.determiners:
            quantifier.determiner = self.determiners[variable.name](quantifier.restriction)
        quantifier.widest = determiner in (THE, WHICH, HOW_MANY)
        quantifier.outscopes_operators |= determiner.name == "the_plural" and not quantifier.parent
        quantifier.narrowest = determiner is EXISTS and feature(term, "l") == "bare"
        self._adjust_preference(quantifier, term)
        return variable

    def _adjust_preference(self, quantifier: Quantifier, term: Term) -> None:
        if quantifier.determiner in (WHICH, HOW_MANY):
            quantifier.rank = -2
        elif quantifier.determiner is FORALL:
            parent = self.store.get(quantifier.parent)
            if self.is_of_sort(term, "period"):
                quantifier.rank = -0.5
            elif parent and parent.determiner is EXISTS:  # inverse linking: "a key to every door"
                quantifier.rank, quantifier.outscopes_operators = parent.rank - 0.5, True

    def _determiner(self, term: Term, setting: Setting) -> Term:
        word = term.args[0].feature("l") or TRUE
        meaning, plural = self._words.meaning("determiners", word.name), feature(term, "n") == "plur"
        if term.name == "a_term":  # a pronoun with no antecedent: the hearer takes it that there is one
            return WHICH if meaning == "which" else THE
        if amount := amount_of(word, self._words):
            if amount.value == 0 and not amount.bound:
                return atom("no")
            is_one = amount.value == 1 and not amount.bound
            return EXISTS if is_one else apply(amount.bound or "at_least", numeral(amount.value))
        if word.name == "bare" and setting.subject and (setting.habitual or setting.exhaustive):
            return FORALL if setting.exhaustive else atom("generic")
        if meaning == "the":
            return THE if not plural else FORALL if setting.exhaustive else atom("the_plural")
        if meaning == "any":
            return EXISTS if setting.affective and setting.standard is None else FORALL
        if meaning == "several":
            return apply("at_least", numeral(2))
        if meaning in ("which", "how_many") and not setting.embedded:
            return atom(meaning)
        if meaning in ("forall", "no", "both", "neither", "most", "many", "few"):
            return atom(meaning)
        if meaning or word.name == "bare":
            return EXISTS
        return apply("vague", constant(word))

    def restriction(self, term: Term, setting: Setting) -> Term:
        """What a noun phrase says of its variable, or of the thing that the variable is an alias for."""
        variable = self.aliases.get(term.args[1].name, term.args[1])
        word = feature(term, "l")
        human = term.args[-1].operator in ("entity", "and") and word and self._words.is_a(word, "person")
        described = self._composer.properties.nominal(term.args[-1], variable, setting)
        return conjunction([apply("of_sort", atom("person"), variable) if human else TRUE, described])

    def member(self, thing: Term, whole: Term, setting: Setting) -> Term | None:
        """The condition for being one of a plural, if the plural is known by a description."""
        whole = self._definitions.get(whole.name, whole) if isinstance(whole, Var) else whole
        value, descriptions = settled(whole), self._composer.context.descriptions
        if value.operator == "other_than":
            described = self.member(thing, whole.args[0], setting)
            other = apply("not", apply("=", thing, self._anaphor(value.args[2], setting)))
            return described and conjunction([described, other])
        if value.name in descriptions:
            return substitute(descriptions[value.name], {value.name: thing})
        if value.name == "q_term" and (feature(value, "n") == "plur" or feature(value, "l") == "bare"):
            self.aliases[value.args[1].name] = thing
            return self.restriction(value, setting)
        return None

    def is_predicative(self, term: Term) -> bool:
        """Whether the noun phrase, after a copula, names a property and not a thing."""
        return term.name == "q_term" and self._determiner(term, Setting(affective=True)) is EXISTS

    def closed(self, formula: Term) -> Term:
        """An understood argument has the narrowest scope of all."""
        for name in sorted(free_variables(formula) & self._implicit):
            formula = quant(EXISTS, Var(name), apply("entity", Var(name)), formula)
        return formula

    def cumulative(self, subject: Term, objects: Sequence[Term]) -> Callable[[Setting], Iterator[list[Term]]] | None:
        """The reading where a group does so many things between them, if there is one and it is the one chosen."""
        group = self.store.get(subject.name)
        if not group or group.determiner.name != "and" or len(objects) != 1 or objects[0].name != "q_term":
            return None
        if self._determiner(objects[0], Setting()).operator != "at_least" or not self._composer.choices.pick(2):
            return None

        def predications(setting: Setting) -> Iterator[list[Term]]:
            things = self.entity(objects[0], setting)
            yield [self._group("or", group.restriction.args[0].args[1:], float("inf"), setting), things]
            some = self._composer.variables.fresh()
            restriction = substitute(self.store[things.name].restriction, {things.name: some})
            self._add(EXISTS, some, restriction, float("inf"), setting)
            yield [subject, some]

        return predications


def constant(term: Term) -> Term:
    """One name for all that is worded alike."""
    if term.name in TERMS:
        return constant(term.args[-1].args[-1] if term.args[-1].operator == "value_of" else term.args[-1])
    words = [part.name.strip("'") for part in subterms(term)
             if not part.args and not isinstance(part, Var) and part.name not in ("and", "clock", "day")]
    return Term(literal("_".join(words)))
