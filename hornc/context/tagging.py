"""Tagging a sentence and choosing its readings, with a trained model or with the grammar's rules alone.

>>> from hornc.loading import load_engine
>>> tagger = tagger_of(load_engine("am"))
>>> tagger.tag(["ልጁ", "መጣ", "።"]), tagger.tag(["ልጁ", "መጣ", "።"], tagset="ud")
(['N', 'V', 'PUNC'], ['NOUN', 'VERB', 'PUNCT'])
"""

from __future__ import annotations

import functools
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from hornc.analysis import Analysis
from hornc.context.agreement import Agreement
from hornc.context.chooser import Chooser, Decision, rules_of
from hornc.context.conditions import Tagset, condition_names, with_table
from hornc.context.crf import Crf
from hornc.context.evidence import Evidence
from hornc.context.hmm import Hmm
from hornc.context.model import TaggerModel, read_model
from hornc.context.sets import pos_by_characters
from hornc.context.viterbi import ONE_SENTENCE
from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.io import files
from hornc.io.sources import bundled_codes, bundled_folder
from hornc.memo import remembered
from hornc.tokens import Token, in_script, sentence_spans

MODEL_FILE = "tagger.model"
TAGSETS_FILE = "tagsets.tsv"
CONTEXT_FILE = "context.tsv"
UNIVERSAL = "ud"


class RuleTagger:
    """For a language with no model. A word's tag is the part of speech of the reading that is chosen."""

    def __init__(self, engine: Engine) -> None:
        rules, self._name = rules_of(engine), engine.grammar.description.name
        self._chooser, self.has_rules = Chooser(engine.analyser, engine.views, rules), bool(rules.rules)
        self._reader = engine.token_reader(True, False)

    def tag(
        self, words: Sequence[str], tagset: str | None = None, sentences: Sequence[slice] = ONE_SENTENCE
    ) -> list[str]:
        if tagset is None and not self.has_rules:
            raise _no_model(self._name)
        if tagset is not None and tagset.lower() != UNIVERSAL:
            raise HorncError(
                f"there is no tag set '{tagset}'; with no model, {self._name} has only {UNIVERSAL}"
            )
        words = [unicodedata.normalize("NFC", word) for word in words]
        chosen = self.choose(words, self._reader.readings_of(words), sentences, True)
        pairs = zip(words, chosen, strict=True)
        return [reading.pos if reading else pos_by_characters(word) for word, reading in pairs]

    def choose(
        self,
        words: Sequence[str],
        readings: Sequence[Sequence[Analysis]],
        sentences: Sequence[slice],
        guess: bool,
        log: list[Decision] | None = None,
    ) -> list[Analysis | None]:
        return self._chooser.choose(words, readings, sentences, [""] * len(words), guess, log)


class Tagger:
    def __init__(self, engine: Engine, model: TaggerModel, folder: Path = Path()) -> None:
        """`folder` is where the tables of tag sets and of contexts are."""
        self.model, self._evidence = model, Evidence(engine, model.uses_morphology)
        self._decoder = (Crf if model.method == "crf" else Hmm)(model, self._evidence)
        # The engine holds its taggers, so they hold only its parts.
        self._analyser = engine.analyser
        self._views = engine.views
        self._rules = rules_of(engine)
        self._folder = folder
        # A grammar that only borrows the bundled tables may lack some of their names, and cannot mend them.
        is_borrowed = folder.parent == bundled_folder() and engine.source not in bundled_codes()
        self._names = None if is_borrowed else condition_names(engine.grammar, model.tags)

    def tag(
        self, words: Sequence[str], tagset: str | None = None, sentences: Sequence[slice] = ONE_SENTENCE
    ) -> list[str]:
        words = [unicodedata.normalize("NFC", word) for word in words]
        tags = self._decoder.tag(words, sentences)
        if tagset is None:
            return tags
        chosen = self._chooser.choose(words, self._evidence.readings(words), sentences, tags)
        mapped = self._tagset(tagset).mapped
        return [tag for span in sentences for tag in mapped(words[span], tags[span], chosen[span])]

    def choose(
        self,
        words: Sequence[str],
        readings: Sequence[Sequence[Analysis]],
        sentences: Sequence[slice],
        guess: bool,
        log: list[Decision] | None = None,
    ) -> list[Analysis | None]:
        """One of each word's readings, or None for a word that has none."""
        return self._chooser.choose(words, readings, sentences, self.tag(words, None, sentences), guess, log)

    @functools.cached_property
    def _chooser(self) -> Chooser:
        rules = with_table(self._rules, self._folder / CONTEXT_FILE, self._names)
        return Chooser(self._analyser, self._views, rules, Agreement(self.model))

    @remembered()
    def _tagset(self, name: str) -> Tagset:
        return Tagset(self._views, self._folder / TAGSETS_FILE, name, self.model.tags, self._names)


