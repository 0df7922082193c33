"""Whether the machine has what a case `requires`. An ability is found by trying it."""

import locale
import shlex
import shutil
from functools import cache
from typing import NamedTuple

from make_conformance.case import Case, Inherit, Step
from make_conformance.makes import Make
from make_conformance.process import Limits

from . import inheritance, new_sandbox, tool_path

OPTIONAL_FEATURES = ("guile", "load", "argv0")


class _Trial(NamedTuple):
    """A shell script that prints `yes` on a machine with the ability. `$make` is the program under test."""

    script: str
    inherit: Inherit | None = None


_TRIALS = {
    "case-sensitive-names": _Trial(": >a && test ! -e A && echo yes"),
    "ar-dates": _Trial(
        "echo x >m.o && touch -t 200106150000 m.o && ar -rcU l.a m.o && ar -tv l.a | grep -q 2001 && echo yes"
    ),
    "proc": _Trial("test -r /proc/self/status && test -d /proc/self/fd && echo yes"),
    "dev-full": _Trial("test -c /dev/full && ! echo x >/dev/full && echo yes"),
    "elf": _Trial("dd if=/bin/sh bs=4 count=1 | grep -q ELF && echo yes"),
    "unprivileged": _Trial(
        'test -x "$make" && : >a && chmod 0 a && ! cat a && echo yes', Inherit(unprivileged=True)
    ),
    "process-limit": _Trial(
        ': >a; trap \'test -x "$make" && test -z "$forked" && echo yes\' EXIT; (:) && forked=1',
        Inherit(limits={"processes": 1}),
    ),
    "stack-limit": _Trial('test "$(ulimit -s)" = 1024 && echo yes', Inherit(limits={"stack_bytes": 1 << 20})),
    "memory-limit": _Trial(
        "dd if=/dev/null bs=1024 && ! dd if=/dev/zero of=/dev/null bs=314572800 count=1 && echo yes",
        Inherit(limits={"memory_bytes": 200 << 20}),
    ),
}


def unmet(case: Case, make: Make, workspace: str) -> list[str]:
    implied = [need for step in case.steps if step.inherit for need in inheritance.needs(step.inherit)]
    needs = dict.fromkeys([*case.requires, *implied])
    missing = [need for need in needs if not _is_met(need, make, workspace)]
    for step in case.steps:
        if step.inherit:
            missing += inheritance.limits_out_of_reach(step.inherit)
    if not missing and _cannot_start_in_its_memory(case, make, workspace):
        return ["memory-limit"]
    return missing


def _cannot_start_in_its_memory(case: Case, make: Make, workspace: str) -> bool:
    """Sanitizers and some runtimes reserve far more address space than they use, which is no fault."""
    limits = [step.inherit.limits for step in case.steps if step.inherit]
    sizes = [limit["memory_bytes"] for limit in limits if "memory_bytes" in limit]
    if not sizes:
        return False
    limited = Inherit(limits={"memory_bytes": min(sizes)})
    return not _runs_a_recipe(make, workspace, limited) and _runs_a_recipe(make, workspace, None)


def _runs_a_recipe(make: Make, workspace: str, inherit: Inherit | None) -> bool:
    step = Step(makefile="all:\n\t@echo yes\n", inherit=inherit)
    with new_sandbox(workspace, make, Limits()) as box:
        box.prepare(step)
        return "yes" in box.run(step, watched=()).stdout.splitlines()


def _is_met(need: str, make: Make, workspace: str) -> bool:
    if need in OPTIONAL_FEATURES:
        return need in make.features
    if need in _TRIALS:
        return _succeeds(need, make.command[0], workspace)
    if need.startswith("locale-"):
        return _has_locale(need.removeprefix("locale-"))
    return shutil.which(need, path=tool_path()) is not None


@cache
def _succeeds(need: str, program: str, workspace: str) -> bool:
    trial = _TRIALS[need]
    shell = Make(name="sh", command=["/bin/sh"], link="/bin/sh")
    script = f"PATH={shlex.quote(tool_path())}; make={shlex.quote(program)}; {trial.script}"
    with new_sandbox(workspace, shell, Limits()) as box:
        return box.run(Step(args=["-c", script], inherit=trial.inherit), watched=()).stdout.endswith("yes\n")


def _has_locale(name: str) -> bool:
    """Only the C library knows which spellings name an installed locale, so ask it to load one."""
    before = locale.setlocale(locale.LC_COLLATE)
    try:
        locale.setlocale(locale.LC_COLLATE, name)
    except locale.Error:
        return False
    locale.setlocale(locale.LC_COLLATE, before)
    return True
