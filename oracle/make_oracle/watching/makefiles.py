"""The behaviours that show in the text of makefiles, in make's arguments, and in remaking makefiles."""

import os
import re

from ..state.make import Make
from ..trace import Event, Facts, Location
from .behaviours import Behaviour
from .watcher import Watcher

_DEFINE_WITH_OPERATOR = re.compile(
    r"\s*(?:(?:override|export|private)\s+)*define\s+[^\s=:+?!][^#]*=\s*(?:#|\Z)"
)
_EXPORT_DEFINE = re.compile(r"\s*export\s+define\s+[^\s=:+?!]")
_TARGET_UNEXPORT = re.compile(r"[^#=;]*:\s*(?:(?:override|export|private)\s+)*unexport\s[^;]*=")
_PRIVATE_EXPORT = re.compile(r"[^#=;]*\b(?:private\s+export|export\s+private)\s")
_RULE_START = re.compile(r"[^=]*:(?!:*=)[^=]*\Z")
_TOKENS = re.compile(r"\\+#|\$\$|\$[({]|[(){}#;]")
_DIRECTIVE_AS_VARIABLE = re.compile(
    r"\s*(?:define|endef|if(?:n?eq|n?def)|else|endif|[-s]?include|(?:un)?export|override|vpath)\s+[:+?!]*="
)
_DEBUG_PRINT_OR_WHY = re.compile(r"--debug=(?:\S*,)?[pw]")
_DEBUG_NONE = re.compile(r"--debug=(?:.*[, ])?n")


class MakefileWatcher(Watcher):
    def __init__(self, make: Make) -> None:
        handlers = {
            Event.READING_BEGINS: self._reading_begins,
            Event.LINE_READ: self._line_read,
            Event.SPECIAL_TARGET: self._special_target,
            Event.MAKEFILE_SOUGHT: self._makefile_sought,
            Event.MAKEFILE_LEFT_ALONE: self._makefile_left_alone,
            Event.RULE_READ: self._rule_read,
            Event.RECIPE_BEGINS: self._recipe_begins,
            Event.PROCESS_ENDED: self._process_ended,
            Event.COMMAND_REACHED: self._command_reached,
        }
        super().__init__(make, handlers)
        self._is_posix = False
        self._makefiles: dict[str, Location | None] = {}
        self._phony: set[str] = set()
        self._targets: set[str] = set()
        self._remade: set[str] = set()
        self._commands: dict[str, str] = {}  # the latest of each target

    def _reading_begins(self, _location: Location | None, _facts: Facts) -> None:
        arguments = " ".join(self.make.process.arguments[1:])
        if re.search(r"(?<!\S)(?:-I ?|--include-dir[= ])-(?!\S)", arguments):
            self.met(Behaviour.INCLUDE_PATH_RESET, None)
        if _DEBUG_PRINT_OR_WHY.search(arguments):
            self.met(Behaviour.DEBUG_PRINT_AND_WHY, None)
        if _DEBUG_NONE.search(arguments):
            self.met(Behaviour.DEBUG_NONE, None)

    def _line_read(self, location: Location | None, facts: Facts) -> None:
        line = facts["line_text"]
        if "define" in line and _DEFINE_WITH_OPERATOR.match(line):
            self.met(Behaviour.DEFINE_WITH_OPERATOR, location)
        if _DIRECTIVE_AS_VARIABLE.match(line):
            self.met(Behaviour.DIRECTIVE_AS_VARIABLE, location)
        if _EXPORT_DEFINE.match(line):
            self.met(Behaviour.EXPORT_DEFINE, location)
        if "unexport" in line and _TARGET_UNEXPORT.match(line):
            self.met(Behaviour.TARGET_UNEXPORT, location)
        if "private" in line and _PRIVATE_EXPORT.match(line):
            self.met(Behaviour.PRIVATE_EXPORT, location, relied_on=False)
        if self._is_posix and "  \\\n" in line:
            self.met(Behaviour.POSIX_CONTINUATION, location, relied_on=False)
        if "#" in line and "$" in line:
            self._look_for_hashes(line, location)

    def _look_for_hashes(self, line: str, location: Location | None) -> None:
        """Up to the comment, or to the recipe after a semicolon, in which `#` was never special."""
        depth = 0
        for token in _TOKENS.finditer(line):
            text = token[0]
            if text in ("$(", "${") or (depth and text in ("(", "{")):
                depth += 1
            elif depth and text in (")", "}"):
                depth -= 1
            elif depth and text == "#":
                self.met(Behaviour.HASH_IN_REFERENCE, location)
            elif depth and text.endswith("#"):
                self.met(Behaviour.ESCAPED_HASH_IN_REFERENCE, location, relied_on=False)
            elif text == "#" or (text == ";" and not depth and _RULE_START.match(line[: token.start()])):
                return

    def _special_target(self, _: Location | None, facts: Facts) -> None:
        self._is_posix |= facts["target"] == ".POSIX"

    def _command_reached(self, _: Location | None, facts: Facts) -> None:
        self._commands[facts["target"]] = facts["command"]

    def _process_ended(self, location: Location | None, facts: Facts) -> None:
        if self._is_posix and facts["status"] != 0 and ";" in self._commands.get(facts["target"], ""):
            self.met(Behaviour.POSIX_STOPS_AT_FAILURE, location)

    def _makefile_sought(self, location: Location | None, facts: Facts) -> None:
        self._makefiles.setdefault(os.path.normpath(facts["makefile"]), location)

    def _rule_read(self, _: Location | None, facts: Facts) -> None:
        if facts["targets"] == [".PHONY"]:
            self._phony.update(facts["rule"].split()[1:])
        self._targets.update(facts["targets"])

    def _makefile_left_alone(self, _: Location | None, facts: Facts) -> None:
        if (name := facts["makefile"]) in self._phony and name in self._targets:
            self.met(Behaviour.PHONY_MAKEFILE, self._makefiles.get(name))

    def _recipe_begins(self, _: Location | None, facts: Facts) -> None:
        if self.make.is_remaking_makefiles and facts["target"] in self._makefiles:
            self._remade.add(facts["target"])
            if len(self._remade) > 1:
                self.met(Behaviour.MAKEFILES_IN_ORDER, self._makefiles[facts["target"]], relied_on=False)
