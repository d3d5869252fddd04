"""The cache of compiled stages, named by hashes of what went into them.

Nothing is ever changed in place, so processes can share the cache without locks. A file that is
missing, damaged or cannot be written only costs a compile. A wheel comes with the finished stages of the
bundled grammars, under the same names.
"""

from __future__ import annotations

import functools
import hashlib
import itertools
import json
import os
import sys
from contextlib import suppress
from pathlib import Path

from hornc.errors import HorncError
from hornc.io import files
from hornc.model import container
from hornc.model.container import Sections

_SUFFIX = ".hornc-cache"
_SHIPPED, _DIGEST_FILE = Path(__file__).parent / "compiled", "digest"  # Only a built wheel has them.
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
    with suppress(OSError):
        return (_SHIPPED / _DIGEST_FILE).read_bytes()
    digest, package = hashlib.sha256(), Path(__file__).parent.parent
    folders = ((package / folder).rglob("*") for folder in _CODE_THAT_COMPILES)
    for path in sorted(itertools.chain(package.glob("loading.py*"), *folders)):
        if path.suffix in (".py", ".pyc", ".lark") and path.parent.name != "__pycache__":
            digest.update(path.read_bytes())
    return digest.digest()


def key_of(*contents: object) -> str:
    return hashlib.sha256(_code_digest() + json.dumps(contents).encode()).hexdigest()[:40]


def fetch(key: str) -> Sections | None:
    for path in (folder / (key + _SUFFIX) for folder in (_SHIPPED, cache_folder())):
        with suppress(HorncError, OSError):
            # From Python 3.12, the error for a missing file would keep the callers' variables in a cycle.
            if not path.is_file():
                continue
            sections = container.read(path)
            with suppress(OSError):
                os.utime(path)  # The least recently used go first.
            return sections
    return None


def store(key: str, sections: Sections) -> None:
    folder = cache_folder()
    try:
        with files.reporting("write", folder):
            folder.mkdir(parents=True, exist_ok=True)
        files.write_bytes(folder / (key + _SUFFIX), container.pack(sections))
    except HorncError:
        _say_unwritable(folder)
    with suppress(OSError):
        _make_room(folder)


@functools.cache  # So that it is said once.
def _say_unwritable(folder: Path) -> None:
    advice = "so grammars are compiled on every run; set HORNC_CACHE_DIR to another folder"
    print(f"hornc: cannot write to the cache in {files.display_name(folder)}, {advice}", file=sys.stderr)


def ship(stages: list[Path]) -> None:
    """Copy files of the cache into the package, as building a wheel does."""
    digest = _code_digest()
    _SHIPPED.mkdir(exist_ok=True)
    (_SHIPPED / _DIGEST_FILE).write_bytes(digest)
    for path in stages:
        files.write_bytes(_SHIPPED / path.name, path.read_bytes())


def _make_room(folder: Path) -> None:
    found = [(path.stat(), path) for path in folder.glob("*" + _SUFFIX)]
    total = 0
    for count, (status, path) in enumerate(sorted(found, key=lambda pair: -pair[0].st_mtime)):
        total += status.st_size
        if count >= _MOST_FILES or (count > 3 and total > _MOST_BYTES):
            path.unlink(missing_ok=True)
