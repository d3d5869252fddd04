"""What `hornc test` prints for a large UniMorph table: the share passed, and where the failures lie.

A line such as `V;PST  12 of 40` points to a fault in the grammar, and `go  9 of 9` to one in an entry.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence

from hornc.errors import counted, printable
from hornc.features.tags import split_tags
from hornc.io.terminal import aligned
from hornc.spec.checks import FAILED, Result, TableCell, describe

_MOST_CELLS, _MOST_FAILURES = 100, 20  # Up to these, every failure is printed.
_EXAMPLES, _GROUPS, _LEMMAS = 3, 10, 20


def is_large(results: Sequence[Result]) -> bool:
    return len(results) > _MOST_CELLS or sum(result.status == FAILED for result in results) > _MOST_FAILURES


def table_report(results: Sequence[Result]) -> Iterator[str]:
    """Cells of an unlisted lemma say nothing about the grammar, so they are left out of the groups."""
    cells = [(result, result.check.cell) for result in results if result.check.cell]
    listed = [(cell, result.status == FAILED) for result, cell in cells if not result.is_unlisted]
    failures = [result for result in results if result.status == FAILED and not result.is_unlisted]
    unlisted = list(dict.fromkeys(cell.lemma for result, cell in cells if result.is_unlisted))
    for result in failures[:_EXAMPLES]:
        yield describe(result) + "\n"
    passed = len(listed) - len(failures)
    yield printable(f"{results[0].check.place.file}: {_share(passed, len(results))} cells passed")
    if unlisted and listed:
        yield f"of the listed lemmas: {_share(passed, len(listed))}"
    if failures:
        yield from _grouped("tag", listed, lambda cell: split_tags(cell.tags))
        yield from _grouped("lemma", listed, lambda cell: [cell.lemma])
    if unlisted:
        lemmas, skipped = counted(len(unlisted), "lemma"), counted(len(results) - len(listed), "cell")
        yield f"\n{lemmas} not in the lexicon, with {skipped}:"
        yield printable(f"  {', '.join(unlisted[:_LEMMAS])}{', ...' * (len(unlisted) > _LEMMAS)}")
    if len(results) - passed > len(failures[:_EXAMPLES]):
        yield "\n-v lists every cell, and -k TEXT runs only those with a lemma or tag"
    yield ""


def _share(part: int, whole: int) -> str:
    return f"{1000 * part // whole / 10}% ({part:,} of {whole:,})"  # Rounded down, so that 100 means all.


def _grouped(
    kind: str, cells: list[tuple[TableCell, bool]], keys: Callable[[TableCell], Iterable[str]]
) -> Iterator[str]:
    totals = Counter(key for cell, _ in cells for key in keys(cell))
    failed = Counter(key for cell, has_failed in cells if has_failed for key in keys(cell))
    # Both many and a large share, or a tag that every cell has would always come first.
    worst = sorted(failed, key=lambda key: -(failed[key] ** 2) / totals[key])
    yield f"\nfailures by {kind}:"
    yield from aligned([(key, f"{failed[key]:,} of {totals[key]:,}") for key in worst[:_GROUPS]], "  ")
    if worst[_GROUPS:]:
        yield f"  ... and {len(worst) - _GROUPS:,} more"
