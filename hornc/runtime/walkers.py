"""What a walker does, and choosing between the C kernel and the Python one."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Sequence
from types import ModuleType
from typing import Protocol

_KERNEL_REVISION = 4  # Raised here and in the kernel when it changes, as a clone may hold an old build.

Hit = tuple[int, int, bytes, bytes, bytes]
"""Cost, the head's entry, the other side of the path, the feature vector, and the path."""


class Walker(Protocol):
    def walk(
        self, side: int, tape: bytes, start: int, vector: bytes, guess: bool, lexeme: int, most: int, /
    ) -> list[Hit] | None:
        """The `most` cheapest distinct hits, or None if the search outgrew its bounds.

        The head must be an entry of `lexeme`, unless that is NONE. An empty tape has no hits.
        """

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
    ) -> list[list[Hit] | None]:
        """The same for many tapes. One that starts like the last takes over its first steps."""


def usable_kernel() -> tuple[ModuleType | None, str]:
    """The C kernel, or else why it cannot be used."""
    if os.environ.get("HORNC_PURE_PYTHON", "") not in ("", "0"):
        return None, "HORNC_PURE_PYTHON is set"
    try:
        import hornc.runtime._kernel as kernel
    except ImportError:
        return None, "the faster kernel was not built at install"
    if getattr(kernel, "REVISION", 0) != _KERNEL_REVISION:
        return None, "the faster kernel is out of date; install hornc again"
    return (None, "this machine is big-endian") if sys.byteorder == "big" else (kernel, "")


def chosen_walker() -> tuple[Callable[[dict[str, bytes], int], Walker], str]:
    """The walker to use now, and a description of it."""
    kernel, reason = usable_kernel()
    if kernel:
        return kernel.Kernel, "C kernel"
    from hornc.runtime.walker import PythonWalker

    return PythonWalker, f"Python walker, as {reason}"
