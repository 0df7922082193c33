"""From an observation to a verdict (docs/verdicts.md)."""

import re
import signal
from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from msgspec.structs import replace

from make_conformance.case import Expect, GnuResult, Step, gnu_expectation, manual_expectation
from make_conformance.corpus.placeholders import LINES, canonical, matches
from make_conformance.sandbox import Observation
from make_conformance.sandbox.probe import GNU_MESSAGE
from make_conformance.textio.text import counted

Verdict = Literal["identical", "conforms", "fails", "skipped"]

_NAMED_FILES = 3
# A wrapper script reports its program's fatal signal as 128 plus the number.
_CRASH_STATUSES = {
    str(128 + number)
    for number in (signal.SIGSEGV, signal.SIGABRT, signal.SIGBUS, signal.SIGILL, signal.SIGFPE)
}
_CRASH_REPORT = re.compile(
    r"^(?:Traceback \(most recent call last\):|thread '.*panicked at|goroutine \d+ \[running\]:"
    r"|Exception in thread \")",
    re.M,
)
_SANITIZER_REPORT = re.compile(r"(?:ERROR|WARNING|SUMMARY): \w+Sanitizer|:\d+:\d+: runtime error: ")
_DIRECTORY_PREFIX = re.compile(r"(?<![\w.+-])[\w.+-]+(?:\[\d+\])?: (?=(?:Entering|Leaving) directory)")
_DIRECTORY_QUOTES = re.compile(r"((?:Entering|Leaving) directory) [`'\"]([^'\"\n]{0,4096})['\"]\.?")


class Judgement(NamedTuple):
    verdict: Verdict
    reason: str = ""


def judge(step: Step, seen: Observation, notices: Sequence[str] = ()) -> Judgement:
    """Judge one run. `notices` match the lines of standard output that are this make's own."""
    gnu = gnu_expectation(step)
    if seen.fault:
        return Judgement("fails", seen.fault)
    if _has_sanitizer_report(gnu, seen):
        return Judgement("fails", "crash: a sanitizer reported an error")
    differences = differing_parts(gnu, seen)
    if not differences:
        return Judgement("identical")
    if crash := _crash(step, gnu, seen):
        return Judgement("fails", crash)
    violations = _violations(manual_expectation(step), seen, notices)
    if violations and (step.gnu is None or _violations(_in_any_wording(gnu, step.gnu), seen, notices)):
        return Judgement("fails", "; ".join(violations))
    return Judgement("conforms", "differs from GNU make in " + ", ".join(differences))


def differing_parts(expect: Expect, seen: Observation) -> list[str]:
    """The parts of the result that are not the expected ones byte for byte."""
    same = {
        "stdout": matches(expect.stdout, seen.stdout, any_order=expect.any_order),
        "stderr": matches(expect.stderr, seen.stderr, any_order=expect.any_order)
        and not _missing_texts(expect, seen.stderr),
        "status": expect.status == seen.status,
        "files": not _wrong_files(expect, seen),
        "leftovers": not leftovers(expect, seen),
    }
    return [part for part, is_same in same.items() if not is_same]


def leftovers(expect: Expect, seen: Observation) -> list[str]:
    """What the make left behind outside its folder, where the case forbids that."""
    problems = []
    if expect.no_temporary_files and seen.temporary_files:
        problems.append(f"left {counted(seen.temporary_files, 'temporary file')}")
    if expect.same_stream_flags:
        problems += [f"left the flags of {stream} changed" for stream in seen.changed_flags]
    return problems


def _in_any_wording(gnu: Expect, departure: GnuResult) -> Expect:
    """`exact` comes from the manual, so it does not hold for output in which GNU make departs from it."""
    departs = {"stdout": departure.stdout is not None, "stderr": departure.stderr is not None}
    return replace(gnu, exact=[part for part in gnu.exact if not departs.get(part)])


