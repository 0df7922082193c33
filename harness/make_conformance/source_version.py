"""The version of a source tree: a git checkout, a `git archive` or an sdist.

The build reads this file by its path, so it may import only the standard library.

A version is `0.2.COMMITTED.AUTHORED`. Tags and the number of commits would give shorter ones, but a shallow
clone and an archive know neither. A rebase commits several changes within one second, and the time at which
each was authored keeps those in order.
"""

import re
import subprocess
import time
from pathlib import Path

SERIES = "0.2"
UNKNOWN = f"{SERIES}.dev0"
SOURCE_ROOT = Path(__file__).resolve().parents[2]


def version_of(root: Path = SOURCE_ROOT) -> str:
    if stated := re.search(r"^Version: (\S+)$", _text_of(root / "PKG-INFO"), re.M):
        return stated[1]
    times = re.search(r"^times: (\d+) (\d+)$", _text_of(root / ".git_archival.txt") + _ask_git(root), re.M)
    if times is None:
        return UNKNOWN
    committed = time.strftime("%Y%m%d%H%M%S", time.gmtime(int(times[1])))
    return f"{SERIES}.{committed}.{times[2]}"


def _text_of(path: Path) -> str:
    return path.read_text(encoding="utf-8") if path.is_file() else ""


def _ask_git(root: Path) -> str:
    if not (root / ".git").exists():
        return ""  # git would answer for some other repository that holds this folder
    # With --git-dir, git also reads a checkout that belongs to another user, as in many CI containers.
    command = ["git", "--git-dir=.git", "log", "-1", "--no-show-signature", "--format=times: %ct %at"]
    try:
        return subprocess.run(command, cwd=root, capture_output=True, text=True, check=False).stdout
    except OSError:
        return ""
