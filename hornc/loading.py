"""From a code or a path to a `Language`, compiling only the stages that the cache lacks.

There are two stages: the network, from the grammar's files, and the lexicon, from its tables. So an edit to a
table does not compile the rules again.

>>> sorted({name.partition(".")[0] for name in sections_of("om")})
['description', 'lex', 'lexicon_plans', 'net', 'sources']
"""

from __future__ import annotations

import gc
import hashlib
import json
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import attrs

from hornc.engine import Engine, Recipe
from hornc.errors import HorncError, Problems
from hornc.io import files
from hornc.io.codes import bundled_code
from hornc.io.sources import Sources, bundled_codes, find_grammar
from hornc.io.terminal import progress_bar
from hornc.language import Language
from hornc.lookup.compiled import CompiledGrammar
from hornc.model import cache, container
from hornc.model.container import Sections, from_json
from hornc.model.description import Description

if TYPE_CHECKING:
    from hornc.lexicon.tables import Lexicons, TableRows
    from hornc.model.lexicon_plans import LexiconPlans

PathLike = str | os.PathLike[str]
COMPILED_SUFFIX = ".hornc"
_LEXICON_BASIS = "lexicon_basis"
_FEW_OBJECTS, _MOST_SPARED = 10_000, 500_000
_spared = 0  # Objects, since the last full collection.


def load(language: PathLike, *, lexicons: Iterable[PathLike] = ()) -> Language:
    """Load a bundled language by a code such as `am` or `amh`, a grammar folder or file, or a compiled file.

    A grammar is compiled the first time, and again after it changes. `lexicons` are tables of
    further entries, which need no recompile.
    """
    return Language(load_engine(bundled_code(language), lexicons))


def load_engine(language: PathLike, lexicons: Iterable[PathLike] = ()) -> Engine:
    tables = _paths(lexicons)
    grammar = CompiledGrammar(sections_of(language, lexicons=tables), os.fspath(language))
    source = (
        language if isinstance(language, str) and language in bundled_codes() else Path(language).absolute()
    )
    return Engine(grammar, Recipe(load_engine, str(source), tuple(str(table.absolute()) for table in tables)))


def sections_of(language: PathLike, use_cache: bool = True, lexicons: Iterable[PathLike] = ()) -> Sections:
    path, tables = find_grammar(language), _paths(lexicons)
    if is_compiled(path) and not tables:
        return container.read(path)
    lexicon: Sections = {}

    def build_lexicon(stage: _Stage, sources: Sources) -> None:
        lexicon.update(_lexicon(stage, sources, _add_user_tables(sources, tables), use_cache))

    with no_garbage_collection():
        stage, sources = _network(path, use_cache, build_lexicon)
        if not lexicon:
            build_lexicon(stage, sources)
        return stage.sections | lexicon


@attrs.frozen(eq=False, repr=False)
class Draft:
    """A compiled network with its lexicons read but not built, so that a tool can change them first."""

    name: str
    network: Sections
    sources: Sources
    ranking_files: tuple[str, ...]
    lexicons: Lexicons

    def language(self, lexicons: Lexicons) -> Language:
        from hornc.lexicon.trie import build_lexicon

        with no_garbage_collection():
            return Language(Engine(CompiledGrammar(self.network | build_lexicon(lexicons), self.name)))


def draft_of(language: PathLike, lexicons: Iterable[PathLike] = ()) -> Draft:
    """The ranking tables are not read, so that one that is out of date can be counted again."""
    from hornc.lexicon.tables import read_lexicons

    with no_garbage_collection():
        stage, sources = _network(find_grammar(language), use_cache=True)
        description, plans = _declarations(stage)
        user_files = _add_user_tables(sources, _paths(lexicons))
        read = read_lexicons(
            description, attrs.evolve(plans, ranking_files=()), sources, user_files, _RootFinding(stage)
        )
    return Draft(os.fspath(language), stage.sections, sources, plans.ranking_files, read)


def is_compiled(path: Path) -> bool:
    with files.reporting("read", path), path.open("rb") as stream:
        return path.suffix == COMPILED_SUFFIX or stream.read(len(container.MAGIC)) == container.MAGIC


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """Compiling makes millions of tuples and hardly any cycles, so collecting would only waste time."""
    if not gc.isenabled():  # Whoever turned it off, perhaps another thread, will turn it on.
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        if gc.get_freeze_count() < _FEW_OBJECTS < gc.get_count()[0]:  # What a program froze stays frozen.
            _spare_new_objects()
        gc.enable()


def _spare_new_objects() -> None:
    """Counts them as old, which saves a collection of them all.

    Python does not see the old ones grow that way, so in a server it would never collect them by itself.
    """
    global _spared
    if _spared > _MOST_SPARED:
        _spared = 0
        gc.collect()
    else:
        _spared += gc.get_count()[0]
        gc.freeze()
        gc.unfreeze()


@attrs.frozen(eq=False, repr=False)
class _Stage:
    key: str  # Changes only with what the lexicon is built from, so not with the rules.
    sections: Sections
    lexicon_files: list[str]


_Meanwhile = Callable[[_Stage, Sources], None]
"""Work on the lexicon that can go on while the rules are composed. Its stage has only the declarations."""


