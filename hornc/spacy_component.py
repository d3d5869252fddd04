"""The spaCy component `hornc`, which sets lemma, part of speech and morphology in context.

>>> import spacy
>>> nlp = spacy.blank("am")
>>> _ = nlp.add_pipe("hornc")
>>> [(token.lemma_, token.pos_, str(token.morph)) for token in nlp("ልጆች")]
[('ልጅ', 'NOUN', 'Number=Plur')]

spaCy finds this module by its entry point. The component and its documents hold only the settings, so both
can be saved and sent to other processes. Each process loads the grammar once.
"""

from __future__ import annotations

import functools
import unicodedata
from bisect import bisect_right
from collections.abc import Sequence
from itertools import groupby

import spacy.language
import spacy.tokens

from hornc import load
from hornc.analysis import Analysis
from hornc.context.tagging import disambiguated
from hornc.engine import Engine
from hornc.language import engine_of
from hornc.text.formats.conllu import pos_by_shape
from hornc.text.formats.ud_features import ud_features
from hornc.text.tokeniser import tokeniser_for
from hornc.tokens import Token

_NAME = "hornc"


class Morphologizer:
    def __init__(self, language: str, lexicons: Sequence[str], guess: bool) -> None:
        self._settings = (language, tuple(lexicons), guess)
        _engine(language, tuple(lexicons))  # An unknown language fails when the pipeline is built.

    def __call__(self, doc: spacy.tokens.Doc) -> spacy.tokens.Doc:
        language, lexicons, guess = doc.user_data[_NAME] = self._settings
        engine, words = _engine(language, lexicons), []
        for word in doc:
            if word.is_space:
                word.lemma_, word.pos_ = word.text, "SPACE"
            else:
                words.append(word)
        tokens = disambiguated(engine, _tokens(engine, doc, words, guess), guess=guess)
        for word, token in zip(words, tokens, strict=True):
            reading = next(iter(token.analyses), None)
            word.lemma_ = reading.lemma if reading else word.text
            word.pos_ = reading.pos if reading else pos_by_shape(word.text)
            features = ud_features(reading.unimorph, False) if reading else ""
            word.morph = spacy.tokens.MorphAnalysis(doc.vocab, features)
        doc.spans[_NAME] = _units(engine, words, tokens)
        return doc


def _units(engine: Engine, words: list[spacy.tokens.Token], tokens: list[Token]) -> list[spacy.tokens.Span]:
    """A span for each unit of several words. Its label is the part of speech, and its ID is the lemma."""
    spans = []
    for unit, pairs in groupby(zip(engine.units.marked(tokens), words, strict=True), lambda x: x[0].unit):
        if unit is not None:
            (first, *_, last), reading = (word for _, word in pairs), unit.analyses[0]
            spans.append(
                spacy.tokens.Span(first.doc, first.i, last.i + 1, label=reading.pos, span_id=reading.lemma)
            )
    return spans


def _tokens(
    engine: Engine, doc: spacy.tokens.Doc, words: list[spacy.tokens.Token], guess: bool
) -> list[Token]:
    """The tokens are spaCy's. The sentences are the grammar's, as a blank pipeline finds none."""
    starts, sentences = [0], [1]
    for batch in tokeniser_for(engine).batches([doc.text]):
        starts += batch.starts
        sentences += batch.sentences
    readings = engine.token_reader(guess, False).readings
    texts = (unicodedata.normalize("NFC", word.text) for word in words)
    return [
        Token(
            text,
            word.idx,
            word.idx + len(word),
            sentences[bisect_right(starts, word.idx) - 1],
            readings(text),
        )
        for word, text in zip(words, texts, strict=True)
    ]


@spacy.language.Language.factory(
    _NAME,
    default_config={"language": None, "lexicons": [], "guess": True},
    assigns=["token.lemma", "token.pos", "token.morph", "doc.spans"],
)
def make_component(nlp, name, language, lexicons, guess):  # type: ignore[no-untyped-def]
    # spaCy checks the settings against the annotations, and some versions cannot read postponed ones.
    return Morphologizer(language or nlp.lang, [lexicons] if isinstance(lexicons, str) else lexicons, guess)


@functools.lru_cache(maxsize=8)
def _engine(language: str, lexicons: tuple[str, ...]) -> Engine:
    return engine_of(load(language, lexicons=lexicons))


def _readings(word: spacy.tokens.Token) -> tuple[Analysis, ...]:
    if _NAME not in word.doc.user_data:
        return ()
    language, lexicons, guess = word.doc.user_data[_NAME]
    reader = _engine(language, tuple(lexicons)).token_reader(guess, False)
    return reader.readings(unicodedata.normalize("NFC", word.text))


spacy.tokens.Token.set_extension(_NAME, getter=_readings, force=True)
