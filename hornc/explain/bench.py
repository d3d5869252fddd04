"""A language laid open: its compiled network for looking words up, and its source for explaining them."""

from __future__ import annotations

import functools
from collections.abc import Container, Iterator, Sequence

from hornc.compiler.grammar import read_grammar
from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.explain.cascade import Cascade, Derivation
from hornc.explain.pieces import ENTRY, MORPH, TEMPLATE, Line, Piece, constrained, meet
from hornc.explain.routes import END, START, Routes
from hornc.explain.stems import Filling, Stems
from hornc.features.space import STANDARD, USAGE, VARIANT, unpack
from hornc.features.weights import Weight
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

_MOST_ROUTES = 2000


class Bench:
    def __init__(self, language: PathLike, lexicons: Sequence[PathLike] = ()) -> None:
        self.path, self.language = find_grammar(language), load(language, lexicons=lexicons)
        self.engine = engine_of(self.language)
        self.compiled = self.engine.grammar
        self.grammar = grammar = read_grammar(sources_of(self.path))
        self.space = grammar.space
        self.routes, self.stems, self.cascade = Routes(grammar), Stems(grammar), Cascade(grammar)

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

    def lexicon_lines(self, name: str) -> list[Line]:
        """Where a new entry would go: the lexicon's tables, or else its last row in the grammar."""
        plan = next(plan for plan in self.grammar.lexicons.lexicons if plan.name == name)
        places = [(file.file, 0) for file in plan.files] or [(row.file, row.line) for row in plan.rows[-1:]]
        return [Line(display_name(self.grammar.sources.path(key)), number) for key, number in places]

    def paths_of_units(self, units: str) -> list[AcceptingPath]:
        accepted = self.space.pack(self.space.only(USAGE, STANDARD, VARIANT))
        return self.compiled.walk(SURFACE, units.encode("latin-1"), 0, accepted, False, NONE, 1) or []

    def of_path(self, path: AcceptingPath) -> Derivation | None:
        """How the grammar makes the word of one reading."""
        base, output = self.engine.generator.base_of(path), self.compiled.output(path)
        arcs = self.compiled.arcs(path)
        cost = sum(arc.cost for arc in arcs)
        tags = [self.compiled.description.tags[arc.tag].form for arc in arcs if arc.tag != NONE]
        starts = list(self.underlying(base, unpack(path.vector), set(tags)))
        starts.sort(key=lambda d: [p.form for p in d.pieces if p.kind in (MORPH, TEMPLATE)] != tags)
        outcomes = (
            outcome
            for start in starts
            if not start.obstacles
            for outcome in self.cascade.run(start, most_cost=cost)
        )
        return next((d for d in outcomes if d.end.symbols == output and not d.obstacles), None)

    def of_cell(self, base: Base, vector: int) -> list[Derivation]:
        """Every derivation of a lexeme with these features, whether or not it ends in a word."""
        return [outcome for start in self.underlying(base, vector) for outcome in self.cascade.run(start)]

    def underlying(
        self, base: Base, vector: int, forms: Container[str] | None = None
    ) -> Iterator[Derivation]:
        """With `forms`, only the morphs and templates that are written so are tried."""

        def fit(weight: Weight, piece: Piece) -> Weight:
            if forms is not None and piece.kind in (MORPH, TEMPLATE) and piece.form not in forms:
                return ()
            return meet(self.space, weight, piece.weight)

        pending: list[tuple[int, int, Weight, tuple[Piece, ...]]] = [(START, 0, (vector,), ())]
        routes = 0
        while pending and routes < _MOST_ROUTES:
            node, roots, weight, pieces = pending.pop()
            if node == END and roots == len(base.roots):
                routes += 1
                if weight := constrained(self.space, weight, self.grammar.constraints):
                    yield self.cascade.underlying(pieces, weight)
            for item, target in reversed(self.routes.moves[node]):
                if isinstance(item, Piece):
                    if both := fit(weight, item):
                        pending.append((target, roots, both, (*pieces, item)))
                    continue
                used = roots + (item.role != COPY)
                for filling in reversed(self.fillings(item, base, used - 1)):
                    if both := fit(weight, filling[-1]):
                        both = fit(both, filling[0])
                    if both:
                        pending.append((target, used, both, pieces + filling))

    def fillings(self, use: StemPosition, base: Base, index: int) -> list[Filling]:
        """The ways in which the root of a subject at this index can stand in a stem's place."""
        if index >= len(base.roots) or (use.role != COPY and (use.role == HEAD) != (index == base.head)):
            return []
        root, lexeme = base.roots[index], self.compiled.lexeme(base.lexeme)
        if index == base.head:
            return self.stems.fillings(use, lexeme, root) if self.lexicon_of(lexeme) == use.lexicon else []
        listed = map(self.compiled.lexeme, self.compiled.lexemes_with_root(root, False))
        member = next((other for other in listed if self.lexicon_of(other) == use.lexicon), None)
        return [self.stems.member(use, root, member)]

    def is_standard(self, derivation: Derivation) -> bool:
        """Whether its word is generated, rather than only accepted."""
        return bool(meet(self.space, derivation.end.weight, (self.space.only(USAGE, STANDARD),)))

    def spelt(self, derivation: Derivation) -> str | None:
        """The written word, in the letters that its entry prefers. None if the script has no way."""
        symbols = derivation.end.symbols
        entry = next(piece for piece in reversed(derivation.pieces) if piece.kind == ENTRY)
        listed = self.compiled.lexemes_with_root(self.grammar.alphabet.code(entry.form) or "", False)
        spellings = (x.spelling for x in map(self.compiled.lexeme, listed) if x.gloss == entry.gloss)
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
