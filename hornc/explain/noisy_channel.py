"""Finding the morphs that a word was probably meant to have, when the grammar rejects it.

This is a noisy channel model. The source is the morphotactic graph. The channel lets any rule apply anywhere,
or not at all, at a small cost for each change. "citys" breaks a spelling rule, but its morphs are still
found:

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
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import attrs

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.morphotactics.shapes import Shape
from hornc.compiler.morphotactics.slots import AFFIX, INFIX, Morph
from hornc.compiler.rules.cases import Case
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import END, ENTRY, START, Formative
from hornc.explain.stems import FilledStem
from hornc.features.space import NO_SHAPE, SHAPE
from hornc.features.weights import Weight, meet
from hornc.model.alphabet import radical_code, radical_number
from hornc.model.description import COPY, MEMBER
from hornc.model.lexemes import Lexeme, Stem

CHANGE_COST = 0.5
_MOST_COST = 5 * CHANGE_COST  # Within one morph or stem.

SpanCosts = dict[tuple[int, int], float]
"""The spans of the word that some symbols can stand for, each with the cost of the changes needed."""

_EndCosts = dict[int, float]

_MOST_STEPS, _MOST_ROOTS = 25_000, 30
_MORPH_COST, _OVERLOOKING_COST = 0.2, 1.5
_LONGEST_WORD = 40


class NoisyChannel:
    """Matches underlying symbols to spans of a word, as if each rule were optional and had no context."""

    def __init__(
        self,
        word: str,
        symbols: Iterable[str],
        cases: Iterable[Case],
        morphs: Sequence[Morph],
        units: Callable[[str], str],
    ) -> None:
        """`morphs` are the infixes and the copies, whose symbols are not among the underlying ones."""
        self._word, self._units = word, units
        places = range(len(word) + 1)
        self._ends: dict[str, list[_EndCosts]] = {symbol: [{} for _ in places] for symbol in symbols}
        self._insertions: list[_EndCosts] = [{} for _ in places]
        for symbol, ends in self._ends.items():
            self._allow(ends, "", symbol, "", 0)
        changes = dict.fromkeys((case.target, case.outputs) for case in cases)
        for target, outputs in changes:
            for i, output in enumerate(outputs):
                ends = self._ends[target[i]] if target else self._insertions
                self._allow(ends, "".join(outputs[:i]), output, "".join(outputs[i + 1 :]), CHANGE_COST)
        for target, outputs in reversed(changes):  # One rule may feed another.
            if len(target) == len(outputs[0]) == 1:
                for direct, further in zip(self._ends[target], self._ends[outputs[0]], strict=True):
                    for end, cost in list(further.items()):
                        direct[end] = min(direct.get(end, math.inf), cost + CHANGE_COST)
        self.possible = {symbol for symbol, ends in self._ends.items() if any(ends)}
        for infix in (s.form for morph in morphs if morph.kind == INFIX for s in morph.environments):
            self._allow(self._insertions, "", infix, "", CHANGE_COST)
        self._spans: dict[str, SpanCosts] = {"": {(place, place): 0 for place in places}}
        for morph in (morph for morph in morphs if morph.kind != INFIX):
            ends = self._ends[morph.marker] = [{} for _ in places]
            for environment in morph.environments:
                for (start, end), cost in self.spans(environment.form).items():
                    ends[start][end] = min(cost, ends[start].get(end, math.inf))

    def spans(self, symbols: str) -> SpanCosts:
        """Edges and other marks among the symbols are passed over."""
        found = self._spans.get(symbols)
        if found is None:
            found = self.spans(symbols[:-1])
            if found and symbols[-1] in self._ends:
                if not any(symbol in self._ends for symbol in symbols[:-1]):
                    found = self._with_insertions(found)
                found = self._with_insertions(_extended(found, self._ends[symbols[-1]]))
            self._spans[symbols] = found
        return found

    def _with_insertions(self, spans: SpanCosts) -> SpanCosts:
        longer = _extended(spans, self._insertions)
        return spans | {span: cost for span, cost in longer.items() if cost < spans.get(span, math.inf)}

    def _allow(self, ends: list[_EndCosts], before: str, output: str, after: str, cost: float) -> None:
        """A symbol can become its output wherever the word has all of the rule's replacement."""
        before, output, after = map(self._units, (before, output, after))
        for place in range(len(before), len(ends)):
            if self._word.startswith(before + output + after, place - len(before)):
                ends[place].setdefault(place + len(output), cost)


