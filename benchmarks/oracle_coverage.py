"""Measure how much of the oracle the cases reach, or how much generated programs do."""

import argparse
import ast
import itertools
from collections import defaultdict
from collections.abc import Iterable

import msgspec
from coverage import Coverage
from coverage.config import DEFAULT_EXCLUDE
from msgspec import Struct
from support import command, reach
from support.copies import FOLLOWING_GNU, Oracle
from support.faults import lines_in
from support.reach import Arcs
from support.tracing_code import TracingCode

from make_conformance.process.parallel import parallel_map
from make_conformance.reports.markup import code, table
from make_conformance.reports.scores import percent
from make_conformance.runner import new_workspace
from make_conformance.textio import atomic
from make_conformance.textio.text import counted
from make_conformance.tools.fuzz.programs import Programs

LINE_TARGET, BRANCH_TARGET, GENERATED_LINE_TARGET = 95, 90, 75

METHOD = """\
coverage.py traces every process of the oracle: sub-makes, restarts and those that die of a signal too.
Lines are its statements. Only code for the type checker is left out, and no pragma counts.
See [the method](../docs/benchmarks.md#coverage-of-the-oracle)."""


class Summary(Struct):
    covered_lines: int
    num_statements: int
    covered_branches: int
    num_branches: int


class FileReport(Struct):
    summary: Summary
    executed_lines: list[int]
    missing_lines: list[int]
    missing_branches: list[tuple[int, int]]


class Report(Struct):
    """The parts of coverage.py's JSON report that are used."""

    files: dict[str, FileReport]
    totals: Summary


def main() -> bool:
    parser = command.new_parser(__doc__, "oracle-coverage.md")
    parser.add_argument(
        "--generated",
        type=command.positive,
        metavar="N",
        help="run N generated programs instead of the cases (default page: reports/fuzzer-coverage.md)",
    )
    parser.add_argument("--seed", type=int, default=1, help="of the generated programs")
    command.add_cases_option(parser)
    command.add_work_option(parser, "reach")
    options = parser.parse_args()
    if options.generated and options.page is parser.get_default("page"):
        options.page = options.page.with_name("fuzzer-coverage.md")
    atomic.check_writable(options.page)
    with new_workspace(reach.LIMITS) as workspace:
        return (measure_programs if options.generated else measure_cases)(Oracle(workspace), options)


def measure_cases(oracle: Oracle, options: argparse.Namespace) -> bool:
    cases = command.load_cases(options.cases)
    traces = reach.trace_cases(oracle, cases, options.work)
    report = analyse(oracle, (trace.arcs for trace in traces))
    quirks = {case.id for case in cases if case.basis == "quirk"}  # the oracle need not pass them
    failing = sorted({trace.case for trace in traces if trace.verdict == "fails"} - quirks)
    for name in failing[:20]:
        command.say(f"fails: {name}")
    totals = report.totals
    shares, are_met = share_table(
        ("lines", totals.covered_lines, totals.num_statements, LINE_TARGET),
        ("branches", totals.covered_branches, totals.num_branches, BRANCH_TARGET),
    )
    scope = (
        f"{counted(len(cases), 'case')} on `oracle`, and the errata and quirks on `oracle-gnu` too. "
        f"Failing while traced, quirks aside: {len(failing):,}. "
        f"Of the lines not reached, {unreached_tracing_lines(oracle, report):,} only feed the trace."
    )
    details = ["## Not reached", "`3→7` is the branch from line 3 to line 7.", unreached_table(report)]
    command.write_page(
        options.page, "The oracle's code that the cases reach", shares, f"{scope}\n{METHOD}", details
    )
    return are_met


