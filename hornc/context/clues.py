"""The features that a CRF weighs. A change to them is a change of the model format."""

from __future__ import annotations

from collections.abc import Sequence

from hornc.context.evidence import Word

OFFSETS = (0, -1, 1, -2, 2)
"""The neighbours that a word's tag depends on, with the word itself."""
EDGE = Word("", "edge", "", False, ())
"""What lies beyond either end of a sentence."""
Outline = tuple[str, str, str]
"""A word's letters, kind and likeliest cell, in a tuple that the garbage collector need not visit."""

_LONGEST_AFFIX = 6
_LEAST_SHARE = 0.02


def clues_by_offset(word: Word) -> list[list[str]]:
    """What the word says about the tag of another, for each place where it may stand from that one."""
    letters, kind = word.letters, _kind(word)
    far = [f"w={letters}", f"k={kind}"]
    near = [*far, f"<{letters[:2]}", f">{letters[-2:]}"]
    if word.cells:
        near += [f"c={word.cells[0][0].name}", f"r={word.root}"]
    return [
        _own(word),
        *([f"{offset}{clue}" for clue in (near if abs(offset) == 1 else far)] for offset in OFFSETS[1:]),
    ]


def outline_of(word: Word) -> Outline:
    return word.letters, _kind(word), word.cells[0][0].name if word.cells else ""


def joint_clues(words: Sequence[Outline]) -> list[list[str]]:
    """For each word of a sentence, the clues that it makes together with a neighbour."""
    padded = [outline_of(EDGE), *words, outline_of(EDGE)]
    found = []
    for (before, _, _), (own, kind, cell), (after, next_kind, _) in zip(
        padded, words, padded[2:], strict=False
    ):
        clues = [f"b={before} {own}", f"a={own} {after}", f"wk={own} {next_kind}"]
        if cell:
            clues += (f"ck={cell} {next_kind}", f"ka={kind} {own[:2]} {after}")
        found.append(clues)
    return found


def habit_clues(word: Word) -> list[str]:
    """What one annotator may tag otherwise than the rest: any word, words like this one, and this one."""
    return ["", f"k<{_kind(word)} {word.letters[:2]}", f"w={word.letters}"]


def _kind(word: Word) -> str:
    return word.cells[0][0].pos if word.cells else word.shape


def _own(word: Word) -> list[str]:
    letters = word.letters
    clues = ["any", f"w={letters}", f"s={word.shape}", f"n={min(len(letters), 12)}"]
    for length in range(1, min(len(letters), _LONGEST_AFFIX + 1)):
        clues += (f"<{letters[:length]}", f">{letters[-length:]}")
    clues.append(f"e={letters[:2]} {letters[-2:]}")
    for place, part in zip("FL", word.ends, strict=False):
        clues += (place + clue for clue in _own(part))
    if not word.cells:
        return clues
    best, doubt = word.cells[0][0], "?" * word.is_guessed
    clues += (f"k={best.pos}{doubt}", f"c={best.name}", f"r={word.root}", f"rk={word.root} {best.pos}")
    clues += (f"k<{best.pos}{doubt} {letters[:2]}", f"k>{best.pos}{doubt} {letters[-2:]}")
    clues += (f"r<{word.root} {letters[:2]}", f"c<{best.pos} {letters[:4]}")
    clues += [f"f={mark}" for mark in best.marks]
    clues += [f"m={best.pos}{doubt} {mark}" for mark in best.marks]
    others = [cell for cell, share in word.cells[1:] if share >= _LEAST_SHARE]
    clues += [f"o={cell.name}" for cell in others]
    clues.append("ks=" + " ".join(sorted({cell.pos for cell, _ in word.cells})) + doubt)
    return clues
