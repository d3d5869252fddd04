"""Checking that what a caller gives as text is text.

>>> checked_text(float("nan"), "word")
Traceback (most recent call last):
hornc.io.arguments.WrongTypeError: the word must be a string, not float (nan); ...
"""

from __future__ import annotations

from collections.abc import Iterable

from hornc.errors import HorncError


class WrongTypeError(HorncError, TypeError):
    """Callers may catch it as either."""


def wrong_type(value: object, what: str, wanted: str) -> WrongTypeError:
    message = f"the {what} must be {wanted}, not {type(value).__name__}"
    if isinstance(value, float) and value != value:
        message += " (nan); pandas reads an empty cell so, unless you give keep_default_na=False"
    return WrongTypeError(message)


def checked_text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise wrong_type(value, what, "a string")
    return value


def checked_words(words: object) -> list[str]:
    """A string is refused, as it would be taken for a list of letters."""
    if isinstance(words, str | bytes) or not isinstance(words, Iterable):
        raise wrong_type(words, "words", "a list of strings")
    listed = list(words)
    for index, word in enumerate(listed):
        if not isinstance(word, str):
            raise wrong_type(word, f"words must be a list of strings, so item {index}", "a string")
    return listed
