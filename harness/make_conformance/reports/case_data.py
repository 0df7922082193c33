"""A case and a result as the data from which page/case.js draws them. Empty fields are left out."""

import shlex
from collections.abc import Iterable
from typing import Any, Literal

from make_conformance.case import Case, Expect, Step, gnu_expectation, manual_expectation
from make_conformance.corpus import profiles
from make_conformance.judge import Verdict
from make_conformance.results import MakeInfo, Result, fails_run, is_scored
from make_conformance.textio.text import one_line, printable

from .failure import describe_erratum, difference, difference_key
from .scores import is_excused_departure
from .steps import Part, circumstances, command_line, further_demands, input_parts, result_parts

Data = dict[str, Any]
Outcome = Verdict | Literal["departs", "differs"]

MAX_OUTPUT = 4_000  # characters of what a make printed on one case
_BUILT_IN_MAKES = ("gnu", "oracle", "oracle-gnu")


def outcome(result: Result, strict: bool) -> Outcome:
    """The verdict, but for two kinds of result that are neither a pass nor a failure of the run."""
    if is_excused_departure(result):
        return "departs"
    if result.verdict == "fails" and not is_scored(result, strict):
        return "differs"
    return result.verdict


def of_make(make: MakeInfo) -> Data:
    """`spec` is what `--make` takes, quoted for a shell."""
    spec = make.name if make.name in _BUILT_IN_MAKES else make.command
    return {"name": one_line(make.name), "spec": one_line(shlex.quote(spec))}


def of_case(case: Case | Result) -> Data:
    return filled(
        id=one_line(case.id),
        section=case.section,
        basis=case.basis,
        source=profiles.of_section(case.section).source,
        rule=printable(case.rule),
        note=printable(case.note),
        since=one_line(case.since or ""),
        erratum=describe_erratum(case.erratum, case.section) if case.erratum else "",
        cites=list(map(one_line, case.cites)),
        steps=list(map(_step, case.steps)),
    )


def of_result(result: Result, strict: bool) -> Data:
    changes = difference(result)
    return filled(
        outcome=outcome(result, strict),
        failing=fails_run(result, strict),
        reason=one_line(result.reason),
        diff=changes,
        key=changes and difference_key(result),
        output=printable("".join(seen.stdout + seen.stderr for seen in result.observed))[:MAX_OUTPUT],
        change="changed" if result.edited else result.change,
        known=result.known,
        flaky=result.flaky,
    )


def filled(**fields: Any) -> Data:
    return {name: value for name, value in fields.items() if value}


def _step(step: Step) -> Data:
    return filled(
        inputs=_parts(input_parts(step)),
        command=command_line(step),
        circumstances=circumstances(step),
        expected=_expectation(manual_expectation(step)),
        gnu=step.gnu and _parts(result_parts(gnu_expectation(step))),
    )


def _expectation(expect: Expect) -> list[list[str]]:
    return _parts([*result_parts(expect), *map(Part, further_demands(expect))])


def _parts(parts: Iterable[Part]) -> list[list[str]]:
    """Each is its title, its text as it is shown, and the text to copy if that is another."""
    rows = []
    for title, text in parts:
        texts = [] if text is None else dict.fromkeys([printable(text), text])
        rows.append([one_line(title), *texts])
    return rows
