"""Reference resolution (after Alshawi 1990): from a QLF to a resolved QLF, which only adds to it.

Each part that the context settles becomes `resolved(Part,Value)`. The variables get their names on the way.
"""

from __future__ import annotations

from dataclasses import replace
from math import inf

from tolka.engine.logic import ellipsis
from tolka.engine.logic.context import Choices, Context, Mention, Variables, VerbPhrase
from tolka.engine.logic.descriptions import Descriptions
from tolka.engine.logic.discourse import DUMMY, HAVE, Discourse, Place, referent_key
from tolka.engine.logic.forms import RESOLVED, apply, resolved
from tolka.engine.logic.measures import period_of
from tolka.engine.logic.mentions import (
    EMBEDDED,
    OBJECT,
    OBLIQUE,
    SUBJECT,
    Profile,
    feature,
    head_of,
    is_nominal,
    is_verbal,
)
from tolka.engine.logic.pronouns import Pronouns
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import (
    EVENT,
    GAP,
    LAMBDA,
    SELF,
    Term,
    application,
    atom,
    category,
    subterms,
)

CONCERNS = atom("concerns")
_REBOUND = (inf, 0, 1)
"""How many of an elided phrase's pronouns follow its new subject: all, none, or the first (Dahl's readings)."""


class Resolver:
    """Resolves one sentence. Afterwards its attributes hold what the sentence adds to the context."""

    def __init__(self, vocabulary: Vocabulary, context: Context, variables: Variables, choices: Choices,
                 reaches_inside: bool) -> None:
        self._words = vocabulary
        self._context = context
        self._variables = variables
        self._choices = choices
        self._completions: dict[Term, Term] = {}
        self.discourse = Discourse(vocabulary, context, reaches_inside)
        self._pronouns = Pronouns(vocabulary, self.discourse, choices)
        self._descriptions = Descriptions(vocabulary, self.discourse)
        self.verb_phrase = context.verb_phrase
        self.utterance = context.utterance

    def resolve(self, qlf: Term) -> Term:
        return self._visit(qlf, Place(qlf))

    def _visit(self, term: Term, at: Place) -> Term:
        if term in self.discourse.seen:
            return self.discourse.seen[term]
        if not term.args:
            if term.name == EVENT.name:
                event = self._variables.fresh()
                return Term("q_term", (category(t=atom("quant"), n=atom("sing")), event, application(EVENT, event)))
            return at.own if term is SELF else at.gap if term is GAP else term
        if term.name in TERMS:
            return self._noun_phrase(term, at)
        if term.name == LAMBDA:
            variable = self._variables.fresh()
            return Term(LAMBDA, (variable, self._visit(term.args[-1], replace(at, own=variable))))
        if ellipsis.stands_for_verb_phrase(term, self._words):
            return self._ellipsis(term, at)
        if term.name == "a_form":
            return self._vague_relation(term, at)
        if is_verbal(term):
            return self._predication(term, at)
        return self._adverbial(term, at) if term.operator == "mod" else self._operation(term, at)

    def _operation(self, term: Term, at: Place) -> Term:
        operator = term.operator
        if operator == "gapped":  # it has no verb, and so no tense but that of the clause before
            tense = self.verb_phrase.qlf.operator if self.verb_phrase else ""
            clause = self._visit(term.args[1], at)
            return resolved(apply(operator, clause), apply(tense if tense in ellipsis.TENSES else "pres", clause))
        if operator == "island":
            at = replace(at, gap=at.own)
        elif operator in ellipsis.TENSES or operator == "passive":
            at = replace(at, passive=operator == "passive")
        elif not is_nominal(term) and any(map(is_nominal, term.args)):
            at = replace(at, role=OBLIQUE, predication=term)
        result = Term(term.name, tuple(self._visit(arg, at) for arg in term.args))
        if operator in ellipsis.TENSES and not at.embedded:
            self._remember(term, at)
        elif operator in ("dcl", "ynq", "whq") and at.subject is None:
            self.utterance = self._complete(term)
        elif operator in ("phrase", "sluice") and (earlier := self._context.utterance):
            if completion := ellipsis.completed(term.args[1], earlier.args[1], self._words):
                whole = apply("whq" if operator == "sluice" else earlier.operator, completion)
                repeated = self._repeat(whole, self.discourse.seen, self.discourse.referents, Place(whole))
                return resolved(result, repeated)
        elif operator in ("coord", "paired", "list") and is_nominal(term) and term not in self._completions:
            self._completions[term] = term
            group = Term(term.name, tuple(self.discourse.referent(arg, at) or arg for arg in term.args))
            self.discourse.mention(Mention(group, Profile("", self._words.sort_of("?"), True), at.role, term), at)
        return result

    def _predication(self, term: Term, at: Place) -> Term:
        subject, order = ellipsis.subject_of(term, at.passive), list(range(len(term.args)))
        if at.passive and len(order) > 3:
            order[2:4] = 3, 2
        args = list(term.args)
        for index in order:
            arg = term.args[index]
            host = ellipsis.replaced(term, arg, GAP) if arg.name in TERMS else at.host
            args[index] = self._visit(arg, replace(at, predication=term, subject=subject, passive=False, host=host,
                                                   objects=ellipsis.arguments_of(term),
                                                   role=SUBJECT if arg is subject else OBJECT))
        return application(*args)

    def _adverbial(self, term: Term, at: Place) -> Term:
        _, body, adverbial = term.args
        inner = replace(at, adverbials=(*at.adverbials, adverbial.args[-1].operator if adverbial.args else ""))
        outer = replace(at, subject=ellipsis.subject_of(body), objects=ellipsis.arguments_of(body), adverbials=(),
                        passive=False)
        if body.operator in ellipsis.TENSES and _start(adverbial) < _start(body):
            modifier = self._visit(adverbial, outer)
            return apply("mod", self._visit(body, inner), modifier)
        clause = self._visit(body, inner)
        if not at.embedded:
            self._remember(body, at)
        return apply("mod", clause, self._visit(adverbial, outer))

    # Noun phrases

    def _noun_phrase(self, term: Term, at: Place) -> Term:
        variable = self._variables.fresh()
        if feature(term, "l") not in ("implicit", "kind"):
            self.discourse.seen[term] = variable
        inside = replace(at, own=variable, role=EMBEDDED, embedded=True, predication=term, adverbials=())
        named = Term(term.name, (term.args[0], variable, self._visit(term.args[-1], inside)), term.at)
        if term not in self.discourse.seen:
            return named
        kind = feature(term, "p")
        value = (self._pronouns.resolve(term, variable, at) if kind == "pro"
                 else self._descriptions.resolve_name(term, at) if kind == "name"
                 else self._counted(term, at) if kind == "number" else self._descriptions.resolve(term, named, at))
        if value is None:
            return named
        if not value.args or kind == "pro":
            self.discourse.values[variable.name] = value
        return resolved(named, value)

    def _counted(self, term: Term, at: Place) -> Term | None:
        """A number that stands alone as a verb's argument counts things of the kind last mentioned."""
        noun, number = self.discourse.last_noun(), term.args[-1].args[-1]
        clause = at.predication
        if not noun or not is_verbal(clause) or "be" in self._words.meanings("verbs", clause.operator):
            return None
        if term not in (clause.args[2], clause.args[-1]) or period_of(term, self._words):
            return None
        features = category(t=atom("quant"), l=number, n=atom("sing" if number.name == "1" else "plur"))
        return self._visit(Term("q_term", (features, apply(noun.profile.head, SELF)), term.at), at)

    # Vague relations and ellipsis

    def _form(self, term: Term, at: Place) -> Term:
        relation = self._variables.fresh()
        args = (self._visit(arg, replace(at, predication=term)) for arg in term.args[-1].args[1:])
        return Term(term.name, (term.args[0], relation, application(relation, *args)))

    def _vague_relation(self, term: Term, at: Place) -> Term:
        form = self._form(term, at)
        args = [self._short(arg) for arg in form.args[-1].args[1:]]
        if feature(term, "p") == "poss":
            return resolved(form, application(HAVE, *reversed(args)))
        if feature(term, "p") == "nn":
            first = term.args[-1].args[-1]
            relation = next((sense for sense, sorts in self._words.listed["compounds"].items()
                             if first.name == "a_term" and self._words.is_a(head_of(first).name, sorts[0])), None)
            return resolved(form, application(atom(relation) if relation else CONCERNS, *args))
        noun = self.discourse.last_noun()
        return resolved(form, apply(noun.profile.head, *args)) if noun else form

    @staticmethod
    def _short(term: Term) -> Term:
        """A noun phrase's variable, for saying more about it without repeating it."""
        original = term.args[0] if term.name == RESOLVED else term
        return original.args[1] if original.name in TERMS and feature(original, "l") != "kind" else term

    def _remember(self, phrase: Term, at: Place) -> None:
        subject = ellipsis.subject_of(phrase)
        if subject and (referent := self.discourse.referent(subject, at)):
            self.verb_phrase = VerbPhrase(self._complete(phrase), subject, referent)

    def _complete(self, phrase: Term) -> Term:
        for elided, completion in self._completions.items():
            phrase = ellipsis.replaced(phrase, elided, completion)
        return phrase

    def _ellipsis(self, term: Term, at: Place) -> Term:
        subject, earlier = ellipsis.subject_of(term), self.verb_phrase
        assert subject is not None
        if ellipsis.is_elided(term):
            original = self._form(term, replace(at, role=SUBJECT))
        else:
            self.discourse.seen |= {arg: DUMMY for arg in term.args[3:] if arg.args and earlier}
            original = self._predication(term, at)
        contained = at.host is not None and at.embedded and GAP in term.args
        if contained and at.host and (host_subject := ellipsis.subject_of(at.host)):
            earlier = VerbPhrase(at.host, host_subject, self.discourse.referent(host_subject, at) or DUMMY)
        referent = self.discourse.referent(subject, at)
        if earlier is None or referent is None:
            return original
        governor = [at.predication.operator] * bool(self._words.meaning("modals", at.predication.operator))
        phrase = ellipsis.repeatable(earlier.qlf, (*at.adverbials, *governor), self._words)
        if referent_key(referent) == referent_key(earlier.referent) or at.predication.operator == phrase.operator:
            phrase = ellipsis.infinitive_in(phrase) or phrase
        pronouns = [part for part in dict.fromkeys(subterms(phrase))
                    if part in self.discourse.referents and part is not earlier.subject]
        kept = {part: self.discourse.referents[part] for part in pronouns}
        bound = [part for part in pronouns if referent_key(kept[part]) == referent_key(earlier.referent)]
        rebound = _REBOUND[self._choices.pick(min(len(bound) + 1, len(_REBOUND)))]
        kept |= {part: referent for index, part in enumerate(bound) if index < rebound}
        self._completions[term] = phrase = ellipsis.replaced(phrase, earlier.subject, subject)
        shared = {part: self.discourse.seen[part] for part in subterms(subject) if part in self.discourse.seen}
        return resolved(original, self._repeat(phrase, shared, kept, replace(at, adverbials=())))

    def _repeat(self, phrase: Term, shared: dict[Term, Term], kept: dict[Term, Term], at: Place) -> Term:
        """Resolve an earlier phrase once more. Its indefinites stand for new things; `kept` pronouns do not."""
        before = self.discourse.seen, self.discourse.kept
        self.discourse.seen, self.discourse.kept = dict(shared), dict(kept)
        result = self._visit(phrase, at)
        self.discourse.seen, self.discourse.kept = before
        return result


def _start(term: Term) -> float:
    return min((part.at for part in subterms(term) if part.at >= 0), default=inf)
