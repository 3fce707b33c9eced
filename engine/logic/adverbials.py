"""From a resolved QLF to a stored form: adverbials, as operators on a clause or as conditions on its event."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from tolka.engine.logic.forms import apply, conjunction, settled
from tolka.engine.logic.measures import Amount, duration_of, numeral, period_of
from tolka.engine.logic.mentions import feature
from tolka.engine.logic.scope import island, site
from tolka.engine.logic.setting import Setting
from tolka.engine.terms.term import LAMBDA, Term, Var, application, subterms

if TYPE_CHECKING:
    from tolka.engine.logic.composition import Composer

TEMPORAL = ("in_year", "on_date", "at_time", "during", "ago")
"""The grammars' own operators for time adverbials."""
_RELATED = "related"
"""Marks an adverbial that relates a subordinate clause's event to that of its main clause."""


class Eventuality(NamedTuple):
    variable: Term
    telic: bool  # it has an end point, and is not true of its parts
    lasting: bool
    predication: Term | None
    located: Term | None = None  # for a state, the thing that a place is the place of


class Adverbials:
    def __init__(self, composer: Composer) -> None:
        self._composer = composer
        self._words = composer.words
        self._nouns = composer.noun_phrases

    def is_place(self, term: Term) -> bool:
        """Whether it is a phrase that could as well be an adverbial."""
        term = settled(term)
        entry = self._words.language.lexicon.entry((term.args[-1] if term.name == LAMBDA else term).operator)
        return entry is not None and self._words.meaning("classes", entry.word_class) == "adverbial"

    def of_event(self, place: Term) -> Term:
        """A place that is a verb's complement, as an adverbial."""
        place = settled(place)
        if place.name == LAMBDA:
            return place
        event = self._composer.variables.fresh()
        return Term(LAMBDA, (event, application(place.args[0], event, *place.args[2:])))

    def has_goal(self, setting: Setting) -> bool:
        return any("goal" in self._words.meanings("prepositions", adverbial.args[-1].operator)
                   for adverbial in setting.adverbials)

    def is_at_an_event(self, predicate: Term, setting: Setting) -> bool:
        phrases = [*subterms(predicate), *(adverbial.args[-1] for adverbial in setting.adverbials)]
        return any("place" in self._words.meanings("prepositions", part.operator)
                   and self._nouns.is_of_sort(part.args[-1], "event") for part in phrases)

    def modified(self, body: Term, adverbial: Term, setting: Setting) -> Term:
        clause, adverbial = self._composer.clause, settled(adverbial)
        word = adverbial.args[-1].operator
        meaning = self._words.meaning("adverbs", word) or self._words.meaning("prepositions", word)
        if meaning in ("empty", "only"):
            return clause(body, setting)
        if meaning == "all":
            return clause(body, replace(setting, exhaustive=True))
        if meaning in ("possibly", "hedging"):
            inner = site(clause(body, setting))
            return apply("possibly", inner) if meaning == "possibly" else apply(word, apply("that", inner))
        if meaning in ("if", "unless"):
            condition = island(clause(adverbial.args[-1].args[-1], Setting(affective=True)))
            return apply("implies", condition if meaning == "if" else apply("not", condition),
                         island(clause(body, setting)))
        ever = replace(setting, tense=setting.tense or ("sometime",), affective=True)
        if meaning == "never":
            return apply("not", site(clause(body, ever)))
        if meaning == "always" and settled(body).operator == "mod" and not self._composer.choices.pick(2):
            return apply("not", site(clause(body, replace(ever, excepted=True))))
        return clause(body, replace(setting, adverbials=(*setting.adverbials, adverbial)))

    def conditions(self, event: Eventuality, setting: Setting) -> tuple[list[Term], list[Term]]:
        """What the adverbials say: first the part that holds at the event's time, then the part that has its own."""
        inside: list[Term] = []
        outside: list[Term] = []
        for adverbial in reversed(setting.adverbials):
            variable, phrase = adverbial.args
            for part in self._coordinated(phrase):
                if part.operator == _RELATED:
                    outside.append(self._relation(part.args[1].name, part.args[2], event))
                elif timed := self._time(part, event, setting) or self._clause(part, event, setting):
                    outside.append(timed)
                else:
                    of_thing = len(part.args) == 3 and self.is_place(part) and not self.is_temporal(part)
                    self._nouns.aliases[variable.name] = of_thing and event.located or event.variable
                    inside.append(self._composer.properties.formula(part, setting.inner()))
        return ([apply("not", conjunction(inside))] if setting.excepted and inside else inside), outside

    def _coordinated(self, phrase: Term) -> Iterator[Term]:
        if phrase.operator == "coord" and self._composer.connective(phrase.args[1]) == "and":
            for part in phrase.args[2:]:
                yield from self._coordinated(part)
        else:
            yield phrase.args[-1] if phrase.operator == "focus" else phrase

    def is_temporal(self, phrase: Term) -> bool:
        return phrase.operator in TEMPORAL or self._nouns.is_of_sort(phrase.args[-1], "period")

    def _time(self, phrase: Term, event: Eventuality, setting: Setting) -> Term | None:
        """A date, a length of time, or the next step of a story."""
        start, end = apply("start", event.variable), apply("end", event.variable)
        meanings, earlier = self._words.meanings("prepositions", phrase.operator), self._composer.context.event
        if self._words.meaning("adverbs", phrase.operator) == "then" and earlier and setting.tense:
            return apply("<", apply("end", earlier), start)
        if len(phrase.args) != 3:
            return None
        if period := period_of(settled(phrase.args[2]), self._words):
            first, last = map(numeral, period)
            if "since" in meanings:
                return (conjunction([apply("<", start, last), apply("<=", apply("clock"), end)]) if event.lasting
                        else apply("<=", first, start))
            if "before" in meanings or "after" in meanings:
                return apply("<", start, first) if "before" in meanings else apply("<=", last, end)
            if "within" in meanings or phrase.operator in TEMPORAL:
                inner = (start, end) if event.telic else (end, start)
                return conjunction([apply("<=", first, inner[0]), apply("<", inner[1], last)])
        length = duration_of(settled(phrase.args[2]), self._words)
        if length and ("lasting" in meanings or phrase.operator == "during"):
            return _lasts(apply("-", end, start), length, "at_least")
        return _lasts(apply("-", end, start), length, "at_most") if length and "taking" in meanings else None

    def _clause(self, phrase: Term, event: Eventuality, setting: Setting) -> Term | None:
        """A subordinate clause about another event. One that comes later need not happen (Anscombe 1964)."""
        meanings = self._words.meanings("prepositions", phrase.operator)
        order = next((meaning for meaning in meanings if meaning in ("before", "after")), "")
        if len(phrase.args) != 3 or not (order or "veridical" in meanings):
            return None
        other = settled(phrase.args[2])
        # Asked of something that is over and done, it is enough that one such event came later.
        if order == "before" and event.telic and setting.affective and self._composer.choices.pick(2):
            order = "before_one"
        related = Term(LAMBDA, (Var("_"), apply(_RELATED, Term(order or phrase.operator), event.variable)))
        if other.operator == "that":
            clause = self._composer.clause(other, Setting(adverbials=(related,), affective=order == "before"))
        elif order and event.predication and self._is_participant(phrase.args[2]):
            verb, _, *values = event.predication.args
            values[self._composer.choices.pick(len(values))] = self._nouns.entity(phrase.args[2], setting.inner())
            clause = self._composer.verb(verb, values, Setting(setting.tense, (related,)))
        else:
            return None
        if order:
            self._once(event)
        return apply("not", island(clause)) if order == "before" else island(clause)

    def _is_participant(self, term: Term) -> bool:
        return feature(self._nouns.phrase(term), "p") == "name" or self._nouns.is_of_sort(term, "animate")

    def _relation(self, relation: str, main: Term, event: Eventuality) -> Term:
        if relation not in ("before", "before_one", "after"):
            return apply(relation, main, event.variable)
        self._once(event)
        if relation == "before_one":
            return apply("<", apply("start", main), apply("start", event.variable))
        if relation == "before":  # negated by the caller
            return apply("<=", apply("start", event.variable), apply("start", main))
        return apply("<", apply("start" if event.telic else "end", event.variable), apply("start", main))

    def _once(self, event: Eventuality) -> None:
        """To order a telic event is to take it that there is just one."""
        if event.telic and event.predication:
            self._composer.unique.append(event.predication)


def _lasts(length: Term, amount: Amount, default: str) -> Term:
    return apply("compares", length, apply(amount.bound or default, numeral(amount.value)))
