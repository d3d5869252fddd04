"""Running the cascades of a large grammar in two processes.

The worker only saves time. It touches no file, and whatever it does not finish, because it could not start,
was killed or met a mistake in the grammar, is done here in the ordinary way. It is a plain subprocess, since
`multiprocessing` would run the user's script again on Windows, and cannot be used inside a daemon process.
"""

from __future__ import annotations

import gc
import pickle
import subprocess
import sys
import threading
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from pathlib import Path

from hornc.compiler.network.cascade import Cascade, Outgrown, Stage
from hornc.errors import HorncError
from hornc.io.system import usable_cores
from hornc.model import cache

_WORK_WORTH_SHARING = 50_000  # About a second's.
_WORK_OF_A_RULE = 2000  # Of building its transducer, which the cascades share.
# In seconds. The thread that serves the worker waits this long for its turn after each read and write.
_SWITCH_INTERVAL = 0.0002
_PROGRAM = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


def run_all(
    cascades: Iterable[Cascade], reached: Callable[[Stage, float], None], meanwhile: Callable[[], None]
) -> list[bytes]:
    """Each one's finished network.

    `reached` is told of each stage and the share of the rules that are done, from either of two threads.
    `meanwhile` is other work, which this process does first.
    """
    with ExitStack() as cleaning_up:
        jobs, worker = list[Cascade](), None
        for cascade in cascades:  # The worker starts up while the later ones are made.
            jobs.append(cascade)
            if worker is None and sum(job.work for job in jobs) >= _WORK_WORTH_SHARING:
                worker = _Worker()
                cleaning_up.callback(worker.stop)
        schedule = _Schedule(jobs, reached)
        if worker and worker.take_from(schedule):
            if (usual := sys.getswitchinterval()) > _SWITCH_INTERVAL:  # Or another thread will put it back.
                cleaning_up.callback(sys.setswitchinterval, usual)
                sys.setswitchinterval(_SWITCH_INTERVAL)
            meanwhile()
            for number in iter(schedule.next_waiting, None):
                try:
                    schedule.run(number)
                except (HorncError, Outgrown):
                    cleaning_up.close()
                    schedule.run_unfinished(before=number)  # The first mistake is the one to report.
                    raise
            worker.wait()
    schedule.run_unfinished(before=len(jobs))
    return [schedule.finished[number] for number in range(len(jobs))]


class _Schedule:
    def __init__(self, jobs: list[Cascade], reached: Callable[[Stage, float], None]) -> None:
        self._jobs, self._reached = jobs, reached
        users = Counter(rule.name for job in jobs for rule in job.rules)
        sizes = [job.work + sum(_WORK_OF_A_RULE // users[rule.name] for rule in job.rules) for job in jobs]
        self._waiting = deque(sorted(range(len(jobs)), key=sizes.__getitem__, reverse=True))
        self._done, self._steps = 0, sum(len(job.keys) for job in jobs)
        self.finished: dict[int, bytes] = {}

    def next_waiting(self) -> int | None:
        """The largest go first, so that neither process waits long for the other at the end."""
        try:
            return self._waiting.popleft()
        except IndexError:
            return None

    def run(self, number: int, stages: Callable[[Cascade], Iterable[Stage]] = Cascade.stages) -> None:
        network = self._jobs[number].network
        for stage in stages(self._jobs[number]):
            self._done += 1
            self._reached(stage, min(1, self._done / self._steps))
            network = stage.network or network
        self.finished[number] = network

    def run_unfinished(self, before: int) -> None:
        for number in range(before):
            if number not in self.finished:
                self.run(number)


class _Worker:
    def __init__(self) -> None:
        self._process = _started()
        self._thread: threading.Thread | None = None
        self._is_ready = False

    def take_from(self, schedule: _Schedule) -> bool:
        """Let it run the cascades that are waiting. False if there is no worker to be had."""
        if self._process:
            thread = threading.Thread(target=self._work, args=(self._process, schedule), daemon=True)
            with suppress(RuntimeError):
                thread.start()
                self._thread = thread
        return self._thread is not None

    def _work(self, process: subprocess.Popen[bytes], schedule: _Schedule) -> None:
        requests, replies = process.stdin, process.stdout
        assert requests and replies

        def stages(cascade: Cascade) -> Iterator[Stage]:
            pickle.dump(cascade, requests)
            requests.flush()
            return (pickle.load(replies) for _ in cascade.keys)

        with suppress(OSError, EOFError, pickle.PickleError, RecursionError):
            self._is_ready = replies.read(len(_greeting())) == _greeting()
            while self._is_ready and (number := schedule.next_waiting()) is not None:
                schedule.run(number, stages)
        process.kill()

    def wait(self) -> None:
        """Until it has finished its cascade, if it has one."""
        while self._is_ready and self._thread and self._thread.is_alive():
            self._thread.join(0.1)  # On Windows, Ctrl-C does not interrupt a wait.

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            if self._thread:
                self._thread.join()
            with suppress(OSError), self._process:  # This closes its pipes.
                pass
            self._process.wait()


def _started() -> subprocess.Popen[bytes] | None:
    """In a frozen or embedded Python, the executable is the application itself."""
    is_python = Path(sys.executable or "").name.lower().startswith(("python", "pypy"))
    if usable_cores() < 2 or not is_python or getattr(sys, "frozen", False):
        return None
    try:
        return subprocess.Popen(
            [sys.executable, "-c", _PROGRAM, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, ValueError):
        return None


def _greeting() -> bytes:
    """It shows that the worker runs the same code, and that nothing else has printed to the pipe."""
    return cache.key_of("worker", sys.version).encode()


def serve() -> None:
    """The worker's program. It ends at any error, and when the other end of a pipe is closed."""
    gc.disable()
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    replies.write(_greeting())
    replies.flush()
    while True:
        for stage in pickle.load(requests).stages():
            pickle.dump(stage, replies)
            replies.flush()
