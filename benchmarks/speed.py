"""Measure the speed of the harness and the oracle against their targets."""

import argparse
import compileall
import os
import shutil
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from support import bare_loop, command
from support.timing import Cost, Measure, command_cost, side_by_side

import make_conformance
import make_oracle
from make_conformance import loader, makes
from make_conformance.reports.markup import table
from make_conformance.textio import atomic
from make_conformance.textio.text import counted

SCRIPTS = Path(sysconfig.get_path("scripts"))
ORACLE = str(SCRIPTS / "make-oracle")
RUN = [str(SCRIPTS / "make-conformance"), "run"]
RUN_ON_GNU = [*RUN, "--make", "gnu", "--cases"]
BLOCKING_MAKES = ("/usr/bin/make", "ckati", "bmake")
NO_OP = "Nothing to be done for 'all'"
STARTS_A_ROUND = 20

METHOD = """\
Times are wall-clock medians of {rounds}, in which the two sides of a ratio take turns (the one-rule
makefile has {starts} times as many rounds, and pytest one). They include the start of each command. Memory
is the peak resident size of the largest process. See [the method](../docs/benchmarks.md#speed)."""


class Row(NamedTuple):
    what: str
    measured: str
    figure: str
    target: str
    is_met: bool


class Setting(NamedTuple):
    folder: Path
    cases: Path
    rounds: int

    def new_folder(self, makefile: str = "") -> Path:
        folder = Path(tempfile.mkdtemp(dir=self.folder))
        if makefile:
            (folder / "Makefile").write_text(makefile)
        return folder


def main() -> bool:
    parser = command.new_parser(__doc__, "speed.md")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=list(GROUPS), help="just these rows")
    parser.add_argument("--no-pytest", action="store_true", help="leave out the slowest row")
    parser.add_argument("--rounds", type=command.positive, default=3)
    command.add_cases_option(parser)
    options = parser.parse_args()
    atomic.check_writable(options.page)
    for package in (make_oracle, make_conformance):
        compileall.compile_dir(package.__path__[0], quiet=1)
    rows, left_out = measure(options)
    cells = [[*row[:4], command.against_target(row.is_met)] for row in rows]
    results = table(["what", "measured", "figure", "target", "result"], "llrll", cells)
    if left_out:
        results += f"\n\nNot measured: {', '.join(left_out)}."
    method = METHOD.format(rounds=counted(options.rounds, "round"), starts=STARTS_A_ROUND)
    command.write_page(options.page, "Speed", results, method)
    return all(row.is_met for row in rows)


def measure(options: argparse.Namespace) -> tuple[list[Row], list[str]]:
    rows, left_out = [], []
    for name, group in GROUPS.items():
        if name not in options.only or (name == "pytest" and options.no_pytest):
            left_out.append(name)
            continue
        with tempfile.TemporaryDirectory() as folder:
            for row in group(Setting(Path(folder), options.cases.resolve(), options.rounds)):
                command.say(f"{row.what}: {row.figure} ({row.measured})")
                rows.append(row)
    return rows, left_out


def ratio_row(what: str, ours: Cost, other: Cost, limit: float) -> Row:
    ratio = ours.seconds / other.seconds
    measured = f"{duration(ours.seconds)} / {duration(other.seconds)}"
    return Row(what, measured, f"{ratio:.2f}x", f"at most {limit}x", ratio <= limit)


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.1f} ms" if seconds < 1 else f"{seconds:.2f} s"


def corpus(setting: Setting) -> Iterator[Row]:
    cases = command.load_cases(setting.cases)
    make = setting.new_folder() / "make"
    make.symlink_to(makes.gnu_make_file("bin/make"))
    plain = bare_loop.run(cases, make, setting.folder)

    def bare() -> Cost:
        start = time.perf_counter()
        bare_loop.run(plain, make, setting.folder)
        return Cost(time.perf_counter() - start)

    run = command_cost([*RUN_ON_GNU, str(setting.cases)], setting.folder)
    ours, least = side_by_side(run, bare, setting.rounds)
    yield ratio_row(f"`run --make gnu` / a bare loop over {len(plain):,} of the cases", ours, least, 1.25)


def against_gnu(setting: Setting, measure: Measure, rounds: int) -> tuple[Cost, Cost]:
    return side_by_side(measure, command_cost([*RUN_ON_GNU, str(setting.cases)], setting.folder), rounds)


def main_job(setting: Setting) -> Iterator[Row]:
    run = command_cost([*RUN, "--cases", str(setting.cases)], setting.folder)
    yield ratio_row("`run` / `run --make gnu`", *against_gnu(setting, run, setting.rounds), 4.5)


def blocking(setting: Setting) -> Iterator[Row]:
    for make in BLOCKING_MAKES:
        what = f"`run --make {make}` / `run --make gnu`"
        if not shutil.which(make):
            yield Row(what, "not installed", "", "at most 3x", False)
            continue
        words = [*RUN, "--make", make, "--cases", str(setting.cases)]
        run = command_cost(words, setting.folder, "cases conform", statuses=(0, 1))
        yield ratio_row(what, *against_gnu(setting, run, setting.rounds), 3)


def pytest(setting: Setting) -> Iterator[Row]:
    tests = command_cost([str(SCRIPTS / "pytest"), "-n", "auto", "-q"], command.ROOT, " passed")
    yield ratio_row("`pytest -n auto` / `run --make gnu`", *against_gnu(setting, tests, 1), 12)


