"""Reference resolution (after Alshawi 1990): from a QLF to a resolved QLF, which only adds to it.

Each part that the context settles becomes `resolved(Part,Value)`. The variables get their names on the way.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf

from tolka.engine.logic import ellipsis
from tolka.engine.logic.antecedents import REAL_DOUBT
from tolka.engine.logic.context import Choices, Context, Mention, Variables, VerbPhrase
from tolka.engine.logic.forms import RESOLVED, apply, conjuncts, free_variables, resolved, settled
from tolka.engine.logic.measures import period_of
from tolka.engine.logic.mentions import (
    EMBEDDED,
    OBJECT,
    OBLIQUE,
    SUBJECT,
    Occurrence,
    Profile,
    feature,
    head_of,
    is_dummy,
    is_nominal,
    is_verbal,
    misfit,
    profile_of,
    wanted_sort,
)
from tolka.engine.logic.vocabulary import Pronoun, Vocabulary
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import (
    EVENT,
    GAP,
    LAMBDA,
    SELF,
    Term,
    Var,
    application,
    atom,
    category,
    subterms,
)

DUMMY, HAVE, CONCERNS = atom("dummy"), atom("have"), atom("concerns")
_REBOUND = (inf, 0, 1)
"""How many of an elided phrase's pronouns follow its new subject: all, none, or the first (Dahl's readings)."""


@dataclass(frozen=True)
class _Place:
    """Where in the QLF the resolver is."""

    predication: Term
    own: Term = SELF
    gap: Term = GAP
    subject: Term | None = None
    objects: tuple[Term, ...] = ()
    role: float = SUBJECT
    embedded: bool = False
    passive: bool = False
    adverbials: tuple[str, ...] = ()
    host: Term | None = None  # the clause that the enclosing noun phrase is an argument of, with a gap for it


class Resolver:
    """Resolves one sentence. Afterwards its attributes hold what the sentence adds to the context."""

    def __init__(self, vocabulary: Vocabulary, context: Context, variables: Variables, choices: Choices,
                 reaches_inside: bool) -> None:
        self.reaches_inside = reaches_inside  # whether this sentence's quantifiers can be antecedents
        self._words = vocabulary
        self._context = context
        self._variables = variables
        self._choices = choices
        self._seen: dict[Term, Term] = {}  # a controller is the same term wherever it stands
        self._values: dict[str, Term] = {}
        self._kept: dict[Term, Term] = {}  # the referents of the pronouns in the phrase that is being repeated
        self._completions: dict[Term, Term] = {}
        self.mentions = list(context.mentions)
        self.referents = dict(context.referents)
        self.verb_phrase = context.verb_phrase
        self.utterance = context.utterance

    def resolve(self, qlf: Term) -> Term:
        return self._visit(qlf, _Place(qlf))

    def _visit(self, term: Term, at: _Place) -> Term:
        if term in self._seen:
            return self._seen[term]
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

    def _operation(self, term: Term, at: _Place) -> Term:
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
                return resolved(result, self._repeat(whole, self._seen, self.referents, _Place(whole)))
        elif operator in ("coord", "paired", "list") and is_nominal(term) and term not in self._completions:
            self._completions[term] = term
            group = Term(term.name, tuple(self._referent(arg, at) or arg for arg in term.args))
            self._mention(Mention(group, Profile("", self._words.sort_of("?"), True), at.role, term), at)
        return result

    def _predication(self, term: Term, at: _Place) -> Term:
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

    def _adverbial(self, term: Term, at: _Place) -> Term:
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

    def _referent(self, phrase: Term | None, at: _Place) -> Term | None:
        if phrase is None or (phrase not in self._seen and not phrase.args):
            return at.gap if phrase is GAP else at.own if phrase is SELF else None
        if phrase.operator in ("focus", "topic", "the_named", "apposition"):
            return self._referent(phrase.args[-1], at)
        if phrase not in self._seen:
            return next((found.referent for found in self.mentions if found.phrase is phrase), None)
        return self._values.get(self._seen[phrase].name, self._seen[phrase])

    # Noun phrases

    def _noun_phrase(self, term: Term, at: _Place) -> Term:
        variable = self._variables.fresh()
        if feature(term, "l") not in ("implicit", "kind"):
            self._seen[term] = variable
        inside = replace(at, own=variable, role=EMBEDDED, embedded=True, predication=term, adverbials=())
        named = Term(term.name, (term.args[0], variable, self._visit(term.args[-1], inside)), term.at)
        if term not in self._seen:
            return named
        kind = feature(term, "p")
        value = (self._pronoun(term, variable, at) if kind == "pro" else self._name(term, at) if kind == "name"
                 else self._counted(term, at) if kind == "number" else self._description(term, named, at))
        if value is None:
            return named
        if not value.args or kind == "pro":
            self._values[variable.name] = value
        return resolved(named, value)

    def _mention(self, mention: Mention, at: _Place) -> None:
        cost = max(at.role, EMBEDDED if at.embedded else SUBJECT)
        self.mentions.append(mention._replace(cost=cost, is_predicative=False))

    def _name(self, term: Term, at: _Place) -> Term:
        name = term.args[-1].args[-1]
        parts = [part.name for part in subterms(name) if not part.args and part.name not in ("full_name", "titled")]
        mention = self._described(frozenset(parts), False) or Mention(
            atom(parts[0] if len(parts) == 1 else "_".join(part.strip("'") for part in parts)),
            profile_of(term, self._words), at.role, term, frozenset(parts))
        self._mention(mention, at)
        return mention.referent

    def _pronoun(self, term: Term, variable: Term, at: _Place) -> Term | None:
        word = feature(term, "l")
        person, pronoun = self._words.meaning("persons", word), self._words.pronouns.get(word)
        occurrence = Occurrence(term, at.role, at.predication)
        referent: Term | None
        if term in self._kept:
            referent = self._kept[term]
        elif person in ("reflexive", "reciprocal"):
            referent = self._referent(at.subject, at) if person == "reflexive" else None
        elif person or is_dummy(occurrence, self._words):
            referent = atom(person) if person else DUMMY
            if referent is not DUMMY:
                self._mention(Mention(referent, Profile(word, 0, False), at.role, term), at)
        elif pronoun and (found := self._antecedent(pronoun, occurrence, at)):
            referent = found.referent
            narrowed = found.profile._replace(sort=found.profile.sort & pronoun.sort)
            self._mention(found._replace(profile=narrowed), at)
        else:
            key = frozenset([word])
            earlier = self._described(key, False)
            self._mention(earlier or Mention(variable, profile_of(term, self._words), at.role, term, key), at)
            referent = earlier.referent if earlier else None
        if referent:
            self.referents[term] = referent
        return referent

    def _antecedent(self, pronoun: Pronoun, occurrence: Occurrence, at: _Place) -> Mention | None:
        # Binding: a plain pronoun is not another argument of its own clause over again.
        others = () if at.predication.name == "a_form" else (at.subject,) if at.embedded else (at.subject, *at.objects)
        barred = {_key(referent) for other in others
                  if other is not occurrence.term and (referent := self._referent(other, at))}
        wanted = wanted_sort(occurrence, self._words)
        latest = {(_key(mention.referent), mention.profile.plural): mention for mention in self._in_reach()
                  if not mention.is_predicative and _key(mention.referent) not in barred}
        ranked = sorted(((cost, mention) for mention in reversed(latest.values())
                         if (cost := mention.cost + misfit(pronoun, mention.profile, wanted, self._words)) < inf),
                        key=lambda pair: pair[0])
        lacks_plural = pronoun.plural and not any(mention.profile.plural for _, mention in ranked)
        if lacks_plural and (group := self._split_antecedent(at.role, occurrence.term)):
            return group
        likely = [mention for cost, mention in ranked if cost < ranked[0][0] + REAL_DOUBT]
        return likely[self._choices.pick(len(likely), is_guess=True)] if likely else None

    def _in_reach(self) -> list[Mention]:
        known = self._context.constants | self._context.descriptions.keys()
        return [mention for mention in self.mentions
                if self.reaches_inside or free_variables(mention.referent) <= known]

    def _split_antecedent(self, role: float, phrase: Term) -> Mention | None:
        """The things that had the pronoun's role in the sentence before, if there were several of a kind."""
        earlier = self._context.mentions
        nearest = min((mention.cost for mention in earlier), default=0.0)
        members = {mention.referent.name: mention for mention in earlier if mention.cost == nearest + role}
        people = all(member.profile.sort & self._words.sort("human") for member in members.values())
        if len(members) < 2 or not (people or len({member.profile.head for member in members.values()}) == 1):
            return None
        group = apply("group", *(member.referent for member in members.values()))
        return Mention(group, next(iter(members.values())).profile._replace(plural=True), role, phrase)

    def _described(self, description: frozenset[str], plural: bool, owner: Term | None = None) -> Mention | None:
        """The latest thing of which at least this much was said."""
        return next((mention for mention in reversed(self._in_reach())
                     if description <= mention.description and mention.profile.plural == plural
                     and (owner is None or (mention.owner and _key(mention.owner) == _key(owner)))), None)

    def _description(self, term: Term, named: Term, at: _Place) -> Term | None:
        variable, words = named.args[1], self._words
        determiner = words.meaning("determiners", feature(term, "l"))
        description, owner, other = set(), None, determiner == "another"
        for part in self._parts(named.args[-1]):
            if part.operator == HAVE.name:
                owner = self._values.get(part.args[1].name, settled(part.args[1]))
                owner = owner.args[1] if owner.name in TERMS else owner
            elif words.meaning("adjectives", part.operator) == "other":
                other = True
            elif words.meaning("adjectives", part.operator) != "empty" and part.operator != "count":
                description.add(self._canonical(part, variable))
        profile = profile_of(term, words)
        if not profile.word_class and feature(term, "n") and (noun := self._last_noun()):
            profile = noun.profile._replace(plural=profile.plural)
        earlier = self._described(frozenset(description), profile.plural, owner)
        if determiner == "the" and not other and earlier:
            self._mention(earlier, at)
            return earlier.referent
        if owner is None and {"have", "acquiring", "owning"} & {*words.meanings("verbs", at.predication.operator)}:
            owner = self._referent(at.subject, at) if at.subject is not term else None
        contrast = next((found.referent for found in reversed(self.mentions) if found.profile.head == profile.head
                         and not found.profile.plural), None) if other else None
        # A phrase that is about all of a kind picks out nothing for a later description to mean.
        is_bare = feature(term, "l") == "bare"
        whole = determiner in ("forall", "no") or (profile.plural and (determiner == "the" or is_bare))
        self._mention(Mention(variable, profile, at.role, term, frozenset(() if whole else description), owner), at)
        return apply("other_than", variable, contrast) if contrast else None

    def _parts(self, restriction: Term) -> Iterator[Term]:
        for part in conjuncts(restriction):
            yield from self._parts(settled(part)) if part.name == RESOLVED else [part]

    def _canonical(self, term: Term, own: Term) -> str:
        """The same for two wordings of one property."""
        term = settled(term)
        if isinstance(term, Var):
            return self._values[term.name].name if term.name in self._values else "_"
        if term.name in TERMS and self._words.meaning("determiners", feature(term, "l")) == "the":
            return term.args[1].name if feature(term, "n") == "sing" else self._canonical(term.args[-1], own)
        return f"{term.name}({','.join(self._argument(arg, own) for arg in term.args)})"

    def _argument(self, term: Term, own: Term) -> str:
        value = settled(term)
        return value.name if term.name == RESOLVED and isinstance(value, Var) else self._canonical(term, own)

    def _last_noun(self) -> Mention | None:
        """The noun that a phrase without one leaves out: that of the latest indefinite, or else of any phrase."""
        nouns = [mention for mention in reversed(self.mentions) if mention.profile.word_class
                 and mention.phrase.name == "q_term"]
        return min(nouns[:3], key=lambda mention: mention.cost + 2 * (
            self._words.meaning("determiners", feature(mention.phrase, "l")) == "the"), default=None)

    def _counted(self, term: Term, at: _Place) -> Term | None:
        """A number that stands alone as a verb's argument counts things of the kind last mentioned."""
        noun, number = self._last_noun(), term.args[-1].args[-1]
        clause = at.predication
        if not noun or not is_verbal(clause) or "be" in self._words.meanings("verbs", clause.operator):
            return None
        if term not in (clause.args[2], clause.args[-1]) or period_of(term, self._words):
            return None
        features = category(t=atom("quant"), l=number, n=atom("sing" if number.name == "1" else "plur"))
        return self._visit(Term("q_term", (features, apply(noun.profile.head, SELF)), term.at), at)

    # Vague relations and ellipsis

    def _form(self, term: Term, at: _Place) -> Term:
        relation = self._variables.fresh()
        args = (self._visit(arg, replace(at, predication=term)) for arg in term.args[-1].args[1:])
        return Term(term.name, (term.args[0], relation, application(relation, *args)))

    def _vague_relation(self, term: Term, at: _Place) -> Term:
        form = self._form(term, at)
        args = [self._short(arg) for arg in form.args[-1].args[1:]]
        if feature(term, "p") == "poss":
            return resolved(form, application(HAVE, *reversed(args)))
        if feature(term, "p") == "nn":
            first = term.args[-1].args[-1]
            relation = next((sense for sense, sorts in self._words.listed["compounds"].items()
                             if first.name == "a_term" and self._words.is_a(head_of(first).name, sorts[0])), None)
            return resolved(form, application(atom(relation) if relation else CONCERNS, *args))
        noun = self._last_noun()
        return resolved(form, apply(noun.profile.head, *args)) if noun else form

    @staticmethod
    def _short(term: Term) -> Term:
        """A noun phrase's variable, for saying more about it without repeating it."""
        original = term.args[0] if term.name == RESOLVED else term
        return original.args[1] if original.name in TERMS and feature(original, "l") != "kind" else term

    def _remember(self, phrase: Term, at: _Place) -> None:
        subject = ellipsis.subject_of(phrase)
        if subject and (referent := self._referent(subject, at)):
            self.verb_phrase = VerbPhrase(self._complete(phrase), subject, referent)

    def _complete(self, phrase: Term) -> Term:
        for elided, completion in self._completions.items():
            phrase = ellipsis.replaced(phrase, elided, completion)
        return phrase

    def _ellipsis(self, term: Term, at: _Place) -> Term:
        subject, earlier = ellipsis.subject_of(term), self.verb_phrase
        assert subject is not None
        if ellipsis.is_elided(term):
            original = self._form(term, replace(at, role=SUBJECT))
        else:
            self._seen |= {arg: DUMMY for arg in term.args[3:] if arg.args and earlier}
            original = self._predication(term, at)
        contained = at.host is not None and at.embedded and GAP in term.args
        if contained and at.host and (host_subject := ellipsis.subject_of(at.host)):
            earlier = VerbPhrase(at.host, host_subject, self._referent(host_subject, at) or DUMMY)
        referent = self._referent(subject, at)
        if earlier is None or referent is None:
            return original
        governor = [at.predication.operator] * bool(self._words.meaning("modals", at.predication.operator))
        phrase = ellipsis.repeatable(earlier.qlf, (*at.adverbials, *governor), self._words)
        if _key(referent) == _key(earlier.referent) or at.predication.operator == phrase.operator:
            phrase = ellipsis.infinitive_in(phrase) or phrase
        pronouns = [part for part in dict.fromkeys(subterms(phrase))
                    if part in self.referents and part is not earlier.subject]
        kept = {part: self.referents[part] for part in pronouns}
        bound = [part for part in pronouns if _key(kept[part]) == _key(earlier.referent)]
        rebound = _REBOUND[self._choices.pick(min(len(bound) + 1, len(_REBOUND)))]
        kept |= {part: referent for index, part in enumerate(bound) if index < rebound}
        self._completions[term] = phrase = ellipsis.replaced(phrase, earlier.subject, subject)
        shared = {part: self._seen[part] for part in subterms(subject) if part in self._seen}
        return resolved(original, self._repeat(phrase, shared, kept, replace(at, adverbials=())))

    def _repeat(self, phrase: Term, shared: dict[Term, Term], kept: dict[Term, Term], at: _Place) -> Term:
        """Resolve an earlier phrase once more. Its indefinites stand for new things; `kept` pronouns do not."""
        before = self._seen, self._kept
        self._seen, self._kept = dict(shared), dict(kept)
        result = self._visit(phrase, at)
        self._seen, self._kept = before
        return result


def _key(referent: Term) -> str:
    return repr(referent)


def _start(term: Term) -> float:
    return min((part.at for part in subterms(term) if part.at >= 0), default=inf)
