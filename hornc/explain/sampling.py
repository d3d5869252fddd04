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
from hornc.explain.morphotactics import END, START, WholeWord, weight_of_lexeme
from hornc.features.space import USAGE, VARIANT, unpack
from hornc.features.weights import Weight, hull, meet
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.description import COPY, HEAD
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan

_PATHS_DRAWN, _TRIES, _FORMS_OF_A_DRAW = 2500, 8, 3
_DRAWS_FOR_EACH_FOUND = 40
_BARE_SHARE = 0.5  # Of slots left empty where they can be. Long words bury the edges of the stem.
REPETITIONS = 2  # The most times that a sampled word goes round its loops again.
_REPEATING_SHARE, _REPEATING_FORMS = 0.2, 30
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
        self._repeats = inspector.space.top & ~inspector.space.repeating(False)  # The bit that allows them.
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
                vector = unpack(paths[0].vector) | variant | self._repeats
                starts = self._inspector.underlying(base, vector, REPETITIONS)
                most = _REPEATING_FORMS if self._repeats else 1
                found = list(itertools.islice((start for start in starts if not start.obstacles), most))
                yield from self._random.sample(found, 1) if found[1:] else found

    def words(self, lexemes: Iterable[int]) -> Iterator[str]:
        """A few written forms of each lexeme. Where affixes can repeat, some forms repeat them."""
        inspector = self._inspector
        for base, paths in self.draws(lexemes):
            yield from filter(None, (inspector.engine.generator.spelt(path, "") for path in paths))
            if self._repeats and self._random.random() < _REPEATING_SHARE:
                vector = unpack(paths[0].vector) | self._repeats
                starts = itertools.islice(inspector.underlying(base, vector, REPETITIONS), _REPEATING_FORMS)
                if repeating := [start for start in starts if start.repetitions and not start.obstacles]:
                    made = inspector.deriver.run(self._random.choice(repeating))[0]
                    yield from filter(None, [not made.obstacles and inspector.spelt(made)])

    def draws(self, lexemes: Iterable[int]) -> Iterator[tuple[Base, list[AcceptingPath]]]:
        """A few paths of one cell of each lexeme, whether or not they can be written."""
        return filter(None, (self._draw(lexeme, self._inspector.space.top) for lexeme in lexemes))

    def _draw(self, number: int, vector: int) -> tuple[Base, list[AcceptingPath]] | None:
        inspector, space, pick = self._inspector, self._inspector.space, self._random.choice
        lexeme = inspector.compiled.lexeme(number)
        choices = self._fitting(inspector.lexicon_of(lexeme), vector & hull(weight_of_lexeme(lexeme)))
        for choice in self._random.choices(choices, k=_TRIES) if choices else ():
            uses = [use for use in choice.stems if use.role != COPY]
            if not all(inspector.lexicons[use.lexicon] for use in uses):
                continue
            cell = choice.vector & vector
            if isinstance(uses[0], WholeWord):
                whole = [
                    v for stem in lexeme.stems if stem.is_whole for v in meet(space, stem.weight, (cell,))
                ]
                if not whole:
                    continue
                cell = pick(whole)
            numbers = (number if u.role == HEAD else pick(inspector.lexicons[u.lexicon]) for u in uses)
            roots = tuple(inspector.compiled.lexeme(each).root for each in numbers)
            base = Base(number, roots, [use.role for use in uses].index(HEAD))
            plan = Plan(cell, ("".join(use.role for use in choice.stems),), 0)
            try:
                paths = inspector.engine.generator.paths(base, plan, self._random.random() < _VARIANT_SHARE)
            except SearchTooLong:
                self._choices[uses[base.head].lexicon].remove(choice)  # It would be as slow each time.
                self._fitting.cache_clear()
                return None
            if paths:
                return base, self._random.sample(paths, min(len(paths), _FORMS_OF_A_DRAW))
        return None

    def can_draw(self, lexicon: str, features: Weight) -> bool:
        return any(self._fitting(lexicon, vector) for vector in features)

    def _find_fitting(self, lexicon: str, vector: int) -> list[_AffixChoice]:
        return [p for p in self._choices[lexicon] if self._inspector.space.consistent(p.vector & vector)]

    def _affix_choice(self) -> _AffixChoice | None:
        """A random walk through the morphotactic graph, which may come to a dead end."""
        space, node, stems = self._inspector.space, START, list[StemPosition]()
        graph = self._inspector.graph
        weight: Weight = (space.repeating(False),)
        while node != END:
            vector, arcs = hull(weight), graph.arcs[node]
            if len(stems) < REPETITIONS:
                arcs = [*arcs, *graph.returns.get(node, ())]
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
