"""Finding the morphs that a word was probably meant to have, when the grammar rejects it.

This is a noisy channel model. The source is the morphotactic graph. The channel lets any rule apply anywhere,
or not at all, at a small cost for each change (see `spans`). "citys" breaks a spelling rule, but its morphs
are still found:

>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> search = HypothesisSearch(english, english.compiled.orthography.read("citys").decode("latin-1"))
>>> best = next(search.hypotheses(Hypothesis((), (english.accepted,))))
>>> [formative.form for formative in best.formatives if formative.form]
['city', 's']
"""

from __future__ import annotations

import functools
import heapq
import itertools
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.shapes import Shape
from hornc.compiler.morphotactics.slots import AFFIX, INFIX
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import END, ENTRY, START, Formative
from hornc.explain.spans import SpanMatcher, Spans
from hornc.explain.stems import FilledStem
from hornc.features.space import NO_SHAPE, SHAPE
from hornc.features.weights import Weight, meet
from hornc.model.alphabet import radical_code, radical_number
from hornc.model.description import COPY, MEMBER
from hornc.model.lexemes import Lexeme, Stem

_MOST_STEPS, _MOST_ROOTS = 10_000, 30
_CHANGE_COST, _MORPH_COST, _OVERLOOKING_COST = 0.5, 0.2, 1.5
_LONGEST_WORD = 40


class _Match(NamedTuple):
    """Formatives that can stand somewhere in the word."""

    formatives: tuple[Formative, ...]
    spans: Spans
    price: float  # Before any changes.


class _SearchState(NamedTuple):
    node: int
    place: int
    has_returned: bool = False  # Whether it has gone back in a loop, and read nothing since.


class _Step(NamedTuple):
    """One way on from a state. They sort by their promise, and then the later in the grammar comes first."""

    least_total: float  # Of this step and all that must follow.
    rank: int
    cost: float
    target: _SearchState
    formatives: tuple[Formative, ...]
    overlooked: Formative | None


class Hypothesis(NamedTuple):
    """The start of a path through the morphotactic graph, or a whole one."""

    formatives: tuple[Formative, ...]
    weight: Weight
    overlooked: Formative | None = None  # The one whose features were ignored.


