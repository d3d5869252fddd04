"""A compiled grammar, opened for lookup: its declarations, its arrays, and a walker over them.

>>> from hornc.loading import load_engine
>>> grammar = load_engine("am").grammar
>>> (number, *_) = grammar.lexemes_with_root(grammar.alphabet.code("lj"), guess=False)
>>> grammar.lexeme(number).gloss
'child'
"""

from __future__ import annotations

import functools
import json
from collections.abc import Callable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from hornc.errors import HorncError
from hornc.extension import usable_kernel
from hornc.features.space import shared_space, unpack
from hornc.io.sources import Sources
from hornc.lookup.paths import AcceptingPath, Walker
from hornc.memo import Memo
from hornc.model.alphabet import Alphabet
from hornc.model.arrays import IS_ENTRY, NONE, ArcRow, Arrays, EntryRow, numbers_in
from hornc.model.container import Sections, damaged, from_json
from hornc.model.description import Description
from hornc.model.lexemes import GlossNote, Lexeme, Stem
from hornc.model.orthography import Orthography

if TYPE_CHECKING:
    from hornc.model.lexicon_plans import LexiconPlans

_read_json = json.JSONDecoder().raw_decode  # Twice as quick as json.loads on a short record.
_SIGNS_OF_DAMAGE = (KeyError, IndexError, TypeError, ValueError, AttributeError)


class SearchTooLong(HorncError):
    """Lookup stops rather than run for an unbounded time."""

    def __str__(self) -> str:
        return (
            f"gave up on '{self.args[0]}': the grammar allows too many paths for it; look for optional "
            "rules or guess patterns that apply almost anywhere, entries that allow many values, "
            "and rules that delete the whole of a morph that can repeat"
        )


def chosen_walker() -> tuple[Callable[[Sections, int], Walker], str]:
    """The walker to use now, and a description of it."""
    kernel, reason = usable_kernel()
    if kernel:
        return functools.partial(kernel.Kernel, AcceptingPath), "C kernel"
    from hornc.lookup.walker import PythonWalker

    return PythonWalker, f"Python walker, as {reason}"


class CompiledGrammar:
    def __init__(self, sections: Sections, name: str) -> None:
        self.sections = sections
        try:
            self.description = description = from_json(Description, sections["description"])
            self.space = shared_space(description.features, description.bundles)
            self.alphabet = Alphabet(description.symbols)
            self.orthography = Orthography(self.alphabet, description.writing)
            self.arrays = Arrays(sections, self.space.size)
            self.walker = walker = chosen_walker()[0](sections, self.space.size)
            self.walk, self.walk_all = walker.walk, walker.walk_all
            self._first_byte, self._starts = map(self.arrays.numbers, ("lex.first_byte", "lex.starts"))
        except _SIGNS_OF_DAMAGE as error:
            raise damaged(name, str(error)) from None
        self.lexeme = lexeme = Memo(
            functools.partial(_read_lexeme, self.arrays, self._first_byte)
        ).__getitem__
        lexeme_of = self.arrays.lexeme_of
        self.lexeme_at = Memo[int, Lexeme](lambda entry: lexeme(lexeme_of(entry))).__getitem__
        notes = description.gloss_notes
        self._note_mask = self.space.tested_by(option for note in notes for option in note.condition)
        self._notes = Memo[int, list[GlossNote]](lambda bits: [note for note in notes if note.fits(bits)])

    @property
    def lexeme_count(self) -> int:
        """Listed lexemes, and the stand-ins that guesses belong to."""
        return len(self._first_byte) - 1

    @property
    def listed_count(self) -> int:
        """The lexemes that have a root, which is the first thing in a record."""
        records = self.sections["lex.lexemes"]
        return sum(not records.startswith(b'[""', start) for start in self._first_byte[:-1])

    @property
    def can_guess(self) -> bool:
        return any(start != NONE for start in self._starts[1::2])

    def lexemes_with_root(self, root: str, guess: bool) -> list[int]:
        """The listed lexemes that have this root, or else the guesses that it could be, cheapest first."""
        return [n for n in self.lexemes_with_stem(root, guess) if guess or self.lexeme(n).root == root]

    def lexemes_with_stem(self, stem: str, guess: bool) -> list[int]:
        entries: list[EntryRow] = []
        for start in self._starts[guess::2]:
            if start != NONE and (reached := self.arrays.follow(start, stem.encode("latin-1"))):
                entries += map(self.arrays.entry, self.arrays.entries_at(reached[0]))
        return list(dict.fromkeys(entry.lexeme for entry in sorted(entries, key=lambda entry: entry.cost)))

    def gloss(self, entry: int, vector: int, is_noted: bool = True) -> str:
        """A gloss that a derived word only inherits says so, unless it is wanted for the stem alone."""
        lexeme, notes = self.lexeme_at(entry), self._notes[vector & self._note_mask] if is_noted else ()
        return lexeme.gloss_for(vector, notes) if notes or lexeme.glosses else lexeme.gloss

    @functools.cached_property
    def gloss_mask(self) -> int:
        """The bits of a reading that can decide its gloss. A file of format 1 does not say, so all can."""
        stored = self.sections.get("lex.gloss_mask")
        return self.space.top if stored is None else unpack(stored) | self._note_mask

    def arcs(self, path: AcceptingPath) -> list[ArcRow]:
        return [self.arrays.arc(number) for number in numbers_in(path.arcs) if number < IS_ENTRY]

    def stems(self, path: AcceptingPath) -> list[tuple[ArcRow, Lexeme]]:
        """The arcs of a path that close a stem, each with that stem's lexeme."""
        arrays = self.arrays
        return [
            (arrays.arc(arc), self.lexeme(arrays.lexeme_of(entry ^ IS_ENTRY)))
            for arc, entry in pairwise(numbers_in(path.arcs))
            if entry >= IS_ENTRY
        ]

    def text(self, offset: int) -> str:
        return self.arrays.string(offset).decode("latin-1")

    def output(self, path: AcceptingPath) -> str:
        """The symbols that the rules made of a path, with its edges and unwritten symbols."""
        return "".join(self.text(arc.output) for arc in self.arcs(path))

    def lexicon_plans(self) -> LexiconPlans:
        from hornc.model.lexicon_plans import LexiconPlans

        return from_json(LexiconPlans, self.sections["lexicon_plans"])

    def sources(self, folder: Path) -> Sources:
        """The files that were compiled, as if the main one lay in this folder."""
        from hornc.model.lexicon_plans import StoredSources

        stored = from_json(StoredSources, self.sections["sources"])
        sources = Sources(folder / stored.main)
        sources.texts = stored.texts | json.loads(self.sections["lex.sources"])
        sources.links = {(file, name): target for file, name, target in stored.links}
        return sources


def _read_lexeme(arrays: Arrays, first_byte: Sequence[int], number: int) -> Lexeme:
    record = arrays.sections["lex.lexemes"][first_byte[number] : first_byte[number + 1]]
    root, lexicon, stored, gloss, spelling, count, status, file, line, *rest = _read_json(record.decode())[0]
    weights = arrays.lexicon_weights
    stems = tuple([Stem(symbols, weights[weight], *flags) for symbols, weight, *flags in stored])
    glosses = tuple([(weights[weight], text) for weight, text in rest[0]]) if rest else ()
    return Lexeme(root, lexicon, stems, gloss, spelling, count, status, file, line, glosses)
