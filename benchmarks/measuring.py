"""Timing whole processes, with their peak memory. Needs Linux or macOS.

A child's peak counts its parent's, so each command is started by this file, run as a small process.
"""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

Command = Sequence["str | Path"]


class Measure(NamedTuple):
    seconds: float
    megabytes: float
    cpu_seconds: float = 0.0


def measured(
    command: Command, cores: int = 1, stdin: Path | None = None, stdout: Path | None = None, **settings: str
) -> Measure:
    """Run a command with these settings in its environment. Only Linux can hold it to so many cores."""
    streams = [stdin or os.devnull, stdout or os.devnull]
    launch = [sys.executable, "-S", __file__, str(cores), *map(str, [*streams, *command])]
    result = subprocess.run(launch, env=os.environ | settings, capture_output=True, encoding="utf-8")
    if result.returncode:
        sys.exit(f"this failed: {' '.join(map(str, command))}\n{result.stderr}")
    return Measure(*json.loads(result.stdout))


def median(runs: Sequence[Measure]) -> Measure:
    """The median times, and the highest peak."""
    seconds, megabytes, cpu_seconds = zip(*runs, strict=True)
    return Measure(statistics.median(seconds), max(megabytes), statistics.median(cpu_seconds))


def medians(rounds: Sequence[Mapping[str, Measure]]) -> dict[str, Measure]:
    """Rivals take turns, so that a busy moment slows them alike."""
    return {name: median([each[name] for each in rounds]) for name in rounds[0]}


def _launch(cores: str, stdin: str, stdout: str, *command: str) -> int:
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[: int(cores)])
    with Path(stdin).open("rb") as source, Path(stdout).open("wb") as sink:
        started = time.perf_counter()
        child = subprocess.Popen(command, stdin=source, stdout=sink)
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - started
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(json.dumps([seconds, megabytes, usage.ru_utime + usage.ru_stime]))
    return 1 if status else 0


if __name__ == "__main__":
    sys.exit(_launch(*sys.argv[1:]))
