from tolka.engine.terms.printing import show
from tolka.engine.terms.term import Store, Term, alike, application, atom, category

A, B, C = map(atom, "abc")


def test_a_store_makes_each_term_once():
    store = Store()
    assert store.make("f", (store.word("a", 3),)) is store.make("f", (store.word("a", 3),))
    assert store.word("a", 3) is not store.word("a", 7)


def test_terms_are_alike_wherever_they_stand():
    assert alike(application(Term("a", at=3), B), application(Term("a", at=7), B))
    assert not alike(application(A, B), application(A, C))
    assert not alike(Term("f", (A,)), Term("f", (A, A)))


def test_a_choice_is_flat_and_cheapest_first_within_its_margin():
    store = Store()
    inner = store.choice([(1.0, A, ("x",)), (9.0, C, ())], margin=99)
    choice = store.choice([(0.5, inner, ("y",)), (0.25, B, ())], margin=2)
    assert choice.options == ((0.25, B, ()), (1.5, A, ("y", "x")))
    assert show(choice) == "{b | a}"


def test_a_term_costs_at_least_its_cheapest_options():
    store = Store()
    choice = store.choice([(1.0, A, ()), (2.0, B, ())], margin=9)
    assert store.make("f", (choice, choice)).low == 2.0


def test_a_category_gives_its_features_by_name():
    assert (category(t=A, n=B).feature("n"), category(t=A).feature("n"), A.feature("n")) == (B, None, None)
