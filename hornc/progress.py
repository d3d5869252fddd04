"""A progress bar for slow work. It appears only on a terminal, and only if the work takes a while."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_STEPS = 100


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[str, float], None]]:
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
