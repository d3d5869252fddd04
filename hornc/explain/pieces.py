"""The things that a word is put together from, each with its features and its line."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import attrs

from hornc.compiler.declarations.features import Constraint
from hornc.errors import Place
from hornc.features.space import USAGE, WORD, FeatureSpace, entails
from hornc.features.structure import structure_of
from hornc.features.weights import Weight, most_general, simplify

ENTRY, TEMPLATE, MORPH = "entry", "template", "morph"
# These add features, but nothing to see.
REQUIREMENT, ABSENCE, REQUEST, CONSTRAINT = "requirement", "absence", "request", "constraint"

_MOST_ALTERNATIVES_SHOWN = 3


@attrs.frozen(order=True)
class Line:
    """A line of a file, or the whole file if the number is 0."""

    file: str
    number: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.number}" if self.number else self.file


def line_of(place: Place) -> Line:
    return Line(place.file, place.line)


@attrs.frozen(eq=False)
class Piece:
    kind: str
    owner: str  # The name of its lexicon, table, slot or word class.
    form: str
    weight: Weight
    line: Line | None
    symbols: str = ""  # What it adds to the underlying form, starting with an edge.
    gloss: str = ""

    def __str__(self) -> str:
        return {
            ENTRY: f"the entry <{self.form}>",
            TEMPLATE: f"the template {self.form}",
            MORPH: f"the {self.owner} '{self.form}'" if self.form else f"the zero {self.owner}",
            REQUIREMENT: f"the word class {self.owner}",
            ABSENCE: f"a word with no {self.owner}",
            REQUEST: "the cell asked for",
            CONSTRAINT: f"the constraint {self.form}",
        }[self.kind]


def meet(space: FeatureSpace, first: Weight, second: Weight) -> Weight:
    """Unification without the tidying, which would take most of the time of a search."""
    both = [a & b for a in first for b in second if space.consistent(a & b)]
    return tuple(most_general(both) if len(both) > 1 else both)


def meet_all(space: FeatureSpace, pieces: Iterable[Piece]) -> Weight:
    weight: Weight = (space.top,)
    for piece in sorted(pieces, key=lambda piece: len(piece.weight)):
        weight = meet(space, weight, piece.weight)
    return weight


def constrained(space: FeatureSpace, weight: Weight, constraints: Sequence[Constraint]) -> Weight:
    """What is left of a weight once every constraint that it is known to meet has taken effect."""
    implications = [implication for constraint in constraints for implication in constraint.implications]
    pending, settled = list(weight), []
    while pending:
        vector = pending.pop()
        for rule in implications:
            if entails(vector, rule.condition) and not any(entails(vector, v) for v in rule.consequence):
                pending += meet(space, (vector,), rule.consequence)
                break
        else:
            settled.append(vector)
    return tuple(most_general(settled))


def written(space: FeatureSpace, weight: Weight, mask: int | None = None) -> str:
    """A weight in bracket notation, as far as it concerns the features in the mask."""
    mask = ~space.fields[WORD].mask if mask is None else mask  # The class mostly goes without saying.
    fields = [field for field in space.fields.values() if field.mask & mask and field.name != USAGE]
    others = space.top & ~sum(field.mask for field in fields)
    texts = [str(structure_of(v, fields)) for v in simplify(space, (vector | others for vector in weight))]
    if texts == ["[]"] and not mask & space.fields[WORD].mask:
        return written(space, weight, mask | space.fields[WORD].mask)
    more = len(texts) > _MOST_ALTERNATIVES_SHOWN
    return " | ".join(texts[:_MOST_ALTERNATIVES_SHOWN] + ["..."] * more)
