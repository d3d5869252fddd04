"""Running slow work in another process, which ends as soon as its task is cancelled.

A thread could not be stopped, and would take the interpreter from the requests that must be quick.

>>> asyncio.run(call(Path.cwd(), max, 1, 2))
2
"""

from __future__ import annotations

import asyncio
import gc
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from hornc.errors import HorncError

Returned = TypeVar("Returned")

# Python imports from the folder where it starts. Here it finds this hornc, and none of the user's files.
STARTING_FOLDER = Path(__file__).resolve().parents[2]


async def output_of(module: str, *arguments: str, given: bytes = b"") -> bytes:
    """What `python -m module` prints. Raises `HorncError` if it fails and prints nothing."""
    pipe = asyncio.subprocess.PIPE  # It must not share the editor's input or output.
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-m", module, *arguments, stdin=pipe, stdout=pipe, stderr=pipe, cwd=STARTING_FOLDER
    )
    try:
        output, errors = await process.communicate(given)
    finally:
        if process.returncode is None:
            with suppress(ProcessLookupError):
                process.kill()
            await process.wait()
    if process.returncode and not output:
        reason = errors.decode(errors="replace").strip().rpartition("\n")[2] or f"status {process.returncode}"
        raise HorncError(f"checking this grammar stopped: {reason}")
    return output


async def call(folder: Path, function: Callable[..., Returned], *arguments: object) -> Returned:
    """Messages name their files from `folder`."""
    result: Returned = pickle.loads(
        await output_of(__name__, given=pickle.dumps((folder, function, arguments)))
    )
    return result


def _answer() -> None:
    folder, function, arguments = pickle.load(sys.stdin.buffer)
    os.chdir(folder)
    sys.stdout.buffer.write(pickle.dumps(function(*arguments)))
    gc.freeze()  # Or Python takes the loaded grammar apart before it exits.


if __name__ == "__main__":
    _answer()
