"""Reading the morphs off a path. Each arc that starts a morph has its name, and the rules' output.

>>> import hornc
>>> segments = hornc.load("am").analyze("ሰበረች")[0].segments
>>> [(segment.form, segment.template, segment.surface) for segment in segments]
[('sbr', '1e2_e3', 'seb_er'), ('ec_', '', 'ec_')]
"""

from __future__ import annotations

import functools

import attrs

from hornc.lookup.compiled import CompiledGrammar
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo
from hornc.model.alphabet import STEM_END, without_edges
from hornc.model.arrays import IS_ENTRY, NONE, numbers_in
from hornc.model.marks import composed

_FIELD_END, _MORPH_END = "\0", "\xff"  # No symbol has these codes.
_MOST_REMEMBERED, _MOST_KINDS = 50_000, 1000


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
    """Many arcs differ only in their states, so a path is first written out without them.

    Each arc adds its output, its root symbols and the number of its morph, template or entry. A morph is then
    the same text in every word that has it, and its `Segment` is made once.
    """

    def __init__(self, grammar: CompiledGrammar) -> None:
        self._arcs = Memo(functools.partial(_written_out, grammar), _MOST_REMEMBERED)
        self._by_gloss = Memo[int, Memo[str, Segment]](
            lambda glossed: Memo(functools.partial(_segment, grammar, glossed), _MOST_REMEMBERED), _MOST_KINDS
        )

    def of(self, path: AcceptingPath, glossed: int) -> tuple[Segment, ...]:
        """`glossed` has the bits of the reading that can decide a stem's gloss."""
        morphs = "".join(map(self._arcs.__getitem__, numbers_in(path.arcs))).split(_MORPH_END)
        if inserted_at_the_end := morphs.pop():
            morphs[-1] += inserted_at_the_end
        return tuple(map(self._by_gloss[glossed].__getitem__, morphs))


def _written_out(grammar: CompiledGrammar, number: int) -> str:
    if number >= IS_ENTRY:
        return _FIELD_END.join(("", "", str(number), _MORPH_END))
    arc = grammar.arrays.arc(number)
    output, root = without_edges(grammar.text(arc.output)), grammar.text(arc.lexical).rstrip(STEM_END)
    if arc.tag != NONE and ((tag := grammar.description.tags[arc.tag]).form or tag.gloss):
        return _FIELD_END.join((output, root, str(arc.tag), "" if tag.is_template else _MORPH_END))
    return _FIELD_END.join((output, root, "", "")) if output or root else ""


def _segment(grammar: CompiledGrammar, glossed: int, morph: str) -> Segment:
    fields, name, tags = morph.split(_FIELD_END), grammar.alphabet.name, grammar.description.tags
    surface, (*templates, last) = name("".join(fields[::3])), map(int, filter(None, fields[2::3]))
    if last < IS_ENTRY:
        tag = tags[last]
        return Segment(
            composed(tag.form) if grammar.alphabet.marks else tag.form, surface, tag.gloss, tag.slot
        )
    entry = last ^ IS_ENTRY
    lexicon = grammar.description.lexicons[grammar.lexeme_at(entry).lexicon]
    template = tags[templates[-1]].form if templates else ""
    return Segment(
        name("".join(fields[1::3])),
        surface,
        grammar.gloss(entry, glossed, is_noted=False),
        lexicon,
        True,
        template,
    )
