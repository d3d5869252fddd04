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
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from hornc.compiler.grammar import read_grammar
from hornc.compiler.morphotactics.layouts import StemPosition
from hornc.explain.derivation import Derivation, Deriver
from hornc.explain.morphotactics import (
    END,
    MORPH,
    REPETITION,
    START,
    TEMPLATE,
    Formative,
    MorphotacticGraph,
    SourceLine,
    constrained,
)
from hornc.explain.stems import FilledStem, ListedStem, StemExpander
from hornc.features.space import STANDARD, USAGE, VARIANT, unpack
from hornc.features.weights import Weight, meet
from hornc.io.files import display_name
from hornc.io.sources import find_grammar
from hornc.language import engine_of
from hornc.loading import PathLike, load, no_garbage_collection
from hornc.lookup.paths import AcceptingPath
from hornc.model.alphabet import JOIN, STEM_END, STEM_START, WORD_END, WORD_START
from hornc.model.arrays import NONE
from hornc.model.description import COPY, HEAD, MorphTag
from hornc.model.lexemes import Lexeme
from hornc.morphology.generator import Base
from hornc.spec.runner import sources_of
from hornc.syntax.parser import read_program

_MOST_PATHS = 2000


class _PartialPath(NamedTuple):
    formatives: tuple[Formative, ...]
    weight: Weight
    tagged: int  # How many of the wanted tags it has.
    repeated: int


