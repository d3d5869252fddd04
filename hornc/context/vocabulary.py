"""The names that the conditions of the tagger's tables can use, so that a mistyped one is an error."""

from __future__ import annotations

from collections.abc import Iterable

import attrs

from hornc.errors import did_you_mean
from hornc.features.space import BOOLEAN, Feature
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.lookup.compiled import CompiledGrammar

_OPEN_KINDS = ("word:", "root:")  # Any word may occur, and any root may be guessed.


@attrs.frozen
class Vocabulary:
    names: frozenset[str]
    defaults: frozenset[str]

    def objection(self, name: str) -> str:
        """Why no word can ever have this, if none can."""
        if name in self.names or name.startswith(_OPEN_KINDS):
            return ""
        if name in self.defaults:
            return f"'{name}' is a default, which a reading does not show; deny the other values with '!'"
        owner = "the model" if name.startswith("tag:") else "the grammar"
        return f"{owner} has no '{name}'{did_you_mean(name, sorted(self.names))}"


def vocabulary_of(grammar: CompiledGrammar, tags: Iterable[str]) -> Vocabulary:
    """`tags` are those of the model."""
    description = grammar.description
    names = {"edge", "guessed", *UNIVERSAL_TAGS, *(f"tag:{tag}" for tag in tags)}
    names.update(tag for rule in (*description.upos, *description.unimorph) for tag in rule.tags)
    slots = (tag.slot for tag in description.tags if not tag.is_template)
    names.update(f"slot:{slot}" for slot in (*slots, *description.lexicons))
    shown = [field.feature for field in grammar.space.visible]
    defaults = {
        _written(field.feature, field.feature.default)
        for field in grammar.space.visible
        if all(field.is_open(conditional.values) for conditional in description.defaults)
    }
    names.update({_written(feature, value) for feature in shown for value in feature.values} - defaults)
    return Vocabulary(frozenset(names), frozenset(defaults))


def _written(feature: Feature, value: str) -> str:
    is_boolean = feature.values == BOOLEAN
    return "-+"[BOOLEAN.index(value)] + feature.name if is_boolean else f"{feature.name}={value}"
