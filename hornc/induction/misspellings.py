"""Telling a new root from a common slip of the pen."""

from __future__ import annotations

import difflib
import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence

import attrs

from hornc.induction.corpus import Word
from hornc.induction.neighbours import Neighbours
from hornc.induction.proposals import Proposal
from hornc.model.arrays import COST_SCALE
from hornc.model.orthography import Orthography

_MOST_FORMS_TRIED = 40
_MOST_WORDS_STUDIED = 40_000
_LEAST_MODEL_COUNT = 4
_LEAST_SHARE = 0.6  # Of a root's forms, that must be slips for forms of one other lexeme.
_LEAST_RATIO = 3  # How much commoner those must be.
_LONG_WORD = 9  # Units. Words this long are seldom a letter apart by chance.
_PRIOR_SLIPS, _PRIOR_CHANCES = 0.5, 50  # What is assumed of each slip before any is seen.
_SHORTEST_REMNANT = 4  # Units. Less of a root than this cannot be recognised.
_LONGEST_ROOT = 30
_ROOT_ALONE = 3.0  # A likeness of roots is weaker evidence than one of whole words.
_EVEN_ODDS = 10.0  # The evidence at which half of the roots are misspellings.

_Slip = tuple[frozenset[int], frozenset[int]]  # The units added and dropped.


@attrs.frozen
class Misspelling:
    meant: Word
    log_odds: float  # That the root is a misspelling and not a word of its own.


class Misspellings:
    """Learns from long words which slips writers make, and finds the roots that such slips explain."""

    def __init__(
        self,
        orthography: Orthography,
        words: Sequence[Word],
        neighbours: Neighbours,
        owners: Mapping[int, int],
        entry_of: Callable[[int], tuple[int, str]],
    ) -> None:
        """`entry_of` gives the lexicon and the root of each owner of words."""
        self._words, self._neighbours, self._owners = words, neighbours, owners
        self._models = {number for number in owners if words[number].count >= _LEAST_MODEL_COUNT}
        self._chances: Counter[frozenset[int]] = Counter()  # How many long models have each unit to drop.
        for number in self._models:
            if len(tape := words[number].tape) >= _LONG_WORD:
                self._chances.update([frozenset(), *(frozenset([unit]) for unit in set(tape))])
        unlisted = [w for n, w in enumerate(words) if len(w.tape) >= _LONG_WORD and owners.get(n, -1) < 0]
        step = 1 + len(unlisted) // _MOST_WORDS_STUDIED
        self._made: Counter[_Slip] = Counter()
        for word in unlisted[::step]:
            if models := self._models_of(word):
                self._made[_slip(word.tape, words[min(models)].tape)] += step
        self._forms: dict[int, list[Word]] = defaultdict(list)  # Of each lexeme, commonest first.
        for number in sorted(owners):
            self._forms[owners[number]].append(words[number])
        self._totals = {lexeme: sum(word.count for word in forms) for lexeme, forms in self._forms.items()}
        entries = {lexeme: entry_of(lexeme) for lexeme in self._forms}
        self._lexicons = {lexeme: lexicon for lexeme, (lexicon, _) in entries.items()}
        self._roots = {x: orthography.units(root).encode("latin-1") for x, (_, root) in entries.items()}
        self._similar: dict[bytes, list[int]] = defaultdict(list)
        for lexeme, root in self._roots.items():
            for remnant in _remnants(root):
                self._similar[remnant].append(lexeme)

    def likeliest(self, lexeme: int, proposal: Proposal) -> Misspelling | None:
        """Weighs how often a commoner lexeme would be misspelt so against how likely such a root is."""
        rarity = proposal.candidate.symbols_cost / COST_SCALE - _EVEN_ODDS
        found = [*self._by_forms(lexeme, proposal), *self._by_root(lexeme)]
        best = max(found, key=lambda pair: pair[1], default=None)
        return Misspelling(best[0], best[1] + rarity) if best else None

    def _by_forms(self, lexeme: int, proposal: Proposal) -> Iterator[tuple[Word, float]]:
        """Words a letter from its forms, with the log ratio of their expected slips to its count."""
        words = [self._words[form] for form in proposal.forms[:_MOST_FORMS_TRIED]]
        rivals: dict[int, dict[Word, Word]] = defaultdict(dict)
        for word in words:
            for model in sorted(self._models_of(word), key=lambda m: -self._expected(word, self._words[m])):
                if self._may_mean(lexeme, self._owners[model]):
                    rivals[self._owners[model]].setdefault(word, self._words[model])
        whole, own = sum(math.sqrt(word.count) for word in words), sum(word.count for word in words)
        for meant in rivals.values():
            share = sum(math.sqrt(word.count) for word in meant) / whole
            if share >= _LEAST_SHARE and sum(model.count for model in meant.values()) >= _LEAST_RATIO * own:
                # A mean of logarithms, so that one form beside a very common word does not decide.
                fit = sum(
                    math.sqrt(w.count) * math.log(self._expected(w, m) / w.count) for w, m in meant.items()
                )
                yield next(iter(meant.values())), fit / whole / share

    def _by_root(self, lexeme: int) -> Iterator[tuple[Word, float]]:
        """The same for lexemes whose roots are a slip or two from its own."""
        root = self._roots.get(lexeme, b"")
        for rival in sorted({rival for key in _remnants(root) for rival in self._similar[key]}):
            ratio, meant = self._totals[rival] / self._totals[lexeme], self._roots[rival]
            if ratio >= _LEAST_RATIO and meant != root and self._may_mean(lexeme, rival):
                edits = difflib.SequenceMatcher(None, root, meant).get_opcodes()
                slips = (_slip(root[a:b], meant[c:d]) for kind, a, b, c, d in edits if kind != "equal")
                yield self._forms[rival][0], math.log(ratio * math.prod(map(self._rate, slips))) - _ROOT_ALONE

    def _may_mean(self, lexeme: int, rival: int) -> bool:
        """A root that starts a stem of another lexicon is its base, as a verb is of a noun, and no slip."""
        is_apart = self._lexicons[rival] != self._lexicons[lexeme]
        return rival != lexeme and not (is_apart and self._roots[rival].startswith(self._roots[lexeme]))

    def _expected(self, word: Word, model: Word) -> float:
        return model.count * self._rate(_slip(word.tape, model.tape))

    def _rate(self, slip: _Slip) -> float:
        """The share of long words that someone has misspelt in this way."""
        chances = min((self._chances[frozenset([u])] for u in slip[1]), default=self._chances[frozenset()])
        return (self._made[slip] + _PRIOR_SLIPS) / (chances + _PRIOR_CHANCES)

    def _models_of(self, word: Word) -> list[int]:
        near = self._neighbours.of(word) & self._models
        return sorted(model for model in near if self._words[model].count > word.count)


def _slip(written: bytes, meant: bytes) -> _Slip:
    has, should_have = Counter(written), Counter(meant)
    return frozenset(has - should_have), frozenset(should_have - has)


def _remnants(root: bytes) -> set[bytes]:
    """Roots that share one of these are within about two slips of each other."""
    size = len(root) if len(root) <= _LONGEST_ROOT else 0
    sizes = [kept for lost in range(3) if (kept := size - lost) >= _SHORTEST_REMNANT + (lost != 1)]
    return {bytes(kept) for size in sizes for kept in itertools.combinations(root, size)}
