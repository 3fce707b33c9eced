"""Numbers, dates and lengths of time, from the QLFs that name them. Time is counted in years."""

from __future__ import annotations

from calendar import isleap, monthrange
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from tolka.engine.logic.mentions import feature
from tolka.engine.logic.vocabulary import Vocabulary
from tolka.engine.terms.term import Term

HOURS_A_YEAR = 8760
_YEARS = range(1000, 3000)


class Amount(NamedTuple):
    bound: str  # at_least, at_most, more_than, fewer_than or exactly; empty for a bare numeral
    value: Fraction


def numeral(value: Fraction | int) -> Term:
    return Term(f"{float(value):.9f}".rstrip("0") if value != int(value) else str(int(value)))


def amount_of(term: Term, vocabulary: Vocabulary) -> Amount | None:
    """The number that a numeral names. There is none for a rough one."""
    if not term.args:
        digits = term.name.strip("'").replace(" ", "")
        is_number = digits.replace(".", "", 1).isdecimal() and len(digits) < 30
        return Amount("", Fraction(digits)) if is_number else None
    if term.name == "a_term":
        return amount_of(term.args[-1].args[-1], vocabulary) if feature(term, "p") == "number" else None
    parts = [amount for arg in term.args[1:] if (amount := amount_of(arg, vocabulary))]
    if len(parts) == 2 and term.operator in ("plus", "times"):
        one, other = parts[0].value, parts[1].value
        return Amount(parts[0].bound, one + other if term.operator == "plus" else one * other)
    bound = vocabulary.meaning("bounds", term.operator)
    return Amount(bound, parts[0].value) if bound and parts else None


def period_of(term: Term, vocabulary: Vocabulary) -> tuple[Fraction, Fraction] | None:
    """The start and the end of a year, or of a month or day in a stated year."""
    if term.operator == "day":
        return period_of(term.args[1], vocabulary)
    if (year := _whole(term, vocabulary)) in _YEARS:
        return Fraction(year), Fraction(year + 1)
    if not term.is_application or (year := _whole(term.args[-1], vocabulary)) not in _YEARS:
        return None
    rest = term.args[1]
    month = int(vocabulary.meaning("months", (rest.args[1] if rest.is_application else rest).name) or 0)
    if not month:
        return None
    days = monthrange(year, month)[1]
    first, last = (_whole(rest.args[-1], vocabulary),) * 2 if rest.is_application else (1, days)
    if not 1 <= first <= days:
        return None
    before, length = date(year, month, 1).timetuple().tm_yday - 1, 365 + isleap(year)
    return year + Fraction(before + first - 1, length), year + Fraction(before + last, length)


def _whole(term: Term, vocabulary: Vocabulary) -> int:
    amount = amount_of(Term(term.name.replace("th'", "'")) if term.is_literal else term, vocabulary)
    return int(amount.value) if amount and not amount.bound else 0


def measure_of(term: Term, vocabulary: Vocabulary) -> tuple[Amount, str] | None:
    """The number and the unit of a measure phrase."""
    if term.operator == "focus" and (inner := measure_of(term.args[-1], vocabulary)):
        exact = vocabulary.meaning("adverbs", term.args[1].name) == "only"
        bound = "exactly" if exact else vocabulary.meaning("bounds", term.args[1].name)
        return inner[0]._replace(bound=bound or inner[0].bound), inner[1]
    determiner = term.args[0].feature("l") if term.name == "q_term" else None
    if determiner is None or len(term.args[-1].args) != 2:
        return None
    amount = Amount("", Fraction(1)) if determiner.name == "indef" else amount_of(determiner, vocabulary)
    return (amount, term.args[-1].operator) if amount else None


def duration_of(term: Term, vocabulary: Vocabulary) -> Amount | None:
    measure = measure_of(term, vocabulary)
    hours = measure and vocabulary.meaning("hours", measure[1])
    return measure[0]._replace(value=measure[0].value * int(hours) / HOURS_A_YEAR) if measure and hours else None
