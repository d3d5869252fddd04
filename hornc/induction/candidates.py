"""Finding the roots that could explain the unknown words, and choosing the few that explain them best.

Every root that the guesser proposes is a candidate. ዝርጉፎች could be the plural of a noun ዝርጉፍ, among others:

>>> from hornc.loading import draft_of, load_engine
>>> engine = load_engine("am")
>>> cells = CellIndex(engine.grammar.description, draft_of("am").lexicons)
>>> found = candidates_for(engine, cells, {0: "ዝርጉፎች"}, lambda share: None)
>>> "ዝርጉፍ" in [engine.grammar.orthography.write(candidate.root) for candidate in found]
True

Candidates are then chosen greedily, by how much each raises the likelihood of the corpus. Without them a word
has only a background probability, which the guesser gives it. A candidate costs its root once, and something
for each form that it predicts; it gains for each word that it makes likelier. So a root that is seen only in
rare cells gains little, and so does one whose words are already well explained.
"""

from __future__ import annotations

import functools
import heapq
import math
import sys
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

import attrs

from hornc.engine import Engine
from hornc.features.space import SHAPE, STANDARD, USAGE, unpack
from hornc.features.weights import hull
from hornc.induction.cells import CellIndex, CellModel
from hornc.induction.frequencies import CONCENTRATION
from hornc.lookup.paths import AcceptingPath
from hornc.memo import Memo
from hornc.model.arrays import COST_SCALE

_MOST_GUESSES = 150  # For one word. The cheapest are kept.
# On top of the usual, or a root might win that is never spelt as it should be.
_VARIANT_COST = 2 * COST_SCALE
_BACKGROUND = 0.3  # The share of unknown words that are expected to belong to no proposal,
_NEW_LEXEMES = 0.05  # and how many lexemes are expected for each unknown word.
_FITTING_ROUNDS = 4
_REVISIONS = 2
_TINY = 1e-300
_FormChances = tuple[int, list[tuple[int, float]]]
"""A word, and its probability in each subparadigm that it can be in."""


@attrs.define(eq=False)
class CandidateRoot:
    lexicon: int
    root: str
    kind: int  # Its shape and lexical features.
    symbols_cost: int
    cost: int = sys.maxsize  # That of its symbols and of the cheapest `guess` line that allows it.
    # Each is a word, a cell, and what the reading costs besides the root.
    guesses: list[tuple[int, int, int]] = attrs.Factory(list)


def candidates_for(
    engine: Engine, cells: CellIndex, unknown: Mapping[int, str], progress: Callable[[float], None]
) -> list[CandidateRoot]:
    """`unknown` has the words, each under its number in the corpus."""
    standard, kinds = cells.space.fields[USAGE].bits[STANDARD], Memo(functools.partial(_kind_of, engine))
    found = Memo[tuple[int, str, int], CandidateRoot | None](lambda key: _new_candidate(engine, *key))
    for done, (word, text) in enumerate(unknown.items()):
        if not done % 200:
            progress(done / len(unknown))
        for path in engine.analyser.guesses(text, cells.space.top, _MOST_GUESSES):
            cell, (kind, entry_cost) = cells.number(path.vector), kinds[path.entry]
            if candidate := found[(*_head_of(engine, path), kind)]:
                cost = candidate.symbols_cost + entry_cost
                is_variant = not unpack(path.vector) & standard
                candidate.guesses.append((word, cell, path.cost - cost + _VARIANT_COST * is_variant))
                candidate.cost = min(candidate.cost, cost)
    return [candidate for candidate in found.values() if candidate]


def paths_of(engine: Engine, candidate: CandidateRoot, word: str) -> list[AcceptingPath]:
    """The guesses that make a word a form of this candidate."""
    paths = engine.analyser.guesses(word, candidate.kind, _MOST_GUESSES)
    return [path for path in paths if _head_of(engine, path) == (candidate.lexicon, candidate.root)]


def _head_of(engine: Engine, path: AcceptingPath) -> tuple[int, str]:
    base = engine.generator.base_of(path)
    return engine.grammar.lexeme(base.lexeme).lexicon, base.roots[base.head]


def _kind_of(engine: Engine, entry: int) -> tuple[int, int]:
    """The shape and lexical features that an entry of the guesser allows, and its cost."""
    space, arrays = engine.grammar.space, engine.grammar.arrays
    lexical = hull(f.mask for f in space.fields.values() if f.feature.lexical or f.name == SHAPE)
    row = arrays.entry(entry)
    return hull(arrays.lexicon_weights[row.weight]) | space.top & ~lexical, row.cost


def _new_candidate(engine: Engine, lexicon: int, root: str, kind: int) -> CandidateRoot | None:
    alphabet, arrays = engine.grammar.alphabet, engine.grammar.arrays
    reached = arrays.follow(arrays.numbers("lex.starts")[2 * lexicon + 1], root.encode("latin-1"))
    if not reached or alphabet.code(alphabet.name(root)) != root:  # As n + y, if ny is a symbol.
        return None
    _, cost, _ = reached
    return CandidateRoot(lexicon, root, kind, cost)


@attrs.frozen
class CandidateFit:
    candidate: CandidateRoot
    gain: float
    strengths: dict[int, float]  # For each word, how strongly the candidate predicts it.
    subparadigms: dict[int, float]  # How many of its words are of each subparadigm.


