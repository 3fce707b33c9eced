"""Putting results into words with the grammar: noun phrases for answers, and a paraphrase for each scoping."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from tolka.engine.logic import ellipsis, forms
from tolka.engine.logic.context import Mention
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.mentions import feature, head_of
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import SELF, Term, atom, subterms

Say = Callable[[Term], str]
"""The best wording of a noun phrase or an adverbial, or nothing."""
_OPERATORS = ("not", "possibly", "necessarily", "obliged")


def standing_alone(phrase: Term, referents: dict[Term, Term], mentions: Sequence[Mention]) -> Term:
    """The phrase with its antecedents' names for its pronouns, so that it can be understood out of its sentence."""
    names = {mention.referent.name: mention.phrase for mention in mentions if feature(mention.phrase, "p") == "name"}
    for part in list(subterms(phrase)):
        if part in referents and referents[part].name in names:
            phrase = ellipsis.replaced(phrase, part, names[referents[part].name])
    return phrase


def shortened(phrase: Term) -> Term:
    """Only the determiner and the noun."""
    if phrase.name != "q_term" or not feature(phrase, "n"):
        return phrase
    features = phrase.args[0]
    if feature(phrase, "l") == "poss":
        features = ellipsis.replaced(features, features.feature("l") or SELF, atom("def"))
    return Term(phrase.name, (features, forms.apply(head_of(phrase).name, SELF)))


def paraphrase(interpretation: Interpretation, logical_form: Term, sentence: str, say: Say) -> str:
    """The quantifiers and operators in the order of their scope, and then the sentence."""
    store = interpretation.stored.store
    phrases = {mention.referent.name: mention for mention in reversed(interpretation.resolver.discourse.mentions)
               if mention.referent.name in store and not store[mention.referent.name].widest}
    steps = list(_Steps(interpretation.vocabulary, phrases, say).of(logical_form, False)) if phrases else []
    return f"{'; '.join(steps)}: {sentence}" if len(steps) > 1 else sentence


class _Steps:
    def __init__(self, vocabulary: Vocabulary, phrases: dict[str, Mention], say: Say) -> None:
        self._words = vocabulary
        self._templates = vocabulary.paraphrases
        self._phrases = phrases
        self._say = say

    def of(self, formula: Term, repeated: bool) -> Iterator[str]:
        if formula.name == forms.QUANT and formula.args[1].name in self._phrases:
            determiner, variable, restriction, body = formula.args
            weak = determiner is forms.EXISTS or determiner.is_application
            kind = "all" if not weak else "varying" if repeated else "same" if self._repeats(formula) else "some"
            mention = self._phrases[variable.name]
            noun = self._say(shortened(mention.phrase)) or self._words.headword(mention.profile.head)
            step = self._templates.get(kind + "_plural" * (weak and mention.profile.plural), "{0}").replace("{0}", noun)
            repeated = repeated or determiner is not forms.EXISTS
            inside = "; ".join(self.of(restriction, repeated))
            yield f"{step} ({inside})" if inside else step
            yield from self.of(body, repeated)
            return
        inner = [step for arg in formula.args for step in self.of(arg, repeated)]
        if formula.operator in _OPERATORS or (inner and formula.operator == "that"):
            yield self._templates.get(formula.operator, formula.operator)
        yield from inner

    def _repeats(self, formula: Term) -> bool:
        return any(part.name == forms.QUANT and part.args[1].name in self._phrases and part.args[0] is not forms.EXISTS
                   for arg in formula.args[2:] for part in subterms(arg))
