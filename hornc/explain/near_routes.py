"""Searching for the pieces that a word was probably meant to have, when the grammar refuses it.

The search is best-first over the routes. It may bend the rules as the channel allows, and may overlook
the features of one piece.
"""

from __future__ import annotations

import functools
import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import attrs

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.slots import AFFIX
from hornc.explain.bench import Bench
from hornc.explain.channel import Channel
from hornc.explain.pieces import ENTRY, Piece, meet
from hornc.explain.routes import END, START
from hornc.explain.stems import Filling
from hornc.features.space import SHAPE
from hornc.features.weights import Weight
from hornc.model.alphabet import radical_code
from hornc.model.description import COPY, MEMBER
from hornc.model.lexemes import Lexeme

_MOST_STEPS = 25_000
_MORPH_COST, _OVERLOOKING_COST = 0.2, 1.5

_Match = tuple[Filling, int, float]
"""Pieces that can stand at some place in the word, where they end, and at what cost."""


@attrs.frozen
class NearRoute:
    pieces: tuple[Piece, ...]
    weight: Weight
    overlooked: Piece | None = None


class RouteSearch:
    def __init__(self, bench: Bench, word: str, heads: Sequence[Lexeme] | None = None) -> None:
        """`word` is in units. With `heads`, only those lexemes can be the word's entry."""
        self._bench, self._length, self._heads = bench, len(word), heads
        cases = (case for rule in bench.cascade.rules for case in rule.cases)
        symbols = bench.grammar.alphabet.codes.values()
        morphs = [morph for morph in bench.routes.morphs if morph.kind != AFFIX]
        self._channel = Channel(word, symbols, cases, morphs, bench.compiled.orthography.units)
        self._matches = functools.cache(self._find_matches)
        self._onward = functools.cache(self._find_onward)
        self._meet = functools.cache(functools.partial(meet, bench.space))
        self._remaining = functools.cache(self._least_remaining)

    def routes(self, given: NearRoute) -> Iterator[NearRoute]:
        """The routes that carry on from `given` and cover the word, cheapest first."""
        order = itertools.count(0, -1)  # Among equals, the one that has come farthest goes on.
        heap = [(0.0, 0, 0.0, START, 0, given)]
        for _ in range(_MOST_STEPS):
            if not heap:
                return
            _, _, cost, node, place, route = heapq.heappop(heap)
            if node == END:
                yield route
            for item, target, (filling, end, price), rest in self._onward(node, place):
                if _may_follow(route, item, filling):
                    for weight, overlooked in self._extensions(route, filling):
                        total = cost + price + (_OVERLOOKING_COST if overlooked else 0)
                        longer = NearRoute(route.pieces + filling, weight, overlooked or route.overlooked)
                        heapq.heappush(
                            heap, (round(total + rest, 2), next(order), total, target, end, longer)
                        )

    def _extensions(self, route: NearRoute, filling: Filling) -> Iterator[tuple[Weight, Piece | None]]:
        """The weights that it can have with these pieces, each with the one that is overlooked for it."""
        for overlooked in (None,) if route.overlooked else (None, *filling):
            weight = route.weight
            for piece in filling:
                if weight and piece is not overlooked:
                    weight = self._meet(weight, piece.weight)
            if weight:
                yield weight, overlooked

    def _find_onward(self, node: int, place: int) -> list[tuple[Piece | StemPosition, int, _Match, float]]:
        """The moves after which the word can be finished, each with its target, match and least remainder."""
        return [
            (item, target, match, rest)
            for item, target in self._bench.routes.moves[node]
            for match in self._matches(item).get(place, ())
            if (rest := self._remaining(target, match[1])) < math.inf
        ]

    def _least_remaining(self, node: int, place: int) -> float:
        """The least that it can cost to finish the word, leaving features aside."""
        if node == END:
            return 0 if place == self._length else math.inf
        return min((match[2] + rest for _, _, match, rest in self._onward(node, place)), default=math.inf)

    def _find_matches(self, item: Piece | StemPosition) -> dict[int, list[_Match]]:
        matches: dict[int, list[_Match]] = defaultdict(list)
        for filling in [(item,)] if isinstance(item, Piece) else self._fillings(item):
            overt = any(piece.form for piece in filling)
            for (start, end), cost in self._channel.spans(filling[-1].symbols).items():
                if end > start or isinstance(item, Piece):
                    matches[start].append((filling, end, cost + _MORPH_COST * overt))
        return matches

    def _fillings(self, use: StemPosition) -> Iterator[Filling]:
        bench, spans = self._bench, self._channel.spans
        if self._heads is None or use.role == MEMBER:
            lexemes = [bench.compiled.lexeme(number) for number in bench.lexicons[use.lexicon]]
        else:
            lexemes = [lexeme for lexeme in self._heads if bench.lexicon_of(lexeme) == use.lexicon]
        shapes = self._root_symbols(use.table) if use.table else []
        for lexeme in lexemes:
            if use.role == MEMBER:
                if spans(lexeme.root):
                    yield bench.stems.member(use, lexeme.root, lexeme)
            elif any(
                spans(stem.symbols)
                or any(stem.weight[0] & bit and symbols.issuperset(stem.symbols) for bit, symbols in shapes)
                for stem in lexeme.stems
                if stem.weight
            ):
                yield from bench.stems.fillings(use, lexeme, lexeme.root or lexeme.stems[0].symbols)

    def _root_symbols(self, table: str) -> list[tuple[int, set[str]]]:
        """For each shape, the symbols that a root can have: those in the word, and those it may leave out."""
        found = []
        for shape, cells in self._bench.grammar.tables[table].items():
            symbols = self._channel.possible | set(shape.head)
            for number, radical in enumerate(shape.radicals, 1):
                symbols.update(radical.tail)
                if any(radical_code(number) not in cell.template for cell in cells):
                    symbols.update(*(radical.values or ()))
            found.append((self._bench.space.fields[SHAPE].bits[shape.name], symbols))
        return found


def _may_follow(route: NearRoute, item: Piece | StemPosition, filling: Filling) -> bool:
    if isinstance(item, Piece) or item.role != COPY:
        return True
    return filling[0].form == next(piece.form for piece in reversed(route.pieces) if piece.kind == ENTRY)
