"""Answering one reading of a question from some knowledge."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from tolka.engine.logic import ellipsis, forms
from tolka.engine.logic.adverbials import TEMPORAL
from tolka.engine.logic.context import Context
from tolka.engine.logic.forms import Uninterpretable, apply, free_variables, quant, substitute
from tolka.engine.logic.formulas import Formula, both, free_symbols, is_number, parts
from tolka.engine.logic.interpretation import Interpretation
from tolka.engine.logic.knowledge import Knowledge, Proof
from tolka.engine.logic.measures import numeral, period_of
from tolka.engine.logic.mentions import feature, head_of
from tolka.engine.logic.noun_phrases import HOW_MANY, WHICH
from tolka.engine.logic.postulates import Fact
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.logic.wording import standing_alone
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.term import LAMBDA, SELF, Term, application, atom, category, literal, subterms

YES, NO, UNKNOWN, FOUND = "yes", "no", "unknown", "found"
MOST_CANDIDATES = 60
_ADVERBIAL_QUESTIONS = ("where", "when", "why", "how")


@dataclass
class Finding:
    answer: str = UNKNOWN
    phrases: list[Term] = field(default_factory=list)  # the QLFs of a wh-question's answers
    grounds: list[Fact] = field(default_factory=list)
    exhausted: bool = False

    def add(self, proof: Proof, phrase: Term) -> None:
        self.exhausted |= proof.exhausted
        if proof.grounds is not None:
            self.answer = FOUND
            self.phrases.append(phrase)
            self.grounds += proof.grounds


def yes_or_no(goal: Formula, knowledge: Knowledge) -> Finding:
    proof, refutation = knowledge.prove(goal), knowledge.prove(("not", goal))
    if proof.grounds is not None and refutation.grounds is not None:
        # Either the question takes for granted what is not so, or a contradiction went unnoticed when it was told.
        revised, conflict = knowledge.reconciled(goal)
        if conflict.grounds is None and revised.withdrawn != knowledge.withdrawn:
            return yes_or_no(goal, revised)
        return Finding(exhausted=True)
    for answer, found in ((YES, proof), (NO, refutation)):
        if found.grounds is not None:
            return Finding(answer, grounds=found.grounds)
    return Finding(exhausted=proof.exhausted or refutation.exhausted)


def wh_answers(question: Interpretation, knowledge: Knowledge, told: Sequence[Term]) -> Finding:
    """Try what the text has mentioned in the place of the first question word. `told` are the statements' QLFs."""
    knowledge, conflict = knowledge.reconciled(question.formula)
    finding, words = Finding(), question.vocabulary
    asked = next((part for part in subterms(question.logical_form)
                  if part.name == forms.QUANT and part.args[0] in (WHICH, HOW_MANY)), None)
    if conflict.grounds is not None:
        finding.exhausted = True
    elif asked is None:
        for phrase, reading in _with_adverbials(question, told):
            finding.add(knowledge.granting(reading, "").prove(reading.formula), phrase)
    elif asked.args[0] is HOW_MANY:
        _how_many(question, asked, knowledge, finding)
    elif knowledge.prove(question.formula).grounds is not None or question.context.descriptions:
        word = next((mention.profile for mention in question.resolver.discourse.mentions
                     if mention.referent.name == asked.args[1].name), None)
        for phrase, sort, formula in _with_things(asked, question.context):
            if not word or word.word_class or _may_be(sort, word.sort, words):
                goal = both(*(question.first_order(ellipsis.replaced(question.logical_form, asked, part))
                              for part in formula))
                finding.add(knowledge.prove(goal), phrase)
    return finding


def _may_be(sort: int, wanted: int, words: Vocabulary) -> bool:
    """Animals and firms are asked for with the word for people too."""
    return bool(sort & wanted or sort & words.sort("animate") or not sort)


