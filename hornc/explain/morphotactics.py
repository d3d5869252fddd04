"""The morphotactics of a grammar as a graph: which morphs and stems can follow one another.

An arc is labelled with a stem position, or with a *formative*: anything that gives the word symbols or
features, together with its line in the grammar. In "cities", the noun's stem is followed by a plural slot:

>>> from hornc.explain.inspector import Inspector
>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> graph = english.graph
>>> word_class, before_stem = graph.arcs[START][0]
>>> [(stem, after_stem)] = graph.arcs[before_stem]
>>> str(word_class), stem.lexicon
('the word class noun', 'nouns')
>>> [str(formative) for formative, _ in graph.arcs[after_stem]]
['a word with no plural', "the plural 's'", 'the zero plural']
"""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import attrs

from hornc.compiler.declarations.features import Constraint
from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics.layouts import (
    Affixes,
    AffixLoop,
    Alternatives,
    InSequence,
    Required,
    Skipped,
    Stacked,
    StemLoop,
    StemPosition,
    WordClass,
    skipping_weight,
    slots_in,
)
from hornc.compiler.morphotactics.shapes import Shape
from hornc.compiler.morphotactics.slots import Morph, Slot, stacks
from hornc.compiler.rules.cases import Case, Rule
from hornc.errors import Place
from hornc.features.space import LISTED, SHAPE, USAGE, WORD, FeatureSpace
from hornc.features.structure import structure_of
from hornc.features.weights import Weight, hull, meet, most_general, simplify
from hornc.fst.regex import Matcher
from hornc.io.files import display_name
from hornc.lookup.constraints import unmet_consequence
from hornc.model.alphabet import STEM_END, STEM_START, radical_code
from hornc.model.description import HEAD
from hornc.model.lexemes import Lexeme

ENTRY, TEMPLATE, MORPH = "entry", "template", "morph"
# These add features, but nothing to see.
REQUIREMENT, ABSENCE, REQUEST = "requirement", "absence", "request"

START, END = 0, 1  # The first and last nodes of the graph.

_MOST_ALTERNATIVES_SHOWN, _FARTHEST_STEM_ROW = 3, 200


@attrs.frozen(order=True)
class SourceLine:
    """A line of a file, or the whole file if the number is 0."""

    file: str
    number: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.number}" if self.number else self.file


def line_of(place: Place) -> SourceLine:
    return SourceLine(place.file, place.line)


def case_line(rule: Rule, case: Case) -> SourceLine:
    return line_of(case.place or rule.place)


@attrs.frozen(eq=False)
class Formative:
    """An entry, a template or a morph; or something that adds features and no form, such as an empty slot."""

    kind: str
    owner: str  # The name of its lexicon, table, slot or word class.
    form: str
    weight: Weight
    line: SourceLine | None
    symbols: str = ""  # What it adds to the underlying form, starting with an edge.
    gloss: str = ""

    def __str__(self) -> str:
        return {
            ENTRY: f"the entry <{self.form}>",
            TEMPLATE: f"the template {self.form}",
            MORPH: f"the {self.owner} '{self.form}'" if self.form else f"the zero {self.owner}",
            REQUIREMENT: f"the word class {self.owner}",
            ABSENCE: f"a word with no {self.owner}",
            REQUEST: "the cell asked for",
        }[self.kind]


def asked_for(vector: int) -> Formative:
    """The features of a request, as one more formative that the others must agree with."""
    return Formative(REQUEST, "", "", (vector,), None)


def weight_of_lexeme(lexeme: Lexeme) -> Weight:
    """What any of its stems allows."""
    return sum((stem.weight for stem in lexeme.stems), ())


def meet_all(space: FeatureSpace, formatives: Iterable[Formative]) -> Weight:
    weight: Weight = (space.top,)
    for formative in sorted(formatives, key=lambda formative: len(formative.weight)):
        weight = meet(space, weight, formative.weight)
    return weight


def constrained(space: FeatureSpace, weight: Weight, constraints: Sequence[Constraint]) -> Weight:
    """What is left of a weight once every constraint that is sure to apply has taken effect.

    Unlike lookup, this leaves a feature with several values as it is, since the word may be unfinished.
    """
    implications = [implication for constraint in constraints for implication in constraint.implications]
    pending, resolved = list(weight), []
    while pending:
        vector = pending.pop()
        if (consequence := unmet_consequence(vector, implications)) is None:
            resolved.append(vector)
        else:
            pending += meet(space, (vector,), consequence)
    return tuple(most_general(resolved))


