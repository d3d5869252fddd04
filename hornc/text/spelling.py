"""Standard spelling: what to write for a variant or a misspelt word, and a whole text put right.

>>> from hornc.loading import load_engine
>>> speller = Speller(load_engine("am"))
>>> speller.suggestions("ምክኒያት")[0], speller.suggestions("ምክንያት")
('ምክንያት', [])
>>> speller.normalized("ስማቸዉ ማን ነው?")
'ስማቸው ማን ነው?'
"""

from __future__ import annotations

import functools
import heapq
import itertools
import operator
from collections.abc import Iterable, Iterator
from contextlib import suppress

from hornc.analysis import Analysis, alternatives_in
from hornc.engine import Engine
from hornc.features.space import LENIENT, STANDARD, USAGE, unpack
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.memo import remembered
from hornc.model.alphabet import STEM_END
from hornc.model.arrays import COST_SCALE
from hornc.model.marks import composed
from hornc.model.misspellings import EXTRA, MISSING, REPLACED, SWAPPED, ErrorCost
from hornc.morphology.edits import Respellings
from hornc.morphology.fallbacks import Respelling
from hornc.morphology.views import CORRECTION, LISTED_WORD, NAME
from hornc.text.tokeniser import tokeniser_for

_USUAL_ERRORS = [ErrorCost(kind, 8 * COST_SCALE) for kind in (REPLACED, MISSING, EXTRA, SWAPPED)]
_MOST_SUGGESTIONS = 10
_LONGEST_WORD = 40  # In letters. A longer one has too many edits, and is no word.
_SURE_MARGIN = 2.2  # A correction with this much more score is nine times as likely as the next guess.
_VARIANT_COST = 2 * COST_SCALE  # For a correction that is itself a variant, and so two steps from the word.


