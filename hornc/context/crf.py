"""A linear-chain conditional random field (CRF): its features, and tagging with their weights.

A feature is a string, such as `w=` with a word's letters, `<` with a prefix, `>` with a suffix, `k=` with a
part of speech, `c=` with a class of reading or `r=` with a root. ቤቶች 'houses' gives these to the word after
it:

>>> from hornc.loading import load_engine
>>> own, as_previous, *_ = features_by_offset(Evidence(load_engine("am")).word("ቤቶች"))
>>> as_previous
['-1w=bEtoc', '-1k=NOUN', '-1<bE', '-1>oc', '-1c=NOUN ...', '-1r=bEt']

Model files hold these strings, so a change to them is a change of format. Only training needs
python-crfsuite.
"""

from __future__ import annotations

import functools
import struct
from collections.abc import Iterable, Sequence
from operator import add, sub

from hornc.context.evidence import Evidence, WordEvidence
from hornc.context.model import TaggerModel
from hornc.context.viterbi import TagScores, best_path

OFFSETS = (0, -1, 1, -2, 2)
"""The neighbours that a word's tag depends on, with the word itself."""
EDGE_WORD = WordEvidence("", "edge", "", False, ())
"""What lies beyond either end of a sentence."""
WordOutline = tuple[str, str, str]
"""A word's letters, kind and likeliest class, in a plain tuple, which the garbage collector skips."""

_LONGEST_AFFIX = 6
_LEAST_SHARE = 0.02
_LANE = 32  # Bits.
_REACH = max(OFFSETS)


def features_by_offset(word: WordEvidence) -> list[list[str]]:
    """What the word says about the tag of another, for each place where it may stand from that one."""
    letters, kind, reading_class = outline_of(word)
    far = [f"w={letters}", f"k={kind}"]
    near = [*far, f"<{letters[:2]}", f">{letters[-2:]}"]
    if reading_class:
        near += [f"c={reading_class}", f"r={word.root}"]
    return [
        _own_features(word),
        *(
            [f"{offset}{feature}" for feature in (near if abs(offset) == 1 else far)]
            for offset in OFFSETS[1:]
        ),
    ]


def outline_of(word: WordEvidence) -> WordOutline:
    best = word.best
    return (word.letters, best.pos, best.name) if best else (word.letters, word.shape, "")


def joint_features(words: Sequence[WordOutline]) -> list[list[str]]:
    """For each word of a sentence, the features that it makes together with a neighbour."""
    padded = [outline_of(EDGE_WORD), *words, outline_of(EDGE_WORD)]
    found = []
    for (before, _, _), (own, kind, reading_class), (after, next_kind, _) in zip(
        padded, words, padded[2:], strict=False
    ):
        features = [f"b={before} {own}", f"a={own} {after}", f"wk={own} {next_kind}"]
        if reading_class:
            features += (f"ck={reading_class} {next_kind}", f"ka={kind} {own[:2]} {after}")
        found.append(features)
    return found


def habit_features(word: WordEvidence) -> list[str]:
    """Features that training ties to one section of a corpus, to absorb the habits of its annotator."""
    letters, kind, _ = outline_of(word)
    return ["", f"k<{kind} {letters[:2]}", f"w={letters}"]


