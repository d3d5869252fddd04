"""Finding and reading the files that make up a grammar."""

from __future__ import annotations

import functools
import os
from contextlib import suppress
from pathlib import Path

from hornc.errors import HorncError, did_you_mean
from hornc.io import files

MAIN_FILE = "main.horn"
_BUNDLED = "bundled:"


@functools.cache
def bundled_folder() -> Path:
    package = Path(__file__).resolve().parent.parent
    inside = package / "grammars"
    return inside if inside.is_dir() else package.parent / "grammars"


def bundled_codes() -> list[str]:
    return sorted(path.parent.name for path in bundled_folder().glob(f"*/{MAIN_FILE}"))


def main_file(folder: Path) -> Path | None:
    """A folder's `main.horn`, or else its only grammar file."""
    if (folder / MAIN_FILE).is_file():
        return folder / MAIN_FILE
    grammars = list(folder.glob("*.horn"))
    return grammars[0] if len(grammars) == 1 else None


def find_grammar(language: str | os.PathLike[str]) -> Path:
    """The main file or compiled file that a bundled code or a path stands for."""
    name = os.fspath(language)
    if isinstance(language, str) and name in bundled_codes():
        return bundled_folder() / name / MAIN_FILE
    path = Path(name)
    with files.reporting("read", path):
        if name and path.is_file():
            return path
        if name and path.is_dir():
            if (main := main_file(path)) is None:
                hint = _if_saved_as_text(path / MAIN_FILE) or "; name the grammar's main file"
                raise HorncError(f"the folder {name} has no {MAIN_FILE}{hint}")
            return main
    codes = bundled_codes()
    raise HorncError(
        f"'{name}' is not a bundled language ({', '.join(codes)}), a grammar folder or a file"
        + did_you_mean(name, codes)
    )


def is_borrowed(key: str) -> bool:
    """Whether a grammar takes this file from the bundled ones, and so must not change it."""
    return key.startswith(_BUNDLED)


class Sources:
    """A grammar's files. Each is read once, so what is hashed is exactly what is compiled.

    A file's key is its path from the main file's folder, which stays true when the folder moves.
    """

    def __init__(self, main: Path) -> None:
        self.main = main.resolve()
        self.texts: dict[str, str] = {}
        self.links: dict[tuple[str, str], str] = {}  # (A file, a name in it) -> the file so named.
        self._folder = self.main.parent
        self._keys: dict[Path, str] = {}

    def key(self, path: Path) -> str:
        if path not in self._keys:
            self._keys[path] = self._key_of(path)
        return self._keys[path]

    def _key_of(self, path: Path) -> str:
        if path.parent == self._folder:
            return path.name
        if path.is_relative_to(bundled_folder()) and not path.is_relative_to(self._folder):
            return _BUNDLED + path.relative_to(bundled_folder()).as_posix()
        try:
            return Path(os.path.relpath(path, self._folder)).as_posix()
        except ValueError:  # On another drive.
            return path.as_posix()

    def path(self, key: str) -> Path:
        folder = bundled_folder() if key.startswith(_BUNDLED) else self._folder
        return Path(os.path.normpath(folder / key.removeprefix(_BUNDLED)))

    def text(self, path: Path) -> str:
        key = self.key(path)
        if key not in self.texts:
            self.texts[key] = files.read_text(path)
        return self.texts[key]

    def locate(self, name: str, neighbour: Path) -> Path:
        """The file of this name beside another, or else among the bundled grammars."""
        link = (self.key(neighbour), name)
        if link not in self.links:
            self.links[link] = self.key(_search(name.replace("\\", "/"), neighbour.parent))
        return self.path(self.links[link])


def _search(name: str, folder: Path) -> Path:
    candidates = [Path(os.path.normpath(start / name)) for start in (folder, bundled_folder())]
    others: list[str] = []
    with suppress(OSError, ValueError):  # A name that the system cannot even look up.
        for candidate in candidates:
            if candidate.is_file():
                return candidate
        others = [path.name for path in candidates[0].parent.iterdir()]
    hint = _if_saved_as_text(candidates[0]) or did_you_mean(candidates[0].name, others)
    raise HorncError(f"there is no file '{name}'{hint}")


def _if_saved_as_text(path: Path) -> str:
    """Notepad, TextEdit and Excel add an ending, which the file manager then hides."""
    with suppress(OSError, ValueError):
        if Path(f"{path}.txt").is_file():
            return f"; it was saved as '{path.name}.txt', so rename it without the '.txt'"
    return ""
