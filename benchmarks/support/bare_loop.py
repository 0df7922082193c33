"""The least that any harness must do: write each case's files and start make. Nothing is read or judged."""

import contextlib
import os
import select
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from make_conformance.case import Case, File, Step
from make_conformance.corpus.placeholders import to_bytes
from make_conformance.process.parallel import parallel_map

_SECONDS_FOR_A_STEP = 1


def run(cases: Sequence[Case], make: Path, folder: Path) -> list[Case]:
    """Run the cases on all cores, and return those that need no more than this to come to their end."""

    def run_case(index: int) -> bool:
        box = tempfile.mkdtemp(dir=folder)
        try:
            return all(_run_step(step, make, box) for step in cases[index].steps)
        except OSError:
            return False
        finally:
            shutil.rmtree(box, ignore_errors=True)

    with parallel_map(run_case, range(len(cases)), chunk_size=16) as endings:
        return [case for case, has_ended in zip(cases, endings, strict=True) if has_ended]


def _run_step(step: Step, make: Path, box: str) -> bool:
    if step.signal or step.inherit:
        return False

    def fill(text: str) -> bytes:
        return to_bytes(text, {"dir": box, "make": str(make)})

    now = time.time() - 1
    for name, given in (step.files | ({"Makefile": step.makefile} if step.makefile else {})).items():
        file = File(text=given) if isinstance(given, str) else given
        path = os.path.join(os.fsencode(box), fill(name))
        _write(path, file, fill(file.symlink or file.text or ""))
        os.utime(path, (now - file.age, now - file.age), follow_symlinks=False)
    env = {"PATH": f"{make.parent}:{os.defpath}", "HOME": box, "TMPDIR": box} | step.env
    with subprocess.Popen(
        [make, *map(fill, step.args)],
        cwd=box,
        env={fill(name): fill(value) for name, value in env.items()},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as child:
        ending = os.pidfd_open(child.pid)  # `wait` with a time-out would poll, and slow the loop
        try:
            return bool(select.select([ending], [], [], _SECONDS_FOR_A_STEP)[0])
        finally:
            os.close(ending)
            with contextlib.suppress(ProcessLookupError):
                os.killpg(child.pid, signal.SIGKILL)


def _write(path: bytes, file: File, content: bytes) -> None:
    os.makedirs(path if file.dir else os.path.dirname(path), exist_ok=True)
    if file.symlink:
        os.symlink(content, path)
    elif file.fifo:
        os.mkfifo(path)
    elif not file.dir:
        with open(path, "wb") as stream:
            stream.write(content)
    if file.mode:
        os.chmod(path, int(file.mode, 8))
