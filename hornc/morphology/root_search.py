"""Finding the entries with which a grammar would give a lemma, and some of its forms.

The words are analysed with a guesser that accepts any root and leaves the lexical features open. So each path
names a root, and the features that the word needs of it. What the paths agree on is checked by generating.

>>> from hornc.loading import draft_of
>>> draft = draft_of("am")
>>> search = RootSearch(draft.network, draft.lexicons, ["ዘመበረ"])
>>> [search.described(entry) for entry in search.for_lemma("ዘመበረ", lexicon=0, features=(search.space.top,))]
['<zmbr>']
"""

from __future__ import annotations

import functools
import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress

import attrs

from hornc.features.space import NO_SHAPE, SHAPE, STANDARD, USAGE, WORD, Field, unpack
from hornc.features.structure import structure_of
from hornc.features.weights import Weight, hull, most_general
from hornc.lexicon.entries import fitting_shapes
from hornc.lexicon.ranking import Ranking
from hornc.lexicon.tables import Lexicons
from hornc.lexicon.trie import build_lexicon
from hornc.lookup.compiled import CompiledGrammar, SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.alphabet import STEM_END
from hornc.model.arrays import NONE, SURFACE
from hornc.model.container import Sections
from hornc.model.lexicon_plans import GuessedEntry, LexiconPlan
from hornc.morphology.generator import Base, Generator
from hornc.morphology.planner import Plan

# How many symbols that no word shows a root may have. They could stand anywhere, so few are tried first.
_UNSEEN_LIMITS = (1, 2, 3)
LEMMA_WEIGHT = 2.5  # A root that does not give the lemma must explain three more forms than one that does.
_FAR_COMMONER = 10  # A shape with so many times more entries than another is the one that a lemma means.
_MOST_PATHS = 5000
_MOST_ALTERNATIVES = 64  # Sets of features that are kept for one root.


@attrs.frozen
class PossibleEntry:
    lexicon: int
    root: str
    vector: int  # Its shape, what is known of its lexical features, and the features that its lemma keeps.


@attrs.frozen
class KnownForm:
    word: str
    cell: Weight


_Roots = dict[tuple[int, str, int], list[int]]  # For a lexicon, a root and a shape's bit, the vectors.


