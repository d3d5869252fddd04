"""Inflection tables in UniMorph's layout: a lemma, a form and its tags on each line."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence

from hornc.errors import HorncError
from hornc.features.space import WORD, Field, unpack
from hornc.features.tags import tags_of
from hornc.features.weights import Weight, hull
from hornc.runtime.generator import Subject
from hornc.runtime.language import Engine
from hornc.runtime.planner import Plan


class Tables:
    """A table varies the features that tags or lemmas depend on. The others take their defaults."""

    def __init__(self, engine: Engine) -> None:
        self._engine, self._grammar = engine, engine.grammar
        description, space = self._grammar.description, self._grammar.space
        if not description.unimorph:
            raise HorncError("this grammar has no 'unimorph' table, so its words have no tags to export")
        conditions = [rule.condition for rule in description.unimorph]
        conditions += [rule.condition for rule in description.lemmas]
        named = hull(space.top & ~vector for condition in conditions for vector in condition)
        named |= hull(rule.kept for rule in description.lemmas)
        self._varied = [field for field in space.visible if field.mask & named]
        self._plans = functools.lru_cache(maxsize=200)(self._plans_for)
        self.untagged = 0

    def subjects(self, lexemes: Sequence[str]) -> list[Subject]:
        """Those that these roots or lemmas name, or with none given, the whole lexicon."""
        if not lexemes:
            roots = (self._grammar.lexeme(number).root for number in range(self._grammar.lexeme_count))
            return [Subject(number, (root,)) for number, root in enumerate(roots) if root]
        subjects = []
        for lexeme in lexemes:
            references = self._engine.requests.references(lexeme, False)
            if not references:
                raise HorncError(f"'{lexeme}' is neither a root nor a lemma in the lexicon")
            subjects += [reference.subject for reference in references]
        return list(dict.fromkeys(subjects))

    def text(self, subject: Subject) -> str:
        """A table for each lemma of the subject, each followed by an empty line."""
        generator, lexeme = self._engine.generator, self._grammar.lexeme(subject.lexeme)
        weight = sum((stem.weight for stem in lexeme.stems), ())
        lemma_of = functools.cache(lambda citations: generator.lemma(subject, citations, ""))
        tables: dict[str, dict[str, tuple[int, list[str]]]] = {}
        for plan in self._plans(lexeme.lexicon, weight, len(subject.roots)):
            if not (forms := generator.forms(subject, plan)):
                continue
            vector = unpack(generator.hits(subject, plan)[0][3])
            if tags := ";".join(tags_of(self._grammar.description.unimorph, vector)):
                cells = tables.setdefault(lemma_of(generator.citations(vector)), {})
                # Of the cells with the same tags, the most usual is meant, as in generating from tags.
                if tags not in cells or plan.yielded < cells[tags][0]:
                    cells[tags] = (plan.yielded, forms)
            else:
                self.untagged += len(forms)
        return "".join(
            "".join(f"{lemma}\t{form}\t{tags}\n" for tags, (_, forms) in cells.items() for form in forms)
            + "\n"
            for lemma, cells in tables.items()
        )

    def _plans_for(self, lexicon: int, entry: Weight, roots: int) -> list[Plan]:
        planner, space = self._engine.generator.planner, self._grammar.space

        def completions(request: int, fields: Sequence[Field]) -> Iterator[Plan]:
            plan = planner.plan(request, lexicon, entry, roots)
            if plan and not fields:
                yield plan
            elif plan:
                for bit in fields[0].bits.values():
                    yield from completions(fields[0].narrow(request, bit), fields[1:])

        plans: list[Plan] = []
        for name in space.fields[WORD].bits:
            fields = [field for field in self._varied if name in (field.feature.word_classes or [name])]
            plans += completions(space.only(WORD, name), fields)
        return plans
