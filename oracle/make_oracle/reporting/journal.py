"""The listener that `MAKE_ORACLE_TRACE` turns on: one line of JSON for each event (docs/oracle.md)."""

import json
import os

from ..state.make import Make
from ..system.host import encode
from ..trace import Event, Facts, Location

_LONGEST_FACT = 2000  # characters


class Journal:
    def __init__(self, make: Make, path: str) -> None:
        self._make = make
        self._path = os.path.join(make.process.first_directory, path)
        names = make.process.own_settings.get("MAKE_ORACLE_TRACE_ONLY", "").replace(",", " ").split()
        self._wanted = {"feature" if name == "features" else name for name in names}
        self._features: set[tuple[str, Location | None]] = set()
        self._append("")  # so that a path that is no good is refused at once
        make.process.own_settings["MAKE_ORACLE_TRACE"] = self._path

    def __call__(self, event: Event, location: Location | None, facts: Facts) -> None:
        name = event.name.lower()
        if self._wanted and name not in self._wanted:
            return
        if event is Event.FEATURE:
            if (facts["feature"], location) in self._features:
                return
            self._features.add((facts["feature"], location))
        plain = {key: _plain(fact) for key, fact in facts.items()}
        listed = {key: _listing(fact) if isinstance(fact, list) else fact for key, fact in plain.items()}
        make = self._make
        record = {
            "event": name,
            "section": event.section,
            "text": event.sentence.format_map(listed),
            "file": location and _plain(location.file),
            "line": location and location.line,
            "level": make.level,
            "directory": _plain(make.directory),
            "process": os.getpid(),
            "restarts": make.process.restarts,
            "for_makefiles": make.is_remaking_makefiles,
        }
        self._append(json.dumps(record | plain) + "\n")

    def _append(self, line: str) -> None:
        """The file is open only for a moment, so that the descriptors are as in a run without a trace."""
        with open(self._path, "ab", buffering=0) as file:
            file.write(line.encode())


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
