"""From a resolved QLF to a stored form: clauses.

Tense is carried down to the predication, under negation and the quantifiers, as in the papers' logical forms.
Adverbials go down with it and become conditions on the event.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from tolka.engine.logic.adverbials import Adverbials, Eventuality
from tolka.engine.logic.comparison import Comparisons
from tolka.engine.logic.context import Choices, Context, Variables
from tolka.engine.logic.discourse import DUMMY, HAVE
from tolka.engine.logic.forms import EXISTS, TRUE, Uninterpretable, apply, conjunction, free_variables, quant, settled
from tolka.engine.logic.measures import numeral, period_of
from tolka.engine.logic.mentions import feature, is_verbal
from tolka.engine.logic.noun_phrases import NounPhrases
from tolka.engine.logic.properties import Properties
from tolka.engine.logic.scope import StoredForm, island, site
from tolka.engine.logic.setting import Setting
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import EVENT, LAMBDA, Term, application

STATEMENT, YES_NO, WH = "dcl", "ynq", "whq"
_MOODS = {STATEMENT: STATEMENT, "exclaim_that": STATEMENT, YES_NO: YES_NO, "ynq_or_not": YES_NO, WH: WH}
_FRAMES = {"continuing": 2, "preceded": 2, "addressing": 2, "followed": 1, "addressed": 1, "please": 1}
"""What may stand around an utterance without changing it, and where in that the utterance is."""
_TRANSPARENT = ("pres", "tenseless", "emphatic", "politely", "likewise", "presented", "island", "that", "act", "to_do")


class Composer:
    """Composes one sentence. `unique` gathers the predications that the sentence takes to be true of one time only."""

    def __init__(self, vocabulary: Vocabulary, context: Context, variables: Variables, choices: Choices) -> None:
        self.words = vocabulary
        self.context = context
        self.variables = variables
        self.choices = choices
        self.unique: list[Term] = []
        self.noun_phrases = NounPhrases(self)
        self.properties = Properties(self)
        self.adverbials = Adverbials(self)
        self.comparisons = Comparisons(self)

    def compose(self, qlf: Term) -> tuple[str, StoredForm]:
        """The mood of the utterance, and its content."""
        self.noun_phrases.index(qlf)
        mood, matrix = self._utterance(qlf, Setting())
        return mood, StoredForm(matrix, self.noun_phrases.store, self.noun_phrases.aliases)

    def _utterance(self, term: Term, setting: Setting) -> tuple[str, Term]:
        term = settled(term)
        operator = term.operator
        if operator in _FRAMES:
            return self._utterance(term.args[_FRAMES[operator]], setting)
        if operator in _MOODS:
            mood = _MOODS[operator]
            return mood, self.clause(term.args[1], replace(setting, affective=mood != STATEMENT))
        if operator == "tag":
            return YES_NO, self._utterance(term.args[1], setting)[1]
        if operator == "given":
            mood, inner = term.args[2].operator, term.args[2].args[-1]
            return self._utterance(apply(mood, apply("mod", inner, term.args[1])), setting)
        if operator in ("joined", "sequence"):
            parts = [self._utterance(part, setting) for part in term.args[-2:]]
            if parts[0][0] == parts[1][0] != WH:
                connective = self.connective(term.args[1]) if operator == "joined" else "and"
                return parts[0][0], connected(connective, [island(part[1]) for part in parts])
        raise Uninterpretable("it is neither a statement nor a question")

    def connective(self, word: Term) -> str:
        return self.words.meaning("conjunctions", word.name) or "and"

    def clause(self, term: Term, setting: Setting) -> Term:
        term = settled(term)
        operator = term.operator
        if operator in _TRANSPARENT:
            return self.clause(term.args[-1], setting)
        if operator in ("past", "perf"):
            return self.clause(term.args[1], setting.shifted("past"))
        if operator in ("prog", "passive"):
            changed = replace(setting, progressive=True) if operator == "prog" else replace(setting, passive=True)
            return self.clause(term.args[1], changed)
        if operator == "not":
            return apply("not", site(self.clause(term.args[1], replace(setting, affective=True))))
        if operator == "mod":
            return self.adverbials.modified(term.args[1], term.args[2], setting)
        if operator in ("coord", "paired"):
            return connected(self.connective(term.args[1]), [island(self.clause(part, setting))
                                                             for part in term.args[2:]])
        if term.name == "a_form" and feature(term, "p") == "ellipsis":
            raise Uninterpretable("nothing before it says what is left out")
        if not is_verbal(term):
            return setting.tensed(self.properties.formula(term, setting.inner()))
        if modality := self.words.meaning("modals", operator):
            return self._modal(modality, term.args[-1], setting)
        return self._predication(term, setting)

    def _modal(self, modality: str, body: Term, setting: Setting) -> Term:
        if modality in ("past", "future"):
            return self.clause(body, replace(setting.shifted(modality), progressive=False))
        if modality == "habit":
            return self.clause(body, setting)
        inner = apply(modality, site(self.clause(body, replace(setting, tense=()))))
        # Before a perfect, a modal's past form says that the thing is unreal, not that it was possible earlier.
        return inner if settled(body).operator == "perf" else setting.tensed(inner)

    def _predication(self, term: Term, setting: Setting) -> Term:
        verb, event, *args = term.args
        meanings, nouns = self.words.meanings("verbs", verb.name), self.noun_phrases
        if "exist" in meanings and len(args) == 2:
            thing = nouns.entity(args[1], replace(setting.inner(), presented=setting.tense))
            return conjunction([apply("entity", thing), self._state(TRUE, event.args[1], thing, thing, setting)])
        places = [arg for arg in args[1:] if "be" not in meanings and self.adverbials.is_place(arg)]
        args = [arg for arg in args if arg not in places]
        setting = replace(setting, adverbials=(*map(self.adverbials.of_event, places), *setting.adverbials))
        setting = self.comparisons.with_standard(args, setting)
        stative = bool({"be", "stative"} & {*meanings})
        surface = min(int(setting.passive), len(args) - 1)
        habitual = stative or not (setting.tense or setting.progressive)
        subject = nouns.entity(args[surface], replace(setting.inner(), subject=True, habitual=habitual,
                                                      exhaustive=setting.exhaustive))
        if "be" in meanings and len(args) == 2:
            return self._copula(subject, args[1], event.args[1], setting)
        if cumulative := nouns.cumulative(subject, args[1:]):
            return conjunction(island(self._verb(verb, event.args[1], [who, what], setting))
                               for who, what in cumulative(setting.inner()))
        args, setting = self.comparisons.prepared(verb, subject, args, setting)
        values = [subject if index == surface else self.argument(arg, meanings, setting)
                  for index, arg in enumerate(args)]
        return self._verb(verb, event.args[1], values, setting)

    def _verb(self, verb: Term, event: Term, values: Sequence[Term], setting: Setting) -> Term:
        meanings = self.words.meanings("verbs", verb.name)
        if "have" in meanings and len(values) == 2:
            return self._state(application(HAVE, *values), event, values[0], values[1], setting)
        bounded = "punctual" in meanings or len(values) > 1 or self.adverbials.has_goal(setting)
        telic = bounded and "stative" not in meanings
        predication = application(verb, event, *values)
        shown = Eventuality(event, telic and not setting.progressive, "stative" in meanings or setting.progressive,
                            predication)
        inside, outside = self.adverbials.conditions(shown, setting)
        core = conjunction([predication, *inside])
        if telic and setting.progressive and setting.tense:
            core = apply("under_way", core)
        return self.noun_phrases.closed(happening(event, conjunction([setting.tensed(core), *outside])))

    def verb(self, verb: Term, values: Sequence[Term], setting: Setting) -> Term:
        """A predication that the sentence only implies."""
        return self._verb(verb, self.variables.fresh(), values, setting)

    def argument(self, term: Term, meanings: Sequence[str], setting: Setting) -> Term:
        """A thing, or a proposition with what the verb implies about its truth."""
        if self.noun_phrases.is_entity(term):
            return self.noun_phrases.entity(term, replace(setting.inner(), standard=setting.standard))
        inner = settled(term)
        if inner.name == LAMBDA:
            variable = inner.args[0]
            return apply("that", quant(EXISTS, variable, TRUE, island(self.clause(inner.args[1], Setting()))))
        if inner.operator in _MOODS or inner.operator == "sluice":
            if inner.operator == "sluice":
                raise Uninterpretable("nothing before it says what is left out")
            return apply("question", island(self.clause(inner.args[1], Setting(affective=True, embedded=True))))
        finite = inner.operator == "that"
        truth = "presupposed" if finite and "factive" in meanings else "fact" if "veridical" in meanings else (
            "unrealised" if "negative" in meanings and not finite else "that")
        return apply(truth, (island if finite else site)(self.clause(inner, setting.inner())))

    def _copula(self, subject: Term, predicate: Term, event: Term, setting: Setting) -> Term:
        if subject is DUMMY and (period := period_of(settled(predicate), self.words)):
            now = apply("clock")
            return conjunction([apply("<=", numeral(period[0]), now), apply("<", now, numeral(period[1]))])
        if setting.tense == ("past",) and self.adverbials.is_at_an_event(predicate, setting):
            setting = replace(setting, tense=())  # who took part in an event does not change with time
        formula = self.properties.predicative(subject, predicate, replace(setting.inner(), standard=setting.standard))
        return self._state(formula, event, subject, subject, setting)

    def _state(self, formula: Term, event: Term, holder: Term, located: Term, setting: Setting) -> Term:
        """A state needs an event only if an adverbial says something of it."""
        inside, outside = self.adverbials.conditions(Eventuality(event, False, True, None, located), setting)
        formula = self.noun_phrases.closed(formula)
        if not any(event.name in free_variables(condition) for condition in (*inside, *outside)):
            core = conjunction([formula, *inside])
            return conjunction([setting.tensed(core) if core is not TRUE else core, *outside])
        core = setting.tensed(conjunction([formula, apply("state", event, holder), *inside]))
        return happening(event, conjunction([core, *outside]))


def happening(event: Term, formula: Term) -> Term:
    return quant(EXISTS, event, application(EVENT, event), formula)


def connected(connective: str, parts: Sequence[Term]) -> Term:
    return apply("not", apply("or", *parts)) if connective == "nor" else apply(connective, *parts)
