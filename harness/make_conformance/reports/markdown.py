"""A Markdown summary for a CI job or a pull request."""

import html
from collections.abc import Iterator

from make_conformance.corpus import profiles
from make_conformance.results import Cause, MakeInfo, Result, Results
from make_conformance.textio.text import counted, one_line, printable

from . import against_baseline, causes, quotations, scores
from .against_baseline import failing
from .failure import explain
from .markup import code, escape, fenced, prose, section_link, table
from .overview import make_scores, origin, remarks, scope
from .scores import Tally, percent

MAX_BYTES = 60_000  # a comment on GitHub holds 65,536 characters
MAX_MAKES = 12
MAX_CAUSES = 10
MAX_LISTED = 20
MAX_EXPLAINED = 5
MAX_EXPLANATION = 2_000

_CUT = "The rest is left out for lack of room; the HTML report has everything."


def render(results: Results) -> str:
    which_run = scope(results, lambda selection: _clip(selection, 400))
    blocks = ["## make-conformance", escape(which_run) + ".", score_table(results)]
    shown = results.makes[:MAX_MAKES]
    blocks += [
        f"{code(_clip(make.name, 60))} {escape(apart)}."
        for make in shown
        for apart in remarks(results, make.name)
    ]
    blocks.append(escape(_clip(origin(results), 400)) + ".")
    if hint := quotations.how_to_get(failing(results.results, results.strict)):
        blocks.append(prose(hint))
    # Each make gets an equal share, so that the first cannot crowd out the others.
    room = (MAX_BYTES - _size(blocks) - 2 * _size([_CUT])) // max(len(shown), 1)
    for make in shown:
        blocks += _within(room, list(_about(make, results)))
    if len(shown) < len(results.makes):
        blocks.append(_CUT)
    return "\n\n".join(blocks) + "\n"


def score_table(results: Results) -> str:
    source = profiles.named(results.profile).source.removeprefix("the ")
    header = ["make", "version", f"{source}: conforms", "identical", "observed: conforms", "identical"]
    rows = [
        [
            code(_clip(score.make.name, 60)),
            code(_clip(score.make.version, 60)),
            *_shares(score.manual),
            *_shares(score.observed),
            f"{score.skipped:,}",
        ]
        for score in make_scores(results)[:MAX_MAKES]
    ]
    return table([*header, "skipped"], "llrrrrr", rows)


def _shares(tally: Tally) -> list[str]:
    conforming = f"{percent(tally.conforming, tally.judged)} ({tally.conforming:,}/{tally.judged:,})"
    return [conforming, percent(tally.identical, tally.judged)] if tally.judged else ["-", "-"]


def _about(make: MakeInfo, run: Results) -> Iterator[str]:
    """What matters most comes first, since the end may be cut."""
    name, results, strict = make.name, scores.of_make(run, make.name), run.strict
    failures = failing(results, strict)
    is_gated = any(result.change for result in results)
    changes = against_baseline.group(results, strict)
    if not failures and not any(changes):
        return
    yield f"### {code(_clip(name, 60))}: {counted(len(failures), 'failure')}"
    if is_gated:
        counts = f"{len(changes.worse):,} worse, {len(changes.better):,} better, {len(changes.new):,} new"
        edited = f", {len(changes.edited):,} changed since it was recorded" if changes.edited else ""
        yield f"Against the baseline: {counts}{edited}."
    to_fix = changes.worse if is_gated else failures
    if make.trouble:
        yield f"It cannot run the simplest makefile:\n\n{fenced(_clip(make.trouble, MAX_EXPLANATION))}"
    ranked, listed = _causes(causes.of_make(run, name)), _listed("Worse" if is_gated else "Failing", to_fix)
    yield from [*listed, *ranked] if is_gated else [*ranked, *listed]
    yield from _listed("New and failing", failing(changes.new, strict))
    yield from _listed("Changed and failing", failing(changes.edited, strict))
    yield from _listed("Better", changes.better)
    if worst := scores.worst_sections(results, strict):
        rows = [
            [
                section_link(section, profiles.named(run.profile)),
                f"{tally.failures(strict):,}",
                f"{tally.judged:,}",
            ]
            for section, tally in worst
        ]
        yield table(["sections that fail most", "failures", "cases"], "lrr", rows)
    for result in to_fix[:MAX_EXPLAINED]:
        yield _folded(result)


def _causes(found: list[Cause]) -> Iterator[str]:
    rows = [
        [
            causes.as_markdown(cause),
            f"{cause.cases:,}",
            code(_clip(cause.smallest, 200)),
        ]
        for cause in found[:MAX_CAUSES]
    ]
    if found[MAX_CAUSES:]:
        rows.append([causes.remainder(found[MAX_CAUSES:]), "", ""])
    if rows:
        yield table(["what to fix first", "cases", "smallest case"], "lrl", rows)


def _listed(label: str, results: list[Result]) -> Iterator[str]:
    lines = [
        f"- {code(_clip(result.id, 200))} {escape(_clip(against_baseline.reason(result), 120))}".rstrip()
        for result in results[:MAX_LISTED]
    ]
    if len(results) > MAX_LISTED:
        lines.append(f"- and {len(results) - MAX_LISTED:,} more")
    if lines:
        yield f"**{label}**\n\n" + "\n".join(lines)


def _folded(result: Result) -> str:
    summary = html.escape(one_line(_clip(result.id, 200)))
    body = fenced(_clip(explain(result), MAX_EXPLANATION))
    return f"<details><summary><code>{summary}</code></summary>\n\n{body}\n\n</details>"


def _within(room: int, blocks: list[str]) -> list[str]:
    if _size(blocks) <= room:
        return blocks
    while blocks and _size([*blocks, _CUT]) > room:
        blocks.pop()
    return [*blocks, _CUT]


def _size(blocks: list[str]) -> int:
    return sum(len(block.encode()) + len("\n\n") for block in blocks)


def _clip(text: str, length: int) -> str:
    """Measured once the unprintable is spelt out, which can make it ten times as long."""
    text = printable(text)
    return text if len(text) <= length else text[: length - 1] + "…"
