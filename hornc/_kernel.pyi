from collections.abc import Callable

from hornc.lookup.paths import AcceptingPath, Walker
from hornc.model.transcriber import PythonTranscriber

REVISION: int
Kernel: Callable[[type[AcceptingPath], dict[str, bytes], int], Walker]
Transcriber: type[PythonTranscriber]

class TokenNumbering:
    def number(self, text: str, /) -> tuple[bytes, list[str]]: ...

class Printer:
    """Readings share a middle if they agree in the mask, and the parts around it if in stem and kind."""

    def __init__(self, kernel: Walker, vector: bytes, mask: bytes, /) -> None: ...
    def look_up(
        self, tapes: bytes, kind_of: Callable[[bytes], int], /
    ) -> tuple[list[bytes], list[AcceptingPath], list[int]]:
        """A vector for each new middle, then a path and a kind for each new stem. Zeros part the tapes."""

    def lines(
        self,
        words: bytes,
        repeats: bool,
        befores: list[bytes],
        middles: list[bytes],
        afters: list[bytes],
        /,
    ) -> tuple[list[bytes], list[int], list[int]]:
        """The rows of each word last looked up, the places of the unknown words, and the places of those
        whose search was too long or that have None for a part."""
