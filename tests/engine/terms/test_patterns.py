import pickle

from tolka.engine.terms.patterns import Pattern
from tolka.engine.terms.printing import show
from tolka.engine.terms.term import ANY, Store, Term, Var, application, atom

A, B, F = map(atom, "abf")
X, Y = Var("X"), Var("Y")


def solutions(pattern, term):
    return [(cost, list(bindings)) for cost, _, bindings in Pattern(pattern, ["X", "Y"]).unify(term)]


def test_variables_are_bound_and_constants_must_match():
    assert solutions(application(F, X, Y), application(F, A, B)) == [(0, [A, B])]
    assert solutions(application(F, X, A), application(F, A, B)) == []
    assert solutions(application(F, X), application(F, A, B)) == []
    assert solutions(application(F, ANY, Y), application(F, A, B)) == [(0, [None, B])]


def test_a_repeated_variable_needs_alike_terms():
    assert solutions(application(X, X), application(A, Term("a", at=5))) == [(0, [A, None])]
    assert solutions(application(X, X), application(A, B)) == []


def test_a_choice_is_opened_only_where_the_pattern_looks():
    choice = Store().choice([(1.0, A, ()), (2.0, B, ())], margin=9)
    assert solutions(application(B, X), application(choice, choice)) == [(2.0, [choice, None])]


def test_building_places_words_and_leaves_unbound_variables_open():
    built = Pattern(application(F, X, Y), ["X", "Y"], words={"f"}).build(Store(), [A, None], 12)
    assert (show(built), built.at) == ("[f,a,_]", 12)


def test_a_name_that_looks_like_code_is_only_a_name_also_after_caching():
    name = Term("'\") or 1/0 or (\"\\'")
    pattern = Pattern(application(name, X), ["X"])
    assert pattern.unify(application(A, B)) == []
    assert len(pickle.loads(pickle.dumps(pattern)).unify(application(name, B))) == 1
