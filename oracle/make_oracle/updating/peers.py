"""What one run of a recipe does for the other targets that it makes (4.10, 10.5.1, 10.8).

`rules/groups.py` says which targets those are.
"""

from ..disputed import disputed
from ..reporting.messages import error
from ..rules.groups import peers_of
from ..searching.locating import time_on_disk
from ..state.database import Recipe, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Outcome
from ..system.files import MISSING, VERY_NEW
from ..system.scheduler import Task
from ..trace import Location
from . import announcing


def peers_out_of_date_with(make: Make, target: Target, rule: ChosenRule) -> list[Target]:
    """4.10: if any target of a group is out of date, all are, so the prerequisites of these count too.

    Targets that are grouped by `&::` are each considered independently, and share only this rule's.
    """
    if target.double_colon:
        return []
    return peers_of(make, target, rule)


def claim_peer(make: Make, peer: Target, rule: ChosenRule) -> None:
    """4.10: the recipe runs at most once, so whatever needs the peer from now on waits for this run."""
    make.progress[peer].made_with[_run_key(peer, rule)] = make.scheduler.current


def run_that_makes(make: Make, target: Target, rule: ChosenRule) -> Task[Outcome] | None:
    """The task that has claimed the target as a peer, if there is one."""
    return make.progress[target].made_with.get(_run_key(target, rule))


def _run_key(target: Target, rule: ChosenRule) -> Recipe | None:
    """4.10: with `&::` a target can be in several groups, and the recipe of each runs at most once."""
    return rule.recipe if target.double_colon else None


def settle_peer(make: Make, peer: Target, made: Outcome) -> None:
    """10.8: after the recipe, each other target is marked as updated, with the same status."""
    progress = make.progress[peer]
    if peer.double_colon and not progress.outcome:
        return  # 4.13: its own rules are still to be followed
    announcing.made_with_peer(make, peer, made)
    progress.outcome = outcome_of_peer(make, peer, made)


def outcome_of_peer(make: Make, peer: Target, made: Outcome) -> Outcome:
    """10.8: the status is that of the target for which the recipe ran, but the time is the peer's own."""
    progress = make.progress[peer]
    time = MISSING if peer.phony else time_of_peer(make, peer, made)
    changed = time == MISSING or progress.time not in (None, time)
    return Outcome(made.status, progress.name, time, changed)


@disputed("dry-run-forgets-peers")
def time_of_peer(make: Make, peer: Target, made: Outcome) -> int:
    """9.3: if the recipe was only pretended to run, it was pretended to make the peer too."""
    if made.time == VERY_NEW:
        return VERY_NEW
    return time_on_disk(make, make.progress[peer].name)


def warn_of_missing_peers(make: Make, peers: list[Target], location: Location | None) -> None:
    """10.5.1: a pattern rule's recipe that has updated its target should have updated the others too."""
    for peer in reversed(peers):  # Observed: the last is named first
        outcome = make.progress[peer].outcome
        if location and outcome and outcome.time == MISSING and not peer.phony:
            error(make, location, f"warning: pattern recipe did not update peer target '{peer.name}'.")
