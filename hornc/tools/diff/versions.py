"""One of the two grammars being compared, loaded from a folder, a compiled file or a git revision."""

from __future__ import annotations

import functools
import io
import os
import subprocess
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath

import attrs

from hornc.errors import FeatureError, GrammarError, HorncError
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import SourceLine
from hornc.features import notation
from hornc.features.space import STANDARD, USAGE, unpack
from hornc.io import files
from hornc.io.files import display_name
from hornc.io.sources import bundled_codes, find_grammar, main_file
from hornc.loading import is_compiled
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.morphology.generator import Base


@attrs.frozen(order=True)
class ComparableReading:
    """A reading in terms that mean the same in both grammars."""

    root: str
    features: str
    standard: bool


class Version:
    def __init__(self, inspector: Inspector, folder: str = "", label: str = "") -> None:
        """The lines of files in `folder` are shown with `label` in its place."""
        self.inspector, self._folder, self._label = inspector, folder, label
        self._standard = inspector.space.only(USAGE, STANDARD)
        self._features = functools.cache(
            lambda vector: str(inspector.engine.views.inflections[vector].marked)
        )

    def paths(self, word: str) -> list[AcceptingPath]:
        try:
            return self.inspector.paths(word)
        except SearchTooLong:
            return []

    def coded_readings(self, word: str) -> set[tuple[bytes, bytes]]:
        """Stems and vectors as they are stored, which is enough where both versions code them alike."""
        return {(path.text, path.vector) for path in self.paths(word)}

    def readings(self, word: str) -> dict[ComparableReading, AcceptingPath]:
        inspector, found = self.inspector, dict[ComparableReading, AcceptingPath]()
        for path in self.paths(word):
            root = "+".join(_root_names(inspector, inspector.engine.generator.base_of(path)))
            standard = inspector.space.consistent(unpack(path.vector) & self._standard)
            found.setdefault(ComparableReading(root, self._features(path.vector), standard), path)
        return found

    def counterparts(self, source: Inspector, path: AcceptingPath) -> list[tuple[Base, int]]:
        """The lexemes here that have the root of another grammar's path, each with that path's features."""
        inspector, base = self.inspector, source.engine.generator.base_of(path)
        roots = tuple(inspector.grammar.alphabet.code(name) or "" for name in _root_names(source, base))
        lexeme = source.compiled.lexeme(base.lexeme)
        numbers = inspector.compiled.lexemes_with_root(roots[base.head], False) if all(roots) else []
        for is_alike in (
            lambda other: inspector.lexicon_of(other) == source.lexicon_of(lexeme),
            lambda other: other.gloss == lexeme.gloss,
        ):
            numbers = [n for n in numbers if is_alike(inspector.compiled.lexeme(n))] or numbers
        vector = 0
        for features in (
            source.engine.views.inflections[path.vector].marked,
            source.engine.views.inflections[path.vector].features,
        ):
            with suppress(FeatureError):  # A feature has come or gone.
                vector = notation.parse(inspector.space, str(features))[0]
        return [(Base(number, roots, base.head), vector & inspector.accepted) for number in numbers]

    def shown(self, line: SourceLine) -> SourceLine:
        if self._label and line.file.startswith(self._folder):
            name = Path(line.file.removeprefix(self._folder)).as_posix()
            return SourceLine(self._label + name, line.number)
        return line

    def text_of(self, line: SourceLine) -> str:
        """Without its spacing, since realigning a table changes nothing."""
        lines = self._files.get(line.file, [])
        return lines[line.number - 1] if 0 < line.number <= len(lines) else ""

    @functools.cached_property
    def texts(self) -> set[str]:
        return {text for lines in self._files.values() for text in lines} | {""}

    @functools.cached_property
    def _files(self) -> dict[str, list[str]]:
        sources = self.inspector.grammar.sources
        paths = map(sources.path, [*sources.texts, *self.inspector.grammar.lexicons.files])
        return {
            display_name(path): [
                " ".join(line.split("//")[0].split()) for line in sources.text(path).split("\n")
            ]
            for path in paths
        }


@contextmanager
def opened(name: str, other: str) -> Iterator[Version]:
    """`name` is what `load` takes, or REVISION:PATH, or a revision of the grammar that `other` names."""
    if _is_at_hand(name):
        inspector = Inspector(name)
        folder = display_name(inspector.path.parent)
        label = f"{display_name(inspector.path)}:" if is_compiled(inspector.path) else ""
        yield Version(inspector, "" if folder == "." else folder + os.sep, label)
        return
    revision, _, path = name.partition(":")
    path = path or (other if _is_at_hand(other) else other.partition(":")[2]) or "."
    place = find_grammar(path).parent if path in bundled_codes() else Path(path)
    with tempfile.TemporaryDirectory() as temporary:
        root = Path(temporary).resolve()
        copy, folder = check_out(revision, place, root), display_name(root) + os.sep
        if copy.is_dir() and main_file(copy) is None:
            raise HorncError(f"{revision} has no grammar in {path}; name it, as in {revision}:my-grammar")
        try:
            inspector = Inspector(copy)
        except GrammarError as error:
            raise HorncError(f"{name} does not compile:\n{error}".replace(folder, f"{revision}:")) from None
        yield Version(inspector, folder, f"{revision}:")


def _root_names(inspector: Inspector, base: Base) -> Iterator[str]:
    return map(inspector.grammar.alphabet.name, base.roots)


def _is_at_hand(name: str) -> bool:
    with suppress(OSError):  # A name that the system cannot even look up.
        return name in bundled_codes() or Path(name).exists()
    return False


def check_out(revision: str, path: Path, destination: Path) -> Path:
    """Copy the revision's files, since a grammar may include any of them. Returns the copy of `path`."""
    path = path.resolve()
    folder = next(folder for folder in (path, *path.parents) if folder.is_dir())
    unknown = f"'{revision}' is not a bundled language, a grammar folder, a file or a git revision"
    if revision.startswith("-"):
        raise HorncError(unknown)
    outside = f"{unknown}, as {files.display_name(path)} is not in a git repository"
    root = Path(files.decode(_git(folder, outside, "rev-parse", "--show-toplevel"), "git").strip()).resolve()
    _git(root, unknown, "rev-parse", "--verify", f"{revision}^{{commit}}")
    archive = _git(root, f"git cannot read {revision}", "archive", "--format=tar", revision)
    with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
        for member in tar:
            name = PurePosixPath(member.name)
            is_inside = not name.is_absolute() and ".." not in name.parts
            if member.isfile() and is_inside and (stream := tar.extractfile(member)):
                with files.reporting("write", copy := destination / name):
                    copy.parent.mkdir(parents=True, exist_ok=True)
                    copy.write_bytes(stream.read())
    if not (path.is_relative_to(root) and (copy := destination / path.relative_to(root)).exists()):
        raise HorncError(f"{revision} has no {files.display_name(path)}")
    return copy


def _git(folder: Path, failure: str, *arguments: str) -> bytes:
    try:
        return subprocess.run(["git", *arguments], cwd=folder, capture_output=True, check=True).stdout
    except FileNotFoundError:
        raise HorncError(f"{failure} (git is not installed)") from None
    except subprocess.CalledProcessError:
        raise HorncError(failure) from None
