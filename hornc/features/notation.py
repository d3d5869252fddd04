"""Reading the bracket notation: `[tm=imf|j_i, -neg, sb=[+p2,+fem]] | [pp!=none]`.

Written by hand, because generating with a compiled grammar must not import the grammar parser.

>>> from hornc.features.space import Feature
>>> space = FeatureSpace([Feature("tm", ("prf", "imf", "ger"), "prf")])
>>> (vector,) = parse(space, "[tm!=prf]")
>>> space.fields["tm"].values_in(vector)
['imf', 'ger']
"""

from __future__ import annotations

import functools
import re

from hornc.errors import FeatureError, did_you_mean
from hornc.features.space import BOOLEAN, REPEATS, USAGE, FeatureSpace, Field
from hornc.features.weights import Weight, simplify, unify, union

_TOKEN = re.compile(r"\w+(?:\.\w+)*|!=|\S")
_DEEPEST = 40


@functools.lru_cache(maxsize=20_000)
def parse(space: FeatureSpace, text: str, *, scoped: bool = True) -> Weight:
    """Read a set of structures. The outer brackets may be left out.

    A scoped structure allows only the word classes that have all the features that it names.
    """
    weight = _read(space, text)[0]
    if not scoped:
        return weight
    in_scope = simplify(space, (vector & space.scope(vector) for vector in weight))
    if not in_scope:
        raise FeatureError("no word class has all of these features", 0, len(text))
    return in_scope


def named_in(space: FeatureSpace, text: str) -> frozenset[str]:
    """The features that the text gives values to, even if it allows them every value."""
    return _read(space, text)[1]


@functools.lru_cache(maxsize=2000)  # Parsing is often followed by asking what was named.
def _read(space: FeatureSpace, text: str) -> tuple[Weight, frozenset[str]]:
    reader = _Reader(space, text, 0)
    return reader.whole(""), frozenset(reader.named)


