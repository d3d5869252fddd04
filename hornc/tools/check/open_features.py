"""Readings that lose a tag because an optional slot leaves a feature open.

A constraint acts only on a word that is known to meet its left side. So where a slot is skipped because
none of its morphs fits, constraints may leave a feature just one value, and yet analysis does not fill it in.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator

from hornc.compiler.morphotactics.slots import Slot
from hornc.explain.bench import Bench
from hornc.explain.pieces import line_of, written
from hornc.explain.sampling import Sampler
from hornc.features.space import Field, unpack
from hornc.lookup.paths import AcceptingPath
from hornc.tools.check.doubts import Doubt

_DRAWS = 300


def lost_tags(bench: Bench, possible: Callable[[int], bool]) -> Iterator[Doubt]:
    """`possible` says whether any word can have a structure. Each doubt names a word that shows it."""
    marking: dict[Field, list[Slot]] = {}
    for slot in bench.routes.optional_slots():
        vectors = (vector for morph in slot.morphs for vector in morph.features)
        for field in dict.fromkeys(field for vector in vectors for field in bench.space.restricted(vector)):
            if is_tagged(bench, field):
                marking.setdefault(field, []).append(slot)
    if not marking:
        return
    sampler, reported = Sampler(bench), set()
    for word in dict.fromkeys(sampler.words(itertools.islice(sampler.lexemes(), _DRAWS))):
        for path in bench.engine.analyser.paths(word, guess=False):
            for field, slots in marking.items():
                found = None if field in reported else _lost(bench, unpack(path.vector), field, possible)
                if found and (skipped := _skipped(bench, path, slots)):
                    reported.add(field)
                    tags, value = found
                    message = (
                        f"{word} lacks {tags}, as the optional slot {skipped.name} leaves {field.name} open"
                    )
                    yield Doubt(line_of(skipped.place), f"{message}; write ({skipped.name} | {value})")


def is_tagged(bench: Bench, field: Field) -> bool:
    rows = (*bench.grammar.unimorph, *bench.grammar.upos)
    return any(vector & field.mask != field.mask for row in rows for vector in row.condition)


def _lost(
    bench: Bench, reading: int, field: Field, possible: Callable[[int], bool]
) -> tuple[str, str] | None:
    """The tags that the feature's only possible value would add, and that value."""
    space, views = bench.space, bench.engine.views

    def tags(vector: int) -> list[str]:
        return [views.pos(space.pack(vector)), *views.unimorph(space.pack(vector)).split(";")]

    values = [field.narrow(reading, bit) for bit in field.bits.values() if reading & bit]
    gains = {v: [tag for tag in tags(v) if tag and tag not in tags(reading)] for v in values if v != reading}
    only = list(filter(possible, values)) if any(gains.values()) else []
    if len(only) != 1 or not gains[only[0]]:
        return None
    return f"the tag {';'.join(dict.fromkeys(gains[only[0]]))}", written(space, (only[0],), field.mask)


def _skipped(bench: Bench, path: AcceptingPath, slots: list[Slot]) -> Slot | None:
    derivation = bench.of_path(path)
    absent = (bench.routes.left_out.get(piece, ()) for piece in (derivation.pieces if derivation else ()))
    return next((slot for left_out in absent for slot in left_out if slot in slots), None)
