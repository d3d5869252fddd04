"""The `numbers`, `romanization` and `paradigm` statements."""

from __future__ import annotations

from hornc.errors import Problems
from hornc.features.space import FeatureSpace
from hornc.model.alphabet import Alphabet
from hornc.model.orthography import WritingSystem
from hornc.model.standards import Standards
from hornc.syntax.parser import Program


def read_standards(
    program: Program, alphabet: Alphabet, writing: WritingSystem, space: FeatureSpace, problems: Problems
) -> Standards:
    return Standards()