class Speller:
    """A `strict` one also objects to a letter that sounds the same as the standard one."""

    def __init__(self, engine: Engine, strict: bool = True) -> None:
        self._engine, self._grammar, errors = engine, engine.grammar, engine.grammar.description.errors
        costs, self._strict = errors.costs or _USUAL_ERRORS, strict
        self._any = Respelling(engine.grammar, costs, LENIENT)
        self._near = Respelling(engine.grammar, [c for c in errors.costs if c.cost <= errors.reach], LENIENT)
        self._missing_space = min((c.cost for c in costs if c.kind == MISSING and not c.among), default=None)
        self._standard = engine.grammar.space.fields[USAGE].bits[STANDARD]

    def suggestions(self, word: str) -> list[str]:
        """Best first. A standard spelling has none, unless it is so rare a form that it may be a slip."""
        listed = self._paths(word, guess=False)
        variants = ((path.cost + _VARIANT_COST, self._standard_form(word, path)) for path in listed)
        if as_typed := self._as_standard(word, listed):
            limit = as_typed.cost + _SURE_MARGIN * COST_SCALE
            own = (pair for pair in variants if pair[0] + _VARIANT_COST < as_typed.cost)
            ranked = itertools.chain(
                own, itertools.takewhile(lambda pair: pair[0] < limit, self._corrections(word))
            )
        else:  # The word's own readings come first, as an accepted variant is far likelier than an error.
            ranked = itertools.chain(variants, self._corrections(word))
        return self._first_few(word, (form for _, form in ranked))

    @remembered(50_000)
    def verdict(self, word: str) -> list[str] | None:
        """A token's suggestions, or None if it is right, is likely a name, or is no plain word."""
        if not self._engine.token_reader(True, False).is_plain(word):
            return None
        paths = self._paths(word, guess=True)
        origin = self._reading(word, paths[0]).origin if paths else None
        if origin == NAME or (origin == LISTED_WORD and self._as_standard(word, paths)):
            return None
        if origin == LISTED_WORD and not self._strict and self._is_other_name(word, paths[0]):
            return None
        return self.suggestions(word) or (None if origin == LISTED_WORD else [])

    def _is_other_name(self, word: str, path: AcceptingPath) -> bool:
        """Whether a word is another listed spelling of a name. Few names have only one right spelling."""
        stems = self._grammar.lexeme_at(path.entry).stems
        others = {(stem.symbols + STEM_END).encode("latin-1") for stem in stems if not stem.preferred}
        return path.text in others and self._reading(word, path).pos == "PROPN"

    def normalized(self, text: str) -> str:
        parts, done = [], 0
        for batch in tokeniser_for(self._engine).batches([text]):
            for word, start, end, _ in batch.rows():
                if (form := self._in_standard_spelling(word)) != word:
                    parts += [text[done:start], form]
                    done = end
        return "".join([*parts, text[done:]])

    @remembered(50_000)
    def _in_standard_spelling(self, word: str) -> str:
        """A word is corrected only if that is far likelier than any other guess."""
        if not self._engine.token_reader(True, False).is_plain(word):
            return word
        paths = self._paths(word, guess=True)
        readings = [self._reading(word, path) for path in paths]
        if not readings or readings[0].origin not in (LISTED_WORD, CORRECTION):
            return word
        best, *others = readings
        if best.origin == LISTED_WORD:
            forms = (self._standard_form(word, path) for path in paths)
            return word if self._as_standard(word, paths) else [*self._first_few(word, forms), word][0]
        rivals = (other for other in others if best.score - other.score < _SURE_MARGIN)
        is_sure = all(other.origin == CORRECTION and other.standard == best.standard for other in rivals)
        return self._in_case_of(word, best.standard) if is_sure else word

    def _reading(self, word: str, path: AcceptingPath) -> Analysis:
        return Analysis(word, path, self._engine.views)

    def _paths(self, word: str, guess: bool) -> list[AcceptingPath]:
        with suppress(SearchTooLong):
            return self._engine.analyser.paths(word, guess)
        return []

    def _corrections(self, word: str) -> Iterator[tuple[int, str | None]]:
        """Cheapest first: listed words that are any one error away, or two of the common ones."""
        tape, near = self._grammar.orthography.read(word) or b"", self._near.edits
        if not 0 < len(near.letters_in(tape)) <= _LONGEST_WORD:
            return iter(())
        pairs = list(zip(*self._any.edits.of(tape), strict=True))
        for once, first in zip(*near.of(tape), strict=True):
            pairs += [(twice, first + second) for twice, second in zip(*near.of(once), strict=True)]
        lenient = (unit.paths([word], [tape])[0] or [] for unit in self._engine.analyser.lenient)
        ranked = sorted(
            (path.cost + _VARIANT_COST * (not self._is_generated(path)), path)
            for path in itertools.chain(self._any.known(Respellings.cheapest(pairs)), *lenient)
        )
        single = ((cost, self._standard_form(word, path)) for cost, path in ranked)
        return heapq.merge(single, sorted(self._run_together(word)), key=operator.itemgetter(0))

    def _run_together(self, word: str) -> Iterator[tuple[int, str]]:
        """Two listed words with no space between them. The space costs what any missing letter does."""
        for halves in ((word[:end], word[end:]) for end in range(2, len(word) - 1)):
            found = [paths[0] for half in halves if (paths := self._paths(half, guess=False))]
            if len(found) == 2 and self._missing_space is not None:
                cost = self._missing_space + sum(path.cost for path in found)
                yield cost, " ".join(map(self._in_standard_spelling, halves))

    def _first_few(self, word: str, forms: Iterable[str | None]) -> list[str]:
        found: dict[str, None] = {}
        for form in filter(None, forms):
            found[self._in_case_of(word, form)] = None
            found.pop(word, None)
            if len(found) == _MOST_SUGGESTIONS:
                break
        return [*found]

    def _is_generated(self, path: AcceptingPath) -> bool:
        return bool(unpack(path.vector) & self._standard)

    def _standard_form(self, word: str, path: AcceptingPath) -> str | None:
        """A standard path only needs its entry's choice of letters. A variant is generated again."""
        if not self._is_generated(path):
            return self._reading(word, path).standard
        generated = path._replace(text=self._grammar.output(path).encode("latin-1"))
        return self._engine.generator.spelt(generated, self._grammar.lexeme_at(path.entry).spelling)

    def _as_standard(self, word: str, listed: list[AcceptingPath]) -> AcceptingPath | None:
        """The best reading in which the word is spelt rightly.

        Only a script has letters that sound the same. Other ways to type a letter are no misspellings.
        """
        orthography = self._grammar.orthography
        letters = composed("".join(letter for letter, units in orthography.letters_of(word) if units))
        for path in listed:
            if not self._is_generated(path) and not alternatives_in(self._reading(word, path)):
                continue
            form = self._in_case_of(word, self._standard_form(word, path) or letters)
            if form == letters or (not orthography.has_script and self._is_generated(path)):
                return path
            sounds_right = not self._strict and orthography.read(form) == orthography.read(word)
            if sounds_right and not any(map(str.isalpha, set(letters) - set(form) - self._usual_letters)):
                return path
        return None

    @functools.cached_property
    def _usual_letters(self) -> set[str]:
        """Those that the grammar itself writes. Others, such as ዽ for ጵ, are typed by mistake."""
        spellings = (self._grammar.lexeme(number).spelling for number in range(self._grammar.lexeme_count))
        return set("".join([*spellings, *(letter.text for letter in self._grammar.orthography.letters)]))

    def _in_case_of(self, word: str, form: str) -> str:
        """Where case is not ignored, a capital is another letter."""
        writing = self._grammar.description.writing
        if not (writing.ignore_case and word[:1].isupper()):
            return form
        end = len(form) if len(word) > 1 and word.isupper() else 1
        capitals = {small: capital for capital, small in writing.case_pairs}
        # A letter such as ß has no capital of its own, and SS would not be read as it.
        pairs = ((letter, capitals.get(letter, letter.upper())) for letter in form[:end])
        return "".join(capital if len(capital) == 1 else letter for letter, capital in pairs) + form[end:]
