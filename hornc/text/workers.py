"""Running a report's methods in other processes, and getting the results in order.

Each worker has a pipe of its own. With a queue that all share, as in a process pool, a worker that is killed
while it writes leaves half a message, for whose end the parent would wait for ever.
"""

from __future__ import annotations

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from hornc.engine import Engine
from hornc.errors import HorncError
from hornc.io.system import usable_cores
from hornc.text.reports import Report, Settings

Work = TypeVar("Work")
Result = TypeVar("Result")

_MOST_BY_DEFAULT = 4
_WORTH_SHARING = 1 << 20  # Bytes of text.


def default_jobs(size: int | None) -> int:
    if size is None or size < _WORTH_SHARING:
        return 1
    return min(usable_cores(), _MOST_BY_DEFAULT)


def in_order(
    report: Report, method: Callable[[Report, Work], Result], works: Iterable[Work], jobs: int
) -> Iterator[Result]:
    """`works` is read only a little ahead of the results, so memory does not grow with it."""
    if jobs == 1:
        yield from (method(report, work) for work in works)
        return
    from concurrent.futures import Future, ThreadPoolExecutor
    from queue import SimpleQueue

    workers, idle = [_Worker(report) for _ in range(jobs)], SimpleQueue[_Worker]()
    threads = ThreadPoolExecutor(jobs)  # Each only waits for a worker.
    waiting: deque[Future[Result]] = deque()
    for worker in workers:
        idle.put(worker)

    def ask(work: Work) -> Result:
        worker = idle.get()
        try:
            return worker.run(method, work)
        finally:
            idle.put(worker)

    try:
        for work in works:
            waiting.append(threads.submit(ask, work))
            if len(waiting) > 2 * jobs:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for worker in workers:
            worker.stop()
        threads.shutdown(cancel_futures=True)


class _Worker:
    def __init__(self, report: Report) -> None:
        from multiprocessing import Pipe, Process

        self._pipe, far_end = Pipe()
        self._process = Process(target=_serve, args=(far_end, report.engine, report.settings), daemon=True)
        self._process.start()
        far_end.close()  # So that the pipe ends when the worker does.

    def run(self, method: Callable[[Report, Work], Result], work: Work) -> Result:
        try:
            self._pipe.send((method, work))
            result: Result | HorncError = self._pipe.recv()
        except (EOFError, OSError):
            raise HorncError("a worker process stopped, perhaps for lack of memory; try --jobs 1") from None
        if isinstance(result, HorncError):
            raise result
        return result

    def stop(self) -> None:
        self._process.kill()
        self._process.join()


def _serve(pipe: Any, engine: Engine, settings: Settings) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to handle.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    report = Report(engine, settings)
    with suppress(EOFError, OSError):
        while True:
            method, work = pipe.recv()
            try:
                pipe.send(method(report, work))
            except HorncError as error:
                pipe.send(error)


def _end_with_parent() -> None:
    """Or a worker would wait for ever once its parent was killed."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
