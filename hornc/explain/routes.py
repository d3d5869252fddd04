"""The word classes as one graph. A route through it chooses a morph for each slot, and passes the stems."""

from __future__ import annotations

from hornc.compiler.grammar import Grammar
from hornc.compiler.morphotactics.layouts import (
    Affixes,
    Alternatives,
    InSequence,
    Required,
    Skipped,
    Stacked,
    StemPosition,
    WordClass,
    skipping_weight,
    slots_in,
)
from hornc.compiler.morphotactics.slots import Morph, Slot, stacks
from hornc.explain.pieces import ABSENCE, MORPH, REQUIREMENT, Piece, line_of
from hornc.features.space import WORD
from hornc.features.weights import Weight

START, END = 0, 1

Move = tuple[Piece | StemPosition, int]


class Routes:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._space = grammar, grammar.space
        self.moves: list[list[Move]] = [[], []]
        self.morphs: dict[Morph, Piece] = {}
        self.left_out: dict[Piece, list[Slot]] = {}  # The slots that each absence stands for.
        for word in grammar.words:
            for layout in word.layouts:
                nodes = [*(self._node() for _ in layout), END]
                self.moves[START].append((_requirement(word, (self._space.only(WORD, word.name),)), nodes[0]))
                for item, source, target in zip(layout, nodes, nodes[1:], strict=False):
                    self._add(item, source, target, word)

    def stems(self) -> list[StemPosition]:
        return [item for moves in self.moves for item, _ in moves if isinstance(item, StemPosition)]

    def optional_slots(self) -> list[Slot]:
        return list(dict.fromkeys(slot for slots in self.left_out.values() for slot in slots))

    def _node(self) -> int:
        self.moves.append([])
        return len(self.moves) - 1

    def _add(self, item: Affixes | StemPosition, source: int, target: int, word: WordClass) -> None:
        match item:
            case StemPosition():
                self.moves[source].append((item, target))
            case Slot(morphs=morphs):
                self.moves[source] += [(self._morph(item, morph), target) for morph in morphs]
            case Required(weight):
                self.moves[source].append((_requirement(word, weight), target))
            case Skipped(instead_of):
                absence = self._absence(instead_of, skipping_weight(self._space, item), word)
                self.moves[source].append((absence, target))
            case Alternatives(options):
                for option in options:
                    self._add(option, source, target, word)
            case InSequence(items):
                nodes = [source, *(self._node() for _ in items[1:]), target]
                for inner, before, after in zip(items, nodes, nodes[1:], strict=False):
                    self._add(inner, before, after, word)
            case Stacked(slot, least, most):
                found = stacks(slot, least, most, self._space)
                nodes = [source, *(self._node() for _ in found[1:])]
                for node, stack in zip(nodes, found, strict=True):
                    self.moves[node].append((self._absence(slot, stack.stop, word), target))
                    self.moves[node] += [(self._morph(slot, morph), nodes[to]) for morph, to in stack.moves]

    def _morph(self, slot: Slot, morph: Morph) -> Piece:
        if morph not in self.morphs:
            self.morphs[morph] = Piece(
                MORPH,
                slot.name,
                morph.name,
                morph.weight,
                line_of(morph.place),
                morph.underlying,
                morph.gloss,
            )
        return self.morphs[morph]

    def _absence(self, stretch: Affixes, weight: Weight, word: WordClass) -> Piece:
        slots = list(dict.fromkeys(slots_in(stretch)))
        names = " or ".join(slot.name for slot in slots) or "optional part"
        piece = Piece(ABSENCE, names, "", weight, line_of((slots[0] if slots else word).place))
        self.left_out[piece] = slots
        return piece


def _requirement(word: WordClass, weight: Weight) -> Piece:
    return Piece(REQUIREMENT, word.name, "", weight, line_of(word.place))
