"""A long list that is stored in pages, so that loading it costs nothing until an item is used."""

from __future__ import annotations

import pickle
from collections.abc import Iterator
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
        return {"_length": self._length, "_pages": [
            page if isinstance(page, bytes) else pickle.dumps(page, pickle.HIGHEST_PROTOCOL) for page in self._pages]}

    def _page(self, number: int) -> list[T]:
        page = self._pages[number]
        if isinstance(page, list):
            return page
        items: list[T] = pickle.loads(page)
        self._pages[number] = items
        return items
