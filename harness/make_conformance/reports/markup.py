"""Markdown in which other people's text stays text."""

import re
from collections.abc import Iterable, Sequence

from make_conformance.corpus import manual, profiles
from make_conformance.textio.text import one_line, printable

# Signs that mean something anywhere, those that begin a list, and those that complete a bare link.
_MARKUP = re.compile(r"[\\`*_\[\]<>&|~$#]|^[-+=]|(?<=\d)[.)](?= |$)|:(?=//)|(?<=www)\.")


def escape(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", one_line(text))


def code(text: str) -> str:
    text = one_line(text)
    fence = _fence_for(text, 1)
    padding = " " if text.strip() and text.strip("` ") != text else ""
    return f"{fence}{padding}{text}{padding}{fence}" if text else ""


def prose(text: str) -> str:
    """A rule or a note as one paragraph. What its author put in backticks is code."""
    pieces = re.split(r"(?<!`)`([^`]+)`(?!`)", re.sub(r"\s*\n\s*", " ", text.strip()))
    return "".join(code(piece) if index % 2 else escape(piece) for index, piece in enumerate(pieces))


def section_link(number: str, profile: profiles.Profile = profiles.GNU) -> str:
    url = manual.url(number, profile)
    return f"[{number} {escape(manual.title(number))}]({url})" if url else escape(number)


def fenced(text: str) -> str:
    text = printable(text).removesuffix("\n")
    fence = _fence_for(text, 3)
    return f"{fence}text\n{text}\n{fence}"


def table(header: Sequence[str], alignment: str, rows: Iterable[Sequence[str]]) -> str:
    """The cells are Markdown. `alignment` has an `l` or an `r` for each column."""
    rule = ["--:" if side == "r" else "---" for side in alignment]
    return "\n".join("| " + " | ".join(map(_cell, row)) + " |" for row in [header, rule, *rows])


def _cell(markdown: str) -> str:
    """A table takes one backslash from before each pipe, even in code, before it reads the cell."""
    return markdown.replace("|", "\\|")


def _fence_for(text: str, shortest: int) -> str:
    return "`" * max([shortest, *(len(run) + 1 for run in re.findall("`+", text))])
