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

from collections.abc import Container, Iterable, Sequence

import attrs

from hornc.compiler.declarations.features import Constraint
from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics.layouts import (
    Affixes,
    AffixLoop,
    Alternatives,
    InSequence,
    Layout,
    Required,
    Skipped,
    Stacked,
    StemLoop,
    StemPosition,
    WordClass,
    features_of,
    skipping_weight,
    slots_in,
    whole_word_features,
)
from hornc.compiler.morphotactics.slots import Morph, Slot, Stack, stacks
from hornc.compiler.rules.cases import Case, Rule
from hornc.errors import Place
from hornc.features.space import USAGE, WORD, FeatureSpace
from hornc.features.structure import structure_of
from hornc.features.weights import Weight, meet, most_general, simplify, subtract
from hornc.lookup.constraints import unmet_consequence
from hornc.model.description import HEAD
from hornc.model.lexemes import Lexeme

ENTRY, TEMPLATE, MORPH = "entry", "template", "morph"
# These add features, but nothing to see.
REQUIREMENT, ABSENCE, REQUEST, REPETITION = "requirement", "absence", "request", "repetition"

START, END = 0, 1  # The first and last nodes of the graph.

# Kinds of near miss that a formative brings with it.
BLOCKED, CLASH, NO_CELL, REPEAT = "blocked", "clash", "cell", "repeat"

_MOST_ALTERNATIVES_SHOWN = 3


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


@attrs.frozen
class Note:
    text: str
    line: SourceLine | None = None


@attrs.frozen
class Objection:
    """Why the grammar does not let a formative stand where a near miss has it."""

    kind: str
    message: str
    notes: tuple[Note, ...]


@attrs.frozen
class WholeWord(StemPosition):
    """The place of a word that a lexicon lists whole."""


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
    morph: Morph | None = None
    position: StemPosition | None = None  # Where an entry stands.
    lexeme: Lexeme | None = None
    objection: Objection | None = None

    @property
    def is_whole(self) -> bool:
        return isinstance(self.position, WholeWord)

    def __str__(self) -> str:
        return {
            ENTRY: f"the entry <{self.form}>",
            TEMPLATE: f"the template {self.form}",
            MORPH: f"the {self.owner} '{self.form}'" if self.form else f"the zero {self.owner}",
            REQUIREMENT: f"the word class {self.owner}",
            ABSENCE: f"a word with no {self.owner}",
            REQUEST: "the cell asked for",
            REPETITION: f"a repetition in the word class {self.owner}",
        }[self.kind]


def asked_for(vector: int) -> Formative:
    """The features of a request, as one more formative that the others must agree with."""
    return Formative(REQUEST, "", "", (vector,), None)


