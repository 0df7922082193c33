"""A difference for the terminal. A real build's lines are long and its files binary, so both are cut down."""

from make_conformance.corpus.placeholders import to_bytes
from make_conformance.reports.failure import block, describe_steps
from make_conformance.reports.line_diff import MAX_DIFF_LINES, WIDTH, at_most, clipped, diff
from make_conformance.textio.text import counted, one_line

from .comparison import Difference, Pair, has_timed_out, with_sorted_rm

_MOST_FILES = 10
_LAST_LINES = 12


def describe(difference: Difference, pair: Pair) -> str:
    lines = [clipped(line) for line in describe_steps(difference.steps).split("\n")]
    return "\n".join([*at_most(2 * MAX_DIFF_LINES, lines), describe_results(difference, pair)])


def describe_results(difference: Difference, pair: Pair) -> str:
    wanted, found = with_sorted_rm(difference.expected[-1]), with_sorted_rm(difference.seen[-1])
    if has_timed_out(found):
        return one_line(f"{pair.tested.name}: {found.fault}")
    blocks = [one_line(f"- {pair.reference.name}, + {pair.tested.name}; · is a space, → a tab, ↵ a newline")]
    for part in ("stdout", "stderr"):
        if getattr(wanted, part) != getattr(found, part):
            blocks.append(block(part, diff(getattr(wanted, part), getattr(found, part))))
    if wanted.status != found.status:
        blocks.append(block("status", f"- {wanted.status}\n+ {found.status}"))
    names = [name for name in wanted.files | found.files if wanted.files.get(name) != found.files.get(name)]
    blocks += [_file(name, wanted.files.get(name), found.files.get(name)) for name in names[:_MOST_FILES]]
    if len(names) > _MOST_FILES:
        blocks.append(f"... and {counted(len(names) - _MOST_FILES, 'more file')}")
    return "\n".join(blocks)


def first_lines(lines: list[str], limit: int) -> str:
    return "\n".join(f"    {one_line(clipped(line))}" for line in at_most(limit, lines))


def last_lines(text: str) -> str:
    return first_lines(text.splitlines()[-_LAST_LINES:], _LAST_LINES)


def _file(name: str, wanted: str | None, found: str | None) -> str:
    if wanted is None or found is None:
        return f"file {one_line(name)}: {'is missing' if found is None else 'should not exist'}"
    if max(len(wanted), len(found)) <= WIDTH or not any(map(_is_binary, (wanted, found))):
        return block(f"file {name}", diff(wanted, found))
    # Only roughly, since the paths within them have become placeholders.
    one, other = (len(to_bytes(text, {"dir": "", "make": ""})) / 1000 for text in (wanted, found))
    return f"file {one_line(name)}: is binary, and differs (about {one:,.1f} kB and {other:,.1f} kB)"


def _is_binary(text: str) -> bool:
    """It has a NUL, or many bytes that are not UTF-8."""
    return "\0" in text or text.count("{{x") * 20 > len(text)
