"""The behaviours that show in variables, functions and the environment of commands."""

import os
import re
import shutil
import time

from ..state.make import Make
from ..trace import Event, Facts, Location
from .behaviours import Behaviour
from .watcher import Watcher

_SET_BY_MAKE = (
    "MAKEFLAGS",
    "MFLAGS",
    "MAKELEVEL",
    "MAKEOVERRIDES",
    "GNUMAKEFLAGS",
    "MAKE_TERMOUT",
    "MAKE_TERMERR",
)
_SHELL_VARIABLE = re.compile(r"(?:\$\{?|\bprintenv\s+)([A-Za-z_]\w*)")
_LISTS_ENVIRONMENT = re.compile(r"\s*(?:env|printenv)\s*(?:\||\Z)")
_BUILTIN = re.compile(r"\s*(?:command|alias|unalias|hash|getopts|jobs|type|ulimit)(?: [\w ./=+,@%:-]*)?\Z")
_RUNS_MAKE = re.compile(r"(?:\A|[;&|(])\s*(?:\S*/)?g?make(?!\S)")
_WORD_FUNCTIONS = ("$(sort ", "$(patsubst ", "$(filter ", "$(filter-out ", "$(words ")
# Words of `.FEATURES` that makefiles test for in order to demand a recent make.
_TESTED_FEATURES = re.compile(
    r"\b(?:undefine|oneshell|shortest-stem|output-sync|grouped-target"
    r"|extra-prereqs|notintermediate|shell-export)\b"
)
_NEWLINE_BETWEEN_WORDS = re.compile(r"[^\s\\,]\n[^\s)]")


