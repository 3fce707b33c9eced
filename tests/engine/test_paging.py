import pickle

from hypothesis import given
from hypothesis import strategies as st

from tolka.engine.paging import Index

TABLES = st.dictionaries(st.text("abå", max_size=3), st.integers())


@given(TABLES, TABLES)
def test_an_index_is_a_dictionary_also_after_storing(first, later):
    index = pickle.loads(pickle.dumps(Index(first, page=2)))
    assert [key in index for key in later] == [key in first for key in later]
    index.update(later)
    assert dict(pickle.loads(pickle.dumps(index))) == first | later
    assert len(index) == len(first | later)
