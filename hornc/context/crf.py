"""A linear-chain conditional random field (CRF): its features, and tagging with their weights.

A feature is a string, such as `w=` with a word's letters, `<` with a prefix, `>` with a suffix, `k=` with a
part of speech, `c=` with a class of reading or `r=` with a root. A word's features are written as one text,
with a line break before each. ቤቶች 'houses' gives these to the word after it:

>>> from hornc.context.decoder import features_in
>>> from hornc.loading import load_engine
>>> own, as_previous, *_ = features_by_offset(Evidence(load_engine("am")).word("ቤቶች"))
>>> features_in(as_previous)
['-1w=bEtoc', '-1k=NOUN', '-1<bE', '-1>oc', '-1c=NOUN ...', '-1r=bEt']

Model files hold these strings, so a change to them is a change of format. Only training needs
python-crfsuite.
"""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any

from hornc.context.decoder import OFFSETS, decoder_for
from hornc.context.evidence import Evidence, ReadingClass, WordEvidence
from hornc.context.model import TaggerModel
from hornc.context.viterbi import ONE_SENTENCE
from hornc.memo import Memo

EDGE_WORD = WordEvidence("", "edge", "", False, ())
"""What lies beyond either end of a sentence."""
WordOutline = tuple[str, str, str]
"""A word's letters, kind and likeliest class, in a plain tuple, which the garbage collector skips."""

_LONGEST_AFFIX = 6
_LEAST_SHARE = 0.02
_MOST_REMEMBERED = 50_000


def features_by_offset(word: WordEvidence) -> list[str]:
    """What the word says about the tag of another, for each of the `OFFSETS` at which it may stand."""
    letters, kind, reading_class = outline_of(word)
    far = f"\nw={letters}\nk={kind}"
    near = f"{far}\n<{letters[:2]}\n>{letters[-2:]}"
    if reading_class:
        near = f"{near}\nc={reading_class}\nr={word.root}"
    return [
        _own_features(word),
        near.replace("\n", "\n-1"),
        near.replace("\n", "\n1"),
        far.replace("\n", "\n-2"),
        far.replace("\n", "\n2"),
    ]


def outline_of(word: WordEvidence) -> WordOutline:
    best = word.best
    return (word.letters, best.pos, best.name) if best else (word.letters, word.shape, "")


def joint_features(words: Sequence[WordOutline]) -> list[str]:
    """For each word of a sentence, the features that it makes together with a neighbour."""
    edge = outline_of(EDGE_WORD)
    padded = [edge, *words, edge]
    return [
        f"\nb={before} {own}\na={own} {after}\nwk={own} {next_kind}"
        + (reading_class and f"\nck={reading_class} {next_kind}\nka={kind} {own[:2]} {after}")
        for (before, _, _), (own, kind, reading_class), (after, next_kind, _) in zip(
            padded, words, padded[2:], strict=False
        )
    ]


def habit_features(word: WordEvidence) -> list[str]:
    """Features that training ties to one section of a corpus, to absorb the habits of its annotator."""
    letters, kind, _ = outline_of(word)
    return ["", f"k<{kind} {letters[:2]}", f"w={letters}"]


def _own_features(word: WordEvidence) -> str:
    letters, shape, root, is_guessed, classes, ends = word
    first, last, longest = letters[:2], letters[-2:], min(len(letters) - 1, _LONGEST_AFFIX)
    prefixes = "\n<".join(accumulate(letters[:longest], initial=""))
    suffixes = "".join(["\n>" + letters[-length:] for length in range(1, longest + 1)])
    features = (
        f"\nany\nw={letters}\ns={shape}\nn={min(len(letters), 12)}{prefixes}{suffixes}\ne={first} {last}"
    )
    if ends:
        features += "".join(
            [_own_features(part).replace("\n", "\n" + end) for end, part in zip("FL", ends, strict=True)]
        )
    if not classes:
        return features
    (best, _), guessed = classes[0], "?" * is_guessed
    pos = kinds = best.pos
    if len(classes) > 1:
        kinds = " ".join(sorted({other.pos for other, _ in classes}))
        features += "".join(["\no=" + other.name for other, share in classes[1:] if share >= _LEAST_SHARE])
    return (
        f"{features}{_class_features(best, guessed)}\nr={root}\nrk={root} {pos}\nks={kinds}{guessed}"
        f"\nk<{pos}{guessed} {first}\nk>{pos}{guessed} {last}\nr<{root} {first}\nc<{pos} {letters[:4]}"
    )


@functools.lru_cache(maxsize=10_000)
def _class_features(best: ReadingClass, guessed: str) -> str:
    marks = "".join([f"\nf={mark}\nm={best.pos}{guessed} {mark}" for mark in best.marks])
    return f"\nk={best.pos}{guessed}\nc={best.name}{marks}"


class Crf:
    """A word's own features are scored once, for all the places where it stands."""

    def __init__(self, model: TaggerModel, evidence: Evidence) -> None:
        self._tags, self._evidence, self._decoder = model.tags, evidence, decoder_for(model)
        self._padding = [self._decoder.scores(features_by_offset(EDGE_WORD))] * max(OFFSETS)
        self._words = Memo[str, tuple[WordOutline, Any]](limit=_MOST_REMEMBERED)

    def tag(self, words: Sequence[str], sentences: Sequence[slice] = ONE_SENTENCE) -> list[str]:
        scored, tags = self._words.for_all(words, self._scored), list[int]()
        outlines, scores = [outline for outline, _ in scored], [own for _, own in scored]
        for span in sentences:
            padded = (*self._padding, *scores[span], *self._padding)
            tags += self._decoder.best_tags(padded, joint_features(outlines[span]))
        return list(map(self._tags.__getitem__, tags))

    def _scored(self, texts: list[str]) -> Iterable[tuple[WordOutline, Any]]:
        words = self._evidence.words(texts)
        features = list(map(features_by_offset, words))
        return zip(map(outline_of, words), list(map(self._decoder.scores, features)), strict=True)
