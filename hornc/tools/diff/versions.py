"""One of the two grammars being compared."""

from __future__ import annotations

import functools
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import attrs

from hornc.errors import FeatureError, GrammarError, HorncError
from hornc.explain.bench import Bench
from hornc.explain.pieces import Line
from hornc.features import notation
from hornc.features.space import STANDARD, USAGE, VARIANT, unpack
from hornc.io.files import display_name
from hornc.io.sources import bundled_codes, find_grammar, main_file
from hornc.loading import is_compiled
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.morphology.generator import Base
from hornc.tools.diff.revisions import check_out


@attrs.frozen(order=True)
class Reading:
    """A reading in terms that mean the same in both grammars."""

    root: str
    features: str
    standard: bool


class Version:
    def __init__(self, bench: Bench, folder: str = "", label: str = "") -> None:
        """The lines of files in `folder` are shown with `label` in its place."""
        self.bench, self._folder, self._label = bench, folder, label
        self._standard = bench.space.only(USAGE, STANDARD)
        self._features = functools.cache(lambda vector: str(bench.engine.views.marked(vector)))

    def paths(self, word: str) -> list[AcceptingPath]:
        try:
            return self.bench.engine.analyser.paths(word, guess=False)
        except SearchTooLong:
            return []

    def readings(self, word: str) -> dict[Reading, AcceptingPath]:
        bench, found = self.bench, dict[Reading, AcceptingPath]()
        for path in self.paths(word):
            root = "+".join(map(bench.grammar.alphabet.name, bench.engine.generator.base_of(path).roots))
            standard = bench.space.consistent(unpack(path.vector) & self._standard)
            found.setdefault(Reading(root, self._features(path.vector), standard), path)
        return found

    def counterparts(self, source: Bench, path: AcceptingPath) -> list[tuple[Base, int]]:
        """The lexemes here that have the root of another grammar's hit, each with that hit's features."""
        bench, base = self.bench, source.engine.generator.base_of(path)
        roots = tuple(bench.grammar.alphabet.code(source.grammar.alphabet.name(r)) or "" for r in base.roots)
        lexeme = source.compiled.lexeme(base.lexeme)
        numbers = bench.compiled.lexemes_with_root(roots[base.head], False) if all(roots) else []
        for is_alike in (
            lambda other: bench.lexicon_of(other) == source.lexicon_of(lexeme),
            lambda other: other.gloss == lexeme.gloss,
        ):
            numbers = [n for n in numbers if is_alike(bench.compiled.lexeme(n))] or numbers
        vector = 0
        for features in (source.engine.views.marked(path.vector), source.engine.views.features(path.vector)):
            with suppress(FeatureError):  # A feature has come or gone.
                vector = notation.parse(bench.space, str(features))[0]
        accepted = bench.space.only(USAGE, STANDARD, VARIANT)
        return [(Base(number, roots, base.head), vector & accepted) for number in numbers]

    def shown(self, line: Line) -> Line:
        if self._label and line.file.startswith(self._folder):
            return Line(self._label + Path(line.file.removeprefix(self._folder)).as_posix(), line.number)
        return line

    def text_of(self, line: Line) -> str:
        """Without its spacing, since realigning a table changes nothing."""
        lines = self._files.get(line.file, [])
        return lines[line.number - 1] if 0 < line.number <= len(lines) else ""

    @functools.cached_property
    def texts(self) -> set[str]:
        return {text for lines in self._files.values() for text in lines} | {""}

    @functools.cached_property
    def _files(self) -> dict[str, list[str]]:
        sources = self.bench.grammar.sources
        paths = map(sources.path, [*sources.texts, *self.bench.grammar.lexicons.files])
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
        bench = Bench(name)
        folder = display_name(bench.path.parent)
        label = f"{display_name(bench.path)}:" if is_compiled(bench.path) else ""
        yield Version(bench, "" if folder == "." else folder + os.sep, label)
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
            bench = Bench(copy)
        except GrammarError as error:
            raise HorncError(f"{name} does not compile:\n{error}".replace(folder, f"{revision}:")) from None
        yield Version(bench, folder, f"{revision}:")


def _is_at_hand(name: str) -> bool:
    with suppress(OSError):  # A name that the system cannot even look up.
        return name in bundled_codes() or Path(name).exists()
    return False
