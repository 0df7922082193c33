"""Running `make-conformance` as a user does."""

import subprocess
import sys


def invoke(*arguments):
    command = [sys.executable, "-m", "make_conformance", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False)
