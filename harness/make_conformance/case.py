"""The case format (docs/case-format.md): what a file may hold, and the form in which cases are run."""

from pathlib import Path
from typing import Annotated, Literal, get_args

from msgspec import Meta, Struct

Basis = Literal["manual", "observed", "quirk"]
BASES: tuple[Basis, ...] = get_args(Basis)
Stream = Literal["stdout", "stderr"]
Part = Literal["stdout", "stderr", "status"]
Name = Annotated[str, Meta(pattern=r"^[A-Za-z0-9][A-Za-z0-9_.+-]*\Z")]
Section = Annotated[str, Meta(pattern=r"^([0-9]+|[A-Z])(\.[0-9]+)*\Z")]
StatementId = Annotated[str, Meta(pattern=r"^([0-9]+|[A-Z])(\.[0-9]+)*/[1-9][0-9]{0,3}\Z")]
Version = Annotated[str, Meta(pattern=r"^[0-9]+(\.[0-9]+)*\Z")]
Status = Annotated[str, Meta(pattern=r"^(0|[1-9][0-9]{0,2}|SIG[A-Z0-9]+)\Z")]
Mode = Annotated[str, Meta(pattern=r"^0?[0-7]{3}\Z")]
Resource = Literal["descriptors", "processes", "memory_bytes", "stack_bytes", "file_bytes"]
InheritedSignal = Literal[
    "SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGPIPE", "SIGCHLD", "SIGALRM", "SIGUSR1", "SIGXFSZ"
]
Age = Annotated[float, Meta(ge=-1e9, le=1e9)]


class Record(Struct, forbid_unknown_fields=True, omit_defaults=True):
    pass


class File(Record):
    """A file, folder, symbolic link or FIFO in the sandbox."""

    text: str | None = None
    dir: bool = False
    symlink: str | None = None
    fifo: bool = False
    age: Age = 0
    mode: Mode | None = None


class Signal(Record):
    """A signal that is sent once the file `when` appears."""

    name: Literal["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGKILL", "SIGUSR1"]
    when: str
    to: Literal["group", "make"] = "group"


class Inherit(Record):
    """What make gets from the process that starts it, where that is not the usual."""

    unprivileged: bool = False
    stdin: Literal["closed"] | None = None
    stdout: Literal["closed", "broken", "full"] | None = None
    stderr: Literal["closed", "broken", "full", "stdout"] | None = None
    open_descriptors: list[Annotated[int, Meta(ge=3, le=255)]] = []
    limits: dict[Resource, Annotated[int, Meta(ge=0, le=1 << 40)]] = {}
    ignored_signals: list[InheritedSignal] = []
    blocked_signals: list[InheritedSignal] = []
    umask: Mode | None = None
    environment: list[str] = []  # entries as they are, so that one may lack `=` or repeat a name


class Expect(Record):
    """What one run of make must give."""

    stdout: str = ""
    stderr: str = ""
    status: Status = "0"
    files: dict[str, str] = {}
    absent: list[str] = []
    stderr_has: list[str] = []
    exact: list[Part] = []
    any_order: bool = False
    no_temporary_files: bool = False
    same_stream_flags: bool = False


class GnuResult(Record):
    """The parts of `expect` in which GNU make departs from its manual."""

    stdout: str | None = None
    stderr: str | None = None
    status: Status | None = None
    files: dict[str, str] | None = None
    absent: list[str] | None = None
    stderr_has: list[str] | None = None
    no_temporary_files: bool | None = None
    same_stream_flags: bool | None = None


class Step(Record):
    """One run of make, and what is done to the sandbox before it."""

    makefile: str | None = None
    files: dict[str, str | File] = {}
    age: dict[str, Age] = {}
    remove: list[str] = []
    args: list[str] = []
    env: dict[str, str] = {}
    stdin: str | None = None
    signal: Signal | None = None
    terminal: list[Stream] = []
    expect: Expect | None = None
    gnu: GnuResult | None = None
    writes: list[str] | None = None  # the other files that the run may write; None: any
    inherit: Inherit | None = None


class CaseEntry(Step, kw_only=True):
    """A case as it is written: one step, or `steps` that share its makefile, files and environment."""

    name: Name
    note: str = ""
    since: Version | None = None
    basis: Basis | None = None
    requires: list[Name] = []
    erratum: Name | None = None
    steps: list[Step] = []
    section: Section | None = None
    rule: Annotated[str, Meta(min_length=1)] | None = None
    cites: list[StatementId] | None = None
    withdrawn: str = ""


class RuleFile(Record):
    """One rule of the manual, with the cases that pin it down."""

    section: Section
    rule: Annotated[str, Meta(min_length=1)]
    cases: Annotated[list[CaseEntry], Meta(min_length=1)]
    since: Version | None = None
    basis: Basis = "manual"
    requires: list[Name] = []
    strict_files: bool | None = None
    cites: list[StatementId] = []


class Case(Struct, kw_only=True):
    """A case ready to run: the file's defaults applied, and always a list of steps."""

    id: str
    name: str
    section: str
    rule: str
    steps: list[Step]
    note: str = ""
    since: str | None = None
    basis: Basis = "manual"
    requires: list[str] = []
    erratum: str | None = None
    path: Path | None = None
    line: int = 0
    cites: list[str] = []  # the ids of the statements that require its result
    withdrawn: str = ""  # why POSIX.1-2024 no longer requires its result


KEYS = sorted(
    {key for kind in (RuleFile, CaseEntry, Expect, File, Signal, Inherit) for key in kind.__struct_fields__}
)


def manual_expectation(step: Step) -> Expect:
    return step.expect or Expect()


def gnu_expectation(step: Step) -> Expect:
    """The expectation with GNU make's side of an erratum laid over it."""
    expect = manual_expectation(step)
    if step.gnu is None:
        return expect
    parts = {name: getattr(expect, name) for name in Expect.__struct_fields__}
    for name in GnuResult.__struct_fields__:
        if (value := getattr(step.gnu, name)) is not None:
            parts[name] = value
    return Expect(**parts)
