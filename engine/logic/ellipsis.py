"""Finding what an elliptical phrase leaves out, by parallelism with an earlier one. All QLFs here are nameless."""

from __future__ import annotations

from collections.abc import Collection

from tolka.engine.logic.forms import apply
from tolka.engine.logic.mentions import feature, head_of, is_nominal, is_verbal, occurrences
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import GAP, LAMBDA, Term, application

TENSES = ("pres", "past", "tenseless")
_AUXILIARIES = (*TENSES, "not", "perf", "emphatic", "likewise")


def replaced(term: Term, old: Term, new: Term) -> Term:
    """Parts that hold no `old` stay the very same terms, so that what is known of them is kept."""
    done: dict[Term, Term] = {old: new}

    def visit(part: Term) -> Term:
        if part not in done:
            args = tuple(map(visit, part.args))
            done[part] = part if args == part.args else Term(part.name, args, part.at)
        return done[part]

    return visit(term)


def is_elided(term: Term) -> bool:
    return term.name == "a_form" and feature(term, "p") == "ellipsis"


def subject_of(phrase: Term, passive: bool = False) -> Term | None:
    """The surface subject of a clause or verb phrase."""
    if is_elided(phrase):
        return phrase.args[-1].args[-1]
    if is_verbal(phrase):
        first = phrase.args[min(2 + passive, len(phrase.args) - 1)]
        return first if is_nominal(first) or not first.args else subject_of(first)
    if phrase.operator in ("coord", "paired"):
        return subject_of(phrase.args[2])
    if phrase.is_application and len(phrase.args) > 1:
        return subject_of(phrase.args[1], phrase.operator == "passive")
    return None


def arguments_of(phrase: Term) -> tuple[Term, ...]:
    """The noun phrases that the main verb takes."""
    while phrase.operator in (*_AUXILIARIES, "mod", "prog", "passive"):
        phrase = phrase.args[1]
    return tuple(filter(is_nominal, phrase.args[2:])) if is_verbal(phrase) else ()


def stands_for_verb_phrase(term: Term, vocabulary: Vocabulary) -> bool:
    """Whether the term is an auxiliary on its own, or a verb that only stands in for another."""
    if not is_verbal(term):
        return is_elided(term)
    meanings, objects = vocabulary.meanings("verbs", term.operator), term.args[3:]
    if "be" in meanings:
        return len(objects) == 1 and is_elided(objects[0])
    if "do" not in meanings or len(objects) > 1:
        return False
    thing = objects[0].args[-1] if objects and objects[0].operator == "topic" else objects[0] if objects else GAP
    pronoun = vocabulary.pronouns.get(feature(thing, "l"))
    return thing is GAP or bool(pronoun and not pronoun.gender and not pronoun.plural)


def repeatable(phrase: Term, contrasted: Collection[str], vocabulary: Vocabulary) -> Term:
    """The verb phrase without its tense, and without the modals and adverbials that the ellipsis has its own of."""
    has_modal = any(vocabulary.meaning("modals", word) for word in contrasted)
    if phrase.operator in _AUXILIARIES or (has_modal and vocabulary.meaning("modals", phrase.operator)):
        return repeatable(phrase.args[-1], contrasted, vocabulary)
    if phrase.operator == "prog":
        return apply("prog", repeatable(phrase.args[1], contrasted, vocabulary))
    if phrase.operator == "mod":
        body, adverbial = repeatable(phrase.args[1], contrasted, vocabulary), phrase.args[2].args[-1].operator
        dropped = adverbial in contrasted or vocabulary.meaning("adverbs", adverbial) in ("empty", "never", "then")
        return body if dropped else apply("mod", body, phrase.args[2])
    if is_verbal(phrase) and phrase.args[-1].operator in contrasted:
        return application(*phrase.args[:-1])
    return phrase


def infinitive_in(phrase: Term) -> Term | None:
    """The verb phrase that the verb governs, which is what is left out when the subject stays the same."""
    while phrase.operator in ("mod", "prog"):
        phrase = phrase.args[1]
    inner = phrase.args[-1] if is_verbal(phrase) else None
    return inner if inner and inner.operator != "that" and not is_nominal(inner) and subject_of(inner) else None


def completed(fragment: Term, clause: Term, vocabulary: Vocabulary) -> Term | None:
    """The earlier clause with an adverbial added, or with a noun phrase in the place of the most similar one."""
    if fragment.name == LAMBDA:
        return apply("mod", clause, fragment)
    inner = next((found.term for found in occurrences(fragment)), None)
    if inner is None:
        return None
    sort = vocabulary.sort_of(head_of(inner).name)

    def unlikeness(term: Term) -> tuple[bool, bool]:
        kinds = (vocabulary.sort(name) for name in ("human", "concrete", "location", "period"))
        other = vocabulary.sort_of(head_of(term).name)
        return term.name != inner.name, not any(kind & sort and kind & other for kind in kinds)

    old = min((found.term for found in occurrences(clause)), key=unlikeness, default=None)
    if old is None:
        return None
    if feature(fragment, "l") == "bare" and old.name == fragment.name:
        fragment = Term(old.name, (old.args[0], fragment.args[-1]), fragment.at)
    return replaced(clause, old, fragment)
