"""Building the lexicon's arrays: a trie of the listed stems, the guesser's automata, and the costs.

`sbr` and `sbk` share the nodes for `s` and `b`. Each node has the features that all the entries below it
allow, so a search for a passive verb never enters a branch that has none.
"""

from __future__ import annotations

import functools
import itertools
import json
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from hornc.features.space import LENIENT, SHAPE, USAGE, VARIANT
from hornc.features.weights import Weight, hull, unify
from hornc.lexicon.ranking import Cost
from hornc.lexicon.root_model import cost_of, priced_guesser
from hornc.lexicon.tables import Lexicons
from hornc.model.arrays import COST_SCALE, NONE, EntryRow, WeightWriter, pack_numbers
from hornc.model.container import Sections
from hornc.model.lexemes import Lexeme, Stem
from hornc.model.lexicon_plans import LexiconPlan, Sublexicon

UNSEEN_COUNT = 0.5

_Entry = tuple[int, int, int]  # An `EntryRow`.
_flatten = itertools.chain.from_iterable


def build_lexicon(lexicons: Lexicons) -> Sections:
    builder = _TrieBuilder(lexicons)
    total = sum(lexeme.count + UNSEEN_COUNT for lexeme in lexicons.lexemes)
    for number, plan in enumerate(lexicons.plans):
        lexemes = [lexeme for lexeme in lexicons.lexemes if lexeme.lexicon == number]
        builder.add_trie(plan, lexemes, total)
        builder.add_guesser(plan, number, [lexeme.root for lexeme in lexemes])
    for sublexicon in lexicons.sublexicons:
        builder.add_sublexicon(sublexicon, [plan.name for plan in lexicons.plans].index(sublexicon.lexicon))
    return builder.sections()


@functools.lru_cache(maxsize=2**15, typed=True)  # An edit leaves most records as they were, up to their line.
def _opening(*fields: object) -> bytes:
    return json.dumps(fields).encode()[:-1]


class _Trie:
    def __init__(self) -> None:
        self.edges: list[dict[str, int]] = [{}]
        self.below = [0]
        self.entries: dict[int, list[_Entry]] = defaultdict(list)

    def add(self, symbols: str, vector: int, entry: _Entry) -> None:
        edges, below, node = self.edges, self.below, 0
        for symbol in symbols:
            if symbol in (onward := edges[node]):
                node = onward[symbol]
                below[node] |= vector
            else:
                node = onward[symbol] = len(edges)
                edges.append({})
                below.append(vector)
        self.entries[node].append(entry)


