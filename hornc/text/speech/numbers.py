"""The words for a number, by the rows of the grammar's `numbers` statement.

A cardinal is said by the row with the greatest number that is not above it, whose variables are said in turn.

>>> from hornc.loading import load_engine
>>> engine = load_engine("ti")
>>> numbers = NumberWords(engine, Inflector(engine))
>>> numbers.cardinal(125), numbers.figure("2.5")
(['ሚእትን', 'ዕስራን', 'ሓሙሽተን'], ['ክልተ', 'ነጥቢ', 'ሓሙሽተ'])
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping

from hornc.engine import Engine
from hornc.model.standard_tables import (
    CARDINAL,
    DECIMAL,
    FRACTION,
    ORDINAL,
    TIME,
    VARIABLE,
    Wording,
    tables_of,
)
from hornc.morphology.numerals import digits_of
from hornc.text.speech.inflector import Inflector

_CLOCK = re.compile(r"(\d\d?)(\D)(\d\d)(?:\2(\d\d))?")
_FRACTION = re.compile(r"(\d)(\D)(\d\d?)")
_LAST_HOUR, _LAST_MINUTE, _GREATEST_DENOMINATOR = 24, 59, 10


class NumberWords:
    def __init__(self, engine: Engine, inflector: Inflector) -> None:
        self._standards, self._inflector = engine.grammar.description.standards, inflector
        self._rows: dict[str, dict[str, list[Wording]]] = defaultdict(dict)
        for row in tables_of(self._standards).wordings:
            self._rows[row.kind].setdefault(row.written, []).append(row)
        self._bases = {kind: sorted(map(int, self._rows[kind]), reverse=True) for kind in (CARDINAL, ORDINAL)}

    def rows(self, kind: str) -> Mapping[str, list[Wording]]:
        """By what is written."""
        return self._rows[kind]

    @property
    def multipliers(self) -> set[str]:
        """The words that are counted, such as 'million'."""
        rows = (row for rows in self._rows[CARDINAL].values() for row in rows if "count" in row.variables)
        return {cell for row in rows for cell in row.cells if cell.isalpha()}

    def say(self, kind: str, written: str, values: Mapping[str, list[str]]) -> list[str]:
        """The words of the row that has just these variables. There are none if there is no such row."""
        rows = self._rows[kind].get(written, ())
        return next((self._filled(row, values) for row in rows if row.variables == values.keys()), [])

    def figure(self, text: str) -> list[str]:
        """Digits with marks between them. What is no one number, as a date is not, is said part by part."""
        if words := self._time(text) or self._number(text) or self._fraction(text):
            return words
        if text.isdecimal():
            return self._one_by_one(text)
        inner = re.escape(self._standards.group_marks + self._standards.decimal_marks)
        # The loosest cut first, so that 2.5/1,000 keeps its two numbers.
        for pattern in (rf"[\w{inner}]+", r"\w+", r"\d+|\D+", "."):
            if len(parts := re.findall(pattern, text)) > 1:
                return [word for part in parts for word in self.figure(part)]
        return [text]

    def cardinal(self, number: int) -> list[str]:
        """There are no words if the rows leave a gap, or stop short of the number."""
        base = next((base for base in self._bases[CARDINAL] if base <= number), None)
        if base is None or number >= 1000 * self._bases[CARDINAL][0]:
            return []
        rows = self._rows[CARDINAL][str(base)]
        count, rest = divmod(number, 10 ** (len(str(base)) - 1))
        for row in sorted(rows, key=lambda row: len(row.variables)):
            left = rest if "count" in row.variables else number - base
            if "rest" in row.variables or not left:
                parts = {"count": count, "rest": left}
                values = {name: self.cardinal(parts[name]) for name in row.variables if parts[name]}
                return self._filled(row, values) if all(values.values()) else []
        return []

    def ordinal(self, text: str) -> list[str]:
        """There are no words if the language has no rows for it, and so makes its ordinals with affixes."""
        digits = digits_of(text, self._standards)
        if digits is None or digits.decimals:
            return []
        own = self.say(ORDINAL, str(number := int(digits.whole)), {})
        values = {"number": self.figure(text)}
        general = (self.say(ORDINAL, str(base), values) for base in self._bases[ORDINAL] if base <= number)
        return own or next(filter(None, general), [])

    def _number(self, text: str) -> list[str]:
        digits = digits_of(text, self._standards)
        if digits is None or (
            len(digits.whole) > 1 and int(digits.whole[0]) == 0
        ):  # As in a telephone number.
            return []
        whole = self.cardinal(int(digits.whole)) or self._one_by_one(digits.whole)
        if not digits.decimals:
            return whole
        return self.say(DECIMAL, digits.point, {"whole": whole, "digits": self._one_by_one(digits.decimals)})

    def _time(self, text: str) -> list[str]:
        found = _CLOCK.fullmatch(text)
        if not found or int(found[1]) > _LAST_HOUR or max(int(found[3]), int(found[4] or 0)) > _LAST_MINUTE:
            return []
        parts = {"hours": int(found[1]), "minutes": int(found[3]), "seconds": int(found[4] or 0)}
        values = {name: self.cardinal(part) for name, part in parts.items()}
        needed = 3 if parts["seconds"] else 2 if parts["minutes"] else 1
        ways = (self.say(TIME, found[2], dict([*values.items()][:size])) for size in range(needed, 4))
        return next(filter(None, ways), []) if all(values.values()) else []

    def _fraction(self, text: str) -> list[str]:
        found = _FRACTION.fullmatch(text)
        if not found or not 0 < int(found[1]) < int(found[3]) <= _GREATEST_DENOMINATOR:
            return []
        values = {"numerator": self.figure(found[1]), "denominator": self.figure(found[3])}
        return self.say(FRACTION, found[2], values)

    def _one_by_one(self, digits: str) -> list[str]:
        return [word for digit in digits for word in self.cardinal(int(digit))]

    def _filled(self, row: Wording, values: Mapping[str, list[str]]) -> list[str]:
        words: list[str] = []
        for cell in row.cells:
            if variable := VARIABLE.fullmatch(cell):
                if value := values.get(variable[2]):
                    words += self._inflector.affixed(value, variable[1], variable[3])
            elif not cell.startswith("["):
                words.append(cell)
            elif words:
                words[-1] = self._inflector.inflected(words[-1], cell) or words[-1]
        return words
