"""Features in the exported transducer: tags that an analyser writes, or that a generator reads.

An analyser writes `city[number=pl][word=noun]`, each tag as soon as its feature is settled. A generator reads
`[word=noun][number=pl]city`: it keeps the tags in flag diacritics, and tests a flag where the analyser would
write the tag.
"""

from __future__ import annotations

from collections import defaultdict

from hornc.export.graph import OutputSymbols
from hornc.export.live_features import Emitted
from hornc.features.space import BOOLEAN, WORD, FeatureSpace, Field


class TagWriter:
    """Writes features as tags after the root, or as flag diacritics that carry them there."""

    def __init__(self, space: FeatureSpace, symbols: OutputSymbols) -> None:
        self._space, self._symbols, self._word = space, symbols, space.fields[WORD]
        self._flagged: dict[tuple[int, Field], set[int]] = defaultdict(set)

    def written(self, emitted: Emitted, word_class: int) -> str:
        """A feature at its default has no tag, and nor has one that this class of word lacks."""
        return "".join([self._tag(field, values, word_class) for field, values in emitted])

    def flagged(self, emitted: Emitted, word_classes: int) -> str:
        """Flags that keep features until the end of the word, so that the root is written first."""
        flags = ""
        for field, value in emitted:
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
            return self._symbols.tag(f"[?{field.name}]")
        return self._symbols.tag(tag_of(field, *field.values_in(values)))


class TagAcceptor(TagWriter):
    """Reads the tags first, so that no morph is tried unless it fits them."""

    def heading(self, word_class: str) -> list[list[str]]:
        """The word class, and for each of its features, the ways to read a tag or none and set a flag."""
        tag, flag = self._symbols.tag, self._symbols.flag
        return [[tag(tag_of(self._word, word_class))]] + [
            [flag("P", field.name, field.feature.default)]
            + [tag(tag_of(field, value)) + flag("P", field.name, value) for value in field.bits]
            for field in self._space.visible
            if word_class in (field.feature.word_classes or [word_class])
        ]

    def written(self, emitted: Emitted, word_class: int) -> str:
        flag, flags = self._symbols.flag, ""
        for field, values in (pair for pair in emitted if pair[0] is not self._word):
            if values & (values - 1):
                flags += "".join(flag("D", field.name, value) for value in field.values_in(~values))
            else:
                flags += flag("U", field.name, *field.values_in(values))
        return flags

    def flagged(self, emitted: Emitted, word_classes: int) -> str:
        return self.written(emitted, word_classes)


def tag_of(field: Field, value: str) -> str:
    if field.feature.values == BOOLEAN:
        return f"[{'-+'[BOOLEAN.index(value)]}{field.name}]"
    return f"[{field.name}={value}]"
