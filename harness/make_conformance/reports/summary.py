"""The account of a run for the terminal. It begins with what to fix first."""

from collections.abc import Iterator, Sequence

from make_conformance.corpus import manual, profiles
from make_conformance.results import Cause, MakeInfo, Result, Results, is_failure
from make_conformance.scoring.gate import Gate
from make_conformance.textio.text import counted, one_line

from . import causes, scores
from .failure import block, explain
from .overview import left_out_phrases
from .scores import Tally, percent

MAX_CAUSES = 10
MAX_EXPLAINED = 3
MAX_LISTED = 20


def describe_make(make: MakeInfo) -> str:
    return one_line(f"{make.name}: {make.command} ({make.version or 'no answer to --version'})")


def describe_trouble(make: MakeInfo) -> str:
    return block(f"{make.name} cannot run the simplest makefile", make.trouble)


def summary(results: Results, gate: Gate, verbose: bool = False) -> str:
    """The causes, some failures in full, the scores, the changes against a baseline, the worst sections."""
    of_makes = {make.name: scores.of_make(results, make.name) for make in results.makes}
    blocks = [what_to_fix(make, causes.of_make(results, make.name), verbose) for make in results.makes]
    blocks += [text for own in of_makes.values() for text in _failures(own, gate, verbose)]
    blocks += [_scores(name, own) for name, own in of_makes.items()]
    blocks += changes(results.results, gate, verbose)
    blocks.append("\n".join(totals(name, results) for name in of_makes))
    blocks += [_worst_sections(name, own, gate.strict) for name, own in of_makes.items()]
    return "".join(f"\n{text.rstrip()}\n" for text in blocks if text)


def what_to_fix(make: MakeInfo, found: list[Cause], verbose: bool = False) -> str:
    if not found:
        return ""
    if make.trouble:
        return describe_trouble(make)
    shown = len(found) if verbose else sum(map(causes.is_grave, found)) + MAX_CAUSES
    lines = [f"What to fix first in {make.name}, each with its smallest case:"]
    for cause in found[:shown]:
        lines += [f"  {causes.phrase(cause)}: {causes.extent(cause)}", f"      {cause.smallest}"]
    if found[shown:]:
        lines.append(f"  ... {causes.remainder(found[shown:])}; --verbose shows all")
    return "\n".join(map(one_line, lines))


def totals(name: str, results: Results) -> str:
    total = scores.tally(scores.of_make(results, name))
    return (
        f"{one_line(name)}: {total.conforming:,} of {counted(total.judged, 'case')} conform "
        f"({total.identical:,} identical), {total.fails:,} fail, {total.skipped:,} skipped"
        + "".join(f", {phrase}" for phrase in left_out_phrases(results))
    )


def changes(results: Sequence[Result], gate: Gate, verbose: bool = False) -> list[str]:
    """How the results differ from the baseline, if there is one."""
    if gate.known is None:
        return []
    worse, better, new = ([r for r in results if r.change == change] for change in ("worse", "better", "new"))
    new_failures = [result for result in new if is_failure(result.verdict, gate.strict)]
    known = sum(result.change == "same" and is_failure(result.verdict, gate.strict) for result in results)
    blocks = [
        _listing("Fixed since the baseline", better, limit=None),
        _listing("New to the baseline, and failing", new_failures, None if verbose else MAX_LISTED),
        _listing("Worse than the baseline", worse, limit=None),
        f"Baseline: {len(worse):,} worse, {len(better):,} fixed, {len(new):,} new "
        f"({len(new_failures):,} failing), {counted(known, 'known failure')}",
    ]
    return list(filter(None, blocks))


def _failures(results: Sequence[Result], gate: Gate, verbose: bool) -> Iterator[str]:
    failures = [result for result in results if gate.stops(result)]
    yield from map(explain, failures if verbose else failures[:MAX_EXPLAINED])
    if gate.known is None and len(failures) > MAX_EXPLAINED and not verbose:
        yield _listing("More failures", failures[MAX_EXPLAINED:], MAX_LISTED)


def _listing(title: str, results: Sequence[Result], limit: int | None) -> str:
    if not results:
        return ""
    lines = [f"{title} ({len(results):,}):"]
    for result in results[:limit]:
        verdict = f"{result.known} -> {result.verdict}" if result.known else result.verdict
        reason = f" ({result.reason})" if result.reason else ""
        lines.append(one_line(f"  {result.id} on {result.make}: {verdict}{reason}"))
    if limit is not None and len(results) > limit:
        lines.append(f"  ... and {len(results) - limit:,} more; --verbose shows all")
    return "\n".join(lines)


def _scores(name: str, results: Sequence[Result]) -> str:
    tallies = {manual.heading(chapter): total for chapter, total in scores.by_chapter(results).items()}
    source = profiles.of_sections(result.section for result in results).source
    bases = {
        "manual": f"required by {source}",
        "observed": "only observed in GNU make",
        "quirk": "quirks of GNU make",
    }
    tallies |= {bases[basis]: total for basis, total in scores.by_basis(results).items()}
    tallies["all"] = scores.tally(results)
    rows = [[one_line(name), "cases", "conforms", "identical", "fails", "skipped"]]
    rows += [[title, *_score_cells(total)] for title, total in tallies.items()]
    head, *body = _aligned(rows)
    rule = "-" * len(head)
    by_basis = len(body) - len(scores.by_basis(results)) - 1
    return "\n".join([head, rule, *body[:by_basis], rule, *body[by_basis:]])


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
