"""The optional C extension, built from lookup/kernel/. All that it does is also written in Python."""

from __future__ import annotations

import os
import sys
from types import ModuleType

_KERNEL_REVISION = 7  # Raised here and in the kernel when it changes, as a clone may hold an old build.


def usable_kernel() -> tuple[ModuleType | None, str]:
    """The C kernel, or else why it cannot be used."""
    if os.environ.get("HORNC_PURE_PYTHON", "") not in ("", "0"):
        return None, "HORNC_PURE_PYTHON is set"
    try:
        import hornc._kernel as kernel
    except ImportError:
        return None, "the faster kernel was not built at install"
    if getattr(kernel, "REVISION", 0) != _KERNEL_REVISION:
        return None, "the faster kernel is out of date; install hornc again"
    return (None, "this machine is big-endian") if sys.byteorder == "big" else (kernel, "")
