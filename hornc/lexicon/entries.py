"""From the rows of a lexicon to lexemes.

The rows with one root make a lexeme. A row with a `stem` gives an irregular stem for some features, and the
regular stem then loses those features. So `foot`, and `foot feet [+plr]`, make one lexeme with two stems.

>>> from hornc.loading import load_engine
>>> grammar = load_engine("am").grammar
>>> (number, *_) = grammar.lexemes_with_root(grammar.alphabet.code("sbr"), guess=False)
>>> [grammar.alphabet.name(stem.symbols) for stem in grammar.lexeme(number).stems]
['sbr']
"""

from __future__ import annotations

import functools
import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

import attrs

from hornc.errors import FeatureError, GrammarError, Place, Problems, did_you_mean, mistake
from hornc.features import notation
from hornc.features.space import LENIENT, LISTED, NO_SHAPE, SHAPE, USAGE, VARIANT, FeatureSpace
from hornc.features.weights import Weight, hull, simplify, subtract, unify
from hornc.io.files import display_name
from hornc.io.sheets import Row, read_rows
from hornc.io.sources import Sources
from hornc.model.alphabet import Alphabet
from hornc.model.lexemes import Lexeme, Stem
from hornc.model.lexicon_plans import LexiconPlan
from hornc.model.orthography import Orthography, WritingSystem

COLUMNS = ("root", "features", "gloss", "count", "spelling", "stem", "use", "status", "lexicon")
LEMMA = "lemma"  # A further column, which is read only for the rows that have no root.
_USES = ("instead", "also", "variant", "gloss", "whole")
_BLOCKING = ("instead", "whole")  # The uses of a stem that take the place of the regular form.
_STATUSES = ("reviewed", "induced")
LONGEST_ROOT = 100
_DECIMAL_COMMA = re.compile(r"-?[0-9]+,(?![0-9]{3}$)[0-9]+")  # 1,200 could be either of two numbers.
_WORD = re.compile(r"\w+")


@attrs.frozen
class _Listing:
    """A row whose cells have been read."""

    row: Row
    root: str
    stem: str
    file_features: str
    features: str
    use: str
    spelling: str
    count: float


_Lexemes = list[tuple[int, Lexeme]]  # Each lexeme of a root, after the index of its row among the root's.


@attrs.frozen
class _ReadSoFar:
    """What has been read of a lexicon, so that after an edit only the changed rows are read again."""

    roots: dict[str, str | None] = attrs.Factory(dict)
    lexemes: dict[str | None, tuple[object, _Lexemes]] = attrs.Factory(dict)


@functools.lru_cache(maxsize=32)
def _read_so_far(*declarations: object) -> _ReadSoFar:
    return _ReadSoFar()


@functools.lru_cache(maxsize=8)
def _root_names(*declarations: object) -> dict[str, str]:
    return {}


