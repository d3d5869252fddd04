"""A language with a model: tags for a sentence, and a reading for each of its words."""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from hornc import files
from hornc.errors import HorncError
from hornc.runtime.analysis import Analysis
from hornc.runtime.language import Language, engine_of
from hornc.sources import bundled_codes, bundled_folder
from hornc.tagger.chooser import Chooser
from hornc.tagger.context import Context
from hornc.tagger.crf import Crf
from hornc.tagger.evidence import Evidence
from hornc.tagger.hmm import Hmm
from hornc.tagger.model import Model, read_model
from hornc.tagger.tagsets import Tagset
from hornc.tagger.vocabulary import vocabulary_of

MODEL_FILE = "tagger.model"
TAGSETS_FILE = "tagsets.tsv"
CONTEXT_FILE = "context.tsv"


class Tagger:
    def __init__(self, language: Language, model: Model, folder: Path = Path()) -> None:
        """`folder` is where the tables of tag sets and of contexts are."""
        self.model, self._evidence = model, Evidence(language, model.uses_morphology)
        self._decoder = (Crf if model.method == "crf" else Hmm)(model, self._evidence)
        self._folder, engine = folder, engine_of(language)
        # A grammar that only borrows the bundled tables may lack some of their names, and cannot mend them.
        is_borrowed = folder.parent == bundled_folder() and engine.source not in bundled_codes()
        self._names = None if is_borrowed else vocabulary_of(engine.grammar, model.tags)
        self._tagset = functools.cache(
            lambda name: Tagset(folder / TAGSETS_FILE, name, model.tags, self._names)
        )

    def tag(self, words: Sequence[str], tagset: str | None = None) -> list[str]:
        words = [unicodedata.normalize("NFC", word) for word in words]
        tags = self._decoder.tag(words)
        if tagset is None:
            return tags
        chosen = self._chooser.choose(words, tags, list(map(self._evidence.readings, words)))
        return self._tagset(tagset).mapped(tags, list(map(self._chooser.facts, words, tags, chosen)))

    def choose(self, words: Sequence[str], readings: Sequence[Sequence[Analysis]]) -> list[Analysis | None]:
        """One of each word's readings, or None for a word that has none."""
        return self._chooser.choose(words, self.tag(words), readings)

    @functools.cached_property
    def _chooser(self) -> Chooser:
        return Chooser(self.model, self._evidence, Context(self._folder / CONTEXT_FILE, self._names))


def tagger_of(language: Language, model: Path | None = None) -> Tagger:
    """With the model in this file, or else the language's own."""
    tagger = find_tagger(language, model)
    if tagger is None:
        raise HorncError(f"{language.name} has no tagger's model; 'hornc tagger train' makes one")
    return tagger


def find_tagger(language: Language, model: Path | None = None) -> Tagger | None:
    """A language reads each model only once."""
    taggers: dict[Path | None, Tagger | None] = engine_of(language).taggers
    key = model and model.absolute()
    if key not in taggers:
        path = model or own_model(language)
        taggers[key] = _opened(language, path) if path else None
    return taggers[key]


def own_model(language: Language) -> Path | None:
    """The model in the grammar's folder, or else that of the bundled grammar with the same code."""
    source = Path(engine_of(language).source)  # A bundled code is the only one that is not absolute.
    folders = [source if source.is_dir() else source.parent] if source.is_absolute() else []
    if language.code in bundled_codes():
        folders.append(bundled_folder() / language.code)
    return next((folder / MODEL_FILE for folder in folders if (folder / MODEL_FILE).is_file()), None)


def _opened(language: Language, path: Path) -> Tagger:
    model = read_model(path)
    if model.language != language.code:
        raise HorncError(
            f"{files.display_name(path)} is a model for {model.language!r}, not {language.code!r}"
        )
    return Tagger(language, model, path.absolute().parent)
