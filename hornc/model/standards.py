"""What a grammar says of outside standards: its number words, romanisations and default tables."""

from __future__ import annotations

import attrs


@attrs.frozen
class Standards:
    pass
