"""The names that can stand at the cursor. The statement is not finished, so only its text can tell.

>>> from hornc.lsp.project import Path, parsed_file
>>> text = "features { tense = past | present }\\nslot ending { ed [tense="
>>> [name.text for name in completions(NameIndex([parsed_file(Path("en.horn"), text)]), text)]
['past', 'present']
"""

from __future__ import annotations

import re

from hornc.features.space import SHAPE, WORD
from hornc.lsp.index import BUNDLE, CLASS, FEATURE, IN_LAYOUT, LEXICON, TEMPLATES, Name, NameIndex, value_of
from hornc.syntax import tree
from hornc.syntax.statements import KEYWORDS, statements

KEYWORD = "keyword"
_CURSOR = "\0"
# How a statement goes up to the cursor, and the kinds of name that can follow. Anywhere else, classes can.
_EXPECTED = {
    r"(word|part)\s.*\w\(": (LEXICON,),
    r"(word|part)\s.*=.*": (*IN_LAYOUT, TEMPLATES),
    r"features\s+for\s[^{]*": (WORD,),
    r"templates\s+\S+\s+for\s[^{]*": (SHAPE,),
    r"guess\s+": (LEXICON,),
    r"lemma\s.*keeping\s.*|labels\s.*|unit\s.*\b(agreeing|carrying)\s[^+;]*": (FEATURE,),
    r"unit\s.*\{.*": (LEXICON,),
    r"(features|templates|lexicon|script|symbols|word|part|unit|glosses)\s.*|slot\s(?!.*/[^;]*$).*": (),
}


def completions(index: NameIndex, before: str) -> list[Name]:
    """`before` is the text of the file up to the cursor."""
    statement = "".join(text for _, text in list(statements(before + _CURSOR))[-1:])
    if not statement.endswith(_CURSOR) or statement.count('"') % 2:  # In a comment, or in quotes.
        return []
    statement = re.sub(r'"[^"]*"', '""', statement[:-1])
    statement = statement[: len(statement) - len(re.split(r"\W", statement)[-1])]
    if not statement:
        return [Name(KEYWORD, keyword) for keyword in sorted(KEYWORDS)]
    if statement.count("[") > statement.count("]"):
        return _in_brackets(index, statement)
    kinds = next((kinds for shape, kinds in _EXPECTED.items() if re.fullmatch(shape, statement)), (CLASS,))
    return [name for name in index.declarations if name.kind in kinds]


def _in_brackets(index: NameIndex, statement: str) -> list[Name]:
    bundles = [name for name in index.declarations if name.kind == BUNDLE]
    if given := re.search(r"(\w+)\s*!?=[\w\s|]*$", statement):
        return [name for name in index.declarations if name == value_of(given[1], name.text)] or (
            bundles if _nested_in(index, given[1]) else []
        )
    closed = 1
    while closed:
        statement, closed = re.subn(r"\[[^\[\]]*\]", "0", statement)
    outer = re.search(r"(\w+)(?:\.|\s*=[\w\s|]*\[[^\[]*)$", statement)
    if outer and (nested := _nested_in(index, outer[1])):
        features = nested
    else:
        features = [name for name in index.declarations if name.kind == FEATURE]
        if not statement.startswith("bundle"):  # A bundle may be meant for use inside another feature.
            inner = [name for feature in features for name in _nested_in(index, feature.text)]
            features = [name for name in features if len(index.declarations[name]) > inner.count(name)]
            features += [Name(FEATURE, WORD), Name(FEATURE, SHAPE)]
    return features if statement.endswith(("+", "-", ".")) else features + bundles


def _nested_in(index: NameIndex, feature: str) -> list[Name]:
    return [
        Name(FEATURE, inner.name.value)
        for mention in index.declarations.get(Name(FEATURE, feature), ())
        if isinstance(mention.declaration, tree.FeatureDefinition)
        for inner in mention.declaration.nested
    ]