class _NeedsTheRules(Exception):
    """Raised by such work if the declarations are not enough."""


def _network(path: Path, use_cache: bool, meanwhile: _Meanwhile = lambda *_: None) -> tuple[_Stage, Sources]:
    if is_compiled(path):
        grammar = CompiledGrammar(container.read(path), files.display_name(path))
        key = hashlib.sha256(container.pack(grammar.sections)).hexdigest()
        return _Stage(key, grammar.sections, grammar.lexicon_plans().files), grammar.sources(path.parent)
    sources = Sources(path)
    stage = _cached_network(sources) if use_cache else None
    if stage is None:
        sources = Sources(path)
        stage = _compile_network(sources, use_cache, meanwhile)
    return stage, sources


def _network_key(sources: Sources, grammar_files: list[str]) -> str:
    texts = [(key, sources.text(sources.path(key))) for key in grammar_files]
    return cache.key_of("network", texts, sorted(sources.links.items()))


def _index_key(sources: Sources) -> str:
    """The index remembers which files a main file leads to, so that a hit needs no parsing."""
    return cache.key_of("index", sources.key(sources.main), sources.text(sources.main))


def _cached_network(sources: Sources) -> _Stage | None:
    index = cache.fetch(_index_key(sources))
    if index is None:
        return None
    grammar_files, lexicon_files, links = json.loads(index["files"])
    try:
        for file, name in links:
            sources.locate(name, sources.path(file))
        key = _network_key(sources, grammar_files)
    except HorncError:  # A file has gone. The compiler will say where it was named.
        return None
    sections = cache.fetch(key)
    return (
        None if sections is None else _Stage(sections.pop(_LEXICON_BASIS).decode(), sections, lexicon_files)
    )


def _compile_network(sources: Sources, use_cache: bool, meanwhile: _Meanwhile) -> _Stage:
    from hornc.compiler.grammar import read_grammar
    from hornc.compiler.network.build import compile_network, declarations

    grammar = read_grammar(sources)
    grammar_files, declared = list(sources.texts), declarations(grammar)
    basis = hashlib.sha256(b"".join(declared.values())).hexdigest()

    def attempt() -> None:
        with suppress(HorncError, _NeedsTheRules):  # It is then done again, after the network's own errors.
            meanwhile(_Stage(basis, declared, grammar.lexicons.files), sources)

    with progress_bar(f"Compiling {grammar.name}") as progress:
        sections = compile_network(grammar, progress, use_cache, attempt)
    stage = _Stage(basis, sections, grammar.lexicons.files)
    if use_cache:
        cache.store(_network_key(sources, grammar_files), sections | {_LEXICON_BASIS: basis.encode()})
        index = json.dumps([grammar_files, stage.lexicon_files, list(sources.links)])
        cache.store(_index_key(sources), {"files": index.encode()})
    return stage


def _paths(lexicons: Iterable[PathLike]) -> list[Path]:
    return [Path(name) for name in ([lexicons] if isinstance(lexicons, str | os.PathLike) else lexicons)]


def _add_user_tables(sources: Sources, paths: list[Path]) -> list[str]:
    """Their keys are absolute, so they never hide a table of the same name inside a compiled file."""
    texts = {path.absolute().as_posix(): files.read_text(path) for path in paths}
    sources.texts |= texts
    return list(texts)


def _declarations(stage: _Stage) -> tuple[Description, LexiconPlans]:
    from hornc.model.lexicon_plans import LexiconPlans

    sections = stage.sections
    return from_json(Description, sections["description"]), from_json(LexiconPlans, sections["lexicon_plans"])


def _lexicon(stage: _Stage, sources: Sources, user_files: list[str], use_cache: bool) -> Sections:
    texts = {
        key: sources.texts[key] if key in sources.texts else sources.text(sources.path(key))
        for key in [*stage.lexicon_files, *user_files]
    }
    digests = [(name, hashlib.sha256(text.encode()).hexdigest()) for name, text in texts.items()]
    key = cache.key_of("lexicon", stage.key, digests)
    if use_cache and (sections := cache.fetch(key) or cache.fetch(_with_network(key, stage))):
        return sections
    from hornc.lexicon.tables import read_lexicons
    from hornc.lexicon.trie import build_lexicon

    finding = _RootFinding(stage)
    sections = build_lexicon(read_lexicons(*_declarations(stage), sources, user_files, finding))
    sections["lex.sources"] = json.dumps(texts, ensure_ascii=False).encode()
    if use_cache:
        cache.store(_with_network(key, stage) if finding.was_needed else key, sections)
    return sections


def _with_network(key: str, stage: _Stage) -> str:
    """The root that a lemma stands for depends on the rules too."""
    digest = hashlib.sha256()
    for name in sorted(stage.sections):
        digest.update(stage.sections[name])
    return cache.key_of("lexicon", key, digest.hexdigest())


@attrs.define
class _RootFinding:
    stage: _Stage
    was_needed: bool = False

    def __call__(self, lexicons: Lexicons, rows: list[TableRows], problems: Problems) -> list[TableRows]:
        from hornc.morphology.lemma_rows import with_roots

        if "net.arcs" not in self.stage.sections:
            raise _NeedsTheRules
        self.was_needed = True
        return with_roots(self.stage.sections, lexicons, rows, problems)