class Inspector:
    """A language with both its compiled network (`compiled`) and its source (`grammar`)."""

    @no_garbage_collection()
    def __init__(self, language: PathLike, lexicons: Sequence[PathLike] = ()) -> None:
        self.path, self.language = find_grammar(language), load(language, lexicons=lexicons)
        self.engine = engine_of(self.language)
        self.compiled = self.engine.grammar
        self.grammar = grammar = read_grammar(sources_of(self.path))
        self.space = grammar.space
        self.accepted = self.space.only(USAGE, STANDARD, VARIANT)  # Any word but a misspelling.
        self.program = read_program(grammar.sources)
        with_whole_words = [
            sublexicon.lexicon
            for sublexicon, start in zip(
                grammar.lexicons.sublexicons,
                self.compiled.arrays.numbers("lex.starts")[2 * len(grammar.lexicons.lexicons) :: 2],
                strict=False,  # An old compiled file has no sublexicons.
            )
            if sublexicon.is_whole and start != NONE
        ]
        self.graph = MorphotacticGraph(grammar, with_whole_words)
        self.stems = StemExpander(grammar, self.program)
        self.deriver = Deriver(grammar)
        self.members = functools.cache(self._members)
        self.corrections = functools.lru_cache(maxsize=100)(self.language.suggest)

    @functools.cached_property
    @no_garbage_collection()
    def lexicons(self) -> dict[str, list[int]]:
        """The numbers of the listed lexemes, by the name of their lexicon."""
        names = self.compiled.description.lexicons
        found: dict[str, list[int]] = {name: [] for name in names}
        for number in range(self.compiled.lexeme_count):
            if (lexeme := self.compiled.lexeme(number)).root:
                found[names[lexeme.lexicon]].append(number)
        return found

    def _members(self, lexicon: str) -> dict[str, list[ListedStem]]:
        """The stems of a lexicon that can be members of a compound, by their symbols."""
        found: dict[str, list[ListedStem]] = {}
        for lexeme in map(self.compiled.lexeme, self.lexicons[lexicon]):
            for stem in (stem for stem in lexeme.stems if stem.weight and not stem.is_whole):
                found.setdefault(stem.symbols, []).append(ListedStem(lexeme, stem))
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

    def derivation_of(self, path: AcceptingPath) -> Derivation | None:
        """How the grammar makes the word of one reading."""
        base, output = self.engine.generator.base_of(path), self.compiled.output(path)
        arcs = self.compiled.arcs(path)
        cost = sum(arc.cost for arc in arcs)
        tags = [self.compiled.description.tags[arc.tag] for arc in arcs if arc.tag != NONE]
        starts = self.underlying(base, unpack(path.vector), len(tags), tags)
        outcomes = (d for s in starts if not s.obstacles for d in self.deriver.run(s, most_cost=cost))
        return next((d for d in outcomes if d.end.symbols == output and not d.obstacles), None)

    def derivations_of(self, base: Base, vector: int, repetitions: int = 0) -> list[Derivation]:
        """Every derivation of a lexeme with these features, whether or not it ends in a word."""
        starts = self.underlying(base, vector, repetitions)
        return [outcome for start in starts for outcome in self.deriver.run(start)]

    def underlying(
        self, base: Base, vector: int, repetitions: int = 0, tags: Sequence[MorphTag] | None = None
    ) -> Iterator[Derivation]:
        """Each underlying form of a base with these features, by depth-first search of the graph.

        It repeats affixes at most so many times. With `tags`, it has just those morphs and templates.
        """

        def extended(path: _PartialPath, formatives: Sequence[Formative]) -> _PartialPath | None:
            weight, tagged, repeated = path.weight, path.tagged, path.repeated
            for formative in reversed(formatives):  # A template rules out more than its entry does.
                if tags is not None and formative.kind in (MORPH, TEMPLATE):
                    if tagged == len(tags) or not _is_named(formative, tags[tagged]):
                        return None
                    tagged += 1
                repeated += formative.kind == REPETITION
                if repeated > repetitions or not (weight := meet(self.space, weight, formative.weight)):
                    return None
            return _PartialPath((*path.formatives, *formatives), weight, tagged, repeated)

        pending, found = [(START, 0, _PartialPath((), (vector,), 0, 0))], 0
        while pending and found < _MOST_PATHS:
            node, roots, path = pending.pop()
            if node == END and roots == len(base.roots) and path.tagged == len(tags or ()):
                found += 1
                if weight := self.resolved(path.weight):
                    yield self.deriver.underlying(path.formatives, weight)
            for item, target in reversed([*self.graph.arcs[node], *self.graph.returns.get(node, ())]):
                used, choices = roots, list[tuple[Formative, ...]]()
                if isinstance(item, Formative):
                    choices.append((item,))
                else:
                    used += item.role != COPY
                    fillings = self.fillings(item, base, used - 1)
                    # The forms of a member are many, and nearly all of them refuse any one entry.
                    choices += [f.formatives for f in reversed(fillings) if not f.entry.objection]
                pending += [(target, used, longer) for c in choices if (longer := extended(path, c))]

    def fillings(self, use: StemPosition, base: Base, index: int) -> list[FilledStem]:
        """The ways in which the base's root at this index can stand in a stem's place."""
        if index >= len(base.roots) or (use.role != COPY and (use.role == HEAD) != (index == base.head)):
            return []
        root, lexeme = base.roots[index], self.compiled.lexeme(base.lexeme)
        if index == base.head:
            return self.stems.fillings(use, lexeme, root) if self.lexicon_of(lexeme) == use.lexicon else []
        listed = self.members(use.lexicon).get(root)
        return [self.stems.member(use, root, listed)] if listed else []

    def resolved(self, weight: Weight) -> Weight:
        """What the grammar's constraints leave of a weight."""
        return constrained(self.space, weight, self.grammar.constraints)

    def that_spell(self, derivations: Iterable[Derivation], units: str) -> Iterator[Derivation]:
        """The derivations that end in this word, with no obstacle on the way."""
        return (d for d in derivations if not d.obstacles and self.units(d) in (units, self.folded(units)))

    def folded(self, units: str) -> str:
        """With each capital that is also a symbol as its small letter, as lookup tries next."""
        return self.compiled.orthography.in_small_letters(units.encode("latin-1")).decode("latin-1")

    def is_standard(self, derivation: Derivation) -> bool:
        """Whether its word is generated, rather than only accepted."""
        return bool(meet(self.space, derivation.end.weight, (self.space.only(USAGE, STANDARD),)))

    def spelt(self, derivation: Derivation) -> str | None:
        """The written word, in the letters that its entries prefer. None if the script has no way."""
        symbols = derivation.end.symbols
        starts, ends = ([i for i, s in enumerate(symbols) if s == edge] for edge in (STEM_START, STEM_END))
        stems = zip(starts, ends, (e.lexeme.spelling for e in derivation.entries if e.lexeme), strict=False)
        return self.compiled.orthography.write(symbols, [stem for stem in stems if stem[-1]])

    def units(self, derivation: Derivation) -> str:
        """The word as lookup sees it, in which letters that sound the same are the same."""
        return self.compiled.orthography.units(derivation.end.symbols)

    def shown(self, symbols: str) -> str:
        """Symbols with their edges, as an `example` line would have them."""
        symbols = symbols.strip(WORD_START + WORD_END).removeprefix(JOIN)
        return self.grammar.alphabet.name(symbols.replace(STEM_END + JOIN, STEM_END))


def _is_named(formative: Formative, tag: MorphTag) -> bool:
    """A template's owner is its table, and then its shape."""
    return (formative.form, formative.gloss, formative.owner.split()[0]) == (tag.form, tag.gloss, tag.slot)
