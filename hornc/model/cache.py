"""The cache of compiled stages, named by hashes of what went into them.

Nothing is ever changed in place, so processes can share the cache without locks. A file that is
missing, damaged or cannot be written only costs a compile.
"""

from __future__ import annotations

import functools
import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path

from hornc.errors import HorncError
from hornc.io import files
from hornc.model import container
from hornc.model.container import Sections

_SUFFIX = ".hornc-cache"
_MOST_FILES = 600
_MOST_BYTES = 400_000_000
_CODE_THAT_COMPILES = ("syntax", "features", "fst", "compiler", "model", "lexicon", "io")


def cache_folder() -> Path:
    if chosen := os.environ.get("HORNC_CACHE_DIR"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("hornc", appauthor=False)


@functools.cache
def _code_digest() -> bytes:
    """Changes whenever hornc's own code does, so that an upgrade never meets stale results."""
    digest, package = hashlib.sha256(), Path(__file__).parent.parent
    digest.update((package / "loading.py").read_bytes())
    for folder in _CODE_THAT_COMPILES:
        for path in sorted((package / folder).rglob("*")):
            if path.suffix in (".py", ".lark"):
                digest.update(path.read_bytes())
    return digest.digest()


def key_of(*contents: object) -> str:
    return hashlib.sha256(_code_digest() + json.dumps(contents).encode()).hexdigest()[:40]


def fetch(key: str) -> Sections | None:
    path = cache_folder() / (key + _SUFFIX)
    try:
        sections = container.read(path)
    except HorncError:
        return None
    with suppress(OSError):
        os.utime(path)  # The least recently used go first.
    return sections


def store(key: str, sections: Sections) -> None:
    folder = cache_folder()
    with suppress(HorncError, OSError):
        folder.mkdir(parents=True, exist_ok=True)
        files.write_bytes(folder / (key + _SUFFIX), container.pack(sections))
        _make_room(folder)


def _make_room(folder: Path) -> None:
    found = [(path.stat(), path) for path in folder.glob("*" + _SUFFIX)]
    total = 0
    for count, (status, path) in enumerate(sorted(found, key=lambda pair: -pair[0].st_mtime)):
        total += status.st_size
        if count >= _MOST_FILES or (count > 3 and total > _MOST_BYTES):
            path.unlink(missing_ok=True)
