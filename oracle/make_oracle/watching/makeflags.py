"""The behaviours that show in `MAKEFLAGS` and the jobserver."""

import re

from ..state.make import Make
from ..trace import Event, Facts, Location
from .behaviours import Behaviour
from .watcher import Watcher

# Each has its spellings, and whether a makefile that sets it is broken if it has no effect.
_OPTIONS_IN_MAKEFILE = {
    Behaviour.INCLUDE_PATH_FROM_MAKEFILE: ("-I|--include-dir", True),
    Behaviour.JOBS_FROM_MAKEFILE: ("-j|--jobs", True),
    Behaviour.OVERRIDES_FROM_MAKEFILE: ("-[a-ik-zBR]*e|--environment-overrides", True),
    Behaviour.NO_BUILTINS_FROM_MAKEFILE: ("-[a-ik-zBR]*r|--no-builtin-rules", False),
    Behaviour.NO_VARIABLES_FROM_MAKEFILE: ("-[a-ik-zB]*R|--no-builtin-variables", False),
    Behaviour.DIRECTORY_MESSAGES_FROM_MAKEFILE: (
        "-[a-ik-zBR]*[ws]|--(?:no-)?print-directory|--silent",
        False,
    ),
}
_PRINTS_FLAGS = re.compile(r"\b(?:echo|printf|case)\b.*\$\{?M(?:AKE)?FLAGS")


class MakeflagsWatcher(Watcher):
    def __init__(self, make: Make) -> None:
        handlers = {
            Event.PREDEFINED: self._predefined,
            Event.FEATURE: self._feature,
            Event.ASSIGNED: self._set,
            Event.APPENDED: self._set,
            Event.EXPANDED: self._expanded,
            Event.REMAKING_BEGINS: self._reading_ends,
            Event.JOBSERVER_CREATED: self._jobserver_created,
            Event.COMMAND_PRINTED: self._command,
            Event.COMMAND_REACHED: self._command,
        }
        super().__init__(make, handlers)
        self._is_reading = True
        self._built_in: set[str] = set()
        self._removed_at: Location | None = None  # the line that removes the built-in variables
        self._plus_lines: set[Location | None] = set()
        self._options: set[str] = set()
        self._has_jobserver = "--jobserver-auth" in make.process.environment.get("MAKEFLAGS", "")

    def _predefined(self, _: Location | None, facts: Facts) -> None:
        self._built_in.add(facts["variable"])

    def _feature(self, location: Location | None, facts: Facts) -> None:
        if facts["feature"] == "recipe:+":
            self._plus_lines.add(location)
        elif facts["feature"].startswith("option:"):
            self._options.add(facts["feature"])

    def _reading_ends(self, _location: Location | None, _facts: Facts) -> None:
        self._is_reading = False

    def _set(self, location: Location | None, facts: Facts) -> None:
        if facts["variable"] not in ("MAKEFLAGS", "GNUMAKEFLAGS") or not location:
            return
        for behaviour, (spellings, is_essential) in _OPTIONS_IN_MAKEFILE.items():
            if re.search(rf"(?<!\S)(?:{spellings})", facts["written"]):
                self.met(behaviour, location, relied_on=is_essential)
                if behaviour is Behaviour.NO_VARIABLES_FROM_MAKEFILE:
                    self._removed_at = location

    def _expanded(self, location: Location | None, facts: Facts) -> None:
        name = facts["variable"]
        if name in ("MAKEFLAGS", "MFLAGS") and self._is_reading and location:
            self.met(Behaviour.MAKEFLAGS_WHILE_READING, location, relied_on=False)
        elif self._removed_at and name in self._built_in and facts["origin"] == "undefined":
            self.met(Behaviour.NO_VARIABLES_FROM_MAKEFILE, self._removed_at)

    def _jobserver_created(self, _location: Location | None, _facts: Facts) -> None:
        self._has_jobserver = True

    def _command(self, location: Location | None, facts: Facts) -> None:
        command = facts["command"]
        if len(self._options - {"option:-n"}) > 1 and _PRINTS_FLAGS.search(command):
            self.met(Behaviour.FLAGS_AS_ONE_WORD, location)
        is_for_a_tool = location in self._plus_lines and not re.search(r"make\b", command)
        if is_for_a_tool or "jobserver" in command:
            self.met(Behaviour.JOBSERVER_PIPE_HAS_A_NAME, location, relied_on="fifo" in command)
        if (is_for_a_tool and self._has_jobserver) or "--jobserver-auth" in command:
            self.met(Behaviour.JOBSERVER_CLIENT, location)
