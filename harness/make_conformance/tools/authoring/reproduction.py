"""Laying a case out in a folder, with a script that runs it as the harness does."""

import os
import shlex
from pathlib import Path

from msgspec.structs import replace

from make_conformance import makes
from make_conformance.case import Case, Signal, Step
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.process import Limits
from make_conformance.sandbox import Sandbox

# The watcher is no child of make, which would count it among its jobs.
_WATCHER = """\
# Send SIG{name} once the file appears. The make leads a process group, as it does at a prompt.
kill -s 0 -- -$$ 2>/dev/null || own_group=setsid
( (
  until [ -e {when} ]; do kill -s 0 $$ || exit; sleep 0.05; done
  kill -s {name} -- {target}
) >/dev/null 2>&1 & )
"""


def lay_out(case: Case, step_index: int, make: Make, folder: Path, limits: Limits) -> Path:
    """Bring `folder/work` to its state just before the step, and return the script that runs that step."""
    folder = Path(os.path.realpath(folder))
    if {":", "="} & set(str(folder)):
        raise UsageError(f"{folder}: a folder with `:` or `=` in its path cannot be put on PATH and run")
    try:
        if folder.exists() and any(folder.iterdir()):
            raise UsageError(f"{folder}: is not empty; name a new folder")
        (folder / "work").mkdir(parents=True)
        make = replace(make)  # installing sets its link, and the caller's must stay
        makes.install(make, folder / "bin")
        box = Sandbox(str(folder / "work"), make, limits)
        for earlier in case.steps[:step_index]:
            box.prepare(earlier)
            box.run(earlier, watched=())
        step = case.steps[step_index]
        box.prepare(step)
        if step.stdin is not None:
            (folder / "stdin").write_bytes(box.fill(step.stdin))
        script = folder / "reproduce.sh"
        script.write_bytes(os.fsencode(_script(box, step)))
        script.chmod(0o755)
    except OSError as error:
        raise UsageError(f"{folder}: cannot lay out the case: {error.strerror}") from None
    return script


def _script(box: Sandbox, step: Step) -> str:
    variables = [_quote(name + b"=" + value) for name, value in box.environment(step).items()]
    program = box.way_to_start(step)[0] if step.inherit else [box.make.link]
    command = [*map(shlex.quote, program), *(_quote(box.fill(argument)) for argument in step.args)]
    command.append("</dev/null" if step.stdin is None else "<../stdin")
    start = "exec ${own_group-} env -i" if step.signal else "exec env -i"
    return (
        f"#!/bin/sh\ncd {shlex.quote(box.folder)} || exit\numask 022\n"
        + (_watcher(box, step.signal) if step.signal else "")
        + " \\\n  ".join([start, *variables, " ".join(command)])
        + "\n"
    )


def _watcher(box: Sandbox, signal: Signal) -> str:
    return _WATCHER.format(
        name=signal.name.removeprefix("SIG"),
        when=_quote(box.fill(signal.when)),
        target="-$$" if signal.to == "group" else "$$",
    )


def _quote(word: bytes) -> str:
    return shlex.quote(os.fsdecode(word))
