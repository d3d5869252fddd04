"""A reading as the dictionary that HornMorpho 5 gives.

>>> from hornc.hm.languages import loaded
>>> grammar = loaded("a")
>>> record = record_of(grammar, grammar.word("ትሰብራለች").readings[0], degem=True)
>>> record["root"], record["um"]
('ስብር:A', '3;FEM;IPFV;SG')
"""

from __future__ import annotations

import re
from typing import Any

from hornc.analysis import Analysis
from hornc.hm.languages import HmLanguage, vector_of
from hornc.text.formats.morphs import WrittenMorph, written_morphs
from hornc.text.formats.ud_features import ud_features

Record = dict[str, Any]

# UniMorph's parts of speech.
_PARTS_OF_SPEECH = frozenset("N PROPN ADJ PRO CLF ART DET V ADV AUX ADP COMP CONJ NUM PART INTJ".split())  # noqa: SIM905


def record_of(loaded: HmLanguage, reading: Analysis, degem: bool) -> Record:
    table, morphs = loaded.table, written_morphs(loaded.engine.grammar, reading)
    rows = [row for row in table.fitting("pos5", vector_of(reading)) if row.name in ("", reading.pos)]
    record: Record = {
        "token": reading.word,
        "pos": rows[0].text if rows else reading.pos,
        "lemma": reading.lemma if degem else _geminated_lemma(loaded, reading),
    }
    if reading.pos == "VERB":
        record["root"] = _root(loaded, reading.root)
    return record | {
        "um": ";".join(sorted(set(reading.unimorph.split(";")) - _PARTS_OF_SPEECH)),
        "udfeats": ud_features(reading.unimorph, False),
        "seg": "-".join(_shown(loaded, morph, degem) for morph in morphs).replace(">-", ">"),
        "nsegs": len(morphs),
    }


def _root(loaded: HmLanguage, root: str) -> str:
    radicals = "".join(loaded.table.replacement("radical", symbol) for symbol in root)
    classes = [row.text for row in loaded.table.entries("class5") if re.fullmatch(row.name, root)]
    return ":".join([loaded.language.spell(radicals), *classes[:1]])


def _shown(loaded: HmLanguage, morph: WrittenMorph, degem: bool) -> str:
    text = (
        morph.text if morph.is_stem else loaded.table.replacement("letter5", morph.text[0]) + morph.text[1:]
    )
    text = text if degem else _geminated(loaded, text, morph.surface)
    return f"<{text}>" if morph.is_stem else text


def _geminated_lemma(loaded: HmLanguage, reading: Analysis) -> str:
    """Gemination is not written, so it is read off the lemma's own analysis."""
    for own in loaded.language.analyze(reading.lemma, guess=reading.guessed):
        if (own.root, own.lemma) == (reading.root, reading.lemma) and own.pos == reading.pos:
            return _geminated(loaded, reading.lemma, "".join(segment.surface for segment in own.segments))
    return reading.lemma


def _geminated(loaded: HmLanguage, text: str, surface: str) -> str:
    """With `/` before each letter whose consonant has the symbol of gemination after it."""
    marks = {row.name for row in loaded.table.entries("geminate5")}
    ends = {len(loaded.language.spell(surface[:i])) for i, symbol in enumerate(surface) if symbol in marks}
    return "".join("/" * (end in ends) + letter for end, letter in enumerate(text, 1))
