"""Building one project with one make, reproducibly, and observing what the make does."""

import hashlib
import itertools
import os
import re
import shlex
import shutil
import time
from collections.abc import Iterator
from pathlib import Path

from msgspec import Struct

from make_conformance import makes, process, sandbox
from make_conformance.makes import Make

from .projects import Project, tool, unpack

PHASES = FULL_BUILD, NO_OP, REBUILD = ("full build", "no-op", "rebuild")
RECORDER = Path(__file__).with_name("record_commands.c")

_SOURCE_TIME = 1_600_000_000
_LIMITS = process.Limits(seconds=3600, output_bytes=1 << 28, memory_bytes=4 << 30, file_bytes=1 << 30)
_REPRODUCIBLE = {
    "LC_ALL": "C",
    "TZ": "UTC",
    "SOURCE_DATE_EPOCH": str(_SOURCE_TIME),
    "KBUILD_BUILD_TIMESTAMP": f"@{_SOURCE_TIME}",
    "KBUILD_BUILD_USER": "user",
    "KBUILD_BUILD_HOST": "host",
    "KBUILD_BUILD_VERSION": "1",
}


class Phase(Struct):
    """What a make did in one of `PHASES`."""

    status: str = "0"
    commands: list[str] = []
    stdout: list[str] = []
    stderr: list[str] = []
    files: list[str] = []  # each that was written or removed: its name, mode and the hash of its content


class Site:
    """A project's folder. Every make builds in `tree` and runs as `bin/make`, so all see the same paths."""

    def __init__(self, work: Path, project: Project) -> None:
        self.work = work
        self.project = project
        self.folder = work / project.name
        self.tree = self.folder / "tree"
        self.link = self.folder / "bin" / "make"

    def prepare(self) -> str:
        """Get and configure the source unless that has been done, and return its version."""
        source, stamp = self.folder / "source", self.folder / "version"
        if not stamp.exists() or not source.exists():
            self.folder.mkdir(exist_ok=True)
            _remove(self.tree, source)
            version = unpack(self.project, self.tree, self.work / "apt")
            self._install(makes.resolve("gnu"))
            if self.project.configure:
                tool(shlex.split(self.project.configure), self.tree, self._environment())
            for entry in _files_under(str(self.tree)):
                os.utime(entry, (_SOURCE_TIME, _SOURCE_TIME), follow_symlinks=False)
            self.tree.rename(source)
            stamp.write_text(version)
        return stamp.read_text()

    def build(self, make: Make, jobs: int) -> dict[str, Phase]:
        """Go through the phases on a new copy of the source, until one fails. The tree is left as it ends."""
        _remove(self.tree)
        tool(["cp", "-a", "--reflink=auto", "source", "tree"], self.folder)
        self._install(make)
        phases = {}
        for name in PHASES:
            if name == REBUILD:
                now = time.time_ns()  # finer than the clock that stamped the files, and so later than all
                os.utime(self.tree / self.project.header, ns=(now, now))
            goals = [self.project.first_goal] if name == FULL_BUILD and self.project.first_goal else []
            phases[name] = self._observe(make, jobs, [*goals, self.project.goal])
            if phases[name].status != "0":
                break
        return phases

    def _install(self, make: Make) -> None:
        _remove(self.link.parent)
        makes.install(make, self.link.parent)
        for compiler in ("cc", "gcc"):
            if stand_in := shutil.which("ccache") or shutil.which(compiler):
                self.link.with_name(compiler).symlink_to(stand_in)

    def _environment(self) -> dict[str, str]:
        return _REPRODUCIBLE | {
            "PATH": f"{self.link.parent}:/usr/bin:/bin",
            "HOME": str(self.folder),
            "CCACHE_DIR": str(self.work / "ccache"),
            # Or a header that was just made or touched would keep its users out of the cache.
            "CCACHE_SLOPPINESS": "include_file_mtime,include_file_ctime",
        }

    def _observe(self, make: Make, jobs: int, goals: list[str]) -> Phase:
        log = self.folder / "records"
        log.write_bytes(b"")
        recording = {
            "LD_PRELOAD": str(self.work / "record_commands.so"),
            "RECORD_TO": str(log),
            "RECORD_CHILDREN_OF": os.path.basename(make.command[0])[:15] if not make.is_oracle else "make",
        }
        env = self._environment() | recording | make.env
        command = [str(self.link), *self.project.arguments, *([f"-j{jobs}"] if jobs > 1 else [])]
        phase, before = Phase(), self._times()
        for goal in goals:
            outcome = process.run(
                [os.fsencode(word) for word in [*command, *goal.split()]],
                cwd=str(self.tree),
                env={os.fsencode(name): os.fsencode(value) for name, value in env.items()},
                limits=_LIMITS,
            )
            phase.stdout += map(self._steady, outcome.stdout.splitlines())
            phase.stderr += map(self._steady, outcome.stderr.splitlines())
            phase.status = outcome.fault or str(outcome.returncode)
            if phase.status != "0":
                break
        phase.commands = list(self._commands(log.read_bytes()))
        changed = {path for path, _ in self._times().items() ^ before.items()}
        phase.files = [f"{os.path.relpath(path, self.tree)} {_content(path)}" for path in sorted(changed)]
        return phase

    def _times(self) -> dict[str, int]:
        files = _files_under(str(self.tree))
        return {entry.path: entry.stat(follow_symlinks=False).st_mtime_ns for entry in files}

    def _commands(self, records: bytes) -> Iterator[str]:
        fields = iter(records.split(b"\0")[:-1])
        seen = set()
        for count in fields:
            status, program, folder, *arguments = itertools.islice(fields, 3 + int(count))
            # Its id and start time tell a process. What it goes on to execute is not make's doing.
            identity = (status.split()[0], status.rpartition(b")")[2].split()[19])
            if identity in seen:
                continue
            seen.add(identity)
            if program == bytes(self.link):  # a make that is a script has its interpreter's words in front
                arguments = arguments[arguments.index(program) + 1 if program in arguments else 1 :]
                arguments.insert(0, b"make")
            command = shlex.join(map(self._steady, arguments)).replace("\n", "\\n")
            yield f"[{os.path.relpath(self._steady(folder), self.tree)}] {command}"

    def _steady(self, data: bytes) -> str:
        """As text, without the jobserver's name, which is new in each run."""
        text = data.decode(errors="backslashreplace")
        return re.sub(r"(?<=--jobserver-auth=fifo:)[\w/.-]+", "PATH", text)


def compile_recorder(work: Path) -> None:
    tool(["cc", "-O", "-shared", "-fPIC", "-o", "record_commands.so", str(RECORDER)], work)


def _files_under(folder: str) -> Iterator[os.DirEntry[str]]:
    for entry in list(os.scandir(folder)):
        if entry.is_dir(follow_symlinks=False):
            yield from _files_under(entry.path)
        else:
            yield entry


def _content(path: str) -> str:
    if os.path.islink(path):
        return f"-> {os.readlink(path)}"
    if not os.path.isfile(path):
        return "special" if os.path.exists(path) else "removed"
    return f"{os.stat(path).st_mode & 0o777:o} {hashlib.sha256(Path(path).read_bytes()).hexdigest()}"


def _remove(*paths: Path) -> None:
    for path in paths:
        sandbox.remove(bytes(path))