def _extended(spans: SpanCosts, ends: list[_EndCosts]) -> SpanCosts:
    found: SpanCosts = defaultdict(lambda: _MOST_COST)
    for (start, middle), cost in spans.items():
        for end, more in ends[middle].items():
            if cost + more <= _MOST_COST:
                found[start, end] = min(found[start, end], cost + more)
    return dict(found)


class _SpanMatch(NamedTuple):
    """Formatives that can stand at some place in the word."""

    formatives: tuple[Formative, ...]
    end: int
    cost: float


class _SearchState(NamedTuple):
    node: int
    place: int
    has_returned: bool = False  # Whether it has gone back in a loop, and read nothing since.


@attrs.frozen
class Hypothesis:
    """The start of a path through the morphotactic graph, or a whole one."""

    formatives: tuple[Formative, ...]
    weight: Weight
    overlooked: Formative | None = None  # The one whose features were ignored.


class HypothesisSearch:
    """A* search of the morphotactic graph, which may ignore the features of one formative."""

    def __init__(self, inspector: Inspector, word: str, heads: Sequence[Lexeme] | None = None) -> None:
        """`word` is in units. With `heads`, only those lexemes can be the word's entry."""
        self._inspector, self._word, self._heads = inspector, word, heads
        cases = (
            case for rule in (*inspector.deriver.rules, *inspector.grammar.mark_rules) for case in rule.cases
        )
        symbols = inspector.grammar.alphabet.codes.values()
        morphs = [morph for morph in inspector.graph.morphs if morph.kind != AFFIX]
        self._channel = NoisyChannel(word, symbols, cases, morphs, inspector.compiled.orthography.units)
        # The sounds that may be there in spite of appearances, as a rule can change them.
        self._weak = set(inspector.compiled.orthography.units("".join(self._channel.possible)))
        self._matches = functools.cache(self._find_matches)
        self._onward = functools.cache(self._find_onward)
        self._meet = functools.cache(functools.partial(meet, inspector.space))
        self._remaining = functools.cache(self._least_remaining)
        for place in reversed(range(len(word))):  # From the end, or a loop would recurse for each round.
            for node in (*inspector.graph.returns, *inspector.graph.excess):
                self._remaining(_SearchState(node, place))

    def hypotheses(self, given: Hypothesis) -> Iterator[Hypothesis]:
        """The hypotheses that extend `given` and cover the word, cheapest first."""
        order = itertools.count(0, -1)  # Among equals, the one that has come farthest goes on.
        heap = [(0.0, 0, 0.0, _SearchState(START, 0), given)]
        for _ in range(_MOST_STEPS):
            if not heap:
                return
            _, _, cost, state, so_far = heapq.heappop(heap)
            if state.node == END:
                yield so_far
            for item, target, (filling, _, price), rest in self._onward(state):
                if _may_follow(so_far, item, filling):
                    for weight, overlooked in self._extensions(so_far, filling):
                        total = cost + price + (_OVERLOOKING_COST if overlooked else 0)
                        longer = Hypothesis(
                            so_far.formatives + filling, weight, overlooked or so_far.overlooked
                        )
                        estimate = round(total + rest, 2)
                        heapq.heappush(heap, (estimate, next(order), total, target, longer))

    def _extensions(
        self, so_far: Hypothesis, filling: tuple[Formative, ...]
    ) -> Iterator[tuple[Weight, Formative | None]]:
        """The weights that it can have with these formatives, each with the one that is overlooked for it."""
        for overlooked in (None,) if so_far.overlooked else (None, *filling):
            weight = so_far.weight
            for formative in filling:
                if weight and formative is not overlooked:
                    weight = self._meet(weight, formative.weight)
            if weight:
                yield weight, overlooked

    def _find_onward(
        self, state: _SearchState
    ) -> list[tuple[Formative | StemPosition, _SearchState, _SpanMatch, float]]:
        """The arcs after which the word can be finished, each with its target, match and least remainder."""
        graph, (node, place, has_returned), found = self._inspector.graph, state, []
        back = [] if has_returned else [*graph.returns.get(node, ()), *graph.excess.get(node, ())]
        for arcs in (graph.arcs[node], back):
            for item, to in arcs:
                for match in self._matches(item).get(place, ()):
                    target = _SearchState(
                        to, match.end, match.end == place and (has_returned or arcs is back)
                    )
                    if (rest := self._remaining(target)) < math.inf:
                        found.append((item, target, match, rest))
        return found

    def _least_remaining(self, state: _SearchState) -> float:
        """The least that it can cost to finish the word, leaving features aside."""
        if state.node == END:
            return 0 if state.place == len(self._word) else math.inf
        return min((match.cost + rest for _, _, match, rest in self._onward(state)), default=math.inf)

    def _find_matches(self, item: Formative | StemPosition) -> dict[int, list[_SpanMatch]]:
        matches: dict[int, list[_SpanMatch]] = defaultdict(list)
        choices = [(item,)] if isinstance(item, Formative) else (f.formatives for f in self._fillings(item))
        for filling in choices:
            overt = any(formative.form for formative in filling)
            price = _MORPH_COST * overt + _OVERLOOKING_COST * bool(filling[-1].objection)
            for (start, end), cost in self._channel.spans(filling[-1].symbols).items():
                if end > start or isinstance(item, Formative):
                    matches[start].append(_SpanMatch(filling, end, cost + price))
        return matches

    def _fillings(self, use: StemPosition) -> Iterator[FilledStem]:
        inspector, spans = self._inspector, self._channel.spans
        if use.role == MEMBER:
            members = inspector.members(use.lexicon).items()
            yield from (inspector.stems.member(use, stem, listed) for stem, listed in members if spans(stem))
            return
        if self._heads is None:
            lexemes = [inspector.compiled.lexeme(number) for number in inspector.lexicons[use.lexicon]]
        else:
            lexemes = [lexeme for lexeme in self._heads if inspector.lexicon_of(lexeme) == use.lexicon]
        shapes = self._root_symbols(use.table) if use.table else []
        if (
            use.table and self._heads is None
        ):  # Each root has many templates, so only the likeliest are tried.
            lexemes = heapq.nsmallest(_MOST_ROOTS, lexemes, key=self._unlikeness)
        for lexeme in lexemes:
            if any(
                spans(stem.symbols)
                or any(stem.weight[0] & bit and symbols.issuperset(stem.symbols) for bit, symbols in shapes)
                for stem in lexeme.stems
                if stem.weight
            ):
                yield from inspector.stems.fillings(use, lexeme, lexeme.root or lexeme.stems[0].symbols, True)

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
            symbols = self._channel.possible | set(shape.head)
            for number, radical in enumerate(shape.radicals, 1):
                symbols.update(radical.tail)
                if any(radical_code(number) not in cell.template for cell in cells):
                    symbols.update(*(radical.values or ()))
            found.append((self._inspector.space.fields[SHAPE].bits[shape.name], symbols))
        return found


def _may_follow(so_far: Hypothesis, item: Formative | StemPosition, filling: tuple[Formative, ...]) -> bool:
    if isinstance(item, Formative) or item.role != COPY:
        return True
    return filling[0].form == next(f.form for f in reversed(so_far.formatives) if f.kind == ENTRY)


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
