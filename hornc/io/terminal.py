"""Showing things: a progress bar for slow work, text lined up in columns, and cells that stay text."""

from __future__ import annotations

import itertools
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from hornc.errors import in_place, printable, width_of

Progress = Callable[[str, float], None]
"""Told what is being done, and roughly what share of the whole is finished."""

_STEPS = 100


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    """Yields a function to call with the name of the stage and the share of the work that is done."""
    if sys.stderr is None or not sys.stderr.isatty():
        yield lambda stage, share: None
        return
    from tqdm import tqdm

    layout = "{desc} {percentage:3.0f}%|{bar}| {elapsed}{postfix}"
    with tqdm(total=_STEPS, desc=title, bar_format=layout, leave=False, delay=0.3, miniters=0) as bar:

        def advance(stage: str, share: float) -> None:
            bar.set_postfix_str(stage, refresh=False)
            bar.update(max(0, int(share * _STEPS) - bar.n))

        yield advance


def as_text_cell(cell: str) -> str:
    """With an apostrophe before it, if a spreadsheet would run it as a formula."""
    return "'" + cell if cell[:1] in "=+-@" and len(cell) > 1 else cell


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    """A line for each row. A column that is empty throughout takes no room."""
    widths = [max(map(width_of, column)) for column in itertools.zip_longest(*rows, fillvalue="")]
    lines = []
    for row in rows:
        cells = (
            in_place(cell) + " " * (width - width_of(cell))
            for cell, width in zip(row, widths, strict=False)
            if width
        )
        lines.append(printable(indent + "  ".join(cells)).rstrip())
    return lines