class LexemeReader:
    def __init__(
        self,
        space: FeatureSpace,
        alphabet: Alphabet,
        writing: WritingSystem,
        sources: Sources,
        has_whole_words: bool = True,
    ) -> None:
        self._has_whole_words = has_whole_words
        self.space, self.alphabet, self._writing, self._sources = space, alphabet, writing, sources
        self.orthography = Orthography(alphabet, writing)
        self._lexical = [field for field in space.fields.values() if field.feature.lexical]
        self._lexical_bits = sum(field.mask for field in self._lexical)
        self._defaults = sum(field.default for field in self._lexical)
        self._weights: dict[tuple[tuple[str, ...], int], Weight] = {}
        self._regular: dict[tuple[Weight, str, tuple[Weight, ...]], Weight] = {}
        self._lexical_words = {field.name.split(".")[-1] for field in self._lexical} | set(space.bundles)
        self._parse = functools.cache(functools.partial(notation.parse, space))
        self._root_names = _root_names(tuple(alphabet.codes), writing)
        self._lines: dict[str, list[str]] = {}

    def read(
        self, plan: LexiconPlan, number: int, rows: Iterable[tuple[Row, str]], problems: Problems
    ) -> list[Lexeme]:
        """The lexemes of one lexicon. Each row comes with the features that its file gives it."""
        shapes = repr((plan.needs_shape, plan.shape_moves, plan.shapes))
        memory = _read_so_far(self.space, tuple(self.alphabet.codes), self._writing, number, shapes)
        by_root: dict[str | None, list[tuple[Row, str]]] = defaultdict(list)
        for pair in rows:
            if (text := pair[0].cells.get("root", "")) not in memory.roots:
                memory.roots[text] = self.coded(text)
            by_root[memory.roots[text]].append(pair)
        lexemes = []
        for root, pairs in by_root.items():
            # The cells of a line that has not changed are the same object, so this comparison is quick.
            cells = [(shared, row.cells) for row, shared in pairs]
            earlier, found = memory.lexemes.get(root, (None, []))
            if earlier != cells:
                found = []
                with problems.gathered():
                    found = self._of_root(plan, number, pairs)
                    memory.lexemes[root] = (cells, found)
            for index, lexeme in found:
                row, _ = pairs[index]
                has_moved = row.line != lexeme.line or row.file != lexeme.file
                lexemes.append(_moved(lexeme, row) if has_moved else lexeme)
        return lexemes

    def _of_root(self, plan: LexiconPlan, number: int, rows: list[tuple[Row, str]]) -> _Lexemes:
        problems, listings, found = Problems(), [], []
        for row, shared in rows:
            with problems.gathered():
                listings.append(self._listing(row, shared))
        if all(listing.use == "gloss" for listing in listings):
            problems.raise_any()
            raise mistake("this gloss is for a root that is not listed", self.place(listings[0].row, "root"))
        for regular, others in _families(listings):
            with problems.gathered():
                irregular = [x for x in others if x.use != "gloss"]
                lexeme = self._lexeme(plan, number, regular, irregular)
                glosses = tuple(
                    (self.features_in(x.row), x.row.cells["gloss"]) for x in others if x.use == "gloss"
                )
                index = [row for row, _ in rows].index((regular or irregular[0]).row)
                found.append((index, attrs.evolve(lexeme, glosses=glosses) if glosses else lexeme))
        problems.raise_any()
        return found

    def weight(self, texts: tuple[str, ...], inherited: int | None = None) -> Weight:
        """The features written, with each lexical feature that they leave out inherited or at its default."""
        unsaid = self._defaults if inherited is None else inherited & self._lexical_bits
        key = (texts, unsaid)
        if key not in self._weights:
            weight: Weight = (self.space.top,)
            for text in texts:
                weight = unify(self.space, weight, self._parse(text))
            # Reading a text again is slow, and only one that mentions a lexical feature or a bundle needs it.
            doubtful = (text for text in texts if not self._lexical_words.isdisjoint(_WORD.findall(text)))
            named = set().union(*(notation.named_in(self.space, text) for text in doubtful))
            for field in self._lexical:
                if field.name not in named or not all(map(field.is_open, weight)):
                    weight = tuple(field.narrow(v, unsaid) if field.is_open(v) else v for v in weight)
            self._weights[key] = simplify(self.space, weight)
        return self._weights[key]

    def text(self, key: str) -> str:
        texts = self._sources.texts
        return texts[key] if key in texts else self._sources.text(self._sources.path(key))

    def rows(self, key: str, columns: Sequence[str], problems: Problems) -> list[Row]:
        with problems.gathered():
            rows, faults = _remembered_rows(self.text(key), key, self._name(key), tuple(columns))
            problems.extend(faults)
            return list(rows)
        return []

    def place(self, row: Row, column: str) -> Place:
        if row.file not in self._lines:
            self._lines[row.file] = self.text(row.file).split("\n")
        if column == "root" and column not in row.columns and LEMMA in row.columns:
            column = LEMMA
        line, width = self._lines[row.file][row.line - 1], len(row.cells.get(column, ""))
        return Place(self._name(row.file), row.line, row.columns.get(column, 1), line, width)

    def root_name(self, text: str) -> str:
        """A root in symbols, however it was typed."""
        if text not in self._root_names:
            self._root_names[text] = self.alphabet.name(self.coded(text) or "") or text
        return self._root_names[text]

    def features_in(self, row: Row) -> Weight:
        text = row.cells.get("features", "")
        try:
            return self._parse(text)
        except FeatureError as error:
            place = self.place(row, "features").narrowed(error.offset, error.width)
            raise mistake(str(error), place) from None

    def number_in(self, row: Row, column: str, signed: bool = False) -> float:
        text = row.cells.get(column, "0")
        try:
            number = float(text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text)
        except ValueError:
            number = math.nan
        if not 0 <= (abs(number) if signed else number) < 1e15:
            message = f"the {column} must be a number like 12 or 0.5, not '{text}'"
            raise mistake(message, self.place(row, column))
        return number

    def _listing(self, row: Row, shared: str) -> _Listing:
        cells = row.cells
        if "root" not in cells:
            raise mistake("this row has no root", self.place(row, "root"))
        for column, values in (("use", _USES), ("status", _STATUSES)):
            if cells.get(column, values[0]).lower() not in values:
                hint = did_you_mean(cells[column], values) or f"; write {' or '.join(values)}"
                raise mistake(f"'{cells[column]}' is not a {column}{hint}", self.place(row, column))
        features = cells.get("features", "")
        self.features_in(row)
        spelling = cells.get("spelling", "")
        if spelling and (letter := self.orthography.foreign_letter(spelling)):
            raise mistake(f"'{letter}' is not a letter of this language", self.place(row, "spelling"))
        coded = self.alphabet.code(cells["root"])
        if coded is not None and (name := self.orthography.as_name(cells["root"])):
            coded, spelling = self.coded(cells["root"]), spelling or name[-1]
        if not spelling and coded is None:
            spelling = cells["root"]
        stem = self._symbols(row, "stem") if "stem" in cells else ""
        use = cells.get("use", _USES[0]).lower()
        if use == "gloss" and (stem or not features or "gloss" not in cells):
            message = "a row whose use is 'gloss' has features and a gloss, and no stem"
            raise mistake(message, self.place(row, "use"))
        if use == "whole" and not (stem and self._has_whole_words):
            message = "a row whose use is 'whole' has the word in its 'stem' column"
            raise mistake(
                "this compiled file is too old for whole words; compile its grammar again"
                if stem
                else message,
                self.place(row, "use"),
            )
        root = coded if coded and len(cells["root"]) <= LONGEST_ROOT else self._symbols(row, "root")
        return _Listing(row, root, stem, shared, features, use, spelling, self.number_in(row, "count"))

    def _symbols(self, row: Row, column: str) -> str:
        """A root or stem, given as symbols or else as it is written."""
        text = row.cells[column]
        if len(text) > LONGEST_ROOT:
            raise mistake(f"a {column} can have at most {LONGEST_ROOT} symbols", self.place(row, column))
        return self.coded(text) or self.alphabet.split(text, self.place(row, column))

    def coded(self, text: str) -> str | None:
        listed, _ = self.orthography.as_name(text) or (text, "")
        return (
            self.alphabet.code(listed)
            or self.alphabet.code(text.replace("’", "'"))  # Word processors curl apostrophes.
            or self.orthography.symbols_of(text)
        )

    def _name(self, key: str) -> str:
        return display_name(self._sources.path(key))

    def _lexeme(
        self, plan: LexiconPlan, number: int, regular: _Listing | None, irregular: list[_Listing]
    ) -> Lexeme:
        space, first = self.space, regular or irregular[0]
        own = self._weight_of(first, None)
        listed = [(listing, self._weight_of(listing, hull(own))) for listing in irregular]
        blocked = tuple(
            tuple(vector | self._lexical_bits for vector in weight)
            for listing, weight in listed
            if listing.use in _BLOCKING
        )
        stems = []
        if regular:
            key = (own, shape := self._shape(plan, regular, own, bool(irregular)), blocked)
            if key not in self._regular:
                weight = unify(space, own, (space.only(SHAPE, *shape.split()),))
                self._regular[key] = subtract(space, weight, sum(blocked, ()))
            stems.append(Stem(regular.root, self._used_as(regular, self._regular[key])))
        for listing, weight in listed:
            shape = LISTED
            if regular and not listing.features and listing.use not in _BLOCKING:  # Another form of the root.
                weight = subtract(space, own, sum(blocked, ()))
                shape = (LISTED, *fitting_shapes(plan, listing.stem))[-1]
            any_shape = space.fields[SHAPE].mask
            weight = simplify(space, ((vector | any_shape) & space.only(SHAPE, shape) for vector in weight))
            stems.append(
                Stem(
                    listing.stem,
                    self._used_as(listing, weight),
                    listing.use in _BLOCKING,
                    listing.use == "whole",
                )
            )
        row = first.row
        gloss, status = row.cells.get("gloss", ""), row.cells.get("status", "").lower()
        return Lexeme(
            first.root, number, tuple(stems), gloss, first.spelling, first.count, status, row.file, row.line
        )

    def _weight_of(self, listing: _Listing, inherited: int | None) -> Weight:
        if weight := self.weight((listing.file_features, listing.features), inherited):
            return weight
        message = f"these features contradict {listing.file_features}, which the whole file is given"
        raise mistake(message, self.place(listing.row, "features"))

    def _used_as(self, listing: _Listing, weight: Weight) -> Weight:
        if listing.use != "variant":
            return weight
        return tuple(vector & self.space.only(USAGE, VARIANT, LENIENT) for vector in weight)

    def _shape(self, plan: LexiconPlan, listing: _Listing, weight: Weight, has_listed_stems: bool) -> str:
        """The last declared shape that fits, or those that the row names, with spaces between."""
        fitting, field = fitting_shapes(plan, listing.root), self.space.fields[SHAPE]
        if not field.is_open(hull(weight)):
            named = field.values_in(hull(weight))
            if wrong := [shape for shape in named if shape not in fitting]:
                raise self._misfit(listing, f"does not fit the shape {wrong[0]}")
            return " ".join(named)
        if not fitting and plan.needs_shape and not has_listed_stems:
            shapes = sorted({shape for shapes in plan.shapes for shape in shapes})
            raise self._misfit(listing, f"fits no shape of the lexicon '{plan.name}' ({', '.join(shapes)})")
        return fitting[-1] if fitting else NO_SHAPE

    def _misfit(self, listing: _Listing, fault: str) -> GrammarError:
        spaced = " ".join(map(self.alphabet.name, listing.root))
        return mistake(f"the root <{spaced}> {fault}", self.place(listing.row, "root"))


