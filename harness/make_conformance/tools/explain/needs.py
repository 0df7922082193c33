"""The oldest release of GNU make that has every feature of a run, and the lines that demand it."""

from collections.abc import Collection, Sequence

from make_conformance.corpus.releases import history
from make_conformance.corpus.releases.needs import needed_release, oldest_releases

from .explanation import Explanation
from .journal import Journal

_MOST_DEMANDS = 3
_SPELLINGS = {"automatic": "$({})", **dict.fromkeys(("function", "directive", "operator"), "{}")}
_SPELLINGS |= dict.fromkeys(("option", "target", "variable"), "{}")


def add_features(
    explanation: Explanation, journals: Sequence[Journal], our_own: Collection[str] = ()
) -> None:
    used = {event.feature for journal in journals for event in journal.features()}
    explanation.features = sorted(used.difference(our_own))
    explanation.needs = needed_release(explanation.features)


def demands(explanation: Explanation, journals: Sequence[Journal]) -> str:
    """Such as "needs GNU make 4.4: Makefile:12 uses `let`"."""
    if explanation.needs == history.shipped().releases[0]:
        return f"needs GNU make {explanation.needs}: it uses nothing that is known to be newer"
    newest = {
        name
        for name, release in oldest_releases(explanation.features).items()
        if release == explanation.needs
    }
    places: dict[str, str] = {}
    for journal in journals:
        for event in journal.features():
            if event.feature in newest and not places.get(event.feature):
                places[event.feature] = f"{journal.file_of(event)}:{event.line}" if event.file else ""
    # A line of a makefile says more than a feature that has none.
    uses = [
        f"{place or 'the run'} uses `{_spelt(feature)}`"
        for feature, place in sorted(places.items(), key=lambda each: not each[1])
    ]
    more = [f"and {len(uses) - _MOST_DEMANDS} more"] * (len(uses) > _MOST_DEMANDS)
    return f"needs GNU make {explanation.needs}: " + "; ".join(uses[:_MOST_DEMANDS] + more)


def _spelt(feature: str) -> str:
    kind, _, name = feature.partition(":")
    return _SPELLINGS[kind].format(name) if kind in _SPELLINGS else feature
