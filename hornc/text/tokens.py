"""Plain tokens, for tools that only count them."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator

from hornc.runtime.orthography import Orthography
from hornc.runtime.tokeniser import Tokeniser

_tokeniser = functools.lru_cache(maxsize=4)(Tokeniser)


def tokens_of(chunks: Iterable[str], orthography: Orthography) -> Iterator[list[str]]:
    """The tokens of a text, a list for each piece of it."""
    return (batch.words for batch in _tokeniser(orthography).batches(chunks))
