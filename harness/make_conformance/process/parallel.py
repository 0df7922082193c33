"""Mapping work over all cores, with workers that clean up and stop when their parent does."""

import contextlib
import itertools
import multiprocessing
import os
import signal
import traceback
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from make_conformance.errors import UsageError

from . import signals

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_SECONDS_TO_STOP = 5


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextlib.contextmanager
def parallel_map(
    function: Callable[[Item], Answer],
    items: Iterable[Item],
    jobs: int | None = None,
    chunk_size: int = 1,
    *,
    spare_workers: int = 0,
    in_order: bool = True,
) -> Iterator[Iterator[Answer]]:
    """`with parallel_map(f, items) as answers` gives each `f(item)`, until the block is left.

    Workers are forked, so `function` may be a closure; items and answers must pickle. Items are taken
    only as workers become free, so there may be no end to them. Up to `spare_workers` more are forked
    to stand in for those that call `give_way`.
    """
    jobs = jobs or core_count()
    if jobs == 1 and not spare_workers:
        yield map(function, items)
        return
    pool = _Pool(function, items, jobs, spare_workers, chunk_size)
    try:
        yield _sorted(pool.answers()) if in_order else (answer for _, answer in pool.answers())
    finally:
        pool.stop()


def give_way() -> None:
    """Say that the item in hand is waiting and needs no processor, so that another may be started."""
    if _Worker.current:
        _Worker.current.give_way()


def _sorted(answers: Iterator[tuple[int, Any]]) -> Iterator[Any]:
    early: dict[int, Any] = {}
    wanted = 0
    for number, answer in answers:
        early[number] = answer
        while wanted in early:
            yield early.pop(wanted)
            wanted += 1


class _Pool:
    """The parent's side. Items and answers travel in lists, each with its number."""

    def __init__(
        self, function: Callable[[Any], Any], items: Iterable[Any], jobs: int, spare: int, chunk_size: int
    ) -> None:
        self.function, self.jobs, self.spare, self.chunk_size = function, jobs, spare, chunk_size
        self.items = enumerate(items)
        self.handed_back: deque[Any] = deque()
        self.workers: dict[Any, BaseProcess] = {}  # by their pipes, as are the next two
        self.busy: set[Any] = set()
        self.waiting: set[Any] = set()

    def answers(self) -> Iterator[tuple[int, Any]]:
        self._hand_out()
        while self.busy or self.waiting:
            pipe: Any = wait([*self.busy, *self.waiting])[0]
            answers, rest = _receive(pipe)
            self.busy.discard(pipe)
            self.waiting.discard(pipe)
            if rest is not None:
                self.waiting.add(pipe)
                self.handed_back += rest
            self._hand_out()
            yield from answers

    def _hand_out(self) -> None:
        while len(self.busy) < self.jobs and len(self.busy) + len(self.waiting) < self.jobs + self.spare:
            # The items after one that waits often wait too, so they are sent one at a time.
            back = self.handed_back
            if not (
                chunk := [back.popleft()] if back else list(itertools.islice(self.items, self.chunk_size))
            ):
                return
            pipe = next(iter(self.workers.keys() - self.busy - self.waiting), None) or self._fork()
            with contextlib.suppress(ConnectionError):  # its death is reported when the answer is read
                pipe.send(chunk)
            self.busy.add(pipe)

    def _fork(self) -> Connection:
        context = multiprocessing.get_context("fork")
        with signals.held_back():
            ours, theirs = context.Pipe()
            worker = context.Process(
                target=_Worker(self.function, theirs, self.spare > 0).serve, args=([*self.workers, ours],)
            )
            worker.start()
            self.workers[ours] = worker
            theirs.close()
        return ours

    def stop(self) -> None:
        with signals.held_back():
            for pipe, worker in self.workers.items():
                worker.terminate()
                pipe.close()
            for worker in self.workers.values():
                worker.join(_SECONDS_TO_STOP)
                worker.kill()
                worker.join()


def _receive(pipe: Any) -> Any:
    try:
        message = pipe.recv()
    except (EOFError, OSError):
        raise UsageError("a worker process was killed, perhaps by a make or for lack of memory") from None
    if isinstance(message, Exception):
        raise message
    return message


class _Worker:
    """It sends its answers, with None once it is free, or with the items that it gives up while it waits."""

    current: "_Worker | None" = None

    def __init__(self, function: Callable[[Any], Any], pipe: Connection, may_give_way: bool) -> None:
        self.function, self.pipe, self.may_give_way = function, pipe, may_give_way
        self.chunk: list[tuple[int, Any]] = []
        self.answers: list[tuple[int, Any]] = []

    def serve(self, parents_pipes: list[Connection]) -> None:
        _Worker.current = self if self.may_give_way else None
        for inherited in parents_pipes:
            inherited.close()  # or the parent's death would go unnoticed
        with contextlib.suppress(signals.Interrupted, EOFError, OSError):
            # A terminal signals the whole group, and it is the parent that decides what follows.
            for number in signals.ENDING_SIGNALS:
                signal.signal(number, signals.interrupt if number == signal.SIGTERM else signals.disregard)
            signal.pthread_sigmask(signal.SIG_SETMASK, ())
            try:
                while True:
                    self.chunk, self.answers = self.pipe.recv(), []
                    self.pipe.send(self._attempt())
            finally:
                signal.signal(signal.SIGTERM, signals.disregard)

    def give_way(self) -> None:
        self.pipe.send((self.answers, self.chunk))
        self.answers, self.chunk = [], []

    def _attempt(self) -> tuple[list[tuple[int, Any]], None] | Exception:
        try:
            while self.chunk:
                number, item = self.chunk.pop(0)
                answer = self.function(item)
                self.answers.append((number, answer))
        except Exception as error:
            error.add_note(traceback.format_exc())
            return error
        return self.answers, None
