"""The other targets that one run of a recipe makes: those of its group (4.10) or its pattern rule
(10.5.1).
"""

from ..reporting.messages import error
from ..searching.locating import time_on_disk
from ..state.database import Recipe, Target
from ..state.make import Make
from ..state.progress import Outcome
from ..system.files import MISSING, VERY_NEW
from ..trace import Event, Location


def claim_peers(make: Make, peers: list[Target], recipe: Recipe) -> None:
    """4.10: the recipe runs at most once, so whatever needs a peer from now on waits for this run."""
    for peer in peers:
        make.progress[peer].made_with[recipe if peer.double_colon else None] = make.scheduler.current


def settle_peer(make: Make, peer: Target, made: Outcome, warn_at: Location | None) -> None:
    """10.8: the other targets of the recipe count as updated, with the same status.

    10.5.1: there is a warning if a pattern rule's recipe has made its target but not the peer.
    """
    progress = make.progress[peer]
    if peer.double_colon and not progress.outcome:
        return  # 4.13: its own rules are still to be followed
    make.trace.announce(Event.MADE_WITH_PEER, target=peer.name, peer=made.name)
    progress.outcome = peer_outcome(make, peer, made)
    if warn_at and progress.outcome.time == MISSING and not peer.phony:
        error(make, warn_at, f"warning: pattern recipe did not update peer target '{peer.name}'.")


def peer_outcome(make: Make, peer: Target, made: Outcome) -> Outcome:
    """9.3: if the recipe was only pretended to run, it was pretended to make the peer too."""
    progress = make.progress[peer]
    if peer.phony:
        after = MISSING
    elif made.time == VERY_NEW and not make.follows_gnu["dry-run-forgets-peers"]:
        after = VERY_NEW
    else:
        after = time_on_disk(make, progress.name)
    return Outcome(made.status, progress.name, after, progress.time not in (None, after) or after == MISSING)
