"""A small scheduler: the recursion of updating is coroutines, suspended while their commands run (5.4).

It knows nothing of make. One task runs at a time, and the next is chosen in this order:

1. a task whose process has ended, so that a recipe goes from line to line whatever else waits;
2. the task that holds the others back, once its condition is met;
3. the task that started the one that has just paused, which keeps the walk depth first;
4. of the tasks whose wait is over, the one that began first.
"""

import heapq
import os
from collections.abc import Callable, Coroutine, Generator
from itertools import count
from types import coroutine
from typing import Any, Generic, NamedTuple, TypeVar

from .signals import Doorbell, held_back, readable

Result = TypeVar("Result")
_SECONDS_BETWEEN_LOOKS = 0.01


class Task(Generic[Result]):
    __slots__ = ("callers", "is_done", "order", "result", "subject", "waiting", "work")
    result: Result

    def __init__(self, work: Coroutine[None, None, Result] | None, subject: object, order: int) -> None:
        self.work = work
        self.subject = subject
        self.order = order
        self.is_done = False
        self.callers: list[Task[Any]] = []  # those that need its result
        self.waiting: list[Task[Any]] = []  # those that have paused for it


class _Hold(NamedTuple):
    task: Task[Any]
    is_over: Callable[[], bool]
    descriptors: list[int]  # that may end it by becoming readable
    seconds: float | None  # after which it is asked again


@coroutine
def _pause() -> Generator[None, None, None]:
    yield


class Scheduler:
    current: Task[Any]

    def __init__(self) -> None:
        self.processes: dict[int, Task[Any]] = {}  # that are running, with the task that waits for each
        self._statuses: dict[int, int] = {}
        self._hold: _Hold | None = None
        self._starters: list[Task[Any]] = []  # those that have paused in `start`, the outermost first
        self._starting: dict[object, int] = {}  # how many of them have each subject
        self._ready: list[tuple[int, Task[Any]]] = []
        self._orders = count()
        self._doorbell: Doorbell | None = None

    def run(self, work: Coroutine[None, None, Result]) -> Result:
        """Run the work, and all that it starts, to the end. An exception in any task comes out here."""
        main = Task(work, None, next(self._orders))
        self._step(main)
        while not main.is_done or self.processes:
            self._step(self._next_task())
        return main.result

    def finish_processes(self) -> None:
        """Begin nothing new, but let the tasks that have a process go on."""
        self._hold = None
        while self.processes:
            self._starters.clear()
            self._ready.clear()
            self._step(self._next_task())

    def close(self) -> None:
        if self._doorbell:
            self._doorbell.close()

    def new_task(self, work: Coroutine[None, None, Result], subject: object) -> Task[Result]:
        return Task(work, subject, next(self._orders))

    def finished(self, result: Result) -> Task[Result]:
        """A task for work that needs no doing."""
        task: Task[Result] = Task(None, None, 0)
        task.result = result
        task.is_done = True
        return task

    async def start(self, task: Task[Any]) -> None:
        """Run a new task until it ends or pauses, and then go on."""
        starter = self.current
        task.callers.append(starter)
        self._starters += starter, task
        self._starting[starter.subject] = self._starting.get(starter.subject, 0) + 1
        await _pause()
        self._starting[starter.subject] -= 1

    def join(self, task: Task[Result]) -> Task[Result]:
        """Note that the current task needs one that another has started."""
        if not task.is_done:
            task.callers.append(self.current)
        return task

    async def result_of(self, task: Task[Result]) -> Result:
        if not task.is_done:
            task.waiting.append(self.current)
            await _pause()
        return task.result

    async def results_of(self, tasks: list[Task[Result]]) -> list[Result]:
        return [await self.result_of(task) for task in tasks]

    def is_needed_for(self, subject: object) -> bool:
        """Does a task on this subject need the current one, directly or not? To wait for it would not end."""
        if self.current.subject is subject or self._starting.get(subject):
            return True
        # Each starter is needed only by the one before it. So the search can begin at the first of them,
        # and a long chain is not walked again for each of its links.
        first = self._starters[0] if self._starters else self.current
        pending = [first]
        seen = {first}
        while pending:
            task = pending.pop()
            if task.subject is subject:
                return True
            unseen = [caller for caller in task.callers if caller not in seen and not caller.is_done]
            seen.update(unseen)
            pending += unseen
        return False

    async def hold(self, is_over: Callable[[], bool], descriptors: list[int], seconds: float | None) -> None:
        """Pause until the condition is met. Meanwhile only the tasks that have a process go on."""
        self._hold = _Hold(self.current, is_over, descriptors, seconds)
        await _pause()

    def adopt(self, process: int) -> None:
        self.processes[process] = self.current

    async def status_of(self, process: int) -> int:
        """Pause until an adopted process has ended."""
        await _pause()
        return self._statuses.pop(process)

    def _step(self, task: Task[Any]) -> None:
        self.current = task
        assert task.work is not None
        try:
            task.work.send(None)
        except StopIteration as end:
            task.result = end.value
            task.is_done = True
            for waiting in task.waiting:
                heapq.heappush(self._ready, (waiting.order, waiting))

    def _next_task(self) -> Task[Any]:
        while True:
            if not self._hold and self._starters:
                return self._starters.pop()
            if self.processes and (task := self._task_whose_process_ended()):
                return task
            if hold := self._hold:
                if hold.is_over():
                    self._hold = None
                    return hold.task
                self._sleep(hold.descriptors, hold.seconds)
            elif self._ready:
                return heapq.heappop(self._ready)[1]
            else:
                assert self.processes, "every task waits for another"
                self._sleep([], None)

    def _task_whose_process_ended(self) -> Task[Any] | None:
        with held_back():
            while True:
                process, status = os.waitpid(-1, os.WNOHANG)
                if not process:
                    return None
                if process in self.processes:  # make may also have inherited children
                    self._statuses[process] = status
                    return self.processes.pop(process)

    def _sleep(self, descriptors: list[int], seconds: float | None) -> None:
        if self._doorbell:
            self._doorbell.wait(descriptors, seconds)
            return
        try:
            self._doorbell = Doorbell()  # a child may have ended before it hung, so look again first
        except OSError:  # there is no descriptor to spare
            readable(descriptors, _SECONDS_BETWEEN_LOOKS)