def written(space: FeatureSpace, weight: Weight, mask: int | None = None) -> str:
    """A weight in bracket notation, as far as it concerns the features in the mask."""
    mask = ~space.fields[WORD].mask if mask is None else mask  # The class mostly goes without saying.
    fields = [field for field in space.fields.values() if field.mask & mask and field.name != USAGE]
    others = space.top & ~sum(field.mask for field in fields)
    texts = [str(structure_of(v, fields)) for v in simplify(space, (vector | others for vector in weight))]
    if texts == ["[]"] and not mask & space.fields[WORD].mask:
        return written(space, weight, mask | space.fields[WORD].mask)
    more = len(texts) > _MOST_ALTERNATIVES_SHOWN
    return " | ".join(texts[:_MOST_ALTERNATIVES_SHOWN] + ["..."] * more)


class MorphotacticGraph:
    """All word classes as one graph. A path from START to END chooses a morph for each slot."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._space = grammar, grammar.space
        self.arcs: list[list[tuple[Formative | StemPosition, int]]] = [[], []]  # Each a label and a target.
        self.morphs: dict[Morph, Formative] = {}
        self.left_out: dict[Formative, list[Slot]] = {}  # The slots that each absence stands for.
        for word in grammar.words:
            for layout in word.layouts:
                nodes = [*(self._node() for _ in layout), END]
                self.arcs[START].append((_requirement(word, (self._space.only(WORD, word.name),)), nodes[0]))
                for item, source, target in zip(layout, nodes, nodes[1:], strict=False):
                    self._add(item, source, target, word)

    def stems(self) -> list[StemPosition]:
        return [item for arcs in self.arcs for item, _ in arcs if isinstance(item, StemPosition)]

    def optional_slots(self) -> list[Slot]:
        return list(dict.fromkeys(slot for slots in self.left_out.values() for slot in slots))

    def _node(self) -> int:
        self.arcs.append([])
        return len(self.arcs) - 1

    def _add(
        self, item: Affixes | StemPosition | StemLoop, source: int, target: int, word: WordClass
    ) -> None:
        match item:
            case StemPosition():
                self.arcs[source].append((item, target))
            case Slot(morphs=morphs):
                self.arcs[source] += [(self._morph(item, morph), target) for morph in morphs]
            case Required(weight):
                self.arcs[source].append((_requirement(word, weight), target))
            case Skipped(instead_of):
                absence = self._absence(instead_of, skipping_weight(self._space, item), word)
                self.arcs[source].append((absence, target))
            case Alternatives(options):
                for option in options:
                    self._add(option, source, target, word)
            case AffixLoop(body):
                self._add(body, source, target, word)
            case StemLoop(layouts):
                for layout in layouts:
                    nodes = [source, *(self._node() for _ in layout[1:]), target]
                    for part, before, after in zip(layout, nodes, nodes[1:], strict=False):
                        self._add(part, before, after, word)
            case InSequence(items):
                nodes = [source, *(self._node() for _ in items[1:]), target]
                for inner, before, after in zip(items, nodes, nodes[1:], strict=False):
                    self._add(inner, before, after, word)
            case Stacked(slot, least, most):
                found = stacks(slot, least, most, self._space)
                nodes = [source, *(self._node() for _ in found[1:])]
                for node, stack in zip(nodes, found, strict=True):
                    self.arcs[node].append((self._absence(slot, stack.stop, word), target))
                    self.arcs[node] += [(self._morph(slot, morph), nodes[to]) for morph, to in stack.moves]

    def _morph(self, slot: Slot, morph: Morph) -> Formative:
        if morph not in self.morphs:
            line, symbols = line_of(morph.place), morph.underlying
            self.morphs[morph] = Formative(
                MORPH, slot.name, morph.name, morph.weight, line, symbols, morph.gloss
            )
        return self.morphs[morph]

    def _absence(self, affixes: Affixes, weight: Weight, word: WordClass) -> Formative:
        slots = list(dict.fromkeys(slots_in(affixes)))
        names = " or ".join(slot.name for slot in slots) or "optional part"
        formative = Formative(ABSENCE, names, "", weight, line_of((slots[0] if slots else word).place))
        self.left_out[formative] = slots
        return formative


def _requirement(word: WordClass, weight: Weight) -> Formative:
    return Formative(REQUIREMENT, word.name, "", weight, line_of(word.place))


class FilledStem(NamedTuple):
    """What stands in a stem's place: an entry, and in a templatic word the template that it takes."""

    entry: Formative
    template: Formative | None = None

    @property
    def formatives(self) -> tuple[Formative, ...]:
        return (self.entry, self.template) if self.template else (self.entry,)

    @property
    def overt(self) -> Formative:
        """The one that has the stem's symbols."""
        return self.template or self.entry


