"""The grammar under inspection: its compiled network finds readings, and its source explains them.

`trace`, `check`, `diff` and the web page all start here. A word is compared in *units*: its letters as lookup
reads them, in which letters that sound the same are the same.

>>> from hornc.tools.scaffold import STARTER
>>> english = Inspector(STARTER)
>>> [path] = english.paths("cities")
>>> derivation = english.derivation_of(path)
>>> [str(formative) for formative in derivation.overt]
['the entry <city>', "the plural 's'"]
>>> english.spelt(derivation)
'cities'
"""

from __future__ import annotations

import functools
from collections.abc import Container, Iterable, Iterator, Sequence

from hornc.compiler.grammar import read_grammar
from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.explain.derivation import Derivation, Deriver
from hornc.explain.morphotactics import (
    END,
    MORPH,
    START,
    TEMPLATE,
    FilledStem,
    Formative,
    MorphotacticGraph,
    SourceLine,
    StemExpander,
    constrained,
)
from hornc.features.space import STANDARD, USAGE, VARIANT, unpack
from hornc.features.weights import Weight, meet
from hornc.io.files import display_name
from hornc.io.sources import find_grammar
from hornc.language import engine_of
from hornc.loading import PathLike, load
from hornc.lookup.paths import AcceptingPath
from hornc.model.alphabet import JOIN, STEM_END, STEM_START, WORD_END, WORD_START
from hornc.model.arrays import NONE, SURFACE
from hornc.model.description import COPY, HEAD
from hornc.model.lexemes import Lexeme
from hornc.morphology.generator import Base
from hornc.spec.runner import sources_of

_MOST_PATHS = 2000


