"""Building the lexicon's arrays: a trie of the listed stems, the guesser's automata, and the costs."""

from __future__ import annotations

import itertools
import json
import math
from collections import Counter
from collections.abc import Iterator, Sequence

from hornc.errors import Problems
from hornc.features.space import LENIENT, SHAPE, USAGE, VARIANT, FeatureSpace
from hornc.features.weights import Weight, hull, unify
from hornc.files import display_name
from hornc.runtime.alphabet import Alphabet
from hornc.runtime.container import Sections
from hornc.runtime.description import Description, LexiconPlan, LexiconPlans, Row
from hornc.runtime.lexemes import COLUMNS, Lexeme, LexemeReader, Stem
from hornc.runtime.orthography import Orthography
from hornc.runtime.sheets import read_rows
from hornc.runtime.tables import COST_SCALE, NONE, EntryRow, WeightWriter, pack_numbers
from hornc.sources import Sources

_UNSEEN_COUNT = 0.5


def build_lexicon(description: Description, plans: LexiconPlans, sources: Sources) -> Sections:
    space, alphabet = FeatureSpace(description.features, description.bundles), Alphabet(description.symbols)
    reader = LexemeReader(space, alphabet, Orthography(alphabet, description.writing), sources)
    problems = Problems()
    lexicons = [
        reader.read(plan, number, _rows_of(plan, sources, problems), problems)
        for number, plan in enumerate(plans.lexicons)
    ]
    costs = _feature_costs(space, reader, plans.ranking_files, sources, problems)
    problems.raise_any()
    costs.append(((space.only(USAGE, VARIANT, LENIENT),), COST_SCALE))  # Standard spellings rank first.

    builder = _Builder(space)
    total = sum(lexeme.count + _UNSEEN_COUNT for lexemes in lexicons for lexeme in lexemes)
    for number, (plan, lexemes) in enumerate(zip(plans.lexicons, lexicons, strict=True)):
        builder.add_trie(lexemes, total)
        builder.add_guesser(plan, number, reader, _symbol_costs(alphabet, lexemes))
    return builder.sections(costs)


def _file_rows(key: str, columns: Sequence[str], sources: Sources, problems: Problems) -> list[Row]:
    path = sources.path(key)
    with problems.gathered():
        return list(read_rows(sources.text(path), key, display_name(path), columns, problems))
    return []


def _rows_of(plan: LexiconPlan, sources: Sources, problems: Problems) -> Iterator[tuple[Row, str]]:
    yield from ((row, "") for row in plan.rows)
    for file in plan.files:
        yield from ((row, file.features) for row in _file_rows(file.file, COLUMNS, sources, problems))


def _cost(probability: float) -> int:
    return round(-COST_SCALE * math.log(probability))


def _symbol_costs(alphabet: Alphabet, lexemes: list[Lexeme]) -> dict[str, int]:
    """A guessed root pays for each symbol, and more for one that is rare in the listed roots."""
    counts = Counter("".join([*alphabet.codes.values(), *(lexeme.root for lexeme in lexemes)]))
    return {symbol: _cost(count / counts.total()) for symbol, count in counts.items()}


def _feature_costs(
    space: FeatureSpace, reader: LexemeReader, files: Sequence[str], sources: Sources, problems: Problems
) -> list[tuple[Weight, int]]:
    if not files:  # Without figures, the reading with the fewest marked features comes first.
        marked = (field for field in space.visible if not field.feature.lexical and len(field.bits) > 1)
        return [((field.narrow(space.top, ~field.default),), COST_SCALE) for field in marked]
    costs = []
    for key in files:
        for row in _file_rows(key, ("features", "cost"), sources, problems):
            with problems.gathered():
                costs.append(
                    (reader.features_in(row), round(COST_SCALE * min(reader.number_in(row, "cost"), 1000)))
                )
    return costs


