"""The network before any rule, which turns roots and the names of morphs into underlying forms.

It turns the root `lj` and the plural morph into `#<lj>+oc_#`. It has a path for any root, as the lexicon is
kept apart.
"""

from __future__ import annotations

import attrs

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
    whole_word_features,
)
from hornc.compiler.morphotactics.slots import Morph, Slot, stacks
from hornc.compiler.network.stems import StemBuilder
from hornc.features.space import LISTED, SHAPE, WORD
from hornc.features.weights import Semiring, hull
from hornc.fst.machine import START, Fst
from hornc.model.alphabet import STEM_END, STEM_START, WORD_END, WORD_START
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, CLOSE_MEMBER, NONE, OPEN, PLAIN
from hornc.model.description import COPY, HEAD, MEMBER, MorphTag
from hornc.model.lexicon_plans import Sublexicon

_CLOSINGS = {HEAD: CLOSE_HEAD, MEMBER: CLOSE_MEMBER, COPY: CLOSE_COPY}
_FIRST_LABEL = 0x100


class ArcLabels:
    """An arc's lexical side is root symbols, then perhaps a label that stands for an action and a tag."""

    def __init__(self) -> None:
        self.tags: list[MorphTag] = []
        self._meanings: list[tuple[int, int]] = []
        self._labels: dict[object, str] = {}

    def of_action(self, action: int) -> str:
        return self._labels.get(action) or self._add(action, action, NONE)

    def of_tag(self, owner: object, tag: MorphTag) -> str:
        """Tags are numbered in the order in which they are first asked for."""
        if owner not in self._labels:
            self.tags.append(tag)
            self._add(owner, PLAIN, len(self.tags) - 1)
        return self._labels[owner]

    def read(self, lexical: str) -> tuple[str, int, int]:
        """The root symbols, the action and the tag."""
        if lexical and ord(lexical[-1]) >= _FIRST_LABEL:
            return lexical[:-1], *self._meanings[ord(lexical[-1]) - _FIRST_LABEL]
        return lexical, PLAIN, NONE

    def _add(self, key: object, action: int, tag: int) -> str:
        self._labels[key] = chr(_FIRST_LABEL + len(self._meanings))
        self._meanings.append((action, tag))
        return self._labels[key]


