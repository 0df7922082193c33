"""The usual mistakes in a case file, put in the author's terms and with the fix."""

import re
import shlex
from typing import Any

import yaml

from make_conformance.case import KEYS

_ENTRY = re.compile(r" *(?:- +)?(?P<key>[\w./-]+: +)?(?P<value>\S.*?)\s*")
_OPENS_BLOCK = re.compile(r"(?P<before> *(?:- +)?)(?P<key>[^\s#].*: +[|>])(?P<chomping>[+-]?)\s*(?:#.*)?")
_PUNCTUATION = tuple("*@`%&!|>,]}?")
_SECONDS_IN = {"s": 1, "m": 60, "h": 3600, "d": 86400}


def in_syntax(text: str, number: int, cause: str) -> str:
    """What is wrong at a line where the parser gave up, for the `cause` that it gave."""
    *earlier, line = text.split("\n")[:number]
    if "\t" in line[: len(line) - len(line.lstrip())]:
        return _misplaced_tab(line, next((each for each in reversed(earlier) if each.strip()), ""))
    if line.startswith("```"):
        return "this is not YAML; remove the Markdown code fence"
    for at, each in list(enumerate([*earlier, line], 1))[-2:]:
        if "\N{NO-BREAK SPACE}" in each:
            return f"{cause} (line {at} has a no-break space; type a plain one)"
    return _unquoted_value(line) or cause


def _misplaced_tab(line: str, previous: str) -> str:
    if re.match(rf"\s*(?:- +)?(?:{'|'.join(KEYS)}):(?:\s|$)", line) and not _OPENS_BLOCK.fullmatch(previous):
        return "this key is indented with a tab; YAML needs spaces"
    if block := _OPENS_BLOCK.fullmatch(previous):
        depth = len(line) - len(line.lstrip(" ")) - len(block["before"])
        if 0 < depth < 10:
            header = f"{block['key']}{depth}{block['chomping']}"
            return f"a block that begins with a tab must state its margin; write `{header}` on the line above"
    return (
        "found a tab too early; indent with spaces up to the block's margin; a recipe's tab comes after them"
    )


def _unquoted_value(line: str) -> str | None:
    entry = _ENTRY.fullmatch(line)
    if not entry or not (entry["key"] or line.lstrip().startswith("- ")):
        return None
    key, value = entry["key"] or "- ", entry["value"]
    if _is_plain_yaml(f"{key}{value}") and not value.startswith("{{"):
        return None  # the fault lies between lines
    if value.startswith("{{") or value.startswith(_PUNCTUATION) or value.startswith("- "):
        return f"a value that begins with `{value[0]}` needs quotes: `{key}{_quoted(value)}`"
    if value.startswith(("[", "{")):
        item = re.search(r"[\[{,:] *((?:[*@`%|>]|\{\{)[^,]*?) *(?:,|[\]}]$)", value)
        return f"an item that begins with `{item[1][0]}` needs quotes: {_quoted(item[1])}" if item else None
    if not value.startswith(("'", '"')) and re.search(r":(?: |$)", value):
        return f"a value that holds `: ` or ends with `:` needs quotes: `{key}{_quoted(value)}`"
    return None


def _is_plain_yaml(line: str) -> bool:
    try:
        yaml.compose(line, Loader=yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        return False
    return True


def in_value(key: str, value: Any, cause: str) -> str | None:
    """How to write a value that is valid YAML, but not of the kind that msgspec's `cause` expects."""
    if isinstance(value, str) and cause.startswith("Expected `array"):
        try:
            words = shlex.split(value if key == "args" else value.replace(",", " "))
        except ValueError:
            words = value.split()
        items = [word if re.fullmatch(r"[\w./=+-]+", word) else _quoted(word) for word in words]
        return f"expected a list: `{key}: [{', '.join(items)}]`"
    if isinstance(value, str) and key == "age" and cause.startswith("Expected `float"):
        time = re.fullmatch(r"(-?\d{1,9}(?:\.\d{1,9})?) *([smhd])(?:ec|in|our|r|ay|econd|inute)?s?", value)
        seconds = float(time[1]) * _SECONDS_IN[time[2]] if time and not value.endswith("ms") else 10
        return f"expected a number of seconds with no unit, such as `{seconds:.12g}`"
    if isinstance(value, list | dict) and cause.startswith("Expected `str") and "object`, got" not in cause:
        return "expected text; put quotes around one that begins with `[` or `{`, or holds `: `"
    return None


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
