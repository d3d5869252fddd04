"""Tagging a sentence with a trained model, and choosing each word's reading to suit its tag.

>>> from hornc.loading import load_engine
>>> tagger = tagger_of(load_engine("am"))
>>> tagger.tag(["ልጁ", "መጣ", "።"]), tagger.tag(["ልጁ", "መጣ", "።"], tagset="ud")
(['N', 'V', 'PUNC'], ['NOUN', 'VERB', 'PUNCT'])
"""

from __future__ import annotations

import functools
import itertools
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from operator import attrgetter
from pathlib import Path

from hornc.analysis import Analysis
from hornc.context.chooser import Chooser
from hornc.context.conditions import ContextCosts, Tagset, condition_names
from hornc.context.crf import Crf
from hornc.context.evidence import Evidence
from hornc.context.hmm import Hmm
from hornc.context.model import TaggerModel, read_model
from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.io import files
from hornc.io.sources import bundled_codes, bundled_folder
from hornc.tokens import Token

MODEL_FILE = "tagger.model"
TAGSETS_FILE = "tagsets.tsv"
CONTEXT_FILE = "context.tsv"


class Tagger:
    def __init__(self, engine: Engine, model: TaggerModel, folder: Path = Path()) -> None:
        """`folder` is where the tables of tag sets and of contexts are."""
        self.model, self._evidence = model, Evidence(engine, model.uses_morphology)
        self._decoder = (Crf if model.method == "crf" else Hmm)(model, self._evidence)
        self._folder = folder
        # A grammar that only borrows the bundled tables may lack some of their names, and cannot mend them.
        is_borrowed = folder.parent == bundled_folder() and engine.source not in bundled_codes()
        self._names = None if is_borrowed else condition_names(engine.grammar, model.tags)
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
        return Chooser(self.model, self._evidence, ContextCosts(self._folder / CONTEXT_FILE, self._names))


def tagger_of(engine: Engine, model: Path | None = None) -> Tagger:
    """With the model in this file, or else the language's own."""
    tagger = find_tagger(engine, model)
    if tagger is None:
        raise HorncError(
            f"{engine.grammar.description.name} has no tagger's model; 'hornc tagger train' makes one"
        )
    return tagger


def find_tagger(engine: Engine, model: Path | None = None) -> Tagger | None:
    """An engine reads each model file only once."""
    taggers: dict[Path | None, Tagger | None] = engine.taggers
    key = model and model.absolute()
    if key not in taggers and (path := model or own_model(engine)):
        trained, code = read_model(path), engine.grammar.description.code
        if trained.language != code:
            raise HorncError(f"{files.display_name(path)} is a model for {trained.language!r}, not {code!r}")
        taggers[key] = Tagger(engine, trained, path.absolute().parent)
    return taggers.setdefault(key, None)


def own_model(engine: Engine) -> Path | None:
    """The model in the grammar's folder, or else that of the bundled grammar with the same code."""
    source = Path(engine.source)  # A bundled code is the only one that is not absolute.
    folders = [source if source.is_dir() else source.parent] if source.is_absolute() else []
    if engine.grammar.description.code in bundled_codes():
        folders.append(bundled_folder() / engine.grammar.description.code)
    return next((folder / MODEL_FILE for folder in folders if (folder / MODEL_FILE).is_file()), None)


def choose_readings(
    engine: Engine, sentence: Sequence[Token], model: Path | None = None
) -> list[Analysis | None]:
    """Each token's likeliest reading in its sentence, or on its own if the language has no tagger."""
    if tagger := find_tagger(engine, model):
        # A reading has the word in the language's script, even if it was typed in romanisation.
        words = [token.analyses[0].word if token.analyses else token.word for token in sentence]
        return tagger.choose(words, [token.analyses for token in sentence])
    return [token.analyses[0] if token.analyses else None for token in sentence]


def disambiguated(engine: Engine, tokens: Iterable[Token], model: Path | None = None) -> Iterator[Token]:
    """The tokens of running text, each with no reading but the chosen one."""
    for _, group in itertools.groupby(tokens, attrgetter("sentence")):
        sentence = list(group)
        for token, reading in zip(sentence, choose_readings(engine, sentence, model), strict=True):
            yield Token(token.word, token.start, token.end, token.sentence, (reading,) if reading else ())
