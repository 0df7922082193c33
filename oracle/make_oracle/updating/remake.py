"""Remaking a target that is out of date, or leaving one that is not (4.5.3, 4.7, 4.10, 9.3)."""

import os

from ..recipes.commands import is_empty, is_recursive, lines_of
from ..recipes.execution import run_recipe
from ..reporting.messages import Stop, error, say
from ..rules.archives import touch_member
from ..rules.automatic import target_scope
from ..rules.names import split_member
from ..searching.locating import time_on_disk
from ..state.database import Recipe, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Job, Outcome, Source, Status
from ..system.files import MISSING, VERY_NEW, is_real
from ..trace import Event, Location
from .failures import no_rule
from .out_of_date import Time, announce_comparisons, is_newer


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
    """9.3: `-t` touches the target in place of the recipe, of which only the lines that run make are run."""
    name = make.progress[target].name
    peers = [make.database.enter(peer) for peer in rule.peers]
    recursive = [is_recursive(line) for line in lines_of(make, recipe)] if goal.is_pretended else [True]
    if goal.touch and not any(recursive):
        peers = []  # 9.3: each target that is out of date is touched
    for peer in peers:
        make.progress[peer].made_with[recipe if peer.double_colon else None] = make.scheduler.current
    status, location = Status.REMADE, recipe.location
    ends_in_skipped_line = False
    if not is_empty(recipe) and (any(recursive) or not goal.touch):
        job = Job(goal, target, name, _at_risk(make, [target, *peers]))
        prerequisites = [each.prerequisite._replace(name=each.outcome.name) for each in sources]
        newer = {each.outcome.name for each in sources if _counts_as_newer(goal, each, time)}
        scope = target_scope(make, target, rule, prerequisites, newer)
        why = {"phony": target.phony, "missing": time.own == MISSING, "newer": scope.own[1]["?"].value}
        status, commands = await run_recipe(make, job, recipe, scope, why)
        if status is Status.FAILED:
            location = job.location
        for command in commands if goal.is_pretended else ():
            recursive[command.line] |= command.is_recursive and make.follows_gnu["canned-plus-spreads"]
        ends_in_skipped_line = not commands[-1].is_recursive
    is_pretended = not all(recursive)
    if goal.touch and is_pretended and status is Status.REMADE and not target.phony:
        for _ in range(1 + ends_in_skipped_line):  # Observed: after a recipe that ends so, it is done twice
            status = _touch(make, goal, name)
    after = (
        MISSING
        if target.phony
        else VERY_NEW
        if is_pretended and status is Status.REMADE
        else time_on_disk(make, name)
    )
    for peer in peers:
        _settle_peer(make, target, peer, status, location if rule.pattern_rule and is_real(after) else None)
    return status, after


def _counts_as_newer(goal: Goal, source: Source, time: Time) -> bool:
    """10.5.3: `$?` has those that are newer, and all if the target does not exist.

    Observed: also those that have been remade in this run, and all under `-B`.
    """
    return goal.always_make or source.outcome.changed or is_newer(source, time.of_group)


def _at_risk(make: Make, targets: list[Target]) -> dict[str, int]:
    """5.6: the times by which to tell later whether the recipe has changed its targets."""
    times = {}
    for target in targets:
        progress = make.progress[target]
        if not (target.precious or target.phony):
            times[progress.name] = (
                time_on_disk(make, progress.name) if progress.time is None else progress.time
            )
    return times


def _settle_peer(make: Make, target: Target, peer: Target, status: Status, place: Location | None) -> None:
    """10.8: the other targets of the recipe count as updated, with the same status.

    10.5.1: there is a warning if a pattern rule's recipe has made its target but not the peer.
    """
    progress = make.progress[peer]
    if peer.double_colon and not progress.outcome:
        return  # 4.13: its own rules are still to be followed
    make.trace.announce(Event.MADE_WITH_PEER, target=peer.name, peer=target.name)
    progress.outcome = peer_outcome(make, peer, status)
    if place and progress.outcome.time == MISSING and not peer.phony:
        error(make, place, f"warning: pattern recipe did not update peer target '{peer.name}'.")


def peer_outcome(make: Make, peer: Target, status: Status) -> Outcome:
    progress = make.progress[peer]
    after = MISSING if peer.phony else time_on_disk(make, progress.name)
    return Outcome(
        status, progress.name, after, changed=progress.time not in (None, after) or after == MISSING
    )


def _touch(make: Make, goal: Goal, name: str) -> Status:
    """9.3: make does the work of `touch` itself, and prints the command unless it is silent."""
    make.trace.announce(Event.TOUCHED, target=name)
    goal.has_run_commands = True
    if not make.is_silent:
        say(make, f"touch {name}")
    if goal.just_print:
        return Status.REMADE
    make.files_may_change()
    member = split_member(make, name)
    if complaint := touch_member(*member) if member else _touch_file(name):
        error(make, None, f"touch: {complaint}")
        return Status.FAILED
    return Status.REMADE


def _touch_file(name: str) -> str | None:
    try:
        descriptor = os.open(name, os.O_RDWR | os.O_CREAT, 0o666)
    except OSError as problem:
        return f"open: {name}: {problem.strerror}"
    os.fstat(descriptor)  # some kernels give a fine time only to a file whose time has been asked for
    os.utime(descriptor)
    os.close(descriptor)
    return None
