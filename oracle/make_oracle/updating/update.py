"""The recursion that brings a target up to date (2.3, 4.2). It runs once for each target.

Each target is a task. Without `-j` a task is finished before the next begins; with it, a task that waits for
a command is suspended, and the walk goes on to the next prerequisite (5.4).
"""

from collections.abc import Iterable

from ..recipes.slots import is_parallel
from ..reporting.messages import error
from ..searching.choice import choose_rule, explicit_prerequisites
from ..searching.locating import locate
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Outcome, Source, Status
from ..system.scheduler import Task
from . import announcing
from .failures import give_up, report_quiet_failure
from .intermediates import may_be_left_alone, time_when_left_alone
from .out_of_date import Verdict, is_worth_remaking, times_of, why_out_of_date
from .peers import outcome_of_peer, peers_out_of_date_with, run_that_makes
from .remake import keep, remake
from .shuffle import order_of_prerequisites


async def update(make: Make, goal: Goal, target: Target) -> Outcome:
    """4.2: a target is updated by its rule. 4.13: or by each of its double-colon rules."""
    if target.double_colon:
        outcome = await follow_double_colon_rules(make, goal, target)
    else:
        outcome = await follow_rule(make, goal, target, 0)
    progress = make.progress[target]
    progress.outcome = outcome
    progress.time = outcome.time
    return outcome


async def follow_double_colon_rules(make: Make, goal: Goal, target: Target) -> Outcome:
    """4.13: each is processed individually, in order. The target is as new as the newest that they leave."""
    outcomes = []
    for index in range(len(target.rules)):
        task = make.scheduler.new_task(follow_rule(make, goal, target, index), target)
        await make.scheduler.start(task)
        outcomes.append(await make.scheduler.result_of(task))
        if _must_stop(make, outcomes[-1:]):
            break
    for outcome in outcomes:
        if outcome.failed:
            return outcome
    remade = [outcome for outcome in outcomes if outcome.status is Status.REMADE]
    return max(remade or outcomes, key=lambda outcome: outcome.time)


async def follow_rule(make: Make, goal: Goal, target: Target, index: int) -> Outcome:
    """4.2: a rule tells two things: when the target is out of date, and how to update it."""
    times = times_of(make, target, index)
    announcing.considered(make, target, times)
    rule = choose_rule(make, target, index)
    # 4.3: the recipes of all prerequisites are completed before that of the target is started.
    sources = await visit_all(make, goal, target, rule.prerequisites)
    of_peers = await visit_for_peers(make, goal, target, rule, sources)
    reason = why_out_of_date(goal, target, rule, times, sources + of_peers)
    if reason:
        sources = await make_intermediate_files(make, goal, target, sources)
    return await conclude(make, goal, Verdict(target, rule, times, sources + of_peers, reason))


async def conclude(make: Make, goal: Goal, verdict: Verdict) -> Outcome:
    """What becomes of a target whose prerequisites are complete."""
    announcing.prerequisites_done(make, verdict.target)
    # 4.10: if the recipe has been started for another target of the group, that run updates this one too.
    if run := run_that_makes(make, verdict.target, verdict.rule):
        return outcome_of_peer(make, verdict.target, await make.scheduler.result_of(run))
    # 5.5: a target whose prerequisite has failed cannot be remade.
    for source in verdict.sources:
        if source.outcome.failed:
            return give_up(make, goal, verdict.target, source)
    if verdict.reason and is_worth_remaking(goal, verdict):
        return await remake(make, goal, verdict)
    return keep(make, verdict)


async def visit_for_peers(
    make: Make, goal: Goal, target: Target, rule: ChosenRule, own: list[Source]
) -> list[Source]:
    """4.10: the prerequisites of the other targets of the group. They are in no automatic variable."""
    sources: list[Source] = []
    for peer in peers_out_of_date_with(make, target, rule):
        if _must_stop(make, [source.outcome for source in own + sources]):
            break
        for source in await visit_all(make, goal, target, explicit_prerequisites(make, peer), owner=peer):
            unlisted = source.prerequisite._replace(extra=True)
            sources.append(Source(unlisted, source.target, source.outcome))
    return sources


async def look_through(make: Make, goal: Goal, file: Target) -> Outcome:
    """10.4: a missing intermediate file is left alone for now, but its prerequisites are considered."""
    announcing.looked_through(make, file)
    sources = await visit_all(make, goal, file, choose_rule(make, file).prerequisites)
    for source in sources:
        if source.outcome.failed:
            return source.outcome
    progress = make.progress[file]
    time = time_when_left_alone(make, file, sources)
    return Outcome(Status.LEFT_ALONE, progress.found_as or progress.name, time)


