"""Compiling the bundled grammars into the package. Building a wheel runs this, so that no user waits."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path

from hornc.io.sources import bundled_codes
from hornc.loading import sections_of
from hornc.model import cache


def _precompile() -> None:
    """Only the finished stages are shipped. They are those that a second load touches."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HORNC_CACHE_DIR"] = folder
        for code in bundled_codes():
            sections_of(code)
        for path in Path(folder).iterdir():
            os.utime(path, (0, 0))
        for code in bundled_codes():
            sections_of(code)
        cache.ship([path for path in Path(folder).iterdir() if path.stat().st_mtime])


if __name__ == "__main__":
    _precompile()
