"""The analyser or the generator as AT&T text, which foma and HFST both read.

Each line is an arc: its source, its target, the letter read and the symbol written. These are the tags
that can be written, and "cities" comes out as `city[number=pl][word=noun]`:

>>> from hornc.loading import load_engine
>>> from hornc.tools.scaffold import STARTER
>>> text = "".join(Transducer(load_engine(STARTER).grammar, lambda stage, share: None).lines())
>>> sorted({field for field in text.split() if field.startswith("[")})
['[number=pl]', '[tense=past]', '[word=noun]', '[word=verb]']
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from hornc.errors import HorncError, counted
from hornc.export.determinisation import LetterDeterminiser
from hornc.export.graph import BackwardFst
from hornc.export.letters import LongestMatch, letters_read, letters_written
from hornc.export.unfolding import Unfolder
from hornc.lookup.compiled import CompiledGrammar

EPSILON, SPACE = "@0@", "@_SPACE_@"
_LONGEST_SYMBOL = 110  # In bytes. HFST reads 255 to a line, and a flag stands on its line twice.

_DEEPEST_CALLS = 5000  # Several for each symbol of the longest word.


class Transducer:
    def __init__(
        self, grammar: CompiledGrammar, progress: Callable[[str, float], None], generates: bool = False
    ) -> None:
        """One that `generates` reads tags and a root, and writes the word."""
        self._grammar, self._generates = grammar, generates
        letters = (letters_written if generates else letters_read)(grammar)
        self._letters = {units: list(map(_field, texts)) for units, texts in letters.items()}
        with _deep_recursion():
            unfolder = Unfolder(grammar, generates)
            start = unfolder.unfold(lambda share: progress("stems", share / 2))
            progress("letters", 0.5)
            determiniser = LetterDeterminiser(unfolder, start, self._letters)
        if determiniser.start is None or not determiniser.graph.edges[determiniser.start]:
            raise HorncError("there is nothing to export: the grammar and its lexicon allow no word")
        self._symbols = unfolder.symbols
        self._edges, self._start = determiniser.graph.edges, determiniser.start
        self._states = self._arcs = 0

    def lines(self) -> Iterator[str]:
        """The lines of each state in turn. The first is the start."""
        names = {code: _field(name) for code, name in self._symbols.names.items()}
        spelling = LongestMatch(self._letters if self._generates else ())
        free: frozenset[str] = frozenset()
        order = [(self._start, free)]
        numbers = {order[0]: 0}
        for source, (state, barred) in enumerate(order):
            lines, reads = [], state == BackwardFst.END
            for units, output, node in self._edges[state]:
                if (after := spelling.after(barred, units) if units else barred) is None:
                    continue
                target = (node, free if node == BackwardFst.END else after)
                if target not in numbers:
                    numbers[target] = len(order)
                    order.append(target)
                reads = reads or bool(units)
                silent = names[output] if output in self._symbols.flags else EPSILON
                for letter in self._letters[units] if units else [silent]:
                    sides = f"{names[output]}\t{letter}" if self._generates else f"{letter}\t{names[output]}"
                    lines.append(f"{source}\t{numbers[target]}\t{sides}\n")
            if reads:
                lines += [f"{source}\t{source}\t{mark}\t{EPSILON}\n" for mark in self._letters.get("", ())]
            self._states, self._arcs = source + 1, self._arcs + len(lines)
            yield "".join(lines)
        yield f"{numbers[BackwardFst.END, free]}\n"

    def notes(self) -> Iterator[str]:
        """The size of the lines that were written, and what they leave out."""
        grammar, description = self._grammar, self._grammar.description
        yield f"{description.name}: {counted(self._states, 'state')}, {counted(self._arcs, 'arc')}"
        missing = ["lemmas", "glosses", "ranking"]
        missing += ["the guesser"] * grammar.can_guess
        missing += ["lenient rules"] * (description.lenient_start is not None)
        missing += ["misspellings"] * bool(description.errors.costs)
        if self._generates:
            lexemes = map(grammar.lexeme, range(grammar.lexeme_count))
            respelt = sum(bool(grammar.orthography.as_model(lexeme.spelling)) for lexeme in lexemes)
            missing = [
                "lemmas",
                "variants",
                *[f"the choice of letters in {counted(respelt, 'lexeme')}"] * bool(respelt),
            ]
        yield f"not exported: {', '.join(missing)}"
        if self._generates:
            tags = ", ".join(["word", *(field.name for field in grammar.space.visible)])
            yield f"give the tags before the root, in this order: {tags}"
        if any(" " in text for text in (*grammar.orthography.readings, *self._symbols.names.values())):
            yield f"a space is written {SPACE}, as HFST needs; for foma, replace that with a space"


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
        raise HorncError(
            "cannot export this grammar: its words are too long, or a loop stands before a copy"
        ) from None
    finally:
        sys.setrecursionlimit(usual)
