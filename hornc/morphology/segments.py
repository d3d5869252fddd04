"""Reading the morphs off a path. Each arc that starts a morph has its name, and the rules' output.

>>> import hornc
>>> segments = hornc.load("am").analyze("ሰበረች")[0].segments
>>> [(segment.form, segment.template, segment.surface) for segment in segments]
[('sbr', '1e2_e3', 'seb_er'), ('ec_', '', 'ec_')]
"""

from __future__ import annotations

import functools
from typing import Any

import attrs

from hornc.features.space import unpack
from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo
from hornc.model.alphabet import STEM_END, without_edges
from hornc.model.arrays import IS_ENTRY, NONE, OPEN, numbers_in
from hornc.model.description import MorphTag
from hornc.model.marks import composed


@attrs.frozen(cache_hash=True)
class Segment:
    """One morph of a word. Forms are in the grammar's symbols."""

    form: str
    """The morph as the grammar lists it. For a stem, its root or its irregular stem."""
    surface: str
    """What the rules made of it in this word."""
    gloss: str
    slot: str
    """The name of its slot, or for a stem that of its lexicon."""
    is_stem: bool = False
    template: str = ""

    def __str__(self) -> str:
        if not self.is_stem:
            return self.form or "∅"
        return f"{{{self.form}+{self.template}}}" if self.template else f"{{{self.form}}}"


def _composed_segment(form: str, surface: str, *others: Any) -> Segment:
    return Segment(composed(form), composed(surface), *others)


class SegmentReader:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar, self._arcs = grammar, Memo(self._arc)
        self._shared = functools.lru_cache(maxsize=50_000)(
            _composed_segment if grammar.alphabet.marks else Segment
        )
        self._outputs = Memo[int, str](lambda text: grammar.alphabet.name(without_edges(grammar.text(text))))
        self._roots = Memo[int, str](lambda text: grammar.alphabet.name(grammar.text(text).rstrip(STEM_END)))

    def segments(self, path: AcceptingPath) -> tuple[Segment, ...]:
        grammar, arcs, segment = self._grammar, self._arcs, self._shared
        segments: list[Segment] = []
        in_stem, root, template, surface = False, "", "", ""
        for number in numbers_in(path.arcs):
            if number >= IS_ENTRY:
                entry = number ^ IS_ENTRY
                gloss = grammar.gloss(entry, unpack(path.vector))
                slot = grammar.description.lexicons[grammar.summary(entry).lexicon]
                segments.append(segment(root, surface, gloss, slot, True, template))
                in_stem, root, template, surface = False, "", "", ""
                continue
            output, lexical, opens, tag = arcs[number]
            surface += output
            if in_stem or opens:
                in_stem, root = True, root + lexical
                template = tag.form if tag else template
            elif tag and (tag.form or tag.gloss):
                segments.append(segment(tag.form, surface, tag.gloss, tag.slot))
                surface = ""
        if surface:  # Inserted at the very end of the word.
            form, start, *others = attrs.astuple(segments[-1])
            segments[-1] = segment(form, start + surface, *others)
        return tuple(segments)

    def _arc(self, number: int) -> tuple[str, str, bool, MorphTag | None]:
        arc = self._grammar.arrays.arc(number)
        tag = None if arc.tag == NONE else self._grammar.description.tags[arc.tag]
        return self._outputs[arc.output], self._roots[arc.lexical], arc.action >= OPEN, tag