def _own_features(word: WordEvidence) -> list[str]:
    letters = word.letters
    features = ["any", f"w={letters}", f"s={word.shape}", f"n={min(len(letters), 12)}"]
    for length in range(1, min(len(letters), _LONGEST_AFFIX + 1)):
        features += (f"<{letters[:length]}", f">{letters[-length:]}")
    features.append(f"e={letters[:2]} {letters[-2:]}")
    for place, part in zip("FL", word.ends, strict=False):
        features += (place + feature for feature in _own_features(part))
    if (best := word.best) is None:
        return features
    guessed = "?" * word.is_guessed
    features += (f"k={best.pos}{guessed}", f"c={best.name}", f"r={word.root}", f"rk={word.root} {best.pos}")
    features += (f"k<{best.pos}{guessed} {letters[:2]}", f"k>{best.pos}{guessed} {letters[-2:]}")
    features += (f"r<{word.root} {letters[:2]}", f"c<{best.pos} {letters[:4]}")
    features += [f"f={mark}" for mark in best.marks]
    features += [f"m={best.pos}{guessed} {mark}" for mark in best.marks]
    others = [reading_class for reading_class, share in word.classes[1:] if share >= _LEAST_SHARE]
    features += [f"o={reading_class.name}" for reading_class in others]
    features.append(
        "ks=" + " ".join(sorted({reading_class.pos for reading_class, _ in word.classes})) + guessed
    )
    return features


class Crf:
    """A feature's weights for all tags are packed into 32-bit lanes of one integer, and added at once."""

    def __init__(self, model: TaggerModel, evidence: Evidence) -> None:
        self._tags, self._evidence = model.tags, evidence
        shifts = {tag: _LANE * number for number, tag in enumerate(model.tags)}
        self._weights = {
            feature: sum([weight << shifts[tag] for tag, weight in row.items()])
            for feature, row in model.features.items()
        }
        self._lanes = struct.Struct(f"<{len(shifts)}I")
        self._zero = sum(1 << (shift + _LANE - 1) for shift in shifts.values())  # No lane goes negative.
        self._ones = self._zero >> (_LANE - 1)
        self._mask = (1 << _LANE * len(shifts)) - 1
        rows = [model.transitions.get(tag, {}) for tag in model.tags]
        self._transitions = [[row.get(tag, 0) for tag in model.tags] for row in [*rows, {}]]
        self._edge = self._scored(EDGE_WORD)
        self._word = functools.lru_cache(maxsize=50_000)(lambda text: self._scored(evidence.word(text)))
        self._leeway = functools.cache(self._most_regained)

    def tag(self, words: Sequence[str]) -> list[str]:
        padded = [*[self._edge] * _REACH, *map(self._word, words), *[self._edge] * _REACH]
        totals = list(map(self._sum, joint_features([word for word, _ in padded[_REACH:-_REACH]])))
        for index, offset in enumerate(OFFSETS):
            totals = list(map(add, totals, [scores[index] for _, scores in padded[_REACH + offset :]]))
        path, _ = best_path(map(self._column, totals), self._transitions.__getitem__, len(self._tags))
        return [self._tags[number] for number in path]

    def _scored(self, word: WordEvidence) -> tuple[WordOutline, tuple[int, ...]]:
        return outline_of(word), tuple(map(self._sum, features_by_offset(word)))

    def _sum(self, features: Iterable[str]) -> int:
        return sum(filter(None, map(self._weights.get, features)))

    def _column(self, total: int) -> TagScores:
        """Leaves out each tag that is too far behind the best for any neighbours to make up for it."""
        scores = self._lanes.unpack(((total + self._zero) & self._mask).to_bytes(self._lanes.size, "little"))
        best = max(scores)
        leader = scores.index(best)
        # A lane keeps its top bit if the tag's score and leeway together reach the best score.
        in_reach = (total + self._leeway(leader) - best * self._ones) & self._zero
        column = []
        while in_reach:
            lowest = in_reach & -in_reach
            tag = lowest.bit_length() // _LANE - 1
            column.append((tag, scores[tag] - best))
            in_reach ^= lowest
        return column

    def _most_regained(self, best: int) -> int:
        """In each tag's lane, the most that the transitions into it and out of it can gain on `best`."""
        rows = self._transitions
        gains = (
            max(row[tag] - row[best] for row in rows) + max(0, *map(sub, rows[tag], rows[best]))
            for tag in range(len(self._tags))
        )
        return 2 * self._zero + sum(gain << _LANE * tag for tag, gain in enumerate(gains))
