"""Drawing words at random from all that a grammar can make. The same grammar gives the same sample."""

from __future__ import annotations

import itertools
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator

import attrs

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.explain.bench import Bench
from hornc.explain.cascade import Derivation
from hornc.explain.pieces import constrained, meet
from hornc.explain.routes import END, START
from hornc.features.space import USAGE, VARIANT, unpack
from hornc.features.weights import Weight, hull
from hornc.lookup.paths import AcceptingPath
from hornc.model.description import COPY, HEAD
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan

_ROUTES_DRAWN, _TRIES, _FORMS_OF_A_DRAW = 2500, 8, 3
_DRAWS_FOR_EACH_FOUND = 40
_BARE_SHARE = 0.5  # Of slots left empty where they can be. Long words bury the edges of the stem.
_VARIANT_SHARE = 0.2  # Of draws that allow variants, which multiply a cell's forms.


@attrs.frozen
class _Pattern:
    """The features of a route's affixes, and the stems that it passes."""

    vector: int
    stems: tuple[StemPosition, ...]


class Sampler:
    def __init__(self, bench: Bench) -> None:
        self._bench, self._random = bench, random.Random(0)
        self._patterns: dict[str, list[_Pattern]] = defaultdict(list)
        self._fitted: dict[tuple[str, int], list[_Pattern]] = {}
        found: dict[_Pattern | None, None] = {}
        for draw in range(_ROUTES_DRAWN):
            found[self._pattern()] = None
            if draw > _DRAWS_FOR_EACH_FOUND * len(found):  # A small grammar has no more to give.
                break
        for pattern in filter(None, found):
            self._patterns[next(use.lexicon for use in pattern.stems if use.role == HEAD)].append(pattern)

    def lexemes(self) -> Iterator[int]:
        """Lexemes without end: each in its turn, and between them one of each kind, so rare kinds recur."""
        kinds: dict[object, list[int]] = defaultdict(list)
        numbers = [number for listed in self._bench.lexicons.values() for number in listed]
        self._random.shuffle(numbers)
        for number in numbers:
            lexeme = self._bench.compiled.lexeme(number)
            kinds[lexeme.lexicon, tuple(stem.weight for stem in lexeme.stems)].append(number)
        for number, kind in zip(itertools.cycle(numbers), itertools.cycle(kinds.values())):
            yield from (number, self._random.choice(kind))

    def underlying(self, lexemes: Iterable[int], features: Weight) -> Iterator[Derivation]:
        """One form of each lexeme, with these features, before any rule."""
        variant = self._bench.space.fields[USAGE].bits[VARIANT]
        for lexeme in lexemes:
            if drawn := self._draw(lexeme, self._random.choice(features)):
                starts = self._bench.underlying(drawn[0], unpack(drawn[1][0][3]) | variant)
                yield from itertools.islice((start for start in starts if not start.obstacles), 1)

    def words(self, lexemes: Iterable[int]) -> Iterator[str]:
        """A few written forms of each lexeme."""
        for base, paths in filter(None, (self._draw(lexeme, self._bench.space.top) for lexeme in lexemes)):
            spelling = self._bench.compiled.lexeme(base.lexeme).spelling
            yield from filter(
                None, (self._bench.write(path.text.decode("latin-1"), spelling) for path in paths)
            )

    def _draw(self, number: int, vector: int) -> tuple[Base, list[AcceptingPath]] | None:
        bench, lexeme = self._bench, self._bench.compiled.lexeme(number)
        patterns = self._fitting(
            bench.lexicon_of(lexeme), vector & hull(hull(s.weight) for s in lexeme.stems)
        )
        for pattern in self._random.choices(patterns, k=_TRIES) if patterns else ():
            uses = [use for use in pattern.stems if use.role != COPY]
            if not all(bench.lexicons[use.lexicon] for use in uses):
                continue
            numbers = (
                number if u.role == HEAD else self._random.choice(bench.lexicons[u.lexicon]) for u in uses
            )
            roots = tuple(bench.compiled.lexeme(each).root for each in numbers)
            base = Base(number, roots, [use.role for use in uses].index(HEAD))
            plan = Plan(pattern.vector & vector, ("".join(use.role for use in pattern.stems),), 0)
            if paths := bench.engine.generator.paths(base, plan, self._random.random() < _VARIANT_SHARE):
                return base, self._random.sample(paths, min(len(paths), _FORMS_OF_A_DRAW))
        return None

    def can_draw(self, lexicon: str, features: Weight) -> bool:
        return any(self._fitting(lexicon, vector) for vector in features)

    def _fitting(self, lexicon: str, vector: int) -> list[_Pattern]:
        if (lexicon, vector) not in self._fitted:
            consistent, patterns = self._bench.space.consistent, self._patterns[lexicon]
            self._fitted[lexicon, vector] = [p for p in patterns if consistent(p.vector & vector)]
        return self._fitted[lexicon, vector]

    def _pattern(self) -> _Pattern | None:
        """A random walk along the routes, which may come to a dead end."""
        space, node, stems = self._bench.space, START, list[StemPosition]()
        weight: Weight = (space.top,)
        while node != END:
            vector, moves = hull(weight), self._bench.routes.moves[node]
            fitting = [
                (item, target)
                for item, target in moves
                if isinstance(item, StemPosition) or any(space.consistent(vector & v) for v in item.weight)
            ]
            bare = [move for move in fitting if isinstance(move[0], StemPosition) or not move[0].form]
            if not fitting:
                return None
            item, node = self._random.choice(
                bare if bare and self._random.random() < _BARE_SHARE else fitting
            )
            if isinstance(item, StemPosition):
                stems.append(item)
            else:
                weight = meet(space, weight, item.weight)
        weight = constrained(space, weight, self._bench.grammar.constraints)
        return _Pattern(self._random.choice(weight), tuple(stems)) if weight else None
