"""Try a request with every default filled in before asking the planner, which is slower.

`sbr [tm=imf]` is tried as third person singular masculine, and that gives ይሰብራል.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> ((request,),) = engine.requests.read("[tm=imf]").cells
>>> plan = next(engine.generator.optimistic.plans(request, lexicon=0, roots=1))
>>> features = engine.views.reader.features(plan.vector)
>>> features["sb"]["plr"], features["sb"]["fem"], features["neg"]
(False, False, False)

The planner gives each feature in turn the first value that some word could have. The same choices are made
here on less evidence, so no value is refused that the planner would allow. If a search then finds a word, the
planner would have chosen the same. If not, the planner is asked.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator

import attrs

from hornc.features.space import WORD, FeatureSpace, Field
from hornc.features.weights import hull
from hornc.model.description import Description
from hornc.morphology.planner import Plan, Planner


@attrs.frozen(eq=False, repr=False)
class _ClassDefaults:
    vector: int  # The class alone.
    implied: int  # What all of its words have.
    ways: list[tuple[str, int]]  # Each layout, and what its words have.
    plain: int  # The bits of its features whose default is the same in all words.
    defaults: int
    guards: int
    conditional: tuple[Field, ...]


class OptimisticDefaults:
    def __init__(self, description: Description, space: FeatureSpace, planner: Planner) -> None:
        self._description, self._space, self._planner = description, space, planner
        self._by_guard = {field.guard.bit_length(): field for field in space.visible}
        self._classes = functools.cache(self._classes_of)
        self._remembered = functools.lru_cache(maxsize=50_000)(self._with_defaults)
        self._any_entry = (space.top,)

    def plans(self, request: int, lexicon: int, roots: int) -> Iterator[Plan]:
        """The quickest first. Neither looks at the entry, so all the lexemes of a lexicon share them."""
        if plain := self._remembered(request, lexicon, roots):
            yield plain
            if general := self._planner.plan(request, lexicon, self._any_entry, roots):
                yield general

    def _classes_of(self, lexicon: int, roots: int) -> list[_ClassDefaults]:
        classes, space, planner = [], self._space, self._planner
        for name in dict.fromkeys(frame.word_class for frame in self._description.frames):
            vector = space.only(WORD, name)
            ways = planner.layouts_of(vector, lexicon, roots)
            fields = [field for field in planner.in_order if name in (field.feature.word_classes or [name])]
            plain = [field for field in fields if not planner.is_conditional(field)]
            if ways:
                classes.append(
                    _ClassDefaults(
                        vector,
                        hull(implied for _, implied in ways),
                        ways,
                        sum(field.mask for field in plain),
                        sum(field.default for field in plain),
                        sum(field.guard for field in plain),
                        tuple(field for field in fields if field not in plain),
                    )
                )
        return classes

    def _with_defaults(self, request: int, lexicon: int, roots: int) -> Plan | None:
        """The first class that may fit, with every default that neither it nor the request rules out."""
        top, guards = self._space.top, self._space.guards
        for kind in self._classes(lexicon, roots):
            allowed = request & kind.implied
            if (allowed + top) & guards == guards:
                break
        else:
            return None
        defaults = allowed & kind.defaults
        vector, yielded = request & kind.vector & ~kind.plain | defaults, 0
        lacking = kind.guards & ~(defaults + top)
        while lacking:
            field = self._by_guard[lacking.bit_length()]
            lacking ^= field.guard
            values = allowed & field.mask
            vector |= (bit := values & -values)
            yielded += request & field.mask != bit and not field.feature.lexical
        for field in kind.conditional:
            default, values = self._planner.default_of(field, vector), allowed & field.mask
            vector = field.narrow(vector, bit := values & default or values & -values)
            yielded += bit != default and request & field.mask != bit and not field.feature.lexical
        layouts = {
            layout: None for layout, implied in kind.ways if ((vector & implied) + top) & guards == guards
        }
        return Plan(vector, tuple(layouts), yielded)
