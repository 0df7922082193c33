"""How the manual leads to the result that a case expects."""

import os
import tempfile
from collections.abc import Iterator

from msgspec.structs import replace

from make_conformance.case import Case, Step, manual_expectation
from make_conformance.corpus import manual, profiles
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.process import Limits
from make_conformance.reports.failure import command_line
from make_conformance.runner import CaseRun, Workspace, new_workspace
from make_conformance.sandbox import new_sandbox
from make_oracle.limits import TRACE_BYTES

from . import needs
from .explanation import Block, Explanation, Line
from .journal import Journal
from .project_run import TRUNCATED
from .question import Question
from .steps import all_steps, deciding_steps


def explain_case(case: Case, question: Question, seconds: float) -> Explanation:
    explanation = Explanation()
    with new_workspace(Limits(seconds=seconds, file_bytes=2 * TRACE_BYTES)) as workspace:
        oracle = workspace.install("oracle")
        run = workspace.run_case(case, oracle)
        explanation.notes = [case.id, f"{manual.heading(case.section)}: {case.rule}", *_caveats(case, run)]
        journals = []
        if run.verdict != "skipped":
            journals = list(_tell_steps(explanation, case, question, workspace, oracle))
    needs.add_needs(explanation, journals)
    return explanation


def _caveats(case: Case, run: CaseRun) -> Iterator[str]:
    if case.note:
        yield f"Note: {case.note}"
    if profiles.of_section(case.section) == profiles.POSIX:
        yield "The case is from the POSIX standard. The sections below are those of the GNU make manual."
    if case.basis == "observed":
        yield "This case is observed: the manual does not settle it, and the oracle does as GNU make does."
    if case.erratum:
        yield (
            f"This case is the erratum `{case.erratum}`: GNU make does not give the expected result. "
            "The steps follow the manual, and `show` prints both results."
        )
    if case.basis == "quirk":
        yield "This case is a quirk: the oracle need not copy it, so it may give another result."
    if run.verdict == "skipped":
        yield f"The oracle cannot run this case, so there are no steps: it {run.reason}."
    elif run.verdict == "fails" and case.basis != "quirk":
        yield f"These steps do not lead to the expected result: the oracle fails the case ({run.reason})."


def _tell_steps(
    explanation: Explanation, case: Case, question: Question, workspace: Workspace, oracle: Make
) -> Iterator[Journal]:
    with tempfile.NamedTemporaryFile(dir=workspace.folder, prefix="trace-") as trace:
        settings = question.settings(everything=True) | {"MAKE_ORACLE_TRACE": trace.name}
        make = replace(oracle, env={name: value for name, value in settings.items() if value})
        with new_sandbox(workspace.folder, make, workspace.limits) as box:
            explanation.spellings = {make.link: "make", box.folder: "{{dir}}"}
            for number, step in enumerate(case.steps, 1):
                try:
                    box.prepare(step)
                except (OSError, UsageError):
                    return  # an earlier step went wrong, as the caveats say
                seen = box.run(step, watched=())
                if os.path.getsize(trace.name) >= TRACE_BYTES:
                    explanation.ending.append(TRUNCATED)
                journal = Journal(trace, box.folder, make.link)
                title = f"step {number}: " * (len(case.steps) > 1) + command_line(step)
                explanation.blocks += _blocks(journal, question, title, step)
                yield journal
                if seen.fault:
                    explanation.fault = seen.fault
                    return


def _blocks(journal: Journal, question: Question, title: str, step: Step) -> list[Block]:
    if journal.events and not question.is_general:
        return [Block(f"{title}: {heading}", lines) for heading, lines in question.answer(journal, False)]
    lines = all_steps(journal) if question.verbose else deciding_steps(journal)
    return [Block(title, [*lines, *_expectation(step)])]


def _expectation(step: Step) -> Iterator[Line]:
    expect = manual_expectation(step)
    streams = {"output": expect.stdout, "errors": expect.stderr}
    shown = [f"the {name} `{text.removesuffix(chr(10))}`" for name, text in streams.items() if text]
    yield Line("9", f"expected: {', '.join(shown) or 'no output'}, and the exit status {expect.status}")
