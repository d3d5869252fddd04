"""Rejection filters: reasons not to propose a root, although it explains its words.

Most such roots are a known lexeme in disguise: a misspelling of it, one of its inflected forms, or two words
with the space left out. `hornc lexicon induce --doubted` lists them, each with its reason.
"""

from __future__ import annotations

import difflib
import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import attrs

from hornc.engine import Engine
from hornc.induction.candidates import CandidateRoot
from hornc.induction.corpus import Neighbours, WordType
from hornc.induction.frequencies import known_paths, unranked
from hornc.induction.proposals import Proposal
from hornc.loading import Draft
from hornc.model.arrays import COST_SCALE
from hornc.model.lexemes import Lexeme, Stem
from hornc.model.orthography import Orthography

_LEAST_TYPICALITY = 0.35
_LENIENT_FORMS = 5
_LENIENT_RATIO = 3
# A typical root is rejected if it shares this many words with one lexeme for each word of its own.
_SHARED_RATIO = 4
_CLEAR_GAIN = 60  # That of about ten forms that nothing else explains.
_GAIN_AGAINST_ERROR = 200  # Offsets one unit of log odds. An error is seldom kept up through a paradigm.
_SHORTEST_PART, _SHORTEST_PAIR = 3, 7  # Units. Shorter words make up a stem by chance.
_PART_RATIO = 8  # How much commoner than a stem each of two words must be.
_MOST_FORMS_TRIED = 40
_MOST_WORDS_STUDIED = 40_000
_LEAST_TARGET_COUNT = 4
_LEAST_SHARE = 0.6  # Of a root's forms, that must be misspellings of forms of one other lexeme.
_LEAST_RATIO = 3  # How much commoner those must be.
_LONG_WORD = 9  # Units. Words this long are seldom a letter apart by chance.
_PRIOR_ERRORS, _PRIOR_CHANCES = 0.5, 50  # What is assumed of each error before any is seen.
_SHORTEST_REMNANT = 4  # Units. Less of a root than this cannot be recognised.
_LONGEST_ROOT = 30
_ROOT_ALONE = 3.0  # A likeness of roots is weaker evidence than one of whole words.
_EVEN_ODDS = 10.0  # The evidence at which half of the roots are misspellings.


