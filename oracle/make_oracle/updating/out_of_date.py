"""When a target is out of date (4.2, 4.3, 4.6, 4.7, 4.10, 4.13)."""

from enum import Enum
from typing import NamedTuple

from ..reporting.messages import error
from ..rules.names import split_member
from ..searching.locating import locate
from ..state.database import Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Source
from ..system.files import MISSING, SECOND, VERY_NEW, is_real


class Reason(Enum):
    """Why a target is out of date."""

    PHONY = "it is phony"
    MISSING = "it does not exist"
    PEER_MISSING = "a target of its group does not exist"
    UNCONDITIONAL = "its double-colon rule has no prerequisites"
    OLDER = "it is older than a prerequisite"
    ALWAYS_MADE = "`-B` is given"


class Times(NamedTuple):
    """What a target's prerequisites are compared with."""

    own: int
    of_group: int  # the oldest among it and the targets that are grouped with it
    missing_peer: str | None = None


class Verdict(NamedTuple):
    """A target whose prerequisites are complete, and whether it is out of date."""

    target: Target
    rule: ChosenRule
    times: Times
    sources: list[Source]
    reason: Reason | None


def why_out_of_date(
    goal: Goal, target: Target, rule: ChosenRule, times: Times, sources: list[Source]
) -> Reason | None:
    """4.2: a target is out of date if it does not exist, or is older than any of its prerequisites."""
    # 4.6: a phony target always is. 9.3: but `-W` has it act as modified, without running its recipe.
    if target.phony and times.own != VERY_NEW:
        return Reason.PHONY
    if times.own == MISSING:
        return Reason.MISSING
    # 4.10: if any of the grouped targets is out of date, all are.
    if times.of_group == MISSING:
        return Reason.PEER_MISSING
    # 4.13: the recipe of a double-colon rule without prerequisites is always executed.
    if target.double_colon and not rule.prerequisites:
        return Reason.UNCONDITIONAL
    # 4.3: order-only prerequisites are never checked.
    for source in sources:
        if not source.prerequisite.order_only and is_newer(source, times.of_group):
            return Reason.OLDER
    # 9.8: `-B` considers all targets out of date.
    return Reason.ALWAYS_MADE if goal.always_make else None


def is_newer(source: Source, time: int) -> bool:
    """4.2: by the times of last modification. 4.6, 4.7: a prerequisite that still does not exist is newer."""
    return source.outcome.time > time or source.outcome.time == MISSING


def is_worth_remaking(goal: Goal, verdict: Verdict) -> bool:
    """Observed: an existing file without a recipe is left as it is, unless a prerequisite has changed."""
    if verdict.rule.recipe:
        return True
    if verdict.reason is Reason.OLDER:
        normal = [source for source in verdict.sources if not source.prerequisite.order_only]
        return goal.always_make or any(source.outcome.changed for source in normal)
    return verdict.reason is not Reason.ALWAYS_MADE


def times_of(make: Make, target: Target, index: int) -> Times:
    """4.10: a group is as old as its oldest target. The times are those before any prerequisite is updated.

    10.5.1: the exception is a pattern rule, whose other targets do not make this one out of date.
    """
    own = _time_of(make, target)
    oldest = own
    if own == MISSING or not target.rules:
        return Times(own, oldest)
    for name in target.rules[index].group:
        if name != target.name:
            oldest = min(oldest, make.progress[locate(make, name)].time or 0)
            if oldest == MISSING:
                return Times(own, oldest, missing_peer=name)
    return Times(own, oldest)


def _time_of(make: Make, target: Target) -> int:
    """4.9: a file of low resolution, as an archive member always is, counts as made at the end of its second.

    Observed: there is a warning if its time has a fraction.
    """
    time = make.progress[target].time
    assert time is not None
    if not is_real(time) or not (target.low_resolution_time or split_member(make, target.name)):
        return time
    fraction = time % SECOND
    if fraction:
        warning = f"*** Warning: .LOW_RESOLUTION_TIME file '{target.name}' has a high resolution time stamp"
        error(make, None, warning)
    return time - fraction + SECOND - 1
