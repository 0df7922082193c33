"""When a target is out of date (4.2, 4.3, 4.6, 4.7, 4.10, 4.13)."""

from typing import NamedTuple

from ..reporting.messages import error
from ..rules.names import split_member
from ..searching.locating import locate
from ..state.database import Target
from ..state.make import Make
from ..state.progress import ChosenRule, Goal, Source
from ..system.files import MISSING, SECOND, VERY_NEW, is_real
from ..trace import Event


class Time(NamedTuple):
    """What a target's prerequisites are compared with."""

    own: int
    of_group: int  # the oldest among it and the targets that are grouped with it


def time_to_beat(make: Make, target: Target, index: int) -> Time:
    """4.2: it is the time that the target had before its prerequisites were updated.

    4.10: if any target of a group is out of date, all are.
    """
    own = of_group = _time_of(make, target)
    if own == MISSING:
        make.trace.announce(Event.TARGET_MISSING, target=target.name)
    for name in target.rules[index].group if target.rules and own != MISSING else ():
        if name != target.name and of_group != MISSING:
            of_group = min(of_group, make.progress[locate(make, name)].time or 0)
            if of_group == MISSING:
                make.trace.announce(Event.PEER_MISSING, target=target.name, peer=name)
    return Time(own, of_group)


def _time_of(make: Make, target: Target) -> int:
    """4.9: a file of low resolution, as an archive member always is, counts as made at the end of its
    second.
    """
    time = make.progress[target].time
    assert time is not None
    if is_real(time) and (target.low_resolution_time or split_member(make, target.name)):
        if time % SECOND:  # Observed
            error(
                make,
                None,
                f"*** Warning: .LOW_RESOLUTION_TIME file '{target.name}' has a high resolution time stamp",
            )
        return time - time % SECOND + SECOND - 1
    return time


def is_newer(source: Source, time: int) -> bool:
    """4.2: by the times of last modification. 4.6, 4.7: a prerequisite that still does not exist is newer."""
    return source.outcome.time > time or source.outcome.time == MISSING


def why_out_of_date(
    goal: Goal, target: Target, rule: ChosenRule, time: Time, sources: list[Source]
) -> Event | None:
    """4.2: a target is out of date if it does not exist, or is older than any of its prerequisites."""
    if target.phony and time.own != VERY_NEW:  # 4.6. Observed: unless `-W` calls it just modified
        return Event.IS_PHONY
    if time.own == MISSING:
        return Event.IS_MISSING
    if time.of_group == MISSING:  # 4.10
        return Event.LACKS_PEER
    if target.double_colon and not rule.prerequisites:  # 4.13
        return Event.IS_UNCONDITIONAL
    if any(is_newer(each, time.of_group) for each in sources if not each.prerequisite.order_only):  # 4.3
        return Event.IS_OLDER
    return Event.ALWAYS_MADE if goal.always_make else None  # 9.8


def is_worth_remaking(goal: Goal, rule: ChosenRule, reason: Event, sources: list[Source]) -> bool:
    """Observed: an existing file without a recipe is left as it is, unless a prerequisite has just
    changed.
    """
    if rule.recipe or reason not in (Event.IS_OLDER, Event.ALWAYS_MADE):
        return True
    changes = (each.outcome.changed for each in sources if not each.prerequisite.order_only)
    return reason is Event.IS_OLDER and (goal.always_make or any(changes))


def announce_comparisons(make: Make, target: Target, time: Time, sources: list[Source]) -> None:
    for source in sources if time.own != MISSING and make.trace.listeners else ():
        if source.prerequisite.order_only:
            relation = "order-only"
        elif source.outcome.time == MISSING:
            relation = "missing"
        else:
            relation = "newer" if is_newer(source, time.of_group) else "not newer"
        section = "4.3" if source.prerequisite.order_only else "4.2"
        facts = {"target": target.name, "source": source.outcome.name, "relation": relation}
        make.trace.announce(Event.COMPARED, section=section, **facts)