class HypothesisSearch:
    """A* search of the morphotactic graph, which may ignore the features of one formative.

    A stem has thousands of rivals, so the agenda holds only the best successor of each hypothesis, and the
    next is made when that one is taken.
    """

    def __init__(self, inspector: Inspector, word: str, heads: Sequence[Lexeme] | None = None) -> None:
        """`word` is in units. With `heads`, only those lexemes can be the word's entry."""
        self._inspector, self._word, self._heads = inspector, word, heads
        cases = (
            case for rule in (*inspector.deriver.rules, *inspector.grammar.mark_rules) for case in rule.cases
        )
        symbols = inspector.grammar.alphabet.codes.values()
        morphs = [morph for morph in inspector.graph.morphs if morph.kind != AFFIX]
        self._matcher = SpanMatcher(word, symbols, cases, morphs, inspector.compiled.orthography.units)
        # The sounds that may be there in spite of appearances, as a rule can change them.
        self._weak = set(inspector.compiled.orthography.units("".join(self._matcher.possible)))
        self._lexemes = functools.cache(self._find_lexemes)
        self._matches = functools.cache(self._find_matches)
        self._copies = functools.cache(self._find_copies)
        self._before_copies = {
            node for node, arcs in enumerate(inspector.graph.arcs) if any(_is_copy(item) for item, _ in arcs)
        }
        self._spans_by_price = functools.cache(self._find_spans_by_price)
        self._steps = functools.cache(self._find_steps)
        self._meet = functools.cache(functools.partial(meet, inspector.space))
        self._remaining = functools.cache(self._least_remaining)
        for place in reversed(range(len(word))):  # From the end, or a loop would recurse for each round.
            for node in (*inspector.graph.returns, *inspector.graph.excess):
                self._remaining(_SearchState(node, place))

    def hypotheses(self, given: Hypothesis) -> Iterator[Hypothesis]:
        """The hypotheses that extend `given` and cover the word, cheapest first."""
        agenda: list[tuple[float, int, float, _Step, Hypothesis, Iterator[tuple[_Step, Hypothesis]]]] = []

        def offer(successors: Iterator[tuple[_Step, Hypothesis]], age: int, cost: float) -> None:
            for step, longer in itertools.islice(successors, 1):
                estimate = round(cost + step.least_total, 2)
                heapq.heappush(agenda, (estimate, age, cost, step, longer, successors))

        offer(self._successors(given, _SearchState(START, 0)), 0, 0)
        for taken in range(1, _MOST_STEPS):
            if not agenda:
                return
            _, age, cost, step, so_far, siblings = heapq.heappop(agenda)
            if step.target.node == END:
                yield so_far
            offer(siblings, age, cost)
            # Among equals, the newest goes on, as it has come farthest.
            offer(self._successors(so_far, step.target), -taken, cost + step.cost)

    def _successors(self, so_far: Hypothesis, state: _SearchState) -> Iterator[tuple[_Step, Hypothesis]]:
        stems = (formative.form for formative in reversed(so_far.formatives) if formative.kind == ENTRY)
        copied = next(stems) if state.node in self._before_copies else ""
        for step in self._steps(state, copied):
            if step.overlooked and so_far.overlooked:
                continue
            weight = so_far.weight
            for formative in step.formatives:
                if weight and formative is not step.overlooked:
                    weight = self._meet(weight, formative.weight)
            if weight:
                overlooked = step.overlooked or so_far.overlooked
                yield step, Hypothesis(so_far.formatives + step.formatives, weight, overlooked)

    def _find_steps(self, state: _SearchState, copied: str) -> list[_Step]:
        """Those after which the word can be finished, best first. A copy must be of the stem `copied`."""
        steps: list[_Step] = []
        for item, node, is_return in self._arcs(state):
            matches = self._copies(item).get(copied, ()) if _is_copy(item) else self._matches(item)
            for formatives, spans, price in matches:
                for target, changes in self._targets(state, spans, node, is_return):
                    if (rest := self._remaining(target)) == math.inf:
                        continue
                    for overlooked in (None, *formatives):
                        cost = price + _CHANGE_COST * changes + _OVERLOOKING_COST * bool(overlooked)
                        total = round(cost + rest, 2)
                        steps.append(_Step(total, -len(steps), cost, target, formatives, overlooked))
        return sorted(steps)

    def _least_remaining(self, state: _SearchState) -> float:
        """The least that it can cost to finish the word, leaving features aside."""
        if state.node == END:
            return 0 if state.place == len(self._word) else math.inf
        costs = (
            price + _CHANGE_COST * changes + self._remaining(target)
            for item, node, is_return in self._arcs(state)
            for price, spans in self._spans_by_price(item).items()
            for target, changes in self._targets(state, spans, node, is_return)
        )
        return min(costs, default=math.inf)

    def _arcs(self, state: _SearchState) -> Iterator[tuple[Formative | StemPosition, int, bool]]:
        """Each label and target, and whether the arc leads back."""
        graph = self._inspector.graph
        yield from ((item, node, False) for item, node in graph.arcs[state.node])
        if not state.has_returned:
            back = (*graph.returns.get(state.node, ()), *graph.excess.get(state.node, ()))
            yield from ((item, node, True) for item, node in back)

    def _targets(
        self, state: _SearchState, spans: Spans, node: int, is_return: bool
    ) -> list[tuple[_SearchState, int]]:
        """Where an arc with these spans leads, each with the number of changes that it takes."""
        return [
            (_SearchState(node, end, end == state.place and (state.has_returned or is_return)), changes)
            for end, changes in self._matcher.ends(spans, state.place).items()
        ]

    def _find_spans_by_price(self, item: Formative | StemPosition) -> dict[float, Spans]:
        """For an estimate it does not matter which stem has a span, so they are all taken together."""
        found: dict[float, Spans] = defaultdict(int)
        for match in self._matches(item):
            found[match.price] |= match.spans
        return found

    def _find_copies(self, item: Formative | StemPosition) -> dict[str, list[_Match]]:
        found = defaultdict(list)
        for match in self._matches(item):
            found[match.formatives[0].form].append(match)
        return found

    def _find_matches(self, item: Formative | StemPosition) -> list[_Match]:
        matches, is_stem = [], isinstance(item, StemPosition)
        choices = [(item,)] if isinstance(item, Formative) else (f.formatives for f in self._fillings(item))
        for filling in choices:
            spans = self._matcher.spans(filling[-1].symbols)
            if spans := self._matcher.not_empty(spans) if is_stem else spans:
                overt = any(formative.form for formative in filling)
                price = _MORPH_COST * overt + _OVERLOOKING_COST * bool(filling[-1].objection)
                matches.append(_Match(filling, spans, price))
        return matches

    def _fillings(self, use: StemPosition) -> Iterator[FilledStem]:
        stems, spans = self._inspector.stems, self._matcher.spans
        if use.role == MEMBER:
            members = self._inspector.members(use.lexicon).items()
            yield from (stems.member(use, stem, listed) for stem, listed in members if spans(stem))
            return
        for lexeme in self._lexemes(use.lexicon, use.table):
            yield from stems.fillings(use, lexeme, lexeme.root or lexeme.stems[0].symbols, True)

    def _find_lexemes(self, lexicon: str, table: str | None) -> list[Lexeme]:
        """Those with a stem that may be in the word."""
        inspector, spans = self._inspector, self._matcher.spans
        if self._heads is not None:
            lexemes = [lexeme for lexeme in self._heads if inspector.lexicon_of(lexeme) == lexicon]
        else:
            lexemes = list(map(inspector.compiled.lexeme, inspector.lexicons[lexicon]))
            if table:  # Each root has many templates, so only the likeliest are tried.
                lexemes = heapq.nsmallest(_MOST_ROOTS, lexemes, key=self._unlikeness)
        shapes = self._root_symbols(table) if table else []

        def may_be_there(stem: Stem) -> bool:
            return bool(spans(stem.symbols)) or any(
                stem.weight[0] & bit and symbols.issuperset(stem.symbols) for bit, symbols in shapes
            )

        return [lexeme for lexeme in lexemes if any(map(may_be_there, (s for s in lexeme.stems if s.weight)))]

    def _unlikeness(self, lexeme: Lexeme) -> float:
        """By the sounds of a stem that the word has in their order, and those that it lacks."""
        least = math.inf
        for stem in lexeme.stems:
            place, score = 0, 0.0
            for unit in self._inspector.compiled.orthography.units(stem.symbols):
                found = self._word.find(unit, place) + 1
                place, score = found or place, score + (-1 if found else 0.6 if unit in self._weak else 2)
            least = min(least, score)
        return least

    def _root_symbols(self, table: str) -> list[tuple[int, set[str]]]:
        """For each shape, the symbols that a root can have: those in the word, and those it may leave out."""
        found = []
        for shape, cells in self._inspector.grammar.tables[table].items():
            symbols = self._matcher.possible | set(shape.head)
            for number, radical in enumerate(shape.radicals, 1):
                symbols.update(radical.tail)
                if any(radical_code(number) not in cell.template for cell in cells):
                    symbols.update(*(radical.values or ()))
            found.append((self._inspector.space.fields[SHAPE].bits[shape.name], symbols))
        return found