class RejectionFilters:
    """Tests the proposals in a trial lexicon that lists them all.

    A word's owner is the lexeme that explains it best. Proposal `i` has the lexeme number `~i`, which is
    negative.
    """

    def __init__(
        self,
        draft: Draft,
        engine: Engine,
        words: Sequence[WordType],
        proposals: list[Proposal],
        owners: dict[int, int],
    ) -> None:
        self._engine, self._words, self._proposals = engine, words, proposals
        self._owners = owners | {form: ~i for i, proposal in enumerate(proposals) for form in proposal.forms}
        self._counts: Counter[str] = Counter()  # Of the listed roots.
        for word, owner in owners.items():
            self._counts[engine.grammar.lexeme(owner).root] += words[word].count
        self._known = {words[word].tape: words[word] for word in owners}
        lexemes = (*draft.lexicons.lexemes, *map(_as_lexeme, proposals, range(len(proposals))))
        self._trial = unranked(attrs.evolve(draft, lexicons=attrs.evolve(draft.lexicons, lexemes=lexemes)))

    def apply(
        self, listed: set[tuple[int, str]], neighbours: Neighbours, progress: Callable[[float], None]
    ) -> None:
        grammar, shared = self._engine.grammar, self._shared_words(progress)
        entries: dict[int, Lexeme | CandidateRoot] = {
            x: grammar.lexeme(x) if x >= 0 else self._proposals[~x].candidate
            for x in set(self._owners.values())
        }
        misspellings = MisspellingModel(grammar.orthography, self._words, neighbours, self._owners, entries)
        for index, proposal in enumerate(self._proposals):
            candidate = proposal.candidate
            rival, proposal.shared = next(iter(shared[index].most_common(1)), (0, 0))
            if misspelling := misspellings.likeliest(~index, proposal):
                proposal.misspelt = misspelling.log_odds
            if (candidate.lexicon, candidate.root) in listed:
                proposal.rejection = "already listed"
            elif _is_mostly_shared(proposal):
                proposal.rejection = f"mostly forms of <{grammar.alphabet.name(entries[rival].root)}>"
            elif proposal.typicality < _LEAST_TYPICALITY:
                proposal.rejection = "lacks the usual forms"
            elif (base := self._base_of(index)) is not None:
                proposal.rejection = f"itself a form of <{base}>"
            elif parts := self._parts_of(proposal):
                proposal.rejection = f"run together from {parts}"
            elif misspelling and misspelling.log_odds > proposal.gain / _GAIN_AGAINST_ERROR:
                proposal.rejection = f"misspelling of {misspelling.meant.text}"
            elif meant := self._lenient_root(proposal):
                proposal.rejection = f"misspelling of <{meant}>"

    def _shared_words(self, progress: Callable[[float], None]) -> dict[int, Counter[int]]:
        """For each proposal, how many words of each other lexeme it would explain as well."""
        shared: dict[int, Counter[int]] = defaultdict(Counter)
        for done, (word, owner) in enumerate(self._owners.items()):
            if not done % 1000:
                progress(done / len(self._owners))
            for line in {lexeme.line for lexeme in self._lexemes_of(self._words[word].text)}:
                if line < 0 and line != owner:
                    shared[~line][owner] += 1
        return shared

    def _base_of(self, index: int) -> str | None:
        """The root of which this stem is itself a word, if that is listed or better attested."""
        proposal, grammar = self._proposals[index], self._engine.grammar
        word = grammar.orthography.write(proposal.candidate.root) if proposal.stem else None
        for lexeme in self._lexemes_of(word or ""):
            if lexeme.line >= 0 or (~lexeme.line < index and not self._proposals[~lexeme.line].rejection):
                return grammar.alphabet.name(lexeme.root)
        return None

    def _parts_of(self, proposal: Proposal) -> str | None:
        """Two much commoner known words that spell this stem when the space is left out."""
        if len(tape := proposal.stem) < _SHORTEST_PAIR:
            return None
        least = _PART_RATIO * sum(self._words[form].count for form in proposal.forms)
        for cut in range(_SHORTEST_PART, len(tape) - _SHORTEST_PART + 1):
            first, second = self._known.get(tape[:cut]), self._known.get(tape[cut:])
            if first and second and min(first.count, second.count) >= least:
                return f"{first.text} {second.text}"
        return None

    def _lenient_root(self, proposal: Proposal) -> str | None:
        """The much commoner root that lenient rules find in each of the commonest forms."""
        engine, roots = self._engine, None
        if engine.grammar.description.lenient_start is None:
            return None
        least = _LENIENT_RATIO * sum(self._words[form].count for form in proposal.forms)
        for form in proposal.forms[:_LENIENT_FORMS]:
            paths = engine.analyser.paths(self._words[form].text, guess=True)
            found = {root for path in paths if self._counts[root := engine.views.lexeme(path).root] >= least}
            if not (roots := found if roots is None else roots & found):
                return None
        return engine.grammar.alphabet.name(min(roots)) if roots else None

    def _lexemes_of(self, word: str) -> list[Lexeme]:
        return list(map(self._trial.views.lexeme, known_paths(self._trial, word)))


def _is_mostly_shared(proposal: Proposal) -> bool:
    """Two real roots can have many forms in common, but then each gains much from its own."""
    if proposal.gain > max(_CLEAR_GAIN, proposal.shared / 2):
        return False
    return proposal.shared > _SHARED_RATIO * len(proposal.forms) * min(1, proposal.typicality) ** 2


def _as_lexeme(proposal: Proposal, index: int) -> Lexeme:
    candidate = proposal.candidate
    stem = Stem(candidate.root, tuple(vector & candidate.kind for vector in proposal.attested))
    return Lexeme(candidate.root, candidate.lexicon, (stem,), line=~index)


class _SpellingError(NamedTuple):
    added: frozenset[int]
    dropped: frozenset[int]


@attrs.frozen
class Misspelling:
    meant: WordType
    log_odds: float  # That the root is a misspelling and not a word of its own.


