"""Warnings about the parts of a grammar that no word uses, and about entries that are listed twice.

Entries, morphs and templates are judged by their features. A rule is judged by trying it on random words.
"""

from __future__ import annotations

import functools
import random
from collections import defaultdict
from collections.abc import Iterable, Iterator

from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.compiler.rules.cases import Rule
from hornc.explain.derivation import PatternSet
from hornc.explain.inspector import Inspector
from hornc.explain.morphotactics import END, START, Formative, line_of, weight_of_lexeme
from hornc.explain.sampling import Sampler
from hornc.features.space import SHAPE
from hornc.features.weights import Weight, hull, meet
from hornc.fst.regex import Chain, literal, matches_empty
from hornc.model.alphabet import STEM_END, STEM_START, WORD_START
from hornc.model.description import COPY, HEAD
from hornc.model.lexemes import Lexeme
from hornc.syntax.tree import Text
from hornc.tools.check import LintWarning

_DRAWS = 300  # Random words, for each rule that no spec applies.


def _same_word(inspector: Inspector, first: Lexeme, second: Lexeme) -> bool:
    """Homonyms are told apart by their glosses, their spellings or their features."""
    glosses = {lexeme.gloss.lower() for lexeme in (first, second) if lexeme.gloss}
    alike = len(glosses) < 2 and first.spelling == second.spelling
    return alike and bool(meet(inspector.space, weight_of_lexeme(first), weight_of_lexeme(second)))


class Reachability:
    """Finds the entries, slots, morphs, shapes and template cells whose features no word can have."""

    def __init__(self, inspector: Inspector) -> None:
        self._inspector, self._space = inspector, inspector.space
        frames = inspector.compiled.description.frames
        self._heads = {(frame.lexicon, len(frame.stems.replace(COPY, ""))) for frame in frames}
        self._plan = inspector.engine.generator.planner.plan
        self.possible = functools.cache(self._possible)

    def warnings(self) -> Iterator[LintWarning]:
        grammar, graph, around = self._inspector.grammar, self._inspector.graph, self._surroundings()
        uses = defaultdict(list)  # A member of a compound, or a word inside a word, has copies of the morphs.
        for morph, formative in graph.morphs.items():
            uses[morph.place].append(formative)
        for slot in grammar.slots.values():
            if not any(morph.place in uses for morph in slot.morphs):
                yield LintWarning(line_of(slot.place), f"no word class uses the slot {slot.name}")
                continue
            for morph in slot.morphs:
                if not any(
                    self._fits(formative.weight, around[formative]) for formative in uses[morph.place]
                ):
                    name = f"the {slot.name} '{morph.name or '0'}'"
                    why = (
                        "its features clash wherever it stands"
                        if morph.weight
                        else "more specific morphs always win"
                    )
                    yield LintWarning(line_of(morph.place), f"no word can have {name}: {why}")
        for name in grammar.tables:
            yield from self._of_table(name, [v for s in graph.stems() if s.table == name for v in around[s]])
        for name in self._inspector.lexicons:
            yield from self._of_lexicon(name)

    def _of_lexicon(self, name: str) -> Iterator[LintWarning]:
        inspector, by_root = self._inspector, defaultdict[str, list[Lexeme]](list)
        roles = {use.role for use in inspector.graph.stems() if use.lexicon == name}
        for line in () if roles else inspector.lexicon_lines(name)[:1]:
            yield LintWarning(line, f"no word class uses the lexicon {name}")
        for lexeme in map(inspector.compiled.lexeme, inspector.lexicons[name]):
            earlier, fault = by_root[lexeme.root], ""
            if twin := next((other for other in earlier if _same_word(inspector, lexeme, other)), None):
                fault = f"is already listed, at {inspector.stems.line(twin, twin.root)}"
            elif roles - {COPY} == {HEAD} and not self._has_a_word(lexeme):
                fault = "has no forms: no word class allows its features"
            elif HEAD not in roles and roles and not self._is_a_member(lexeme):
                fault = "is in no word: it is a whole word, or no member of a compound allows its features"
            if fault and (place := inspector.stems.line(lexeme, lexeme.root)):
                yield LintWarning(
                    place, f"the entry <{inspector.grammar.alphabet.name(lexeme.root)}> {fault}"
                )
            earlier.append(lexeme)

    def _has_a_word(self, lexeme: Lexeme) -> bool:
        stems, whole = (weight_of_lexeme(lexeme, is_whole) for is_whole in (False, True))
        counts = {roots for _, roots in self._heads}
        return any(self._plan(self._space.top, lexeme.lexicon, stems, roots, whole) for roots in {1, *counts})

    def _is_a_member(self, lexeme: Lexeme) -> bool:
        name, stems = self._inspector.lexicon_of(lexeme), weight_of_lexeme(lexeme, False)
        uses = (use for use in self._inspector.graph.stems() if use.lexicon == name)
        return any(meet(self._space, stems, use.condition or (self._space.top,)) for use in uses)

    def _of_table(self, name: str, around: list[int]) -> Iterator[LintWarning]:
        inspector, table = self._inspector, self._inspector.grammar.tables[name]
        lexicons = {use.lexicon for use in inspector.graph.stems() if use.table == name}
        lexemes = map(inspector.compiled.lexeme, range(inspector.compiled.lexeme_count))  # With guesses.
        had = hull(hull(weight_of_lexeme(x)) for x in lexemes if inspector.lexicon_of(x) in lexicons)
        rooted = [shape for shape in table if had & self._space.fields[SHAPE].bits[shape.name]]
        inherited = {cell.text for shape in rooted for cell in table[shape]}
        cells: dict[Text, bool] = defaultdict(bool)
        for shape, of_shape in table.items():
            if shape not in rooted and of_shape and not any(cell.text in inherited for cell in of_shape):
                message = f"no root that takes the table {name} has the shape {shape.name}"
                yield LintWarning(line_of(shape.place), message)
            for cell in of_shape if shape in rooted else ():
                weight = meet(self._space, cell.weight, (self._space.only(SHAPE, shape.name),))
                cells[cell.text] = cells[cell.text] or self._fits(weight, around)
        for text in (text for text, reached in cells.items() if not reached):
            yield LintWarning(line_of(text.place), f"no word has the features of the template {text.value}")

    def _fits(self, weight: Weight, around: list[int]) -> bool:
        return any(map(self.possible, meet(self._space, weight, tuple(around))))

    def _possible(self, vector: int) -> bool:
        """Whether the slots, tables and constraints of some word class allow a structure."""
        return any(self._plan(vector, lexicon, (self._space.top,), roots) for lexicon, roots in self._heads)

    def _surroundings(self) -> dict[Formative | StemPosition, list[int]]:
        """For each place where a formative can stand, what all the paths through that place agree on."""
        arcs, space = self._inspector.graph.arcs, self._space
        arriving = defaultdict(list)
        for source, leaving in enumerate(arcs):
            for item, target in leaving:
                arriving[target].append((item, source))

        @functools.cache
        def holds(node: int, goal: int) -> int:
            if node == goal:
                return space.top
            ways = arcs[node] if goal == END else arriving[node]
            weights = ((i.weight if isinstance(i, Formative) else (space.top,), to) for i, to in ways)
            return hull(
                vector for weight, to in weights for vector in meet(space, weight, (holds(to, goal),))
            )

        around: dict[Formative | StemPosition, list[int]] = defaultdict(list)
        for source, leaving in enumerate(arcs):
            for item, target in leaving:
                around[item].append(holds(source, START) & holds(target, END))
        return around