class Inspector:
    """A language with both its compiled network (`compiled`) and its source (`grammar`)."""

    def __init__(self, language: PathLike, lexicons: Sequence[PathLike] = ()) -> None:
        self.path, self.language = find_grammar(language), load(language, lexicons=lexicons)
        self.engine = engine_of(self.language)
        self.compiled = self.engine.grammar
        self.grammar = grammar = read_grammar(sources_of(self.path))
        self.space = grammar.space
        self.accepted = self.space.only(USAGE, STANDARD, VARIANT)  # Any word but a misspelling.
        self.graph, self.stems = MorphotacticGraph(grammar), StemExpander(grammar)
        self.deriver = Deriver(grammar)

    @functools.cached_property
    def lexicons(self) -> dict[str, list[int]]:
        """The numbers of the listed lexemes, by the name of their lexicon."""
        names = self.compiled.description.lexicons
        found: dict[str, list[int]] = {name: [] for name in names}
        for number in range(self.compiled.lexeme_count):
            if (lexeme := self.compiled.lexeme(number)).root:
                found[names[lexeme.lexicon]].append(number)
        return found

    def lexicon_of(self, lexeme: Lexeme) -> str:
        return self.compiled.description.lexicons[lexeme.lexicon]

    def lexemes_named(self, root: str) -> Iterator[Lexeme]:
        """The listed lexemes with this root, which is written as in the grammar."""
        numbers = self.compiled.lexemes_with_root(self.grammar.alphabet.code(root) or "", False)
        return map(self.compiled.lexeme, numbers)

    def lexicon_lines(self, name: str) -> list[SourceLine]:
        """Where a new entry would go: the lexicon's tables, or else its last row in the grammar."""
        plan = next(plan for plan in self.grammar.lexicons.lexicons if plan.name == name)
        places = [(file.file, 0) for file in plan.files] or [(row.file, row.line) for row in plan.rows[-1:]]
        return [SourceLine(display_name(self.grammar.sources.path(key)), number) for key, number in places]

    def paths(self, word: str, guess: bool = False) -> list[AcceptingPath]:
        return self.engine.analyser.paths(word, guess)

    def paths_of_units(self, units: str) -> list[AcceptingPath]:
        accepted = self.space.pack(self.accepted)
        return self.compiled.walk(SURFACE, units.encode("latin-1"), 0, accepted, False, NONE, 1) or []

    def derivation_of(self, path: AcceptingPath) -> Derivation | None:
        """How the grammar makes the word of one reading."""
        base, output = self.engine.generator.base_of(path), self.compiled.output(path)
        arcs = self.compiled.arcs(path)
        cost = sum(arc.cost for arc in arcs)
        tags = [self.compiled.description.tags[arc.tag].form for arc in arcs if arc.tag != NONE]
        starts = list(self.underlying(base, unpack(path.vector), set(tags)))
        starts.sort(key=lambda d: [p.form for p in d.formatives if p.kind in (MORPH, TEMPLATE)] != tags)
        outcomes = (d for s in starts if not s.obstacles for d in self.deriver.run(s, most_cost=cost))
        return next((d for d in outcomes if d.end.symbols == output and not d.obstacles), None)

    def derivations_of(self, base: Base, vector: int) -> list[Derivation]:
        """Every derivation of a lexeme with these features, whether or not it ends in a word."""
        return [outcome for start in self.underlying(base, vector) for outcome in self.deriver.run(start)]

    def underlying(
        self, base: Base, vector: int, forms: Container[str] | None = None
    ) -> Iterator[Derivation]:
        """Each underlying form of a base with these features, by depth-first search of the graph.

        With `forms`, only the morphs and templates that are written so are tried.
        """

        def fit(weight: Weight, formative: Formative) -> Weight:
            if forms is not None and formative.kind in (MORPH, TEMPLATE) and formative.form not in forms:
                return ()
            return meet(self.space, weight, formative.weight)

        pending: list[tuple[int, int, Weight, tuple[Formative, ...]]] = [(START, 0, (vector,), ())]
        found = 0
        while pending and found < _MOST_PATHS:
            node, roots, weight, formatives = pending.pop()
            if node == END and roots == len(base.roots):
                found += 1
                if weight := self.resolved(weight):
                    yield self.deriver.underlying(formatives, weight)
            for item, target in reversed(self.graph.arcs[node]):
                if isinstance(item, Formative):
                    if both := fit(weight, item):
                        pending.append((target, roots, both, (*formatives, item)))
                    continue
                used = roots + (item.role != COPY)
                for filling in reversed(self.fillings(item, base, used - 1)):
                    if both := fit(weight, filling.overt):
                        both = fit(both, filling.entry)
                    if both:
                        pending.append((target, used, both, formatives + filling.formatives))

    def fillings(self, use: StemPosition, base: Base, index: int) -> list[FilledStem]:
        """The ways in which the base's root at this index can stand in a stem's place."""
        if index >= len(base.roots) or (use.role != COPY and (use.role == HEAD) != (index == base.head)):
            return []
        root, lexeme = base.roots[index], self.compiled.lexeme(base.lexeme)
        if index == base.head:
            return self.stems.fillings(use, lexeme, root) if self.lexicon_of(lexeme) == use.lexicon else []
        listed = map(self.compiled.lexeme, self.compiled.lexemes_with_root(root, False))
        member = next((other for other in listed if self.lexicon_of(other) == use.lexicon), None)
        return [self.stems.member(use, root, member)]

    def resolved(self, weight: Weight) -> Weight:
        """What the grammar's constraints leave of a weight."""
        return constrained(self.space, weight, self.grammar.constraints)

    def that_spell(self, derivations: Iterable[Derivation], units: str) -> Iterator[Derivation]:
        """The derivations that end in this word, with no obstacle on the way."""
        return (d for d in derivations if not d.obstacles and self.units(d) == units)

    def is_standard(self, derivation: Derivation) -> bool:
        """Whether its word is generated, rather than only accepted."""
        return bool(meet(self.space, derivation.end.weight, (self.space.only(USAGE, STANDARD),)))

    def spelt(self, derivation: Derivation) -> str | None:
        """The written word, in the letters that its entry prefers. None if the script has no way."""
        symbols = derivation.end.symbols
        entry = derivation.entries[-1]
        spellings = (x.spelling for x in self.lexemes_named(entry.form) if x.gloss == entry.gloss)
        return self.write(symbols, next(spellings, ""))

    def write(self, symbols: str, spelling: str) -> str | None:
        """The last stem takes its choice of letters from `spelling`."""
        stem = (symbols.rfind(STEM_START), symbols.rfind(STEM_END), spelling)
        return self.compiled.orthography.write(symbols, [stem] if spelling else [])

    def units(self, derivation: Derivation) -> str:
        """The word as lookup sees it, in which letters that sound the same are the same."""
        return self.compiled.orthography.units(derivation.end.symbols)

    def shown(self, symbols: str) -> str:
        """Symbols with their edges, as an `example` line would have them."""
        symbols = symbols.strip(WORD_START + WORD_END).removeprefix(JOIN)
        return self.grammar.alphabet.name(symbols.replace(STEM_END + JOIN, STEM_END))
