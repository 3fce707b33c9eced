"""From a resolved QLF to a stored form: what nouns, adjectives and prepositions say of a thing."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from tolka.engine.logic.comparison import is_comparison
from tolka.engine.logic.discourse import HAVE
from tolka.engine.logic.forms import RESOLVED, TRUE, Uninterpretable, apply, conjunction, conjuncts, settled
from tolka.engine.logic.measures import amount_of
from tolka.engine.logic.mentions import is_verbal
from tolka.engine.logic.noun_phrases import constant
from tolka.engine.logic.scope import island
from tolka.engine.logic.setting import Setting
from tolka.engine.terms.term import LAMBDA, Term, application, atom

if TYPE_CHECKING:
    from tolka.engine.logic.composition import Composer


class Properties:
    def __init__(self, composer: Composer) -> None:
        self._composer = composer
        self._words = composer.words
        self._nouns = composer.noun_phrases
        self.equated: dict[str, Term] = {}  # the predicative noun phrases' variables, and who they are said of

    def predicative(self, subject: Term, predicate: Term, setting: Setting) -> Term:
        """What a copula says of its subject."""
        inner = predicate.args[0] if settled(predicate).operator == "other_than" else settled(predicate)
        if inner.name == LAMBDA:
            self._nouns.aliases[inner.args[0].name] = subject
            return self.formula(inner.args[1], setting)
        if inner.operator in ("coord", "paired") and self._nouns.is_entity(inner):
            return self._connected(inner.args[1], [self.predicative(subject, part, setting) for part in inner.args[2:]])
        if self._nouns.is_predicative(inner):
            self._nouns.aliases[inner.args[1].name] = subject
            if not setting.affective:
                self.equated[inner.args[1].name] = subject
            return self._nouns.restriction(inner, setting)
        if (number := inner.name == "q_term" and inner.args[0].feature("l")) and amount_of(number, self._words):
            return apply("amounts_to", subject, constant(apply("of", number, inner.args[-1])))
        if self._nouns.is_entity(predicate):
            return apply("=", subject, self._nouns.entity(predicate, setting))
        if inner.operator in ("that", "act", "whq", "ynq"):
            return apply("content", subject, self._composer.argument(inner, (), setting))
        return self.formula(inner, setting)

    def nominal(self, restriction: Term, thing: Term, setting: Setting) -> Term:
        """A noun with its modifiers, each of which applies to all that stands nearer to the noun."""
        head, *modifiers = conjuncts(restriction)
        noun, said = settled(head).operator, [self._head(head, thing, setting)]
        timeless = any(part.operator == "island" and part.args[1].operator != "tenseless" for part in modifiers)
        superlatives = [part for part in modifiers if part.operator == "most"]
        for part in modifiers:
            meanings = self._words.meanings("adjectives", part.operator) if len(part.args) == 2 else ()
            if "former" in meanings:
                said = [apply("past", conjunction(said)), apply("not", conjunction(said))]
            elif "privative" in meanings or "alleged" in meanings:
                denied = apply("not", conjunction(said)) if "privative" in meanings else TRUE
                said = [apply(part.operator, thing, apply("that", conjunction(said))), denied]
            elif not ({"empty", "other"} & {*meanings} or part in superlatives or part.operator == "count"
                      or self._composer.comparisons.is_standard(part)):
                formula = self.formula(part, replace(setting, presented=()), noun)
                placed = self._composer.adverbials.is_place(part) and not timeless
                said.append(Setting(setting.presented).tensed(formula) if placed else formula)
        whole = conjunction(said)
        return conjunction([whole, *(self._composer.comparisons.superlative(part, whole, setting, noun)
                                     for part in superlatives)])

    def _head(self, head: Term, thing: Term, setting: Setting) -> Term:
        if head.operator == "entity" or head.name == "a_form":
            return TRUE
        if head.operator == "coord":  # "every man and woman" ranges over both kinds
            return apply("or", *(self.nominal(part, thing, setting) for part in head.args[2:]))
        if head.operator == "part_of" and (member := self._nouns.member(thing, head.args[2], setting)):
            return member
        return self.formula(head, setting)

    def formula(self, term: Term, setting: Setting, noun: str = "") -> Term:
        """A property applied to its subject. `noun` is the one that it stands before, if any."""
        composer, term = self._composer, settled(term)
        operator = term.operator
        if not term.is_application:
            raise Uninterpretable("nothing before it says what is left out")
        if operator == "island" or is_verbal(term):
            return island(composer.clause(term, setting.inner()))
        if operator == "and":
            return self.nominal(term, TRUE, setting)
        if operator in ("coord", "paired"):
            return self._connected(term.args[1], [self.formula(part, setting, noun) for part in term.args[2:]])
        if operator == "focus":
            return self.formula(term.args[2], setting, noun)
        if operator == "cleft":
            self._nouns.aliases[term.args[2].args[0].name] = self._nouns.entity(term.args[1], setting)
            return composer.clause(term.args[2].args[1], setting.inner())
        if is_comparison(term):
            return composer.comparisons.formula(term, setting, noun)
        if operator == "degree":
            return self._graded(term, setting, noun)
        if operator in ("such_that", "to_act", "for_to_act", "to_undergo") and term.args[1].is_application:
            clause = apply("that", term.args[-1]) if operator == "such_that" else term.args[-1]
            return self.formula(application(*_adjective(term.args[1]).args, clause), setting)
        if operator in ("undergone", "doing"):
            return apply(f"{operator}_{_bare(term.args[2].name)}", self._nouns.entity(term.args[1], setting))
        return self._atom(term, setting, noun)

    def _connected(self, word: Term, parts: list[Term]) -> Term:
        connective = self._composer.connective(word)
        return apply("not", apply("or", *parts)) if connective == "nor" else apply(connective, *parts)

    def _graded(self, term: Term, setting: Setting, noun: str) -> Term:
        _, adverb, adjective = term.args
        plain, inner = self.formula(adjective, setting, noun), _adjective(adjective)
        marked = apply(f"{_bare(adverb.name)}_{inner.operator}", self._nouns.entity(inner.args[1], setting))
        return marked if self._words.meaning("adverbs", adverb.name) == "hedging" else conjunction([plain, marked])

    def _atom(self, term: Term, setting: Setting, noun: str) -> Term:
        predicate, *args = term.args
        if predicate.args:
            return apply(constant(predicate).name.strip("'"), *(self._nouns.entity(arg, setting) for arg in args))
        meanings = self._words.meanings("adjectives", predicate.name)
        if len(args) == 2 and not self._nouns.is_entity(args[1]) and {"true", "false", "possibly"} & {*meanings}:
            clause = island(self._composer.clause(args[1], setting.inner()))
            return clause if "true" in meanings else apply("not" if "false" in meanings else "possibly", clause)
        values = [self._composer.argument(arg, meanings, setting.inner()) for arg in args]
        if len(values) == 2 and self._words.meaning("prepositions", predicate.name) == "of":
            return application(HAVE, *reversed(values))
        formula = application(predicate, *values)
        return self.relative_to(formula, noun) if len(values) == 1 else formula

    def relative_to(self, formula: Term, noun: str) -> Term:
        """A small elephant is small for an elephant, and a clever politician is clever as a politician."""
        meanings = self._words.meanings("adjectives", formula.operator)
        if not noun or noun == "entity" or self._words.meaning("sorts", noun) == "person":
            return formula
        if "skill" in meanings:
            return apply("as_a", atom(noun), formula)
        return apply("for_a", atom(noun), formula) if "relative" in meanings else formula


def _adjective(term: Term) -> Term:
    while term.operator in ("degree", "more", "most") or term.name == RESOLVED:
        term = term.args[-1]
    return term


def _bare(sense: str) -> str:
    return sense.partition(".")[0].strip("'")
