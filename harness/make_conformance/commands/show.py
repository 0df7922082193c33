"""`make-conformance show`: all about one case, and a way to run it oneself."""

import shlex
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from make_conformance import tracing
from make_conformance.case import Case, Step, gnu_expectation, manual_expectation
from make_conformance.corpus import manual, profiles
from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.reports import quotations
from make_conformance.reports.failure import (
    block,
    describe_erratum,
    describe_step,
    difference,
    difference_key,
)
from make_conformance.reports.steps import further_demands
from make_conformance.results import Result, fails_run, result_of
from make_conformance.runner import new_workspace
from make_conformance.selection import find_case, load_corpus
from make_conformance.textio.text import counted, one_line, printable
from make_conformance.tools.authoring.expectation import describe_result
from make_conformance.tools.authoring.reproduction import lay_out

from . import SPEC_HELP, CasesOption, ProfileOption, TimeoutOption
from ._completion import case_ids


def command(
    id: Annotated[
        str,
        Argument(
            metavar="ID", help="A case's id, or text that only one id contains.", autocompletion=case_ids
        ),
    ],
    make: Annotated[str, Option("--make", metavar="SPEC", help=f"The make to run: {SPEC_HELP}.")] = "gnu",
    into: Annotated[
        Path | None,
        Option(
            "--into", metavar="DIR", help="Lay the case out in this new folder, with a script that runs it."
        ),
    ] = None,
    step: Annotated[
        int | None,
        Option(
            "--step", metavar="N", help="The step to lay out. [default: the one that differs, or the last]"
        ),
    ] = None,
    cases: CasesOption = None,
    profile: ProfileOption = None,
    timeout: TimeoutOption = Limits.seconds,
) -> None:
    """Print a case, the statements it cites, and how a make differs on it. Exit 1 if the make fails it."""
    case = find_case(id, load_corpus(cases, profile))
    if step is not None and into is None:
        raise UsageError("--step needs --into: it chooses the step whose files are written there")
    if step is not None and not 1 <= step <= len(case.steps):
        raise UsageError(f"--step {step}: the case has {counted(len(case.steps), 'step')}")
    corpus = [f"--cases={path}" for path in cases or []] + [f"--profile={profile}"] * bool(profile)
    edition = profiles.of_cases([case], profile)
    with new_workspace(Limits(seconds=timeout)) as workspace:
        installed = workspace.install(make)
        result = result_of(case, installed.name, workspace.run_case(case, installed))
        cited = "\n".join(filter(None, [quotations.quote_all(case.cites), quotations.how_to_get([case])]))
        blocks = [_heading(case, workspace.limits, corpus, edition), cited, *_steps(case), _verdict(result)]
        print("\n\n".join(filter(None, blocks)))
        if into is not None:
            number = step or (result.step + 1 if result.observed else len(case.steps))
            script = lay_out(case, number - 1, installed, into, workspace.limits)
            print("\n" + _instructions(case, number, script))
    if fails_run(result, strict=False):
        raise Exit(1)


def _heading(case: Case, limits: Limits, corpus: list[str], edition: profiles.Profile) -> str:
    source = profiles.of_section(case.section).source.removeprefix("the ")
    facts = {
        "rule": case.rule,
        "note": case.note,
        "section": manual.heading(case.section),
        source: manual.url(case.section, edition),
        "basis": source if case.basis == "manual" else case.basis,
        "since": case.since,
        "requires": ", ".join(case.requires),
        "features": " ".join(tracing.features_of([case], limits)[case.id]),
        "file": f"{case.path}:{case.line}",
        "step by step": shlex.join(["make-conformance", "explain", case.id, *corpus]),
    }
    lines = [case.id, *(f"{name}: {value}" for name, value in facts.items() if value)]
    if case.erratum:
        lines.append(describe_erratum(case.erratum, case.section))
    return printable("\n".join(lines))


def _steps(case: Case) -> list[str]:
    if len(case.steps) == 1:
        return [_step(case.steps[0])]
    return [f"step {number}\n{_step(step)}" for number, step in enumerate(case.steps, 1)]


def _step(step: Step) -> str:
    expect = manual_expectation(step)
    expected = "\n".join([describe_result(expect), *further_demands(expect)])
    blocks = [describe_step(step), block("expected", expected)]
    if step.gnu:
        blocks.append(block("GNU make instead gives", describe_result(gnu_expectation(step))))
    return "\n".join(blocks)


def _verdict(result: Result) -> str:
    line = one_line(f"{result.make}: {result.verdict}" + (f" ({result.reason})" if result.reason else ""))
    if result.verdict == "fails" and result.basis == "quirk":
        line += "\nThe case is a quirk of GNU make, so this counts only in a run with --strict."
    if changes := difference(result):
        return f"{line}\n{difference_key(result)}\n{changes}"
    return line


def _instructions(case: Case, number: int, script: Path) -> str:
    what = f"step {number}" if len(case.steps) > 1 else "the case"
    lines = [f"The files for {what} are in {script.parent / 'work'}."]
    if terminal := case.steps[number - 1].terminal:
        lines.append(f"It needs a terminal as {' and '.join(terminal)}, and as no other output.")
    if shlex.quote(str(script)) != str(script):
        lines.append("The folder's path needs quoting, so a recipe that uses $(MAKE) or $(CURDIR) may break.")
    return printable("\n".join([*lines, "To run it:", f"  sh {shlex.quote(str(script))}"]))
