from collections.abc import Callable

from hornc.context.decoder import PythonDecoder
from hornc.lookup.paths import AcceptingPath, Walker
from hornc.model.transcriber import PythonTranscriber

REVISION: int
Kernel: Callable[[type[AcceptingPath], dict[str, bytes], int], Walker]
Decoder: type[PythonDecoder]
Transcriber: type[PythonTranscriber]

class TokenNumbering:
    def number(self, text: str, /) -> tuple[bytes, list[str]]: ...

class Printer:
    """Readings share a middle if they agree in the mask, and a surround if in stem and kind mask."""

    def __init__(self, kernel: Walker, vector: bytes, mask: bytes, kind_mask: bytes, /) -> None: ...
    def look_up(self, tapes: bytes, /) -> tuple[list[bytes], list[AcceptingPath]]:
        """A vector for each new middle, and a path for each new surround. Zeros part the tapes."""

    def lines(
        self, words: bytes, repeats: bool, middles: list[bytes], surrounds: list[tuple[bytes, bytes]], /
    ) -> list[bytes]:
        """The rows of each word last looked up. A word whose search was too long has none."""
