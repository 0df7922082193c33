"""Mapping work over all cores, with workers that clean up and stop when their parent does."""

import contextlib
import itertools
import multiprocessing
import os
import signal
import traceback
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import Connection, wait
from typing import Any, TypeVar

from ..errors import UsageError
from . import signals

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_SECONDS_TO_STOP = 5


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextlib.contextmanager
def parallel_map(
    function: Callable[[Item], Answer], items: Iterable[Item], jobs: int | None = None, chunk_size: int = 1
) -> Iterator[Iterator[Answer]]:
    """`with parallel_map(f, items) as answers` gives each `f(item)` in order, until the block is left.

    Workers are forked, so `function` may be a closure; items and answers must pickle. Items are taken
    only as workers become free, so there may be no end to them.
    """
    jobs = jobs or core_count()
    if jobs == 1:
        yield map(function, items)
        return
    context = multiprocessing.get_context("fork")
    workers = []
    pipes: list[Connection] = []
    try:
        with signals.held_back():
            for _ in range(jobs):
                ours, theirs = context.Pipe()
                pipes.append(ours)
                worker = context.Process(target=_serve, args=(function, theirs, pipes))
                worker.start()
                workers.append(worker)
                theirs.close()
        yield _answers(pipes, iter(items), chunk_size)
    finally:
        with signals.held_back():
            for pipe, worker in zip(pipes, workers, strict=False):
                worker.terminate()
                pipe.close()
            for worker in workers:
                worker.join(_SECONDS_TO_STOP)
                worker.kill()
                worker.join()


def _answers(pipes: list[Connection], items: Iterator[Any], chunk_size: int) -> Iterator[Any]:
    chunks = enumerate(iter(lambda: list(itertools.islice(items, chunk_size)), []))
    busy: dict[Any, int] = {}
    done: dict[int, list[Any] | Exception] = {}

    def feed(pipe: Any) -> None:
        for number, chunk in itertools.islice(chunks, 1):
            pipe.send(chunk)
            busy[pipe] = number

    for pipe in pipes:
        feed(pipe)
    for wanted in itertools.count():
        while busy and wanted not in done:
            for ready in wait(list(busy)):
                done[busy.pop(ready)] = _receive(ready)
                feed(ready)
        if wanted not in done:
            return
        if isinstance(answers := done.pop(wanted), Exception):
            raise answers
        yield from answers


def _receive(pipe: Any) -> Any:
    try:
        return pipe.recv()
    except (EOFError, OSError):
        raise UsageError("a worker process was killed, perhaps by a make or for lack of memory") from None


def _serve(function: Callable[[Any], Any], pipe: Connection, parents_pipes: list[Connection]) -> None:
    for inherited in parents_pipes:
        inherited.close()  # or the parent's death would go unnoticed
    with contextlib.suppress(signals.Interrupted, EOFError, OSError):
        # A terminal signals the whole group, and it is the parent that decides what follows.
        for number in signals.ENDING_SIGNALS:
            signal.signal(number, signals.interrupt if number == signal.SIGTERM else signals.disregard)
        signal.pthread_sigmask(signal.SIG_SETMASK, ())
        try:
            while True:
                pipe.send(_attempt(function, pipe.recv()))
        finally:
            signal.signal(signal.SIGTERM, signals.disregard)


def _attempt(function: Callable[[Any], Any], chunk: list[Any]) -> list[Any] | Exception:
    try:
        return [function(item) for item in chunk]
    except Exception as error:
        error.add_note(traceback.format_exc())
        return error