class _TrieBuilder:
    def __init__(self, lexicons: Lexicons) -> None:
        self._reader, self._ranking = lexicons.reader, lexicons.ranking
        self._space = space = lexicons.reader.space
        self._weights = WeightWriter(space)
        self._known: dict[int, tuple[int, int, Weight]] = {}
        # The nodes are laid out as they are finished: the symbols of each one's edges, and its entries.
        self._symbols: list[str] = []
        self._edges = array("I")  # A node and a cost for each symbol.
        self._entries: list[Sequence[_Entry]] = []
        self._below: list[int] = []  # For each node, the hull of the entries at it or beyond it.
        self._starts: list[int] = []
        self._stems: dict[str, list[tuple[Stem, _Entry]]] = defaultdict(list)  # By lexicon.
        self._records: list[bytes] = []
        self._glossed: set[int] = set()  # The conditions of the glosses that depend on features.
        variant = ((space.only(USAGE, VARIANT, LENIENT),), COST_SCALE)  # Standard spellings rank first.
        self._costs = [[*self._ranking.costs, variant]]  # Those of all readings, then each lexeme's.

    def add_trie(self, plan: LexiconPlan, lexemes: list[Lexeme], total: float) -> None:
        trie, stems, name = _Trie(), self._stems[plan.name], self._reader.alphabet.name
        cost_for = functools.cache(lambda count: cost_of((count + UNSEEN_COUNT) / total))
        for lexeme in lexemes:
            root, cost, is_listed = lexeme.root, cost_for(lexeme.count), False
            number = self._record(lexeme, self._ranking.costs_of(lexeme, name(root), plan.name))
            for stem in lexeme.stems:
                weight, vector, _ = self._stored(stem.weight)
                entry = (weight, cost + (not stem.preferred), number)
                stems.append((stem, entry))
                if not stem.is_whole:
                    trie.add(stem.symbols, vector, entry)
                    is_listed |= stem.symbols == root
            if not is_listed:  # An entry that matches no word lets the root be looked up.
                trie.add(root, 0, (self._weights(()), cost, number))
        self._lay_out(trie)

    def add_sublexicon(self, sublexicon: Sublexicon, lexicon: int) -> None:
        """Its entries are those of its lexicon's trie over again."""
        fits = functools.cache(lambda weight: unify(self._space, weight, sublexicon.condition))
        stems = self._stems[sublexicon.lexicon]
        chosen = [(s, entry) for s, entry in stems if s.is_whole == sublexicon.is_whole and fits(s.weight)]
        if chosen and not sublexicon.guessed:
            trie = _Trie()
            for stem, entry in chosen:
                trie.add(stem.symbols, self._stored(stem.weight)[1], entry)
            self._lay_out(trie)
        else:
            self._starts.append(NONE)
        self.add_guesser(sublexicon, lexicon, [stem.symbols for stem, _ in chosen])

    def _lay_out(self, trie: _Trie) -> None:
        self._starts.append(start := len(self._symbols))
        self._symbols += map("".join, trie.edges)
        self._add_edges(start, _flatten(map(dict.values, trie.edges)), itertools.repeat(0))
        self._entries += map(trie.entries.get, range(len(trie.edges)), itertools.repeat(()))
        self._below += trie.below

    def _add_edges(self, start: int, targets: Iterable[int], costs: Iterable[int]) -> None:
        self._edges.extend(_flatten(zip(map(start.__add__, targets), costs, strict=False)))

    def add_guesser(self, plan: LexiconPlan | Sublexicon, lexicon: int, roots: list[str]) -> None:
        start = len(self._symbols)
        self._starts.append(start if plan.guessed else NONE)
        if not plan.guessed:
            return
        entries: dict[int, list[EntryRow]] = {}
        for state, entry in self._guessed_entries(plan, lexicon):
            entries.setdefault(state, []).append(entry)
        # What all the guesses have, which spares the search the rules that none of them can undergo.
        below = hull(hull(self._reader.weight((text,))) for text in {g.features for g in plan.guessed})
        for node in priced_guesser(plan, roots, self._reader.alphabet.codes.values()):
            self._symbols.append(node.symbols)
            self._add_edges(start, node.targets, node.costs)
            self._entries.append(
                [
                    (weight, cost + node.end_cost, number)
                    for weight, cost, number in entries.get(node.state, ())
                ]
            )
            self._below.append(below)

    def _guessed_entries(
        self, plan: LexiconPlan | Sublexicon, lexicon: int
    ) -> Iterator[tuple[int, EntryRow]]:
        entries: dict[tuple[str, str], tuple[int, int]] = {}
        numbers: dict[Weight, int] = {}
        for guessed in plan.guessed:
            key = (guessed.features, guessed.shape)
            if key not in entries:
                shape = (self._space.only(SHAPE, guessed.shape),)
                weight = unify(self._space, self._reader.weight((guessed.features,)), shape)
                if weight not in numbers:
                    numbers[weight] = self._record(Lexeme("", lexicon, (Stem("", weight),)), [])
                entries[key] = (self._weights(weight), numbers[weight])
            yield guessed.state, EntryRow(entries[key][0], round(COST_SCALE * guessed.cost), entries[key][1])

    def sections(self) -> Sections:
        costs = [(self._weights(weight), cost % 2**32) for weight, cost in _flatten(self._costs)]
        below = {vector: self._weights((vector,)) for vector in dict.fromkeys(self._below)}
        return {
            "lex.below": pack_numbers(map(below.__getitem__, self._below)),
            "lex.starts": pack_numbers(self._starts),
            "lex.first_edge": pack_numbers(itertools.accumulate(map(len, self._symbols), initial=0)),
            "lex.edge_symbols": "".join(self._symbols).encode("latin-1"),
            "lex.edges": pack_numbers(self._edges),
            "lex.first_entry": pack_numbers(itertools.accumulate(map(len, self._entries), initial=0)),
            "lex.entries": pack_numbers(_flatten(_flatten(self._entries))),
            "lex.costs": pack_numbers(_flatten(costs)),
            "lex.first_cost": pack_numbers(itertools.accumulate(map(len, self._costs), initial=0)),
            "lex.first_byte": pack_numbers(itertools.accumulate(map(len, self._records), initial=0)),
            "lex.gloss_mask": self._space.pack(self._space.tested_by(self._glossed)),
            "lex.lexemes": b"".join(self._records),
        } | self._weights.sections("lex")

    def _record(self, x: Lexeme, costs: list[Cost]) -> int:
        self._costs.append(costs)
        stems = tuple(
            [
                (stem.symbols, self._stored(stem.weight)[0], stem.preferred, *[True] * stem.is_whole)
                for stem in x.stems
            ]
        )
        record = _opening(x.root, x.lexicon, stems, x.gloss, x.spelling, x.count, x.status, x.file)
        if x.glosses:
            self._glossed.update(option for weight, _ in x.glosses for option in weight)
            glosses = json.dumps([(self._weights(weight), gloss) for weight, gloss in x.glosses])
            self._records.append(b"%b, %d, %b]" % (record, x.line, glosses.encode()))
        else:
            self._records.append(b"%b, %d]" % (record, x.line))
        return len(self._records) - 1

    def _stored(self, weight: Weight) -> tuple[int, int, Weight]:
        """Its number and hull. Stems share a few hundred weights, which are slow to hash."""
        known = self._known.get(id(weight))
        if known is None:  # The weight is kept too, so that nothing else can take its id.
            known = self._known[id(weight)] = (self._weights(weight), hull(weight), weight)
        return known
