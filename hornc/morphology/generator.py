"""Generation: from a lexeme and features to written words.

A request is first completed to a plan, in which every feature has one value. The network is then searched
with the root as its tape, and the other side of each path is spelt.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> base = engine.requests.references("sbr", guess=False)[0].base
>>> ((request,),) = engine.requests.read("[sb=[+fem]]").cells
>>> plan, paths = engine.generator.realised(base, request)
>>> engine.generator.written(base, paths, spelling="")
['ሰበረች']
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from hornc.features.space import LENIENT, SHAPE, STANDARD, USAGE, VARIANT, entails, unpack
from hornc.features.weights import hull
from hornc.lookup.compiled import CompiledGrammar, SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.memo import remembered
from hornc.model.alphabet import STEM_END, STEM_END_BYTE, STEM_START, without_edges
from hornc.model.arrays import CLOSE_COPY, CLOSE_HEAD, LEXICAL
from hornc.model.description import COPY, HEAD, LemmaRule
from hornc.model.lexemes import Lexeme
from hornc.morphology.planner import Plan, Planner


class Base(NamedTuple):
    """What is inflected: a lexeme, and in a compound the roots around it."""

    lexeme: int
    roots: tuple[str, ...]
    head: int = 0


class Generator:
    def __init__(self, grammar: CompiledGrammar) -> None:
        self._grammar, self._space = grammar, grammar.space
        self.planner = Planner(grammar.description, grammar.space)
        self._orthography = grammar.orthography
        self._standard = self._space.only(USAGE, STANDARD) & self._space.repeating(False)
        self._with_variants = self._space.only(USAGE, STANDARD, VARIANT) & self._space.repeating(False)
        self._lenient = self._space.only(USAGE, LENIENT)
        rules, top = grammar.description.lemmas, self._space.top
        self.rule_mask = self._space.tested_by(option for rule in rules for option in rule.condition)
        self.citation_mask = self.rule_mask | hull(rule.kept for rule in rules)
        self._no_rule = LemmaRule((), (top,), 0)

    def base_of(self, path: AcceptingPath) -> Base:
        """What a path from analysis inflects."""
        grammar, text = self._grammar, path.text
        number = grammar.arrays.lexeme_of(path.entry)
        root = grammar.lexeme(number).root
        if text.count(STEM_END_BYTE) == 1:
            return Base(number, (root or text[:-1].decode("latin-1"),))
        actions = [arc.action for arc, _ in grammar.stems(path)]
        stems = zip(actions, text.decode("latin-1").split(STEM_END), strict=False)
        roots = [
            (root or stem) if action == CLOSE_HEAD else stem for action, stem in stems if action != CLOSE_COPY
        ]
        return Base(number, tuple(roots), [a for a in actions if a != CLOSE_COPY].index(CLOSE_HEAD))

    def plan(self, base: Base, request: int) -> Plan | None:
        lexeme = self._grammar.lexeme(base.lexeme)
        stems, whole = (
            sum((s.weight for s in lexeme.stems if s.is_whole == kind), ()) for kind in (False, True)
        )
        return self.planner.plan(request, lexeme.lexicon, stems, len(base.roots), whole)

    def realised(self, base: Base, request: int) -> tuple[Plan | None, list[AcceptingPath]]:
        """The plan and its standard paths, usually without the planner. Hidden features may be left open."""
        lexeme = self._grammar.lexeme(base.lexeme)
        for quick in self.planner.general_plans(request, lexeme.lexicon, len(base.roots)):
            if paths := self._walked(base, lexeme, quick, self._standard):
                return quick, paths
        plan = self.plan(base, request)
        return plan, self.paths(base, plan) if plan else []

    def objection(self, base: Base, request: int) -> str:
        return self.planner.objection(request, self._grammar.lexeme(base.lexeme).lexicon, len(base.roots))

    def lemma_rule(self, vector: int) -> LemmaRule:
        return self._rule_for(vector & self.rule_mask)

    @remembered(10_000)
    def _rule_for(self, vector: int) -> LemmaRule:
        rules = self._grammar.description.lemmas
        return next(
            (r for r in rules if any(entails(vector, option) for option in r.condition)), self._no_rule
        )

    def citations(self, vector: int) -> tuple[int, ...]:
        """The requests that give the lemma of a reading, in the order in which to try them."""
        rule = self.lemma_rule(vector)
        kept = vector | self._space.top & ~rule.kept
        return tuple(dict.fromkeys([*(citation & kept for citation in rule.citation), *rule.citation]))

    def lemma(self, base: Base, citations: tuple[int, ...], spelling: str) -> str:
        """The root stands in if there is no citation form, or if there are too many to search through."""
        try:
            for request in citations:
                if forms := self.written(base, self.realised(base, request)[1], spelling):
                    return forms[0]
            for request in citations:
                if (plan := self.plan(base, request)) and (forms := self.forms(base, plan, True, spelling)):
                    return forms[0]
        except SearchTooLong:
            pass
        root = "".join(base.roots)
        return self._orthography.write(root) or self._grammar.alphabet.name(root)

    def as_standard(self, vector: int) -> int:
        """A reading as a request, less what only says which variant it was."""
        return vector | self._space.fields[USAGE].mask | self._space.fields[SHAPE].mask

    def is_lenient(self, vector: int) -> bool:
        return entails(vector, self._lenient)

    def forms(self, base: Base, plan: Plan, variants: bool = False, spelling: str = "") -> list[str]:
        """The written forms, preferred first. A guessed stem takes its choice of letters from `spelling`."""
        return self.written(base, self.paths(base, plan, variants), spelling)

    def written(self, base: Base, paths: list[AcceptingPath], spelling: str) -> list[str]:
        spelling = self._grammar.lexeme(base.lexeme).spelling or spelling
        return [*{form: None for path in paths if (form := self.spelt(path, spelling))}]

    def paths(self, base: Base, plan: Plan, variants: bool = False) -> list[AcceptingPath]:
        usages = self._with_variants if variants else self._standard
        return self._walked(base, self._grammar.lexeme(base.lexeme), plan, usages)

    def _walked(self, base: Base, lexeme: Lexeme, plan: Plan, usages: int) -> list[AcceptingPath]:
        grammar, vector = self._grammar, plan.vector & usages
        packed, paths = self._space.pack(vector), []
        if len(lexeme.stems) == 1 and plan.layouts == (HEAD,):  # Nearly always.
            tapes: Iterable[str] = ((lexeme.stems[0].symbols or base.roots[0]) + STEM_END,)
        else:
            tapes = self._tapes(base, lexeme, plan, vector)
        for tape in tapes:
            found = grammar.walk(
                LEXICAL, tape.encode("latin-1"), 0, packed, not lexeme.root, base.lexeme, sys.maxsize
            )
            if found is None:
                raise SearchTooLong(grammar.alphabet.name(base.roots[base.head]))
            paths += found
        return sorted(paths, key=self._preference) if len(paths) > 1 else paths

    def _tapes(self, base: Base, lexeme: Lexeme, plan: Plan, vector: int) -> Iterator[str]:
        usable = (stem for stem in lexeme.stems if self._space.consistent(vector & hull(stem.weight)))
        for symbols in dict.fromkeys(stem.symbols for stem in usable):
            for layout in plan.layouts:
                if layout.replace(COPY, "").index(HEAD) != base.head:
                    continue
                roots, tape, root = iter(base.roots), "", ""
                for part in layout:
                    root = root if part == COPY else next(roots)
                    root = (symbols or root) if part == HEAD else root
                    tape += root + STEM_END
                yield tape

    def _preference(self, path: AcceptingPath) -> tuple[bool, int, list[int]]:
        """Standard forms first, then by cost, then in the order in which the grammar lists their morphs."""
        tags = self._grammar.arrays.tags_along(path.arcs)
        return not self._space.consistent(unpack(path.vector) & self._standard), path.cost, tags

    def spelt(self, path: AcceptingPath, spelling: str) -> str | None:
        symbols = path.text.decode("latin-1")
        if symbols.count(STEM_START) == 1:
            return self._orthography.write_like(symbols, spelling)
        spellings = [lexeme.spelling if lexeme.root else spelling for _, lexeme in self._grammar.stems(path)]
        if not any(map(self._orthography.as_model, spellings)):
            return self._orthography.write(symbols)
        starts, ends = ([i for i, s in enumerate(symbols) if s == edge] for edge in (STEM_START, STEM_END))
        stems = [
            (start, end, model[0].lower() + model[1:] if self._follows_a_letter(symbols, start) else model)
            for start, end, model in zip(starts, ends, spellings, strict=True)
            if model
        ]
        return self._orthography.write(symbols, stems)

    def _follows_a_letter(self, symbols: str, start: int) -> bool:
        """Inside a compound, a stem loses its capital: Arbeit and Tag make Arbeitstag."""
        before = symbols[:start]
        return STEM_END in before and self._grammar.alphabet.name(without_edges(before))[-1:].isalpha()
