"""Showing other people's text so that it stays text, and its whitespace can be seen."""

import re

_UNUSUAL = re.compile(r"[^\t\n -~]")


def printable(text: str) -> str:
    """Spell out control and invisible characters, which could drive a terminal. Tabs and newlines stay."""
    return _UNUSUAL.sub(lambda match: match[0] if match[0].isprintable() else ascii(match[0])[1:-1], text)


def one_line(text: str) -> str:
    return printable(text).replace("\n", "\\n").replace("\t", "\\t")


def visible(line: str) -> str:
    """One line with its blanks marked: `·` is a space, `→` a tab and `↵` the newline."""
    return printable(line).replace(" ", "·").replace("\t", "→").replace("\n", "↵")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