def _is_copy(item: Formative | StemPosition) -> bool:
    return isinstance(item, StemPosition) and item.role == COPY


def possible_roots(inspector: Inspector, word: str) -> list[Lexeme]:
    """For a grammar with no guesser: each substring as a stem, and the radicals wherever a template fits."""
    space, symbols = inspector.space, inspector.compiled.orthography.symbols_of(word)
    if not symbols or len(symbols) > _LONGEST_WORD:
        return []
    plain = space.top
    for field in space.fields.values():
        plain = field.narrow(plain, field.default) if field.feature.lexical else plain
    found: dict[tuple[str, str, str], None] = {}
    for use in inspector.graph.stems():
        if use.table is None:
            found |= {(use.lexicon, root, NO_SHAPE): None for root in _substrings(inspector, symbols)}
            continue
        for shape, cells in inspector.grammar.tables[use.table].items():
            for template in dict.fromkeys(cell.template for cell in cells):
                for root in _roots(inspector, shape, template, symbols):
                    found[use.lexicon, root, shape.name] = None
    names = inspector.compiled.description.lexicons
    return [
        Lexeme("", names.index(lexicon), (Stem(root, (plain & space.only(SHAPE, shape),)),))
        for lexicon, root, shape in found
    ]


def _substrings(inspector: Inspector, symbols: str) -> Iterator[str]:
    """Of the word as it is, and with an infix taken out."""
    infixes = dict.fromkeys(s.form for m in inspector.graph.morphs if m.kind == INFIX for s in m.environments)
    sites = ((i, len(form)) for form in infixes for i in range(len(symbols)) if symbols.startswith(form, i))
    for whole in (symbols, *(symbols[:i] + symbols[i + length :] for i, length in sites)):
        yield from (whole[i:j] for j in range(len(whole) + 1) for i in range(j))


def _roots(inspector: Inspector, shape: Shape, template: str, symbols: str) -> Iterator[str]:
    pattern, seen = "", set()
    for symbol in template:
        number = radical_number(symbol)
        if number is None:
            pattern += re.escape(symbol) if inspector.compiled.orthography.units(symbol) else ""
        elif number in seen:
            pattern += f"(?P=r{number})"
        else:
            seen.add(number)
            values = shape.radicals[number - 1].values
            pattern += f"(?P<r{number}>{'|'.join(map(re.escape, values)) if values else '.+'})"
    if len(seen) == len(shape.radicals):
        for match in re.finditer(f"(?={pattern})", symbols, re.DOTALL):
            yield shape.head + "".join(match[f"r{n}"] + r.tail for n, r in enumerate(shape.radicals, 1))
