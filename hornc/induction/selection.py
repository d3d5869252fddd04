"""Choosing the few candidates that together explain the unknown words best.

Any word might be a stray, as likely as the guesser makes it. A candidate must pay for its root once, and
for each form that it leads one to expect; it gains for each word that it makes likelier than it was. So
a root that is seen only in odd corners of its paradigm gains little, and so does one whose words already
have a good explanation.
"""

from __future__ import annotations

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Sequence

import attrs

from hornc.induction.candidates import Candidate
from hornc.induction.frequencies import TASTE_PRIOR
from hornc.model.arrays import COST_SCALE

_STRAYS = 0.3  # The share of unknown words that are expected to belong to no proposal,
_NEW_LEXEMES = 0.05  # and how many lexemes are expected for each unknown word.
_FITTING_ROUNDS = 4
_REVISIONS = 2
_TINY = 1e-300

_Form = tuple[int, list[tuple[int, float]]]  # A word, and its probability in each variety that it can be.


@attrs.frozen
class Fit:
    gain: float
    strengths: dict[int, float]  # For each word, how strongly the candidate predicts it.
    varieties: dict[int, float]  # How many of its words are of each variety.


@attrs.frozen
class Choice:
    candidate: Candidate
    fit: Fit
    shares: dict[int, float]  # For each word, the probability that it belongs to this candidate.


class Selector:
    def __init__(
        self, of_cell: Sequence[float], variety_of: Sequence[int], usual_varieties: Sequence[float]
    ) -> None:
        self._of_cell, self._variety_of, self._usual = of_cell, variety_of, usual_varieties
        self._strays: dict[int, float] = defaultdict(lambda: _TINY)
        self._claims: dict[int, dict[Candidate, float]] = defaultdict(dict)
        self._chosen: dict[Candidate, Fit] = {}
        self._priors: dict[Candidate, float] = {}

    def choose(
        self,
        candidates: Sequence[Candidate],
        listed: Collection[tuple[int, str]],
        progress: Callable[[float], None],
    ) -> list[Choice]:
        """A root that is `listed` is already paid for. Those that gain most come first."""
        unknown = len({guess[0] for candidate in candidates for guess in candidate.guesses})
        for candidate in candidates:
            for word, cell, cost in candidate.guesses:
                odds = math.exp(-(candidate.cost + cost) / COST_SCALE)
                self._strays[word] += _STRAYS * unknown * self._of_cell[cell] * odds
            prior = min(0, math.log(_NEW_LEXEMES * unknown) - candidate.cost / COST_SCALE)
            if (candidate.lexicon, candidate.root) in listed:
                self._priors[candidate] = 0
            elif candidate.guesses[0][0] != candidate.guesses[-1][0]:  # One word is no evidence.
                self._priors[candidate] = prior
        self._add_greedily(progress)
        for _ in range(_REVISIONS):  # An early choice may have been made needless by later ones.
            for candidate in reversed(list(self._chosen)):
                self._drop(candidate)
                if (fit := self._fit(candidate)).gain > 0:
                    self._take(candidate, fit)
        choices = [
            Choice(candidate, fit, {word: s / self._explained(word) for word, s in fit.strengths.items()})
            for candidate, fit in self._chosen.items()
        ]
        return sorted(choices, key=lambda choice: -choice.fit.gain)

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
            if queue and fit.gain < -queue[0][0]:
                heapq.heappush(queue, (-fit.gain, order, candidate))
            else:
                self._take(candidate, fit)

    def _take(self, candidate: Candidate, fit: Fit) -> None:
        self._chosen[candidate] = fit
        for word, strength in fit.strengths.items():
            self._claims[word][candidate] = strength

    def _drop(self, candidate: Candidate) -> None:
        for word in self._chosen.pop(candidate).strengths:
            del self._claims[word][candidate]

    def _explained(self, word: int) -> float:
        claims = self._claims.get(word)
        return self._strays[word] + (sum(claims.values()) if claims else 0)

    def _forms(self, candidate: Candidate) -> list[_Form]:
        forms: dict[int, dict[int, float]] = defaultdict(dict)
        for word, cell, cost in candidate.guesses:
            variety, form = self._variety_of[cell], forms[word]
            odds = math.exp(-cost / COST_SCALE)
            form[variety] = form.get(variety, _TINY) + self._of_cell[cell] * odds
        return [(word, list(form.items())) for word, form in forms.items()]

    def _fit(self, candidate: Candidate) -> Fit:
        """EM for its number of words and its taste in varieties. No word may vouch for its own variety."""
        forms, usual = self._forms(candidate), self._usual
        rivals = [self._explained(word) for word, _ in forms]
        parts = [[0.0] * len(readings) for _, readings in forms]
        varieties: dict[int, float] = {}
        scale = len(forms) / TASTE_PRIOR
        for _ in range(_FITTING_ROUNDS):
            counted: dict[int, float] = defaultdict(float)
            strengths: list[float] = []
            for index, (_, readings) in enumerate(forms):
                scores = [
                    scale * chance * (max(0, varieties.get(variety, 0) - own) / usual[variety] + TASTE_PRIOR)
                    for (variety, chance), own in zip(readings, parts[index], strict=True)
                ]
                strengths.append(strength := sum(scores))
                parts[index] = [score / (strength + rivals[index]) for score in scores]
                for (variety, _), part in zip(readings, parts[index], strict=True):
                    counted[variety] += part
            varieties, size = counted, sum(counted.values())
            scale = size / (size + TASTE_PRIOR)
        gained = sum(math.log1p(strength / rival) for strength, rival in zip(strengths, rivals, strict=True))
        by_word = {word: strength for (word, _), strength in zip(forms, strengths, strict=True)}
        return Fit(self._priors[candidate] + gained - size + self._first_uses(varieties), by_word, varieties)

    def _first_uses(self, varieties: dict[int, float]) -> float:
        """Nothing vouches for the first word of a variety, so a rare variety must be paid for once.

        This turns the estimate that leaves each word out into the Dirichlet-multinomial likelihood.
        """
        size = sum(varieties.values())
        total = (
            math.lgamma(TASTE_PRIOR) - math.lgamma(size + TASTE_PRIOR) + size * math.log(size + TASTE_PRIOR)
        )
        for variety, count in varieties.items():
            if count > 1:
                prior = TASTE_PRIOR * self._usual[variety]
                total += math.lgamma(count + prior) - math.lgamma(prior) - count * math.log(count - 1 + prior)
        return min(0, total)
