"""Run tasks in other processes, and outlive any that crashes or hangs.

Workers are spawned, never forked: the CAD kernel's threads do not survive a fork. The standard
library's pools cannot tell which task killed a worker, nor stop one task alone, so this is its own.
"""

import gc
import multiprocessing
import os
import pickle
import signal
import threading
import time
import traceback
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import Any, TypeVar

from parts.pipeline import interrupts
from parts.pipeline.tuning import IDLE, tune
from parts.pipeline.tuning import collect_rarely as collect_rarely

Task = TypeVar("Task")
Answer = TypeVar("Answer")
Say = Callable[[str], None]
PATIENCE = "TILLWRIGHT_TIMEOUT"  # seconds for which a worker may be silent


class WorkerLost(Exception):
    """A worker crashed, or was stopped because it had gone silent."""


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def patience() -> float:
    with suppress(KeyError, ValueError):
        return float(os.environ[PATIENCE])
    return 600.0


def run_each(
    work: Callable[[Task, Say], Answer], tasks: Iterable[Task], jobs: int, say: Say = lambda _: None
) -> Generator[tuple[int, Answer | Exception], None, None]:
    """Yield (index, `work(task, say)`) as each task ends, with the exception in place of a missing answer.

    `work` must be a function at the top of a module. Whatever it says shows that it is alive.
    """
    waiting, limit = enumerate(tasks), patience()
    busy: list[Worker] = []
    idle: list[Worker] = []
    try:
        while True:
            while len(busy) < jobs and (entry := next(waiting, None)):
                busy.append(idle.pop() if idle else Worker.start(work))
                busy[-1].give(*entry)
            if not busy:
                return
            wait([worker.pipe for worker in busy], timeout=min(1.0, limit))
            for worker in list(busy):
                if ended := worker.listen(say, limit):
                    busy.remove(worker)
                    if worker.process.is_alive():
                        idle.append(worker)
                    yield worker.index, ended[0]
    finally:
        for worker in (*busy, *idle):
            worker.stop()


@dataclass(eq=False)
class Worker:
    process: Any
    pipe: Any
    index: int = 0
    heard: float = 0

    @classmethod
    def start(cls, work: Callable[..., object]) -> "Worker":
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(work, theirs), daemon=True)
        with interrupts.ignored():
            process.start()
        theirs.close()
        return cls(process, ours)

    def give(self, index: int, task: object) -> None:
        self.index, self.heard = index, time.monotonic()
        with suppress(OSError):  # it has died, which `listen` reports
            self.pipe.send(task)

    def listen(self, say: Say, limit: float) -> tuple[Any] | None:
        """Pass on what it has said. Once its task has ended, the outcome."""
        try:
            while self.pipe.poll():
                done, content = self.pipe.recv()
                self.heard = time.monotonic()
                if done:
                    return (content,)
                say(content)
        except (EOFError, OSError):
            self.process.join(1)
            self.stop()
            return (WorkerLost(f"its worker process crashed (exit code {self.process.exitcode})"),)
        if time.monotonic() - self.heard > limit:
            self.stop()
            return (WorkerLost(f"its worker was silent for {limit:g} s and was stopped; {PATIENCE} sets this limit"),)
        return None

    @property
    def has_answered(self) -> bool:
        """Whether there is something to listen to, if only that it has died."""
        return bool(self.pipe.closed or self.pipe.poll())

    def outcome(self) -> Any:
        """Wait for its task to end."""
        while not (ended := self.listen(lambda _: None, patience())):
            self.pipe.poll(1)
        return ended[0]

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def _serve(work: Callable[[object, Say], object], pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and stops its workers
    tune()
    threading.Thread(target=_follow_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            if not pipe.poll(IDLE):
                gc.collect()
            task = pipe.recv()
            try:
                answer = work(task, lambda text: pipe.send((False, text)))
            except Exception as error:
                answer = _portable(error)
            pipe.send((True, answer))


def _portable(error: Exception) -> Exception:
    """An exception that survives the trip to the parent, with its traceback as a note."""
    trace = "".join(traceback.format_exception(error))
    try:
        error = pickle.loads(pickle.dumps(error))
    except Exception:
        error = RuntimeError(f"{type(error).__name__}: {error}")
    error.add_note(trace)
    return error


def _follow_parent() -> None:
    """A worker must not write on after its parent has been killed."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
