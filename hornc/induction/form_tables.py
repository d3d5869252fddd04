"""From a UniMorph table of lemmas and forms to the rows of a lexicon.

`go went V;PST` and `go goes V;3;SG` become a row for the root `go`, and one for the whole word `went`.
"""

from __future__ import annotations

import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TypeVar

import attrs

from hornc.errors import FeatureError, Place, Problem, counted
from hornc.features import tags
from hornc.features.space import WORD
from hornc.features.structure import structure_of
from hornc.features.weights import Weight
from hornc.induction.analogy import Analogy
from hornc.io.terminal import Progress
from hornc.language import engine_of
from hornc.lexicon.entries import LONGEST_ROOT
from hornc.loading import Draft
from hornc.lookup.compiled import SearchTooLong
from hornc.morphology.requests import Reference, Request
from hornc.morphology.root_search import LEMMA_WEIGHT, KnownForm, PossibleEntry, RootSearch
from hornc.spec.foreign import UnimorphRow, without_punctuation
from hornc.text.formats.lines import tsv_row

_COLUMNS = ("lexicon", "root", "features", "spelling", "stem", "use", "gloss", "lemma")
_MOST_TRIED = 12  # Of the tied entries of one lemma.
_MOST_SEARCHED = 40  # Of the forms of one lemma. The others are only generated.
_SAMPLED_CELLS = 24  # In which tied entries are compared.
_MOST_RIVALS = 3

_Item = TypeVar("_Item")


@attrs.define
class _Paradigm:
    """The rows of one lemma in one part of speech."""

    lemma: str
    place: Place
    lexicons: frozenset[int]
    forms: dict[KnownForm, Place] = attrs.Factory(dict)


