"""Starting a new grammar from a small one that works."""

from __future__ import annotations

from pathlib import Path

from hornc.errors import HorncError
from hornc.io import files

STARTER = Path(__file__).with_name("starter")


def create_grammar(folder: Path) -> list[Path]:
    """The files written. Nothing is written if any of them exists."""
    copies = {folder / source.name: source for source in sorted(STARTER.iterdir())}
    with files.reporting("write", folder):
        if taken := next((copy for copy in copies if copy.exists()), None):
            raise HorncError(f"{files.display_name(taken)} already exists; name a new folder")
        folder.mkdir(parents=True, exist_ok=True)
    for copy, source in copies.items():
        files.write_bytes(copy, files.read_bytes(source))
    return list(copies)
