from collections.abc import Callable

from hornc.runtime.walkers import Walker

REVISION: int
Kernel: Callable[[dict[str, bytes], int], Walker]

def joined_rows(*arguments: object) -> list[bytes | None]: ...