async def make_intermediate_files(
    make: Make, goal: Goal, target: Target, sources: list[Source]
) -> list[Source]:
    """10.4: once there is a reason to remake a target, the intermediate files that it needs are made too."""
    needed = [source.prerequisite for source in sources if source.outcome.status is Status.LEFT_ALONE]
    if not needed:
        return sources
    made = await visit_all(make, goal, target, needed, must_exist=True)
    outcomes = {each.target: each.outcome for each in made}
    return [source._replace(outcome=outcomes.get(source.target, source.outcome)) for source in sources]


async def visit_all(
    make: Make,
    goal: Goal,
    target: Target,
    prerequisites: list[Prerequisite],
    *,
    owner: Target | None = None,
    must_exist: bool = False,
) -> list[Source]:
    """5.4: the prerequisites are taken in order, each after the one before or, under `-j`, side by side.

    They are the target's own, or those of the peer `owner`. With `must_exist`, none is left alone (10.4).
    """
    if not prerequisites:
        return []
    listed = list(prerequisites)  # a visit for a peer may drop one of them meanwhile
    is_serial = target.not_parallel or not is_parallel(make)  # 5.4.1
    visits: dict[int, tuple[Target, Task[Outcome]]] = {}
    unfinished: list[Task[Outcome]] = []
    for position in order_of_prerequisites(make, target, listed):
        # 5.4.1: those after a `.WAIT` begin when all before it are complete.
        if unfinished and (is_serial or listed[position].waits):
            if _must_stop(make, await make.scheduler.results_of(unfinished)):
                break
            unfinished = []
        source = locate(make, listed[position].name)
        if _closes_a_cycle(make, source):
            _report_cycle(make, owner or target, source)
            if listed[position] in prerequisites:
                prerequisites.remove(listed[position])
            continue
        if not must_exist and may_be_left_alone(make, source, target):
            task = await begin_look(make, goal, source, target)
        else:
            task = await begin_update(make, goal, source, target)
        visits[position] = source, task
        if not task.is_done:
            unfinished.append(task)
        elif _must_stop(make, [task.result]):
            break
    if unfinished:
        announcing.waiting(make, target, unfinished, is_serial=is_serial)
        await make.scheduler.results_of(unfinished)
    sources = []
    for position, (source, task) in sorted(visits.items()):
        sources.append(Source(listed[position], source, _outcome_of(make, source, task)))
    return sources


async def begin_update(make: Make, goal: Goal, target: Target, needed_by: Target | None) -> Task[Outcome]:
    """Start to update the target, unless that has been done. Gives the task to wait for."""
    progress = make.progress[target]
    if not progress.has_begun:
        _note_need(make, target, needed_by)
        progress.update = make.scheduler.new_task(update(make, goal, target), target)
        await make.scheduler.start(progress.update)
        return progress.update
    announcing.considered_before(make, target, needed_by)
    if progress.failed_quietly and not goal.is_optional:
        report_quiet_failure(make, goal, target, needed_by)
    task = progress.update or progress.made_with.get(None)
    if task and not task.is_done:
        return make.scheduler.join(task)
    assert progress.outcome is not None
    return make.scheduler.finished(progress.outcome)


async def begin_look(make: Make, goal: Goal, file: Target, needed_by: Target) -> Task[Outcome]:
    """Start to look through an intermediate file, unless that has been done. Gives the task to wait for."""
    progress = make.progress[file]
    if progress.look:
        return make.scheduler.join(progress.look)
    _note_need(make, file, needed_by)
    progress.look = make.scheduler.new_task(look_through(make, goal, file), file)
    await make.scheduler.start(progress.look)
    return progress.look


def _outcome_of(make: Make, target: Target, task: Task[Outcome]) -> Outcome:
    """The task that was waited for may be that of a peer, whose result is the peer's."""
    progress = make.progress[target]
    if task is progress.look:
        return task.result
    assert progress.outcome is not None
    return progress.outcome


def _must_stop(make: Make, outcomes: Iterable[Outcome]) -> bool:
    """5.5: only `-k` goes on after an error."""
    for outcome in outcomes:
        if outcome.failed:
            return not make.options.keep_going
    return False


def _note_need(make: Make, target: Target, needed_by: Target | None) -> None:
    """6.11: a target inherits the values of the one for which it is updated."""
    progress = make.progress[target]
    progress.needed_by = needed_by
    progress.depth = make.progress[needed_by].depth + 1 if needed_by else 0


def _closes_a_cycle(make: Make, source: Target) -> bool:
    """B: a prerequisite that is itself waiting for this target would never be complete, so it is dropped."""
    return make.progress[source].is_under_way and make.scheduler.is_needed_for(source)


def _report_cycle(make: Make, target: Target, source: Target) -> None:
    announcing.cycle_dropped(make, target, source)
    error(make, None, f"Circular {target.name} <- {source.name} dependency dropped.")
