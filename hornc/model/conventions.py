"""What a grammar's `text` statements say about running text."""

from __future__ import annotations

import attrs


@attrs.frozen
class Clitic:
    """Morphs that are words of their own in CoNLL-U."""

    slot: str
    pos: str
    forms: tuple[str, ...]  # Empty for all those of the slot.


@attrs.frozen
class Conventions:
    stops: tuple[str, ...] = (".", "?", "!")
    in_words: tuple[str, ...] = ()
    in_numbers: tuple[str, ...] = (".", ",")
    in_abbreviations: tuple[str, ...] = ()
    abbreviations: tuple[str, ...] = ()
    numerals: tuple[str, ...] = ()  # Spellings that stand in for a number, so that its affixes can be read.
    clitics: tuple[Clitic, ...] = ()
    alternatives: tuple[tuple[str, str], ...] = ()  # Slot and form of each variant morph that is no error.
    onset: str = ""  # The symbol that romanised text may leave out before one of `vowels`.
    vowels: str = ""
    stop_words: tuple[str, ...] = ()  # Lemmas and parts of speech that give no search term.
    names: tuple[str, ...] = ()  # Like `numerals`, for a name in foreign letters or an unlisted abbreviation.
    capitals: int = 0  # What a guess costs if it is a name with no capital, or another word with one.
    multiword: int = 0  # The most words that are tried together as one form, if the grammar says.