def tagger_of(engine: Engine, model: Path | None = None) -> Tagger | RuleTagger:
    """With the model in this file, or else the language's own, or else none. Each file is read only once."""
    taggers: dict[Path | None, Tagger | RuleTagger] = engine.taggers
    key = model and model.absolute()
    if key not in taggers:
        path = model or own_model(engine)
        taggers[key] = _read_tagger(engine, path) if path else RuleTagger(engine)
    return taggers[key]


def trained_tagger(engine: Engine, model: Path | None = None) -> Tagger:
    tagger = tagger_of(engine, model)
    if isinstance(tagger, RuleTagger):
        raise _no_model(engine.grammar.description.name)
    return tagger


def can_use_context(engine: Engine, model: Path | None = None) -> bool:
    """Whether there is a model or a context rule. With neither, a word gets its top-ranked reading."""
    tagger = tagger_of(engine, model)
    return isinstance(tagger, Tagger) or tagger.has_rules


def _read_tagger(engine: Engine, path: Path) -> Tagger:
    trained, code = read_model(path), engine.grammar.description.code
    if trained.language != code:
        raise HorncError(f"{files.display_name(path)} is a model for {trained.language!r}, not {code!r}")
    return Tagger(engine, trained, path.absolute().parent)


def _no_model(name: str) -> HorncError:
    return HorncError(f"{name} has no tagger's model; 'hornc tagger train' makes one")


def own_model(engine: Engine) -> Path | None:
    """The model in the grammar's folder, or else that of the bundled grammar with the same code."""
    source = Path(engine.source)  # A bundled code is the only one that is not absolute.
    folders = [source if source.is_dir() else source.parent] if source.is_absolute() else []
    if engine.grammar.description.code in bundled_codes():
        folders.append(bundled_folder() / engine.grammar.description.code)
    return next((folder / MODEL_FILE for folder in folders if (folder / MODEL_FILE).is_file()), None)


def choose_readings(
    engine: Engine,
    tokens: Sequence[Token],
    model: Path | None = None,
    guess: bool = False,
    log: list[Decision] | None = None,
) -> list[Analysis | None]:
    """Each token's likeliest reading in its sentence.

    With `guess`, a rule may add a guess to the readings of a listed word. `log` is told how each was chosen.
    """
    words, readings = [token.word for token in tokens], [token.analyses for token in tokens]
    sentences = sentence_spans([token.sentence for token in tokens])
    return tagger_of(engine, model).choose(in_script(words, readings), readings, sentences, guess, log)


def decisions(engine: Engine, tokens: Iterable[Token]) -> Iterator[tuple[Token, Decision]]:
    """The tokens of running text, each with how its reading is chosen."""
    tokens, log = list(tokens), list[Decision]()
    choose_readings(engine, tokens, None, True, log)
    return zip(tokens, log, strict=True)


def disambiguated(engine: Engine, tokens: Iterable[Token], guess: bool) -> list[Token]:
    """The tokens of whole sentences, each with no reading but the chosen one."""
    tokens = list(tokens)
    pairs = zip(tokens, choose_readings(engine, tokens, None, guess), strict=True)
    return [Token(t.word, t.start, t.end, t.sentence, (one,) if one else (), t.value) for t, one in pairs]