def measure_programs(oracle: Oracle, options: argparse.Namespace) -> bool:
    programs = Programs(options.seed)

    def trace(number: int) -> Arcs:
        arcs: Arcs = {}
        with reach.traced(oracle, FOLLOWING_GNU, arcs) as make:
            oracle.workspace.observe(programs[number].steps, make)
        return arcs

    with parallel_map(trace, range(options.generated), chunk_size=4) as traces:
        report = analyse(oracle, traces)
    totals = report.totals
    shares, are_met = share_table(
        ("lines", totals.covered_lines, totals.num_statements, GENERATED_LINE_TARGET)
    )
    scope = f"{counted(options.generated, 'program')} of the fuzzer's seed {options.seed}, on `oracle-gnu`."
    title = "The oracle's code that generated programs reach"
    details = ["## Not reached", unreached_table(report, with_branches=False)]
    command.write_page(options.page, title, shares, f"{scope}\n{METHOD}", details)
    return are_met


def analyse(oracle: Oracle, traces: Iterable[Arcs]) -> Report:
    taken: dict[str, set[int]] = defaultdict(set)
    for arcs in itertools.chain([reach.arcs_of_loading(oracle)], traces):
        for name, data in arcs.items():
            taken[name].update(reach.packed_arcs(data))
    paths = {name: str(oracle.package / name) for name in oracle.sources}
    coverage = Coverage(data_file=None, config_file=False, branch=True)
    coverage.set_option("report:exclude_lines", [rule for rule in DEFAULT_EXCLUDE if "pragma" not in rule])
    coverage.set_option("report:partial_branches", [])
    coverage.get_data().add_arcs({paths[name]: list(map(reach.unpack, taken[name])) for name in paths})
    with oracle.scratch() as scratch:
        coverage.json_report(list(paths.values()), outfile=str(scratch / "report.json"))
        report = msgspec.json.decode((scratch / "report.json").read_bytes(), type=Report)
    prefix = f"/{oracle.package.name}/"
    report.files = {name.rpartition(prefix)[2]: file for name, file in report.files.items()}
    return report


def unreached_tracing_lines(oracle: Oracle, report: Report) -> int:
    """Cases run with the trace turned off, unless they ask for `--debug`."""
    trees = {file: ast.parse(source) for file, source in oracle.sources.items()}
    tracing = TracingCode(trees)
    count = 0
    for file, tree in trees.items():
        statements = tree.body if tracing.has_file(file) else tracing.nodes_in(tree)
        lines = {line for each in statements if isinstance(each, ast.stmt) for line in lines_in(each)}
        count += len(lines.intersection(report.files[file].missing_lines))
    return count


def share_table(*measures: tuple[str, int, int, int]) -> tuple[str, bool]:
    """Each measure is a name, the number reached, the number in all, and a target in percent."""
    rows, are_met = [], True
    for name, reached, total, target in measures:
        is_met = 100 * reached >= target * total
        share = f"{percent(reached, total)} ({reached:,}/{total:,})"
        rows.append([name, share, f"{target}%", command.against_target(is_met)])
        are_met &= is_met
    return table(["what", "reached", "target", "result"], "lrrl", rows), are_met


def unreached_table(report: Report, with_branches: bool = True) -> str:
    rows = []
    for name, file in report.files.items():
        missing = set(file.missing_lines)
        # A branch from or to a line that is itself listed adds nothing.
        branches = [arc for arc in file.missing_branches if with_branches and missing.isdisjoint(arc)]
        if missing or branches:
            arrows = ", ".join(f"{start}→{end if end > 0 else 'exit'}" for start, end in branches)
            share = percent(file.summary.covered_lines, file.summary.num_statements)
            rows.append([code(name), share, line_ranges(file), arrows][: 3 + with_branches])
    header = ["file", "lines reached", "lines not reached", "other branches not taken"][: 3 + with_branches]
    return table(header, "lrll"[: len(header)], rows)


def line_ranges(file: FileReport) -> str:
    statements = sorted(file.executed_lines + file.missing_lines)
    groups = itertools.groupby(statements, set(file.missing_lines).__contains__)
    runs = [list(run) for is_missing, run in groups if is_missing]
    return ", ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


if __name__ == "__main__":
    command.run_command(main)
