"""Counting verdicts. Skipped cases are counted apart, and are in no share."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from make_conformance.corpus.manual import chapter_of
from make_conformance.judge import departures
from make_conformance.results import Result, Results, is_scored
from make_conformance.selection import section_key


@dataclass
class Tally:
    """The number of results with each verdict."""

    identical: int = 0
    conforms: int = 0
    fails: int = 0
    skipped: int = 0
    departs: int = 0  # see `is_excused_departure`; these are counted under no verdict

    @property
    def judged(self) -> int:
        return self.identical + self.conforms + self.fails + self.departs

    @property
    def conforming(self) -> int:
        """An identical result conforms too."""
        return self.identical + self.conforms

    def passed(self, strict: bool) -> int:
        return self.identical if strict else self.conforming

    def failures(self, strict: bool) -> int:
        return self.fails + (self.conforms if strict else 0)


def tally(results: Iterable[Result]) -> Tally:
    total = Tally()
    for result in results:
        name = "departs" if is_excused_departure(result) else result.verdict
        setattr(total, name, getattr(total, name) + 1)
    return total


def is_excused_departure(result: Result) -> bool:
    """A recorded departure from POSIX does not fail GNU make's run, but it does not conform either."""
    return result.verdict != "fails" and result.reason == departures.REASON


def of_make(results: Results, name: str) -> list[Result]:
    return [result for result in results.results if result.make == name]


def scored(results: Iterable[Result], strict: bool) -> list[Result]:
    return [result for result in results if is_scored(result, strict)]


def unscored(results: Iterable[Result], strict: bool) -> list[Result]:
    """The quirks, unless the run is strict."""
    return [result for result in results if not is_scored(result, strict)]


def by_make(results: Results) -> dict[str, Tally]:
    return {make.name: tally(scored(of_make(results, make.name), results.strict)) for make in results.makes}


def by_chapter(results: Iterable[Result]) -> dict[str, Tally]:
    return _in_manual_order(_grouped(results, lambda result: chapter_of(result.section)))


def by_section(results: Iterable[Result]) -> dict[str, Tally]:
    return _in_manual_order(_grouped(results, lambda result: result.section))


def by_basis(results: Iterable[Result]) -> dict[str, Tally]:
    """Always has both `manual` and `observed`."""
    return {"manual": Tally(), "observed": Tally()} | _grouped(results, lambda result: result.basis)


def worst_sections(results: Iterable[Result], strict: bool, limit: int = 10) -> list[tuple[str, Tally]]:
    """The sections with the most failures, worst first."""
    failing = [entry for entry in by_section(scored(results, strict)).items() if entry[1].failures(strict)]
    return sorted(failing, key=lambda entry: -entry[1].failures(strict))[:limit]


def percent(part: int, whole: int) -> str:
    """Rounded down, so that only a perfect score shows 100%."""
    return f"{part * 1000 // whole / 10:.1f}%" if whole else "-"


def _grouped(results: Iterable[Result], key: Callable[[Result], str]) -> dict[str, Tally]:
    groups = defaultdict(list)
    for result in results:
        groups[key(result)].append(result)
    return {name: tally(group) for name, group in groups.items()}


def _in_manual_order(tallies: dict[str, Tally]) -> dict[str, Tally]:
    return {section: tallies[section] for section in sorted(tallies, key=section_key)}
