"""Long lists and tables that are stored in pages, so that loading them costs nothing until an item is used."""

from __future__ import annotations

import pickle
from bisect import bisect_right
from collections.abc import Iterator, Mapping, MutableMapping
from typing import Any, Generic, TypeVar

T = TypeVar("T")
PAGE = 32


class Shelf(Generic[T]):
    def __init__(self) -> None:
        self._pages: list[list[T] | bytes] = []
        self._length = 0

    def __len__(self) -> int:
        return self._length

    def __getitem__(self, number: int) -> T:
        page, place = divmod(range(self._length)[number], PAGE)
        return self._page(page)[place]

    def __iter__(self) -> Iterator[T]:
        for page in range(len(self._pages)):
            yield from self._page(page)

    def append(self, item: T) -> None:
        if self._length % PAGE == 0:
            self._pages.append([])
        self._page(-1).append(item)
        self._length += 1

    def __getstate__(self) -> dict[str, Any]:
        return {"_length": self._length, "_pages": list(map(_closed, self._pages))}

    def _page(self, number: int) -> list[T]:
        page = self._pages[number]
        if isinstance(page, list):
            return page
        items: list[T] = pickle.loads(page)
        self._pages[number] = items
        return items


class Index(MutableMapping[str, T]):
    """A dictionary whose pages hold keys that are neighbours in the alphabet."""

    def __init__(self, items: Mapping[str, T], page: int = 64) -> None:
        keys = sorted(items)
        self._firsts = keys[page::page]  # of each page but the first
        self._pages: list[dict[str, T] | bytes] = [{key: items[key] for key in keys[start: start + page]}
                                                   for start in range(0, len(keys) or 1, page)]

    def __getstate__(self) -> dict[str, Any]:
        return {"_firsts": self._firsts, "_pages": list(map(_closed, self._pages))}

    def __len__(self) -> int:
        return sum(1 for _ in self)

    def __iter__(self) -> Iterator[str]:
        for first in ("", *self._firsts):
            yield from self._page(first)

    def __contains__(self, key: Any) -> bool:
        return key in self._page(key)

    def __getitem__(self, key: str) -> T:
        return self._page(key)[key]

    def get(self, key: str, default: Any = None) -> Any:
        return self._page(key).get(key, default)

    def __setitem__(self, key: str, value: T) -> None:
        self._page(key)[key] = value

    def __delitem__(self, key: str) -> None:
        del self._page(key)[key]

    def _page(self, key: str) -> dict[str, T]:
        number = bisect_right(self._firsts, key)
        page = self._pages[number]
        if isinstance(page, dict):
            return page
        items: dict[str, T] = pickle.loads(page)
        self._pages[number] = items
        return items


def _closed(page: object) -> bytes:
    return page if isinstance(page, bytes) else pickle.dumps(page, pickle.HIGHEST_PROTOCOL)
