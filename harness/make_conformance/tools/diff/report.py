"""Saying what a comparison showed, and what it could not show."""

import re
from enum import IntEnum

from make_conformance.sandbox import Observation
from make_conformance.textio.text import one_line
from make_conformance.tools.reduce.display import describe_results, last_lines

from . import dry_run, limits
from .comparing import Comparison, Slowdown
from .confinement import Confinement

_MOST_NAMES = 10
_NOTHING_TO_DO = re.compile(r"(?:make: (?:Nothing to be done for .*|.* is up to date\.)\n)+")


class Outcome(IntEnum):
    """Each value is the exit status."""

    AGREE = 0
    DIFFER = 1
    UNPROVEN = 2


def outcome(found: Comparison) -> Outcome:
    if found.difference or found.slowdown:
        return Outcome.DIFFER
    return Outcome.UNPROVEN if _both_fail(found) or limits.advice(found.results) else Outcome.AGREE


def describe(found: Comparison, confinement: Confinement) -> str:
    lines = _not_compared(found)
    if found.difference:
        lines.append(f"The makes differ: {one_line(found.difference.reason)}")
    elif outcome(found) is Outcome.UNPROVEN:
        cause = "Both makes fail" if _both_fail(found) else "A command was stopped at a limit"
        lines.append(f"{cause}, so this run does not show that they agree.")
    elif found.wording:
        lines.append("The makes agree, except in the wording of their own messages (--strict counts that):")
    elif not found.slowdown:
        lines.append(f"The makes agree, and both exit with status {found.results[0].status}.")
    if shown := found.difference or (None if _both_fail(found) else found.wording):
        lines.append(describe_results(shown, found.pair))
    if found.slowdown:
        lines.append(f"The makes differ in time: {describe_slowdown(found.slowdown)}")
    return "\n".join(lines + _failures(found) + _doubts(found, confinement))


def describe_slowdown(slowdown: Slowdown) -> str:
    ratio = slowdown.slow_seconds / slowdown.fast_seconds
    over = "over " * slowdown.was_stopped
    return one_line(
        f"{slowdown.slow.name} takes {over}{ratio:,.{int(ratio < 10)}f} times as long "
        f"as {slowdown.fast.name} ({'stopped after ' * slowdown.was_stopped}{slowdown.slow_seconds:.2f} s, "
        f"against {slowdown.fast_seconds:.2f} s)"
    )


def _both_fail(found: Comparison) -> bool:
    answers = ("0", "1") if dry_run.is_question(found.step) else ("0",)
    return all(result.status not in answers and not result.fault for result in found.results)


def _not_compared(found: Comparison) -> list[str]:
    names = sorted(found.pair.ignored_files)
    if len(names) > _MOST_NAMES:
        names[_MOST_NAMES:] = [f"{len(names) - _MOST_NAMES:,} more files"]
    names += ["the order of the lines"] * found.pair.any_order
    names += ["what the commands print on standard error"] * (not found.pair.compares_stderr)
    return [f"Not compared, since it varies: {one_line(name)}" for name in names]


def _failures(found: Comparison) -> list[str]:
    if not _both_fail(found):
        return []
    names = [found.pair.reference.name, found.pair.tested.name]
    endings = [_ending(result) for result in found.results]
    if endings[0] == endings[1]:
        return [f"Each {endings[0]}"]
    return [f"{one_line(name)} {ending}" for name, ending in zip(names, endings, strict=True)]


def _ending(result: Observation) -> str:
    words = last_lines(result.stderr if result.stderr.strip() else result.stdout)
    return f"exits with status {result.status}" + (f", after:\n{words}" if words else ", and prints nothing.")


def _doubts(found: Comparison, confinement: Confinement) -> list[str]:
    doubts = []
    if advice := limits.advice(found.results):
        doubts.append(f"A run has met one of this command's limits; {advice}.")
    if found.is_intermittent:
        doubts.append(f"{one_line(found.pair.tested.name)} gave the expected result in some of its runs.")
    if refusal := confinement.refusal_in("\n".join(seen.stderr + seen.stdout for seen in found.results)):
        doubts.append(
            "Confinement seems to have stopped a command, which may hide a difference:\n"
            f"{last_lines(refusal)}\nHave it write inside the project or to $TMPDIR, or add --unconfined."
        )
    if all(_NOTHING_TO_DO.fullmatch(seen.stdout) for seen in found.results):
        doubts.append("Neither had anything to do. To compare a build, clean the project or add `-- -B`.")
    return doubts
