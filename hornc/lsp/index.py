"""Where each name of a grammar is declared, and where it is used.

The syntax tree is walked by its fields, so a new statement needs nothing here if it holds only a `name`,
patterns, layouts and feature structures.

>>> from hornc.lsp.project import Path, parsed_file
>>> file = parsed_file(Path("en.horn"), "class V = a e\\nrule drop: V -> 0 / __ V")
>>> index = NameIndex([file])
>>> [str(mention.text.place) for mention in index.mentions(Name(CLASS, "V"))]
['en.horn:1:7', 'en.horn:2:12', 'en.horn:2:24']
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Iterator

import attrs

from hornc.features.space import SHAPE, WORD
from hornc.lsp.project import ParsedFile
from hornc.syntax import tree
from hornc.syntax.tree import Text

# The kinds of name. A class may also be a named pattern.
CLASS, FEATURE, VALUE, BUNDLE, RULE = "class", "feature", "value", "bundle", "rule"
SLOT, PART, LEXICON, TEMPLATES = "slot", "part", "lexicon", "templates"
SET = "set"
IN_LAYOUT = (SLOT, LEXICON, PART, WORD)  # In the order in which the compiler tries them.

_DECLARED_BY = {tree.PatternDefinition: CLASS, tree.FeatureDefinition: FEATURE, tree.SetDefinition: SET}
_USED_BY_TYPE = {"Pattern": (CLASS,), "SymbolSet": (CLASS,), "Layout": IN_LAYOUT, "Readings": (SET,)}
_USED_BY_FIELD = {
    "lexicon": (LEXICON,),
    "table": (TEMPLATES,),
    "shapes": (SHAPE,),
    "like": (SHAPE,),
    "word_classes": (WORD,),
    "kept": (FEATURE,),
    "form": (LEXICON,),
    "agreed": (FEATURE,),
    "carried": (FEATURE,),
}
# A name in brackets, with a "|" or "=" before it, and what follows it if that makes it a feature.
_IN_BRACKETS = re.compile(r"(?P<before>[-+=|.]?)\s*(?P<name>\w+)(?=\s*(?P<after>!?=|\.|))")


@attrs.frozen
class Name:
    """Nested features go by their last part, since one bundle can mean both `sb.p1` and `ob.p1`."""

    kind: str
    text: str
    feature: str = ""  # That of a value.


@attrs.frozen
class Mention:
    text: Text
    meanings: tuple[Name, ...]  # It means the first of these that is declared.
    declaration: object = None  # The node of the tree, if this declares the name.


def value_of(feature: str, text: str) -> Name:
    """The values of the two built-in features are the word classes and the shapes."""
    return Name(feature, text) if feature in (WORD, SHAPE) else Name(VALUE, text, feature)


def mentions_in_features(features: Text) -> Iterator[Mention]:
    feature = ""
    for match in _IN_BRACKETS.finditer(features.value):
        name, meanings = match["name"], list[Name]()
        if match["after"] or match["before"] in ("+", "-", "."):
            feature, meanings = name, [Name(FEATURE, name)]
        elif match["before"]:
            meanings = [value_of(feature, name), Name(BUNDLE, name)]
        else:
            feature, meanings = "", [Name(BUNDLE, name), Name(FEATURE, name)]
        yield Mention(features.part(match.start("name"), len(name)), tuple(meanings))


def _mentions(node: object, kinds: tuple[str, ...] = ()) -> Iterator[Mention]:
    """`kinds` are those that a bare word can name in this place."""
    match node:
        case Text(value, quoted=quoted):
            if not quoted and (value.startswith("[") or kinds == (FEATURE,)):
                yield from mentions_in_features(node)
            elif not quoted and kinds:
                yield Mention(node, tuple(Name(kind, value) for kind in kinds))
        case tuple():
            for item in node:
                yield from _mentions(item, kinds)
        case tree.Labels(rows):
            yield from _mentions(rows, (FEATURE,))
        case tree.FeaturePair(own, other):
            yield from _mentions((own, other), (FEATURE,))
        case tree.Listing(kind, names):
            yield from _mentions(names, (SLOT, LEXICON) if kind.value == "slot" else ())
        case tree.Table(keyword, name, rows) if keyword.value == "paradigm":
            yield from _mentions(name, (WORD,))
            yield from _mentions(rows, (FEATURE,))
        case tree.RunningText(rows):
            slots = tuple(row[1:2] for row in rows if row[0].value in ("clitic", "alternatives"))
            yield from _mentions(slots, (SLOT,))
        case _ if attrs.has(type(node)):
            yield from _mentions_in_fields(node)


def _mentions_in_fields(node: object) -> Iterator[Mention]:
    name = getattr(node, "name", None)
    if isinstance(name, Text) and not isinstance(node, tree.LanguageName):
        kind = _DECLARED_BY.get(type(node), type(node).__name__.lower())
        yield Mention(name, (Name(PART if getattr(node, "is_part", False) else kind, name.value),), node)
    if isinstance(node, tree.FeatureDefinition):
        for value in node.values:
            yield Mention(value, (value_of(node.name.value, value.value),), node)
        if node.default:
            yield Mention(node.default, (value_of(node.name.value, node.default.value),))
    for field in attrs.fields(type(node)):  # type: ignore[arg-type]
        by_type = (kinds for word, kinds in _USED_BY_TYPE.items() if word in str(field.type))
        yield from _mentions(getattr(node, field.name), _USED_BY_FIELD.get(field.name) or next(by_type, ()))


@functools.lru_cache(maxsize=200)
def mentions_in(file: ParsedFile) -> tuple[Mention, ...]:
    """In the order of the text. The condition of a block of rules is in each of them, but counts once."""
    by_offset = {mention.text.offset: mention for mention in _mentions(file.statements)}
    return tuple(by_offset[offset] for offset in sorted(by_offset))


class NameIndex:
    def __init__(self, files: Iterable[ParsedFile]) -> None:
        self._mentions = [mention for file in files for mention in mentions_in(file)]
        self.declarations: dict[Name, list[Mention]] = {}
        for mention in self._mentions:
            if mention.declaration:
                self.declarations.setdefault(mention.meanings[0], []).append(mention)

    def meaning(self, mention: Mention) -> Name | None:
        return next((name for name in mention.meanings if name in self.declarations), None)

    def mentions(self, name: Name) -> list[Mention]:
        return [m for m in self._mentions if m.text.value == name.text and self.meaning(m) == name]


def mention_at(file: ParsedFile, offset: int) -> Mention | None:
    """The cursor may also stand just after the name."""
    return next((m for m in mentions_in(file) if 0 <= offset - m.text.offset <= len(m.text.value)), None)
