"""Remaking a target that is out of date, or leaving one that is not (4.2, 4.5.3, 4.7, 9.3)."""

from ..disputed import disputed
from ..recipes.commands import Command, is_empty, is_recursive, lines_of
from ..recipes.execution import Run, run_recipe
from ..reporting.messages import Stop
from ..rules.automatic import target_scope
from ..rules.groups import peers_of
from ..searching.locating import time_on_disk
from ..state.database import Recipe, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Job, Outcome, Source, Status
from ..system.files import MISSING, VERY_NEW, VERY_OLD, is_real
from . import announcing
from .failures import no_rule
from .intermediates import is_precious, why_intermediate
from .kept_makefiles import is_withheld
from .out_of_date import Times, Verdict, is_newer
from .peers import claim_peer, settle_peer, warn_of_missing_peers
from .touch import touch, touch_after_commands


def keep(make: Make, verdict: Verdict) -> Outcome:
    """4.5.3: a target that need not be remade goes by the path at which directory search found it."""
    announcing.kept(make, verdict)
    progress = make.progress[verdict.target]
    assert progress.time is not None
    return Outcome(Status.UP_TO_DATE, progress.found_as or progress.name, progress.time)


async def remake(make: Make, goal: Goal, verdict: Verdict) -> Outcome:
    """4.5.3: a target that is remade goes by the makefile's name for it, wherever it was found."""
    progress = make.progress[verdict.target]
    status, time = await _bring_up_to_date(make, goal, verdict)
    announcing.remade(make, verdict.target, status)
    outcome = Outcome(status, progress.name, time, changed=time != progress.time or time == MISSING)
    if status is Status.FAILED and goal.is_optional:  # 3.3
        progress.failed_quietly = True
    elif status is Status.FAILED and not make.options.keep_going:
        progress.outcome = outcome
        raise Stop  # 5.5: normally make gives up at once
    return outcome


async def _bring_up_to_date(make: Make, goal: Goal, verdict: Verdict) -> tuple[Status, int]:
    """4.2: how to update a target is specified by a recipe. Gives the status, and the target's new time."""
    announcing.out_of_date(make, verdict)
    target, rule = verdict.target, verdict.rule
    progress = make.progress[target]
    if rule.recipe:
        progress.is_made = True
        if goal.touch and not any(is_recursive(line) for line in lines_of(make, rule.recipe)):
            return _touch_instead(make, goal, target, rule)
        return await _use_recipe(make, goal, verdict, rule.recipe)
    # 4.7: without a recipe, make imagines the target of a rule to have been updated.
    if rule.is_written or (verdict.times.own != MISSING and not target.rules):
        progress.is_made = True
        assert progress.time is not None
        return Status.REMADE, progress.time
    return no_rule(make, goal, target, progress.needed_by), MISSING


def _touch_instead(make: Make, goal: Goal, target: Target, rule: ChosenRule) -> tuple[Status, int]:
    """9.3: `-t` ignores the recipe, and touches the target unless it is phony."""
    if target.phony:
        return Status.REMADE, MISSING
    status = touch(make, goal, make.progress[target].name)
    return status, pretended_time(make, target, rule)


async def _use_recipe(make: Make, goal: Goal, verdict: Verdict, recipe: Recipe) -> tuple[Status, int]:
    """4.10: one run of the recipe updates the target and all its peers."""
    target, rule = verdict.target, verdict.rule
    peers = peers_of(make, target, rule)
    job = _new_job(make, goal, target, peers)
    for peer in peers:
        claim_peer(make, peer, rule)
    run = await _run(make, job, verdict, recipe)
    status, time = _after_the_run(make, job, rule, recipe, run)
    for peer in peers:
        settle_peer(make, peer, Outcome(status, job.name, time))
    if rule.match and is_real(time) and time != make.progress[target].time:
        warn_of_missing_peers(make, peers, job.location if status is Status.FAILED else recipe.location)
    return status, time


def _new_job(make: Make, goal: Goal, target: Target, peers: list[Target]) -> Job:
    """Note how the files are before the recipe can change them: 10.4 and 5.6 both ask that later."""
    job = Job(goal, target, make.progress[target].name)
    for file in [target, *peers]:
        progress = make.progress[file]
        time = time_before_the_recipe(make, file)
        progress.note_existence(time != MISSING)
        progress.is_made = True
        if not (file.phony or is_precious(make, file)):
            job.at_risk[progress.name] = time
    return job


@disputed("existing-file-removed", "unchanged-grouped-target-deleted")
def time_before_the_recipe(make: Make, file: Target) -> int:
    """5.6: the time that the file had when make first checked it, which for a peer may be only now."""
    progress = make.progress[file]
    if progress.time is None or progress.time in (VERY_OLD, VERY_NEW):
        return time_on_disk(make, progress.name)
    return progress.time


async def _run(make: Make, job: Job, verdict: Verdict, recipe: Recipe) -> Run:
    """10.8: the automatic variables are set for the recipe. 4.5.4: with the names from directory search."""
    if is_empty(recipe):  # 5.9
        return Run(Status.REMADE, [])
    if is_withheld(make, job.goal, [job.target, *peers_of(make, job.target, verdict.rule)], recipe.location):
        return Run(Status.REMADE, [])
    prerequisites = []
    newer = set()
    for source in verdict.sources:
        prerequisites.append(source.prerequisite._replace(name=source.outcome.name))
        if is_listed_as_newer(make, job.goal, source, verdict.times):
            newer.add(source.outcome.name)
    # 4.10: in a group, `$@` is the target that triggered the rule.
    scope = target_scope(make, job.target, verdict.rule, prerequisites, newer)
    return await run_recipe(make, job, recipe, scope, announcing.why_recipe_runs(make, verdict, scope))


@disputed("remade-counts-as-newer", "always-make-lists-all")
def is_listed_as_newer(make: Make, goal: Goal, source: Source, times: Times) -> bool:
    """10.5.3: `$?` has the prerequisites that are newer than the target, and all if that does not exist."""
    if times.of_group == MISSING:
        return True
    if source.outcome.time == MISSING and why_intermediate(make, source.target):
        return False  # Observed: a missing intermediate file, even a phony one, is not among them
    return is_newer(source, times.of_group)


def _after_the_run(make: Make, job: Job, rule: ChosenRule, recipe: Recipe, run: Run) -> tuple[Status, int]:
    """9.3: under `-n`, `-t` and `-q`, a target is really made only if all lines of its recipe were run."""
    if job.target.phony:
        return run.status, MISSING
    is_pretended = job.goal.is_pretended and not _were_all_run(make, recipe, run.commands)
    if run.status is not Status.REMADE or not is_pretended:
        return run.status, time_on_disk(make, job.name)
    status = touch_after_commands(make, job, run.commands) if job.goal.touch else Status.REMADE
    return status, pretended_time(make, job.target, rule)


def _were_all_run(make: Make, recipe: Recipe, commands: list[Command]) -> bool:
    """5.7.1: a line runs regardless if it has `+` or `$(MAKE)`. The `+` may come from a variable."""
    run_regardless = {command.line for command in commands if command.is_recursive}
    lines = enumerate(lines_of(make, recipe))
    return all(index in run_regardless or is_recursive(line) for index, line in lines)


@disputed("dry-run-forgets-peers")
def pretended_time(make: Make, target: Target, rule: ChosenRule) -> int:
    """9.3: what is only pretended to be remade is newer than any file, so that its dependents are too."""
    return VERY_NEW
