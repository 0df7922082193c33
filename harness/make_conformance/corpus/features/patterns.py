"""The patterns that `--with` and `--without` take."""

import difflib
import re
from collections.abc import Iterable, Sequence

from make_conformance.errors import UsageError

from . import index


def known_features() -> set[str]:
    """The features that some shipped case uses."""
    return {feature for entry in index.shipped().values() for feature in entry.usage.features}


def expand(patterns: Sequence[str], also_known: Iterable[str] = (), option: str = "--without") -> set[str]:
    """The features that the patterns name. One that names none is an error that suggests the nearest."""
    known = known_features().union(also_known) if patterns else set()
    found: set[str] = set()
    for pattern in patterns:
        if not (named := _matching(pattern, known)):
            raise UsageError(f"{option} {pattern}: no such feature; {_advice(pattern, known)}")
        found |= named
    return found


def _matching(pattern: str, known: set[str]) -> set[str]:
    """A feature's exact name is not read as a pattern, since `automatic:*` and `operator:?=` are features."""
    if pattern in known:
        return {pattern}
    expression = re.escape(re.sub(r"\*+", "*", pattern)).replace(r"\*", ".*").replace(r"\?", ".")
    return set(filter(re.compile(expression).fullmatch, known))


def _advice(pattern: str, known: set[str]) -> str:
    name = pattern.partition(":")[2] or pattern
    names = {feature: feature.partition(":")[2] for feature in sorted(known)}
    nearest = [feature for feature in names if names[feature] in (name, pattern)]
    nearest = nearest or difflib.get_close_matches(pattern, list(names), n=3, cutoff=0.7)
    if not nearest:
        close = difflib.get_close_matches(name, set(names.values()), n=1)
        nearest = [feature for feature in names if names[feature] in close]
    guess = f"did you mean {' or '.join(nearest)}? " if nearest else ""
    return f"{guess}`make-conformance features` lists them"
