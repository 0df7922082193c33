"""One self-contained page. The scores are markup; page/report.js builds the rest from embedded data."""

from collections import defaultdict
from typing import Any

import jinja2

from make_conformance.corpus import manual, profiles
from make_conformance.results import Cause, Result, Results
from make_conformance.selection import section_key
from make_conformance.textio.text import one_line, printable

from . import causes
from .failure import describe_steps, difference
from .overview import make_scores, scope
from .scores import percent

MAX_OUTPUT = 4_000  # characters of what a make printed on one case


def render(results: Results) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__, "page"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["one_line"] = one_line
    environment.filters["printable"] = printable
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    return environment.get_template("report.html").render(
        profile=profiles.named(results.profile),
        scope=scope(results),
        suite_version=results.suite_version,
        corpus=results.corpus,
        scores=make_scores(results),
        has_baseline=any(result.change for result in results.results),
        percent=percent,
        data=_data(results),
    )


def _data(results: Results) -> dict[str, Any]:
    by_id: dict[str, dict[str, Result]] = defaultdict(dict)
    for result in sorted(results.results, key=lambda result: section_key(result.section)):
        by_id[result.id][result.make] = result
    names = [make.name for make in results.makes]
    places = {id: place for place, id in enumerate(by_id)}
    paths = {tuple(result.section.split(".")) for result in results.results}
    numbers = {".".join(path[: depth + 1]) for path in paths for depth in range(len(path))}
    chapters = {manual.chapter_of(result.section) for result in results.results}
    numbers = {number for number in numbers if manual.chapter_of(number) in chapters}
    return {
        "strict": results.strict,
        "makes": list(map(one_line, names)),
        "sections": [
            {
                "number": number,
                "chapter": manual.chapter_of(number),
                "title": manual.title(number),
                "url": manual.url(number, profiles.named(results.profile)),
            }
            for number in sorted(numbers, key=section_key)
        ],
        "causes": [[_cause(cause, places) for cause in causes.of_make(results, name)] for name in names],
        "cases": [_case(by_make, names) for by_make in by_id.values()],
    }


def _cause(cause: Cause, places: dict[str, int]) -> dict[str, Any]:
    """Its cases are given by their places in the list of all, the smallest first."""
    return {
        "title": one_line(causes.phrase(cause)),
        "feature": one_line(cause.feature),
        "extent": causes.extent(cause),
        "grave": causes.is_grave(cause),
        "cases": [places[id] for id in dict.fromkeys([cause.smallest, *cause.ids])],
    }


def _case(by_make: dict[str, Result], names: list[str]) -> dict[str, Any]:
    """A case's text is stored once, however many makes differ on it."""
    fullest = max(by_make.values(), key=lambda result: len(result.steps))
    return _filled(
        id=one_line(fullest.id),
        section=fullest.section,
        basis=fullest.basis,
        rule=printable(fullest.rule),
        note=printable(fullest.note),
        since=one_line(fullest.since or ""),
        erratum=one_line(fullest.erratum or ""),
        setup=describe_steps(fullest.steps),
        results=[_result(by_make[name]) if name in by_make else None for name in names],
    )


def _result(result: Result) -> dict[str, Any]:
    return _filled(
        verdict=result.verdict,
        reason=one_line(result.reason),
        diff=difference(result),
        output=printable("".join(seen.stdout + seen.stderr for seen in result.observed))[:MAX_OUTPUT],
        change=result.change,
    )


def _filled(**fields: Any) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}
