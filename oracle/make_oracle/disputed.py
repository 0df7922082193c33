"""Decisions on which GNU make 4.4.1 contradicts its manual (reports/errata.md).

Such a decision is a small function that takes the `Make` first, states the manual's rule, and is marked
with the name of its erratum. The `gnu` package has a replacement for it, which is loaded only under
`MAKE_ORACLE_FOLLOW=gnu`. The few quirks that are worth imitating are marked as `quirk:CASE-NAME`.
"""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

from .state.make import Make

Decision = TypeVar("Decision", bound=Callable[..., Any])


def disputed(*errata: str) -> Callable[[Decision], Decision]:
    """Mark a function whose rule GNU make breaks. The names are for the reader, and a test checks them."""

    def mark(rule: Decision) -> Decision:
        @wraps(rule)
        def decide(make: Make, *arguments: object, **keywords: object) -> object:
            return make.replacements.get(decide, rule)(make, *arguments, **keywords)

        return cast(Decision, decide)

    return mark