class RootSearch:
    def __init__(self, network: Sections, lexicons: Lexicons, words: Iterable[str]) -> None:
        """`words` are those that will be asked about. They show which symbols are ordinary ones."""
        self._network, self.lexicons = network, lexicons
        reader = lexicons.reader
        self.space, self._alphabet, self._orthography = reader.space, reader.alphabet, reader.orthography
        self.lexical = [field for field in self.space.fields.values() if field.feature.lexical]
        self._shape = self.space.fields[SHAPE]
        self._own = sum(field.mask for field in (*self.lexical, self._shape))
        self._standard = self.space.only(USAGE, STANDARD)
        shown = set().union(*(self._orthography.symbols_of(word) or "" for word in words))
        self.unseen = frozenset(self._alphabet.codes.values()) - shown
        self._limited = functools.cache(self._open_grammar)
        self.grammar = grammar = self._limited(None)
        self.generator = Generator(grammar)
        stand_ins = ((number, grammar.lexeme(number)) for number in range(grammar.lexeme_count))
        self._stand_ins = {(x.lexicon, hull(x.stems[0].weight) & self._shape.mask): n for n, x in stand_ins}
        rules = grammar.description.lemmas
        self._kept = hull(rule.kept for rule in rules) & ~self._own & ~self.space.fields[WORD].mask
        self._citations = functools.cache(self._citations_in)
        self._shown_by = functools.lru_cache(maxsize=50_000)(self._as_lemma)

    def for_lemma(self, lemma: str, lexicon: int, features: Weight) -> list[PossibleEntry]:
        """The plainest entries of each shape that give a lemma, within the features of its row."""
        # If no shape is needed, a root with no unseen symbol has no rival. A shape may call for two of them.
        for limit in (2, 3, 1) if self.lexicons.plans[lexicon].needs_shape else (0, *_UNSEEN_LIMITS):
            by_shape = defaultdict(list)
            for (_, root, shape), vectors in self._roots(
                lemma, (self.space.top,), [lexicon], limit, True
            ).items():
                for vector, own in itertools.product(vectors, features):
                    if self.space.consistent(vector & own):
                        entry = PossibleEntry(lexicon, root, vector & (own | self.space.top & ~self._own))
                        by_shape[shape].append(self.with_defaults(entry))
            if found := [entry for group in by_shape.values() for entry in self._plainest(group, lemma)]:
                break
        found = [entry for entry in found if self.has_usual_shape(entry)] or found
        counts = {entry: self._shape_counts[lexicon, entry.vector & self._shape.mask] for entry in found}
        return [entry for entry in found if _FAR_COMMONER * (counts[entry] + 1) > max(counts.values())]

    @functools.cached_property
    def _shape_counts(self) -> Counter[tuple[int, int]]:
        return Counter((x.lexicon, hull(x.stems[0].weight) & self._shape.mask) for x in self.lexicons.lexemes)

    def _plainest(self, entries: list[PossibleEntry], lemma: str) -> list[PossibleEntry]:
        """`gel` rather than `gAl`: those that need the least that the lemma does not show."""
        shown = self._orthography.symbols_of(lemma) or ""
        defaults = sum(field.default for field in self.lexical)

        def cost(entry: PossibleEntry) -> tuple[bool, int, int]:
            unseen = sum(symbol not in shown for symbol in entry.root)
            return not self.has_usual_shape(entry), unseen, (defaults & ~entry.vector).bit_count()

        for _, equals in itertools.groupby(sorted(dict.fromkeys(entries), key=cost), cost):
            if found := [x for x in equals if self._can_be_typed(x.root) and self.gives_lemma(x, lemma)]:
                return found
        return []

    def for_forms(
        self, lemma: str, forms: Sequence[KnownForm], lexicons: Collection[int]
    ) -> list[PossibleEntry]:
        """The entries with which the most forms have a reading. Features that no word shows are left open."""
        best: list[PossibleEntry] = []
        fewest = math.inf
        # The usual citation forms come first, as a search through all the cells is much longer.
        usual = tuple({cell: None for lexicon in lexicons for cell in self._citations(lexicon)})
        for limit, cell in ((1, usual), *((limit, (self.space.top,)) for limit in _UNSEEN_LIMITS)):
            cited = self._roots(lemma, cell, lexicons, limit, is_lemma=True)
            analysed = [self._roots(form.word, form.cell, lexicons, limit) for form in forms]
            misses = self._agreeing(cited, analysed, 0)
            # The lemma itself may be the irregular form.
            if min(misses.values(), default=math.inf) > LEMMA_WEIGHT:
                others = {key: [self._shape.narrow(self.space.top, key[2])] for x in analysed for key in x}
                misses = self._agreeing(others, analysed, LEMMA_WEIGHT) | misses
            if misses and min(misses.values()) < fewest:
                fewest = min(misses.values())
                best = [entry for entry, count in misses.items() if count == fewest]
            if not fewest:
                break
        return best

    def _agreeing(self, roots: _Roots, analysed: list[_Roots], start: float) -> dict[PossibleEntry, float]:
        """For each root, the features that leave the fewest words unexplained, and how many that is."""
        found, consistent = {}, self.space.consistent
        absent = {key: sum([key not in readings for readings in analysed]) for key in roots}
        best = math.inf
        for key in sorted(absent, key=absent.__getitem__):
            if start + absent[key] > best:
                break
            if not self._can_be_typed(key[1]):
                continue
            misses = dict.fromkeys(roots[key], start)
            for readings in analysed:
                after = {vector: count + 1 for vector, count in misses.items()}
                for vector, count in misses.items():
                    for both in filter(consistent, (vector & other for other in readings.get(key, ()))):
                        after[both] = min(count, after.get(both, count))
                misses = dict(sorted(after.items(), key=lambda pair: pair[1])[:_MOST_ALTERNATIVES])
            fewest = min(misses.values())
            best = min(best, fewest)
            for vector in most_general(vector for vector, count in misses.items() if count == fewest):
                found[PossibleEntry(key[0], key[1], vector)] = fewest
        return found

    def _citations_in(self, lexicon: int) -> list[int]:
        """The cell of the lemma in each word class, with what may differ between lemmas left open."""
        space, description, cells = self.space, self.grammar.description, []
        rules = [*description.lemmas, self.generator.lemma_rule(space.top)]
        free = self._own | space.top & ~space.distinguishing
        for name in dict.fromkeys(frame.word_class for frame in description.frames):
            for rule in rules:
                for request in filter(space.consistent, (v & space.only(WORD, name) for v in rule.citation)):
                    if plan := self.generator.planner.plan(request, lexicon, (space.top,), 1):
                        cells.append(request & (plan.vector | free | rule.kept))
        return most_general(cells)

    def _roots(
        self, word: str, cell: Weight, lexicons: Collection[int], limit: int, is_lemma: bool = False
    ) -> _Roots:
        grammar, found = self._limited(limit), defaultdict(list)
        frames = grammar.description.frames
        classes = self.space.only(WORD, *{frame.word_class for frame in frames if frame.lexicon in lexicons})
        tape = self._orthography.read(word) or b""
        for spelt in dict.fromkeys((tape, self._orthography.in_small_letters(tape))):
            for wanted in filter(self.space.consistent, (v & classes & self._standard for v in cell)):
                paths = grammar.walk(SURFACE, spelt, 0, self.space.pack(wanted), True, NONE, _MOST_PATHS)
                for path in paths or ():
                    lexicon, vector = grammar.lexeme_at(path.entry).lexicon, unpack(path.vector)
                    if lexicon in lexicons:  # No entry is listed, so a second stem is a copy of the first.
                        shown = self._shown_by(vector, lexicon) if is_lemma else self._kept_by(vector)
                        if shown is not None:
                            root = path.text.decode("latin-1").partition(STEM_END)[0]
                            key = (lexicon, root, vector & self._shape.mask)
                            found[key].append(vector | self.space.top & ~self._own & ~shown)
        return {key: most_general(vectors) if vectors[1:] else vectors for key, vectors in found.items()}

    def _as_lemma(self, vector: int, lexicon: int) -> int | None:
        """If a reading is a citation form, the bits of the features that the lemma keeps."""
        own = vector | self.space.top & ~self._own
        for request in self.generator.citations(vector):
            if plan := self.generator.planner.plan(request & own, lexicon, (self.space.top,), 1):
                is_cited = self.space.consistent(plan.vector & vector)
                return self._kept_by(vector) if is_cited else None
        return None

    def _kept_by(self, vector: int) -> int:
        return self.generator.lemma_rule(vector).kept & self._kept

    def _can_be_typed(self, root: str) -> bool:
        """`n` and then `y` cannot, if `ny` is a symbol."""
        name = self._alphabet.name(root)
        return name == name.strip() and self.lexicons.reader.coded(name) == root

    def with_defaults(self, entry: PossibleEntry) -> PossibleEntry:
        vector = entry.vector
        for field in self.lexical:
            values = vector & field.mask
            vector = field.narrow(vector, values & field.default or values & -values)
        return attrs.evolve(entry, vector=vector)

    def has_usual_shape(self, entry: PossibleEntry) -> bool:
        """Whether its row need not name the shape."""
        usual = (NO_SHAPE, *fitting_shapes(self.lexicons.plans[entry.lexicon], entry.root))[-1]
        return bool(entry.vector & self._shape.bits[usual])

    def gives_lemma(self, entry: PossibleEntry, lemma: str) -> bool:
        rules = self.grammar.description.lemmas
        requests = (*(v for rule in rules for v in rule.citation), self.space.top)
        read = self.folded
        return any(read(lemma) in map(read, self.forms(entry, (v,))[:1]) for v in dict.fromkeys(requests))

    def folded(self, word: str) -> bytes:
        """The same for all spellings that the grammar reads alike."""
        return self._orthography.in_small_letters(self._orthography.read(word) or b"")

    def forms(self, entry: PossibleEntry, cell: Weight) -> list[str]:
        base = Base(self._stand_ins[entry.lexicon, entry.vector & self._shape.mask], (entry.root,))
        found: list[tuple[Plan, list[AcceptingPath]]] = []
        for request in filter(self.space.consistent, (vector & entry.vector for vector in cell)):
            with suppress(SearchTooLong):
                plan, paths = self.generator.realised(base, request)
                found += [(plan, paths)] if plan else []
        fewest = min((plan.yielded for plan, _ in found), default=0)
        return [
            w
            for plan, paths in found
            if plan.yielded == fewest
            for w in self.generator.written(base, paths, "")
        ]

    def features_of(self, entry: PossibleEntry, with_kept: bool = True) -> str:
        """What its row must say. Without `with_kept`, a default that the lemma keeps is left open."""
        fields: list[Field] = [] if self.has_usual_shape(entry) else [self._shape]
        for field in self.space.restricted(entry.vector):
            is_marked = not entry.vector & field.default
            if field is not self._shape and (is_marked or (with_kept and not field.feature.lexical)):
                fields.append(field)
        return str(structure_of(entry.vector, fields) or "")

    def described(self, entry: PossibleEntry) -> str:
        return f"<{self._alphabet.name(entry.root)}> {self.features_of(entry, with_kept=False)}".strip()

    def _open_grammar(self, limit: int | None) -> CompiledGrammar:
        plans = tuple(self._open_plan(plan, limit) for plan in self.lexicons.plans)
        # The entries of a `guess ... like` line would take the place of the open ones.
        others = tuple(attrs.evolve(x, guess_moves=(), guessed=()) for x in self.lexicons.sublexicons)
        lexicon = build_lexicon(
            attrs.evolve(self.lexicons, plans=plans, lexemes=(), ranking=Ranking(), sublexicons=others)
        )
        # The third mask tells readings apart. Those that differ only in a hidden feature are all wanted here.
        masks, size = self._network["net.masks"], self.space.size
        masks = b"".join([masks[: 2 * size], masks[:size], masks[3 * size :]])
        return CompiledGrammar(self._network | lexicon | {"net.masks": masks}, "the grammar")

    def _open_plan(self, plan: LexiconPlan, limit: int | None) -> LexiconPlan:
        """A guesser for every root that the lexicon could list, with at most so many unseen symbols."""
        features = ",".join(f"{field.name}={'|'.join(field.bits)}" for field in self.lexical)
        states: list[tuple[int | None, int]] = [(0, -1)]  # That of the shapes, and the unseen symbols so far.
        numbers, moves, guessed = {states[0]: 0}, list[dict[str, int]](), []
        for number, (state, count) in enumerate(states):
            moves.append({})
            for symbol in self._alphabet.codes.values():
                target = None if state is None else plan.shape_moves[state].get(symbol)
                after = (target, max(count, 0) + (limit is not None and symbol in self.unseen))
                if after[1] <= (limit or 0) and not (target is None and plan.needs_shape):
                    if after not in numbers:
                        numbers[after] = len(states)
                        states.append(after)
                    moves[-1][symbol] = numbers[after]
            shapes = (() if state is None else plan.shapes[state]) or [NO_SHAPE][plan.needs_shape :]
            guessed += [GuessedEntry(number, f"[{features}]", shape, 0) for shape in shapes if number]
        return attrs.evolve(plan, guess_moves=tuple(moves), guessed=tuple(guessed))
