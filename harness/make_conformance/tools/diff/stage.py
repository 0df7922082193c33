"""Where a project is run: always at one path, since compilers record it in what they build."""

import contextlib
import hashlib
import os
import re
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from make_conformance import sandbox
from make_conformance.case import Step
from make_conformance.makes import Make
from make_conformance.runner import Workspace
from make_conformance.sandbox import Observation, Sandbox
from make_conformance.tools.reduce.comparison import TEMPORARY

from . import repositories

_LARGEST_TEXT = 16 << 20


class _ProjectSandbox(Sandbox):
    def _read(self, name: str) -> str | None:
        """A large file is compared whole, without being held in memory."""
        path = self._path(name)
        with contextlib.suppress(OSError):
            if (size := os.path.getsize(path)) > min(_LARGEST_TEXT, self.limits.output_bytes):
                with open(path, "rb") as file:
                    return (
                        f"{size:,} bytes with the SHA-256 {hashlib.file_digest(file, 'sha256').hexdigest()}\n"
                    )
        return super()._read(name)


class Timed(NamedTuple):
    seen: Observation
    seconds: float


@dataclass(frozen=True)
class Stage(Workspace):
    """A workspace for one run at a time, of one step."""

    version_control: Mapping[str, Path] = field(default_factory=dict)  # the originals, by name in the copy

    def observe(self, steps: list[Step], make: Make) -> list[Observation]:
        (step,) = steps
        return [self.timed(step, make).seen]

    def timed(self, step: Step, make: Make) -> Timed:
        top = Path(self.folder, "stage")
        work = top / "tmp" / "work"
        try:
            work.mkdir(parents=True)
            work.chmod(0o755)
            (top / "bin").symlink_to(os.path.dirname(make.link))
            box = _ProjectSandbox(str(work), replace(make, link=str(top / "bin" / "make")), self.limits)
            self._link_version_control(top, work)
            box.prepare(step)
            started = time.monotonic()
            seen = box.run(step, watched=None)
            return Timed(self._without_our_own(seen, top, make), time.monotonic() - started)
        finally:
            sandbox.remove(os.fsencode(top))

    def _link_version_control(self, top: Path, work: Path) -> None:
        for number, (name, original) in enumerate(self.version_control.items()):
            copy = top / f"repository-{number}"
            repositories.copy(original, copy)
            if copy.exists():
                (work / name).parent.mkdir(parents=True, exist_ok=True)
                (work / name).symlink_to(copy)

    def _without_our_own(self, seen: Observation, top: Path, make: Make) -> Observation:
        """Hide the paths that no replay can have, with the names that GNU make gives its temporary files."""
        paths = re.compile(re.escape(str(top)) + r"(?:/tmp/(?:GMfifo\d+|Gm\w{6}))?")

        def hidden(text: str) -> str:
            # The wrapper of a command with arguments gives sub-makes the name that it was installed under.
            return paths.sub(TEMPORARY, text.replace(make.link, "{{make}}"))

        files = {
            name: text and hidden(text)
            for name, text in seen.files.items()
            if name not in self.version_control
        }
        return replace(seen, stdout=hidden(seen.stdout), stderr=hidden(seen.stderr), files=files)
