"""A new folder for one case: lay out its files, run make in it, and observe the result."""

import contextlib
import os
import shutil
import signal
import stat
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial

from msgspec import Struct

from make_conformance import makes, process
from make_conformance.case import Expect, File, Step, manual_expectation
from make_conformance.corpus.placeholders import to_bytes, to_text
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.process import Interruption, Limits, Pace

from . import file_changes, inheritance, warm_start
from .file_changes import Change

_SECOND = 10**9


class Observation(Struct, omit_defaults=True):
    """What one run of make gave, as case text."""

    stdout: str
    stderr: str
    status: str
    files: dict[str, str | None] = {}  # None: there is no such file
    fault: str | None = None
    unsaid: dict[str, Change] = {}  # the changes to files that the step does not allow
    temporary_files: int = 0  # those that it left in TMPDIR, where the step asks
    changed_flags: list[str] = []  # the streams whose flags it left changed, where the step asks


class Sandbox:
    def __init__(self, folder: str, make: Make, limits: Limits) -> None:
        self.folder = folder
        self.make = make
        self.limits = limits
        self.paths = {"make": make.link, "dir": folder}
        self.has_run = False
        self.pace = Pace()

    def prepare(self, step: Step) -> None:
        """Remove, write and age the step's files."""
        if self.has_run:
            self._let_time_pass()
        # A second ago, so that what make writes is newer even for a make that counts whole seconds.
        now = time.time_ns() - _SECOND
        for name in step.remove:
            remove(self._writable_path(name))
        files = {
            name: File(text=file) if isinstance(file, str) else file for name, file in step.files.items()
        }
        if step.makefile is not None:
            files["Makefile"] = File(text=step.makefile)
        for name, file in files.items():
            self._write(self._writable_path(name), file)
        # Times come after the files, since creating a file changes the time of its folder.
        folders = {folder: 0.0 for name in files for folder in file_changes.folders_above(name)}
        ages = ({} if self.has_run else folders) | {name: file.age for name, file in files.items()} | step.age
        for name, age in ages.items():
            then = now - round(age * _SECOND)
            os.utime(self._writable_path(name), ns=(then, then), follow_symlinks=False)
        # A folder's mode may forbid all of the above, so it is set now, and from the inside out.
        modes = {self._path(name): file.mode for name, file in files.items() if file.dir and file.mode}
        for path in sorted(modes, reverse=True):
            os.chmod(path, int(modes[path], 8))

    def environment(self, step: Step) -> dict[bytes, bytes]:
        fixed = {
            "PATH": os.path.dirname(self.make.link) + os.pathsep + tool_path(),
            "HOME": self.folder,
            "TMPDIR": os.path.dirname(self.folder),
            "LC_ALL": "C",
        }
        env = {os.fsencode(name): os.fsencode(value) for name, value in (fixed | self.make.env).items()}
        return env | {self.fill(name): self.fill(value) for name, value in step.env.items()}

    def run(self, step: Step, watched: Iterable[str] | None) -> Observation:
        """Run make, then read the `watched` files (None: all of them)."""
        self.has_run = True
        folder = os.fsencode(self.folder)
        before = None if step.writes is None else file_changes.snapshot(folder)
        interruption = None
        if sent := step.signal:
            interruption = Interruption(signal.Signals[sent.name], self._path(sent.when), sent.to == "group")
        command, start = self.way_to_start(step)
        expect = manual_expectation(step)
        temporary_before = self._temporary_files(expect)
        flags = process.StreamFlags() if expect.same_stream_flags else None
        with self._standard_input(step) as stdin:
            outcome = process.run(
                [*map(os.fsencode, command), *map(self.fill, step.args)],
                cwd=self.folder,
                env=self.environment(step),
                limits=self.limits,
                stdin=stdin,
                terminals=step.terminal,
                interruption=interruption,
                start=start,
                pace=self.pace,
                flags=flags,
            )
        if outcome.fault:
            process.kill_strays(os.path.dirname(self.folder))
        fault = outcome.fault or self._damage()
        names = self._all_names() if watched is None else watched
        return Observation(
            stdout=to_text(outcome.stdout, self.paths),
            stderr=to_text(outcome.stderr, self.paths),
            status=_status_name(outcome.returncode),
            files={name: self._read(name) for name in names},
            fault=fault,
            temporary_files=len(self._temporary_files(expect) - temporary_before),
            changed_flags=flags.changed if flags else [],
            unsaid={}
            if before is None or fault
            else file_changes.disallowed(step, file_changes.since(before, folder)),
        )

    def fill(self, text: str) -> bytes:
        return to_bytes(text, self.paths)

    def way_to_start(self, step: Step) -> tuple[list[str], Callable[[process.Launch], process.Child]]:
        """Whatever the link would do, without the cost of a script's interpreter."""
        make = self.make
        is_linked = make.is_oracle or len(make.command) == 1
        if step.inherit:
            program, argv = (make.link, [make.link]) if is_linked else (make.command[0], makes.argv(make))
            entries = list(map(self.fill, step.inherit.environment))
            command = inheritance.command(step.inherit, self.environment(step), entries, program, argv)
            return command, process.start_program
        if make.package:
            return [make.link], partial(warm_start.start, make.package)
        if is_linked:
            return [make.link], process.start_program
        return makes.argv(make), partial(process.start_program, executable=make.command[0])

    def _temporary_files(self, expect: Expect) -> set[str]:
        try:
            return set(os.listdir(os.path.dirname(self.folder))) if expect.no_temporary_files else set()
        except OSError:
            return set()

    def _path(self, name: str) -> bytes:
        return os.path.join(os.fsencode(self.folder), self.fill(name).rstrip(b"/"))

    def _writable_path(self, name: str) -> bytes:
        path = self._path(name)
        if os.path.dirname(path) != os.fsencode(self.folder):
            parent = os.fsdecode(os.path.realpath(os.path.dirname(path)))
            if os.path.commonpath([parent, self.folder]) != self.folder:
                raise UsageError(f"the file name {name!r} leaves the sandbox through a symbolic link")
        return path

    def _write(self, path: bytes, file: File) -> None:
        if os.path.dirname(path) != os.fsencode(self.folder):
            _make_folders(os.path.dirname(path))
        if not file.dir or os.path.islink(path):
            remove(path)
        if file.symlink is not None:
            os.symlink(self.fill(file.symlink), path)
            return
        if file.dir:
            _make_folders(path)
        elif file.fifo:
            os.mkfifo(path)
        else:
            with open(path, "xb") as stream:
                stream.write(self.fill(file.text or ""))
        os.chmod(path, 0o755 if file.dir else int(file.mode or "644", 8))

    def _let_time_pass(self) -> None:
        """Age every file by two seconds, as a pause between the steps would."""
        for path in self._all_paths():
            then = os.lstat(path).st_mtime_ns - 2 * _SECOND
            os.utime(path, ns=(then, then), follow_symlinks=False)

    def _all_paths(self) -> Iterator[bytes]:
        for parent, folders, files in os.walk(os.fsencode(self.folder)):
            yield from (os.path.join(parent, name) for name in folders + files)

    def _all_names(self) -> list[str]:
        start = len(os.fsencode(self.folder)) + 1
        return sorted(to_text(path[start:], {}) for path in self._all_paths())

    def _read(self, name: str) -> str | None:
        """A file's text. A folder, a FIFO or a dangling link exists and has none."""
        path = self._path(name)
        try:
            if not stat.S_ISREG(os.stat(path).st_mode):
                return ""
            with open(path, "rb") as stream:
                return to_text(stream.read(self.limits.output_bytes), self.paths)
        except OSError:
            return "" if os.path.lexists(path) else None

    def _damage(self) -> str | None:
        try:
            mode = os.lstat(self.folder).st_mode
        except OSError:
            return "removed its folder"
        if not stat.S_ISDIR(mode):
            return "replaced its folder"
        return None if mode & stat.S_IRWXU == stat.S_IRWXU else "locked its folder"

    @contextlib.contextmanager
    def _standard_input(self, step: Step) -> Iterator[int]:
        if step.stdin is None:
            yield subprocess.DEVNULL
            return
        with tempfile.TemporaryFile(dir=os.path.dirname(self.folder)) as file:
            file.write(self.fill(step.stdin))
            file.seek(0)
            yield file.fileno()


