"""Drawing words at random from all that a grammar can make. The same grammar gives the same sample.

>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> [city] = english.compiled.lexemes_with_root(english.grammar.alphabet.code("city"), False)
>>> sorted(set(Sampler(english).words([city] * 20)))
['cities', 'city']
"""

from __future__ import annotations

import functools
import itertools
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator

import attrs

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.explain.derivation import Derivation
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import END, START, weight_of_lexeme
from hornc.features.space import USAGE, VARIANT, unpack
from hornc.features.weights import Weight, hull, meet
from hornc.lookup.paths import AcceptingPath
from hornc.model.description import COPY, HEAD
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan

_PATHS_DRAWN, _TRIES, _FORMS_OF_A_DRAW = 2500, 8, 3
_DRAWS_FOR_EACH_FOUND = 40
_BARE_SHARE = 0.5  # Of slots left empty where they can be. Long words bury the edges of the stem.
_VARIANT_SHARE = 0.2  # Of draws that allow variants, which multiply a cell's forms.


@attrs.frozen
class _AffixChoice:
    """The features of the affixes on one path through the graph, and its stem positions."""

    vector: int
    stems: tuple[StemPosition, ...]


class Sampler:
    def __init__(self, inspector: Inspector) -> None:
        self._inspector, self._random = inspector, random.Random(0)
        self._choices: dict[str, list[_AffixChoice]] = defaultdict(list)
        self._fitting = functools.cache(self._find_fitting)
        found: dict[_AffixChoice | None, None] = {}
        for draw in range(_PATHS_DRAWN):
            found[self._affix_choice()] = None
            if draw > _DRAWS_FOR_EACH_FOUND * len(found):  # A small grammar has no more to give.
                break
        for choice in filter(None, found):
            self._choices[next(use.lexicon for use in choice.stems if use.role == HEAD)].append(choice)

    def lexemes(self) -> Iterator[int]:
        """Lexemes without end: each in its turn, and between them one of each kind, so rare kinds recur."""
        kinds: dict[object, list[int]] = defaultdict(list)
        numbers = [number for listed in self._inspector.lexicons.values() for number in listed]
        self._random.shuffle(numbers)
        for number in numbers:
            lexeme = self._inspector.compiled.lexeme(number)
            kinds[lexeme.lexicon, tuple(stem.weight for stem in lexeme.stems)].append(number)
        for number, kind in zip(itertools.cycle(numbers), itertools.cycle(kinds.values())):
            yield from (number, self._random.choice(kind))

    def underlying(self, lexemes: Iterable[int], features: Weight) -> Iterator[Derivation]:
        """One form of each lexeme, with these features, before any rule."""
        variant = self._inspector.space.fields[USAGE].bits[VARIANT]
        for lexeme in lexemes:
            if drawn := self._draw(lexeme, self._random.choice(features)):
                base, paths = drawn
                starts = self._inspector.underlying(base, unpack(paths[0].vector) | variant)
                yield from itertools.islice((start for start in starts if not start.obstacles), 1)

    def words(self, lexemes: Iterable[int]) -> Iterator[str]:
        """A few written forms of each lexeme."""
        inspector = self._inspector
        for base, paths in filter(None, (self._draw(lexeme, inspector.space.top) for lexeme in lexemes)):
            spelling = inspector.compiled.lexeme(base.lexeme).spelling
            yield from filter(None, (inspector.write(p.text.decode("latin-1"), spelling) for p in paths))

    def _draw(self, number: int, vector: int) -> tuple[Base, list[AcceptingPath]] | None:
        inspector, lexeme, pick = (
            self._inspector,
            self._inspector.compiled.lexeme(number),
            self._random.choice,
        )
        choices = self._fitting(inspector.lexicon_of(lexeme), vector & hull(weight_of_lexeme(lexeme)))
        for choice in self._random.choices(choices, k=_TRIES) if choices else ():
            uses = [use for use in choice.stems if use.role != COPY]
            if not all(inspector.lexicons[use.lexicon] for use in uses):
                continue
            numbers = (number if u.role == HEAD else pick(inspector.lexicons[u.lexicon]) for u in uses)
            roots = tuple(inspector.compiled.lexeme(each).root for each in numbers)
            base = Base(number, roots, [use.role for use in uses].index(HEAD))
            plan = Plan(choice.vector & vector, ("".join(use.role for use in choice.stems),), 0)
            if paths := inspector.engine.generator.paths(base, plan, self._random.random() < _VARIANT_SHARE):
                return base, self._random.sample(paths, min(len(paths), _FORMS_OF_A_DRAW))
        return None

    def can_draw(self, lexicon: str, features: Weight) -> bool:
        return any(self._fitting(lexicon, vector) for vector in features)

    def _find_fitting(self, lexicon: str, vector: int) -> list[_AffixChoice]:
        return [p for p in self._choices[lexicon] if self._inspector.space.consistent(p.vector & vector)]

    def _affix_choice(self) -> _AffixChoice | None:
        """A random walk through the morphotactic graph, which may come to a dead end."""
        space, node, stems = self._inspector.space, START, list[StemPosition]()
        weight: Weight = (space.top,)
        while node != END:
            vector, arcs = hull(weight), self._inspector.graph.arcs[node]
            fitting = [
                (item, target)
                for item, target in arcs
                if isinstance(item, StemPosition) or any(space.consistent(vector & v) for v in item.weight)
            ]
            bare = [(item, to) for item, to in fitting if isinstance(item, StemPosition) or not item.form]
            if not fitting:
                return None
            stay_bare = bare and self._random.random() < _BARE_SHARE
            item, node = self._random.choice(bare if stay_bare else fitting)
            if isinstance(item, StemPosition):
                stems.append(item)
            else:
                weight = meet(space, weight, item.weight)
        weight = self._inspector.resolved(weight)
        return _AffixChoice(self._random.choice(weight), tuple(stems)) if weight else None