def weight_of_lexeme(lexeme: Lexeme, is_whole: bool | None = None) -> Weight:
    """What any of its stems allows; or only its whole words, or only the others."""
    return sum((stem.weight for stem in lexeme.stems if is_whole in (None, stem.is_whole)), ())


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
    """All word classes as one graph. A path from START to END chooses a morph for each slot.

    `arcs` has no cycle. The arcs that lead back are kept apart, so that each search can bound them.
    """

    def __init__(self, grammar: Grammar, with_whole_words: Container[str]) -> None:
        """`with_whole_words` has the names of the lexicons that list any."""
        self._grammar, self._space = grammar, grammar.space
        self.arcs: list[list[tuple[Formative | StemPosition, int]]] = [[], []]  # Each a label and a target.
        self.morphs: dict[Morph, Formative] = {}
        self.left_out: dict[Formative, list[Slot]] = {}  # The slots that each absence stands for.
        self.returns: dict[int, list[tuple[Formative, int]]] = {}  # From the end of a loop to its start.
        self.excess: dict[int, list[tuple[Formative, int]]] = {}  # Morphs that a bounded slot refuses.
        self.stacks: dict[Stacked, WordClass] = {}
        self._repeating = (self._space.repeating(True),)
        for word in grammar.words:
            for layout in word.layouts:
                start = self._after(START, _requirement(word, (self._space.only(WORD, word.name),)))
                self._add_sequence(layout, start, END, word)
            for lexicon, weight in whole_word_features(self._space, word).items():
                if lexicon in with_whole_words:
                    start = self._after(START, _requirement(word, weight))
                    self._add(WholeWord(lexicon, None, HEAD, word.place), start, END, word)

    def stems(self) -> list[StemPosition]:
        return [item for arcs in self.arcs for item, _ in arcs if isinstance(item, StemPosition)]

    def optional_slots(self) -> list[Slot]:
        return list(dict.fromkeys(slot for slots in self.left_out.values() for slot in slots))

    def _node(self) -> int:
        self.arcs.append([])
        return len(self.arcs) - 1

    def _after(self, source: int, formative: Formative) -> int:
        self.arcs[source].append((formative, target := self._node()))
        return target

    def _add_sequence(self, items: Layout, source: int, target: int, word: WordClass) -> None:
        nodes = [source, *(self._node() for _ in items[1:]), target]
        for item, before, after in zip(items, nodes, nodes[1:], strict=False):
            self._add(item, before, after, word)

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
                is_marked = any(weight != (self._space.top,) for weight in features_of(self._space, body))
                self._add_loop([(body,)], source, target, word, free_rounds=int(is_marked))
            case StemLoop(layouts):
                self._add_loop(layouts, source, target, word, free_rounds=2)
            case InSequence(items):
                self._add_sequence(items, source, target, word)
            case Stacked():
                self._add_stack(item, source, target, word)

    def _add_loop(
        self, bodies: Sequence[Layout], source: int, target: int, word: WordClass, free_rounds: int
    ) -> None:
        """Generation may go through it never (0), once (1), or as often as there are roots (2)."""
        free = _requirement(word, (self._space.top,))
        again = attrs.evolve(free, kind=REPETITION, weight=self._repeating)
        start, end = self._after(source, free if free_rounds else again), self._node()
        for body in bodies:
            self._add_sequence(body, start, end, word)
        self.arcs[end].append((free, target))
        self.returns[end] = [(free if free_rounds > 1 else again, start)]

    def _add_stack(self, item: Stacked, source: int, target: int, word: WordClass) -> None:
        slot, free = item.slot, _requirement(word, (self._space.top,))
        found = stacks(slot, item.least, item.most, self._space)
        nodes = [self._after(source, free), *(self._node() for _ in found[1:])]
        self.stacks.setdefault(item, word)
        for node, stack in zip(nodes, found, strict=True):
            if stack.repeats:
                before, node = node, self._after(node, free)
                repeats = attrs.evolve(slot, morphs=tuple(stack.repeats))
                self._add_loop([(repeats,)], before, node, word, free_rounds=0)
            self.arcs[node].append((self._absence(slot, stack.stop, word), target))
            self.arcs[node] += [(self._morph(slot, morph), nodes[to]) for morph, to in stack.moves]
            if item.most is not None and stack is not found[0]:
                refused = (m for m in slot.morphs if m.name and m not in dict(stack.moves))
                self.excess[node] = [(self._refused(item, morph, stack, word), node) for morph in refused]

    def _refused(self, item: Stacked, morph: Morph, stack: Stack, word: WordClass) -> Formative:
        formative, name = _of_morph(item.slot, morph), item.slot.name
        message = f"{formative} is one too many, as the slot {name} can come at most {item.most} times"
        if morph.features != (self._space.top,) and not subtract(self._space, stack.used, morph.features):
            message = f"{formative} cannot come again, as each morph of a repeated slot must add a feature"
        note = Note(f"write {unbounded(item)} to allow it", line_of(word.place))
        return attrs.evolve(formative, objection=Objection(REPEAT, message, (note,)))

    def _morph(self, slot: Slot, morph: Morph) -> Formative:
        return self.morphs.setdefault(morph, _of_morph(slot, morph))

    def _absence(self, affixes: Affixes, weight: Weight, word: WordClass) -> Formative:
        slots = list(dict.fromkeys(slots_in(affixes)))
        names = " or ".join(slot.name for slot in slots) or "optional part"
        formative = Formative(ABSENCE, names, "", weight, line_of((slots[0] if slots else word).place))
        self.left_out[formative] = slots
        return formative


def unbounded(item: Stacked) -> str:
    """A repeated slot as it is written with no bound."""
    return item.slot.name + ("+" if item.least else "*")


def _requirement(word: WordClass, weight: Weight) -> Formative:
    return Formative(REQUIREMENT, word.name, "", weight, line_of(word.place))


def _of_morph(slot: Slot, morph: Morph) -> Formative:
    line = line_of(morph.place)
    return Formative(MORPH, slot.name, morph.name, morph.weight, line, morph.underlying, morph.gloss, morph)
