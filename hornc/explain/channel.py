"""Matching underlying symbols against a written word, as if every rule were optional and had no context.

That allows far too much, which is the point: it finds what a word could have been made from when the
grammar, as it stands, does not make it.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence

from hornc.compiler.morphotactics.slots import INFIX, Morph
from hornc.compiler.rules.cases import Case

CHANGE_COST = 0.5
_MOST_COST = 5 * CHANGE_COST  # Within one morph or stem.

Spans = dict[tuple[int, int], float]
"""The stretches of the word that some symbols can stand for, each with the cost of the changes needed."""

_Ends = dict[int, float]


class Channel:
    def __init__(
        self,
        word: str,
        symbols: Iterable[str],
        cases: Iterable[Case],
        morphs: Sequence[Morph],
        units: Callable[[str], str],
    ) -> None:
        """`morphs` are the infixes and the copies, whose symbols are not among the underlying ones."""
        self._word, self._units = word, units
        places = range(len(word) + 1)
        self._ends: dict[str, list[_Ends]] = {symbol: [{} for _ in places] for symbol in symbols}
        self._insertions: list[_Ends] = [{} for _ in places]
        for symbol, ends in self._ends.items():
            self._allow(ends, "", symbol, "", 0)
        changes = dict.fromkeys((case.target, case.outputs) for case in cases)
        for target, outputs in changes:
            for i, output in enumerate(outputs):
                ends = self._ends[target[i]] if target else self._insertions
                self._allow(ends, "".join(outputs[:i]), output, "".join(outputs[i + 1 :]), CHANGE_COST)
        for target, outputs in reversed(changes):  # One rule may feed another.
            if len(target) == len(outputs[0]) == 1:
                for direct, further in zip(self._ends[target], self._ends[outputs[0]], strict=True):
                    for end, cost in list(further.items()):
                        direct[end] = min(direct.get(end, math.inf), cost + CHANGE_COST)
        self.possible = {symbol for symbol, ends in self._ends.items() if any(ends)}
        for infix in (s.form for morph in morphs if morph.kind == INFIX for s in morph.environments):
            self._allow(self._insertions, "", infix, "", CHANGE_COST)
        self._spans: dict[str, Spans] = {"": {(place, place): 0 for place in places}}
        for morph in (morph for morph in morphs if morph.kind != INFIX):
            ends = self._ends[morph.marker] = [{} for _ in places]
            for (start, end), cost in (
                span for s in morph.environments for span in self.spans(s.form).items()
            ):
                ends[start][end] = min(cost, ends[start].get(end, math.inf))

    def spans(self, symbols: str) -> Spans:
        """Edges and other marks among the symbols are passed over."""
        found = self._spans.get(symbols)
        if found is None:
            found = self.spans(symbols[:-1])
            if found and symbols[-1] in self._ends:
                if not any(symbol in self._ends for symbol in symbols[:-1]):
                    found = self._with_insertions(found)
                found = self._with_insertions(_extended(found, self._ends[symbols[-1]]))
            self._spans[symbols] = found
        return found

    def _with_insertions(self, spans: Spans) -> Spans:
        longer = _extended(spans, self._insertions)
        return spans | {span: cost for span, cost in longer.items() if cost < spans.get(span, math.inf)}

    def _allow(self, ends: list[_Ends], before: str, output: str, after: str, cost: float) -> None:
        """A symbol can become its output wherever the word has all of the rule's replacement."""
        before, output, after = map(self._units, (before, output, after))
        for place in range(len(before), len(ends)):
            if self._word.startswith(before + output + after, place - len(before)):
                ends[place].setdefault(place + len(output), cost)


def _extended(spans: Spans, ends: list[_Ends]) -> Spans:
    found: Spans = defaultdict(lambda: _MOST_COST)
    for (start, middle), cost in spans.items():
        for end, more in ends[middle].items():
            if cost + more <= _MOST_COST:
                found[start, end] = min(found[start, end], cost + more)
    return dict(found)
