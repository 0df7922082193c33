"""Case text: Unicode with `{{...}}` placeholders, which stands for the bytes that a make reads and writes."""

import os
import re
from collections.abc import Callable, Mapping, Sequence

ANY = "{{any}}"
LINES = "{{lines}}"

_NAMED = re.compile(r"(\{\{(?:dir|make|any|lines)\}\})")
_FILLED = re.compile(rb"\{\{(dir|make|x[0-9a-fA-F]{2})\}\}")
_NEEDS_ESCAPE = re.compile(r"[\udc80-\udcff]|\{(?=\{(?:dir|make|any|lines|x[0-9a-fA-F]{2})\}\})")


def to_bytes(text: str, paths: Mapping[str, str]) -> bytes:
    """Fill in `{{dir}}` and `{{make}}` from `paths`, and each `{{xNN}}` with its byte."""

    def fill(match: re.Match[bytes]) -> bytes:
        name = match[1].decode()
        return os.fsencode(paths[name]) if name in paths else bytes.fromhex(name[1:])

    return _FILLED.sub(fill, text.encode())


def to_text(data: bytes, paths: Mapping[str, str]) -> str:
    """The inverse of `to_bytes`: the same result gives the same text in every sandbox."""
    text = data.decode(errors="surrogateescape")
    text = _NEEDS_ESCAPE.sub(lambda match: f"{{{{x{ord(match[0]) & 0xFF:02x}}}}}", text)
    for name, path in paths.items():
        text = text.replace(path, "{{" + name + "}}")
    return text


def canonical(text: str) -> str:
    """Spell the bytes in `text` the way `to_text` does."""
    if "{{x" not in text:
        return text
    pieces = _NAMED.split(text)
    pieces[::2] = [to_text(to_bytes(piece, {}), {}) for piece in pieces[::2]]
    return "".join(pieces)


def matches(expected: str, actual: str, *, any_order: bool = False) -> bool:
    """Is `actual` the `expected` text, where `{{any}}` and `{{lines}}` match what varies?"""
    expected = canonical(expected)
    if expected == actual:
        return True
    wanted, found = split_lines(expected), split_lines(actual)
    if any_order:
        return _matches_in_any_order(wanted, found)
    blocks: list[list[str]] = [[]]
    for line in wanted:
        if line.rstrip("\n") == LINES:
            blocks.append([])
        else:
            blocks[-1].append(line)
    return _matches_around_gaps(
        blocks, len(found), lambda block, at: all(map(_line_matches, block, found[at : at + len(block)]))
    )


def split_lines(text: str) -> list[str]:
    """Lines with their ends. Unlike `str.splitlines`, only a newline ends one."""
    return re.findall(r"[^\n]*\n|[^\n]+", text)


def _line_matches(expected: str, actual: str) -> bool:
    if ANY not in expected:
        return expected == actual
    if expected.endswith("\n") != actual.endswith("\n"):
        return False
    return _matches_around_gaps(
        expected.split(ANY), len(actual), lambda part, at: actual.startswith(part, at)
    )


def _matches_around_gaps(parts: Sequence[Sequence[str]], size: int, is_at: Callable[..., bool]) -> bool:
    """Do `parts` cover `size` items, in order, with a gap of any length between each two?"""
    if len(parts) == 1:
        return len(parts[0]) == size and is_at(parts[0], 0)
    first, *middle, last = parts
    position, end = len(first), size - len(last)
    if position > end or not is_at(first, 0) or not is_at(last, end):
        return False
    for part in middle:
        start = next((at for at in range(position, end - len(part) + 1) if is_at(part, at)), None)
        if start is None:
            return False
        position = start + len(part)
    return True


def _matches_in_any_order(wanted: list[str], found: list[str]) -> bool:
    lines = [line for line in wanted if line.rstrip("\n") != LINES]
    left = list(found)
    # Literal lines choose first, so that a pattern cannot take a line that one of them needs.
    for line in sorted(lines, key=lambda line: ANY in line):
        match = next((other for other in left if _line_matches(line, other)), None)
        if match is None:
            return False
        left.remove(match)
    return not left or len(lines) < len(wanted)
