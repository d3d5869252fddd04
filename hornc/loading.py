"""From a code or a path to a `Language`, compiling only the stages that the cache lacks."""

from __future__ import annotations

import gc
import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import attrs

from hornc import cache, files
from hornc.errors import HorncError
from hornc.progress import progress_bar
from hornc.runtime import container
from hornc.runtime.compiled import Compiled
from hornc.runtime.container import Sections
from hornc.runtime.description import Description, LexiconPlans
from hornc.runtime.language import Language
from hornc.runtime.records import from_json
from hornc.sources import Sources, find_grammar

PathLike = str | os.PathLike[str]
COMPILED_SUFFIX = ".hornc"


def load(language: PathLike) -> Language:
    """Load a bundled language by its code, a grammar folder or file, or a compiled file.

    A grammar is compiled the first time, and again after it changes.
    """
    return Language(Compiled(sections_of(language), os.fspath(language)))


def sections_of(language: PathLike, use_cache: bool = True) -> Sections:
    path = find_grammar(language)
    if is_compiled(path):
        return container.unpack(files.read_bytes(path), files.display_name(path))
    sources = Sources(path)
    stage = _cached_network(sources) if use_cache else None
    with _no_garbage_collection():
        if stage is None:
            sources = Sources(path)
            stage = _compile_network(sources, use_cache)
        return stage.sections | _lexicon(stage, sources, use_cache)


def is_compiled(path: Path) -> bool:
    with files.reporting("read", path), path.open("rb") as stream:
        return path.suffix == COMPILED_SUFFIX or stream.read(len(container.MAGIC)) == container.MAGIC


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """Compiling makes millions of tuples and hardly any cycles, so collecting would only waste time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@attrs.frozen
class _Stage:
    key: str
    sections: Sections
    lexicon_files: list[str]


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
    return None if sections is None else _Stage(key, sections, lexicon_files)


def _compile_network(sources: Sources, use_cache: bool) -> _Stage:
    from hornc.compiler.grammar import read_grammar
    from hornc.compiler.network import compile_network

    grammar = read_grammar(sources)
    with progress_bar(f"Compiling {grammar.name}") as progress:
        sections = compile_network(grammar, progress, cache if use_cache else None)
    grammar_files = list(sources.texts)
    stage = _Stage(_network_key(sources, grammar_files), sections, grammar.lexicons.files)
    if use_cache:
        cache.store(stage.key, sections)
        index = json.dumps([grammar_files, stage.lexicon_files, list(sources.links)])
        cache.store(_index_key(sources), {"files": index.encode()})
    return stage


def _lexicon(stage: _Stage, sources: Sources, use_cache: bool) -> Sections:
    texts = {key: sources.text(sources.path(key)) for key in stage.lexicon_files}
    key = cache.key_of("lexicon", stage.key, texts)
    if use_cache and (sections := cache.fetch(key)):
        return sections
    from hornc.runtime.lexicon_builder import build_lexicon

    description = from_json(Description, stage.sections["description"])
    sections = build_lexicon(description, from_json(LexiconPlans, stage.sections["lexicon_plans"]), sources)
    sections["lex.sources"] = json.dumps(texts, ensure_ascii=False).encode()
    if use_cache:
        cache.store(key, sections)
    return sections
