"""A difference for the terminal. A real build's lines are long and its files binary, so both are cut down."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import islice

from make_conformance.corpus.placeholders import split_lines, to_bytes
from make_conformance.reports.failure import MAX_DIFF_LINES, block, describe_steps
from make_conformance.textio.text import counted, one_line, visible

from .comparison import Difference, Pair, has_timed_out, with_sorted_rm

_WIDTH = 160  # characters of one line; a binary file that is no longer is shown like a text
_LEAD = 40  # of which so many come before the first that differs
_MOST_FILES = 10
_LAST_LINES = 12
_LOOK_AHEAD = 20


def describe(difference: Difference, pair: Pair) -> str:
    lines = [_clipped(line) for line in describe_steps(difference.steps).split("\n")]
    return "\n".join([*_at_most(2 * MAX_DIFF_LINES, lines), describe_results(difference, pair)])


def describe_results(difference: Difference, pair: Pair) -> str:
    wanted, found = with_sorted_rm(difference.expected[-1]), with_sorted_rm(difference.seen[-1])
    if has_timed_out(found):
        return one_line(f"{pair.tested.name}: {found.fault}")
    blocks = [one_line(f"- {pair.reference.name}, + {pair.tested.name}; · is a space, → a tab, ↵ a newline")]
    for part in ("stdout", "stderr"):
        if getattr(wanted, part) != getattr(found, part):
            blocks.append(block(part, paired_diff(getattr(wanted, part), getattr(found, part))))
    if wanted.status != found.status:
        blocks.append(block("status", f"- {wanted.status}\n+ {found.status}"))
    names = [name for name in wanted.files | found.files if wanted.files.get(name) != found.files.get(name)]
    blocks += [_file(name, wanted.files.get(name), found.files.get(name)) for name in names[:_MOST_FILES]]
    if len(names) > _MOST_FILES:
        blocks.append(f"... and {counted(len(names) - _MOST_FILES, 'more file')}")
    return "\n".join(blocks)


def first_lines(lines: list[str], limit: int) -> str:
    return "\n".join(f"    {one_line(_clipped(line))}" for line in _at_most(limit, lines))


def last_lines(text: str) -> str:
    return first_lines(text.splitlines()[-_LAST_LINES:], _LAST_LINES)


def paired_diff(expected: str, actual: str) -> str:
    """Like a unified diff, but a changed line comes right after the one that it stands for."""
    wanted, found = split_lines(expected), split_lines(actual)
    lines: list[str] = []
    for group in SequenceMatcher(None, wanted, found).get_grouped_opcodes(2):
        lines += ["  ..."] * bool(lines)
        for kind, start, end, other_start, other_end in group:
            if kind == "equal":
                lines += [_shown(" ", line) for line in wanted[start:end]]
            else:
                lines += _paired(wanted[start:end], found[other_start:other_end])
    return "\n".join(_at_most(MAX_DIFF_LINES, lines))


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
    return f"{sign} {visible(_clipped(line, focus))}"


def _clipped(line: str, focus: int = 0) -> str:
    start = focus - _LEAD if focus > _WIDTH - _LEAD else 0
    return "…" * bool(start) + line[start : start + _WIDTH] + "…" * (len(line) > start + _WIDTH)


def _at_most(limit: int, lines: list[str]) -> list[str]:
    rest = len(lines) - limit
    return [*lines[:limit], f"  ... and {counted(rest, 'more line')}"] if rest > 0 else lines


def _file(name: str, wanted: str | None, found: str | None) -> str:
    if wanted is None or found is None:
        return f"file {one_line(name)}: {'is missing' if found is None else 'should not exist'}"
    if max(len(wanted), len(found)) <= _WIDTH or not any(map(_is_binary, (wanted, found))):
        return block(f"file {name}", paired_diff(wanted, found))
    # Only roughly, since the paths within them have become placeholders.
    one, other = (len(to_bytes(text, {"dir": "", "make": ""})) / 1000 for text in (wanted, found))
    return f"file {one_line(name)}: is binary, and differs (about {one:,.1f} kB and {other:,.1f} kB)"


def _is_binary(text: str) -> bool:
    """It has a NUL, or many bytes that are not UTF-8."""
    return "\0" in text or text.count("{{x") * 20 > len(text)
