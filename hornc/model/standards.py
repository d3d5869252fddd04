"""What a grammar says of outside standards: its number words, romanisations and default tables."""

from __future__ import annotations

import attrs


@attrs.frozen
class Standards:
    group_marks: str = ","  # Those that set off thousands.
    decimal_marks: str = "."
    word_marks: str = ""  # The punctuation with which the schemes spell letters.
    # The rest, as JSON that `standard_tables` reads when it is needed. Plain analysis never pays for it.
    tables: str = "{}"
