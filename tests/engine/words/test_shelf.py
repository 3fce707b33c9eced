import pickle

import pytest

from tolka.engine.paging import PAGE, Shelf


@pytest.mark.parametrize("length", [0, 1, PAGE, 2 * PAGE + 3])
def test_a_stored_shelf_has_its_items_and_can_grow(length):
    shelf = Shelf()
    for number in range(length):
        shelf.append(number)
    shelf = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(shelf))))
    shelf.append(length)
    assert list(shelf) == [shelf[number] for number in range(len(shelf))] == list(range(length + 1))
    with pytest.raises(IndexError):
        shelf[length + 1]
