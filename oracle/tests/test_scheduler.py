"""The scheduler by itself: the order in which tasks go on, cycles, holds and processes."""

import os
import signal

import pytest

from make_oracle.system import scheduler as module
from make_oracle.system.scheduler import Scheduler


@pytest.fixture
def scheduler():
    handler = signal.getsignal(signal.SIGCHLD)
    scheduler = Scheduler()
    yield scheduler
    scheduler.close()
    signal.signal(signal.SIGCHLD, handler)


async def started(scheduler, work, subject=None):
    task = scheduler.new_task(work, subject)
    await scheduler.start(task)
    return task


async def exit_code(scheduler, script):
    process = os.posix_spawn("/bin/sh", ["sh", "-c", script], {})
    scheduler.adopt(process)
    return os.waitstatus_to_exitcode(await scheduler.status_of(process))


def test_the_walk_is_depth_first(scheduler):
    order = []

    async def visit(name):
        order.append(name)
        if len(name) < 3:
            await started(scheduler, visit(name + "a"))
            await started(scheduler, visit(name + "b"))
        return name

    assert scheduler.run(visit("r")) == "r"
    assert order == ["r", "ra", "raa", "rab", "rb", "rba", "rbb"]


def test_the_starter_goes_on_while_a_process_runs_and_gets_its_status(scheduler):
    async def main():
        tasks = [await started(scheduler, exit_code(scheduler, f"exit {code}")) for code in (3, 0, 7)]
        assert not any(task.is_done for task in tasks)
        return await scheduler.results_of(tasks)

    assert scheduler.run(main()) == [3, 0, 7]


def test_of_the_tasks_whose_wait_is_over_the_earliest_goes_first(scheduler):
    order = []

    async def wait(name, task):
        await scheduler.result_of(task)
        order.append(name)

    async def main():
        running = await started(scheduler, exit_code(scheduler, ":"))
        early = scheduler.new_task(wait("early", running), None)
        late = await started(scheduler, wait("late", running))
        await scheduler.start(early)
        await scheduler.results_of([early, late])

    scheduler.run(main())
    assert order == ["early", "late"]


def test_a_task_is_needed_for_those_that_started_it_but_not_for_their_other_work(scheduler):
    async def inner():
        return {subject: scheduler.is_needed_for(subject) for subject in ("inner", "outer", "sibling")}

    async def outer():
        await started(scheduler, exit_code(scheduler, ":"), "sibling")
        return (await started(scheduler, inner(), "inner")).result

    async def main():
        task = await started(scheduler, outer(), "outer")
        return task.result, scheduler.is_needed_for("outer")

    assert scheduler.run(main()) == ({"inner": True, "outer": True, "sibling": False}, False)


def test_a_task_that_resumes_is_needed_for_those_that_joined_it_meanwhile(scheduler):
    async def child():
        return scheduler.is_needed_for("joiner"), scheduler.is_needed_for("bystander")

    async def resuming():
        await exit_code(scheduler, ":")
        return (await started(scheduler, child())).result

    async def joiner(task):
        return await scheduler.result_of(scheduler.join(task))

    async def main():
        task = await started(scheduler, resuming())
        await started(scheduler, exit_code(scheduler, ":"), "bystander")
        return await scheduler.result_of(await started(scheduler, joiner(task), "joiner"))

    assert scheduler.run(main()) == (True, False)


def test_asking_from_the_end_of_a_long_chain_does_not_walk_it(scheduler):
    class Subject:
        pass

    class Counted(list):
        walks = 0

        def __iter__(self):
            Counted.walks += 1
            return super().__iter__()

    async def link(left):
        scheduler.current.callers = Counted(scheduler.current.callers)
        assert not scheduler.is_needed_for("elsewhere")
        if left:
            await started(scheduler, link(left - 1), Subject())

    scheduler.run(link(200))
    assert 0 < Counted.walks <= 201


def test_during_a_hold_only_a_task_with_a_process_goes_on(scheduler):
    order = []

    async def job():
        await exit_code(scheduler, ":")
        order.append("job")

    async def holder():
        await scheduler.hold(lambda: bool(order), [], None)
        order.append("holder")

    async def main():
        await started(scheduler, job())
        await started(scheduler, holder())
        order.append("starter")

    scheduler.run(main())
    assert order == ["job", "holder", "starter"]


def test_after_an_exception_the_running_recipes_finish_and_nothing_new_begins(scheduler):
    order = []

    async def recipe():
        order.append(await exit_code(scheduler, "exit 1"))
        order.append(await exit_code(scheduler, "exit 2"))

    async def dependent(task):
        await scheduler.result_of(task)
        order.append("dependent")

    async def main():
        await started(scheduler, dependent(await started(scheduler, recipe())))
        raise KeyError

    with pytest.raises(KeyError):
        scheduler.run(main())
    scheduler.finish_processes()
    assert order == [1, 2]


def test_a_process_is_waited_for_without_a_descriptor_to_spare(scheduler, monkeypatch):
    reader, writer = os.pipe()

    def no_doorbell():
        os.write(writer, b"\n")  # the child ends only once the scheduler has had to wait
        raise OSError

    async def main():
        actions = [(os.POSIX_SPAWN_DUP2, reader, 0)]
        process = os.posix_spawn("/bin/sh", ["sh", "-c", "read line; exit 5"], {}, file_actions=actions)
        scheduler.adopt(process)
        return os.waitstatus_to_exitcode(await scheduler.status_of(process))

    monkeypatch.setattr(module, "Doorbell", no_doorbell)
    assert scheduler.run(main()) == 5
    os.close(reader)
    os.close(writer)
