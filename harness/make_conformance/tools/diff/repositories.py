"""A project's version control data, which its commands may read, and may change without harm."""

import os
import re
import shutil
from pathlib import Path

NAMES = (".git", ".hg", ".svn")

# Git borrows the objects. The rest is large and unread, or would lead it back to the user's folder.
_NOT_COPIED = {"objects", "modules", "worktrees", "lfs", "logs", "commondir", "gitdir"}
_WORK_TREE = re.compile(rb"^\s*(?:worktree|bare)\s*=.*\n?", re.M | re.I)


def copy(entry: Path, destination: Path) -> None:
    """Make `destination` a repository that stands alone for `entry`, which has one of the `NAMES`."""
    if entry.name != ".git":
        if entry.is_dir():
            _copy_tree(entry, destination)
        return
    # In a submodule or a linked work tree, `.git` is a file that names the folder.
    own = entry if entry.is_dir() else _named_by(entry, prefix=b"gitdir:")
    common = _named_by(own / "commondir") if (own / "commondir").is_file() else own
    if not (own / "HEAD").is_file():
        return
    for folder in dict.fromkeys([common, own]):
        _copy_tree(folder, destination, _NOT_COPIED)
    (destination / "objects/info").mkdir(parents=True)
    (destination / "objects/info/alternates").write_bytes(os.fsencode(common / "objects") + b"\n")
    for config in destination.glob("config*"):
        config.write_bytes(_WORK_TREE.sub(b"", config.read_bytes()))


def _named_by(file: Path, prefix: bytes = b"") -> Path:
    name = file.read_bytes().removeprefix(prefix).strip() if file.is_file() else b""
    return file.parent / os.fsdecode(name)


def _copy_tree(source: Path, destination: Path, left_out: set[str] | None = None) -> None:
    """Links are followed, so that nothing written to the copy reaches the original. Sockets stay behind."""

    def ignored(folder: str, names: list[str]) -> list[str]:
        unwanted = (left_out or ()) if folder == str(source) else ()
        paths = [Path(folder, name) for name in names]
        return [path.name for path in paths if path.name in unwanted or not (path.is_file() or path.is_dir())]

    shutil.copytree(source, destination, ignore=ignored, dirs_exist_ok=True)
