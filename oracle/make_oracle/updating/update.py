"""The recursion that brings a target up to date (2.3, 4.2). It runs once for each target.

Each target is a task. Without `-j` a task is finished before the next begins; with it, a task that waits for
a command is suspended, and the walk goes on to the next prerequisite (5.4).
"""

from ..recipes.slots import is_parallel
from ..reporting.messages import error
from ..searching.choice import choose_rule, explicit_prerequisites
from ..searching.locating import locate
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Outcome, Source, Status
from ..system.files import MISSING, VERY_OLD
from ..system.scheduler import Task
from ..trace import Event
from .failures import give_up, report_quiet_failure
from .out_of_date import is_worth_remaking, time_to_beat, why_out_of_date
from .peers import peer_outcome
from .remake import keep, remake
from .shuffle import shuffled


async def update(make: Make, goal: Goal, target: Target) -> Outcome:
    """4.2: a target is updated by its rule.

    4.13: or by each of its double-colon rules, one after the other.
    """
    progress = make.progress[target]
    if not target.double_colon:
        progress.outcome = await follow_rule(make, goal, target, 0)
    else:
        outcomes = []
        for index in range(len(target.rules)):
            task = make.scheduler.new_task(follow_rule(make, goal, target, index), target)
            await make.scheduler.start(task)
            outcomes.append(await make.scheduler.result_of(task))
            if outcomes[-1].failed and not make.options.keep_going:
                break
        progress.outcome = _combined(outcomes)
    progress.time = progress.outcome.time
    return progress.outcome


async def follow_rule(make: Make, goal: Goal, target: Target, index: int) -> Outcome:
    """4.2: the prerequisites are brought up to date, and then the target is remade if it is out of date."""
    progress = make.progress[target]
    if make.trace.listeners:
        make.trace.announce(Event.CONSIDERED, target=target.name, needed_by=_name_of(progress.needed_by))
    time = time_to_beat(make, target, index)
    rule = choose_rule(make, target, index)
    sources = await _visit_all(make, goal, target, target, rule.prerequisites, looks_through=True)
    of_peers = await consider_for_peers(make, goal, target, rule, sources) if rule.peers else []
    reason = why_out_of_date(goal, target, rule, time, sources + of_peers)
    if reason:
        sources = await make_intermediate_files(make, goal, target, sources)
    sources += of_peers
    if make.trace.listeners:
        make.trace.announce(Event.PREREQUISITES_DONE, target=target.name)
    if run := progress.made_with.get(rule.recipe if target.double_colon else None):
        # 4.10: the recipe runs at most once, and has been started for a peer.
        return peer_outcome(make, target, await make.scheduler.result_of(run))
    for source in sources:
        if source.outcome.failed:
            return give_up(make, goal, target, source)
    if reason and is_worth_remaking(goal, rule, reason, sources):
        return await remake(make, goal, target, rule, time, sources, reason)
    return keep(make, target, rule, time, sources)


async def consider_for_peers(
    make: Make, goal: Goal, target: Target, rule: ChosenRule, own: list[Source]
) -> list[Source]:
    """Observed: one recipe makes all its targets, so the prerequisites of the others are considered too."""
    sources: list[Source] = []
    for name in () if target.double_colon else rule.peers:
        if make.options.keep_going or not any(source.outcome.failed for source in own + sources):
            peer = make.database.enter(name)
            sources += await _visit_all(
                make, goal, target, peer, explicit_prerequisites(make, peer), looks_through=True
            )
    return [each._replace(prerequisite=each.prerequisite._replace(extra=True)) for each in sources]


async def make_intermediate_files(
    make: Make, goal: Goal, target: Target, sources: list[Source]
) -> list[Source]:
    """10.4: once there is a reason to remake a target, the intermediate files that it needs are made too."""
    needed = [source.prerequisite for source in sources if source.outcome.status is Status.LEFT_ALONE]
    if not needed:
        return sources
    made = await _visit_all(make, goal, target, target, needed, looks_through=False)
    outcomes = {each.target: each.outcome for each in made}
    return [source._replace(outcome=outcomes.get(source.target, source.outcome)) for source in sources]


async def look_through(make: Make, goal: Goal, target: Target) -> Outcome:
    """10.4: for the targets that need it, a missing intermediate file is as new as its newest
    prerequisite.
    """
    make.trace.announce(Event.LOOKED_THROUGH, target=target.name)
    progress = make.progress[target]
    rule = choose_rule(make, target)
    if progress.was_there and not progress.searched:
        progress.is_intermediate = False  # Observed: one that exists and has its own recipe, only this once
    sources = await _visit_all(make, goal, target, target, rule.prerequisites, looks_through=True)
    for source in sources:
        if source.outcome.failed:
            return source.outcome
    times = [source.outcome.time for source in sources if not source.prerequisite.order_only]
    time = MISSING if MISSING in times else max([VERY_OLD, progress.time or 0, *times])
    return Outcome(Status.LEFT_ALONE, progress.found_as or progress.name, time)


