"""Inflection tables in UniMorph's layout: a lemma, a form and its tags on each line.

>>> from hornc.loading import load_engine
>>> from hornc.tools.scaffold import STARTER
>>> tables = UnimorphTables(load_engine(STARTER), [])
>>> [line.split() for line in tables.text(*tables.bases(["city"])).strip().splitlines()]
[['city', 'city', 'N;SG'], ['city', 'cities', 'N;PL']]
"""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hornc.engine import Engine
from hornc.errors import HorncError, did_you_mean
from hornc.features.space import WORD, Field, unpack
from hornc.features.tags import tags_of
from hornc.features.weights import Weight, hull
from hornc.morphology.generator import Base
from hornc.morphology.planner import Plan

USUAL_CELLS, MOST_CELLS = 120, 5000  # In a lemma's table: unasked, and when the features are named.


class _Traits(NamedTuple):
    """What the planner needs to know of a base."""

    lexicon: int
    entry: Weight
    roots: int
    whole: Weight


class UnimorphTables:
    """A lexeme has a table for each of its lemmas. Features that a table does not vary take their defaults.

    Where every affix has a tag, a whole paradigm can have a million cells. So unless the features are named,
    each one that has a tag is varied, in the order of declaration, if the table stays small.
    """

    def __init__(self, engine: Engine, names: Sequence[str]) -> None:
        self._engine, self._grammar = engine, engine.grammar
        description, space = self._grammar.description, self._grammar.space
        if not description.unimorph:
            raise HorncError("this grammar has no 'unimorph' table, so its words have no tags to export")
        tagged = space.tested_by(vector for rule in description.unimorph for vector in rule.condition)
        lemmas = space.tested_by(vector for rule in description.lemmas for vector in rule.condition)
        self._lemma_bits = lemmas | hull(rule.kept for rule in description.lemmas)
        self._groups: dict[str, list[Field]] = defaultdict(list)
        for field in space.visible:
            if field.mask & tagged:
                self._groups[field.name.partition(".")[0]].append(field)
        for name in names:
            if name not in self._groups:
                hint = did_you_mean(name, self._groups) or f"; those are {', '.join(self._groups) or 'none'}"
                raise HorncError(f"'{name}' is not one of the features that have tags{hint}")
        self._names = names
        self._varied = functools.cache(self._varied_in)
        self._plans = functools.lru_cache(maxsize=200)(self._plans_for)
        self.untagged = 0
        self.unvaried: dict[str, set[str]] = defaultdict(set)  # For each word class.

    def bases(self, lexemes: Sequence[str]) -> list[Base]:
        """Those that these roots or lemmas name, or with none given, the whole lexicon."""
        if not lexemes:
            roots = (self._grammar.lexeme(number).root for number in range(self._grammar.lexeme_count))
            return [Base(number, (root,)) for number, root in enumerate(roots) if root]
        bases = []
        for lexeme in lexemes:
            references = self._engine.requests.references(lexeme, False)
            if not references:
                raise HorncError(f"'{lexeme}' is neither a root nor a lemma in the lexicon")
            bases += [reference.base for reference in references]
        return list(dict.fromkeys(bases))

    def text(self, base: Base) -> str:
        """A table for each lemma of the base, each followed by an empty line."""
        generator, lexeme = self._engine.generator, self._grammar.lexeme(base.lexeme)
        weight, whole = (
            sum((s.weight for s in lexeme.stems if s.is_whole == kind), ()) for kind in (False, True)
        )
        lemma_of = functools.cache(lambda citations: generator.lemma(base, citations, ""))
        tables: dict[str, dict[str, list[str]]] = {}
        fewest: dict[tuple[str, str], int] = {}
        for plan in self._plans(_Traits(lexeme.lexicon, weight, len(base.roots), whole)):
            if not (forms := generator.forms(base, plan)):
                continue
            vector = unpack(generator.paths(base, plan)[0].vector)
            marked = sum(not plan.vector & field.default for field in self._grammar.space.visible)
            if tags := ";".join(tags_of(self._grammar.description.unimorph, vector)):
                lemma = lemma_of(generator.citations(vector))
                # Of the cells with the same tags, the one with the most defaults is meant.
                if marked < fewest.get((lemma, tags), marked + 1):
                    fewest[lemma, tags], tables.setdefault(lemma, {})[tags] = marked, forms
            else:
                self.untagged += len(forms)
        return "".join(
            "".join(f"{lemma}\t{form}\t{tags}\n" for tags, forms in cells.items() for form in forms) + "\n"
            for lemma, cells in tables.items()
        )

    def _plans_for(self, traits: _Traits) -> list[Plan]:
        frames, lexicon = self._grammar.description.frames, traits.lexicon
        plans: list[Plan] = []
        for word_class in dict.fromkeys(frame.word_class for frame in frames if frame.lexicon == lexicon):
            bits = self._varied(word_class, lexicon) | self._lemma_bits
            plans += self._cells(word_class, bits, traits)
        return plans

    def _varied_in(self, word_class: str, lexicon: int) -> int:
        """The bits of the features that vary in the tables of a word class."""
        varied, most = 0, MOST_CELLS if self._names else USUAL_CELLS
        for name in self._names or self._groups:
            own = hull(field.mask for field in self._groups[name] if _has(word_class, field))
            if not own:
                continue
            cells = self._cells(word_class, varied | own, _Traits(lexicon, (self._grammar.space.top,), 1, ()))
            if next(itertools.islice(cells, most, None), None) is None:
                varied |= own
            elif self._names:
                raise HorncError(f"a table would have more than {most:,} cells; name fewer features to vary")
            elif own & ~self._lemma_bits:
                self.unvaried[word_class].add(name)
        return varied

    def _cells(self, word_class: str, bits: int, traits: _Traits) -> Iterator[Plan]:
        """A plan for each combination of these features that a lexeme with these traits can have."""
        planner, space = self._engine.generator.planner, self._grammar.space

        def completions(request: int, plan: Plan | None, fields: Sequence[Field]) -> Iterator[Plan]:
            if plan and not fields:
                yield plan
            elif plan:
                for bit in fields[0].bits.values():
                    narrower = fields[0].narrow(request, bit)
                    fitting = plan if plan.vector & bit else planner.plan(narrower, *traits)
                    yield from completions(narrower, fitting, fields[1:])

        request = space.only(WORD, word_class)
        fields = [field for field in space.visible if field.mask & bits and _has(word_class, field)]
        return completions(request, planner.plan(request, *traits), fields)


def _has(word_class: str, field: Field) -> bool:
    return word_class in (field.feature.word_classes or [word_class])
