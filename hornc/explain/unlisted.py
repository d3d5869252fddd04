"""Stand-ins for the roots that a word might have, in a grammar that has no guesser to propose them."""

from __future__ import annotations

import re
from collections.abc import Iterator

from hornc.compiler.morphotactics.shapes import Shape
from hornc.compiler.morphotactics.slots import INFIX
from hornc.explain.bench import Bench
from hornc.features.space import NO_SHAPE, SHAPE
from hornc.model.alphabet import radical_number
from hornc.model.lexemes import Lexeme, Stem

_LONGEST_WORD = 40


def possible_roots(bench: Bench, word: str) -> list[Lexeme]:
    """Any stretch of the word as a listed stem, and the radicals wherever a template fits it."""
    space, symbols = bench.space, bench.compiled.orthography.symbols_of(word)
    if not symbols or len(symbols) > _LONGEST_WORD:
        return []
    plain = space.top
    for field in space.fields.values():
        plain = field.narrow(plain, field.default) if field.feature.lexical else plain
    found: dict[tuple[str, str, str], None] = {}
    for use in bench.routes.stems():
        if use.table is None:
            found |= {(use.lexicon, root, NO_SHAPE): None for root in _stretches(bench, symbols)}
            continue
        for shape, cells in bench.grammar.tables[use.table].items():
            for template in dict.fromkeys(cell.template for cell in cells):
                found |= {
                    (use.lexicon, root, shape.name): None for root in _roots(bench, shape, template, symbols)
                }
    names = bench.compiled.description.lexicons
    return [
        Lexeme("", names.index(lexicon), (Stem(root, (plain & space.only(SHAPE, shape),)),))
        for lexicon, root, shape in found
    ]


def _stretches(bench: Bench, symbols: str) -> Iterator[str]:
    """Of the word as it is, and with an infix taken out."""
    infixes = dict.fromkeys(s.form for m in bench.routes.morphs if m.kind == INFIX for s in m.environments)
    sites = ((i, len(form)) for form in infixes for i in range(len(symbols)) if symbols.startswith(form, i))
    for whole in (symbols, *(symbols[:i] + symbols[i + length :] for i, length in sites)):
        yield from (whole[i:j] for j in range(len(whole) + 1) for i in range(j))


def _roots(bench: Bench, shape: Shape, template: str, symbols: str) -> Iterator[str]:
    pattern, seen = "", set()
    for symbol in template:
        number = radical_number(symbol)
        if number is None:
            pattern += re.escape(symbol) if bench.compiled.orthography.units(symbol) else ""
        elif number in seen:
            pattern += f"(?P=r{number})"
        else:
            seen.add(number)
            values = shape.radicals[number - 1].values
            pattern += f"(?P<r{number}>{'|'.join(map(re.escape, values)) if values else '.+'})"
    for match in (
        re.finditer(f"(?={pattern})", symbols, re.DOTALL) if len(seen) == len(shape.radicals) else ()
    ):
        yield shape.head + "".join(
            match[f"r{n}"] + radical.tail for n, radical in enumerate(shape.radicals, 1)
        )
