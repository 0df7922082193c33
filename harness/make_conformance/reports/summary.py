"""The account of a run for the terminal. It begins with what got worse, or else with what to fix first."""

import itertools
import json
from collections.abc import Iterator, Sequence

from make_conformance.corpus import manual, profiles
from make_conformance.results import Cause, MakeInfo, Result, Results
from make_conformance.scoring.gate import Gate
from make_conformance.textio.text import counted, one_line

from . import against_baseline, causes, quotations, scores
from .against_baseline import failing
from .failure import block, explain
from .overview import left_out_phrases, origin, remarks
from .scores import Tally, percent

MAX_CAUSES = 10
MAX_EXPLAINED = 3
MAX_LISTED = 20


def describe_make(make: MakeInfo) -> str:
    return one_line(f"{make.name}: {make.command} ({make.version or 'no answer to --version'})")


def describe_trouble(make: MakeInfo) -> str:
    return block(f"{make.name} cannot run the simplest makefile", make.trouble)


def summary(results: Results, gate: Gate, verbose: bool = False) -> str:
    of_makes = {make.name: scores.of_make(results, make.name) for make in results.makes}
    advice = [what_to_fix(make, causes.of_make(results, make.name), verbose) for make in results.makes]
    failures = [text for own in of_makes.values() for text in _failures(own, gate, verbose)]
    failures.append(quotations.how_to_get(result for result in results.results if gate.stops(result)))
    if gate.known is None:
        flaky = _listing("Flaky", [result for result in results.results if result.flaky], limit=None)
        blocks = [*advice, *failures, flaky, *(_without_missing(results, name) for name in of_makes)]
        verdict = []
    else:
        *listings, counts = changes(results.results, gate, verbose)
        blocks, verdict = [*listings, *failures, *advice], [counts]
    blocks += [_scores(name, own, results) for name, own in of_makes.items()]
    blocks.append("\n".join([origin(results), *(totals(name, results) for name in of_makes)]))
    blocks += [_worst_sections(name, own, gate.strict) for name, own in of_makes.items()]
    return "".join(f"\n{text.rstrip()}\n" for text in blocks + verdict if text)


def what_to_fix(make: MakeInfo, found: list[Cause], verbose: bool = False) -> str:
    if not found:
        return ""
    if make.trouble:
        return describe_trouble(make)
    shown = len(found) if verbose else sum(map(causes.is_grave, found)) + MAX_CAUSES
    lines = [f"What to fix first in {make.name}, each with its smallest case:"]
    for cause in found[:shown]:
        lines += [f"  {causes.as_text(cause)}", f"      {cause.smallest}"]
    if found[shown:]:
        lines.append(f"  ... {causes.remainder(found[shown:])}; --verbose shows all")
    return "\n".join(map(one_line, lines))


def totals(name: str, results: Results) -> str:
    total = scores.by_make(results)[name]
    conform = "conforms" if total.judged == 1 else "conform"
    line = (
        f"{one_line(name)}: {total.conforming:,} of {counted(total.judged, 'case')} {conform} "
        f"({total.identical:,} identical), {total.fails:,} fail, {total.skipped:,} skipped"
        + "".join(f", {phrase}" for phrase in left_out_phrases(results))
    )
    return "\n".join([line, *(f"{one_line(name)} {remark}" for remark in remarks(results, name))])


def changes(results: Sequence[Result], gate: Gate, verbose: bool = False) -> list[str]:
    """How the results differ from the baseline, if there is one. The last block is the line of counts."""
    if gate.known is None:
        return []
    found = against_baseline.group(results, gate.strict)
    new_failures, edited_failures = failing(found.new, gate.strict), failing(found.edited, gate.strict)
    counts = (
        f"Baseline: {len(found.worse):,} worse, {len(found.better):,} fixed, {len(found.new):,} new "
        f"({len(new_failures):,} failing), {counted(len(found.known_failures), 'known failure')}"
    )
    if found.edited:
        counts += f", {len(found.edited):,} changed since it was recorded ({len(edited_failures):,} failing)"
    if flaky := sum(result.flaky for result in results):
        counts += f", {flaky:,} flaky"
    limit = None if verbose else MAX_LISTED
    nothing_worse = "" if gate.update else "No case is worse than the baseline."
    blocks = [
        _listing("Worse than the baseline", found.worse, limit=None) or nothing_worse,
        _listing("New to the baseline, and failing", new_failures, limit),
        _listing("Cases that have changed since the baseline", found.edited, limit),
        _listing("Fixed since the baseline", found.better, limit=None),
        counts,
    ]
    return list(filter(None, blocks))


