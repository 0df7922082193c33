"""The layout of one node of an Info file: its paragraphs, examples, list items and table terms."""

import re
from dataclasses import dataclass
from typing import Literal

Kind = Literal["heading", "term", "paragraph", "example"]

_STEP = 5  # Info indents an example, and the body of a table or list, by this many columns
_UNDERLINE = re.compile(r"([*=.-])\1{3,}")
_MARKER = re.compile(r" +(\*|[0-9]+\.|[a-z]\.) (?=\S)")
_MENU = re.compile(r"^\* Menu:\n.*?(?=^ +-+ Footnotes -+$|\Z)", re.M | re.S)
_FOOTNOTES = re.compile(r"^ +-+ Footnotes -+$", re.M)


@dataclass(frozen=True)
class Block:
    kind: Kind
    depth: int  # the number of tables and lists around it
    lines: tuple[str, ...]  # without the indentation that the depth explains
    marker: str = ""  # of a paragraph that begins a list item: `*`, `1.` or `a.`


def blocks(text: str) -> list[Block]:
    """`text` is what follows the node's own heading."""
    text = _FOOTNOTES.sub("Footnotes\n---------", _MENU.sub("", text))
    found: list[Block] = []
    depth = 0
    for group in re.split(r"\n(?:[ \t]*\n)+", text.strip("\n")):
        lines = [line.rstrip() for line in group.split("\n") if line.strip()]
        while lines:
            block = _next_block(lines, depth)
            found.append(block)
            del lines[: len(block.lines) + 1 if block.kind == "heading" else len(block.lines)]
            depth = block.depth + 1 if block.kind == "term" else block.depth
    return found


def _next_block(lines: list[str], depth: int) -> Block:
    indent = _indent(lines[0])
    if indent == 0 and len(lines) > 1 and _UNDERLINE.fullmatch(lines[1]):
        return Block("heading", 0, (lines[0],))
    item = _MARKER.match(lines[0])
    if item and item.end() % _STEP == 0 and item.end() <= (depth + 1) * _STEP:
        rest = _while_indented(lines[1:], item.end())
        return Block("paragraph", item.end() // _STEP, (lines[0][item.end() :], *rest), item[1])
    if indent >= (depth + 1) * _STEP:
        margin = (depth + 1) * _STEP
        end = next((at for at, line in enumerate(lines) if _indent(line) < margin), len(lines))
        return Block("example", depth, tuple(line[margin:] for line in lines[:end]))
    depth = indent // _STEP
    own = [lines[0].strip(), *_while_indented(lines[1:], depth * _STEP)]
    is_term = indent == depth * _STEP and _is_term(own, has_body=len(own) < len(lines))
    return Block("term" if is_term else "paragraph", depth, tuple(own))


def _is_term(lines: list[str], has_body: bool) -> bool:
    if all(re.fullmatch(r"'.*'", line) for line in lines):
        return True
    return has_body and len(lines) == 1 and not lines[0].endswith((":", ",", "."))


def _while_indented(lines: list[str], indent: int) -> list[str]:
    end = next((at for at, line in enumerate(lines) if _indent(line) != indent), len(lines))
    return [line.strip() for line in lines[:end]]


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))
