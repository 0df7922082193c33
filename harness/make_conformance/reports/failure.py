"""A plain-text account of a result, from which one can fix a make without a debugger."""

import shlex
from collections.abc import Sequence

from make_conformance.case import Expect, File, Inherit, Step, gnu_expectation, manual_expectation
from make_conformance.corpus import manual, profiles
from make_conformance.corpus.placeholders import matches
from make_conformance.judge import differing_parts, leftovers
from make_conformance.results import Result
from make_conformance.sandbox import Observation
from make_conformance.textio.text import one_line, printable

from .line_diff import diff


def explain(result: Result) -> str:
    """The verdict, the rule and its section; then the files, the commands and the difference."""
    lines = [
        f"{one_line(result.id)} on {one_line(result.make)}: {result.verdict}"
        + (f" ({one_line(result.reason)})" if result.reason else ""),
        f"section {_section(result.section)}: {printable(result.rule)}",
    ]
    if result.note:
        lines.append(f"note: {printable(result.note)}")
    if result.steps:
        lines += ["", describe_steps(result.steps[: result.step + 1])]
    if changes := difference(result):
        lines += ["", "- expected, + observed; · is a space, → a tab, ↵ a newline", changes]
    return "\n".join(lines) + "\n"


def difference(result: Result) -> str:
    """How the deciding step departs from the expectation; empty if nothing was observed."""
    if result.step >= len(result.observed):
        return ""
    step = result.steps[result.step]
    # A conforming result is measured against GNU make's, a failing one against the manual's.
    expect = gnu_expectation(step) if result.verdict == "conforms" else manual_expectation(step)
    return compare(expect, result.observed[result.step])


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
    lines = [f"remove {one_line(name)}" for name in step.remove]
    if step.makefile is not None:
        lines.append(block("Makefile", step.makefile))
    lines += [_describe_file(name, file) for name, file in step.files.items()]
    lines += [f"{one_line(name)} becomes {age:g} s old" for name, age in step.age.items()]
    if step.stdin is not None:
        lines.append(block("standard input", step.stdin))
    lines.append(f"command: {command_line(step)}")
    if step.terminal:
        lines.append(f"  with a terminal as {' and '.join(step.terminal)}")
    if step.inherit:
        lines += [f"  {one_line(each)}" for each in inherited(step.inherit)]
    if sent := step.signal:
        lines.append(f"  {sent.name} goes to the {sent.to} once {one_line(sent.when)} exists")
    return "\n".join(lines)


def inherited(inherit: Inherit) -> list[str]:
    states = {
        "closed": "closed",
        "broken": "a pipe without a reader",
        "full": "a full disk",
        "stdout": "joined to stdout",
    }
    streams = {"stdin": inherit.stdin, "stdout": inherit.stdout, "stderr": inherit.stderr}
    facts = ["it runs without privileges"] if inherit.unprivileged else []
    facts += [f"{name} is {states[state]}" for name, state in streams.items() if state]
    facts += [f"descriptor {number} is open" for number in inherit.open_descriptors]
    facts += [f"the limit on {name.replace('_', ' ')} is {most:,}" for name, most in inherit.limits.items()]
    facts += [f"{name} is ignored" for name in inherit.ignored_signals]
    facts += [f"{name} is blocked" for name in inherit.blocked_signals]
    facts += [f"the umask is {inherit.umask}"] if inherit.umask else []
    return facts + [f"the environment has the entry {shlex.quote(entry)}" for entry in inherit.environment]


def command_line(step: Step) -> str:
    settings = [f"{name}={shlex.quote(value)}" for name, value in step.env.items()]
    return printable(" ".join([*settings, shlex.join(["make", *step.args])]))


def block(title: str, text: str) -> str:
    """`text` indented under a title."""
    if not text:
        return f"{one_line(title)}: (empty)"
    lines = printable(text).removesuffix("\n").split("\n")
    return "\n".join([f"{one_line(title)}:", *(f"    {line}" if line else "" for line in lines)])


def _section(number: str) -> str:
    """The standard's numbers are this suite's own, so they say nothing without the heading."""
    return manual.heading(number) if profiles.of_section(number) == profiles.POSIX else number


def _describe_file(name: str, file: str | File) -> str:
    if isinstance(file, str):
        return block(name, file)
    traits = ["folder"] * file.dir + ["FIFO"] * file.fifo
    traits += [f"link to {file.symlink}"] if file.symlink is not None else []
    traits += [f"{file.age:g} s old"] if file.age else []
    traits += [f"mode {file.mode}"] if file.mode else []
    title = f"{name} ({', '.join(traits)})" if traits else name
    return block(title, file.text) if file.text else one_line(title)
