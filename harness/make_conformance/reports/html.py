"""The HTML report. The scores are markup; the scripts in page/ build the rest from embedded data."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from make_conformance import versions
from make_conformance.corpus import info_markup, manual, manual_text, profiles
from make_conformance.results import Cause, MakeInfo, Result, Results
from make_conformance.selection import section_key
from make_conformance.textio.text import one_line

from . import case_data, causes, quotations, scores, templates
from .case_data import Data, Outcome
from .overview import scope


class Score(NamedTuple):
    make: MakeInfo
    by_basis: dict[str, Counter[Outcome]]

    @property
    def departures(self) -> int:
        return self.total("departs")

    def total(self, outcome: Outcome) -> int:
        return sum(counts[outcome] for counts in self.by_basis.values())


def render(results: Results) -> str:
    return templates.fill(
        "report.html",
        profile=profiles.named(results.profile),
        scope=scope(results),
        suite_version=results.suite_version,
        corpus=results.corpus,
        strict=results.strict,
        scores=[_score(make, results) for make in results.makes],
        bases={result.basis for result in results.results},
        has_baseline=any(result.change for result in results.results),
        has_flaky=any(result.flaky for result in results.results),
        how_to_get=quotations.how_to_get(results.results),
        data=_data(results),
    )


def _score(make: MakeInfo, results: Results) -> Score:
    by_basis: dict[str, Counter[Outcome]] = defaultdict(Counter)
    for result in scores.of_make(results, make.name):
        by_basis[result.basis][case_data.outcome(result, results.strict)] += 1
    return Score(make, by_basis)


def _data(results: Results) -> Data:
    by_id: dict[str, dict[str, Result]] = defaultdict(dict)
    for result in sorted(results.results, key=lambda result: section_key(result.section)):
        by_id[result.id][result.make] = result
    names = [make.name for make in results.makes]
    places = {id: place for place, id in enumerate(by_id)}
    return {
        "strict": results.strict,
        "corpusOption": _corpus_option(results),
        "makes": list(map(case_data.of_make, results.makes)),
        "sections": _sections(
            {result.section for result in results.results}, profiles.named(results.profile)
        ),
        "quotations": _quotations(id for result in results.results for id in result.cites),
        "causes": [[_cause(cause, places) for cause in causes.of_make(results, name)] for name in names],
        "cases": [_case(by_make, names, results.strict) for by_make in by_id.values()],
    }


def _corpus_option(results: Results) -> str:
    """What `show` needs to find a case of this run. A result does not hold the path of a user's cases."""
    if results.corpus == versions.OWN_CASES:
        return "--cases PATH"
    return "" if results.profile == profiles.GNU.name else f"--profile {results.profile}"


def _sections(used: set[str], profile: profiles.Profile) -> list[Data]:
    """These sections and those above them, up to their chapters."""
    paths = [number.split(".") for number in used]
    numbers = {".".join(path[: depth + 1]) for path in paths for depth in range(len(path))}
    chapters = set(map(manual.chapter_of, used))
    return [
        {
            "number": number,
            "chapter": manual.chapter_of(number),
            "title": manual.title(number),
            "url": manual.url(number, profile),
        }
        for number in sorted(numbers, key=section_key)
        if manual.chapter_of(number) in chapters
    ]


def _quotations(ids: Iterable[str]) -> dict[str, Data]:
    """Each statement is stored once, as lines. A line is an example's text, or the spans of a sentence."""
    found = filter(None, map(manual_text.find, dict.fromkeys(ids)))
    return {
        statement.id: {
            "term": _spans(statement.term),
            "lines": [line if line.startswith(" ") else _spans(line) for line in statement.text.split("\n")],
        }
        for statement in found
    }


def _spans(sentence: str) -> list[tuple[str, str]]:
    return [(span.kind, span.text) for span in info_markup.spans(sentence)]


def _cause(cause: Cause, places: dict[str, int]) -> Data:
    """Its cases are given by their places in the list of all, the smallest first."""
    return {
        "title": one_line(causes.phrase(cause)),
        "feature": one_line(cause.feature),
        "advice": causes.advice(cause),
        "extent": causes.extent(cause),
        "grave": causes.is_grave(cause),
        "cases": [places[id] for id in dict.fromkeys([cause.smallest, *cause.ids])],
    }


def _case(by_make: dict[str, Result], names: list[str], strict: bool) -> Data:
    """A case's text is stored once, however many makes differ on it."""
    fullest = max(by_make.values(), key=lambda result: len(result.steps))
    found = [case_data.of_result(by_make[name], strict) if name in by_make else None for name in names]
    return case_data.of_case(fullest) | {"results": found}