class MisspellingModel:
    """A noisy-channel model that tells a new root from a misspelling of a commoner one.

    It learns the rate of each spelling error from long words, which are seldom a letter apart by chance.
    """

    def __init__(
        self,
        orthography: Orthography,
        words: Sequence[WordType],
        neighbours: Neighbours,
        owners: Mapping[int, int],
        entries: Mapping[int, Lexeme | CandidateRoot],
    ) -> None:
        """`entries` has the lexicon and the root of each owner of words."""
        self._words, self._neighbours, self._owners, self._entries = words, neighbours, owners, entries
        # The words that are common enough to be what a writer meant.
        self._targets = {number for number in owners if words[number].count >= _LEAST_TARGET_COUNT}
        self._chances: Counter[int | None] = Counter()  # Long targets: all (None), and those with each unit.
        for number in self._targets:
            if len(tape := words[number].tape) >= _LONG_WORD:
                self._chances.update({None, *tape})
        unlisted = [w for n, w in enumerate(words) if len(w.tape) >= _LONG_WORD and owners.get(n, -1) < 0]
        step = 1 + len(unlisted) // _MOST_WORDS_STUDIED
        self._made: Counter[_SpellingError] = Counter()
        for word in unlisted[::step]:
            if targets := self._targets_of(word):
                self._made[_error_in(word.tape, words[min(targets)].tape)] += step
        self._forms: dict[int, list[WordType]] = defaultdict(list)  # Of each lexeme, commonest first.
        for number in sorted(owners):
            self._forms[owners[number]].append(words[number])
        self._totals = {lexeme: sum(word.count for word in forms) for lexeme, forms in self._forms.items()}
        self._roots = {x: orthography.units(entries[x].root).encode("latin-1") for x in self._forms}
        self._similar: dict[bytes, list[int]] = defaultdict(list)
        for lexeme, root in self._roots.items():
            for remnant in _remnants(root):
                self._similar[remnant].append(lexeme)

    def likeliest(self, lexeme: int, proposal: Proposal) -> Misspelling | None:
        """Weighs how often a commoner lexeme would be misspelt so against how likely such a root is."""
        rarity = proposal.candidate.symbols_cost / COST_SCALE - _EVEN_ODDS
        found = [*self._by_forms(lexeme, proposal), *self._by_root(lexeme)]
        best = max(found, key=lambda each: each.log_odds, default=None)
        return Misspelling(best.meant, best.log_odds + rarity) if best else None

    def _by_forms(self, lexeme: int, proposal: Proposal) -> Iterator[Misspelling]:
        """Words a letter from its forms, with the log ratio of their expected errors to its count."""
        words = [self._words[form] for form in proposal.forms[:_MOST_FORMS_TRIED]]
        rivals: dict[int, dict[WordType, WordType]] = defaultdict(dict)
        for word in words:
            for target in sorted(self._targets_of(word), key=lambda m: -self._expected(word, self._words[m])):
                if self._may_mean(lexeme, self._owners[target]):
                    rivals[self._owners[target]].setdefault(word, self._words[target])
        whole, own = sum(math.sqrt(word.count) for word in words), sum(word.count for word in words)
        for meant in rivals.values():
            share = sum(math.sqrt(word.count) for word in meant) / whole
            if share >= _LEAST_SHARE and sum(target.count for target in meant.values()) >= _LEAST_RATIO * own:
                # A mean of logarithms, so that one form beside a very common word does not decide.
                fit = sum(
                    math.sqrt(w.count) * math.log(self._expected(w, m) / w.count) for w, m in meant.items()
                )
                yield Misspelling(next(iter(meant.values())), fit / whole / share)

    def _by_root(self, lexeme: int) -> Iterator[Misspelling]:
        """The same for lexemes whose roots are a spelling error or two from its own."""
        root = self._roots.get(lexeme, b"")
        for rival in sorted({rival for key in _remnants(root) for rival in self._similar[key]}):
            ratio, meant = self._totals[rival] / self._totals[lexeme], self._roots[rival]
            if ratio >= _LEAST_RATIO and meant != root and self._may_mean(lexeme, rival):
                edits = difflib.SequenceMatcher(None, root, meant).get_opcodes()
                errors = (_error_in(root[a:b], meant[c:d]) for kind, a, b, c, d in edits if kind != "equal")
                log_odds = math.log(ratio * math.prod(map(self._rate, errors))) - _ROOT_ALONE
                yield Misspelling(self._forms[rival][0], log_odds)

    def _may_mean(self, lexeme: int, rival: int) -> bool:
        """A root that starts a stem of another lexicon is its base, as a verb is of a noun."""
        is_apart = self._entries[rival].lexicon != self._entries[lexeme].lexicon
        return rival != lexeme and not (is_apart and self._roots[rival].startswith(self._roots[lexeme]))

    def _expected(self, word: WordType, target: WordType) -> float:
        return target.count * self._rate(_error_in(word.tape, target.tape))

    def _rate(self, error: _SpellingError) -> float:
        """The share of long words that someone has misspelt in this way."""
        chances = min(self._chances[unit] for unit in [None, *error.dropped])
        return (self._made[error] + _PRIOR_ERRORS) / (chances + _PRIOR_CHANCES)

    def _targets_of(self, word: WordType) -> list[int]:
        near = self._neighbours.of(word) & self._targets
        return sorted(target for target in near if self._words[target].count > word.count)


def _error_in(written: bytes, meant: bytes) -> _SpellingError:
    has, should_have = Counter(written), Counter(meant)
    return _SpellingError(frozenset(has - should_have), frozenset(should_have - has))


def _remnants(root: bytes) -> set[bytes]:
    """Roots that share one of these are within about two errors of each other."""
    size = len(root) if len(root) <= _LONGEST_ROOT else 0
    sizes = [kept for lost in range(3) if (kept := size - lost) >= _SHORTEST_REMNANT + (lost != 1)]
    return {bytes(kept) for size in sizes for kept in itertools.combinations(root, size)}