class _Builder:
    def __init__(self, space: FeatureSpace) -> None:
        self._space = space
        self._weights = WeightWriter(space)
        self._edges: list[dict[str, tuple[int, int]]] = []
        self._entries: dict[int, list[EntryRow]] = {}
        self._below: list[int] = []  # For each node, the hull of the entries at it or beyond it.
        self._starts: list[int] = []
        self._records: list[bytes] = []

    def add_trie(self, lexemes: list[Lexeme], total: float) -> None:
        start = len(self._edges)
        self._edges.append({})
        self._below.append(0)
        self._starts.append(start)
        for lexeme in lexemes:
            number, cost = self._record(lexeme), _cost((lexeme.count + _UNSEEN_COUNT) / total)
            stems = lexeme.stems
            if all(stem.symbols != lexeme.root for stem in stems):
                stems = (*stems, Stem(lexeme.root, ()))  # Matches no word, but lets the root be looked up.
            for stem in stems:
                entry = EntryRow(self._weights(stem.weight), cost + (not stem.preferred), number)
                self._entries.setdefault(self._node(start, stem.symbols, hull(stem.weight)), []).append(entry)

    def add_guesser(
        self, plan: LexiconPlan, lexicon: int, reader: LexemeReader, costs: dict[str, int]
    ) -> None:
        start = len(self._edges)
        self._starts.append(start if plan.guessed else NONE)
        for moves in plan.guess_moves:
            self._edges.append({symbol: (start + state, costs[symbol]) for symbol, state in moves.items()})
        self._below += [self._space.top] * len(plan.guess_moves)
        numbers: dict[Weight, int] = {}
        for guessed in plan.guessed:
            weight = unify(
                self._space, reader.weight((guessed.features,)), (self._space.only(SHAPE, guessed.shape),)
            )
            if weight not in numbers:
                numbers[weight] = self._record(Lexeme("", lexicon, (Stem("", weight),)))
            entry = EntryRow(self._weights(weight), round(COST_SCALE * guessed.cost), numbers[weight])
            self._entries.setdefault(start + guessed.state, []).append(entry)

    def sections(self, costs: list[tuple[Weight, int]]) -> Sections:
        flatten, edges = itertools.chain.from_iterable, self._edges
        entries = [self._entries.get(node, []) for node in range(len(edges))]
        return {
            "lex.below": pack_numbers(self._weights((vector,)) for vector in self._below),
            "lex.starts": pack_numbers(self._starts),
            "lex.first_edge": pack_numbers(itertools.accumulate(map(len, edges), initial=0)),
            "lex.edge_symbols": "".join(flatten(edges)).encode("latin-1"),
            "lex.edges": pack_numbers(flatten(flatten(node.values() for node in edges))),
            "lex.first_entry": pack_numbers(itertools.accumulate(map(len, entries), initial=0)),
            "lex.entries": pack_numbers(flatten(flatten(entries))),
            "lex.costs": pack_numbers(flatten((self._weights(weight), cost) for weight, cost in costs)),
            "lex.first_cost": pack_numbers([0, *[len(costs)] * (len(self._records) + 1)]),
            "lex.first_byte": pack_numbers(itertools.accumulate(map(len, self._records), initial=0)),
            "lex.lexemes": b"".join(self._records),
        } | self._weights.sections("lex")

    def _node(self, node: int, symbols: str, vector: int) -> int:
        edges, below = self._edges, self._below
        for symbol in symbols:
            if symbol not in edges[node]:
                edges[node][symbol] = (len(edges), 0)
                edges.append({})
                below.append(0)
            node = edges[node][symbol][0]
            below[node] |= vector
        return node

    def _record(self, lexeme: Lexeme) -> int:
        stems = [(stem.symbols, self._weights(stem.weight), stem.preferred) for stem in lexeme.stems]
        notes = (lexeme.gloss, lexeme.spelling, lexeme.count, lexeme.status, lexeme.file, lexeme.line)
        self._records.append(json.dumps((lexeme.root, lexeme.lexicon, stems, *notes)).encode())
        return len(self._records) - 1
