"""The oldest release that has a feature or a behaviour, as benchmarks/releases.py last worked it out."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from . import history
from .history import version_key

FILE_NAME = "first-releases.tsv"
BEHAVIOUR = "behaviour:"  # what the name of a behaviour begins with, as a feature's does with its kind

_HEADER = """\
# Written by benchmarks/releases.py (docs/releases.md): the oldest measured release with each feature and
# behaviour. A behaviour also has the ids of some cases whose results changed with it.
"""


class Arrival(NamedTuple):
    release: str
    examples: Sequence[str] = ()


def oldest_releases(names: Iterable[str]) -> dict[str, str]:
    """For `function:let`, `4.4`. A name that the measurements say too little about is left out."""
    return {name: shipped()[name].release for name in names if name in shipped()}


def needed_release(names: Iterable[str]) -> str:
    """The oldest release that has them all."""
    oldest = min((arrival.release for arrival in shipped().values()), key=version_key)
    return max(oldest_releases(names).values(), key=version_key, default=oldest)


def new_between(old: str, new: str, names: Iterable[str]) -> dict[str, str]:
    """Those of the names that only the later of two releases has, each with the release that brought it."""
    first, last = sorted(map(version_key, (old, new)))
    return {
        name: release
        for name, release in oldest_releases(names).items()
        if first < version_key(release) <= last
    }


def examples_between(old: str, new: str, behaviour: str) -> list[str]:
    """The ids of a behaviour's cases that only one of two releases passed; none if it did not change."""
    rows = history.shipped().rows
    arrival = shipped().get(BEHAVIOUR + behaviour)

    def differs(id: str) -> bool:
        before, after = (rows[id].marks[release] for release in (old, new))
        return before.is_known and after.is_known and before.passes != after.passes

    return [id for id in arrival.examples if id in rows and differs(id)] if arrival else []


def text(arrivals: Mapping[str, Arrival]) -> str:
    rows = ("\t".join([name, each.release, *each.examples]) for name, each in sorted(arrivals.items()))
    return _HEADER + "".join(f"{row}\n" for row in rows)


@cache
def shipped() -> dict[str, Arrival]:
    lines = history.SHIPPED.with_name(FILE_NAME).read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines if not line.startswith("#")]
    return {name: Arrival(release, examples) for name, release, *examples in rows}
