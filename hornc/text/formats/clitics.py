"""Cutting the clitics off a written word, for CoNLL-U.

>>> from hornc.loading import load_engine
>>> engine = load_engine("am")
>>> (preposition,), host, _ = split_clitics(engine.grammar, engine.analyses("ለልጆች", guess=False)[0])
>>> preposition.form, preposition.pos, host
('ለ', 'ADP', 'ልጆች')
"""

from __future__ import annotations

from collections.abc import Iterable

import attrs

from hornc.analysis import Analysis
from hornc.lookup.compiled import CompiledGrammar
from hornc.morphology.segments import Segment


@attrs.frozen
class CliticWord:
    form: str
    lemma: str
    pos: str
    gloss: str


def split_clitics(
    grammar: CompiledGrammar, analysis: Analysis
) -> tuple[list[CliticWord], str, list[CliticWord]]:
    """The clitics before the host, the host, and those after it. Together they spell the word."""
    if not grammar.orthography.conventions.clitics:
        return [], analysis.word, []
    letters, segments = grammar.orthography.letters_of(analysis.word), analysis.segments
    before = _take(grammar, segments, letters, 1)
    letters.reverse()
    after = _take(grammar, reversed(segments), letters, -1)
    return before, "".join(text for text, _ in reversed(letters)), after[::-1]


def _take(
    grammar: CompiledGrammar, segments: Iterable[Segment], letters: list[tuple[str, str]], step: int
) -> list[CliticWord]:
    """Remove clitics from the start of `letters`, which run backwards if `step` is -1."""
    taken = []
    for segment in segments:
        wanted = grammar.orthography.units(grammar.alphabet.code(segment.surface) or "")[::step]
        if not wanted and not segment.is_stem:
            continue
        pos, listed = _pos_of(grammar, segment), grammar.alphabet.code(segment.form) or ""
        own = grammar.orthography.units(listed)[::step]
        if own and wanted.startswith(own):  # What a rule put between them stays with the host.
            wanted = own
        units, count = "", 0
        while count < len(letters) and (len(units) < len(wanted) or (step == 1 and not letters[count][1])):
            units += letters[count][1][::step]
            count += 1
        # A clitic that shares a letter with its host stays on it.
        if not pos or units != wanted or count == len(letters):
            break
        form = "".join(text for text, _ in letters[:count][::step])
        taken.append(CliticWord(form, grammar.orthography.write(listed) or form, pos, segment.gloss))
        del letters[:count]
    return taken


def _pos_of(grammar: CompiledGrammar, segment: Segment) -> str | None:
    for clitic in () if segment.is_stem else grammar.orthography.conventions.clitics:
        if clitic.slot == segment.slot and (not clitic.forms or segment.form in clitic.forms):
            return clitic.pos
    return None
