"""Warnings about words that are lost between the symbols and the page.

If the `script` table has no letter for `b`, no word with a `b` can be generated or read, and nothing says so.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from hornc.errors import did_you_mean
from hornc.explain.inspector import Inspector
from hornc.explain.letters import (
    case_statement,
    declaration_of,
    misread_capitals,
    unwritable_symbol,
    why_unwritable,
)
from hornc.explain.morphotactics import SourceLine, case_line, line_of
from hornc.explain.sampling import Sampler
from hornc.features.space import STANDARD, USAGE, unpack
from hornc.features.tags import UNIVERSAL_TAGS
from hornc.syntax import tree
from hornc.tools.check import LintWarning

_DRAWS, _DRAWS_OF_A_SYMBOL = 300, 60


def unwritable_forms(inspector: Inspector, sampler: Sampler) -> Iterator[LintWarning]:
    """Random cells that have no written form, some of them from the stems that cannot be written bare."""
    orthography, writing = inspector.compiled.orthography, inspector.grammar.writing
    if not (writing.letters or writing.abstract):
        return
    suspects: dict[str, list[int]] = {}
    for number in itertools.chain(*inspector.lexicons.values()):
        for stem in inspector.compiled.lexeme(number).stems:
            if orthography.write(stem.symbols) is None:
                suspects.setdefault(unwritable_symbol(inspector, stem.symbols), []).append(number)
    likely = (itertools.islice(itertools.cycle(numbers), _DRAWS_OF_A_SYMBOL) for numbers in suspects.values())
    reported, standard = set(), inspector.space.fields[USAGE].bits[STANDARD]
    for base, paths in sampler.draws(itertools.chain(*likely, itertools.islice(sampler.lexemes(), _DRAWS))):
        forms = [path.text.decode("latin-1") for path in paths if unpack(path.vector) & standard]
        if not forms or any(orthography.write(form) is not None for form in forms):
            continue
        if (symbol := unwritable_symbol(inspector, forms[0])) not in reported:
            reported.add(symbol)
            lexeme = inspector.compiled.lexeme(base.lexeme)
            lines = [
                inspector.stems.line(lexeme, stem.symbols) for stem in lexeme.stems if symbol in stem.symbols
            ]
            lines += [
                f.line
                for f in inspector.graph.morphs.values()
                if symbol in f.symbols and f.symbols in forms[0]
            ]
            if any(symbol in letter.symbols for letter in writing.letters):  # Its neighbours share the blame.
                lines = [inspector.stems.line(lexeme, lexeme.root)]
            line = next(filter(None, lines), declaration_of(inspector, symbol))
            message = f"{inspector.shown(forms[0])} cannot be written, as {why_unwritable(inspector, symbol)}"
            yield LintWarning(line, message)


def capitals(inspector: Inspector) -> Iterator[LintWarning]:
    if (line := case_statement(inspector)) is None:
        return
    for small, capital in misread_capitals(inspector).items():
        cure = f"list the pairs, as in: ignore case {{ {capital} {small} }}"
        yield LintWarning(line, f"'{capital}' is not read as the capital of '{small}'; {cure}")
    writing = inspector.grammar.writing
    for name, symbol in inspector.grammar.alphabet.codes.items():
        units = inspector.compiled.orthography.units(symbol)
        if not writing.letters and inspector.folded(units) != units:
            cause = f"'{name}' is both a symbol and a capital letter, and is read as the symbol first"
            yield LintWarning(
                declaration_of(inspector, symbol), f"{cause}; if it is never written, declare it 'abstract'"
            )


def idle_stop_words(inspector: Inspector) -> Iterator[LintWarning]:
    """Those that are neither a part of speech nor a lemma, and so keep no word out of a search."""
    read = inspector.compiled.orthography.read
    rows = (row for block in inspector.program.all(tree.RunningText) for row in block.rows)
    for cell in (cell for heading, *cells in rows if heading.value == "stop_words" for cell in cells):
        word = cell.value
        lemmas = [analysis.lemma for analysis in inspector.language.analyze(word, guess=False)]
        if word not in UNIVERSAL_TAGS and read(word.lower()) not in (read(x.lower()) for x in lemmas):
            hint = f"; it is a form of {lemmas[0]}" if lemmas else did_you_mean(word, UNIVERSAL_TAGS)
            message = f"the stop word '{word}' is neither a part of speech nor a listed lemma{hint}"
            yield LintWarning(line_of(cell.place), message)


def forms_with_spaces(inspector: Inspector) -> Iterator[LintWarning]:
    """The form with the most spaces, if running text is cut so that it can never be found."""
    orthography = inspector.compiled.orthography
    if not (space := orthography.readings.get(" ")):
        return
    sources: list[tuple[str, str, SourceLine | None]] = [
        *((str(f), f.symbols, f.line) for f in inspector.graph.morphs.values()),
        *(
            (f"the rule {r.name}", "".join(c.outputs), case_line(r, c))
            for r in inspector.deriver.rules
            for c in r.cases
            if space not in orthography.units(c.target)
        ),
    ]
    for lexeme in map(inspector.compiled.lexeme, itertools.chain(*inspector.lexicons.values())):
        for symbols in (stem.symbols for stem in lexeme.stems if space in orthography.units(stem.symbols)):
            name = f"the entry <{inspector.grammar.alphabet.name(symbols)}>"
            sources.append((name, symbols, inspector.stems.line(lexeme, symbols)))
    for name, symbols, line in sorted(sources, key=lambda source: -orthography.units(source[1]).count(space))[
        :1
    ]:
        words = orthography.units(symbols).count(space) + 1
        if (
            line
            and words > (orthography.conventions.multiword or 1)
            and orthography.conventions.multiword != 1
        ):
            cause = f"{name} makes a form of {words} words, which running text never has as one token"
            yield LintWarning(line, f"{cause}; write: text {{ multiword {words} }}")