class FormImporter:
    def __init__(self, draft: Draft, lexicon: str | None, keep_listed: bool) -> None:
        self._draft, self._keep_listed = draft, keep_listed
        self._names = [plan.name for plan in draft.lexicons.plans]
        self._wanted = [number for number, name in enumerate(self._names) if lexicon in (None, name)]
        self._engine = engine_of(draft.language(draft.lexicons))
        self._grammar, self._planner = self._engine.grammar, self._engine.generator.planner
        self._lexicons_with = functools.cache(self._find_lexicons)
        self._rows: list[dict[str, str]] = []
        self._notes: list[Problem] = []
        self._counts: Counter[str] = Counter()

    @property
    def has_entries(self) -> bool:
        return bool(self._counts["new"] or self._counts["listed"])

    def read(self, rows: Sequence[UnimorphRow], progress: Progress) -> None:
        rows = [attrs.evolve(x, form=without_punctuation(x.form, self._grammar.orthography)) for x in rows]
        paradigms = [paradigm for paradigm in self._paradigms(rows) if not self._add_if_listed(paradigm)]
        words = {word for row in rows for word in (row.lemma, row.form)}
        search = RootSearch(self._draft.network, self._draft.lexicons, words)
        possible = []
        for done, paradigm in enumerate(paradigms):
            progress("searching", 0.6 * done / len(paradigms))
            forms = _spread(list(paradigm.forms), _MOST_SEARCHED)
            possible.append(search.for_forms(paradigm.lemma, forms, paradigm.lexicons))
        analogy = Analogy(search, possible)
        cells: dict[int, dict[Weight, None]] = defaultdict(dict)
        for paradigm in paradigms:
            for lexicon in paradigm.lexicons:
                cells[lexicon] |= dict.fromkeys(form.cell for form in paradigm.forms)
        samples = {lexicon: _spread(list(found), _SAMPLED_CELLS) for lexicon, found in cells.items()}
        for done, (paradigm, tied) in enumerate(zip(paradigms, possible, strict=True)):
            progress("choosing", 0.6 + 0.4 * done / len(paradigms))
            if ranked := _confirmed(search, paradigm, analogy.ranked(tied)):
                self._add_entry(search, paradigm, ranked[0])
                self._note_rivals(search, paradigm, ranked, tied, samples[ranked[0].lexicon])
            else:
                self._add_without_root(search, paradigm)

    def table(self) -> Iterator[str]:
        used = [c for c in _COLUMNS if c != "gloss" or any(row.get(c) for row in self._rows)]
        yield tsv_row(used)
        yield from (tsv_row([row.get(column, "") for column in used]) for row in self._rows)

    def report(self) -> Iterator[str]:
        yield from map(str, sorted(self._notes, key=lambda note: note.place.line if note.place else 0))
        counts = self._counts
        yield (
            f"{counted(counts['new'], 'lemma')} imported, {counts['tied']:,} of them by a tie-break; "
            f"{counts['listed']:,} already listed; {counted(counts['whole'], 'irregular form')}; "
            f"{counted(counts['left'], 'row')} left behind"
        )

    def _note(self, message: str, place: Place, left: int = 0) -> None:
        self._notes.append(Problem(message, attrs.evolve(place, text="")))
        self._counts["left"] += left

    def _paradigms(self, rows: Sequence[UnimorphRow]) -> list[_Paradigm]:
        by_lemma: dict[str, list[_Paradigm]] = defaultdict(list)
        refused: dict[str, list[Place]] = defaultdict(list)
        cell_of = functools.cache(self._cell)
        for row in rows:
            cell, word = cell_of(row.tags), row.form
            if isinstance(cell, str):
                refused[cell].append(row.place)
            elif fault := self._unreadable(row.lemma) or self._unreadable(word):
                refused[fault].append(row.place)
            else:
                lexicons, known = self._lexicons_with(cell), by_lemma[row.lemma]
                paradigm = next((other for other in known if other.lexicons & lexicons), None)
                if paradigm is None:
                    known.append(paradigm := _Paradigm(row.lemma, row.place, lexicons))
                paradigm.lexicons &= lexicons
                paradigm.forms.setdefault(KnownForm(word, cell), row.place)
        for fault, places in refused.items():
            self._note(f"{fault} ({counted(len(places), 'row')})", places[0], len(places))
        return list(itertools.chain.from_iterable(by_lemma.values()))

    def _cell(self, text: str) -> Weight | str:
        """The features that some tags stand for, or why there are none."""
        rules = self._grammar.description.unimorph
        try:
            cell = tags.weight_of(self._grammar.space, rules, tags.without_undeclared(rules, text))
        except FeatureError as error:
            return str(error).removesuffix(tags.BRACKETS_HINT)
        of_lexicon = f" of the lexicon '{self._names[self._wanted[0]]}'" * (
            len(self._wanted) < len(self._names)
        )
        return cell if self._lexicons_with(cell) else f"no word{of_lexicon} has the tags {text}"

    def _find_lexicons(self, cell: Weight) -> frozenset[int]:
        return frozenset(n for n in self._wanted if self._planned(cell, n, self._grammar.space.top))

    def _planned(self, cell: Weight, lexicon: int, entry: int) -> int | None:
        """The one cell that a request means. If a tag fits derived words too, that is the plainest."""
        space = self._grammar.space
        requests = filter(space.consistent, (vector & entry for vector in cell))
        plans = filter(None, (self._planner.plan(request, lexicon, (space.top,), 1) for request in requests))
        plan = min(
            plans,
            key=lambda p: (p.yielded, sum(not p.vector & f.default for f in space.visible)),
            default=None,
        )
        return plan.vector if plan else None

    def _unreadable(self, word: str) -> str:
        orthography = self._grammar.orthography
        if letter := orthography.foreign_letter(word):
            return f"'{letter}' (U+{ord(letter[0]):04X}) is not a letter of this language"
        symbols = orthography.symbols_of(word)
        return (
            ""
            if symbols and len(symbols) <= LONGEST_ROOT
            else f"'{word[:20]}' cannot be a word of this language"
        )

    def _add_if_listed(self, paradigm: _Paradigm) -> bool:
        requests, grammar = self._engine.requests, self._grammar
        references: list[Reference] = []
        with suppress(SearchTooLong):
            references += () if self._keep_listed else requests.references(paradigm.lemma, False)
        for reference in references:
            lexeme = grammar.lexeme(reference.base.lexeme)
            if reference.rule and len(reference.base.roots) == 1 and lexeme.lexicon in paradigm.lexicons:
                given = {
                    form.cell: requests.generate(paradigm.lemma, Request((form.cell,), True), False, False)
                    for form in paradigm.forms
                }
                if any(given.values()):
                    entry = PossibleEntry(lexeme.lexicon, lexeme.root, reference.shown)
                    self._add_whole_words(paradigm, entry, given, gloss=lexeme.gloss)
                    self._counts["listed"] += 1
                    return True
        return False

    def _add_entry(self, search: RootSearch, paradigm: _Paradigm, entry: PossibleEntry) -> None:
        spelling = self._grammar.orthography.as_model(paradigm.lemma)
        self._add_row(paradigm, entry, features=search.features_of(entry), spelling=spelling)
        self._counts["new"] += 1
        if not search.gives_lemma(entry, paradigm.lemma):
            self._add_whole_word(paradigm, entry, paradigm.lemma, self._citation(paradigm, entry))
        self._add_whole_words(paradigm, entry, {f.cell: search.forms(entry, f.cell) for f in paradigm.forms})

    def _add_without_root(self, search: RootSearch, paradigm: _Paradigm) -> None:
        self._note(f"no root gives '{paradigm.lemma}', so it has only the forms listed", paradigm.place)
        root = self._grammar.orthography.symbols_of(paradigm.lemma) or ""
        entry = search.with_defaults(PossibleEntry(min(paradigm.lexicons), root, search.space.top))
        self._counts["new"] += 1
        spelling = self._grammar.orthography.as_model(paradigm.lemma)
        self._add_whole_word(
            paradigm, entry, paradigm.lemma, self._citation(paradigm, entry), spelling=spelling
        )
        self._add_whole_words(paradigm, entry, {form.cell: [] for form in paradigm.forms})

    def _citation(self, paradigm: _Paradigm, entry: PossibleEntry) -> int | None:
        """The cell of the lemma."""
        cells = (self._planned(form.cell, entry.lexicon, entry.vector) for form in paradigm.forms)
        requests = (r for cell in cells if cell for r in self._engine.generator.citations(cell))
        return next(filter(None, (self._planned((r,), entry.lexicon, entry.vector) for r in requests)), None)

    def _add_whole_words(
        self, paradigm: _Paradigm, entry: PossibleEntry, given: dict[Weight, list[str]], gloss: str = ""
    ) -> None:
        """A whole word blocks the regular form, so a cell that has both lists both."""
        read, space = self._grammar.orthography.read, self._grammar.space
        irregular = [form for form in paradigm.forms if read(form.word) not in map(read, given[form.cell])]
        if not irregular:
            return
        citation, cells = self._citation(paradigm, entry), defaultdict(list)
        for form in sorted(paradigm.forms, key=irregular.__contains__):
            cells[self._planned(form.cell, entry.lexicon, entry.vector)].append(form)
        for cell, forms in cells.items():
            wrong = [form for form in forms if form in irregular]
            if cell and not (citation and space.consistent(cell & citation)):
                for word in dict.fromkeys(form.word for form in forms if wrong):
                    self._add_whole_word(paradigm, entry, word, cell, gloss=gloss)
                continue
            fault = "would take the place of the lemma" if cell else "has tags that do not fit the entry for"
            for form in wrong:
                if not cell or read(form.word) != read(paradigm.lemma):
                    self._note(f"'{form.word}' {fault} '{paradigm.lemma}'", paradigm.forms[form], left=1)

    def _add_whole_word(
        self, paradigm: _Paradigm, entry: PossibleEntry, word: str, cell: int | None, **others: str
    ) -> None:
        if cell:
            space, orthography = self._grammar.space, self._grammar.orthography
            classes = set(space.fields[WORD].values_in(cell))
            own = (f for f in space.visible if classes.intersection(f.feature.word_classes or classes))
            features = structure_of(cell, [space.fields[WORD], *(f for f in own if not f.feature.lexical)])
            symbols = orthography.symbols_of(word) or ""
            is_plain = self._draft.lexicons.reader.coded(word) == symbols
            stem = word if is_plain else self._grammar.alphabet.name(symbols)
            self._add_row(paradigm, entry, features=str(features), stem=stem, use="whole", **others)
            self._counts["whole"] += 1

    def _add_row(self, paradigm: _Paradigm, entry: PossibleEntry, **cells: str) -> None:
        root = self._grammar.alphabet.name(entry.root)
        self._rows.append(
            {"lexicon": self._names[entry.lexicon], "root": root, "lemma": paradigm.lemma, **cells}
        )

    def _note_rivals(
        self,
        search: RootSearch,
        paradigm: _Paradigm,
        ranked: list[PossibleEntry],
        tied: list[PossibleEntry],
        cells: list[Weight],
    ) -> None:
        """Only those that would give other forms are worth a reader's time."""
        chosen, *rivals = ranked
        for entry in tied:
            if entry.root == chosen.root and search.space.consistent(entry.vector & chosen.vector):
                rivals += [
                    attrs.evolve(chosen, vector=chosen.vector & ~field.mask | bit)
                    for field in search.lexical
                    for bit in field.bits.values()
                    if bit & entry.vector & ~chosen.vector
                ]
        own = functools.cache(functools.partial(search.forms, chosen))
        differing = (x for x in dict.fromkeys(rivals) if any(search.forms(x, c) != own(c) for c in cells))
        if names := [search.described(rival) for rival in itertools.islice(differing, _MOST_RIVALS)]:
            self._counts["tied"] += 1
            choice = f"is taken as {search.described(chosen)}, but could be {' or '.join(names)}"
            self._note(f"'{paradigm.lemma}' {choice}", paradigm.place)


def _confirmed(search: RootSearch, paradigm: _Paradigm, ranked: list[PossibleEntry]) -> list[PossibleEntry]:
    """Those that generate the most of the words, which analysis with open features only suggests."""
    if len(ranked := ranked[:_MOST_TRIED]) < 2:
        return ranked
    forms, read = _spread(list(paradigm.forms), _MOST_SEARCHED), search.folded
    scores = [
        LEMMA_WEIGHT * search.gives_lemma(entry, paradigm.lemma)
        + sum(read(form.word) in map(read, search.forms(entry, form.cell)) for form in forms)
        for entry in ranked
    ]
    return [entry for entry, score in zip(ranked, scores, strict=True) if score == max(scores)]


def _spread(items: list[_Item], most: int) -> list[_Item]:
    """An even sample."""
    return items if len(items) <= most else [items[i * len(items) // most] for i in range(most)]
