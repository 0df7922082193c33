"""Keeping a project's commands from writing outside their copy, with Linux's Landlock.

A cut can turn `rm -rf $(BUILD)/` into `rm -rf /`, and a makefile may name its own folder in any way.
"""

import ctypes
import os
import struct
import sys
from collections.abc import Callable
from typing import TypeVar

from ..running.parallel import parallel_map

Answer = TypeVar("Answer")

# From <linux/landlock.h> and <linux/prctl.h>.
_CREATE_RULESET, _ADD_RULE, _RESTRICT_SELF = 444, 445, 446
_ASK_VERSION = _PATH_BENEATH = 1
_WRITE_FILE, _REMOVE_MAKE_AND_MOVE, _TRUNCATE = 0x2, 0x3FF0, 0x4000
_SET_NO_NEW_PRIVILEGES = 38
_FIRST_FULL_VERSION = 3  # Linux 6.2; before it, any file can be truncated


def is_available() -> bool:
    try:
        return (
            sys.platform == "linux"
            and _call("syscall", _CREATE_RULESET, 0, 0, _ASK_VERSION) >= _FIRST_FULL_VERSION
        )
    except OSError:
        return False


def confined(folder: str, work: Callable[[], Answer]) -> Answer:
    """Do `work` in a process that, with all its children, can write only under `folder` and to /dev/null."""

    def confine_and_work(_: None) -> Answer:
        _confine(folder)
        return work()

    # Confinement cannot be undone, so it needs a worker process, and one job would start none.
    with parallel_map(confine_and_work, [None], jobs=2) as answers:
        return next(answers)


def _confine(folder: str) -> None:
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
        raise OSError(ctypes.get_errno(), f"Landlock: {os.strerror(ctypes.get_errno())}")
    return answer
