"""Keeping a project's commands from changing anything outside their copy, as far as Linux allows.

A cut can turn `rm -rf $(BUILD)/` into `rm -rf /`, and a makefile may name its own folder in any way.
Read-only mounts stop every change to a file. Landlock stops writing only, but to devices too, and
keeps root from mounting things anew.
"""

import ctypes
import os
import re
import struct
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, TypeVar

from make_conformance.process.parallel import parallel_map

Answer = TypeVar("Answer")

# From <linux/landlock.h> and <linux/prctl.h>.
_CREATE_RULESET, _ADD_RULE, _RESTRICT_SELF = 444, 445, 446
_ASK_VERSION = _PATH_BENEATH = 1
_WRITE_FILE, _REMOVE_MAKE_AND_MOVE, _TRUNCATE = 0x2, 0x3FF0, 0x4000
_SET_NO_NEW_PRIVILEGES = 38
_FIRST_FULL_VERSION = 3  # Linux 6.2; before it, any file can be truncated

# From <linux/sched.h>, <linux/mount.h> and <linux/fcntl.h>.
_NEW_MOUNTS, _NEW_USERS = 0x20000, 0x10000000
_BIND, _RECURSIVE, _PRIVATE = 0x1000, 0x4000, 0x40000
_MOUNT_SETATTR, _READ_ONLY, _AT_CWD, _AT_RECURSIVE = 442, 1, -100, 0x8000

_REFUSAL = re.compile(r"^.*(?:Read-only file system|Permission denied).*$", re.M | re.I)


class Confinement(NamedTuple):
    read_only_mounts: bool = False
    landlock: bool = False

    @property
    def stops_writing(self) -> bool:
        return self.read_only_mounts or self.landlock

    def gaps(self) -> str:
        """What a command can still do to files outside the copy; empty if nothing."""
        if not self.stops_writing:
            return "commands can change any file that you can"
        if not self.read_only_mounts:
            return (
                "this system allows no mount namespace, so commands can still change the mode, owner, "
                "times and attributes of files outside the copy"
            )
        if not self.landlock:
            return "this system has no Landlock, so commands can still write to devices, and root's can mount"
        return ""

    def run(self, folder: str, work: Callable[[], Answer]) -> Answer:
        """Do `work` in a process that, with all its children, can write only under `folder`."""

        def confine_and_work(_: None) -> Answer:
            if self.read_only_mounts:
                _mount_read_only(folder)
            if self.landlock:
                _forbid_writing(folder)
            return work()

        # Confinement cannot be undone, so it needs a worker process, and one job would start none.
        with parallel_map(confine_and_work, [None], jobs=2) as answers:
            return next(answers)

    def refusal_in(self, output: str) -> str | None:
        """The first line that looks like an error from a command that confinement stopped."""
        found = _REFUSAL.search(output) if self.stops_writing else None
        return found[0] if found else None


def strongest(folder: str) -> Confinement:
    """What this system can do for `folder`."""
    try:
        has_mounts = sys.platform == "linux" and Confinement(read_only_mounts=True).run(folder, lambda: True)
    except OSError:
        has_mounts = False
    return Confinement(has_mounts, is_available())


def is_available() -> bool:
    """Is Landlock?"""
    try:
        return (
            sys.platform == "linux"
            and _call("syscall", _CREATE_RULESET, 0, 0, _ASK_VERSION) >= _FIRST_FULL_VERSION
        )
    except OSError:
        return False


def _mount_read_only(folder: str) -> None:
    user, group = os.geteuid(), os.getegid()
    try:
        _call("unshare", _NEW_MOUNTS)  # a user namespace would take from root the reading of others' files
    except PermissionError:
        _call("unshare", _NEW_USERS | _NEW_MOUNTS)
        Path("/proc/self/setgroups").write_text("deny")
        Path("/proc/self/uid_map").write_text(f"{user} {user} 1")
        Path("/proc/self/gid_map").write_text(f"{group} {group} 1")
    # This comes first, or the mount below would show in the rest of the system.
    _call("mount", 0, b"/", 0, _RECURSIVE | _PRIVATE, 0)
    path = os.fsencode(folder)
    _call("mount", path, path, 0, _BIND, 0)
    _call(
        "syscall", _MOUNT_SETATTR, _AT_CWD, b"/", _AT_RECURSIVE, struct.pack("=4Q", _READ_ONLY, 0, 0, 0), 32
    )
    _call("syscall", _MOUNT_SETATTR, _AT_CWD, path, 0, struct.pack("=4Q", 0, _READ_ONLY, 0, 0), 32)


def _forbid_writing(folder: str) -> None:
    writing = _WRITE_FILE | _REMOVE_MAKE_AND_MOVE | _TRUNCATE
    ruleset = _call("syscall", _CREATE_RULESET, struct.pack("=Q", writing), 8, 0)
    for path, rights in ((folder, writing), ("/dev/null", _WRITE_FILE)):
        place = os.open(path, os.O_RDONLY)
        _call("syscall", _ADD_RULE, ruleset, _PATH_BENEATH, struct.pack("=Qi", rights, place), 0)
        os.close(place)
    _call("prctl", _SET_NO_NEW_PRIVILEGES, 1, 0, 0, 0)
    _call("syscall", _RESTRICT_SELF, ruleset, 0)
    os.close(ruleset)


def _call(name: str, *arguments: int | bytes) -> int:
    function = getattr(ctypes.CDLL(None, use_errno=True), name)
    answer: int = function(*(ctypes.c_long(each) if isinstance(each, int) else each for each in arguments))
    if answer < 0:
        raise OSError(ctypes.get_errno(), f"confinement: {os.strerror(ctypes.get_errno())}")
    return answer
