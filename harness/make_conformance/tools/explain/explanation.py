"""An explanation, and its two forms: text for a terminal, and JSON."""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from make_conformance.textio.text import one_line
from make_oracle.trace import Event
from make_oracle.trace_record import Record

from .journal import Journal

_LONGEST_QUOTE = 80  # characters
_WIDEST_PLACE = 34
_DEEPEST = 8
_QUOTE = re.compile(r"`[^`]*`")


class Line(NamedTuple):
    """One step of an explanation."""

    section: str
    text: str
    file: str | None = None
    line: int | None = None
    depth: int = 0

    @property
    def place(self) -> str:
        return one_line(f"{self.file}:{self.line}") if self.file else ""


def line_for(journal: Journal, event: Record, text: str | None = None, depth: int = 0) -> Line:
    """A line for the event, with its own text unless another is given."""
    return Line(event.section, text or event.text, journal.file_of(event), event.line, depth)


def with_its_cause(journal: Journal, event: Record) -> list[Line]:
    """A message, and under a fatal one the expansions that gave make the text which it could not use."""
    causes = journal.reading_of(event).all(Event.LED_TO_ERROR) if event.kind is Event.STOPPED else []
    return [line_for(journal, event), *(line_for(journal, each, depth=each.depth + 1) for each in causes)]


def listing(names: Iterable[str], most: int = 3) -> str:
    quoted = [f"`{name}`" for name in names]
    return ", ".join(quoted[:most]) + (f" and {len(quoted) - most:,} more" if len(quoted) > most else "")


def at_most(lines: list[Line], most: int | None, what: str) -> list[Line]:
    if most is None or len(lines) <= most + 1:
        return lines
    first = lines[most]
    rest = Line(first.section, f"... and {len(lines) - most:,} more {what} (--verbose)", depth=first.depth)
    return [*lines[:most], rest]


def both_ends(lines: list[Line], most: int | None, what: str) -> list[Line]:
    """For a list whose last lines matter as much as its first."""
    if most is None or len(lines) <= most + 1:
        return lines
    return [*at_most(lines[: -most // 2], most // 2, what), *lines[-most // 2 :]]


class Block(NamedTuple):
    heading: str
    lines: list[Line]


@dataclass
class Explanation:
    notes: list[str] = field(default_factory=list)  # what to know before reading on
    blocks: list[Block] = field(default_factory=list)
    ending: list[str] = field(default_factory=list)
    features: list[str] = field(default_factory=list)
    behaviours: list[str] = field(default_factory=list)  # those that the run relies on
    needs: str = ""
    fault: str | None = None  # the limit at which the run was stopped
    spellings: dict[str, str] = field(default_factory=dict)  # for the temporary paths

    def as_text(self, verbose: bool) -> str:
        blocks = [[one_line(self._spelt(note)) for note in self.notes]]
        for heading, lines in self.blocks:
            width = max((len(line.place) for line in lines if len(line.place) <= _WIDEST_PLACE), default=0)
            rows = [self._row(line, width, verbose) for line in lines]
            blocks.append([one_line(self._spelt(heading)), *rows])
        blocks.append([one_line(self._spelt(remark)) for remark in self.ending])
        return "\n\n".join("\n".join(block) for block in blocks if block) + "\n"

    def as_json(self) -> str:
        steps = [
            {
                "section": line.section,
                "text": self._spelt(line.text),
                "file": line.file and self._spelt(line.file),
                "line": line.line,
                "depth": line.depth,
                "part": self._spelt(heading),
            }
            for heading, lines in self.blocks
            for line in lines
        ]
        notes = [self._spelt(note) for note in self.notes + self.ending]
        whole = {
            "format": 1,
            "steps": steps,
            "features": self.features,
            "behaviours": self.behaviours,
            "needs": self.needs,
            "notes": notes,
        }
        return json.dumps(whole, indent=1) + "\n"

    def _row(self, line: Line, width: int, verbose: bool) -> str:
        text = self._spelt(line.text)
        text = one_line(text if verbose else _QUOTE.sub(_shortened, text))
        return (
            f"  {line.section:<7}{self._spelt(line.place):<{width}}  {'  ' * min(line.depth, _DEEPEST)}{text}"
        )

    def _spelt(self, text: str) -> str:
        for path, spelling in self.spellings.items():
            text = text.replace(path, spelling)
        return text


def _shortened(quote: re.Match[str]) -> str:
    """The end of a long command often says most: the files that it works on."""
    text = quote[0]
    if len(text) <= _LONGEST_QUOTE:
        return text
    text = " ".join(text.replace("\\\n", " ").split())
    half = _LONGEST_QUOTE // 2
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:half]} ... {text[5 - half :]}"
