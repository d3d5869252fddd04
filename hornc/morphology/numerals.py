"""The value of a number that is written in digits, or in numerals such as those of Ge'ez.

>>> value_of("1,000.5", Standards()), value_of("፲፱፻፹፭", Standards()), value_of("2:30", Standards())
(1000.5, 1985, None)
"""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from hornc.model.standards import Standards

_LONGEST = 60  # In characters.
_LEAST_POWER = 100  # A numeral from here on multiplies those before it.


class Digits(NamedTuple):
    whole: str
    decimals: str = ""
    point: str = ""


def value_of(text: str, standards: Standards) -> int | float | None:
    digits = digits_of(text, standards)
    if digits is None:
        return None
    return float(f"{digits.whole}.{digits.decimals}") if digits.decimals else int(digits.whole)


def digits_of(text: str, standards: Standards) -> Digits | None:
    """None if the text is not one number."""
    if not 0 < len(text) <= _LONGEST:
        return None
    if text.isdecimal():
        return Digits(text)
    if all(map(is_numeral, text)):
        return Digits(str(_sum([int(unicodedata.numeric(numeral)) for numeral in text])))
    group, point = one_of(standards.group_marks), one_of(standards.decimal_marks)
    found = re.fullmatch(rf"(\d+|\d{{1,3}}(?:{group}\d{{3}})+)(?:({point})(\d+))?", text)
    return found and Digits(re.sub(r"\D", "", found[1]), found[3] or "", found[2] or "")


def is_numeral(character: str) -> bool:
    """A sign for a whole number, such as ፲. A digit is none, and nor is ² or ½."""
    is_own_sign = unicodedata.category(character) == "No" and not unicodedata.decomposition(character)
    return is_own_sign and unicodedata.numeric(character, 0.5).is_integer()


def one_of(marks: str) -> str:
    """A regular expression for any of these characters."""
    return f"[{re.escape(marks)}]" if marks else "(?!)"


def _sum(values: list[int]) -> int:
    if (power := max(values, default=0)) < _LEAST_POWER:
        return sum(values)
    last = len(values) - 1 - values[::-1].index(power)
    return (_sum(values[:last]) or 1) * power + _sum(values[last + 1 :])
