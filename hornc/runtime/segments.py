"""Reading the morphs off a path."""

from __future__ import annotations

import functools

import attrs

from hornc.runtime.alphabet import STEM_END, without_edges
from hornc.runtime.compiled import Compiled
from hornc.runtime.description import Tag
from hornc.runtime.lazy import Lazy
from hornc.runtime.tables import IS_ENTRY, NONE, OPEN, numbers_in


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


class SegmentReader:
    def __init__(self, grammar: Compiled) -> None:
        self._grammar, self._arcs = grammar, Lazy(self._arc)
        self._shared = functools.lru_cache(maxsize=50_000)(Segment)
        self._outputs = Lazy[int, str](lambda text: grammar.alphabet.name(without_edges(grammar.text(text))))
        self._roots = Lazy[int, str](lambda text: grammar.alphabet.name(grammar.text(text).rstrip(STEM_END)))

    def segments(self, path: bytes, vector: int) -> tuple[Segment, ...]:
        grammar, arcs, segment = self._grammar, self._arcs, self._shared
        segments: list[Segment] = []
        in_stem, root, template, surface = False, "", "", ""
        for number in numbers_in(path):
            if number >= IS_ENTRY:
                entry = number ^ IS_ENTRY
                gloss, slot = (
                    grammar.gloss(entry, vector),
                    grammar.description.lexicons[grammar.heading(entry)[2]],
                )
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
            segments[-1] = attrs.evolve(segments[-1], surface=segments[-1].surface + surface)
        return tuple(segments)

    def _arc(self, number: int) -> tuple[str, str, bool, Tag | None]:
        arc = self._grammar.tables.arc(number)
        tag = None if arc.tag == NONE else self._grammar.description.tags[arc.tag]
        return self._outputs[arc.output], self._roots[arc.lexical], arc.action >= OPEN, tag
