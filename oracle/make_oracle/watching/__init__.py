"""Listeners that draw conclusions from the trace's events, so that the manual's rules need not."""

from ..state.make import Make
from ..trace import Event
from .errors import ErrorWatcher
from .makefiles import MakefileWatcher
from .makeflags import MakeflagsWatcher
from .rules import RuleWatcher
from .variables import VariableWatcher


def install(make: Make) -> None:
    """Each listener is added only if the trace is to hold its conclusions."""
    wanted = make.process.own_settings.get("MAKE_ORACLE_TRACE_ONLY", "").upper().replace(",", " ").split()
    if not wanted or Event.BEHAVIOUR.name in wanted:
        make.trace.listeners += [
            MakefileWatcher(make),
            MakeflagsWatcher(make),
            VariableWatcher(make),
            RuleWatcher(make),
        ]
    if not wanted or Event.LED_TO_ERROR.name in wanted:
        make.trace.listeners.append(ErrorWatcher(make))