class _Reader:
    def __init__(self, space: FeatureSpace, text: str, depth: int) -> None:
        self.named: set[str] = set()
        self._space = space
        self._depth = depth
        self._within: tuple[str, ...] = ()
        self._bundles: dict[tuple[str, str], Weight] = {}
        self._tokens = [(match.group(), match.start()) for match in _TOKEN.finditer(text)]
        self._tokens.append(("", len(text)))
        self._next = 0

    def whole(self, prefix: str) -> Weight:
        weight = self._alternatives(prefix) if self._peek() == "[" else self._items(prefix)
        if self._peek():
            raise self._unexpected("',' or the end of the features")
        return weight

    def _alternatives(self, prefix: str) -> Weight:
        options = [self._structure(prefix)]
        while self._take("|") or self._take(";"):
            options.append(self._structure(prefix))
        return union(self._space, *options)

    def _structure(self, prefix: str) -> Weight:
        if not self._take("["):
            return self._bundle(prefix)
        weight = self._items(prefix)
        if not self._take("]"):
            raise self._unexpected("',' or ']'")
        return weight

    def _items(self, prefix: str) -> Weight:
        weight: Weight = (self._space.top,)
        while self._peek() not in ("]", ""):
            first = self._next
            weight = unify(self._space, weight, self._item(prefix))
            if not weight:
                said = "".join(token for token, _ in self._tokens[first : self._next])
                raise self._error(f"'{said}' contradicts what comes before it in this structure", first)
            if not self._take(","):
                break
        return weight

    def _item(self, prefix: str) -> Weight:
        if self._peek() in ("+", "-"):
            value = BOOLEAN[self._peek() == "+"]
            self._next += 1
            return self._flag(prefix, value)
        if self._peek(1) not in ("=", "!="):
            return self._alternatives(prefix) if self._is_bundle() else self._flag(prefix, "true")
        name = prefix + self._feature_name(prefix)
        negated = self._peek() == "!="
        self._next += 1
        if name in self._space.fields:
            field = self._space.fields[name]
            bits = self._value(field)
            while self._take("|"):
                bits |= self._value(field)
            return simplify(self._space, [field.narrow(self._space.top, ~bits if negated else bits)])
        if negated:
            raise self._error(f"'!=' cannot be used on '{name}', which holds other features", self._next - 1)
        return self._alternatives(name + ".")

    def _flag(self, prefix: str, value: str) -> Weight:
        name = prefix + self._feature_name(prefix)
        field = self._space.fields.get(name)
        if field is None or field.feature.values != BOOLEAN:
            example = f"{name}={field.feature.values[0]}" if field else f"{name}=[...]"
            raise self._error(f"'{name}' is not a +/- feature; write it like {example}", self._next - 1)
        return (self._space.only(name, value),)

    def _feature_name(self, prefix: str) -> str:
        name = self._name("a feature")
        if self._space.under(prefix + name):
            self.named.add(prefix + name)
            return name
        fields = self._space.fields
        siblings = [key[len(prefix) :].split(".")[0] for key in fields if key.startswith(prefix)]
        owner = next((f for f in fields.values() if name in f.bits and f.name not in (USAGE, REPEATS)), None)
        if owner is not None and not prefix:
            hint = f"; did you mean '{owner.name}={name}'?"
        elif nested := next((key for key in fields if key.endswith(f".{name}") and not prefix), None):
            hint = f"; it belongs inside another, as in {nested.rpartition('.')[0]}=[...]"
        else:
            hint = did_you_mean(name, [*siblings, *self._space.bundles])
        inside = f" in '{prefix[:-1]}'" if prefix else ""
        raise self._error(f"unknown feature '{name}'{inside}{hint}", self._next - 1)

    def _value(self, field: Field) -> int:
        value = self._name(f"a value of '{field.name}'")
        if value in ("True", "False", "None") and value not in field.bits:
            value = value.lower()
        if value not in field.bits:
            hint = did_you_mean(value, field.bits) or f"; its values are {', '.join(field.bits)}"
            raise self._error(f"'{value}' is not a value of '{field.name}'{hint}", self._next - 1)
        return field.bits[value]

    def _is_bundle(self) -> bool:
        return self._peek() == "[" or self._peek() in self._space.bundles

    def _bundle(self, prefix: str) -> Weight:
        name = self._name("'['")
        at = self._next - 1
        if name not in self._space.bundles:
            hint = did_you_mean(name, self._space.bundles)
            raise self._error(f"expected '[' or the name of a bundle, not '{name}'{hint}", at)
        if name in self._within:
            raise self._error(f"the bundle '{name}' is defined in terms of itself", at)
        if self._depth > _DEEPEST:
            raise self._error(f"bundles and brackets together can be nested only {_DEEPEST} deep", at)
        if (name, prefix) in self._bundles:  # Or bundles that each use the one before twice would take ages.
            return self._bundles[name, prefix]
        inner = _Reader(self._space, self._space.bundles[name], self._depth + 1)
        inner.named, inner._bundles, inner._within = self.named, self._bundles, (*self._within, name)
        try:
            return self._bundles.setdefault((name, prefix), inner.whole(prefix))
        except FeatureError as error:
            cause = str(error).rpartition("': ")[2]
            raise self._error(f"in the bundle '{name}': {cause}", at) from None

    def _name(self, wanted: str) -> str:
        name = self._peek()
        if not (name[:1].isalnum() or name[:1] == "_"):
            raise self._unexpected(wanted)
        self._next += 1
        return name

    def _peek(self, ahead: int = 0) -> str:
        return self._tokens[min(self._next + ahead, len(self._tokens) - 1)][0]

    def _take(self, token: str) -> bool:
        if self._peek() != token:
            return False
        self._next += 1
        self._depth += (token == "[") - (token == "]")
        if self._depth > 2 * _DEEPEST:
            raise self._error("these brackets are nested too deeply", self._next - 1)
        return True

    def _unexpected(self, wanted: str) -> FeatureError:
        found = f"'{self._peek()}'" if self._peek() else "the end"
        return self._error(f"expected {wanted}, but found {found}", self._next, self._next)

    def _error(self, message: str, first: int, last: int | None = None) -> FeatureError:
        token, offset = self._tokens[self._next - 1 if last is None else last]
        start = self._tokens[first][1]
        return FeatureError(message, start, max(1, offset + len(token) - start))
