"""Testing a cell whose forms are units of several words, in both directions like any other.

`ሰበረ "V;PST;PRF;3;PL": ሰብረው ነበር` passes if that is what is generated, and it is analysed as that cell.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from hornc.analysis import Analysis
from hornc.engine import Engine
from hornc.morphology.requests import Request
from hornc.spec.checks import Mismatch, listed
from hornc.spec.model import Cell
from hornc.units.readings import cell_of


def unit_of(
    engine: Engine, lexeme: str, features: Sequence[str], words: Sequence[str] = ()
) -> tuple[str, list[str]] | None:
    """The class that a cell names, if any, and its other features. None if it is a cell of single words."""
    generator, is_word = engine.unit_generator, engine.requests.references(lexeme, False)
    if not (is_word or generator.lexemes(lexeme)):
        return None
    brackets = [text for text in features if text.lstrip().startswith("[")]
    tags = ";".join(text for text in features if text not in brackets)  # A unit's may be in two texts.
    names, rest = zip(*map(generator.split, (tags, *brackets)), strict=True)
    # A single word may have a unit's tags too, as a negative future may.
    if is_word and (not max(names) or (words and not any(" " in word for word in words))):
        return None
    return max(names), list(rest)


def unit_mismatches(engine: Engine, cell: Cell, name: str, request: Request) -> Iterator[Mismatch]:
    generator, wanted = engine.unit_generator, " ".join((cell.lexeme, *cell.features))
    forms = generator.forms(cell.lexeme, name, request, guess=False, variants=False)
    texts, expected = {form.text for form in forms}, set(cell.generated or ())
    if cell.generated is not None and texts != expected and (cell.complete or not texts & expected):
        yield Mismatch("generate", listed(cell.generated), listed(sorted(texts)))
    for word in (*(cell.generated or ()), *cell.accepted, *cell.rejected):
        readings = engine.units.analyses(word, guess=False)
        if any(generator.fills(reading, name, forms) for reading in readings) == (word in cell.rejected):
            yield Mismatch(
                f"analyse {word}", "no reading as " * (word in cell.rejected) + wanted, described(readings)
            )


def described(readings: Iterable[Analysis]) -> str:
    return listed(f"{reading.root} {cell_of(reading)}" for reading in readings)
