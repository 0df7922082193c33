"""The shipped cases whose result comes only from how GNU make stores things. The oracle is excused."""

from functools import cache

from ..case import Case
from . import profiles, tables


@cache
def reasons() -> dict[str, str]:
    """By the case's id."""
    return dict(tables.rows("accidents.tsv"))


def reason_for(case: Case) -> str | None:
    """A user's own case is no accident, whatever its id."""
    reason = reasons().get(case.id)
    return reason if reason and case.path and profiles.corpus_of(case.path) else None


def excuse(case: Case, follows_gnu: bool) -> str | None:
    """Why the oracle skips the case. Of an erratum, only GNU make's side can be an accident."""
    reason = reason_for(case)
    return f"an accident of GNU make: {reason}" if reason and (follows_gnu or not case.erratum) else None
