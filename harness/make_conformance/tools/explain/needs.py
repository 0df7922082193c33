"""The oldest release of GNU make that has all that a run relies on, and the lines that demand it."""

from collections.abc import Collection, Iterator, Sequence

from make_conformance.corpus.releases import history
from make_conformance.corpus.releases.needs import BEHAVIOUR, needed_release, oldest_releases
from make_oracle.trace import Event
from make_oracle.trace_record import Record

from .explanation import Explanation
from .journal import Journal

_MOST_DEMANDS = 3
_NAMED_KINDS = ("function", "directive", "operator", "option", "target", "variable")


def add_needs(explanation: Explanation, journals: Sequence[Journal], our_own: Collection[str] = ()) -> None:
    names = {name for journal in journals for name, _ in _relied_on(journal)}.difference(our_own)
    explanation.features = sorted(name for name in names if not name.startswith(BEHAVIOUR))
    explanation.behaviours = sorted(
        name.removeprefix(BEHAVIOUR) for name in names.difference(explanation.features)
    )
    explanation.needs = needed_release(names)


def last_line(explanation: Explanation, journals: Sequence[Journal]) -> str:
    """Such as "needs at least GNU make 4.4: Makefile:12 uses `let`"."""
    start = f"needs at least GNU make {explanation.needs}: "
    if explanation.needs == history.shipped().releases[0]:
        return start + "this run relies on nothing that is known to be newer"
    demands: dict[str, str] = {}
    located = [(journal, *each) for journal in journals for each in _relied_on(journal)]
    # A line of a makefile says more than a use that has none.
    for journal, name, event in sorted(located, key=lambda each: not each[2].file):
        if name not in demands and oldest_releases([name]).get(name) == explanation.needs:
            place = f"{journal.file_of(event)}:{event.line}" if event.file else "the run"
            what = f"relies on this: {event.text}" if event.behaviour else f"uses `{spelling(name)}`"
            demands[name] = f"{place} {what}"
    shown = list(demands.values())
    if len(shown) > _MOST_DEMANDS:
        shown[_MOST_DEMANDS:] = [f"and {len(shown) - _MOST_DEMANDS} more"]
    return start + "; ".join(shown)


def spelling(feature: str) -> str:
    """As a makefile's author knows it."""
    kind, _, name = feature.partition(":")
    if kind == "automatic":
        return f"$({name})"
    if feature == "rule:grouped":
        return "&:"
    return name if kind in _NAMED_KINDS else feature


def _relied_on(journal: Journal) -> Iterator[tuple[str, Record]]:
    for event in journal.events:
        if event.kind is Event.FEATURE:
            yield event.feature, event
        elif event.kind is Event.BEHAVIOUR and event.relied_on:
            yield BEHAVIOUR + event.behaviour, event
