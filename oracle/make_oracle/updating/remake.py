"""Remaking a target that is out of date, or leaving one that is not (4.5.3, 4.7, 4.10, 9.3)."""

from ..recipes.commands import Command, is_empty, is_recursive, lines_of
from ..recipes.execution import Run, run_recipe
from ..reporting.messages import Stop
from ..rules.automatic import target_scope
from ..searching.locating import time_on_disk
from ..state.database import Recipe, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Job, Outcome, Source, Status
from ..system.files import MISSING, VERY_NEW, VERY_OLD, is_real
from ..trace import Event
from .failures import no_rule
from .out_of_date import Time, announce_comparisons, is_newer
from .peers import claim_peers, settle_peer
from .touch import touch


def keep(make: Make, target: Target, rule: ChosenRule, time: Time, sources: list[Source]) -> Outcome:
    """4.5.3: a target that need not be remade goes by the path at which directory search found it."""
    progress = make.progress[target]
    if make.trace.listeners:
        announce_comparisons(make, target, time, sources)
        if target.is_target and not rule.recipe:
            make.trace.announce(Event.NOTHING_CHANGED, target=target.name)
        make.trace.announce(Event.UP_TO_DATE, target=target.name, path=progress.found_as)
        if progress.found_as:
            make.trace.announce(Event.PATH_KEPT, target=target.name, path=progress.found_as)
    assert progress.time is not None
    return Outcome(Status.UP_TO_DATE, progress.found_as or progress.name, progress.time)


async def remake(
    make: Make, goal: Goal, target: Target, rule: ChosenRule, time: Time, sources: list[Source], reason: Event
) -> Outcome:
    """4.2: the recipe is run.

    4.5.3: it makes the file under the makefile's name for it, wherever it was found.
    """
    progress = make.progress[target]
    if make.trace.listeners:
        announce_comparisons(make, target, time, sources)
        _announce_reason(make, target, rule, time, sources, reason)
        if progress.found_as not in (None, progress.name):
            make.trace.announce(Event.PATH_THROWN_AWAY, target=target.name, path=progress.found_as)
    if rule.recipe:
        status, after = await _use_recipe(make, goal, target, rule, rule.recipe, time, sources)
    elif rule.is_written or (time.own != MISSING and not target.rules):
        # 4.7: without a recipe, make imagines the target to have been updated.
        status, after = Status.REMADE, MISSING if progress.time is None else progress.time
    else:
        status, after = no_rule(make, goal, target, progress.needed_by), MISSING
    make.trace.announce(Event.REMAKING_ENDS, target=target.name, status=status.value)
    if status is Status.FAILED and goal.is_optional:
        progress.failed_quietly = True
    outcome = Outcome(status, progress.name, after, changed=after != progress.time or after == MISSING)
    if status is Status.FAILED and not (make.options.keep_going or goal.is_optional):
        progress.outcome = outcome
        raise Stop  # 5.5: normally make gives up at once
    return outcome


def _announce_reason(
    make: Make, target: Target, rule: ChosenRule, time: Time, sources: list[Source], reason: Event
) -> None:
    newer = {
        each.outcome.name: each.outcome.time
        for each in sources
        if not each.prerequisite.order_only and is_newer(each, time.of_group)
    }
    make.trace.announce(
        reason,
        rule.recipe.location if rule.recipe else None,
        target=target.name,
        sources=list(newer),
        times=[each if is_real(each) else None for each in newer.values()],
        time=time.of_group if is_real(time.of_group) else None,
        has_recipe=bool(rule.recipe),
    )


async def _use_recipe(
    make: Make,
    goal: Goal,
    target: Target,
    rule: ChosenRule,
    recipe: Recipe,
    time: Time,
    sources: list[Source],
) -> tuple[Status, int]:
    """9.3: `-t` touches the target in place of the recipe, of which only the lines that run make are run.

    Gives the status, and the target's time afterwards.
    """
    name = make.progress[target].name
    # Of each line, whether it is really run.
    is_run = [is_recursive(line) for line in lines_of(make, recipe)] if goal.is_pretended else [True]
    is_only_touched = goal.touch and not any(is_run)
    peers = [] if is_only_touched else [make.database.enter(peer) for peer in rule.peers]
    claim_peers(make, peers, recipe)
    job = Job(goal, target, name, _at_risk(make, [target, *peers]))
    status, commands = Status.REMADE, list[Command]()
    if not (is_empty(recipe) or is_only_touched):
        status, commands = await _run(make, job, rule, recipe, time, sources)
    for command in commands if goal.is_pretended else ():
        is_run[command.line] |= command.is_recursive  # by a `+` that came from a variable
    is_pretended = status is Status.REMADE and not all(is_run)
    if goal.touch and is_pretended and not target.phony:
        if commands and not commands[-1].is_recursive:
            touch(make, goal, name)  # Observed: a recipe whose last command is skipped has it done twice
        status = touch(make, goal, name)
    # 9.3: what is only pretended to be remade is newer than any file, so that its dependents are shown too.
    is_pretended &= not (rule.is_grouped and make.follows_gnu["dry-run-forgets-peers"])
    after = MISSING if target.phony else VERY_NEW if is_pretended else time_on_disk(make, name)
    place = job.location if status is Status.FAILED else recipe.location
    for peer in peers:
        settle_peer(
            make, peer, Outcome(status, name, after), place if rule.pattern_rule and is_real(after) else None
        )
    return status, after


async def _run(
    make: Make, job: Job, rule: ChosenRule, recipe: Recipe, time: Time, sources: list[Source]
) -> Run:
    """4.5.4: the automatic variables hold the names that directory search has left the prerequisites with."""
    prerequisites = [each.prerequisite._replace(name=each.outcome.name) for each in sources]
    newer = {each.outcome.name for each in sources if _counts_as_newer(make, job.goal, each, time)}
    scope = target_scope(make, job.target, rule, prerequisites, newer)
    unborn = [
        each.outcome.name
        for each in sources
        if each.outcome.time == MISSING and not each.prerequisite.order_only
    ]
    causes = scope.own[1]["?"].value or " ".join(unborn)
    why = {"phony": job.target.phony, "missing": time.own == MISSING, "newer": causes}
    return await run_recipe(make, job, recipe, scope, why)


def _counts_as_newer(make: Make, goal: Goal, source: Source, time: Time) -> bool:
    """10.5.3: `$?` has those that are newer, and all if the target does not exist.

    Observed: also those that have been remade in this run, and all under `-B`; but not an intermediate
    file that its recipe did not create.
    """
    if source.outcome.time == MISSING and make.progress[source.target].is_intermediate:
        return goal.always_make or time.of_group == MISSING
    return goal.always_make or source.outcome.changed or is_newer(source, time.of_group)


def _at_risk(make: Make, targets: list[Target]) -> dict[str, int]:
    """5.6: the times that the targets had when make first checked, unless they are precious or phony."""
    times = {}
    for target in targets:
        name, time = make.progress[target].name, make.progress[target].time
        if not (target.precious or target.phony):
            times[name] = time_on_disk(make, name) if time is None or time in (VERY_OLD, VERY_NEW) else time
    return times
