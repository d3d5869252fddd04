"""The analyser as AT&T text, which foma and HFST both read.

Each line is an arc: its source, its target, the letter read and the symbol written. These are the tags
that can be written, and "cities" comes out as `city[number=pl][word=noun]`:

>>> from hornc.loading import load_engine
>>> from hornc.tools.scaffold import STARTER
>>> text = "".join(Transducer(load_engine(STARTER).grammar, lambda stage, share: None).lines())
>>> sorted({field for field in text.split() if field.startswith("[")})
['[number=pl]', '[tense=past]', '[word=noun]', '[word=verb]']
"""

from __future__ import annotations

import re
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from hornc.errors import HorncError, counted
from hornc.export.determinisation import LetterDeterminiser
from hornc.export.graph import AcyclicFst
from hornc.export.unfolding import Unfolder
from hornc.lookup.compiled import CompiledGrammar

EPSILON, SPACE = "@0@", "@_SPACE_@"
_LONGEST_SYMBOL = 110  # In bytes. HFST reads 255 to a line, and a flag stands on its line twice.
_DIACRITIC = re.compile("[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f]")
_DEEPEST_CALLS = 5000  # Several for each symbol of the longest word.


class Transducer:
    def __init__(self, grammar: CompiledGrammar, progress: Callable[[str, float], None]) -> None:
        self._grammar = grammar
        self._letters: dict[str, list[str]] = defaultdict(list)
        for text, units in _letters_of(grammar).items():
            self._letters[units].append(_field(text))
        with _deep_recursion():
            unfolder = Unfolder(grammar)
            start = unfolder.unfold(lambda share: progress("stems", share / 2))
            progress("letters", 0.5)
            determiniser = LetterDeterminiser(unfolder, start, self._letters)
        if determiniser.start is None:
            raise HorncError("there is nothing to export: the grammar and its lexicon allow no word")
        self._symbols = unfolder.symbols
        self._edges, self._start = determiniser.graph.edges, determiniser.start
        self._states = self._arcs = 0

    def lines(self) -> Iterator[str]:
        """The lines of each state in turn. The first is the start."""
        names = {code: _field(name) for code, name in self._symbols.names.items()}
        numbers, order = {self._start: 0}, [self._start]
        for source, state in enumerate(order):
            lines, reads = [], state == AcyclicFst.END
            for units, output, target in self._edges[state]:
                if target not in numbers:
                    numbers[target] = len(order)
                    order.append(target)
                reads = reads or bool(units)
                silent = names[output] if output in self._symbols.flags else EPSILON
                for letter in self._letters[units] if units else [silent]:
                    lines.append(f"{source}\t{numbers[target]}\t{letter}\t{names[output]}\n")
            if reads:
                lines += [f"{source}\t{source}\t{mark}\t{EPSILON}\n" for mark in self._letters[""]]
            self._states, self._arcs = source + 1, self._arcs + len(lines)
            yield "".join(lines)
        yield f"{numbers[AcyclicFst.END]}\n"

    def notes(self) -> Iterator[str]:
        """The size of the lines that were written, and what they leave out."""
        grammar, description = self._grammar, self._grammar.description
        yield f"{description.name}: {counted(self._states, 'state')}, {counted(self._arcs, 'arc')}"
        missing = ["lemmas", "glosses", "ranking"]
        missing += ["the guesser"] * grammar.can_guess
        missing += ["lenient rules"] * (description.lenient_start is not None)
        yield f"not exported: {', '.join(missing)}"
        if any(" " in text for text in (*grammar.orthography.readings, *self._symbols.names.values())):
            yield f"a space is written {SPACE}, as HFST needs; for foma, replace that with a space"


def _letters_of(grammar: CompiledGrammar) -> dict[str, str]:
    """foma reads a letter and its diacritics as one symbol, so each such cluster is a letter too."""
    letters = dict(grammar.orthography.readings)
    marks = {text: units for text, units in letters.items() if _DIACRITIC.match(text)}
    clusters = {text: units for text, units in letters.items() if text not in marks}
    for _ in range(2):
        clusters = {a + b: clusters[a] + marks[b] for a in clusters for b in marks}
        letters = {t: units for t, units in clusters.items() if unicodedata.is_normalized("NFC", t)} | letters
    return letters


def _field(symbol: str) -> str:
    if len(symbol.encode()) > _LONGEST_SYMBOL:
        raise HorncError(f"cannot export {symbol}: HFST cannot read so long a symbol; shorten the name")
    return symbol.replace(" ", SPACE) or EPSILON


@contextmanager
def _deep_recursion() -> Iterator[None]:
    usual = sys.getrecursionlimit()
    sys.setrecursionlimit(max(usual, _DEEPEST_CALLS))
    try:
        yield
    except RecursionError:
        raise HorncError("cannot export this grammar: its words are too long") from None
    finally:
        sys.setrecursionlimit(usual)
