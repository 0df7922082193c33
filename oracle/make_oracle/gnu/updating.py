"""GNU make's side of the errata about updating targets."""

from collections.abc import Sequence

from ..recipes.commands import Command
from ..searching.choice import NO_RULE
from ..searching.locating import time_on_disk
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Job, Outcome, Source, Status
from ..system.files import MISSING, VERY_NEW, VERY_OLD
from ..updating import goals, intermediates, makefiles, peers, remake, shuffle, touch
from ..updating.out_of_date import Times
from .replacing import by_the_manual, replaces


@replaces(intermediates.may_be_left_alone)
def may_be_left_alone(make: Make, file: Target, needed_by: Target) -> bool:
    """GNU make also looks through an intermediate file that `-o` names, and through an existing one that it
    first meets while it looks through another. If that has its own recipe, it does so only once.
    """
    progress = make.progress[file]
    if progress.time == VERY_OLD:
        has_time_to_beat = _is_looking_through(make, needed_by) or make.progress[needed_by].time != MISSING
        return has_time_to_beat and bool(intermediates.why_intermediate(make, file))
    if not progress.existed or progress.has_begun:
        return by_the_manual(intermediates.may_be_left_alone)(make, file, needed_by)
    if progress.look:
        return progress.searched
    return _is_looking_through(make, needed_by) and bool(intermediates.why_intermediate(make, file))


def _is_looking_through(make: Make, file: Target) -> bool:
    return make.scheduler.current is make.progress[file].look


@replaces(intermediates.is_mentioned)
def is_mentioned(make: Make, file: Target) -> bool:
    """GNU make overlooks a double-colon rule, `.EXTRA_PREREQS` and the pattern rules that it does not use."""
    if file.rules and not file.double_colon:
        return True
    return file.is_mentioned or make.progress[file].is_named_by_pattern_rule


@replaces(intermediates.is_to_be_deleted)
def is_deleted_unless_touched(make: Make, file: Target) -> bool:
    """GNU make deletes nothing under `-t` or `-q`. It never takes a double-colon peer for made."""
    if make.options.touch or make.options.question:
        return False
    if file.double_colon and make.progress[file].made_with:
        return False
    return by_the_manual(intermediates.is_to_be_deleted)(make, file)


@replaces(remake.time_before_the_recipe)
def time_if_ever_checked(make: Make, file: Target) -> int:
    """GNU make takes a peer that it has not checked for missing, and so may delete one that was there.

    It also deletes an existing file that it has looked through, if an implicit rule remakes it.
    """
    progress = make.progress[file]
    if progress.look and progress.searched:
        progress.existed = False
    if progress.time is None:
        return MISSING
    return by_the_manual(remake.time_before_the_recipe)(make, file)


@replaces(remake.is_listed_as_newer)
def is_newer_or_remade(make: Make, goal: Goal, source: Source, times: Times) -> bool:
    """GNU make also puts a prerequisite in `$?` if it has just got another time, even an older one.

    Under `-B` it puts them all there.
    """
    if goal.always_make or (source.outcome.changed and source.outcome.time != MISSING):
        return True
    return by_the_manual(remake.is_listed_as_newer)(make, goal, source, times)


@replaces(remake.pretended_time)
def real_time_in_a_group(make: Make, target: Target, rule: ChosenRule) -> int:
    """GNU make does not pretend that a grouped target is new."""
    return time_on_disk(make, make.progress[target].name) if rule.group else VERY_NEW


@replaces(peers.time_of_peer)
def real_time_of_peer(make: Make, peer: Target, made: Outcome) -> int:
    """GNU make does not pretend that a peer is new."""
    return time_on_disk(make, make.progress[peer].name)


@replaces(touch.touch_after_commands)
def touch_twice(make: Make, job: Job, commands: list[Command]) -> Status:
    """GNU make touches the target twice if some command was run, but the last was skipped."""
    if commands and not commands[-1].is_recursive:
        touch.touch(make, job.goal, job.name)
    return touch.touch(make, job.goal, job.name)


@replaces(shuffle.order_of_prerequisites)
def shuffle_first_rule_only(make: Make, target: Target, listed: list[Prerequisite]) -> Sequence[int]:
    """GNU make shuffles only the first of several double-colon rules."""
    if len(make.progress[target].rules) > 1:
        return range(len(listed))
    return by_the_manual(shuffle.order_of_prerequisites)(make, target, listed)


@replaces(goals.exit_status)
def status_of_first_failure(make: Make, failures: list[Status]) -> int:
    """GNU make gives 1 once `-q` has found a goal out of date, even if a later goal has an error."""
    return by_the_manual(goals.exit_status)(make, failures[:1])


@replaces(goals.assume_old)
def assume_old_unless_double_colon(make: Make, file: Target) -> None:
    """GNU make ignores `-o` for a double-colon target, and deletes a file that is declared intermediate."""
    if file.double_colon:
        return
    by_the_manual(goals.assume_old)(make, file)
    if file.intermediate:
        make.progress[file].existed = False
        make.progress[file].is_made = True


@replaces(goals.assume_new)
def assume_new_unless_double_colon(make: Make, file: Target) -> None:
    """For a double-colon target, `-W` only has GNU make seek it once more, as if it had no rule."""
    if file.double_colon:
        file.rules.append(NO_RULE)
    else:
        by_the_manual(goals.assume_new)(make, file)


@replaces(makefiles.make_a_default_makefile)
def make_all_default_makefiles(make: Make, defaults: list[Goal]) -> dict[Goal, Outcome]:
    """GNU make makes every default makefile that it has a rule for."""
    return make.scheduler.run(goals.pursue_all(make, defaults))
