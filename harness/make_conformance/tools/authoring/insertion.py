"""Adding a key to a mapping in YAML source, so that every character already there stays."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from make_conformance.corpus.yamltree import Place

_LINE_END = re.compile(r"\r\n?|\n")
_FITS_A_BLOCK = re.compile(r"(?!\s)(?:(?:[^\n]*\S)?\n)*(?<!\n\n)")


class Mapping(NamedTuple):
    """Where a mapping lies in the source, as parser events."""

    start: Any
    last_key: Any | None
    last_content: Any


def find_mappings(source: str) -> dict[Place, Mapping]:
    events = yaml.parse(source, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    mappings: dict[Place, Mapping] = {}
    _walk(next(event for event in events if isinstance(event, yaml.NodeEvent)), (), events, mappings)
    return mappings


def ways_to_insert(source: str, mapping: Mapping, entry: dict[str, Any]) -> Iterator[str]:
    """The source with the entry added, the best-looking way first.

    The caller checks the meaning, since a block scalar can absorb the lines that are put next to it.
    """
    inline = _dump(entry, inline=True).strip()[1:-1]
    end = mapping.last_content.end_mark.index
    if mapping.last_key is None:
        yield source[:end] + inline + source[end:]
    elif mapping.start.flow_style:
        yield f"{source[:end]}, {inline}{source[end:]}"
    else:
        newline = _newline_of(source)
        new_line = newline + " " * mapping.last_key.start_mark.column
        line_end = _LINE_END.search(source, len(source[:end].rstrip()))
        at = line_end.start() if line_end else len(source)
        lines = _dump(entry, inline=False).splitlines()
        yield source[:at] + "".join(new_line + line if line else newline for line in lines) + source[at:]
        at = mapping.last_key.start_mark.index
        yield source[:at] + inline + new_line + source[at:]


def ways_to_extend(source: str, place: Place, names: list[str]) -> Iterator[str]:
    """The source with the names added to the list at `place`."""
    node: Any = yaml.compose(source, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    for key in place:
        node = node.value[key] if isinstance(key, int) else next(v for k, v in node.value if k.value == key)
    items = [_dump({"k": [name]}, inline=True).strip()[len("{k: [") : -len("]}")] for name in names]
    at = node.value[-1].end_mark.index if node.value else node.end_mark.index - 1
    if node.flow_style:
        yield source[:at] + ", ".join([""] * bool(node.value) + items) + source[at:]
    else:
        line_end = _LINE_END.search(source, at)
        at = line_end.start() if line_end else len(source)
        new_line = _newline_of(source) + " " * node.start_mark.column
        yield source[:at] + "".join(f"{new_line}- {item}" for item in items) + source[at:]


def _newline_of(source: str) -> str:
    first_line_end = _LINE_END.search(source)
    return first_line_end[0] if first_line_end else "\n"


def _walk(event: Any, place: Place, events: Iterator[Any], mappings: dict[Place, Mapping]) -> Any:
    """Note the mappings in the value that `event` begins, and return its last event that has text."""
    if not isinstance(event, yaml.CollectionStartEvent):
        return event
    last_content, last_key, index = event, None, 0
    while not isinstance(item := next(events), yaml.CollectionEndEvent):
        if isinstance(event, yaml.MappingStartEvent):
            last_key = item
            last_content = _walk(next(events), (*place, item.value), events, mappings)
        else:
            last_content = _walk(item, (*place, index), events, mappings)
            index += 1
    if isinstance(event, yaml.MappingStartEvent):
        mappings[place] = Mapping(event, last_key, last_content)
    return item if event.flow_style else last_content


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.ScalarNode:
        style = None
        if not text.isprintable():
            fits = _FITS_A_BLOCK.fullmatch(text) and text.replace("\n", "").isprintable()
            style = "|" if fits else '"'
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def represent_names(self, names: list[str]) -> yaml.SequenceNode:
        return self.represent_sequence("tag:yaml.org,2002:seq", names, flow_style=True)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_names)


def _dump(entry: dict[str, Any], *, inline: bool) -> str:
    return yaml.dump(
        entry, Dumper=_Dumper, default_flow_style=inline, sort_keys=False, allow_unicode=True, width=1 << 30
    )
