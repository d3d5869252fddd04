"""Looking up what a grammar declares by name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Protocol, TypeVar

from hornc.errors import GrammarError, Problems, did_you_mean, mistake
from hornc.syntax.tree import Text


class _Named(Protocol):
    @property
    def name(self) -> Text: ...


Named = TypeVar("Named", bound=_Named)
Value = TypeVar("Value")


def by_name(declarations: Iterable[Named], problems: Problems) -> dict[str, Named]:
    found: dict[str, Named] = {}
    for declaration in declarations:
        first = found.setdefault(declaration.name.value, declaration)
        if first is not declaration:
            with problems.gathered():
                raise declared_twice(declaration.name, first.name)
    return found


def declared_twice(again: Text, first: Text) -> GrammarError:
    return mistake(
        f"'{again.value}' is already declared, at {first.place.file}:{first.place.line}", again.place
    )


def built_in(name: Text) -> GrammarError:
    return mistake(f"the name '{name.value}' is built in; choose another", name.place)


def undeclared(name: Text, kind: str, known: Iterable[str]) -> GrammarError:
    return mistake(f"'{name.value}' is not a declared {kind}{did_you_mean(name.value, known)}", name.place)


def look_up(name: Text, kind: str, known: Mapping[str, Value]) -> Value:
    if name.value not in known:
        raise undeclared(name, kind, known)
    return known[name.value]