class Morphotactics:
    """The network of one word class."""

    def __init__(self, grammar: Grammar, word: WordClass, labels: ArcLabels) -> None:
        self.fst, self.labels = Fst(Semiring(grammar.space)), labels
        self._grammar, self._space, self._intern = grammar, grammar.space, self.fst.semiring.intern
        self._class = self._space.only(WORD, word.name)
        self._stems = StemBuilder(self.fst, grammar.alphabet.codes.values(), grammar.writing.unwritten)
        self._repeating = self._intern((self._space.repeating(True),))
        self._before: dict[tuple[int, Affixes | StemLoop], int] = {}
        self._after: dict[tuple[Layout, int], int] = {}
        start, end, final = (self.fst.add_state() for _ in range(3))
        self.fst.add_arc(START, start, "", WORD_START, self._intern((self._class,)))
        self.fst.add_arc(end, final, "", WORD_END)
        self.fst.finals.add(final)
        for layout in word.layouts:
            self._add_layout(layout, start, end)

    def _add_layout(self, layout: Layout, state: int, end: int) -> None:
        """Layouts share what they have in common before their first stem, and after it."""
        for i, item in enumerate(layout):
            if isinstance(item, StemPosition):
                self._add_stem(item, state, self._rest(layout[i + 1 :], end))
                return
            if (state, item) not in self._before:
                self._before[state, item] = self.fst.add_state()
                self._add(item, state, self._before[state, item])
            state = self._before[state, item]

    def _rest(self, items: Layout, end: int) -> int:
        for i in reversed(range(len(items))):
            if (items[i : i + 1], end) not in self._after:
                item, state = items[i], self.fst.add_state()
                self._after[items[i : i + 1], end] = state
                if isinstance(item, StemPosition):
                    self._add_stem(item, state, end)
                else:
                    self._add(item, state, end)
            end = self._after[items[i : i + 1], end]
        return end

    def _add(self, affixes: Affixes | StemLoop, source: int, target: int) -> None:
        match affixes:
            case Slot(morphs=morphs):
                for morph in morphs:
                    self._add_morph(affixes, morph, source, target)
            case Required(weight):
                self.fst.add_arc(source, target, weight=self._intern(weight))
            case Skipped():
                self.fst.add_arc(source, target, weight=self._intern(skipping_weight(self._space, affixes)))
            case Alternatives(options):
                for option in reversed(options):
                    self._add(option, source, target)
            case InSequence(items):
                states = [source, *(self.fst.add_state() for _ in items[1:]), target]
                for item, before, after in zip(items, states, states[1:], strict=False):
                    self._add(item, before, after)
            case Stacked(slot, least, most):
                found = stacks(slot, least, most, self._space)
                states = [source, *(self.fst.add_state() for _ in found[1:])]
                if most is None:  # Other arcs may leave the source, so a loop must not come back to it.
                    states[0] = self.fst.add_state()
                    self.fst.add_arc(source, states[0])
                for state, stack in zip(states, found, strict=True):
                    self.fst.add_arc(state, target, weight=self._intern(stack.stop))
                    for morph, following in stack.moves:
                        self._add_morph(slot, morph, state, states[following])
                    if stack.repeats:
                        self.fst.add_arc(state, again := self.fst.add_state(), weight=self._repeating)
                        self._add(attrs.evolve(slot, morphs=tuple(stack.repeats)), again, state)
            case AffixLoop(body):
                is_marked = any(weight != (self._space.top,) for weight in features_of(self._space, body))
                entering = Semiring.ONE if is_marked else self._repeating
                self._add(body, *self._add_loop(source, target, entering, self._repeating))
            case StemLoop(layouts):  # Each time round reads a root, so generation comes to an end.
                start, end = self._add_loop(source, target, Semiring.ONE, Semiring.ONE)
                for layout in layouts:
                    self._add_layout(layout, start, end)

    def _add_loop(self, source: int, target: int, entering: int, returning: int) -> tuple[int, int]:
        """The states between which the body of the loop goes."""
        start, end = self.fst.add_state(), self.fst.add_state()
        self.fst.add_arc(source, start, weight=entering)
        self.fst.add_arc(end, start, weight=returning)
        self.fst.add_arc(end, target)
        return start, end

    def _add_morph(self, slot: Slot, morph: Morph, source: int, target: int) -> None:
        label = self.labels.of_tag(morph, MorphTag(slot.name, morph.name, morph.gloss))
        self.fst.add_arc(source, target, label, morph.underlying, self._intern(morph.weight), morph.cost)

    def _add_stem(self, stem: StemPosition, source: int, target: int) -> None:
        opened = self.fst.add_state()
        lexicon: str | Sublexicon = (
            stem.lexicon if stem.condition is None else Sublexicon(stem.lexicon, stem.condition)
        )
        plans = self._grammar.lexicons
        guessers = [
            s for s in plans.sublexicons if s.guessed and s.lexicon == stem.lexicon and stem.guessable
        ]
        for trie in map(plans.trie_of, [lexicon, *guessers]):
            self.fst.add_arc(
                source, opened, self.labels.of_action(OPEN + 2 * trie + stem.guessable), STEM_START
            )
        ends = [
            self._stems.add_listed(
                opened, (self._space.only(SHAPE, LISTED) if stem.table else self._space.top,)
            )
        ]
        if (table := stem.table) is not None:

            def label_of(template: str) -> str:
                return self.labels.of_tag((table, template), MorphTag(table, template, is_template=True))

            ends.append(self.fst.add_state())
            usable = {
                shape: [
                    attrs.evolve(cell, weight=weight)
                    for cell in cells
                    if self._space.consistent(
                        hull(weight := stem.seen(self._space, cell.weight)) & self._class
                    )
                ]
                for shape, cells in self._grammar.tables[table].items()
            }
            self._stems.add_table(opened, ends[-1], usable, label_of)
        for end in ends:
            self.fst.add_arc(end, target, STEM_END + self.labels.of_action(_CLOSINGS[stem.role]), STEM_END)


def whole_words(grammar: Grammar, labels: ArcLabels) -> Fst:
    """The network of the words that a lexicon lists whole. They take no affix, and no rule changes them."""
    fst, space = Fst(Semiring(grammar.space)), grammar.space
    start, opened, end, final = (fst.add_state() for _ in range(4))
    fst.add_arc(START, start, "", WORD_START)
    for word in grammar.words:
        for lexicon, weight in whole_word_features(space, word).items():
            action = OPEN + 2 * grammar.lexicons.trie_of(Sublexicon(lexicon, (space.top,), is_whole=True)) + 1
            fst.add_arc(start, opened, labels.of_action(action), STEM_START, fst.semiring.intern(weight))
    inside = StemBuilder(fst, grammar.alphabet.codes.values(), "").add_listed(opened, (space.top,))
    fst.add_arc(inside, end, STEM_END + labels.of_action(CLOSE_HEAD), STEM_END)
    fst.add_arc(end, final, "", WORD_END)
    fst.finals.add(final)
    return fst
