"""The things that have been mentioned so far, while a sentence is being resolved."""

from __future__ import annotations

from dataclasses import dataclass

from tolka.engine.logic.context import Context, Mention
from tolka.engine.logic.forms import free_variables
from tolka.engine.logic.mentions import (
    EMBEDDED,
    SUBJECT,
    feature,
)
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import (
    GAP,
    SELF,
    Term,
    atom,
)

DUMMY, HAVE = atom("dummy"), atom("have")


@dataclass(frozen=True)
class Place:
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


def referent_key(referent: Term) -> str:
    return repr(referent)


class Discourse:
    def __init__(self, vocabulary: Vocabulary, context: Context, reaches_inside: bool) -> None:
        self._words = vocabulary
        self.context = context
        self.reaches_inside = reaches_inside  # whether this sentence's quantifiers can be antecedents
        self.mentions = list(context.mentions)
        self.referents = dict(context.referents)  # of the pronouns
        self.seen: dict[Term, Term] = {}  # a controller is the same term wherever it stands
        self.values: dict[str, Term] = {}
        self.kept: dict[Term, Term] = {}  # the referents of the pronouns in the phrase that is being repeated

    def referent(self, phrase: Term | None, at: Place) -> Term | None:
        if phrase is None or (phrase not in self.seen and not phrase.args):
            return at.gap if phrase is GAP else at.own if phrase is SELF else None
        if phrase.operator in ("focus", "topic", "the_named", "apposition"):
            return self.referent(phrase.args[-1], at)
        if phrase not in self.seen:
            return next((found.referent for found in self.mentions if found.phrase is phrase), None)
        return self.values.get(self.seen[phrase].name, self.seen[phrase])

    def mention(self, mention: Mention, at: Place) -> None:
        cost = max(at.role, EMBEDDED if at.embedded else SUBJECT)
        self.mentions.append(mention._replace(cost=cost, is_predicative=False))

    def in_reach(self) -> list[Mention]:
        known = self.context.constants | self.context.descriptions.keys()
        return [mention for mention in self.mentions
                if self.reaches_inside or free_variables(mention.referent) <= known]

    def described(self, description: frozenset[str], plural: bool, owner: Term | None = None) -> Mention | None:
        """The latest thing of which at least this much was said."""
        return next((mention for mention in reversed(self.in_reach())
                     if description <= mention.description and mention.profile.plural == plural
                     and (owner is None or (mention.owner and referent_key(mention.owner) == referent_key(owner)))),
                    None)

    def last_noun(self) -> Mention | None:
        """The noun that a phrase without one leaves out: that of the latest indefinite, or else of any phrase."""
        nouns = [mention for mention in reversed(self.mentions) if mention.profile.word_class
                 and mention.phrase.name == "q_term"]
        return min(nouns[:3], key=lambda mention: mention.cost + 2 * (
            self._words.meaning("determiners", feature(mention.phrase, "l")) == "the"), default=None)
