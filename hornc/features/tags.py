"""Mapping between feature structures and the tags of an outside scheme, such as UniMorph.

>>> from hornc.features.space import Feature
>>> space = FeatureSpace([Feature("tm", ("prf", "imf"), "prf")])
>>> rules = [TagRule((space.only("tm", "imf"),), ("V", "IPFV"))]
>>> tags_of(rules, weight_of(space, rules, "IPFV")[0])
['V', 'IPFV']

UniMorph 4 nests the features of an argument. They are read as the flat tags that a grammar declares:

>>> _flattened("NOM(3,SG)", {"3", "SG"}), _flattened("ACC(1,PL)", {"ARGAC1P"})
(['3', 'SG'], ['ARGAC1P'])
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
_TAG = re.compile(r"(?:\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|[^;\s])+")
_NESTED = re.compile(r"([^()]+)\((.*)\)")
_INNER = re.compile(r"(?:\((?:[^()]|\([^()]*\))*\)|[^;,\s])+")
# How UniMorph 3 wrote an argument or a possessor as one tag, such as ARGAC3SF.
_ARGUMENTS = {case: f"ARG{case[:2]}" for case in ("NOM", "ACC", "ABS", "ERG", "DAT", "BEN")} | {"PSS": "PSS"}
_INITIALS = {"SG": "S", "DU": "D", "PL": "P", "MASC": "M", "FEM": "F", "NEUT": "N", "INCL": "I", "EXCL": "E"}
_MOST_NESTED = 8
_PERSONS, _SUBJECT = ("0", "1", "2", "3", "4"), "NOM"


@attrs.frozen
class TagRule:
    condition: Weight
    tags: tuple[str, ...]


def tags_of(rules: Sequence[TagRule], vector: int) -> list[str]:
    """The tags of every rule whose condition the structure meets, in the order of the rules."""
    met = (rule for rule in rules if any(entails(vector, option) for option in rule.condition))
    return list(dict.fromkeys(tag for rule in met for tag in rule.tags))


def split_tags(text: str) -> list[str]:
    return _TAG.findall(text)


def without_undeclared(rules: Sequence[TagRule], text: str) -> str:
    """Less the `LGSPEC` tags that the grammar lacks. They mean what the maker of one table meant by them."""
    known, tags = known_tags(rules), split_tags(text)
    kept = [tag for tag in tags if tag.upper() in known or not _OWN_TAG.fullmatch(tag)]
    return ";".join(kept) if 0 < len(kept) < len(tags) else text


def known_tags(rules: Sequence[TagRule]) -> set[str]:
    return {tag.upper() for rule in rules for tag in rule.tags}


def _flattened(tag: str, known: set[str]) -> list[str]:
    """The tags that a nested one stands for, or else itself."""
    if tag in known or tag.count("(") > _MOST_NESTED or not (match := _NESTED.fullmatch(tag)):
        return [tag]
    head, inner = match[1], _INNER.findall(match[2])
    if known.issuperset(apart := [f"{head}({part})" for part in inner]):
        return apart or [tag]
    persons = [part for part in inner if part in _PERSONS]
    initials = "".join(initial for name, initial in _INITIALS.items() if name in inner)
    rest = [flat for part in inner if part not in (*_PERSONS, *_INITIALS) for flat in _flattened(part, known)]
    if persons and (joined := _ARGUMENTS.get(head, head) + "".join(persons) + initials) in known:
        return [joined, *rest]
    flat = [flat for part in inner for flat in _flattened(part, known)]
    # Flat tags for person and number are the subject's.
    if head == _SUBJECT and (persons or head not in known):
        return flat
    return [tag] if persons else [head, *flat]


def weight_of(space: FeatureSpace, rules: Sequence[TagRule], text: str) -> Weight:
    """The structures that would be given all of these tags. Empty if no word could be."""
    known = known_tags(rules)
    given: dict[str, None] = {}
    for match in _TAG.finditer(text):
        typed = match.group()
        for tag in _flattened(typed.upper(), known):
            if tag not in known:
                name = f"'{typed}'" if tag == typed.upper() else f"'{tag}' in '{typed}'"
                hint = did_you_mean(typed if tag == typed.upper() else tag, known) or BRACKETS_HINT
                raise FeatureError(f"unknown UniMorph tag {name}{hint}", match.start(), len(typed))
            given[tag] = None
    weight = _with_all(space, rules, given)
    if not weight and f"{_SUBJECT}(" in text.upper():  # A participle's subject has no person, and is no case.
        return _with_all(space, rules, {tag: None for tag in given if tag != _SUBJECT})
    return weight


def _with_all(space: FeatureSpace, rules: Sequence[TagRule], given: dict[str, None]) -> Weight:
    weight: Weight = (space.top,)
    for tag in given:
        sources = [rule for rule in rules if tag in map(str.upper, rule.tags)]
        # A rule that gives further tags counts only if no rule is content with those asked for.
        exact = [rule for rule in sources if all(other.upper() in given for other in rule.tags)]
        weight = unify(space, weight, union(space, *(rule.condition for rule in exact or sources)))
    return weight
