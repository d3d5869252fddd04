from collections.abc import Sequence

from hornc.runtime.walkers import Hit

REVISION: int

class Kernel:
    def __new__(cls, sections: dict[str, bytes], size: int, /) -> Kernel: ...
    def walk(
        self, side: int, tape: bytes, start: int, vector: bytes, guess: bool, lexeme: int, most: int, /
    ) -> list[Hit] | None: ...
    def walk_all(
        self,
        side: int,
        tapes: Sequence[bytes],
        start: int,
        vector: bytes,
        guess: bool,
        lexeme: int,
        most: int,
        /,
    ) -> list[list[Hit] | None]: ...
    def order(self, tapes: Sequence[bytes], /) -> list[int]: ...

def joined_rows(*arguments: object) -> list[bytes | None]: ...
