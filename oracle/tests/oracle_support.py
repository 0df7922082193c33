"""Running the oracle, or GNU make, on a makefile in a folder."""

import os
import resource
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
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)),
        check=False,
    )


def outcome(done):
    return done.returncode, done.stdout, done.stderr
