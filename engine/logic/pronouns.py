"""What a pronoun refers to."""

from __future__ import annotations

from math import inf

from tolka.engine.logic.antecedents import REAL_DOUBT
from tolka.engine.logic.context import Choices, Mention
from tolka.engine.logic.discourse import DUMMY, Discourse, Place, referent_key
from tolka.engine.logic.forms import apply
from tolka.engine.logic.mentions import (
    Occurrence,
    Profile,
    feature,
    is_dummy,
    misfit,
    profile_of,
    wanted_sort,
)
from tolka.engine.logic.vocabulary import Pronoun, Vocabulary
from tolka.engine.terms.term import (
    Term,
    atom,
)


class Pronouns:
    def __init__(self, vocabulary: Vocabulary, discourse: Discourse, choices: Choices) -> None:
        self._words = vocabulary
        self._discourse = discourse
        self._choices = choices

    def resolve(self, term: Term, variable: Term, at: Place) -> Term | None:
        word = feature(term, "l")
        person, pronoun = self._words.meaning("persons", word), self._words.pronouns.get(word)
        occurrence = Occurrence(term, at.role, at.predication)
        referent: Term | None
        if term in self._discourse.kept:
            referent = self._discourse.kept[term]
        elif person in ("reflexive", "reciprocal"):
            referent = self._discourse.referent(at.subject, at) if person == "reflexive" else None
        elif person or is_dummy(occurrence, self._words):
            referent = atom(person) if person else DUMMY
            if referent is not DUMMY:
                self._discourse.mention(Mention(referent, Profile(word, 0, False), at.role, term), at)
        elif pronoun and (found := self._antecedent(pronoun, occurrence, at)):
            referent = found.referent
            narrowed = found.profile._replace(sort=found.profile.sort & pronoun.sort)
            self._discourse.mention(found._replace(profile=narrowed), at)
        else:
            key = frozenset([word])
            earlier = self._discourse.described(key, False)
            self._discourse.mention(earlier or Mention(variable, profile_of(term, self._words), at.role, term, key), at)
            referent = earlier.referent if earlier else None
        if referent:
            self._discourse.referents[term] = referent
        return referent

    def _antecedent(self, pronoun: Pronoun, occurrence: Occurrence, at: Place) -> Mention | None:
        # Binding: a plain pronoun is not another argument of its own clause over again.
        others = () if at.predication.name == "a_form" else (at.subject,) if at.embedded else (at.subject, *at.objects)
        barred = {referent_key(referent) for other in others
                  if other is not occurrence.term and (referent := self._discourse.referent(other, at))}
        wanted = wanted_sort(occurrence, self._words)
        latest = {(referent_key(mention.referent), mention.profile.plural): mention
                  for mention in self._discourse.in_reach()
                  if not mention.is_predicative and referent_key(mention.referent) not in barred}
        ranked = sorted(((cost, mention) for mention in reversed(latest.values())
                         if (cost := mention.cost + misfit(pronoun, mention.profile, wanted, self._words)) < inf),
                        key=lambda pair: pair[0])
        lacks_plural = pronoun.plural and not any(mention.profile.plural for _, mention in ranked)
        if lacks_plural and (group := self._split_antecedent(at.role, occurrence.term)):
            return group
        likely = [mention for cost, mention in ranked if cost < ranked[0][0] + REAL_DOUBT]
        return likely[self._choices.pick(len(likely), is_guess=True)] if likely else None

    def _split_antecedent(self, role: float, phrase: Term) -> Mention | None:
        """The things that had the pronoun's role in the sentence before, if there were several of a kind."""
        earlier = self._discourse.context.mentions
        nearest = min((mention.cost for mention in earlier), default=0.0)
        members = {mention.referent.name: mention for mention in earlier if mention.cost == nearest + role}
        people = all(member.profile.sort & self._words.sort("human") for member in members.values())
        if len(members) < 2 or not (people or len({member.profile.head for member in members.values()}) == 1):
            return None
        group = apply("group", *(member.referent for member in members.values()))
        return Mention(group, next(iter(members.values())).profile._replace(plural=True), role, phrase)
