"""Remembering results.

A `Memo` is a dictionary that fills itself, which is the quickest way in an inner loop. One with a limit is
emptied when it is full, since keeping track of use would cost more than making the common values again.

>>> squares = Memo(lambda number: number**2, limit=2)
>>> squares[2], squares[3], squares[4], squares
(4, 9, 16, {4: 16})

An object that remembers the results of its own method refers to itself, and so would outlive its last use,
with the whole grammar that it holds. `weakly` and `remembered` avoid that.
"""

from __future__ import annotations

import functools
import sys
import weakref
from collections.abc import Callable
from types import MethodType
from typing import ParamSpec, TypeVar, cast

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_Arguments = ParamSpec("_Arguments")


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


def weakly(method: Callable[_Arguments, _Value]) -> Callable[_Arguments, _Value]:
    """A bound method that does not keep its object alive. Only that object may hold the result."""
    assert isinstance(method, MethodType)
    function, owner = method.__func__, weakref.ref(method.__self__)
    return cast(Callable[_Arguments, _Value], lambda *arguments: function(owner(), *arguments))


def remembered(method: Callable[_Arguments, _Value], most: int | None = None) -> Callable[_Arguments, _Value]:
    """`functools.lru_cache` for one of an object's own methods, held `weakly`."""
    return cast(Callable[_Arguments, _Value], functools.lru_cache(most)(weakly(method)))
