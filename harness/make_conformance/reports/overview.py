"""What every report says first: which run this was, and each make's scores."""

from collections.abc import Callable
from typing import NamedTuple

from make_conformance import versions
from make_conformance.corpus import profiles
from make_conformance.results import MakeInfo, Results
from make_conformance.textio.text import counted, one_line

from . import scores
from .scores import Tally


class Score(NamedTuple):
    make: MakeInfo
    manual: Tally
    observed: Tally

    @property
    def skipped(self) -> int:
        return self.manual.skipped + self.observed.skipped


def make_scores(results: Results) -> list[Score]:
    tallies = [scores.by_basis(scores.of_make(results, make.name)) for make in results.makes]
    return [
        Score(make, by_basis["manual"], by_basis["observed"])
        for make, by_basis in zip(results.makes, tallies, strict=True)
    ]


def left_out(results: Results) -> dict[str, int]:
    """Each count of cases that were left out, unless it is 0, by the words that follow it in a report."""
    counts = {
        "left out": results.left_out,
        "left out that the release fails or lacks": results.left_out_by_version.fails,
        "left out as not measured on the release": results.left_out_by_version.unmeasured,
    }
    return {words: count for words, count in counts.items() if count}


def left_out_phrases(results: Results) -> list[str]:
    return [f"{count:,} {words}" for words, count in left_out(results).items()]


def origin(results: Results) -> str:
    """Such as `make-conformance 0.2, corpus gnu 3fa2c1d0, from the manual of GNU make 4.4.1`."""
    parts = [f"make-conformance {results.suite_version}".rstrip()]
    if results.corpus:
        parts.append(f"corpus {results.corpus}")
    if results.corpus != versions.OWN_CASES:
        parts.append(f"from {profiles.named(results.profile).title}")
    return one_line(", ".join(parts))


def quirks(results: Results, make: str) -> str:
    """A sentence on the quirks that are not scored; empty if there are none."""
    total = scores.tally(scores.unscored(scores.of_make(results, make), results.strict))
    if not total.judged:
        return ""
    return (
        f"matches {total.conforming:,} of {counted(total.judged, 'quirk')} of GNU make; "
        "quirks count only with --strict"
    )


def departures(results: Results, make: str) -> str:
    """A sentence on GNU make's recorded departures from POSIX; empty if the make has none."""
    count = scores.tally(scores.of_make(results, make)).departs
    if not count:
        return ""
    return (
        f"departs from the standard on {counted(count, 'case')}; "
        "these departures of GNU make are on record, so they do not fail its run"
    )


def remarks(results: Results, make: str) -> list[str]:
    """What to say after the make's name about the results that neither pass nor fail."""
    return list(filter(None, [departures(results, make), quirks(results, make)]))


def scope(results: Results, shorten: Callable[[str], str] = str) -> str:
    """Such as `120 cases on 2 makes, selected with --section 6, shard 1/4`. No count is shortened."""
    cases = counted(len({result.id for result in results.results}), "case")
    parts = [f"{cases} on {counted(len(results.makes), 'make')}"]
    if results.profile != profiles.GNU.name:
        parts.append(f"profile {results.profile}")
    if selection := str(results.selection):
        parts.append(f"selected with {shorten(one_line(selection))}")
    parts += left_out_phrases(results)
    if results.shard:
        parts.append(f"shard {results.shard}")
    if results.strict:
        parts.append("strict: only identical results pass")
    return one_line(", ".join(parts))
