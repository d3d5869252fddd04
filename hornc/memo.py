"""Remembering results.

A `Memo` is a dictionary that fills itself, which is the quickest way in an inner loop. One with a limit is
emptied when it is full, since keeping track of use would cost more than making the common values again.

>>> squares = Memo(lambda number: number**2, limit=2)
>>> squares[2], squares[3], squares[4], squares
(4, 9, 16, {4: 16})

An object that holds a cache of its own bound method refers to itself, and so would outlive its last use, with
the whole grammar that it holds. `remembered` and `weakly` avoid that.
"""

from __future__ import annotations

import functools
import sys
import weakref
from collections.abc import Callable, Iterable, Sequence
from types import MethodType
from typing import Any, ParamSpec, TypeVar, cast

_UNKNOWN = object()  # A result may be None.

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")
_Method = TypeVar("_Method", bound=Callable[..., Any])
_Arguments = ParamSpec("_Arguments")


class Memo(dict[_Key, _Value]):
    def __init__(self, make: Callable[[_Key], _Value] | None = None, limit: int = sys.maxsize) -> None:
        """Without `make`, the values are put in by `keep`. That is for those that need more than the key."""
        self._make, self._limit = make, limit

    def __missing__(self, key: _Key) -> _Value:
        if self._make is None:
            raise KeyError(key)
        return self.keep(key, self._make(key))

    def for_all(self, keys: Sequence[_Key], make: Callable[[list[_Key]], Iterable[_Value]]) -> list[_Value]:
        """The value of each key. The new ones are made together, so that each stage of their making finds its
        tables still in the processor's cache. If room is needed, only these keys stay.
        """
        found: dict[_Key, Any] = {key: self.get(key, _UNKNOWN) for key in dict.fromkeys(keys)}
        if new := [key for key, value in found.items() if value is _UNKNOWN]:
            found.update(made := list(zip(new, make(new), strict=True)))
            if is_full := len(self) + len(new) > self._limit:
                self.clear()
            self.update(found if is_full else made)
        return list(map(found.__getitem__, keys))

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


def remembered(limit: int = sys.maxsize) -> Callable[[_Method], _Method]:
    """Makes a method remember its results, in a `Memo` of its object."""

    def decorate(method: Callable[..., Any]) -> Any:
        name = f"_results_of_{method.__name__}"

        @functools.wraps(method)
        def recall(self: object, *arguments: Any, **named: Any) -> Any:
            if (results := getattr(self, name, None)) is None:
                setattr(self, name, results := Memo[Any, Any](limit=limit))
            key = (*arguments, *named.items()) if named else arguments
            known = results.get(key, _UNKNOWN)
            return results.keep(key, method(self, *arguments, **named)) if known is _UNKNOWN else known

        return recall

    return decorate
