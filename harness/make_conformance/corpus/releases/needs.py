"""The oldest release that has a feature, as benchmarks/releases.py last worked it out."""

from collections.abc import Iterable, Mapping
from functools import cache

from . import history
from .history import version_key

FILE_NAME = "first-releases.tsv"

_HEADER = (
    "# Written by benchmarks/releases.py (docs/releases.md): the oldest measured release with each feature.\n"
)


def oldest_releases(features: Iterable[str]) -> dict[str, str]:
    """For `function:let`, `4.4`. A feature that the measurements say too little about is left out."""
    return {feature: _shipped()[feature] for feature in features if feature in _shipped()}


def needed_release(features: Iterable[str]) -> str:
    """The oldest release that has them all."""
    oldest = min(_shipped().values(), key=version_key)
    return max(oldest_releases(features).values(), key=version_key, default=oldest)


def text(first_releases: Mapping[str, str]) -> str:
    return _HEADER + "".join(f"{feature}\t{release}\n" for feature, release in sorted(first_releases.items()))


@cache
def _shipped() -> dict[str, str]:
    lines = history.SHIPPED.with_name(FILE_NAME).read_text("utf-8").splitlines()[1:]
    return dict(line.split("\t") for line in lines)
