"""Asking a make about itself: its version, its optional features and the form of its own messages."""

import os
import re
import time
from collections.abc import Callable

from make_conformance.case import Step
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.process import NOT_STARTED, SLOW_FAULTS

from . import Observation

GNU_MESSAGE = r"make(?:\[\d+\])?: .*"

_FEATURES = Step(makefile="probed:\n\t@echo $(.FEATURES)\n")
_QUICK_SECONDS = 0.1
_SIMPLEST = Step(makefile="probed:\n\t@exit 0\n")
# In these situations the recipes print at most a target's name, so all else is the make's own wording.
_SITUATIONS = [
    Step(makefile="probed:\n"),
    Step(makefile="probed:\n\t@exit 0\n", files={"probed": ""}),
    Step(makefile="probed:\n\t@exit 7\n"),
    Step(makefile="probed:\n\t@-exit 7\n"),
    Step(makefile="probed:\n\t@kill -9 $$$$\n"),
    Step(makefile="probed: probed2\nprobed2:\n\t@exit 7\n", args=["-k"]),
    Step(makefile="probed: probed2\n"),
    Step(makefile="probed:\n\t@echo probed\n", args=["-j2"]),  # some makes head a job's output with its name
]


def probe(make: Make, run: Callable[[Step], Observation]) -> None:
    """Fill in the make's version, features and messages. A make that breaks a limit is asked no further."""
    make.notices = [GNU_MESSAGE, _prefix_pattern(os.path.basename(make.command[0]))]
    answer = run(Step(args=["--version"]))
    if answer.fault and answer.fault.startswith(NOT_STARTED):
        raise UsageError(f"{make.command[0]} {answer.fault} (if it is a script, check its `#!` line)")
    if answer.status == "0" and not answer.fault:
        make.version = answer.stdout.strip().partition("\n")[0][:200]
    version_text = answer.stdout if make.version else ""
    plain = run(_FEATURES)
    if plain.fault:
        if _is_stall(plain) and (_is_stall(answer) or _is_stall(run(_SIMPLEST))):
            make.stall = plain.fault
        return
    make.features = plain.stdout.split() + ["argv0"] * _is_told_its_name(make)
    # What a make also prints on an uneventful run is noise in its output, not a message.
    noise = set(plain.stdout.split("\n")) - {""}
    # GNU make heads its debug output and its data base with its version text, and the words are free.
    make.notices += [f"(?:# )?{re.escape(line)}" for line in _banner(version_text) if line not in noise]
    for situation in _SITUATIONS:
        started = time.monotonic()
        answer = run(situation)
        make.is_quick |= time.monotonic() - started < _QUICK_SECONDS
        if answer.fault:
            break
        make.notices += _message_patterns([line for line in answer.stdout.split("\n") if line not in noise])
    make.notices = list(dict.fromkeys(make.notices))


def _banner(version_text: str) -> list[str]:
    """The version text's lines of several words. A recipe might print a shorter line too."""
    return [line for line in version_text.split("\n")[:20] if len(line.split()) > 1 and len(line) < 200]


def _is_told_its_name(make: Make) -> bool:
    """The system gives a `#!` script its full path in place of the name that it was called by."""
    try:
        with open(make.link, "rb") as program:
            return program.read(2) != b"#!"
    except PermissionError:
        return True  # a script must be readable


def _is_stall(answer: Observation) -> bool:
    """Did it break a limit that takes long to reach, so that every case would add to the wait?"""
    return answer.fault is not None and answer.fault.startswith(SLOW_FAULTS)


def _message_patterns(lines: list[str]) -> list[str]:
    patterns = []
    for index, line in enumerate(lines[:20]):
        if prefix := re.match(r"([^\s:\[]+)(?:\[\d+\])?: ", line):
            pattern = _prefix_pattern(prefix[1])
        elif _has_own_wording(line):
            pattern = re.sub(r"probed2?|\\\{\\\{dir\\\}\\\}", ".+", re.escape(line))
            pattern = re.sub(r"\d+", r"\\d+", pattern)
        else:
            continue  # a blank line, or an echoed command
        follows_blank_line = index > 0 and not lines[index - 1]
        patterns.append(r"\n?" + pattern if follows_blank_line else pattern)
    return patterns


def _has_own_wording(line: str) -> bool:
    """Words, or marks around a target's name."""
    rest = re.sub(r"@?(?:echo )?probed2?|exit \d", "", line)
    return bool(re.search(r"\S" if "probed" in line else "[A-Za-z]", rest))


def _prefix_pattern(name: str) -> str:
    return re.escape(name) + r"(?:\[\d+\])?: .*"
