"""A step's files, command and expected result as titled parts, which the text and HTML reports lay out."""

import shlex
from typing import NamedTuple

from make_conformance.case import Expect, File, Inherit, Step
from make_conformance.corpus.placeholders import LINES
from make_conformance.textio.text import one_line, printable


class Part(NamedTuple):
    title: str
    text: str | None = None  # None if the title says it all


def input_parts(step: Step) -> list[Part]:
    """What is done to the sandbox before make starts."""
    parts = [Part(f"remove {name}") for name in step.remove]
    if step.makefile is not None:
        parts.append(Part("Makefile", step.makefile))
    parts += [_file_part(name, file) for name, file in step.files.items()]
    parts += [Part(f"{name} becomes {age:g} s old") for name, age in step.age.items()]
    if step.stdin is not None:
        parts.append(Part("standard input", step.stdin))
    return parts


def command_line(step: Step) -> str:
    settings = [f"{name}={shlex.quote(value)}" for name, value in step.env.items()]
    return printable(" ".join([*settings, shlex.join(["make", *step.args])]))


def circumstances(step: Step) -> list[str]:
    """What is unusual about how the command runs."""
    facts = [f"with a terminal as {' and '.join(step.terminal)}"] if step.terminal else []
    if step.inherit:
        facts += inherited(step.inherit)
    if sent := step.signal:
        facts.append(f"{sent.name} goes to the {sent.to} once {sent.when} exists")
    return list(map(one_line, facts))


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


def result_parts(expect: Expect) -> list[Part]:
    order = " (lines in any order)" if expect.any_order else ""
    parts = [Part(f"stdout{order}", expect.stdout)]
    if expect.stderr:
        parts.append(Part(f"stderr{order}", expect.stderr))
    parts += [Part(f"file {name}", text) for name, text in expect.files.items()]
    parts += [Part(f"file {name}: does not exist") for name in expect.absent]
    return [*parts, Part(f"status: {expect.status}")]


def further_demands(expect: Expect) -> list[str]:
    """How closely the result must be matched, and what a case asks for beyond it."""
    is_free = expect.stderr.strip() not in ("", LINES) and "stderr" not in expect.exact
    demands = ["the diagnostic may be in other words"] if is_free else []
    demands += [f"the diagnostic must contain {text!r}" for text in expect.stderr_has]
    demands += [f"{part} must be exactly this" for part in expect.exact]
    if expect.no_temporary_files:
        demands.append("no temporary file may be left")
    if expect.same_stream_flags:
        demands.append("the flags of the standard streams must be left as they were")
    return list(map(one_line, demands))


def _file_part(name: str, file: str | File) -> Part:
    if isinstance(file, str):
        return Part(name, file)
    traits = ["folder"] * file.dir + ["FIFO"] * file.fifo
    traits += [f"link to {file.symlink}"] if file.symlink is not None else []
    traits += [f"{file.age:g} s old"] if file.age else []
    traits += [f"mode {file.mode}"] if file.mode else []
    return Part(f"{name} ({', '.join(traits)})" if traits else name, file.text or None)
