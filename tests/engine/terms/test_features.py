from hypothesis import given
from hypothesis import strategies as st

from tolka.engine.terms.features import Layout

FEATURES = {"number": ["one", "many"], "case": ["nom", "acc", "gen"], "single": ["only"]}
LAYOUT = Layout(FEATURES)
structures = st.fixed_dictionaries({name: st.sets(st.sampled_from(values), min_size=1)
                                    for name, values in FEATURES.items()})


@given(structures, structures)
def test_unification_is_intersection_feature_by_feature(one, other):
    shared = {name: one[name] & other[name] for name in FEATURES}
    expected = LAYOUT.encode(shared) if all(shared.values()) else 0
    assert LAYOUT.unify(LAYOUT.encode(one), LAYOUT.encode(other)) == expected


def test_a_feature_that_is_not_mentioned_is_free():
    mask = LAYOUT.unify(LAYOUT.encode({"number": ["one"]}), LAYOUT.encode({"case": ["acc", "gen"]}))
    assert LAYOUT.decode(mask) == {"number": ["one"], "case": ["acc", "gen"]}
    assert LAYOUT.decode(LAYOUT.full) == {}
