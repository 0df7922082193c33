"""The listener that `MAKE_ORACLE_TRACE` turns on: one line of JSON for each event (docs/oracle.md)."""

import json
import os

from .. import limits
from ..state.make import Make
from ..system.host import encode
from ..trace import Event, Facts, Location

_LONGEST_FACT = 2000  # characters


class Journal:
    def __init__(self, make: Make, path: str) -> None:
        self._make = make
        self._path = os.path.join(make.process.first_directory, path)
        settings = make.process.own_settings
        names = settings.get("MAKE_ORACLE_TRACE_ONLY", "").replace(",", " ").split()
        self._wanted = {"feature" if name == "features" else name for name in names}
        # Whatever is about these two is written as well.
        self.target = _last_part(settings.get("MAKE_ORACLE_TRACE_TARGET", ""))
        self.variable = settings.get("MAKE_ORACLE_TRACE_VARIABLE", "")
        self._said_once: set[object] = set()
        self._append("")  # so that a path that is no good is refused at once
        settings["MAKE_ORACLE_TRACE"] = self._path

    def wants_only_features(self) -> bool:
        return self._wanted == {"feature"} and not self.target and not self.variable

    def is_followed(self, target: str) -> bool:
        """Each sub-make has its own name for a file, so only the last part is compared."""
        return self.target in target and _last_part(target) == self.target

    def __call__(self, event: Event, location: Location | None, facts: Facts) -> None:
        name = event._name_.lower()
        if self._wanted and name not in self._wanted and not self._is_asked_about(facts):
            return
        if event is Event.FEATURE or event is Event.LOOKED_UP:
            key = facts.get("variable") or (facts.get("feature"), location)
            if key in self._said_once:
                return
            self._said_once.add(key)
        plain = {key: _plain(fact) for key, fact in facts.items()}
        listed = {key: _listing(fact) if isinstance(fact, list) else fact for key, fact in plain.items()}
        make = self._make
        record = {
            "event": name,
            "section": event.section,
            "text": event.sentence.format_map(listed),
            "file": location
            and _plain("-" if location.file == make.process.standard_input else location.file),
            "line": location and location.line,
            "level": make.level,
            "directory": _plain(make.directory),
            "process": os.getpid(),
            "restarts": make.process.restarts,
            "for_makefiles": make.is_remaking_makefiles,
        }
        self._append(json.dumps(record | plain) + "\n")

    def _is_asked_about(self, facts: Facts) -> bool:
        if "variable" in facts:
            return bool(self.variable and facts["variable"] == self.variable)
        return bool(self.target and "target" in facts and self.is_followed(facts["target"]))

    def _append(self, line: str) -> None:
        """The file is open only for a moment, so that the descriptors are as in a run without a trace."""
        with open(self._path, "ab", buffering=0) as file:
            if not file.seekable() or file.tell() < limits.TRACE_BYTES:
                file.write(line.encode())


def _last_part(name: str) -> str:
    return name.rstrip("/").rpartition("/")[2]


def _plain(fact: object) -> object:
    if fact is None or isinstance(fact, bool) or type(fact) is int:
        return fact
    if isinstance(fact, list):
        return [_plain(each) for each in fact]
    text = str(fact)
    cut = "..." if len(text) > _LONGEST_FACT else ""
    return encode(text[:_LONGEST_FACT]).decode(errors="replace") + cut


def _listing(names: list[object]) -> str:
    return ", ".join(f"`{name}`" for name in names)
