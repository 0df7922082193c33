"""The oracle's own settings. They come through the environment, so that its options stay GNU make's."""

import sys
from functools import partial

from .. import limits
from ..reporting.messages import fatal
from ..state.make import Make, Process
from ..system import signals
from ..system.files import reserve_standard_descriptors
from ..system.host import adopt_environment, from_system
from ..variables.watching import announce_value

_OWN_SETTINGS = (
    "MAKE_ORACLE_FOLLOW",
    "MAKE_ORACLE_KEEP_MAKEFILES",
    "MAKE_ORACLE_TRACE",
    "MAKE_ORACLE_TRACE_ONLY",
    "MAKE_ORACLE_TRACE_TARGET",
    "MAKE_ORACLE_TRACE_VARIABLE",
)


def adopt_process() -> Process:
    """Take over what the caller has given, and set Python up for deep recursion and long numbers."""
    sys.setrecursionlimit(limits.PYTHON_FRAMES)
    sys.set_int_max_str_digits(0)
    reserve_standard_descriptors()
    signals.install()
    environment = adopt_environment()
    own = {name: value for name in _OWN_SETTINGS if (value := environment.pop(name, ""))}
    return Process([from_system(argument) for argument in sys.argv], environment, own)


def apply_own_settings(make: Make) -> None:
    settings = make.process.own_settings
    if path := settings.get("MAKE_ORACLE_TRACE"):
        from ..reporting.journal import Journal  # it needs `json`, which is not worth a part of every start

        try:
            journal = Journal(make, path)
        except OSError as problem:
            raise fatal(make, None, f"MAKE_ORACLE_TRACE: {path}: {problem.strerror}") from None
        make.trace.listeners.append(journal)
        if journal.wants_only_features():
            make.trace.feature_listener = journal
        if journal.target and journal.variable:
            make.trace.listeners.append(partial(announce_value, make, journal.is_followed, journal.variable))
