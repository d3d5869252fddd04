"""Running a report's methods in other processes, and getting the results in order."""

from __future__ import annotations

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Any, TypeVar

from hornc.errors import HorncError
from hornc.runtime.language import Language
from hornc.text.reports import Report, Settings

if TYPE_CHECKING:
    from concurrent.futures import Future

Work = TypeVar("Work")
Result = TypeVar("Result")

_MOST_BY_DEFAULT = 4
_WORTH_SHARING = 1 << 20  # Bytes of text.
_report: Report  # In a worker.


def default_jobs(size: int | None) -> int:
    if size is None or size < _WORTH_SHARING:
        return 1
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_BY_DEFAULT)


def in_order(
    report: Report, method: Callable[[Report, Work], Result], works: Iterable[Work], jobs: int
) -> Iterator[Result]:
    """`works` is read only a little ahead of the results, so memory does not grow with it."""
    if jobs == 1:
        yield from (method(report, work) for work in works)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start, initargs=(report.language, report.settings))
    waiting: deque[Future[Result]] = deque()
    try:
        for work in works:
            waiting.append(pool.submit(_run, method, work))
            if len(waiting) > 2 * jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        raise HorncError("a worker process stopped, perhaps for lack of memory; try --jobs 1") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(language: Language, settings: Settings) -> None:
    global _report
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _report = Report(language, settings)


def _end_with_parent() -> None:
    """Or a worker would wait for ever once its parent was killed."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(method: Callable[[Report, Any], Result], work: Any) -> Result:
    return method(_report, work)
