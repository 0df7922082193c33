"""`make-conformance diff`: run one project under two makes."""

import shlex
from functools import partial
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Exit, Option

from make_conformance import makes, results
from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.reports.summary import describe_make
from make_conformance.runner import Workspace, new_workspace
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.diff import (
    comparing,
    confinement,
    known_changes,
    limits,
    messages,
    project,
    reducing,
    report,
)
from make_conformance.tools.diff.confinement import Confinement
from make_conformance.tools.diff.progress import Checkpoint
from make_conformance.tools.diff.reducing import Reduction
from make_conformance.tools.diff.stage import Stage
from make_conformance.tools.reduce import display
from make_conformance.tools.reduce.comparison import install_pair

from . import SPEC_HELP, StrictOption, TimeoutOption

_MOST_ORIGINS = 40
_SECONDS_FOR_A_CASE = 2  # of the shipped ones that are tried, on some of which an old release hangs


def _mebibytes(help: str) -> Any:
    return Option(metavar="MIB", min=1, max=1 << 40, help=help)


def command(
    folder: Annotated[Path, Argument(metavar="DIR", help="The project. It is never changed.")],
    specs: Annotated[
        list[str], Option("--make", metavar="SPEC", help=f"Twice, the reference first: {SPEC_HELP}.")
    ],
    args: Annotated[list[str] | None, Argument(metavar="[-- ARGS]", help="Arguments for both makes.")] = None,
    reduce: Annotated[bool, Option("--reduce", help="Cut the project down to a small case file.")] = False,
    keep_time: Annotated[
        bool, Option("--keep-time", help="Have --reduce keep a slowdown, even if the results differ too.")
    ] = False,
    out: Annotated[Path, Option(metavar="FILE", help="Where --reduce writes.")] = Path("reduced.yaml"),
    env: Annotated[list[str] | None, Option(metavar="NAME=VALUE", help="For both makes. Repeatable.")] = None,
    max_runs: Annotated[int, Option(metavar="N", min=1, help="Stop reducing after this many runs.")] = 2000,
    unconfined: Annotated[bool, Option("--unconfined", help="Let commands write outside the copy.")] = False,
    strict: StrictOption = False,
    timeout: TimeoutOption = 600,
    max_memory: Annotated[int, _mebibytes("The memory that one run may use.")] = limits.MEMORY,
    max_file_size: Annotated[int, _mebibytes("The largest file that a run may write.")] = limits.FILE_SIZE,
    max_output: Annotated[int, _mebibytes("The output that one run may print.")] = limits.OUTPUT,
    max_project_size: Annotated[int, _mebibytes("The largest project that is copied.")] = limits.PROJECT_SIZE,
) -> None:
    """Run a project under two makes, each on a copy, and show where they differ.

    The exit status is 0 if they agree and 1 if they differ. It is 2 if both fail alike, or if the run
    could not be made.
    """
    if len(makes.resolve_all(specs)) != 2:
        raise UsageError("give --make twice: the make that does what you expect, then the other")
    if keep_time and not reduce:
        raise UsageError("--keep-time goes with --reduce")
    step, version_control = project.read(folder, args or [], _settings(env or []), max_project_size)
    with new_workspace(limits.for_a_run(timeout, max_output, max_memory, max_file_size)) as workspace:
        confined = Confinement() if unconfined else confinement.strongest(workspace.folder)
        if reduce:
            _check_reduction(folder, out, is_safe=confined.stops_writing or unconfined)
        stage = Stage(workspace.folder, workspace.limits, version_control)
        pair = messages.for_a_project(install_pair(workspace, specs[0], specs[1], strict))
        for make in (pair.reference, pair.tested):
            print(describe_make(results.make_info(make)), flush=True)
        if confined.gaps() and not unconfined:
            print(f"Not fully confined: {confined.gaps()}.", flush=True)
        found = confined.run(workspace.folder, partial(comparing.compare_makes, pair, stage, step))
        print(report.describe(found, confined), flush=True)
        if reduce and (found.difference or found.slowdown):
            print("\nReducing...", flush=True)
            checkpoint = Checkpoint(workspace.folder)
            work = partial(reducing.reduce, found, stage, max_runs, checkpoint, keep_time)
            with checkpoint.saved_to(out, found.pair):
                reduction = confined.run(workspace.folder, work)
            atomic.write(out, reduction.case_text)
            _show(reduction)
            for line in known_changes.describe(
                reduction, pair, Workspace(workspace.folder, Limits(seconds=_SECONDS_FOR_A_CASE))
            ):
                print(line)
            _say_how_to_replay(reduction, specs, out, max_runs)
    raise Exit(report.outcome(found).value)


def _settings(env: list[str]) -> dict[str, str]:
    for setting in env:
        if setting.find("=") < 1:
            raise UsageError(f"--env {setting}: write NAME=VALUE")
    return {name: value for name, _, value in (setting.partition("=") for setting in env)}


def _check_reduction(folder: Path, out: Path, *, is_safe: bool) -> None:
    if not is_safe:
        raise UsageError(
            "--reduce runs damaged makefiles, and this system cannot keep their commands inside the copy "
            "(that needs Linux with mount namespaces or Landlock); use a container, and add --unconfined"
        )
    if out.resolve().is_relative_to(folder.resolve()):
        raise UsageError(f"{out} is inside {folder}, which is never changed; give --out a file elsewhere")
    atomic.check_writable(out)


def _show(reduction: Reduction) -> None:
    print(display.describe(reduction.difference, reduction.pair))
    if origins := [origin for origin in reduction.origins if origin.text.strip()]:
        print("\nThese lines were cut down from the following places in the project:")
        shown = [f"{each.file}:{each.line}: {' '.join(each.text.split())}" for each in origins]
        print(display.first_lines(shown, _MOST_ORIGINS))


def _say_how_to_replay(reduction: Reduction, specs: list[str], out: Path, max_runs: int) -> None:
    more = "; a higher --max-runs may cut more" if reduction.runs >= max_runs else ""
    print(f"\nWrote {one_line(str(out))} after {counted(reduction.runs, 'run')}{more}")
    if reduction.unreliability:
        print(f"It does not replay reliably: {one_line(reduction.unreliability)}")
    replay = ["make-conformance", "run", "--cases", str(out), "--make", specs[0], "--make", specs[1]]
    if reduction.replay_seconds != Limits.seconds:
        replay += ["--timeout", f"{reduction.replay_seconds:g}"]
    print(f"Replay with: {one_line(shlex.join(replay + ['--strict'] * reduction.pair.strict))}")
