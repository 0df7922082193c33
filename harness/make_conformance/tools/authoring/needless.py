"""Finding the special variables and targets that a case names, but would pass without."""

import re
from collections.abc import Mapping, Sequence

import msgspec
from msgspec.structs import replace

from make_conformance.case import Case, Step
from make_conformance.corpus.features.index import Entry
from make_conformance.process import Limits
from make_conformance.runner import new_workspace
from make_conformance.suite import run_cases

# A make that lacks one of these takes its name for an ordinary one, and says nothing.
_KINDS = ("variable", "target")
# With these misspelt, a command would be another command.
_NEVER_MISSPELT = ("variable:MAKE", "variable:SHELL", "variable:CURDIR")


def marked(cases: Sequence[Case], entries: Mapping[str, Entry], jobs: int | None) -> dict[str, Entry]:
    """The entries of `cases`, after GNU make has run each case with each such name misspelt."""
    trials = [
        (case.id, feature, variant)
        for case in cases
        for feature in entries[case.id].usage.features
        if (variant := _misspelt(case, feature))
    ]
    needless: dict[str, list[str]] = {case.id: [] for case in cases}
    with new_workspace(Limits(seconds=2)) as workspace:
        found = run_cases(workspace, [variant for *_, variant in trials], [workspace.install("gnu")], jobs)
    for (id, feature, _), result in zip(trials, found, strict=True):
        if result.verdict in ("identical", "conforms"):
            needless[id].append(feature)
    return {
        id: Entry(entries[id].digest, entries[id].usage._replace(needless=tuple(features)))
        for id, features in needless.items()
    }


def _misspelt(case: Case, feature: str) -> Case | None:
    kind, _, name = feature.partition(":")
    if kind not in _KINDS or feature in _NEVER_MISSPELT:
        return None
    text = msgspec.json.encode(case.steps).decode()
    # In JSON a name may follow `\\n` or `\\t`.
    changed = re.sub(rf"(?<![A-Z_]){re.escape(name)}(?![A-Z_])", r"\g<0>_", text)
    return replace(case, steps=msgspec.json.decode(changed, type=list[Step])) if changed != text else None
