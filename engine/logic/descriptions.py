"""Whether a name or a description means something that has been mentioned before."""

from __future__ import annotations

from collections.abc import Iterator

from tolka.engine.logic.context import Mention
from tolka.engine.logic.discourse import HAVE, Discourse, Place
from tolka.engine.logic.forms import RESOLVED, apply, conjuncts, settled
from tolka.engine.logic.mentions import (
    feature,
    profile_of,
)
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import (
    Term,
    Var,
    atom,
    subterms,
)


class Descriptions:
    def __init__(self, vocabulary: Vocabulary, discourse: Discourse) -> None:
        self._words = vocabulary
        self._discourse = discourse

    def resolve_name(self, term: Term, at: Place) -> Term:
        name = term.args[-1].args[-1]
        parts = [part.name for part in subterms(name) if not part.args and part.name not in ("full_name", "titled")]
        mention = self._discourse.described(frozenset(parts), False) or Mention(
            atom(parts[0] if len(parts) == 1 else "_".join(part.strip("'") for part in parts)),
            profile_of(term, self._words), at.role, term, frozenset(parts))
        self._discourse.mention(mention, at)
        return mention.referent

    def resolve(self, term: Term, named: Term, at: Place) -> Term | None:
        variable, words = named.args[1], self._words
        determiner = words.meaning("determiners", feature(term, "l"))
        description, owner, other = set(), None, determiner == "another"
        for part in self._parts(named.args[-1]):
            if part.operator == HAVE.name:
                owner = self._discourse.values.get(part.args[1].name, settled(part.args[1]))
                owner = owner.args[1] if owner.name in TERMS else owner
            elif words.meaning("adjectives", part.operator) == "other":
                other = True
            elif words.meaning("adjectives", part.operator) != "empty" and part.operator != "count":
                description.add(self._canonical(part, variable))
        profile = profile_of(term, words)
        if not profile.word_class and feature(term, "n") and (noun := self._discourse.last_noun()):
            profile = noun.profile._replace(plural=profile.plural)
        earlier = self._discourse.described(frozenset(description), profile.plural, owner)
        if determiner == "the" and not other and earlier:
            self._discourse.mention(earlier, at)
            return earlier.referent
        if owner is None and {"have", "acquiring", "owning"} & {*words.meanings("verbs", at.predication.operator)}:
            owner = self._discourse.referent(at.subject, at) if at.subject is not term else None
        contrast = next((found.referent for found in reversed(self._discourse.mentions)
                         if found.profile.head == profile.head and not found.profile.plural), None) if other else None
        # A phrase that is about all of a kind picks out nothing for a later description to mean.
        is_bare = feature(term, "l") == "bare"
        whole = determiner in ("forall", "no") or (profile.plural and (determiner == "the" or is_bare))
        said = frozenset(() if whole else description)
        self._discourse.mention(Mention(variable, profile, at.role, term, said, owner), at)
        return apply("other_than", variable, contrast) if contrast else None

    def _parts(self, restriction: Term) -> Iterator[Term]:
        for part in conjuncts(restriction):
            yield from self._parts(settled(part)) if part.name == RESOLVED else [part]

    def _canonical(self, term: Term, own: Term) -> str:
        """The same for two wordings of one property."""
        term = settled(term)
        if isinstance(term, Var):
            return self._discourse.values[term.name].name if term.name in self._discourse.values else "_"
        if term.name in TERMS and self._words.meaning("determiners", feature(term, "l")) == "the":
            return term.args[1].name if feature(term, "n") == "sing" else self._canonical(term.args[-1], own)
        return f"{term.name}({','.join(self._argument(arg, own) for arg in term.args)})"

    def _argument(self, term: Term, own: Term) -> str:
        value = settled(term)
        return value.name if term.name == RESOLVED and isinstance(value, Var) else self._canonical(term, own)
