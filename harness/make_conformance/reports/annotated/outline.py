"""A section's flat run of passages as a tree of paragraphs, examples, lists and tables."""

from collections import deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from make_conformance.corpus.manual_text import Passage


@dataclass
class Node:
    """A `list` or `table` holds `entry` nodes. The pieces of a table's entry are its terms."""

    kind: Literal["heading", "paragraph", "example", "list", "table", "entry", "indented"]
    pieces: list[tuple[str, str]] = field(default_factory=list)
    children: list["Node"] = field(default_factory=list)
    marker: str = ""  # of a list's first item


def outline(passages: Iterable[Passage]) -> list[Node]:
    return _nodes(deque(passages), 0)


def _nodes(rest: deque[Passage], depth: int) -> list[Node]:
    """Takes passages from `rest` for as long as they are at this depth or deeper."""
    nodes: list[Node] = []
    while rest and _depth_of(rest[0]) >= depth:
        if _depth_of(rest[0]) > depth:
            nodes.append(Node("indented", children=_nodes(rest, depth + 1)))
            continue
        passage = rest.popleft()
        block, previous = passage.block, nodes[-1] if nodes else None
        if block.kind == "term":
            entry = Node("entry", [("", line) for line in block.lines], _nodes(rest, depth + 1))
            _add_entry(nodes, Node("table"), entry)
        elif block.marker:
            entry = Node("entry", children=[Node("paragraph", passage.pieces), *_nodes(rest, depth + 1)])
            _add_entry(nodes, Node("list", marker=block.marker), entry)
        elif block.kind == "example" and previous and previous.kind == "example":
            # A blank line within an example begins a new passage.
            id, text = previous.pieces[0]
            previous.pieces = [(id, f"{text}\n\n{passage.pieces[0][1]}")]
        else:
            nodes.append(Node(block.kind, passage.pieces))
    return nodes


def _add_entry(nodes: list[Node], container: Node, entry: Node) -> None:
    if not nodes or nodes[-1].kind != container.kind:
        nodes.append(container)
    nodes[-1].children.append(entry)


def _depth_of(passage: Passage) -> int:
    """A list item belongs to the depth at which its marker stands."""
    return passage.block.depth - 1 if passage.block.marker else passage.block.depth