@functools.lru_cache(maxsize=32)
def _remembered_rows(text: str, key: str, name: str, columns: tuple[str, ...]) -> tuple[list[Row], Problems]:
    """When one table is edited, the others need not be read again."""
    problems = Problems()
    return list(read_rows(text, key, name, columns, problems)), problems


def _moved(x: Lexeme, row: Row) -> Lexeme:
    """A new row moves thousands of others, and `attrs.evolve` would take twice as long."""
    return Lexeme(
        x.root, x.lexicon, x.stems, x.gloss, x.spelling, x.count, x.status, row.file, row.line, x.glosses
    )


def fitting_shapes(plan: LexiconPlan, root: str) -> tuple[str, ...]:
    state: int | None = 0
    for symbol in root:
        state = None if state is None else plan.shape_moves[state].get(symbol)
    return () if state is None else plan.shapes[state]


def _families(listings: list[_Listing]) -> list[tuple[_Listing | None, list[_Listing]]]:
    """Group one root's rows: a stem or a further gloss goes with the regular row of its gloss, or above."""
    regular = [listing for listing in listings if not listing.stem and listing.use != "gloss"]
    if not regular:
        return [(None, listings)]
    families: dict[int, list[_Listing]] = {id(listing): [] for listing in regular}
    above = regular[0]
    for listing in listings:
        if listing.stem or listing.use == "gloss":
            gloss = listing.row.cells.get("gloss", "")
            owner = next((r for r in regular if r.row.cells.get("gloss") == gloss), above)
            families[id(owner)].append(listing)
        else:
            above = listing
    return [(listing, families[id(listing)]) for listing in regular]
