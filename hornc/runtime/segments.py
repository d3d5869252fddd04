"""Reading the morphs off a path."""

from __future__ import annotations

import attrs

from hornc.runtime.alphabet import without_edges
from hornc.runtime.compiled import Compiled
from hornc.runtime.tables import NONE, OPEN


@attrs.frozen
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


def segments_of(grammar: Compiled, path: bytes, vector: int) -> tuple[Segment, ...]:
    description, name = grammar.description, grammar.alphabet.name
    segments: list[Segment] = []
    in_stem, root, template, surface = False, "", "", ""
    for arc, lexeme in grammar.steps(path):
        surface += name(without_edges(grammar.text(arc.output)))
        tag = None if arc.tag == NONE else description.tags[arc.tag]
        if lexeme:
            template = tag.form if tag else template
            gloss, lexicon = lexeme.gloss_for(vector), description.lexicons[lexeme.lexicon]
            segments.append(Segment(name(root), surface, gloss, lexicon, True, template))
            in_stem, root, template, surface = False, "", "", ""
        elif in_stem or arc.action >= OPEN:
            in_stem, root = True, root + grammar.text(arc.lexical)
            template = tag.form if tag else template
        elif tag and (tag.form or tag.gloss):
            segments.append(Segment(tag.form, surface, tag.gloss, tag.slot))
            surface = ""
    if surface:  # Inserted at the very end of the word.
        segments[-1] = attrs.evolve(segments[-1], surface=segments[-1].surface + surface)
    return tuple(segments)
