import pytest

from tolka.engine.notation.reader import read_qlf
from tolka.engine.terms.sorts import ANYTHING, Restriction, clashes, encode_hierarchy

SORTS = encode_hierarchy({"thing": ["animal", "food"], "animal": ["dog", "fish"], "food": ["fish", "bread"]})
SIGNATURES = {
    "dog": (SORTS["dog"], ()),
    "bread": (SORTS["bread"], ()),
    "eat": (ANYTHING, (Restriction(SORTS["animal"], True), Restriction(SORTS["food"], False))),
}


def broken(qlf):
    found = clashes(read_qlf(qlf), lambda name: SIGNATURES.get(name, (ANYTHING, ())))
    return [(clash.predicate.name, clash.hard) for clash in found]


@pytest.mark.parametrize(
    "one, other, compatible",
    [
        ("thing", "dog", True),
        ("animal", "food", True),
        ("fish", "food", True),
        ("dog", "food", False),
        ("dog", "fish", False),
    ],
)
def test_sorts_are_compatible_when_something_lies_under_both(one, other, compatible):
    assert bool(SORTS[one] & SORTS[other]) == compatible


@pytest.mark.parametrize(
    "eater, eaten, expected",
    [
        ("dog", "bread", []),
        ("dog", "unsorted", []),
        ("dog", "dog", [("eat", False)]),
        ("bread", "bread", [("eat", True)]),
    ],
)
def test_hard_and_soft_restrictions(eater, eaten, expected):
    assert broken(f"[eat,q_term(<t=q>,X,[{eater},X]),q_term(<t=q>,Y,[{eaten},Y])]") == expected


def test_the_gap_of_a_relative_clause_has_its_nouns_sort():
    relative = "q_term(<t=q>,X,[and,[{},X],[island,[eat,X]]])"
    assert broken(relative.format("dog")) == []
    assert broken(relative.format("bread")) == [("eat", True)]