async def _visit_all(
    make: Make, goal: Goal, target: Target, owner: Target, listed: list[Prerequisite], *, looks_through: bool
) -> list[Source]:
    """5.4: prerequisites are taken in order, each after the one before or, under `-j`, side by side.

    10.4: with `looks_through`, a missing intermediate file is only looked through, and not updated.
    5.4.1: those after a `.WAIT` begin when all before it are complete. 5.5: only `-k` goes on after an error.
    """
    scheduler = make.scheduler
    is_serial = target.not_parallel or not is_parallel(make)
    visits: dict[int, tuple[Target, Task[Outcome] | None]] = {}
    unfinished: list[Task[Outcome]] = []
    circular = []
    is_later = len(make.progress[target].rules) > 1 and make.follows_gnu["shuffle-skips-later-rules"]
    for index in range(len(listed)) if target.not_parallel or is_later else shuffled(make, listed):
        if is_serial or listed[index].waits:
            outcomes = [await scheduler.result_of(task) for task in unfinished] if unfinished else []
            if any(outcome.failed for outcome in outcomes) and not make.options.keep_going:
                break
            unfinished.clear()
        source = locate(make, listed[index].name)
        if _is_circular(make, source):
            make.trace.announce(Event.CYCLE_DROPPED, target=owner.name, source=source.name)
            error(make, None, f"Circular {owner.name} <- {source.name} dependency dropped.")
            circular.append(index)
            continue
        task = await begin(make, goal, source, target, looks_through=looks_through)
        visits[index] = source, task
        if task and not task.is_done:
            unfinished.append(task)
        elif _outcome(make, source, task).failed and not make.options.keep_going:
            break
    if not is_serial and any(not task.is_done for task in unfinished):
        make.trace.announce(Event.WAITING, target=target.name)
    for task in unfinished:
        await scheduler.result_of(task)
    sources = [
        Source(listed[at], source, _outcome(make, source, task))
        for at, (source, task) in sorted(visits.items())
    ]
    for index in sorted(circular, reverse=True):
        del listed[index]
    return sources


async def begin(
    make: Make, goal: Goal, target: Target, needed_by: Target | None, *, looks_through: bool = False
) -> Task[Outcome] | None:
    """Start on the target unless that has been done. Gives the task to wait for, if there is any."""
    progress, scheduler = make.progress[target], make.scheduler
    is_below_one = needed_by is not None and scheduler.current is make.progress[needed_by].look
    _settle_whether_intermediate(make, target, is_below_one=is_below_one)
    has_begun = bool(progress.outcome or progress.update) or None in progress.made_with
    is_settled = has_begun and not (
        progress.time == VERY_OLD and make.follows_gnu["old-intermediate-looked-through"]
    )
    if looks_through and progress.is_intermediate and not (target.phony or is_settled):
        if not progress.look:
            _note_need(make, target, needed_by)
            progress.look = scheduler.new_task(look_through(make, goal, target), target)
            await scheduler.start(progress.look)
        task: Task[Outcome] | None = progress.look
    elif has_begun:
        if make.trace.listeners:
            make.trace.announce(Event.CONSIDERED_BEFORE, target=target.name, needed_by=_name_of(needed_by))
        if progress.failed_quietly and not goal.is_optional:
            report_quiet_failure(make, goal, target, needed_by)
        task = progress.update or progress.made_with.get(None)
    else:
        _note_need(make, target, needed_by)
        task = progress.update = scheduler.new_task(update(make, goal, target), target)
        await scheduler.start(task)
    if task and not task.is_done:
        task.callers.append(scheduler.current)
    return task


def _settle_whether_intermediate(make: Make, source: Target, *, is_below_one: bool) -> None:
    """10.4: it is a missing file that make can do without, and deletes again; one that exists is ordinary.

    Observed: not if it is first met as the prerequisite of an intermediate file.
    """
    progress = make.progress[source]
    is_too_late = bool(progress.outcome or progress.update) and make.follows_gnu["existing-file-removed"]
    if progress.was_there and not (is_below_one or progress.look or is_too_late):
        progress.is_intermediate = False


def _note_need(make: Make, target: Target, needed_by: Target | None) -> None:
    progress = make.progress[target]
    progress.needed_by, progress.bequest = needed_by, None
    progress.depth = make.progress[needed_by].depth + 1 if needed_by else 0


def _outcome(make: Make, target: Target, task: Task[Outcome] | None) -> Outcome:
    progress = make.progress[target]
    outcome = task.result if task and task is progress.look else progress.outcome
    assert outcome is not None
    return outcome


def _is_circular(make: Make, source: Target) -> bool:
    """B: a prerequisite that is itself waiting for this target would never be complete, so it is dropped."""
    progress = make.progress[source]
    is_under_way = any(task and not task.is_done for task in (progress.update, progress.look))
    return is_under_way and make.scheduler.is_needed_for(source)


def _combined(outcomes: list[Outcome]) -> Outcome:
    """Of double-colon rules: the first failure, or else the newest of what they have left."""
    for outcome in outcomes:
        if outcome.failed:
            return outcome
    remade = [outcome for outcome in outcomes if outcome.status is Status.REMADE]
    return max(remade or outcomes, key=lambda outcome: outcome.time)


def _name_of(target: Target | None) -> str | None:
    return target.name if target else None
