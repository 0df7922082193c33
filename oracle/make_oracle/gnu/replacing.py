"""How a function of this package takes the place of one that is marked `disputed`."""

from collections.abc import Callable
from typing import cast

from ..disputed import Decision


def replaces(decision: Decision) -> Callable[[Decision], Decision]:
    """Mark a function as GNU make's side of `decision`. It takes effect only in a run that asks for it."""

    def mark(replacement: Decision) -> Decision:
        vars(replacement)["replaces"] = decision
        return replacement

    return mark


def by_the_manual(decision: Decision) -> Decision:
    """The manual's side of `decision`, for a replacement that only adds an exception to it."""
    return cast(Decision, vars(decision)["__wrapped__"])
