"""From a resolved QLF to a stored form: comparisons of degree and of number."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from tolka.engine.logic.forms import (
    EXISTS,
    FORALL,
    RESOLVED,
    TRUE,
    apply,
    conjunction,
    conjuncts,
    quant,
    settled,
    substitute,
)
from tolka.engine.logic.measures import amount_of, measure_of, numeral
from tolka.engine.logic.mentions import feature, is_verbal
from tolka.engine.logic.noun_phrases import constant
from tolka.engine.logic.scope import island
from tolka.engine.logic.setting import Setting
from tolka.engine.terms.term import LAMBDA, Term, Var, application, atom, subterms

if TYPE_CHECKING:
    from tolka.engine.logic.composition import Composer

_OPERATORS = ("more", "most", "than", "as_as", "measure")
_EQUATIVES = {"as_many": 1, "twice_as_many": 2}


def is_comparison(term: Term) -> bool:
    return is_comparison(term.args[-1]) if term.operator == "degree" else term.operator in _OPERATORS


class Comparisons:
    def __init__(self, composer: Composer) -> None:
        self._composer = composer
        self._words = composer.words
        self._nouns = composer.noun_phrases
        self._taken: set[Term] = set()
        self._rivals: dict[str, tuple[Term, Term, Setting]] = {}  # by an object's variable: who else has such a thing

    def is_standard(self, term: Term) -> bool:
        return "than" in self._words.meanings("prepositions", term.operator) or term in self._taken

    def with_standard(self, args: Sequence[Term], setting: Setting) -> Setting:
        """Take out the phrase that says what is compared with, whether it went with the verb or with a noun."""
        found = [adverbial.args[-1] for adverbial in setting.adverbials]
        found += [part for arg in args if arg.name == "q_term" for part in conjuncts(arg.args[-1])]
        equative = any(self._direction(arg) in _EQUATIVES for arg in args)
        phrase = next((part for part in found if self.is_standard(part)
                       or (equative and "as" in self._words.meanings("prepositions", part.operator))), None)
        if phrase is None:
            return setting
        self._taken.add(phrase)
        rest = tuple(adverbial for adverbial in setting.adverbials if adverbial.args[-1] is not phrase)
        return replace(setting, standard=phrase.args[-1], adverbials=rest)

    def _direction(self, thing: Term) -> str:
        word = thing.args[0].feature("l") if thing.name == "q_term" else None
        return self._words.meaning("determiners", word.operator or word.name) if word else ""

    def _standard(self, standard: Term) -> tuple[Term, Term | None]:
        """Who is compared with, and the verb that is said of them. There is none if it is left out."""
        for part in subterms(standard) if standard.operator == "that" or standard.name == LAMBDA else ():
            if part.name == "a_form" and feature(part, "p") == "ellipsis":
                return part.args[-1].args[-1], None
            if is_verbal(part) and not self._words.meaning("modals", part.operator):
                return part.args[2], None if "do" in self._words.meanings("verbs", part.operator) else part.args[0]
        return standard, None

    def prepared(self, verb: Term, subject: Term, args: list[Term], setting: Setting) -> tuple[list[Term], Setting]:
        """Set up the comparison in a verb's object: more things, or better ones, than somebody else's."""
        thing = args[-1]
        if setting.standard is None or thing.name != "q_term" or len(args) < 2:
            return args, setting
        rival, own_verb = self._standard(setting.standard)
        phrasal = rival is setting.standard
        direction = self._direction(thing)
        plain = replace(setting, standard=None)
        if direction not in ("more", "fewer", *_EQUATIVES):
            if "be" not in self._words.meanings("verbs", own_verb.name if own_verb else "") and not (
                    phrasal and self._composer.choices.pick(2)):
                self._rivals[thing.args[1].name] = own_verb or verb, rival, plain
            return args, setting
        word = thing.args[0].feature("l")
        own = amount_of(word.args[-1], self._words) if word and word.args else None  # "three more cars"
        apart = amount_of(settled(args[-2]), self._words) if len(args) > 2 and not own else None
        difference = own or apart
        is_example = phrasal and self._nouns.phrase(rival).name == "q_term" and not any(
            self._nouns.is_of_sort(rival, sort) for sort in ("animate", "human"))

        def determiner(restriction: Term) -> Term:
            other = self._composer.variables.fresh()
            limit = numeral(1) if is_example else quant(
                atom("count"), other, substitute(restriction, {thing.args[1].name: other}),
                self._composer.verb(own_verb or verb, [self._nouns.entity(rival, Setting()), other], plain))
            if direction in _EQUATIVES:
                return apply("at_least", apply("*", numeral(_EQUATIVES[direction]), limit))
            if difference:
                return apply("exactly", apply("+" if direction == "more" else "-", limit, numeral(difference.value)))
            return apply(f"{direction}_than", limit)

        self._nouns.determiners[thing.args[1].name] = determiner
        return [*args[:-2], thing] if apart else args, plain

    def formula(self, term: Term, setting: Setting, noun: str) -> Term:
        operator, standard = term.operator, setting.standard
        if operator == "measure":
            return self._measured(term, setting)
        if operator == "most":
            return self.superlative(term, TRUE, setting, noun)
        if operator in ("than", "as_as"):
            term, standard = term.args[1], term.args[2]
        own = self._degree(term, setting, noun)
        if standard is None or own is None or standard.name == LAMBDA and not any(map(is_verbal, subterms(standard))):
            return self._unanalysed(term, operator, standard, setting)
        relation, thing = "as_much" if operator == "as_as" else "more", _bearer(own)
        if thing.name in self._rivals:
            verb, rival, clause = self._rivals[thing.name]
            other = self._composer.variables.fresh()
            has = self._composer.verb(verb, [self._nouns.entity(rival, Setting()), other], clause)
            return quant(EXISTS, other, conjunction([apply(noun, other), has]),
                         apply(relation, own, _with_bearer(own, other)))
        rival = self._nouns.entity(self._standard(standard)[0], replace(setting.inner(), standard=standard))
        return apply(relation, own, _with_bearer(own, rival))

    def _degree(self, term: Term, setting: Setting, noun: str) -> Term | None:
        """The plain adjective, applied to its subject."""
        while term.operator in ("degree", "more", "most", "measure") or term.name == RESOLVED:
            term = term.args[-1]
        if len(term.args) != 2 or not self._nouns.is_entity(term.args[1]):
            return None
        plain = application(term.args[0], self._nouns.entity(term.args[1], setting.inner()))
        relative = self._composer.properties.relative_to(plain, noun)
        return relative if relative.operator == "as_a" else plain

    def _unanalysed(self, term: Term, operator: str, standard: Term | None, setting: Setting) -> Term:
        """A property of its own, of which nothing follows."""
        subject = next((part for part in subterms(term) if isinstance(part, Var)), TRUE)
        name = constant(apply(operator, term, *([standard] if standard else []))).name.strip("'")
        return apply(name, self._nouns.entity(subject, setting.inner()))

    def superlative(self, term: Term, among: Term, setting: Setting, noun: str) -> Term:
        own = self._degree(term, setting, noun)
        if own is None or not isinstance(thing := _bearer(own), Var):
            return self._unanalysed(term, "most", None, setting)
        other = self._composer.variables.fresh()
        others = conjunction([substitute(among, {thing.name: other}), apply("not", apply("=", other, thing))])
        return quant(FORALL, other, island(others), apply("more", own, _with_bearer(own, other)))

    def _measured(self, term: Term, setting: Setting) -> Term:
        measure, own = measure_of(settled(term.args[1]), self._words), self._degree(term, setting, "")
        if measure is None or own is None or is_comparison(term.args[2]):
            return self._unanalysed(term, "measure", None, setting)
        (bound, value), unit = measure
        return apply("measures", own, apply(bound or "exactly", numeral(value)), atom(unit))


def _bearer(degree: Term) -> Term:
    return (degree.args[-1] if degree.operator == "as_a" else degree).args[-1]


def _with_bearer(degree: Term, thing: Term) -> Term:
    return application(*degree.args[:-1], _with_bearer(degree.args[-1], thing) if degree.operator == "as_a" else thing)
