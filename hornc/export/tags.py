"""How features appear in an exported analyser: as tags after the root, or as flags on their way there."""

from __future__ import annotations

from collections import defaultdict

from hornc.export.graph import Symbols
from hornc.export.knowledge import Told
from hornc.features.space import BOOLEAN, WORD, FeatureSpace, Field


class Tags:
    def __init__(self, space: FeatureSpace, symbols: Symbols) -> None:
        self._space, self._symbols, self._word = space, symbols, space.fields[WORD]
        self._flagged: dict[tuple[int, Field], set[int]] = defaultdict(set)

    def written(self, told: Told, word_class: int) -> str:
        """A feature at its default has no tag, and nor has one that this class of word lacks."""
        return "".join([self._tag(field, values, word_class) for field, values in told])

    def flagged(self, told: Told, word_classes: int) -> str:
        """Flags that keep features until the end of the word, so that the root is written first."""
        flags = ""
        for field, value in told:
            if value != field.default:
                flags += self._symbols.flag("P", field.name, *field.values_in(value))
                for word_class in self._word.bits.values():
                    if word_class & word_classes:
                        self._flagged[word_class, field].add(value)
        return flags

    def readout(self, word_class: int) -> list[list[str]]:
        """For each feature that may be in a flag, the ways to test for it and write its tag."""
        flag = self._symbols.flag
        return [
            [flag("D", field.name)]
            + [flag("R", field.name, *field.values_in(v)) + self._tag(field, v, word_class) for v in values]
            for field in self._space.visible
            if (values := sorted(self._flagged[word_class, field]))
        ]

    def _tag(self, field: Field, values: int, word_class: int) -> str:
        if values == field.default and field is not self._word:
            return ""
        if values & (values - 1):
            owners = field.feature.word_classes
            if owners and self._word.values_in(word_class)[0] not in owners:
                return ""
            return self._symbols.code(f"[?{field.name}]")
        value = field.values_in(values)[0]
        if field.feature.values == BOOLEAN:
            return self._symbols.code(f"[{'-+'[BOOLEAN.index(value)]}{field.name}]")
        return self._symbols.code(f"[{field.name}={value}]")
