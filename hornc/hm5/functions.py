"""The public functions, which `hornc.hm5` offers. They ignore the options that they do not know."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from pathlib import Path

import attrs

from hornc.context.tagging import choose_readings
from hornc.errors import HorncError, printable
from hornc.hm.languages import HmLanguage, loaded
from hornc.hm.output import checked_path, refuse_to_replace, show
from hornc.hm5.records import Record, record_of
from hornc.io import files
from hornc.io.arguments import checked_text, checked_words
from hornc.loading import PathLike
from hornc.text.formats.conllu import pos_by_shape
from hornc.text.formats.lines import encoded, tsv_row


@attrs.frozen
class AnalysedSentence:
    text: str
    words: list[list[Record]]


@attrs.frozen
class AnalysedCorpus:
    sentences: list[AnalysedSentence]
    _source: Path | None = None

    def write(
        self, path: PathLike | None = None, attribs: Iterable[str] = ("pos", "um", "lemma"), **ignored: object
    ) -> None:
        """Print or save each sentence, and then a line for each word with these keys of its first reading."""
        pieces = self._pieces(checked_words(attribs))
        if not path:
            for piece in pieces:
                show(piece)
            return
        if self._source:
            refuse_to_replace(self._source, checked_path(path))
        with files.replacing(checked_path(path)) as stream:
            stream.writelines(map(encoded, pieces))

    def _pieces(self, keys: list[str]) -> Iterator[str]:
        for sentence in self.sentences:
            rows = (tsv_row(str(word[0].get(key, "")) for key in ("token", *keys)) for word in sentence.words)
            yield f"{printable(' '.join(sentence.text.split()))}\n{''.join(rows)}\n"


def anal(
    language: PathLike, word: str, *, guess: bool = False, degem: bool = True, **ignored: object
) -> list[Record]:
    """A dictionary for each reading of a word, best first."""
    grammar = loaded(language)
    return _distinct(
        record_of(grammar, reading, degem) for reading in grammar.word(word, guess=guess).readings
    )


def anal_sentence(
    language: PathLike, text: str, *, guess: bool = False, degem: bool = True, **ignored: object
) -> AnalysedSentence:
    """The readings of each token. The one that suits the sentence comes first."""
    return _sentence(loaded(language), checked_text(text, "text"), guess, degem)


def anal_corpus(
    language: PathLike,
    *,
    data: Iterable[str] | None = None,
    path: PathLike | None = None,
    guess: bool = False,
    degem: bool = True,
    **ignored: object,
) -> AnalysedCorpus:
    """The same for a list of sentences, or for a file with one on each line."""
    grammar, source = loaded(language), checked_path(path) if path else None
    if (data is None) == (source is None):
        raise HorncError("give anal_corpus either data=[...] or path=")
    lines = checked_words(data) if source is None else filter(str.strip, files.read_text(source).split("\n"))
    return AnalysedCorpus([_sentence(grammar, line.strip(), guess, degem) for line in lines], source)


def download(language: PathLike, **ignored: object) -> None:
    """The grammars come with hornc, so this only checks the language."""
    loaded(language)


analyze = anal


def _sentence(grammar: HmLanguage, text: str, guess: bool, degem: bool) -> AnalysedSentence:
    words = []
    for _, group in itertools.groupby(grammar.language.analyze_text(text, guess=guess), lambda t: t.sentence):
        tokens = list(group)
        for token, chosen in zip(tokens, choose_readings(grammar.engine, tokens), strict=True):
            records = _distinct(record_of(grammar, r, degem) for r in (chosen, *token.analyses) if r)
            pos = pos_by_shape(token.word)
            words.append(records or [{"token": token.word, "pos": "UNK" if pos == "X" else pos, "nsegs": 1}])
    return AnalysedSentence(text, words)


def _distinct(records: Iterable[Record]) -> list[Record]:
    return list({tuple(record.items()): record for record in records}.values())
