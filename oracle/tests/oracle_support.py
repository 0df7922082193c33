"""Running the oracle, or GNU make, on a makefile in a folder."""

import os
import resource
import signal
import subprocess
import sysconfig
from pathlib import Path

SCRIPTS = Path(sysconfig.get_path("scripts"))
ORACLE = str(SCRIPTS / "make-oracle")
GNU = str(SCRIPTS / "make")


def run(folder, makefile, *arguments, make=ORACLE, env=None):
    """The limits keep a runaway make from taking the machine with it."""
    (folder / "Makefile").write_bytes(makefile.encode() if isinstance(makefile, str) else makefile)
    return subprocess.run(
        [make, *arguments],
        cwd=folder,
        env={"PATH": os.defpath, **(env or {})},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="latin-1",
        timeout=60,
        preexec_fn=_prepare,
        check=False,
    )


def _prepare():
    reset_signals()
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


def reset_signals():
    """A shell that starts the tests in the background has them ignore some."""
    for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP, signal.SIGTERM):
        signal.signal(number, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, ())


def outcome(done):
    return done.returncode, done.stdout, done.stderr
