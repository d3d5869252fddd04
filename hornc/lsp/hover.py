"""What is shown for the name under the pointer, as Markdown.

>>> from hornc.lsp.project import Buffers, read_project
>>> from hornc.tools.scaffold import STARTER
>>> project = read_project(STARTER / "main.horn", Buffers({}))
>>> members_of(project, "Consonant")
'21 members: `b c d f g h j k l m n p q r s t v w x y z`'
"""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from contextlib import suppress

from hornc.compiler.declarations.patterns import Patterns
from hornc.compiler.declarations.symbols import read_alphabet
from hornc.compiler.grammar import read_grammar
from hornc.errors import HorncError, Problems, counted
from hornc.io.terminal import aligned
from hornc.lsp.jobs import ChangedWord
from hornc.lsp.project import Project
from hornc.model.alphabet import Alphabet
from hornc.syntax import tree
from hornc.syntax.statements import statements

_MOST_LINES = 12


def declaration_of(name: tree.Text, is_whole: bool) -> str:
    """The comment above a declaration, and its first line or else its whole statement."""
    source, lines = name.source, name.source.text.split("\n")
    first = last = name.place.line
    for offset, text in statements(source.text) if is_whole else ():
        if offset <= name.offset < offset + len(text):
            last = source.place(offset + len(text) - 1).line
    shown = lines[first - 1 : last]
    shown[_MOST_LINES:] = ["  ..."] * (len(shown) > _MOST_LINES)
    while first > 1 and lines[first - 2].lstrip().startswith("//"):
        first -= 1
        shown.insert(0, lines[first - 1])
    return "```horn\n" + textwrap.dedent("\n".join(shown)) + "\n```"


def members_of(project: Project, name: str) -> str:
    """Empty for a pattern, and for a class that has a mistake."""
    with suppress(HorncError):
        try:
            alphabet = read_grammar(project.sources).alphabet
        except HorncError:  # This one lacks only the letters of the script.
            alphabet = Alphabet(read_alphabet(project.program, Problems()))
        patterns = Patterns(project.program, alphabet, Problems())
        members = patterns.members(tree.Text(name, project.program.main, 0))
        return f"{counted(len(members), 'member')}: `{' '.join(map(alphabet.name, members))}`"
    return ""


def table_of(words: Sequence[ChangedWord]) -> str:
    if not words:
        return "No word was found that this rule changes."
    rows = aligned([(word.word, word.before, "=>", word.after) for word in words])
    return "\n".join(["```text", *rows, "```"])
