"""The noun phrases of a QLF, and how well one suits a pronoun: agreement, sorts and salience (after Alshawi 1990)."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from tolka.engine.logic.vocabulary import Pronoun, Vocabulary
from tolka.engine.terms.naming import TERMS
from tolka.engine.terms.sorts import ANYTHING, Sort
from tolka.engine.terms.term import EVENT, LAMBDA, Term

SUBJECT, OBJECT, OBLIQUE, EMBEDDED = 0.0, 0.5, 1.2, 1.6
"""The cost of an antecedent by its role in its sentence."""
PER_SENTENCE, WRONG_GENDER, WRONG_SORT, LOOSE_FIT = 1.5, 3.0, 3.0, 1.3
_WRAPPERS = ("focus", "the_named", "topic", "apposition", "coord", "paired", "list")
_EXTRAPOSED = ("to_act", "for_to_act", "such_that", "cleft", "clock", "day", "that", "act", "whq", "ynq")


class Profile(NamedTuple):
    """What agreement needs to know of a noun phrase. `head` is the sense of its noun, name or pronoun."""

    head: str
    sort: Sort
    plural: bool
    word_class: str = ""


class Occurrence(NamedTuple):
    """A noun phrase, its role, and the application that it is first an argument of."""

    term: Term
    role: float
    predication: Term


def feature(term: Term, key: str) -> str:
    """A feature of the category of a q_term, a_term or a_form, or nothing."""
    value = term.args[0].feature(key) if term.args else None
    return value.name if value else ""


def is_verbal(term: Term) -> bool:
    """Whether the term applies a verb, in a QLF with or without named variables."""
    if not term.is_application or len(term.args) < 3:
        return False
    event = term.args[1]
    return event.name == EVENT.name or (event.name in TERMS and event.args[-1].operator == EVENT.name)


def is_nominal(term: Term) -> bool:
    if term.operator in _WRAPPERS:
        return is_nominal(term.args[-1])
    return term.name in TERMS


def head_of(term: Term) -> Term:
    """The word that a noun phrase is named for."""
    restriction = term.args[-1]
    while restriction.operator in ("and", "coord"):
        restriction = restriction.args[1 if restriction.operator == "and" else -1]
    if restriction.operator == "name_of":
        name = restriction.args[-1]
        while name.args:
            name = name.args[1 if name.operator == "full_name" else -1]
        return name
    if restriction.operator == "part_of" and restriction.args[-1].name in TERMS:
        return head_of(restriction.args[-1])
    if restriction.operator in ("entity", ""):
        return term.args[0].feature("l") or restriction
    return restriction.args[0]


def profile_of(term: Term, vocabulary: Vocabulary) -> Profile:
    head = head_of(term).name
    if pronoun := vocabulary.pronouns.get(head):
        return Profile(head, pronoun.sort, pronoun.plural, pronoun.word_class)
    entry = vocabulary.language.lexicon.entry(head)
    is_noun = entry is not None and term.name == "q_term" and bool(feature(term, "n"))
    is_acronym = entry is None and head[1:4].isupper() and len(head) > 4
    sort = vocabulary.sort("nonperson") if is_acronym else vocabulary.sort_of(head)
    return Profile(head, sort, feature(term, "n") == "plur" and feature(term, "l") != "1",
                   entry.word_class if entry and is_noun else "")


def occurrences(qlf: Term) -> list[Occurrence]:
    """The noun phrases of a QLF, in the order of the sentence."""
    found: dict[Term, Occurrence] = {}

    def visit(term: Term, role: float, predication: Term, floor: float, passive: bool = False) -> None:
        if term.name in TERMS:
            if term not in found and feature(term, "l") not in ("implicit", "kind"):
                found[term] = Occurrence(term, max(role, floor), predication)
                visit(term.args[-1], EMBEDDED, term, EMBEDDED)
        elif is_verbal(term):
            for index, arg in enumerate(term.args[2:]):
                visit(arg, SUBJECT if index == passive else OBJECT, term, floor)
        elif term.operator in _WRAPPERS or term.name == LAMBDA:
            for arg in term.args:
                visit(arg, role, predication, floor)
        else:
            for arg in term.args:
                visit(arg, OBLIQUE, term, floor, term.operator == "passive")

    visit(qlf, SUBJECT, qlf, SUBJECT)
    return sorted(found.values(), key=lambda occurrence: head_of(occurrence.term).at)


def wanted_sort(occurrence: Occurrence, vocabulary: Vocabulary) -> Sort:
    """The sort that the predicate prefers in this argument."""
    arguments = [arg for arg in occurrence.predication.args[1:] if arg.name != EVENT.name]
    restrictions = vocabulary.language.lexicon.signature(occurrence.predication.operator or "?")[1]
    return next((wanted.sort for arg, wanted in zip(arguments, restrictions) if arg is occurrence.term), ANYTHING)


def misfit(pronoun: Pronoun, profile: Profile, wanted: Sort, vocabulary: Vocabulary) -> float:
    """What it costs for the pronoun to stand for that noun phrase; infinite if it cannot."""
    cost = 0.0 if wanted & profile.sort else WRONG_SORT
    if pronoun.plural and not profile.plural:  # a firm or a team can be plural
        return cost + LOOSE_FIT if profile.sort & vocabulary.sort("group") else inf
    if pronoun.plural != profile.plural or not pronoun.sort & profile.sort:
        return inf
    if pronoun.gender and not profile.sort & vocabulary.sort("person"):
        cost += LOOSE_FIT
    if pronoun.word_class and profile.word_class and pronoun.word_class != profile.word_class:
        cost += WRONG_GENDER
    return cost


def is_dummy(occurrence: Occurrence, vocabulary: Vocabulary) -> bool:
    """Whether a pronoun only fills the place of the subject, as with the weather or a clause that comes later."""
    pronoun, clause = vocabulary.pronouns.get(feature(occurrence.term, "l")), occurrence.predication
    if not pronoun or pronoun.gender or pronoun.plural or not _is_subject(occurrence):
        return False
    meanings = vocabulary.meanings("verbs", clause.operator)
    if "be" in meanings:
        return any(part.operator in _EXTRAPOSED or is_verbal(part) or feature(part, "p") == "number"
                   for part in _predicative_parts(clause.args[-1]))
    return "impersonal" in meanings


def predicatives(occurrence: Occurrence, vocabulary: Vocabulary) -> list[Term]:
    """What a copula says of this subject, with the parts of that."""
    clause = occurrence.predication
    if _is_subject(occurrence) and "be" in vocabulary.meanings("verbs", clause.operator):
        return list(_predicative_parts(clause.args[-1]))
    return []


def _is_subject(occurrence: Occurrence) -> bool:
    return is_verbal(occurrence.predication) and occurrence.predication.args[2] is occurrence.term


def _predicative_parts(term: Term) -> Iterator[Term]:
    yield term
    for arg in term.args if term.is_application else ():
        if arg.is_application:
            yield from _predicative_parts(arg)