def unused_rules(inspector: Inspector, untested: Iterable[Rule]) -> Iterator[LintWarning]:
    """Each rule is tried on random words that meet its conditions, most of them from likely stems."""
    sampler, applied = None, set[Rule]()
    order = [*inspector.deriver.rules, *inspector.grammar.spoken_rules]
    for rule in (rule for rule in reversed(list(untested)) if rule not in applied):
        sampler = sampler or Sampler(inspector)
        conditions = tuple(dict.fromkeys(vector for case in rule.cases for vector in case.condition))
        lexicons = [name for name in inspector.lexicons if sampler.can_draw(name, conditions)]
        for start in sampler.underlying(_likely_lexemes(inspector, rule, lexicons), conditions):
            outcomes = inspector.deriver.run(start, order[: order.index(rule) + 1], most_cost=1)
            applied.update(change.rule for outcome in outcomes for change in outcome.changes)
            if rule in applied:
                break
        else:
            message = f"the rule {rule.name} applies in no spec, nor in any of the random words tried"
            yield LintWarning(line_of(rule.place), message)


def _likely_lexemes(inspector: Inspector, rule: Rule, lexicons: list[str]) -> list[int]:
    """Some whose stems hold the whole of a case, some its start, some its left context, and any others."""
    space, conditions = inspector.space, {case.condition for case in rule.cases}
    stems = [
        (number, WORD_START + STEM_START + stem.symbols + STEM_END)
        for lexicon in lexicons
        for number in inspector.lexicons[lexicon]
        for stem in inspector.compiled.lexeme(number).stems
        if any(meet(space, (hull(stem.weight),), condition) for condition in conditions)
    ]
    chosen, choices = list[int](), random.Random(0).choices
    for length in (3, 2, 1):
        starts = (Chain((case.left, literal(case.first), case.after)[:length]) for case in rule.cases)
        ends = literal(STEM_END if length < 3 else "")  # The rest can only come from a suffix.
        patterns = PatternSet([Chain((s, ends)) for s in starts if not matches_empty(s)], rule.skipped)
        if fitting := [number for number, symbols in stems if patterns.matching(symbols)]:
            chosen += choices(fitting, k=_DRAWS // 4)
    return chosen + choices([number for number, _ in stems], k=_DRAWS - len(chosen)) if stems else []