@contextlib.contextmanager
def new_sandbox(workspace: str, make: Make, limits: Limits) -> Iterator[Sandbox]:
    """The sandbox is `work` in a folder of its own, which also serves as the make's TMPDIR."""
    outer = tempfile.mkdtemp(dir=workspace, prefix="case-")
    try:
        folder = os.path.join(outer, "work")
        os.mkdir(folder)
        os.chmod(folder, 0o755)
        yield Sandbox(folder, make, limits)
    finally:
        remove(os.fsencode(outer))


@cache
def tool_path() -> str:
    """Where recipes find their tools: the absolute entries of the caller's PATH, then the system's."""
    entries = [*os.environ.get("PATH", "").split(os.pathsep), *os.defpath.split(os.pathsep)]
    # A folder that this user may not search would turn "No such file" into "Permission denied".
    usable = [entry for entry in entries if os.path.isabs(entry) and os.access(entry + "/.", os.X_OK)]
    return os.pathsep.join(dict.fromkeys(usable))


def remove(path: bytes) -> None:
    """Remove whatever is at `path`, even a tree whose permissions were taken away."""
    try:
        if not stat.S_ISDIR(os.lstat(path).st_mode):
            os.unlink(path)
            return
    except (FileNotFoundError, NotADirectoryError):
        return
    try:
        shutil.rmtree(path)
    except (OSError, RecursionError):
        subprocess.run([b"chmod", b"-R", b"u+rwx", path], capture_output=True, check=False)
        subprocess.run([b"rm", b"-rf", path], capture_output=True, check=False)


def _make_folders(path: bytes) -> None:
    """Like `os.makedirs`, whatever the caller's umask."""
    if not os.path.isdir(path):
        _make_folders(os.path.dirname(path))
        if not os.path.isdir(path):  # `new/.` exists by now
            os.mkdir(path)
            os.chmod(path, 0o755)


def _status_name(returncode: int) -> str:
    if returncode >= 0:
        return str(returncode)
    try:
        return signal.Signals(-returncode).name
    except ValueError:
        return f"SIG{-returncode}"
