"""A plain-text account of a result, from which one can fix a make without a debugger."""

from collections.abc import Iterable, Sequence

from make_conformance.case import Expect, Step, gnu_expectation, manual_expectation
from make_conformance.corpus import manual, profiles
from make_conformance.corpus.placeholders import matches
from make_conformance.judge import differing_parts, leftovers
from make_conformance.results import Result
from make_conformance.sandbox import Observation
from make_conformance.textio.text import one_line, printable

from .line_diff import diff
from .quotations import quote_all
from .steps import Part, circumstances, input_parts
from .steps import command_line as command_line


def explain(result: Result) -> str:
    """The verdict, the rule, the files, the commands, the difference and the cited statements."""
    lines = [
        f"{one_line(result.id)} on {one_line(result.make)}: {result.verdict}"
        + (f" ({one_line(result.reason)})" if result.reason else ""),
        f"section {_section(result.section)}: {printable(result.rule)}",
    ]
    if result.note:
        lines.append(f"note: {printable(result.note)}")
    if result.erratum:
        lines.append(describe_erratum(result.erratum, result.section))
    if result.steps:
        lines += ["", describe_steps(result.steps[: result.step + 1])]
    if changes := difference(result):
        lines += ["", difference_key(result), changes]
    if quoted := quote_all(result.cites):
        lines += ["", quoted]
    return "\n".join(lines) + "\n"


def describe_erratum(name: str, section: str) -> str:
    source = profiles.of_section(section).source
    if name.startswith("posix-"):
        consequence = "Its result fails any other make."
    else:
        consequence = f"Both results conform: {source}'s and GNU make's."
    return f"erratum: {one_line(name)}. GNU make departs from {source} here. {consequence}"


def difference(result: Result) -> str:
    """How the deciding step departs from the expectation; empty if nothing was observed."""
    if result.step >= len(result.observed):
        return ""
    step = result.steps[result.step]
    # A conforming result is measured against GNU make's, a failing one against the manual's.
    expect = gnu_expectation(step) if result.verdict == "conforms" else manual_expectation(step)
    return compare(expect, result.observed[result.step])


def difference_key(result: Result) -> str:
    """What the signs mean in a `difference` that is not empty."""
    source = profiles.of_section(result.section).source
    is_disputed = result.steps[result.step].gnu is not None
    if result.verdict == "conforms":
        reference = f"GNU make, which departs from {source}" if is_disputed else "GNU make"
    else:
        reference = f"expected by {source}" if is_disputed else "expected"
    return f"- {reference}, + observed; · is a space, → a tab, ↵ a newline"


def compare(expect: Expect, seen: Observation) -> str:
    """A diff of each part that is not as expected."""
    parts = differing_parts(expect, seen)
    blocks = []
    if "stdout" in parts:
        blocks.append(block("stdout", diff(expect.stdout, seen.stdout)))
    if "stderr" in parts:
        blocks.append(block("stderr", diff(expect.stderr, seen.stderr)))
    if "status" in parts:
        blocks.append(block("status", f"- {expect.status}\n+ {seen.status}"))
    for name, text in expect.files.items():
        if (found := seen.files.get(name)) is None:
            blocks.append(f"file {one_line(name)}: is missing")
        elif not matches(text, found):
            blocks.append(block(f"file {name}", diff(text, found)))
    unwanted = [name for name in expect.absent if seen.files.get(name) is not None]
    blocks += leftovers(expect, seen)
    return "\n".join(blocks + [f"file {one_line(name)}: should not exist" for name in unwanted])


def describe_steps(steps: Sequence[Step]) -> str:
    """The makefile, the other files and the command of each step."""
    if len(steps) == 1:
        return describe_step(steps[0])
    return "\n".join(f"step {index}\n{describe_step(step)}" for index, step in enumerate(steps, 1))


def describe_step(step: Step) -> str:
    lines = [describe_parts(input_parts(step)), f"command: {command_line(step)}"]
    lines += [f"  {fact}" for fact in circumstances(step)]
    return "\n".join(filter(None, lines))


def describe_parts(parts: Iterable[Part]) -> str:
    return "\n".join(one_line(title) if text is None else block(title, text) for title, text in parts)


def block(title: str, text: str) -> str:
    """`text` indented under a title."""
    if not text:
        return f"{one_line(title)}: (empty)"
    lines = printable(text).removesuffix("\n").split("\n")
    return "\n".join([f"{one_line(title)}:", *(f"    {line}" if line else "" for line in lines)])


def _section(number: str) -> str:
    """The standard's numbers are this suite's own, so they say nothing without the heading."""
    return number if profiles.of_section(number) == profiles.GNU else manual.heading(number)