def _with_things(asked: Term, context: Context) -> Iterator[tuple[Term, int, list[Term]]]:
    _, variable, restriction, body = asked.args
    claim = forms.conjunction([restriction, body])
    firsts = {mention.referent.name: mention for mention in reversed(context.mentions)
              if not mention.referent.args and not mention.is_predicative}
    for name, mention in list(reversed(firsts.items()))[-MOST_CANDIDATES:]:
        phrase = standing_alone(mention.phrase, dict(context.referents), context.mentions)
        said = substitute(claim, {variable.name: mention.referent})
        if (description := context.descriptions.get(name)) is None:
            yield phrase, mention.profile.sort, [said]
        elif free_variables(description) <= context.constants | {name}:
            yield phrase, mention.profile.sort, [quant(determiner, mention.referent, description, said)
                                                 for determiner in (forms.FORALL, forms.EXISTS)]


def _how_many(question: Interpretation, asked: Term, knowledge: Knowledge, finding: Finding) -> None:
    """The greatest number that there are known to be."""
    told = ("and", *(fact.formula for fact in knowledge.facts))
    stated = {int(Fraction(part)) for part in parts(told) if is_number(part)}
    numbers = sorted({*range(1, len(free_symbols(told)) + 2), *stated, *(number + 1 for number in stated),
                      *(one + other for one in stated for other in stated)} - {0})

    def prove(bound: str, number: int) -> Proof:
        counted = quant(apply(bound, numeral(number)), *asked.args[1:])
        return knowledge.prove(question.first_order(ellipsis.replaced(question.logical_form, asked, counted)))

    best, proof = 0, prove("at_most", 0)
    while numbers:
        middle = len(numbers) // 2
        if (attempt := prove("at_least", numbers[middle])).grounds is None:
            numbers = numbers[:middle]
        else:
            best, proof, numbers = numbers[middle], attempt, numbers[middle + 1:]
    value = atom(str(best)) if best <= 12 else Term(literal(str(best)))
    finding.add(proof, Term("a_term", (category(t=atom("ref"), p=atom("number")), apply("value_of", SELF, value))))


def _with_adverbials(question: Interpretation, told: Sequence[Term]) -> Iterator[tuple[Term, Interpretation]]:
    words, context = question.vocabulary, question.context
    asked = next((part for part in subterms(question.qlf)
                  if words.meaning("adverbs", part.operator) in _ADVERBIAL_QUESTIONS), None)
    if asked is None:
        return
    candidates: dict[str, Term] = {}
    for part in (part for qlf in told for part in subterms(qlf)):
        if _kind_of_adverbial(part, words) == words.meaning("adverbs", asked.operator):
            phrase = application(part.args[0], SELF, *part.args[2:])
            phrase = standing_alone(phrase, dict(context.referents), context.mentions)
            candidates.setdefault(repr(phrase), phrase)
    for phrase in list(candidates.values())[-MOST_CANDIDATES:]:
        filled = ellipsis.replaced(question.qlf, asked, application(phrase.args[0], asked.args[1], *phrase.args[2:]))
        reading = Interpretation(filled, words, context)
        try:
            reading.formula  # noqa: B018
        except Uninterpretable:
            continue
        yield Term(LAMBDA, (phrase,)), reading


def _kind_of_adverbial(phrase: Term, words: Vocabulary) -> str:
    """The question word that it answers."""
    entry = words.language.lexicon.entry(phrase.operator)
    meanings, last = words.meanings("prepositions", phrase.operator), phrase.args[-1] if phrase.args else phrase
    adverb = words.meaning("adverbs", phrase.operator)
    if phrase.operator in TEMPORAL or adverb == "time" or "before" in meanings or "after" in meanings:
        return "when"
    if phrase.operator == "purpose" or "reason" in meanings:
        return "why"
    if entry is None or words.meaning("classes", entry.word_class) != "adverbial":
        return ""
    if period_of(last, words) or (last.name in TERMS and words.is_a(head_of(last).name, "period")):
        return "when"
    if "place" in meanings or adverb == "place":
        return "" if feature(last, "p") == "number" else "where"
    return "" if adverb else "how"