class StemExpander:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._space, self._matcher = grammar, grammar.space, Matcher()
        self.fillings = functools.lru_cache(maxsize=500)(self._fillings)
        self.line = functools.cache(self._line)
        self._line_of = functools.cache(lambda text: line_of(text.place))
        self._file = functools.cache(lambda key: display_name(grammar.sources.path(key)))

    def member(self, use: StemPosition, root: str, lexeme: Lexeme | None) -> FilledStem:
        """A stem of a compound other than its head. It gives the word no features."""
        name, symbols = self._grammar.alphabet.name(root), STEM_START + root + STEM_END
        line, gloss = (self.line(lexeme, root), lexeme.gloss) if lexeme else (None, "")
        return FilledStem(Formative(ENTRY, use.lexicon, name, (self._space.top,), line, symbols, gloss))

    def _fillings(self, use: StemPosition, lexeme: Lexeme, root: str) -> list[FilledStem]:
        """`root` is the lexeme's own, unless the lexeme stands for guesses."""
        found: list[FilledStem] = []
        for stem in lexeme.stems:
            symbols = stem.symbols or root
            weight = stem.weight if use.role == HEAD or use.table else (self._space.top,)
            name, line = self._grammar.alphabet.name(symbols), self.line(lexeme, symbols)
            shapes = self._space.fields[SHAPE].values_in(hull(stem.weight))
            if use.table is None or LISTED in shapes:
                underlying = STEM_START + symbols + STEM_END
                entry = Formative(ENTRY, use.lexicon, name, weight, line, underlying, lexeme.gloss)
                found.append(FilledStem(entry))
                continue
            for shape in self._grammar.tables[use.table]:
                if shape.name in shapes:
                    of_shape = meet(self._space, weight, (self._space.only(SHAPE, shape.name),))
                    entry = Formative(ENTRY, use.lexicon, name, of_shape, line, gloss=lexeme.gloss)
                    found += [FilledStem(entry, t) for t in self._templates(use.table, shape, symbols)]
        return found

    def _templates(self, table: str, shape: Shape, root: str) -> Iterator[Formative]:
        owner = f"{table} for {shape.name}"
        for radicals in self._splits(shape, root.removeprefix(shape.head), ()):
            codes = {ord(radical_code(number)): value for number, value in enumerate(radicals, 1)}
            for cell in self._grammar.tables[table][shape]:
                symbols = STEM_START + cell.template.translate(codes) + STEM_END
                yield Formative(
                    TEMPLATE, owner, cell.text.value, cell.weight, self._line_of(cell.text), symbols
                )

    def _splits(self, shape: Shape, rest: str, found: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
        """Each way to read the rest of a root as the radicals that are still to be found."""
        if len(found) == len(shape.radicals):
            if not rest and all((found[a - 1] == found[b - 1]) == same for a, same, b in shape.comparisons):
                yield found
            return
        radical = shape.radicals[len(found)]
        positions = self._matcher.start(radical.pattern)
        for end in range(len(rest) + 1):
            if self._matcher.matched(positions) and rest.startswith(radical.tail, end):
                yield from self._splits(shape, rest[end + len(radical.tail) :], (*found, rest[:end]))
            positions = self._matcher.step(positions, rest[end : end + 1])

    def _line(self, lexeme: Lexeme, stem: str) -> SourceLine | None:
        """A lexeme records only its first row, so the row of an irregular stem is looked for below that."""
        if not lexeme.root:
            return None
        number, sources = lexeme.line, self._grammar.sources
        if stem != lexeme.root:
            name = re.compile(rf"(?<![^\s,;{{]){re.escape(self._grammar.alphabet.name(stem))}(?![^\s,;}}])")
            rows = sources.text(sources.path(lexeme.file)).split("\n")[number - 1 :][:_FARTHEST_STEM_ROW]
            number += next((offset for offset, row in enumerate(rows) if name.search(row)), 0)
        return SourceLine(self._file(lexeme.file), number)
