"""Contextual interpretation: a QLF is resolved, scoped and reduced to first-order logic, and changes the context."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from math import inf

from tolka.engine.logic import forms
from tolka.engine.logic.composition import STATEMENT, Composer
from tolka.engine.logic.context import Choice, Choices, Context, Mention, Variables
from tolka.engine.logic.first_order import Reduction, witnessed
from tolka.engine.logic.forms import Uninterpretable, conjuncts, free_variables
from tolka.engine.logic.formulas import Formula
from tolka.engine.logic.mentions import EMBEDDED, PER_SENTENCE
from tolka.engine.logic.reference import Resolver
from tolka.engine.logic.scope import PRONOUN, StoredForm, introduced, scopings
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import EVENT, Term, Var, atom, subterms

REMEMBERED = 300
"""Mentions."""


class Interpretation:
    """One QLF in one context. Each stage is worked out when it is first asked for, and may raise Uninterpretable."""

    def __init__(self, qlf: Term, vocabulary: Vocabulary, context: Context, choice: Choice | None = None) -> None:
        self.qlf = qlf
        self.vocabulary = vocabulary
        self.context = context
        self.choice = choice
        self._start(reaches_inside=True)

    def _start(self, *, reaches_inside: bool) -> None:
        self.choices = Choices(self.choice)
        self._variables = Variables(self.context.variables)
        self.resolver = Resolver(self.vocabulary, self.context, self._variables, self.choices, reaches_inside)
        self._composer = Composer(self.vocabulary, self.context, self._variables, self.choices)
        self.resolved = self.resolver.resolve(self.qlf)

    def variants(self, *, guesses: bool) -> Iterator[Interpretation]:
        """Those that differ at one choice point. With `guesses`, also in the antecedent of a pronoun."""
        for choice in list(self.choices.others):
            if guesses or not choice.is_guess:
                yield Interpretation(self.qlf, self.vocabulary, self.context, choice)

    @cached_property
    def _composed(self) -> tuple[str, StoredForm]:
        return self._composer.compose(self.resolved)

    @property
    def mood(self) -> str:
        return self._composed[0]

    @property
    def stored(self) -> StoredForm:
        return self._composed[1]

    def scopings(self) -> Iterator[Term]:
        """If a pronoun or a description is out of its antecedent's reach in all, it is taken to have none here."""
        found = scopings(self.stored, self.context.constants)
        if first := next(found, None):
            return chain([first], found)
        if not self.resolver.discourse.reaches_inside:
            return iter(())
        self._start(reaches_inside=False)
        del self._composed
        return self.scopings()

    @cached_property
    def logical_form(self) -> Term:
        """The preferred scoping."""
        for formula in self.scopings():
            return formula
        raise Uninterpretable("a pronoun in it is out of its antecedent's reach")

    def first_order(self, logical_form: Term) -> Formula:
        return Reduction(self.vocabulary, self.context.constants).formula(logical_form)

    @cached_property
    def constants(self) -> frozenset[str]:
        """The variables that name one thing from now on: those that a statement says outright that there is."""
        binders = Counter(part.args[1].name for part in subterms(self.logical_form) if part.name == forms.QUANT)
        if self.mood != STATEMENT:
            return self.context.constants
        return self.context.constants | {part.args[1].name for part in _outermost(self.logical_form)
                                         if binders[part.args[1].name] == 1}

    @cached_property
    def _reduced(self) -> tuple[Formula, Reduction]:
        reduction = Reduction(self.vocabulary, self.constants)
        formula = witnessed(reduction.formula(self.logical_form), self.constants - self.context.constants)
        for predication in self._composer.unique:
            reduction.once(Term(predication.name, tuple(arg.args[0] if arg.name == PRONOUN else arg
                                                        for arg in predication.args)))
        if self.mood == STATEMENT and (strict := _exceptionless(self.logical_form)) is not self.logical_form:
            general = Reduction(self.vocabulary, self.constants).formula(strict)
            reduction.presuppositions.append(witnessed(general, self.constants - self.context.constants))
        return formula, reduction

    @property
    def formula(self) -> Formula:
        """What is told or asked."""
        return self._reduced[0]

    @property
    def defaults(self) -> list[Formula]:
        """What is taken for granted for as long as nothing contradicts it."""
        return self._reduced[1].presuppositions

    @property
    def norms(self) -> list[Formula]:
        return self._reduced[1].norms

    @cached_property
    def context_after(self) -> Context:
        logical_form, resolver = self.logical_form, self.resolver
        descriptions, event = dict(self.context.descriptions), self.context.event
        numbers: dict[str, tuple[bool, ...]] = {}  # "each has a car" can be followed by both "it" and "they"
        if self.mood == STATEMENT:
            for quantified, description in introduced(logical_form):
                determiner, variable, restriction, _ = quantified.args
                if restriction.operator == EVENT.name:
                    event = variable if variable.name in self.constants else event
                elif variable.name not in self.constants and variable.name not in descriptions:
                    descriptions[variable.name] = description
                    numbers[variable.name] = ((False, True) if determiner in (forms.EXISTS, forms.THE) else
                                              () if determiner.operator == "exactly" else (True,))
        mentions: dict[str, Mention] = {}
        for mention in map(self._equated, resolver.discourse.mentions):
            if not free_variables(mention.referent) <= self.constants | descriptions.keys():
                continue
            for plural in numbers.get(mention.referent.name) or (False,):
                profile = mention.profile._replace(plural=mention.profile.plural or plural)
                key = f"{mention.referent!r} {profile.plural} {sorted(mention.description)}"
                cost = min(mention.cost, mentions.pop(key).cost - PER_SENTENCE if key in mentions else inf)
                mentions[key] = mention._replace(profile=profile, cost=cost + PER_SENTENCE)
        referents = {pronoun: referent for pronoun, referent in list(resolver.discourse.referents.items())[-REMEMBERED:]
                     if free_variables(referent) <= self.constants | descriptions.keys()}
        return Context(tuple(mentions.values())[-REMEMBERED:], resolver.verb_phrase, resolver.utterance, referents,
                       self.constants, descriptions, event, self._variables.used)

    def _equated(self, mention: Mention) -> Mention:
        """After "Fido is a dog", the dog is Fido."""
        equated = self._composer.properties.equated
        if mention.owner:
            mention = mention._replace(owner=equated.get(mention.owner.name, mention.owner))
        if isinstance(mention.referent, Var) and mention.referent.name in equated:
            return mention._replace(referent=equated[mention.referent.name], cost=mention.cost + EMBEDDED,
                                    is_predicative=True)
        return mention


def _outermost(formula: Term) -> Iterator[Term]:
    for part in conjuncts(formula):
        if part.name == forms.QUANT and part.args[0] in (forms.EXISTS, forms.THE):
            yield part
            yield from _outermost(part.args[2])
            yield from _outermost(part.args[3])


def _exceptionless(formula: Term) -> Term:
    """A generic statement is taken to hold of all, until an exception turns up."""
    if formula.name != forms.QUANT:
        return formula
    determiner, variable, restriction, body = formula.args
    if determiner is atom("generic"):
        return forms.quant(forms.FORALL, variable, restriction, body)
    inner = _exceptionless(body)
    return formula if inner is body else forms.quant(determiner, variable, restriction, inner)