class Selector:
    def __init__(self, cells: CellIndex, model: CellModel) -> None:
        self._of_cell, self._subparadigm_of = model.probabilities, cells.subparadigm
        self._usual = model.usual_subparadigms()
        self._background: dict[int, float] = defaultdict(lambda: _TINY)
        self._claims: dict[int, dict[CandidateRoot, float]] = defaultdict(dict)
        self._chosen: dict[CandidateRoot, CandidateFit] = {}
        self._priors: dict[CandidateRoot, float] = {}

    def choose(
        self,
        candidates: Sequence[CandidateRoot],
        listed: set[tuple[int, str]],
        progress: Callable[[float], None],
    ) -> list[CandidateFit]:
        """A root that is `listed` is already paid for. Those that gain most come first."""
        unknown = len({word for candidate in candidates for word, _, _ in candidate.guesses})
        for candidate in candidates:
            for word, cell, cost in candidate.guesses:
                odds = math.exp(-(candidate.cost + cost) / COST_SCALE)
                self._background[word] += _BACKGROUND * unknown * self._of_cell[cell] * odds
            prior = min(0, math.log(_NEW_LEXEMES * unknown) - candidate.cost / COST_SCALE)
            if (candidate.lexicon, candidate.root) in listed:
                self._priors[candidate] = 0
            elif len({word for word, _, _ in candidate.guesses}) > 1:  # One word is no evidence.
                self._priors[candidate] = prior
        self._add_greedily(progress)
        for _ in range(_REVISIONS):  # An early choice may have been made needless by later ones.
            for candidate in reversed(list(self._chosen)):
                self._drop(candidate)
                if (fit := self._fit(candidate)).gain > 0:
                    self._take(fit)
        return sorted(self._chosen.values(), key=lambda fit: -fit.gain)

    def forms_of(self, fit: CandidateFit) -> list[int]:
        """The words that more likely belong to this chosen candidate than not."""
        return sorted(word for word, own in fit.strengths.items() if own / self._explained(word) > 0.5)

    def _add_greedily(self, progress: Callable[[float], None]) -> None:
        """A gain only falls as others are chosen, so one that is still the best when rechecked is taken."""
        queue = []
        for done, candidate in enumerate(self._priors):
            if not done % 500:
                progress(done / len(self._priors) / 2)
            if (gain := self._fit(candidate).gain) > 0:
                queue.append((-gain, done, candidate))
        heapq.heapify(queue)
        size = len(queue)
        while queue:
            if not len(queue) % 500:
                progress(1 - len(queue) / size / 2)
            _, order, candidate = heapq.heappop(queue)
            if (fit := self._fit(candidate)).gain <= 0:
                continue
            next_loss, _, _ = queue[0] if queue else (0, 0, 0)
            if fit.gain < -next_loss:
                heapq.heappush(queue, (-fit.gain, order, candidate))
            else:
                self._take(fit)

    def _take(self, fit: CandidateFit) -> None:
        self._chosen[fit.candidate] = fit
        for word, strength in fit.strengths.items():
            self._claims[word][fit.candidate] = strength

    def _drop(self, candidate: CandidateRoot) -> None:
        for word in self._chosen.pop(candidate).strengths:
            del self._claims[word][candidate]

    def _explained(self, word: int) -> float:
        claims = self._claims.get(word)
        return self._background[word] + (sum(claims.values()) if claims else 0)

    def _forms(self, candidate: CandidateRoot) -> list[_FormChances]:
        forms: dict[int, dict[int, float]] = defaultdict(dict)
        for word, cell, cost in candidate.guesses:
            subparadigm, form = self._subparadigm_of[cell], forms[word]
            odds = math.exp(-cost / COST_SCALE)
            form[subparadigm] = form.get(subparadigm, _TINY) + self._of_cell[cell] * odds
        return [(word, list(form.items())) for word, form in forms.items()]

    def _fit(self, candidate: CandidateRoot) -> CandidateFit:
        """Estimates by EM how many words the candidate has, and its prior over subparadigms.

        Each word is scored with its own share left out, so that it is no evidence for itself.
        """
        forms, usual = self._forms(candidate), self._usual
        rivals = [self._explained(word) for word, _ in forms]
        parts = [[0.0] * len(readings) for _, readings in forms]
        subparadigms: dict[int, float] = {}
        scale = len(forms) / CONCENTRATION
        for _ in range(_FITTING_ROUNDS):
            counted: dict[int, float] = defaultdict(float)
            strengths: list[float] = []
            for index, (_, readings) in enumerate(forms):
                scores = [
                    scale * chance * (max(0, subparadigms.get(sub, 0) - own) / usual[sub] + CONCENTRATION)
                    for (sub, chance), own in zip(readings, parts[index], strict=True)
                ]
                strengths.append(strength := sum(scores))
                parts[index] = [score / (strength + rivals[index]) for score in scores]
                for (subparadigm, _), part in zip(readings, parts[index], strict=True):
                    counted[subparadigm] += part
            subparadigms, size = counted, sum(counted.values())
            scale = size / (size + CONCENTRATION)
        gained = sum(math.log1p(strength / rival) for strength, rival in zip(strengths, rivals, strict=True))
        by_word = {word: strength for (word, _), strength in zip(forms, strengths, strict=True)}
        gain = self._priors[candidate] + gained - size + self._first_uses(subparadigms)
        return CandidateFit(candidate, gain, by_word, subparadigms)

    def _first_uses(self, subparadigms: dict[int, float]) -> float:
        """The cost of the first word in each subparadigm, which no other word predicts.

        This turns the estimate that leaves each word out into the Dirichlet-multinomial likelihood.
        """
        size = sum(subparadigms.values())
        smoothed = size + CONCENTRATION
        total = math.lgamma(CONCENTRATION) - math.lgamma(smoothed) + size * math.log(smoothed)
        for subparadigm, count in subparadigms.items():
            if count > 1:
                prior = CONCENTRATION * self._usual[subparadigm]
                total += math.lgamma(count + prior) - math.lgamma(prior) - count * math.log(count - 1 + prior)
        return min(0, total)
