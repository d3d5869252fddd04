"""The differences between two grammars, as text."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from hornc.errors import counted, printable
from hornc.io.terminal import aligned
from hornc.tools.diff.compare import CHANGED, GAINED, LOST, Difference, Group

_MOST_GROUPS, _EXAMPLES_OF_A_KIND = 20, 3
_KINDS = (CHANGED, LOST, GAINED)


def report(groups: Sequence[Group], words: int, from_corpus: bool, in_full: bool) -> Iterator[str]:
    shown = groups if in_full else groups[:_MOST_GROUPS]
    for group in shown:
        cause = group.cause
        yield printable(f"{f'{cause.line}: ' if cause.line else ''}{cause.name}: {_tally(group.differences)}")
        rows = []
        for kind in _KINDS:
            examples = [difference for difference in group.differences if difference.kind == kind]
            for d in examples if in_full else examples[:_EXAMPLES_OF_A_KIND]:
                forms, count = " => ".join(filter(None, (d.before, d.after))), group.differences[d]
                rows.append((kind, forms, f"<{d.root}> {d.features}", counted(count, "time") * from_corpus))
        yield from (*aligned(rows, "  "), "")
    if len(shown) < len(groups):
        yield f"... and {counted(len(groups) - len(shown), 'other cause')}, which --all lists\n"
    among = f"{counted(words, 'word')} {'of the corpus' if from_corpus else 'drawn from both grammars'}"
    yield f"{_tally(d for group in groups for d in group.differences) or 'No differences'} among {among}"


def _tally(differences: Iterable[Difference]) -> str:
    counts = Counter(difference.kind for difference in set(differences))
    return ", ".join(f"{counts[kind]:,} {kind}" for kind in _KINDS if counts[kind])
