"""GNU make's departures from POSIX, which excuse no other make (docs/posix.md)."""

from collections.abc import Sequence

from msgspec.structs import replace

from make_conformance.case import Case
from make_conformance.makes import Make
from make_conformance.sandbox import Observation

from . import judge

REASON = "departs from the standard in the same way as GNU make"


def is_on_record(case: Case) -> bool:
    return (case.erratum or "").startswith("posix-")


def first(case: Case, observations: Sequence[Observation], make: Make) -> int | None:
    """The first step that passed only by giving GNU make's side of such an erratum."""
    if is_on_record(case):
        for index, (step, seen) in enumerate(zip(case.steps, observations, strict=True)):
            if judge(replace(step, gnu=None), seen, make.notices).verdict == "fails":
                return index
    return None


def is_excused(make: Make) -> bool:
    """An erratum records what GNU make does, so it excuses any make whose version says GNU Make."""
    return make.version.startswith("GNU Make ")
