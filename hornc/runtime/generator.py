"""Generation: from a lexeme and features to written words."""

from __future__ import annotations

import functools
import sys
from collections.abc import Iterable, Iterator

import attrs

from hornc.features.space import LENIENT, SHAPE, STANDARD, USAGE, VARIANT, entails, unpack
from hornc.features.weights import Weight, hull
from hornc.runtime.alphabet import STEM_END, STEM_END_BYTE, STEM_START
from hornc.runtime.compiled import Compiled, SearchTooLong
from hornc.runtime.description import COPY, HEAD, LemmaRule
from hornc.runtime.hopes import Hopes
from hornc.runtime.lexemes import Lexeme
from hornc.runtime.planner import Plan, Planner
from hornc.runtime.tables import CLOSE_COPY, CLOSE_HEAD, LEXICAL
from hornc.runtime.walkers import Hit


@attrs.frozen
class Subject:
    """What is inflected: a lexeme, and in a compound the roots around it."""

    lexeme: int
    roots: tuple[str, ...]
    head: int = 0


class Generator:
    def __init__(self, grammar: Compiled) -> None:
        self._grammar, self._space = grammar, grammar.space
        self.planner = Planner(grammar.description, grammar.space)
        self.hopes = Hopes(grammar.description, grammar.space, self.planner)
        self._orthography = grammar.orthography
        self._standard = self._space.only(USAGE, STANDARD)
        self._with_variants = self._space.only(USAGE, STANDARD, VARIANT)
        self._lenient = self._space.only(USAGE, LENIENT)
        rules, top = grammar.description.lemmas, self._space.top
        self.rule_mask = self._space.tested_by(option for rule in rules for option in rule.condition)
        self.citation_mask = self.rule_mask | hull(rule.kept for rule in rules)
        self._no_rule = LemmaRule((), (top,), 0)
        self._rules = functools.lru_cache(maxsize=10_000)(self._rule_for)

    def subject_of(self, hit: Hit) -> Subject:
        """The subject of a hit from analysis."""
        grammar, text = self._grammar, hit[2]
        number = grammar.tables.lexeme_of(hit[1])
        root = grammar.lexeme(number).root
        if text.count(STEM_END_BYTE) == 1:
            return Subject(number, (root or text[:-1].decode("latin-1"),))
        actions = [arc.action for arc, _ in grammar.stems(hit[4])]
        stems = zip(actions, text.decode("latin-1").split(STEM_END), strict=False)
        roots = [
            (root or stem) if action == CLOSE_HEAD else stem for action, stem in stems if action != CLOSE_COPY
        ]
        return Subject(number, tuple(roots), [a for a in actions if a != CLOSE_COPY].index(CLOSE_HEAD))

    def plan(self, subject: Subject, request: int) -> Plan | None:
        return self.planner.plan(request, *self._traits(subject))

    def realised(self, subject: Subject, request: int) -> tuple[Plan | None, list[Hit]]:
        """The plan and its standard hits, usually without the planner. Hidden features may be left open."""
        lexeme = self._grammar.lexeme(subject.lexeme)
        for hope in self.hopes.plans(request, lexeme.lexicon, len(subject.roots)):
            if hits := self._walked(subject, lexeme, hope, self._standard):
                return hope, hits
        plan = self.plan(subject, request)
        return plan, self.hits(subject, plan) if plan else []

    def likeliest(self, request: int, lexicon: int) -> bytes | None:
        """The vector of the first walk that `realised` makes for a single root, unless it may be copied."""
        hope = next(self.hopes.plans(request, lexicon, 1), None)
        return self._space.pack(hope.vector & self._standard) if hope and hope.layouts == (HEAD,) else None

    def objection(self, subject: Subject, request: int) -> str:
        return self.planner.objection(request, *self._traits(subject))

    def lemma_rule(self, vector: int) -> LemmaRule:
        return self._rules(vector & self.rule_mask)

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

    def lemma(self, subject: Subject, citations: tuple[int, ...], spelling: str) -> str:
        for request in citations:
            if forms := self.written(subject, self.realised(subject, request)[1], spelling):
                return forms[0]
        for request in citations:
            if (plan := self.plan(subject, request)) and (forms := self.forms(subject, plan, True, spelling)):
                return forms[0]
        root = "".join(subject.roots)
        return self._orthography.write(root) or self._grammar.alphabet.name(root)

    def as_standard(self, vector: int) -> int:
        """A reading as a request, less what only says which variant it was."""
        return vector | self._space.fields[USAGE].mask | self._space.fields[SHAPE].mask

    def is_lenient(self, vector: int) -> bool:
        return entails(vector, self._lenient)

    def forms(self, subject: Subject, plan: Plan, variants: bool = False, spelling: str = "") -> list[str]:
        """The written forms, preferred first. A guessed stem takes its choice of letters from `spelling`."""
        return self.written(subject, self.hits(subject, plan, variants), spelling)

    def written(self, subject: Subject, hits: list[Hit], spelling: str) -> list[str]:
        spelling = self._grammar.lexeme(subject.lexeme).spelling or spelling
        return [*{form: None for hit in hits if (form := self.spelt(hit, spelling))}]

    def hits(self, subject: Subject, plan: Plan, variants: bool = False) -> list[Hit]:
        usages = self._with_variants if variants else self._standard
        return self._walked(subject, self._grammar.lexeme(subject.lexeme), plan, usages)

    def _walked(self, subject: Subject, lexeme: Lexeme, plan: Plan, usages: int) -> list[Hit]:
        grammar, vector = self._grammar, plan.vector & usages
        packed, hits = self._space.pack(vector), []
        if len(lexeme.stems) == 1 and plan.layouts == (HEAD,):  # Nearly always.
            tapes: Iterable[str] = ((lexeme.stems[0].symbols or subject.roots[0]) + STEM_END,)
        else:
            tapes = self._tapes(subject, lexeme, plan, vector)
        for tape in tapes:
            found = grammar.walk(
                LEXICAL, tape.encode("latin-1"), 0, packed, not lexeme.root, subject.lexeme, sys.maxsize
            )
            if found is None:
                raise SearchTooLong(grammar.alphabet.name(subject.roots[subject.head]))
            hits += found
        return sorted(hits, key=self._preference) if len(hits) > 1 else hits

    def _traits(self, subject: Subject) -> tuple[int, Weight, int]:
        lexeme = self._grammar.lexeme(subject.lexeme)
        return lexeme.lexicon, sum((stem.weight for stem in lexeme.stems), ()), len(subject.roots)

    def _tapes(self, subject: Subject, lexeme: Lexeme, plan: Plan, vector: int) -> Iterator[str]:
        usable = (stem for stem in lexeme.stems if self._space.consistent(vector & hull(stem.weight)))
        for symbols in dict.fromkeys(stem.symbols for stem in usable):
            for layout in plan.layouts:
                if layout.replace(COPY, "").index(HEAD) != subject.head:
                    continue
                roots, tape, root = iter(subject.roots), "", ""
                for part in layout:
                    root = root if part == COPY else next(roots)
                    root = (symbols or root) if part == HEAD else root
                    tape += root + STEM_END
                yield tape

    def _preference(self, hit: Hit) -> tuple[bool, int, list[int]]:
        """Standard forms first, then by cost, then in the order in which the grammar lists their morphs."""
        tags = self._grammar.tables.tags_along(hit[4])
        return not self._space.consistent(unpack(hit[3]) & self._standard), hit[0], tags

    def spelt(self, hit: Hit, spelling: str) -> str | None:
        symbols = hit[2].decode("latin-1")
        if symbols.count(STEM_START) == 1:
            return self._orthography.write_like(symbols, spelling)
        spellings = [
            lexeme.spelling if lexeme.root else spelling for _, lexeme in self._grammar.stems(hit[4])
        ]
        if not any(map(self._orthography.as_model, spellings)):
            return self._orthography.write(symbols)
        starts, ends = ([i for i, s in enumerate(symbols) if s == edge] for edge in (STEM_START, STEM_END))
        stems = [stem for stem in zip(starts, ends, spellings, strict=True) if stem[2]]
        return self._orthography.write(symbols, stems)
