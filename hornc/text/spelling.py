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
from contextlib import suppress

from hornc.analysis import CORRECTION, LISTED_WORD, NAME, Analysis, path_of
from hornc.engine import Engine
from hornc.features.space import LENIENT, STANDARD, USAGE, unpack
from hornc.lookup.compiled import SearchTooLong
from hornc.lookup.paths import AcceptingPath
from hornc.model.arrays import COST_SCALE
from hornc.model.marks import composed
from hornc.model.misspellings import EXTRA, MISSING, REPLACED, SWAPPED, ErrorCost
from hornc.morphology.fallbacks import Respelling
from hornc.text.tokeniser import tokeniser_for

_USUAL_ERRORS = [ErrorCost(kind, 8 * COST_SCALE) for kind in (REPLACED, MISSING, EXTRA, SWAPPED)]
_MOST_SUGGESTIONS = 10
_LONGEST_WORD = 40  # In letters. A longer one has too many edits, and is no word.
_SURE_MARGIN = 2.2  # A correction with this much more score is nine times as likely as the next guess.


class Speller:
    def __init__(self, engine: Engine) -> None:
        self._engine, self._grammar, errors = engine, engine.grammar, engine.grammar.description.errors
        self._any = Respelling(engine.grammar, errors.costs or _USUAL_ERRORS, LENIENT)
        self._near = Respelling(engine.grammar, [c for c in errors.costs if c.cost <= errors.reach], LENIENT)
        self._standard = engine.grammar.space.fields[USAGE].bits[STANDARD]
        self.verdict = functools.lru_cache(maxsize=50_000)(self._verdict)
        self._put_right = functools.lru_cache(maxsize=50_000)(self._in_standard_spelling)

    def suggestions(self, word: str) -> list[str]:
        """Best first. There are none for a standard spelling."""
        listed = self._paths(word, guess=False)
        if self._is_standard(word, listed):
            return []
        # The word's own readings come first, as an accepted variant is far likelier than an error.
        return self._forms(word, [*listed, *self._corrections(word)])

    def _verdict(self, word: str) -> list[str] | None:
        """A token's suggestions, or None if it is right, is likely a name, or is no plain word."""
        if not self._engine.token_reader(True, False).is_plain(word):
            return None
        best = next(
            (Analysis(word, path, self._engine.views) for path in self._paths(word, guess=True)), None
        )
        if best and best.origin == NAME:
            return None
        return self.suggestions(word) or (None if best and best.origin == LISTED_WORD else [])

    def normalized(self, text: str) -> str:
        parts, done = [], 0
        for batch in tokeniser_for(self._engine).batches([text]):
            for word, start, end, _ in batch.rows():
                if (form := self._put_right(word)) != word:
                    parts += [text[done:start], form]
                    done = end
        return "".join([*parts, text[done:]])

    def _in_standard_spelling(self, word: str) -> str:
        """A word is corrected only if that is far likelier than any other guess."""
        if not self._engine.token_reader(True, False).is_plain(word):
            return word
        readings = [Analysis(word, path, self._engine.views) for path in self._paths(word, guess=True)]
        if not readings or readings[0].origin not in (LISTED_WORD, CORRECTION):
            return word
        best, *others = readings
        if best.origin == LISTED_WORD:
            listed = list(map(path_of, readings))
            return word if self._is_standard(word, listed) else next(iter(self._forms(word, listed)), word)
        rivals = (other for other in others if best.score - other.score < _SURE_MARGIN)
        is_sure = all(other.origin == CORRECTION and other.standard == best.standard for other in rivals)
        return self._in_case_of(word, best.standard) if is_sure else word

    def _paths(self, word: str, guess: bool) -> list[AcceptingPath]:
        with suppress(SearchTooLong):
            return self._engine.analyser.paths(word, guess)
        return []

    def _corrections(self, word: str) -> list[AcceptingPath]:
        """Listed words that are any one error away, or two of the common ones."""
        tape, near = self._grammar.orthography.read(word) or b"", self._near.edits
        letters = near.letters_in(tape)
        if not 0 < len(letters) <= _LONGEST_WORD:
            return []
        costs = self._any.edits.of(letters)
        for once, first in near.of(letters).items():
            for twice, second in near.of(near.letters_in(once)).items():
                costs[twice] = min(first + second, costs.get(twice, first + second))
        lenient = (unit.paths([word], [tape])[0] or [] for unit in self._engine.analyser.lenient)
        return sorted([*self._any.known(costs), *(path for paths in lenient for path in paths)])

    def _forms(self, word: str, paths: list[AcceptingPath]) -> list[str]:
        forms: dict[str, None] = {}
        for path in paths:
            if len(forms) < _MOST_SUGGESTIONS and (form := self._standard_form(word, path)):
                forms[self._in_case_of(word, form)] = None
        return [form for form in forms if form != word]

    def _standard_form(self, word: str, path: AcceptingPath) -> str | None:
        """A standard path only needs its entry's choice of letters. A variant is generated again."""
        if not unpack(path.vector) & self._standard:
            return Analysis(word, path, self._engine.views).standard
        generated = path._replace(text=self._grammar.output(path).encode("latin-1"))
        return self._engine.generator.spelt(generated, self._grammar.summary(path.entry).spelling)

    def _is_standard(self, word: str, listed: list[AcceptingPath]) -> bool:
        """Only a script has letters that sound the same. Other ways to type a letter are no misspellings."""
        orthography = self._grammar.orthography
        paths = [path for path in listed if unpack(path.vector) & self._standard]
        letters = composed("".join(letter for letter, units in orthography.letters_of(word) if units))
        forms = (self._in_case_of(word, self._standard_form(word, path) or letters) for path in paths)
        return bool(paths) and (not orthography.has_script or letters in forms)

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