class VariableWatcher(Watcher):
    def __init__(self, make: Make) -> None:
        handlers = {
            Event.ASSIGNED: self._assigned,
            Event.APPENDED: self._appended,
            Event.ALREADY_DEFINED: self._already_defined,
            Event.EXPANDED: self._expanded,
            Event.EXPORTED: self._exported,
            Event.CALLED: self._called,
            Event.PATTERN_VALUES: self._pattern_values,
            Event.REMAKING_BEGINS: self._reading_ends,
            Event.COMMAND_PRINTED: self._command,
            Event.COMMAND_REACHED: self._command,
            Event.PROCESS_STARTED: self._process_started,
        }
        super().__init__(make, handlers)
        self._is_reading = True
        self._started = time.time()
        self._has_run_commands = False
        self._exports: dict[str, str] = {}  # of the command that is being started, where they are news
        self._latest_value = ""
        self._features_read_at: Location | None = None
        self._empty: set[str] = set()
        self._calls_shell: dict[str, Location | None] = {}  # recursive variables
        self._slow_exports: list[str] = []
        self._conditional: dict[str, Location | None] = {}  # variables with a target-specific `?=`
        self._pattern_order: dict[tuple[Location | None, str], int] = {}  # as they were read
        self._last_pattern: dict[str, int] = {}  # by variable, for the target that is getting its values

    def _reading_ends(self, _location: Location | None, _facts: Facts) -> None:
        self._is_reading = False

    def _assigned(self, location: Location | None, facts: Facts) -> None:
        name = facts["variable"]
        if facts["owner"] is None:
            self._calls_shell.pop(name, None)
            self._empty.discard(name)
            if not facts["value"]:
                self._empty.add(name)
        if facts["operator"] == "!=":
            self._shell_has_run(facts["written"], location)
        self._set(location, facts)

    def _appended(self, location: Location | None, facts: Facts) -> None:
        if location and (not facts["written"] or facts["variable"] in self._empty):
            self.met(Behaviour.APPEND_WITHOUT_SPACE, location, relied_on=False)
        if facts["value"]:
            self._empty.discard(facts["variable"])
        self._set(location, facts)

    def _set(self, location: Location | None, facts: Facts) -> None:
        name, value, owner = facts["variable"], facts["value"], facts["owner"]
        if facts["flavor"] == "recursive" and re.search(r"\$[({]shell\s", value):
            self._calls_shell[name] = location
        if owner and "%" in owner:
            self._pattern_value(location, name, owner)

    def _pattern_values(self, _location: Location | None, _facts: Facts) -> None:
        self._last_pattern.clear()

    def _pattern_value(self, location: Location | None, name: str, pattern: str) -> None:
        """6.12: each is announced when it is read, and again for each target that it is applied to."""
        place = self._pattern_order.setdefault((location, pattern), len(self._pattern_order))
        if not self._is_reading:
            if place < self._last_pattern.get(name, place):
                self.met(Behaviour.PATTERN_VALUES_BY_STEM, location)
            self._last_pattern[name] = place

    def _already_defined(self, location: Location | None, facts: Facts) -> None:
        if facts["owner"] and "%" not in facts["owner"]:
            self._conditional[facts["variable"]] = location

    def _expanded(self, location: Location | None, facts: Facts) -> None:
        self._latest_value = facts["value"]
        if facts["variable"] == ".FEATURES":
            self._features_read_at = location

    def _exported(self, _: Location | None, facts: Facts) -> None:
        name, value = facts["variable"], facts["value"]
        if name not in _SET_BY_MAKE and value != self.make.process.environment.get(name, ""):
            self._exports[name] = value
        if name in self._calls_shell:
            self._slow_exports.append(name)

    def _process_started(self, _location: Location | None, _facts: Facts) -> None:
        self._has_run_commands = True
        self._exports.clear()
        self._slow_exports.clear()

    def _command(self, location: Location | None, facts: Facts) -> None:
        command = facts["command"]
        if _BUILTIN.match(command):
            self.met(Behaviour.SHELL_BUILTIN, location)
        for name in _SHELL_VARIABLE.findall(command) if self._conditional else ():
            if name in self._conditional:
                self.met(Behaviour.TARGET_CONDITIONAL_KEEPS_EXPORT, self._conditional[name])

    def _called(self, location: Location | None, facts: Facts) -> None:
        call, value = facts["call"], facts["value"]
        if facts["section"] == "6.3.1":  # a substitution reference, whose variable has just been expanded
            call = f"$(patsubst {self._latest_value})"
        is_test = location == self._features_read_at and call.startswith(("$(filter ", "$(findstring "))
        if is_test and _TESTED_FEATURES.search(value):
            self.met(Behaviour.OPTIONAL_FEATURE_LISTED, location)
        if call.startswith("$(shell "):
            self._shell_has_run(call.removeprefix("$(shell ")[:-1], location)
        elif call.startswith("$(file >"):
            self._has_run_commands = True
        elif call.startswith("$(file <"):
            self.met(Behaviour.FILE_IS_READ, location)
        elif call.startswith("$(wildcard "):
            self._wildcard(call, value.split(), location)
        elif call.startswith("$(filter") and "\\%" in call.partition(",")[0]:
            self.met(Behaviour.QUOTED_PERCENT_IN_FILTER, location)
        elif _NEWLINE_BETWEEN_WORDS.search(call) and call.startswith(_WORD_FUNCTIONS):
            self.met(Behaviour.NEWLINE_SEPARATES_WORDS, location)

    def _wildcard(self, call: str, names: list[str], location: Location | None) -> None:
        if len(names) > 1 and re.search(r"[*?[]", call):
            self.met(Behaviour.WILDCARD_IS_SORTED, location, relied_on=False)
        if (self._has_run_commands and any(map(self._is_new, names))) or (
            not self._is_reading and re.search(r"[*?[]", call)
        ):
            self.met(Behaviour.WILDCARD_SEES_NEW_FILES, location, relied_on=False)

    def _is_new(self, name: str) -> bool:
        try:
            return os.lstat(name).st_mtime >= self._started
        except OSError:
            return False

    def _shell_has_run(self, command: str, location: Location | None) -> None:
        if self._exports:
            self.met(Behaviour.EXPORT_REACHES_SHELL, location, relied_on=self._reads_an_export(command))
        for name in self._slow_exports:
            self.met(Behaviour.EXPORT_RUNS_SHELL, self._calls_shell.get(name), relied_on=False)
        if _BUILTIN.match(command):
            self.met(Behaviour.SHELL_BUILTIN, location)
        if _RUNS_MAKE.search(command):
            self.met(Behaviour.SHELL_RUNS_MAKE, location, relied_on=False)
        self._process_started(location, {})

    def _reads_an_export(self, command: str) -> bool:
        """As far as its text shows: a program that it starts may read any variable."""
        names = self._exports.keys() & set(_SHELL_VARIABLE.findall(command))
        # A command that sets the variable itself does not need make to.
        if any(not re.search(rf"\b{name}=|\b(?:for|read) {name}\b", command) for name in names):
            return True
        if "PATH" in self._exports and (words := command.split()):
            given = self.make.process.environment.get("PATH", "")
            return shutil.which(words[0], path=self._exports["PATH"]) != shutil.which(words[0], path=given)
        return bool(_LISTS_ENVIRONMENT.match(command))
