"""Mapping between feature structures and the tags of an outside scheme, such as UniMorph.

>>> from hornc.features.space import Feature
>>> space = FeatureSpace([Feature("tm", ("prf", "imf"), "prf")])
>>> rules = [TagRule((space.only("tm", "imf"),), ("V", "IPFV"))]
>>> tags_of(rules, weight_of(space, rules, "IPFV")[0])
['V', 'IPFV']
"""

from __future__ import annotations

import re
from collections.abc import Sequence

import attrs

from hornc.errors import FeatureError, did_you_mean
from hornc.features.space import FeatureSpace, entails
from hornc.features.weights import Weight, unify, union

UNIVERSAL_TAGS = frozenset(
    "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()  # noqa: SIM905
)
BRACKETS_HINT = "; features go in brackets, as in [name=value]"
_OWN_TAG = re.compile(r"LGSPEC\w*", re.IGNORECASE)
_TOP_LEVEL = re.compile(r"(?:\([^()]*\)|[^;])+")


@attrs.frozen
class TagRule:
    condition: Weight
    tags: tuple[str, ...]


def tags_of(rules: Sequence[TagRule], vector: int) -> list[str]:
    """The tags of every rule whose condition the structure meets, in the order of the rules."""
    met = (rule for rule in rules if any(entails(vector, option) for option in rule.condition))
    return list(dict.fromkeys(tag for rule in met for tag in rule.tags))


def without_undeclared(rules: Sequence[TagRule], text: str) -> str:
    """Less the `LGSPEC` tags that the grammar lacks. They mean what the maker of one table meant by them."""
    known, tags = _known(rules), [tag.strip() for tag in _TOP_LEVEL.findall(text)]
    kept = [tag for tag in tags if tag.upper() in known or not _OWN_TAG.fullmatch(tag)]
    return ";".join(kept) if 0 < len(kept) < len(tags) else text


def _known(rules: Sequence[TagRule]) -> set[str]:
    return {tag.upper() for rule in rules for tag in rule.tags}


def weight_of(space: FeatureSpace, rules: Sequence[TagRule], text: str) -> Weight:
    """The structures that would be given all of these tags. Empty if no word could be."""
    known = _known(rules)
    given: dict[str, None] = {}
    for match in re.finditer(r"[^;\s]+", text):
        tag = match.group()
        if tag.upper() not in known:
            hint = did_you_mean(tag, known) or BRACKETS_HINT
            raise FeatureError(f"unknown UniMorph tag '{tag}'{hint}", match.start(), len(tag))
        given[tag.upper()] = None
    weight: Weight = (space.top,)
    for tag in given:
        sources = [rule for rule in rules if tag in map(str.upper, rule.tags)]
        # A rule that gives further tags counts only if no rule is content with those asked for.
        exact = [rule for rule in sources if all(other.upper() in given for other in rule.tags)]
        weight = unify(space, weight, union(space, *(rule.condition for rule in exact or sources)))
    return weight
