"""The printed segmentation of a word: morphs between hyphens, and the stem in braces."""

from __future__ import annotations

import itertools

from hornc.analysis import Analysis
from hornc.errors import printable
from hornc.hm.languages import HmLanguage, HmWord, vector_of
from hornc.morphology.segments import Segment


def segmentations(loaded: HmLanguage, word: HmWord, nbest: int | None) -> str:
    """All of a word's segmentations on one line."""
    each = dict.fromkeys("?" * reading.guessed + segmentation(loaded, reading) for reading in word.readings)
    return f"{printable(word.text)}: {', '.join(list(each)[:nbest])}".rstrip() + "\n"


def segmentation(loaded: HmLanguage, reading: Analysis) -> str:
    vector = vector_of(reading)
    inside = {row.name for row in loaded.table.fitting("inside", vector)}
    shown = (segment for segment in reading.segments if _form(loaded, segment))
    pieces = []
    for in_stem, run in itertools.groupby(shown, lambda segment: segment.is_stem or segment.slot in inside):
        morphs = list(run)
        for group in [morphs] if in_stem else [[morph] for morph in morphs]:
            forms = "-".join(_form(loaded, morph) for morph in group)
            notes = ",".join(note for morph in group for note in _notes(loaded, morph, vector))
            pieces.append((f"{{{forms}}}" if in_stem else forms) + (f"({notes})" if notes else ""))
    return "-".join(pieces)


def _form(loaded: HmLanguage, morph: Segment) -> str:
    if not morph.is_stem:
        return loaded.table.replacement("affix", morph.form)
    if not morph.template:
        return morph.form
    radicals = morph.form
    for row in loaded.table.entries("radical"):
        radicals = radicals.replace(row.name, row.text)
    return f"{radicals}+{morph.template}"


def _notes(loaded: HmLanguage, morph: Segment, vector: int) -> list[str]:
    """The rows for the morph's slot, or failing those, for an affix, the rows for any slot."""
    rows = loaded.table.fitting("morph", vector)
    own = [row for row in rows if row.name == morph.slot]
    chosen = own or [row for row in rows if not row.name and not morph.is_stem]
    return [note for row in chosen if (note := loaded.filled(row.text, vector, gloss=morph.gloss))]