def start(setting: Setting) -> Iterator[Row]:
    folder = setting.new_folder("all:\n\t@echo made\n")
    oracle = command_cost([ORACLE], folder, "made")
    python = command_cost([sys.executable, "-c", "pass"], folder)
    costs = side_by_side(oracle, python, setting.rounds * STARTS_A_ROUND)
    yield ratio_row("oracle on one rule / `python -c pass`", *costs, 5)


def no_op(setting: Setting) -> Iterator[Row]:
    folder = built_targets(setting, 10_000)
    oracle = command_cost([ORACLE], folder, NO_OP)
    gnu = command_cost([str(makes.gnu_make_file("bin/make"))], folder, NO_OP)
    costs = side_by_side(oracle, gnu, setting.rounds)
    yield ratio_row("oracle / GNU make, no-op on 10,000 pattern-rule targets", *costs, 5)


def built_targets(setting: Setting, count: int) -> Path:
    """Objects that are newer than their sources, for which the built-in rules are searched too."""
    objects = " ".join(f"f{number}.o" for number in range(count))
    folder = setting.new_folder(f"all: {objects}\n%.o: %.c\n\tcp $< $@\n")
    for number in range(count):
        for suffix, modified in ((".c", 1_600_000_000), (".o", 1_600_000_060)):
            (path := folder / f"f{number}{suffix}").touch()
            os.utime(path, (modified, modified))
    return folder


Workload = tuple[list[str], Path, str]  # a command, its folder, and what it has to print


def targets(setting: Setting, count: int) -> Workload:
    return [ORACLE], built_targets(setting, count), NO_OP


def words(setting: Setting, count: int) -> Workload:
    makefile = (
        f"sources := {' '.join(f'd{number % 97}/f{number}.c' for number in range(count))}\n"
        "objects := $(sort $(foreach name,$(notdir $(sources)),$(name:.c=.o)))\n"
        "kept := $(filter-out $(sources),$(filter %.o,$(addprefix out/,$(objects)) $(sources)))\n"
        "all: ; @echo $(words $(kept)) words\n"
    )
    return [ORACLE], setting.new_folder(makefile), f"{count} words"


def appends(setting: Setting, count: int) -> Workload:
    lines = "".join(f"{'simple' if number % 2 else 'recursive'} += w{number}\n" for number in range(count))
    makefile = f"simple :=\n{lines}all: ; @echo $(words $(simple) $(recursive)) words\n"
    return [ORACLE], setting.new_folder(makefile), f"{count} words"


def waiting_chain(setting: Setting, count: int) -> Workload:
    """Every link of the chain meets a prerequisite whose recipe is still running."""
    links = "".join(f"t{number}: gen t{number + 1}\n" for number in range(count))
    makefile = f"{links}t{count}:\ngen: ; @echo generated\n"
    return [ORACLE, "-r", "-j4"], setting.new_folder(makefile), "generated"


def pattern_values(setting: Setting, count: int) -> Workload:
    names = " ".join(f"f.x{number}" for number in range(count))
    values = "".join(f"%.x{number}: v = {number}\n" for number in range(count))
    makefile = f"all: {names} ; @echo $(words $(seen)) values\n{values}{names}: ; $(eval seen += $(v))\n"
    return [ORACLE, "-r"], setting.new_folder(makefile), f"{count} values"


def copied_cases(setting: Setting, copies: int) -> Workload:
    """Copies of every fifth file of the corpus."""
    folder = setting.new_folder()
    for number, file in enumerate(loader.case_files(setting.cases)[::5]):
        for copy in range(copies):
            shutil.copy(file, folder / f"{copy}-{number}.yaml")
    return [*RUN_ON_GNU, str(folder)], folder, ""


def scaling(setting: Setting) -> Iterator[Row]:
    sample = len(command.load_cases(copied_cases(setting, 1)[1]))
    for what, workload, size, unit in [
        ("targets, oracle", targets, 2_000, 1),
        ("words, oracle", words, 50_000, 1),
        ("`+=` lines, oracle", appends, 20_000, 1),
        ("links that wait under `-j4`, oracle", waiting_chain, 3_000, 1),
        ("pattern-specific variables, oracle", pattern_values, 2_000, 1),
        ("cases, `run --make gnu`", copied_cases, 1, sample),
    ]:
        measures = [command_cost(*workload(setting, size * times), with_memory=True) for times in (10, 1)]
        large, small = side_by_side(measures[0], measures[1], setting.rounds)
        name = f"{10 * size * unit:,} / {size * unit:,} {what}"
        yield ratio_row(f"{name}: time", large, small, 12)
        ratio = large.kibibytes / small.kibibytes
        measured = f"{large.kibibytes / 1024:.0f} MiB / {small.kibibytes / 1024:.0f} MiB"
        yield Row(f"{name}: memory", measured, f"{ratio:.2f}x", "at most 12x", ratio <= 12)


GROUPS: dict[str, Callable[[Setting], Iterator[Row]]] = {
    "corpus": corpus,
    "main-job": main_job,
    "blocking": blocking,
    "pytest": pytest,
    "start": start,
    "no-op": no_op,
    "scaling": scaling,
}

if __name__ == "__main__":
    command.run_command(main)