def _failures(results: Sequence[Result], gate: Gate, verbose: bool) -> Iterator[str]:
    failures = sorted(filter(gate.stops, results), key=lambda result: result.change != "worse")
    yield from map(explain, failures if verbose else failures[:MAX_EXPLAINED])
    if gate.known is None and len(failures) > MAX_EXPLAINED and not verbose:
        yield _listing("More failures", failures[MAX_EXPLAINED:], MAX_LISTED)
    if verbose:
        differing = [result for result in scores.unscored(results, gate.strict) if result.verdict == "fails"]
        yield _listing("Quirks of GNU make that it does not share", differing, limit=None)


def _without_missing(results: Results, name: str) -> str:
    """The lines for the configuration file that leave out what the make does not have yet."""
    missing = [cause.feature for cause in causes.of_make(results, name) if cause.kind == "missing"]
    if not missing:
        return ""
    features = dict.fromkeys([*results.selection.without, *missing])
    lines = [
        f"To leave out the features that {name} lacks, put this in make-conformance.toml:",
        "without = [",
        *(f"    {json.dumps(feature, ensure_ascii=False)}," for feature in features),
        "]",
    ]
    return "\n".join(map(one_line, lines))


def _listing(title: str, results: Sequence[Result], limit: int | None) -> str:
    if not results:
        return ""
    lines = [f"{title} ({len(results):,}):"]
    for result in results[:limit]:
        verdict = f"{result.known} -> {result.verdict}" if result.known else result.verdict
        reason = f" ({against_baseline.reason(result)})" if result.reason else ""
        lines.append(one_line(f"  {result.id} on {result.make}: {verdict}{reason}"))
    if limit is not None and len(results) > limit:
        lines.append(f"  ... and {len(results) - limit:,} more; --verbose shows all")
    return "\n".join(lines)


def _scores(name: str, results: Sequence[Result], run: Results) -> str:
    """By chapter, then by basis. The quirks that are not scored come last."""
    scored, unscored = scores.scored(results, run.strict), scores.unscored(results, run.strict)
    bases = {
        "manual": f"required by {profiles.named(run.profile).source}",
        "observed": "only observed in GNU make",
        "quirk": "quirks of GNU make",
    }
    groups = [
        {manual.heading(chapter): total for chapter, total in scores.by_chapter(scored).items()},
        {bases[basis]: total for basis, total in scores.by_basis(scored).items()}
        | {"all": scores.tally(scored)},
        {"quirks of GNU make, not scored": scores.tally(unscored)} if unscored else {},
    ]
    rows = [[one_line(name), "cases", "conforms", "identical", "fails", "skipped"]]
    rows += [[title, *_score_cells(total)] for group in groups for title, total in group.items()]
    body = iter(_aligned(rows))
    lines = [next(body)]
    for group in filter(None, groups):
        lines += ["-" * len(lines[0]), *itertools.islice(body, len(group))]
    return "\n".join(lines)


def _score_cells(total: Tally) -> list[str]:
    shares = [f"{count} {percent(count, total.judged):>6}" for count in (total.conforming, total.identical)]
    return [str(total.judged + total.skipped), *shares, str(total.fails), str(total.skipped)]


def _worst_sections(name: str, results: Sequence[Result], strict: bool) -> str:
    rows = [
        [f"  {manual.heading(section)}", f"{total.failures(strict)} of {total.judged}"]
        for section, total in scores.worst_sections(results, strict)
    ]
    return "\n".join([f"Sections that fail most on {one_line(name)}:", *_aligned(rows)]) if rows else ""


def _aligned(rows: list[list[str]]) -> list[str]:
    """The first column to the left, the others to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]) for first, *rest in rows]
