"""The manual's statements as a report quotes them. Without the manual, only their ids are given."""

import textwrap
from collections.abc import Iterable, Sequence

from make_conformance.case import Case
from make_conformance.corpus import manual_text
from make_conformance.results import Result
from make_conformance.textio.text import one_line, printable


def quote_all(cites: Sequence[str]) -> str:
    """Empty for a case that cites nothing."""
    if not cites:
        return ""
    if not manual_text.is_installed():
        return one_line(f"cites: {', '.join(cites)}")
    return "\n".join(["The manual says:", *(textwrap.indent(quote(id), "  ") for id in cites)])


def quote(id: str, width: int | None = None) -> str:
    """The id, the table entry that the statement stands under, and its text. `width` wraps the prose."""
    if (statement := manual_text.find(id)) is None:
        return one_line(id)
    label = f"{id}, under {statement.term}" if statement.term else id
    lines = statement.text.split("\n")
    if width:
        lines = [part for line in lines for part in _wrapped(line, width)]
    return printable("\n".join([f"{label}:", *(f"    {line}" for line in lines)]))


def how_to_get(shown: Iterable[Case | Result]) -> str:
    """A sentence for a report to give once, if it has statements to quote and no manual. Otherwise empty."""
    if not any(each.cites for each in shown) or manual_text.is_installed():
        return ""
    return f"The cited statements are not quoted, because {manual_text.HOW_TO_GET}."


def _wrapped(line: str, width: int) -> list[str]:
    is_example = line.startswith(" ")
    return [line] if is_example else textwrap.wrap(line, width - 4, break_on_hyphens=False)
