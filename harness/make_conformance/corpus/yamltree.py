"""YAML as plain data whose scalars stay the text that was typed, with the line of every value."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from make_conformance.errors import UsageError

from . import slips

MAX_DEPTH = 20
MAX_EXPANDED_SIZE = 4 << 20

Place = tuple[str | int, ...]


@dataclass
class Tree:
    path: Path
    data: Any = None
    lines: dict[Place, int] = field(default_factory=dict)

    def line_of(self, place: Place) -> int:
        while place and place not in self.lines:
            place = place[:-1]
        return self.lines.get(place, 1)

    def error(self, place: Place, cause: str) -> UsageError:
        return UsageError(f"{self.path}:{self.line_of(place)}: {cause}")


def parse(text: str, path: Path) -> Tree:
    tree = Tree(path)
    try:
        events = yaml.parse(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        builder = _Builder(tree, events)
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if tree.lines:
                    raise builder.error(event, "a case file holds one YAML document")
                tree.data = builder.value(event, ())
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = " ".join(filter(None, [error.problem, error.context]))
        raise UsageError(f"{path}:{line}: {slips.in_syntax(text, line, cause)}") from None
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        raise UsageError(f"{path}:{line}: {error.reason}; write a raw byte as {{{{xNN}}}}") from None
    return tree


class _Builder:
    def __init__(self, tree: Tree, events: Iterator[Any]) -> None:
        self.tree = tree
        self.events = events
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0  # with aliases expanded, which is what a bomb inflates

    def error(self, event: Any, cause: str) -> UsageError:
        return UsageError(f"{self.tree.path}:{event.start_mark.line + 1}: {cause}")

    def value(self, event: Any, place: Place) -> Any:
        self.tree.lines.setdefault(place, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if len(place) > MAX_DEPTH:
            raise self.error(event, f"values are nested more than {MAX_DEPTH} deep")
        size_before = self.size
        self.size += 8
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = event.value
            self.size += len(value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.value(item, (*place, len(value))))
        else:
            value = self._mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - size_before
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            cause = f"the alias *{event.anchor} has no anchor before it"
            raise self.error(event, f"{cause} (quote a value that begins with `*`)")
        value, size = self.anchors[event.anchor]
        self.size += size
        if self.size > MAX_EXPANDED_SIZE:
            raise self.error(event, f"aliases expand the file past {MAX_EXPANDED_SIZE:,} characters")
        return value

    def _mapping(self, place: Place) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.error(key, "a key must be plain text (quote a value that begins with `{{`)")
            if key.value in mapping:
                raise self.error(key, f"the key `{key.value}` is repeated")
            self.tree.lines[(*place, key.value)] = key.start_mark.line + 1  # type: ignore[union-attr]
            mapping[key.value] = self.value(next(self.events), (*place, key.value))
        return mapping
