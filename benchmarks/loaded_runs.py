"""Run the corpus several times while every core is busy with other work, and report verdicts that vary."""

import contextlib
import os
import subprocess
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator

from support import command

from make_conformance import makes
from make_conformance.process.parallel import core_count
from make_conformance.reports.markup import code, escape, table
from make_conformance.runner import new_workspace
from make_conformance.suite import run_cases
from make_conformance.textio import atomic
from make_conformance.textio.text import counted

VERDICTS = ("identical", "conforms", "fails", "skipped")

# It ends by itself if this program is killed.
_BUSY_LOOP = "import os, sys\nwhile os.getppid() == int(sys.argv[1]): sum(range(10**6))"


def main() -> bool:
    parser = command.new_parser(__doc__, "loaded-runs.md")
    parser.add_argument("--make", action="append", metavar="SPEC", help="repeatable (default: oracle, gnu)")
    parser.add_argument("--runs", type=command.positive, default=10)
    parser.add_argument("--own-load", action="store_true", help="you keep the cores busy with other work")
    command.add_cases_option(parser)
    options = parser.parse_args()
    if options.runs < 2:
        parser.error("--runs: it takes at least two for a verdict to vary")
    specs = options.make or makes.DEFAULT_SPECS
    makes.resolve_all(specs)
    atomic.check_writable(options.page)
    cases = command.load_cases(options.cases)
    seen: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    reasons: dict[tuple[str, str], str] = {}
    rows = []
    with busy_cores(0 if options.own_load else core_count()):
        for number in range(1, options.runs + 1):
            start = time.monotonic()
            with new_workspace() as workspace:
                results = run_cases(workspace, cases, [workspace.install(spec) for spec in specs])
            for result in results:
                seen[result.id, result.make][result.verdict] += 1
                if result.verdict == "fails":
                    command.say(f"  {result.id} on {result.make}: {result.reason}")
                if result.reason:
                    reasons[result.id, result.make] = result.reason
            counts: Counter[str] = Counter(result.verdict for result in results)
            seconds = f"{time.monotonic() - start:.0f}"
            load = f"{os.getloadavg()[0]:.1f}"
            rows.append([str(number), *(f"{counts[verdict]:,}" for verdict in VERDICTS), seconds, load])
            command.say(f"run {number}: {tally(counts)}, in {seconds} s")
    varying = [
        [code(case), command.make_name(make), tally(verdicts), escape(reasons[case, make])]
        for (case, make), verdicts in sorted(seen.items())
        if len(verdicts) > 1
    ]
    names = ", ".join(map(command.make_name, dict.fromkeys(make for _, make in seen)))
    blocks = [
        f"{counted(len(cases), 'case')} on {names}, {options.runs} runs in a row. "
        f"Verdicts that vary: {len(varying):,}. The target is none: {command.against_target(not varying)}."
    ]
    if varying:
        blocks.append(table(["case", "make", "verdicts", "last reason"], "llll", varying))
    blocks.append(table(["run", *VERDICTS, "seconds", "load average"], "r" * 7, rows))
    rival = "other work on every core" if options.own_load else "one endless computation for each core"
    method = (
        f"The cases run on all cores with the default limits, beside {rival}.\n"
        "See [the method](../docs/benchmarks.md#runs-under-load)."
    )
    command.write_page(options.page, "Runs under load", "\n\n".join(blocks), method)
    return not varying


def tally(verdicts: Counter[str]) -> str:
    return ", ".join(f"{verdicts[verdict]:,} {verdict}" for verdict in VERDICTS if verdicts[verdict])


@contextlib.contextmanager
def busy_cores(count: int) -> Iterator[None]:
    with contextlib.ExitStack() as stack:
        for _ in range(count):
            loop = subprocess.Popen([sys.executable, "-IS", "-c", _BUSY_LOOP, str(os.getpid())])
            stack.enter_context(loop)
            stack.callback(loop.kill)
        yield


if __name__ == "__main__":
    command.run_command(main)
