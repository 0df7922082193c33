"""Finding GNU make: the reference, and advice on any other release."""

import os
import subprocess
from functools import cache
from pathlib import Path

from make_conformance.corpus import gnumake_package
from make_conformance.errors import UsageError

RELEASE = "4.4.1"
_NAMES = ("gmake", "gnumake", "make")


@cache
def program() -> Path:
    """The `gnumake` package's; or where that has no wheel, the same release from `PATH`."""
    if path := _packaged() or _on_path(RELEASE):
        return path
    raise UsageError(
        f"`gnu` needs GNU make {RELEASE}, and neither the `gnumake` package nor PATH has it; "
        f"put one on PATH as gmake or make (try `conda install -c conda-forge make={RELEASE}`, "
        "`brew install make` or `pkg install gmake`), or name another make with --make"
    )


def _packaged() -> Path | None:
    """In the wheel for musl, `bin/make` is only a Python script that starts the real program."""
    candidates = (gnumake_package.file(ending) for ending in ("gnumake.scripts/make", "bin/make"))
    return next((path for path in candidates if path and _first_line(path) == f"GNU Make {RELEASE}"), None)


def how_to_get(release: str) -> str:
    """Advice for a user who gave a version number in place of a program."""
    if release == RELEASE:
        return f"name a program, not a release; GNU make {RELEASE} is `--make gnu`"
    if path := _on_path(release):
        return f"name a program, not a release; GNU make {release} is `--make {release}={path}`"
    return (
        f"name a program, not a release, as in `--make {release}=/path/to/make`. "
        f"PATH has no GNU make {release}: build GNU's make-{release}.tar.gz with `./configure && make`, "
        "or look for a package (conda-forge has several releases, and macOS has 3.81 as /usr/bin/make). "
        f"With no such program, `--gnu-version {release}` selects the cases that it can pass"
    )


def _on_path(release: str) -> Path | None:
    folders = [folder for folder in os.get_exec_path() if os.path.isabs(folder)]
    candidates = (Path(folder, name) for folder in folders for name in _NAMES)
    return next((path for path in candidates if _first_line(path) == f"GNU Make {release}"), None)


def _first_line(path: Path) -> str:
    try:
        done = subprocess.run(
            [path, "--version"], env={"LC_ALL": "C"}, input=b"", capture_output=True, timeout=10, check=False
        )
    except (OSError, subprocess.TimeoutExpired):
        return ""
    return done.stdout.decode(errors="replace").partition("\n")[0]
