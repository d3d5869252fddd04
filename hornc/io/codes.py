"""The other codes of the bundled languages, which each lists in its `codes.tsv`.

>>> bundled_code("amh"), bundled_code("a", "hornmorpho"), bundled_code("my-grammar")
('am', 'am', 'my-grammar')
"""

from __future__ import annotations

import functools
from pathlib import Path
from typing import TypeVar

from hornc.errors import Problems
from hornc.io import files
from hornc.io.sources import bundled_codes, bundled_folder

_Name = TypeVar("_Name")
_ISO = "iso639-3"


def bundled_code(language: _Name, scheme: str = _ISO) -> _Name | str:
    """The bundled code that another code stands for. Anything else comes back as it is."""
    if not isinstance(language, str) or language in bundled_codes():
        return language
    code = _declared().get((scheme, language)) or _declared().get((_ISO, language))
    return code if code and not _is_grammar(language) else language


def _is_grammar(name: str) -> bool:
    """A user's grammar may have such a name, but so may a folder of texts in that language."""
    path = Path(name)
    return path.is_file() or any(path.glob("*.horn"))


@functools.cache
def _declared() -> dict[tuple[str, str], str]:
    from hornc.io.sheets import read_rows  # The usual codes do not need it.

    found, problems = {}, Problems()
    for path in sorted(bundled_folder().glob("*/codes.tsv")):
        name = files.display_name(path)
        for row in read_rows(files.read_text(path), name, name, ("code", "scheme"), problems):
            found[row.cells.get("scheme", _ISO), row.cells.get("code", "")] = path.parent.name
    problems.raise_any()
    return found
