"""Running one program on two makes, and naming how the results differ."""

import re
from dataclasses import dataclass

from msgspec.structs import replace

from make_conformance.case import Expect, Part, Step
from make_conformance.corpus.placeholders import split_lines
from make_conformance.errors import UsageError
from make_conformance.judge import differing_parts, judge
from make_conformance.makes import Make
from make_conformance.process import SLOW_FAULTS
from make_conformance.results import is_failure
from make_conformance.runner import Workspace
from make_conformance.sandbox import Observation

Run = list[Observation]  # one for each step

# The manual gives no order for the intermediate files in this line (10.4); GNU's is that of a hash table.
# A recipe may leave its line open. `rm` then counts only on the last line, or before one of make's messages.
RM_LINE = re.compile(r"^(?P<start>(?:|(?=.*\n(?:\Z|make)).*?)rm )(?P<names>.* .*)$", re.M)

# Stands in an observation for a path that is new in each workspace.
TEMPORARY = "{{temporary}}"

_MOST_REASONS = 5
_MAKE_MESSAGE = re.compile(r"^make(?:\[\d+\])?: .*", re.M)
_PARTICULARS = re.compile(r"^\S*: |'[^']*'|\[.*\]|\S*[\d/.]\w\S*|\S*\d\S*")


@dataclass(frozen=True)
class Difference:
    steps: list[Step]  # up to the first whose results differ
    expected: Run
    seen: Run
    reason: str
    symptoms: frozenset[str]  # the parts that differ, and the messages that only one make prints
    exact: tuple[Part, ...] = ()  # the streams that a case must compare exactly to show it


@dataclass(frozen=True)
class Pair:
    """The reference, and the make that is compared with it."""

    workspace: Workspace
    reference: Make
    tested: Make
    strict: bool
    ignored_files: frozenset[str] = frozenset()  # those whose text is not compared
    any_order: bool = False  # the lines of each stream are compared in sorted order

    def run(self, steps: list[Step], make: Make) -> Run:
        try:
            run = self.workspace.observe(steps, make)
        except (OSError, UsageError) as error:
            if len(steps) == 1:
                raise
            cause = error.strerror if isinstance(error, OSError) else error
            unset = Observation("", "", "0", fault=f"a step cannot be set up: {cause}")
            return [*self.run(steps[:-1], make), unset]
        return [self.settled(seen) for seen in run]

    def settled(self, seen: Observation) -> Observation:
        """Without what is known to vary."""
        if self.any_order:
            stdout, stderr = ("".join(sorted(split_lines(text))) for text in (seen.stdout, seen.stderr))
            seen = replace(seen, stdout=stdout, stderr=stderr)
        return replace(seen, files=seen.files | dict.fromkeys(self.ignored_files & seen.files.keys(), ""))

    def repeats(self, steps: list[Step], expected: Run, times: int) -> bool:
        """Does the reference give `expected` again, every time?"""
        return all(self.run(steps, self.reference) == expected for _ in range(times))

    def compare(self, steps: list[Step], expected: Run, seen: Run) -> Difference | None:
        notices = self.reference.notices + self.tested.notices
        for count, (wanted, found) in enumerate(zip(expected, seen, strict=False), 1):
            if wanted == found:
                continue
            wanted, found = with_sorted_rm(wanted), with_sorted_rm(found)
            expect = expectation(wanted, found)
            verdict, reason = judge(Step(expect=expect), found, notices)
            if is_failure(verdict, self.strict):
                parts = differing_parts(expect, found)
                symptoms = _symptoms(wanted, found, parts, reason)
                if verdict == "conforms":
                    reason = "different " + ", ".join(parts)
                return Difference(steps[:count], expected[:count], seen[:count], _short(reason), symptoms)
        return None


def install_pair(workspace: Workspace, reference: str, tested: str, strict: bool) -> Pair:
    makes = [workspace.install(spec) for spec in (reference, tested)]
    for make in makes:
        if make.stall:
            raise UsageError(f"{make.name}: {make.stall}, even on the simplest makefile")
    return Pair(workspace, makes[0], makes[1], strict)


def expectation(wanted: Observation, found: Observation) -> Expect:
    """What a case would expect if `wanted` is right, with every file that `found` has too many."""
    return Expect(
        stdout=wanted.stdout,
        stderr=wanted.stderr,
        status=wanted.status,
        files={name: text for name, text in wanted.files.items() if text is not None},
        absent=[name for name in found.files if name not in wanted.files],
    )


def with_sorted_rm(seen: Observation) -> Observation:
    stdout = RM_LINE.sub(lambda line: line["start"] + sorted_names(line), seen.stdout)
    return replace(seen, stdout=stdout)


def sorted_names(rm_line: re.Match[str]) -> str:
    return " ".join(sorted(rm_line["names"].split(" ")))


def has_crashed(run: Run) -> bool:
    return any(seen.fault or seen.status.startswith("SIG") for seen in run)


def has_timed_out(seen: Observation) -> bool:
    return seen.fault is not None and seen.fault.startswith(SLOW_FAULTS[0])


def diagnostics(run: Run) -> frozenset[str]:
    """The lines of standard error, without the names and numbers in them."""
    return frozenset(_gist(line) for seen in run for line in seen.stderr.split("\n") if line)


def _short(reason: str) -> str:
    """A real build can differ in thousands of files."""
    parts = reason.split("; ")
    more = f"; and {len(parts) - _MOST_REASONS:,} more" * (len(parts) > _MOST_REASONS)
    return "; ".join(parts[:_MOST_REASONS]) + more


def _symptoms(wanted: Observation, found: Observation, parts: list[str], reason: str) -> frozenset[str]:
    """When only one make stops, its message is the symptom. Missing output is just a consequence."""
    if has_timed_out(found):
        return frozenset([reason])  # how far it got varies
    if found.fault or reason.startswith("crash"):
        return frozenset([reason, _gist(found.stderr.rstrip().rpartition("\n")[2])])
    if wanted.status == "0" != found.status:
        return _messages(found) - _messages(wanted) | {"fails"}
    if found.status == "0" != wanted.status:
        return _messages(wanted) - _messages(found) | {"succeeds"}
    return (_messages(wanted) ^ _messages(found)).union(parts)


def _messages(seen: Observation) -> frozenset[str]:
    return diagnostics([seen]) | {_gist(line) for line in _MAKE_MESSAGE.findall(seen.stdout)}


def _gist(line: str) -> str:
    # Only wording is kept: the text of a `$(warning)` is data, and changes as a program is cut down.
    words = " ".join(re.findall(r"\b[A-Za-z][a-z-]{3,}\b", _PARTICULARS.sub(" ", line)))
    return f"message: {words}"
