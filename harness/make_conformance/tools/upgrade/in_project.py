"""Which changes between two releases a project's dry run meets, and at which lines."""

import linecache
import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from make_conformance.corpus.releases import needs
from make_conformance.corpus.releases.history import version_key
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.explain.journal import RUN_EVENTS, Journal, trace_settings
from make_conformance.tools.explain.needs import spelling
from make_conformance.tools.explain.project_run import DRY_RUN, ProjectRun, open_project
from make_oracle.trace import Event
from make_oracle.trace_record import Record
from make_oracle.watching.behaviours import Behaviour

_MOST_PLACES = 2
_LONGEST_LINE = 100


class Place(NamedTuple):
    file: str | None  # None: in make's arguments
    line: int | None


def dry_run(folder: Path, arguments: Sequence[str], seconds: float) -> ProjectRun:
    """With `-k`, because a dry run often lacks a file that a real one would have made by then."""
    with open_project(folder, is_dry=True, seconds=seconds) as project:
        return project.run(["-k", *arguments], trace_settings(RUN_EVENTS))


def describe(run: ProjectRun, old: str, new: str, verbose: bool) -> str:
    earlier, later = sorted((old, new), key=version_key)
    changed = {each: ids for each in Behaviour if (ids := needs.examples_between(old, new, each.label))}
    places = _Places(run.journal, verbose)
    certain, possible = [], []
    for behaviour, ids in changed.items():
        met = places.behaviours[behaviour.label]
        lines = [f"  {behaviour.section:<7}{behaviour.sentence}"]
        if relied_on := [event for event in met if event.relied_on]:
            certain += [*lines, *places.lines(met if verbose else relied_on), f"         see {ids[0]}"]
        elif met:
            possible += [*lines, *places.lines(met), f"         see {ids[0]}"]
    features = [
        line
        for feature, release in needs.new_between(old, new, places.features).items()
        for line in (f"  `{spelling(feature)}`, since {release}", *places.lines(places.features[feature]))
    ]
    groups = {
        f"The run depends on what {later} does and {earlier} does not:": certain,
        f"The run may be affected by what {later} does and {earlier} does not:": possible,
        f"It uses features that {earlier} lacks:": features,
    }
    blocks = [[DRY_RUN], *([title, *lines] for title, lines in groups.items() if lines)]
    if len(blocks) == 1:
        blocks.append([f"This run meets none of the changes from {old} to {new} that are looked for."])
    blocks.append(list(_not_seen(run, old, new, len(changed))))
    return "\n\n".join("\n".join(map(one_line, block)) for block in blocks)


def _not_seen(run: ProjectRun, old: str, new: str, looked_for: int) -> Iterator[str]:
    yield from run.kept_makefiles()
    yield from run.remarks
    if run.fault:
        yield f"The run was stopped ({run.fault}), so the rest of it is not seen."
    yield "It cannot see other goals, options or branches, or what the commands themselves would do."
    yield "Add `-- -B` to see the recipes of up-to-date targets too, or use `diff` to compare real builds."
    kinds = counted(looked_for, "kind")
    yield f"It looks for {kinds} of change; `changes {old} {new}` also lists the rarer ones."


class _Places:
    """Where a run meets each behaviour and feature."""

    def __init__(self, journal: Journal, verbose: bool) -> None:
        self.journal = journal
        self.most = None if verbose else _MOST_PLACES
        self.behaviours: dict[str, list[Record]] = defaultdict(list)
        self.features: dict[str, list[Record]] = defaultdict(list)
        for event in journal.events:
            if event.kind is Event.BEHAVIOUR:
                self.behaviours[event.behaviour].append(event)
            elif event.kind is Event.FEATURE:
                self.features[event.feature].append(event)

    def lines(self, events: Sequence[Record]) -> list[str]:
        places = list(dict.fromkeys(Place(self.journal.file_of(event), event.line) for event in events))
        lines = [f"         {self._quoted(place)}" for place in places[: self.most]]
        if rest := len(places) - len(lines):
            lines[-1] += f" (and {counted(rest, 'more line')}: --verbose)"
        return lines

    def _quoted(self, place: Place) -> str:
        if place.file is None or place.line is None:
            return "in the arguments or the environment"
        path = os.path.join(self.journal.root, place.file)
        # A makefile that was a FIFO must not be opened again.
        text = " ".join(linecache.getline(path, place.line).split()) if os.path.isfile(path) else ""
        quoted = f"{place.file}:{place.line}: {text}"
        return quoted if len(quoted) <= _LONGEST_LINE else quoted[: _LONGEST_LINE - 3] + "..."
