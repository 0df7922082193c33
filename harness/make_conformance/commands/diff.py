"""`make-conformance diff`: run one project under two makes."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, TypeVar

from typer import Argument, Exit, Option

from .. import makes, results
from ..diff import confinement, parting, project
from ..differences import casefile
from ..differences.comparison import Pair, install_pair
from ..errors import UsageError
from ..loader import MAX_FILE_SIZE
from ..process import Limits
from ..reports.summary import describe_make
from ..runner import new_workspace
from ..textio import atomic
from ..textio.text import counted, one_line
from . import SPEC_HELP, StrictOption, TimeoutOption

Answer = TypeVar("Answer")


def command(
    folder: Annotated[Path, Argument(metavar="DIR", help="The project. It is never changed.")],
    specs: Annotated[
        list[str], Option("--make", metavar="SPEC", help=f"Twice, the reference first: {SPEC_HELP}.")
    ],
    args: Annotated[list[str] | None, Argument(metavar="[-- ARGS]", help="Arguments for both makes.")] = None,
    reduce: Annotated[bool, Option("--reduce", help="Cut the project down to a small case file.")] = False,
    out: Annotated[Path, Option(metavar="FILE", help="Where --reduce writes.")] = Path("reduced.yaml"),
    env: Annotated[list[str] | None, Option(metavar="NAME=VALUE", help="For both makes. Repeatable.")] = None,
    max_runs: Annotated[int, Option(metavar="N", min=1, help="Stop reducing after this many runs.")] = 2000,
    unconfined: Annotated[bool, Option("--unconfined", help="Let commands write outside the copy.")] = False,
    strict: StrictOption = False,
    timeout: TimeoutOption = 600,
) -> None:
    """Run a project under two makes, each on a copy, and show where they part.

    Exit status: 0 if they agree, 1 if they part, and 2 if the run could not be made.
    """
    if len(makes.resolve_all(specs)) != 2:
        raise UsageError("give --make twice: the make that does what you expect, then the other")
    step = project.as_step(folder, args or [], _settings(env or []))
    confine = not unconfined and confinement.is_available()
    if reduce:
        _check_reduction(folder, out, is_safe=confine or unconfined)
    with new_workspace(Limits(seconds=timeout, output_bytes=project.MAX_BYTES)) as workspace:

        def apart(work: Callable[[], Answer]) -> Answer:
            return confinement.confined(workspace.folder, work) if confine else work()

        pair = install_pair(workspace, specs[0], specs[1], strict)
        for make in (pair.reference, pair.tested):
            print(describe_make(results.make_info(make)), flush=True)
        found = apart(partial(parting.find, pair, step))
        print(_account(found), flush=True)
        if reduce and found.difference:
            print("\nReducing...", flush=True)
            reduction = apart(partial(parting.reduce, found, found.difference, max_runs))
            _keep(reduction, found.pair, out, max_runs)
    raise Exit(int(found.difference is not None))


def _settings(env: list[str]) -> dict[str, str]:
    for setting in env:
        if setting.find("=") < 1:
            raise UsageError(f"--env {setting}: write NAME=VALUE")
    return {name: value for name, _, value in (setting.partition("=") for setting in env)}


def _check_reduction(folder: Path, out: Path, *, is_safe: bool) -> None:
    if not is_safe:
        raise UsageError(
            "--reduce runs damaged makefiles, and this system cannot keep their commands inside the copy "
            "(that needs Landlock, in Linux 6.2 or later); use a container, and add --unconfined"
        )
    if out.resolve().is_relative_to(folder.resolve()):
        raise UsageError(f"{out} is inside {folder}, which is never changed; give --out a file elsewhere")
    atomic.check_writable(out)


def _account(found: parting.Parting) -> str:
    lines = [f"Not compared, since it varies: {one_line(name)}" for name in sorted(found.pair.ignored_files)]
    if found.difference:
        lines.append(f"The makes part: {one_line(found.difference.reason)}")
    elif found.wording:
        lines.append("The makes agree, except where the manual leaves them free (--strict counts that):")
    else:
        lines.append(f"The makes agree, and both exit with status {found.status}.")
    if shown := found.difference or found.wording:
        lines.append(casefile.describe_results(shown, found.pair))
    return "\n".join(lines)


def _keep(reduction: parting.Reduction, pair: Pair, out: Path, max_runs: int) -> None:
    text = casefile.render(reduction.difference, pair, "reduced", "Cut down from a project.")
    if len(text.encode()) > MAX_FILE_SIZE:
        raise UsageError(
            f"after {counted(reduction.runs, 'run')} the project is still larger than a case file may be "
            f"({MAX_FILE_SIZE:,} bytes); raise --max-runs, or name a smaller goal"
        )
    atomic.write(out, text)
    print(casefile.describe(reduction.difference, pair))
    more = "; a higher --max-runs may cut more" if reduction.runs >= max_runs else ""
    print(f"\nWrote {one_line(str(out))} after {counted(reduction.runs, 'run')}{more}")
