"""A dictionary that fills itself, which is the quickest memo in an inner loop.

Elsewhere `functools.lru_cache` does the remembering. A memo with a limit is emptied when it is full, since
keeping track of use would cost more than making the common values again.

>>> squares = Memo(lambda number: number**2, limit=2)
>>> squares[2], squares[3], squares[4], squares
(4, 9, 16, {4: 16})
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import TypeVar

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


class Memo(dict[_Key, _Value]):
    def __init__(self, make: Callable[[_Key], _Value] | None = None, limit: int = sys.maxsize) -> None:
        """Without `make`, the values are put in by `keep`. That is for those that need more than the key."""
        self._make, self._limit = make, limit

    def __missing__(self, key: _Key) -> _Value:
        if self._make is None:
            raise KeyError(key)
        return self.keep(key, self._make(key))

    def keep(self, key: _Key, value: _Value) -> _Value:
        if len(self) >= self._limit:
            self.clear()
        self[key] = value
        return value
