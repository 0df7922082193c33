"""Telling make's own messages, whose wording is free, from what a project's makefiles and commands print."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from make_conformance.case import Step, Stream
from make_conformance.makes import Make
from make_conformance.sandbox import Observation
from make_conformance.sandbox.probe import GNU_MESSAGE
from make_conformance.tools.reduce.comparison import Difference, Pair, Run, diagnostics
from make_conformance.tools.reduce.shrink import MAKEFILE_NAME

_STREAMS: tuple[Stream, ...] = ("stdout", "stderr")
_SYSTEM_ERROR = r"\S+: (?:No such file or directory|Not a directory|Is a directory|Permission denied)"
# How the messages of any release of GNU make begin, after its name and after a makefile's line (appendix B).
_AFTER_THE_NAME = re.compile(
    r"\*\*\* |[Ww]arning: |Nothing to be done|.* is up to date|(?:Entering|Leaving) |Circular |Target "
    r"|INTERNAL|\[.*\] .*\(ignored\)|Failed to remake|unlink: |touch: |write error|.*jobserver"
    rf"|using default temporary|(?:MAKE_)?TMPDIR |(?:\w+: )?{_SYSTEM_ERROR}|\S+: Command not found"
)
_AFTER_A_LINE = re.compile(
    r"warning: (?:overriding|ignoring (?:old|prerequisites)|undefined variable|pattern recipe did not"
    r"|NUL char|invalid variable|-j\d* forced)"
    r"|[Ee]xtraneous (?:text after|[`'])|(?:recipe|commands) for target|Failed to remake makefile"
    r"|target [`'].*' (?:doesn't match the target pattern|given more than once|leaves prerequisite pattern)"
    r"|\.WAIT should not|(?:Recipe was|Commands were) specified for|(?:Recipe|Commands) for [`']"
    r"|missing (?:separator(?: \(|$)|target pattern|rule before|[`']end)"
    r"|mixed implicit and|multiple target patterns"
    r"|(?:recipe commences|commands commence) before|target (?:pattern contains|file [`'])"
    r"|empty variable name|unterminated (?:variable reference|call to)"
    r"|invalid syntax in conditional|only one [`']else"
    r"|(?:non-numeric|invalid) \w+ argument to|first argument to|insufficient number of arguments"
    r"|Recursive variable|grouped targets must|prerequisites cannot be defined"
    rf"|{_SYSTEM_ERROR}"
)
_NAMED = re.compile(r"make(?:\[\d+\])?: (.*)")
_LOCATED = re.compile(r"(?P<file>[^\s:]+):\d+: (?P<is_fatal>\*\*\* )?(?P<text>.*?)(?:\.  Stop\.)?")


@dataclass(frozen=True)
class ProjectPair(Pair):
    """A case may leave standard error unchecked, but in a project all that is not make's own must agree."""

    habitual: Collection[str] = ()  # lines that one of the makes prints on any makefile
    compares_stderr: bool = True

    def compare(self, steps: list[Step], expected: Run, seen: Run) -> Difference | None:
        if difference := super().compare(steps, expected, seen):
            return difference
        streams = tuple(
            stream
            for stream in _STREAMS
            if [self._own_output(each, stream) for each in expected]
            != [self._own_output(each, stream) for each in seen]
        )
        if not streams:
            return None
        reason = f"the makefile or its commands print something else on {' and '.join(streams)}"
        symptoms = (diagnostics(expected) ^ diagnostics(seen)).union(streams)
        return Difference(steps, expected, seen, reason, symptoms, exact=streams)

    def _own_output(self, seen: Observation, stream: Stream) -> list[str]:
        """What the project itself has printed. Of standard output, only what the judge took for make's."""
        if stream == "stdout":
            lines = list(filter(_NAMED.fullmatch, seen.stdout.splitlines()))
        else:
            lines = seen.stderr.splitlines() if self.compares_stderr else []
        own = [_without_line_number(line) for line in lines if not self.is_message(line)]
        return sorted(own) if self.any_order else own

    def is_message(self, line: str) -> bool:
        """Is it a make's own?"""
        makes = (self.reference, self.tested)
        if line in self.habitual:
            return True
        if (located := _LOCATED.fullmatch(line)) and _AFTER_A_LINE.match(located["text"]):
            return True
        if named := _NAMED.fullmatch(line):
            # The wording of any other make is unknown, so its name has to do.
            return not all(map(_is_gnu, makes)) or bool(_AFTER_THE_NAME.match(named[1]))
        return any(re.fullmatch(each, line) for make in makes for each in make.notices if each != GNU_MESSAGE)


def for_a_project(pair: Pair) -> ProjectPair:
    simplest = [Step(makefile="all:\n\t@exit 0\n")]
    runs = [pair.run(simplest, make)[0] for make in (pair.reference, pair.tested)]
    habitual = {line for run in runs for line in run.stderr.splitlines()}
    return ProjectPair(pair.workspace, pair.reference, pair.tested, pair.strict, habitual=habitual)


def _is_gnu(make: Make) -> bool:
    return make.version.startswith("GNU Make ")


def _without_line_number(line: str) -> str:
    """In a `$(warning)` or an `$(error)`, only the text is the makefile's."""
    located = _LOCATED.fullmatch(line)
    if located and (located["is_fatal"] or MAKEFILE_NAME.search(located["file"])):
        return located["text"].removesuffix(".")
    return line
