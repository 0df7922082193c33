"""The difference between two texts, as every report and command shows it."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import islice

from make_conformance.corpus.placeholders import split_lines
from make_conformance.textio.text import counted, visible

MAX_DIFF_LINES = 60
WIDTH = 160  # characters of one line
_LEAD = 40  # of which so many come before the first that differs
_LOOK_AHEAD = 20


def diff(expected: str, actual: str) -> str:
    """Lines marked `-` (expected), `+` (observed) or blank (both), with their whitespace visible.

    Unlike in a unified diff, a changed line comes right after the one that it replaces.
    """
    wanted, found = split_lines(expected), split_lines(actual)
    lines: list[str] = []
    for group in SequenceMatcher(None, wanted, found).get_grouped_opcodes(3):
        lines += ["  ..."] * bool(lines)
        for kind, start, end, other_start, other_end in group:
            if kind == "equal":
                lines += [_shown(" ", line) for line in wanted[start:end]]
            else:
                lines += _paired(wanted[start:end], found[other_start:other_end])
    return "\n".join(at_most(MAX_DIFF_LINES, lines))


def _paired(old: list[str], new: list[str]) -> Iterator[str]:
    at = 0
    for index, line in enumerate(old):
        nearby = range(at, min(at + _LOOK_AHEAD, len(new)))
        partner = max(nearby, key=lambda other: _likeness(line, new[other]), default=None)
        if len(old) - index == len(new) - at:
            partner = at
        elif partner is None or _likeness(line, new[partner]) < 0.5:
            yield _shown("-", line)
            continue
        yield from (_shown("+", other) for other in islice(new, at, partner))
        same = _alike_up_to(line, new[partner])
        yield from (_shown("-", line, same), _shown("+", new[partner], same))
        at = partner + 1
    yield from (_shown("+", other) for other in new[at:])


def _alike_up_to(one: str, other: str) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((at for at, (a, b) in pairs if a != b), min(len(one), len(other)))


def _likeness(one: str, other: str) -> float:
    words, others = set(one.split()), set(other.split())
    return 2 * len(words & others) / (len(words) + len(others) or 1)


def _shown(sign: str, line: str, focus: int = 0) -> str:
    return f"{sign} {visible(clipped(line, focus))}"


def clipped(line: str, focus: int = 0) -> str:
    """A long line is cut down to the part around `focus`."""
    start = focus - _LEAD if focus > WIDTH - _LEAD else 0
    return "…" * bool(start) + line[start : start + WIDTH] + "…" * (len(line) > start + WIDTH)


def at_most(limit: int, lines: list[str]) -> list[str]:
    rest = len(lines) - limit
    return [*lines[:limit], f"  ... and {counted(rest, 'more line')}"] if rest > 0 else lines
