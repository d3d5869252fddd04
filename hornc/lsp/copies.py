"""A copy of a grammar with its unsaved edits, for the tools, which read only files.

>>> from hornc.lsp.project import read_project
>>> from hornc.tools.scaffold import STARTER
>>> with copy_of(read_project(STARTER / "main.horn", Buffers({})), Buffers({})) as copy:
...     copy.original(Place("nouns.tsv", 2), copy.main.parent).file == str(STARTER / "nouns.tsv")
True
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import attrs

from hornc.errors import Place
from hornc.io import files
from hornc.lsp.buffers import Buffers
from hornc.lsp.project import Project


@attrs.frozen
class GrammarCopy:
    main: Path
    originals: dict[Path, Path]

    def original(self, place: Place, folder: Path) -> Place:
        """The place in the user's own file, from one that a process in `folder` has named."""
        path = Path(os.path.normpath(folder / place.file))
        return attrs.evolve(place, file=str(self.originals.get(path, path)))


@contextmanager
def copy_of(project: Project, buffers: Buffers) -> Iterator[GrammarCopy]:
    """Each file keeps its whole path, so that a name such as `../common.horn` still leads to it."""
    with tempfile.TemporaryDirectory(prefix="hornc-", ignore_cleanup_errors=True) as name:
        named = (project.main, *map(project.sources.path, project.sources.links.values()))
        originals = {Path(name).resolve().joinpath(*path.parts[1:]): path for path in named}
        for copied, path in originals.items():
            with files.reporting("write", copied):
                copied.parent.mkdir(parents=True, exist_ok=True)
                copied.write_bytes(buffers.text(path).encode(errors="replace"))
        yield GrammarCopy(next(iter(originals)), originals)
