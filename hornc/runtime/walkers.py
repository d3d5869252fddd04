"""Choosing between the C kernel and the Python walker."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable

from hornc.runtime.walker import PythonWalker, Walker


def chosen_walker() -> tuple[Callable[[dict[str, bytes], int], Walker], str]:
    """The walker to use now, and a description of it."""
    if os.environ.get("HORNC_PURE_PYTHON", "") not in ("", "0"):
        return PythonWalker, "Python walker, as HORNC_PURE_PYTHON is set"
    try:
        from hornc.runtime._kernel import Kernel
    except ImportError:
        return PythonWalker, "Python walker, as the faster kernel was not built at install"
    if sys.byteorder == "big":
        return PythonWalker, "Python walker, as this machine is big-endian"
    return Kernel, "C kernel"
