"""A reading's morphs in the language's own script, as translation models take them.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> segmented(engine.grammar, engine.analyses("ለልጆች", guess=False)[0])
'ለ@@ ልጅ@@ ኦች'
"""

from __future__ import annotations

from typing import NamedTuple

from hornc.analysis import Analysis
from hornc.lookup.compiled import CompiledGrammar

_JOINER = "@@ "  # That of subword-nmt, which translation toolkits know how to remove.


class WrittenMorph(NamedTuple):
    text: str
    surface: str  # In the grammar's symbols.
    is_stem: bool


def segmented(grammar: CompiledGrammar, reading: Analysis) -> str:
    morphs = [morph.text for morph in written_morphs(grammar, reading)]
    # An alphabet can be cut without changing a letter, unless a spelling error was put right.
    is_faithful = grammar.orthography.has_script or "".join(morphs) == reading.word
    return _JOINER.join(morphs) if morphs[1:] and is_faithful else reading.word


def written_morphs(grammar: CompiledGrammar, reading: Analysis) -> list[WrittenMorph]:
    """A morph that the script cannot write alone, or does not show, is joined to a neighbour."""
    morphs: list[WrittenMorph] = []
    for segment in reading.segments:
        surface, is_stem = segment.surface, segment.is_stem
        while morphs and not (morphs[-1].text and _written(grammar, surface)):
            last = morphs.pop()
            surface, is_stem = last.surface + surface, is_stem or last.is_stem
        morphs.append(WrittenMorph(_written(grammar, surface), surface, is_stem))
    if len(morphs) == 1:
        return [morphs[0]._replace(text=reading.word)]
    if grammar.orthography.has_script or len(reading.word) != sum(len(morph.text) for morph in morphs):
        return morphs
    letters = iter(reading.word)  # With their capitals, and the apostrophes that were typed.
    return [morph._replace(text="".join(next(letters) for _ in morph.text)) for morph in morphs]


def _written(grammar: CompiledGrammar, surface: str) -> str:
    orthography, symbols = grammar.orthography, grammar.alphabet.code(surface)
    if symbols is None:  # Digits.
        return orthography.from_roman(surface)
    if not orthography.has_script:
        return orthography.write(symbols) or ""
    spelt = orthography.from_roman(surface)  # This can also write a vowel with no consonant before it.
    return "" if spelt == surface else spelt.strip()