def _has_sanitizer_report(expect: Expect, seen: Observation) -> bool:
    """It may come from a sub-make whose error is expected, or whose output goes to a file."""
    found = "\n".join([seen.stdout, seen.stderr, *(text or "" for text in seen.files.values())])
    if "Sanitizer" not in found and "runtime error: " not in found:
        return False
    expected = "\n".join([expect.stdout, expect.stderr, *expect.files.values()])
    return bool(_SANITIZER_REPORT.search(found)) and not _SANITIZER_REPORT.search(expected)


def _crash(step: Step, expect: Expect, seen: Observation) -> str | None:
    foreseen = (expect.status, step.signal and step.signal.name)
    if seen.status not in foreseen and (seen.status.startswith("SIG") or seen.status in _CRASH_STATUSES):
        return f"crash: ended with {seen.status}"
    if _CRASH_REPORT.search(seen.stderr) and not _CRASH_REPORT.search(expect.stderr):
        return "crash: its runtime reported an unhandled error"
    return None


def _violations(expect: Expect, seen: Observation, notices: Sequence[str]) -> list[str]:
    """The ways in which the result differs where the manual leaves no freedom."""
    own_lines = re.compile("^(?:" + "|".join([GNU_MESSAGE, *notices]) + r")(?:\n|\Z)", re.M)
    problems = []
    if not _has_stdout(expect, seen.stdout, own_lines):
        problems.append("wrong stdout")
    if expect.status != seen.status and ("status" in expect.exact or "0" in (expect.status, seen.status)):
        problems.append(f"wrong status: {seen.status}, expected {expect.status}")
    problems += _wrong_files(expect, seen, _with_plain_directory_messages) + leftovers(expect, seen)
    if "stderr" in expect.exact and not matches(expect.stderr, seen.stderr, any_order=expect.any_order):
        problems.append("wrong stderr")
    # Some makes report errors on standard output; a message that GNU make prints too is not one.
    reports = [line for line in own_lines.findall(seen.stdout) if line not in expect.stdout]
    diagnostics = seen.stderr + (
        "".join(reports) if expect.status != "0" or "***" in "".join(reports) else ""
    )
    if expect.stderr.strip() not in ("", LINES) and not diagnostics.strip():
        problems.append("no diagnostic")
    else:
        problems += [f"the diagnostic lacks {text!r}" for text in _missing_texts(expect, diagnostics)]
    return problems


def _has_stdout(expect: Expect, found: str, own_lines: re.Pattern[str]) -> bool:
    def is_same(form: Callable[[str], str]) -> bool:
        return matches(form(expect.stdout), form(found), any_order=expect.any_order)

    if "stdout" in expect.exact:
        return is_same(str) or is_same(_with_plain_directory_messages)
    return is_same(str) or is_same(lambda text: _with_plain_directory_messages(own_lines.sub("", text)))


def _with_plain_directory_messages(text: str) -> str:
    """For "Entering directory", 5.7.4 gives only a form, with other quotes, a full stop and no level."""
    if " directory" not in text:
        return text
    text = _DIRECTORY_PREFIX.sub("make: ", text)
    return _DIRECTORY_QUOTES.sub(r"\1 '\2'", text)


def _missing_texts(expect: Expect, diagnostics: str) -> list[str]:
    return [text for text in expect.stderr_has if canonical(text) not in diagnostics]


def _wrong_files(expect: Expect, seen: Observation, form: Callable[[str], str] = str) -> list[str]:
    problems = []
    for name, text in expect.files.items():
        if (found := seen.files.get(name)) is None:
            problems.append(f"missing file {name}")
        elif not (matches(text, found) or matches(form(text), form(found))):
            problems.append(f"wrong file {name}")
    problems += [f"unwanted file {name}" for name in expect.absent if seen.files.get(name) is not None]
    if unlisted := [f"{change} {name}" for name, change in seen.unsaid.items()]:
        more = f" and {len(unlisted) - _NAMED_FILES} more" * (len(unlisted) > _NAMED_FILES)
        problems.append(f"{', '.join(unlisted[:_NAMED_FILES])}{more}, which the case does not allow")
    return problems
