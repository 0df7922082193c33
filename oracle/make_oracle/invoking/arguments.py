"""Splitting arguments into options and operands.

Observed: clusters, abbreviations and `--`, as in GNU programs.
"""

from collections.abc import Iterator
from typing import NamedTuple

from .option_table import OPTIONS, Kind, Option


class Given(NamedTuple):
    option: Option
    spelling: str
    value: str | None


class Complaint(NamedTuple):
    text: str


def _by_spelling() -> dict[str, Option]:
    """An option's further long names come last in the list of what an abbreviation may mean."""
    first = {}
    for option in OPTIONS:
        for name in option.spellings.split()[: 2 if option.has_letter else 1]:
            first[name] = option
    return first | {name: option for option in OPTIONS for name in option.spellings.split()}


_BY_SPELLING = _by_spelling()


def parse_arguments(arguments: list[str]) -> Iterator[Given | Complaint | str]:
    """Options, complaints and operands, in their order. After `--` all are operands."""
    left = arguments[::-1]
    while left:
        argument = left.pop()
        if argument == "--":
            yield from left[::-1]
            return
        if argument.startswith("--"):
            yield _long_option(argument, left)
        elif argument.startswith("-") and argument != "-":
            yield from _cluster(argument, left)
        else:
            yield argument


def _long_option(argument: str, left: list[str]) -> Given | Complaint:
    name, equals, value = argument.partition("=")
    meanings = [name] if name in _BY_SPELLING else [known for known in _BY_SPELLING if known.startswith(name)]
    if not meanings:
        return Complaint(f"unrecognized option '{argument}'")
    name, option = meanings[0], _BY_SPELLING[meanings[0]]
    if rivals := [other for other in meanings if _BY_SPELLING[other] is not option]:
        listed = " ".join(f"'{other}'" for other in [name, *rivals])
        return Complaint(f"option '{argument}' is ambiguous; possibilities: {listed}")
    if equals and not option.argument:
        return Complaint(f"option '{name}' doesn't allow an argument")
    given = _with_value(option, name, value if equals else None, left)
    return given or Complaint(f"option '{name}' requires an argument")


def _cluster(argument: str, left: list[str]) -> Iterator[Given | Complaint]:
    for position, letter in enumerate(argument[1:], start=2):
        option = _BY_SPELLING.get("-" + letter)
        if option is None:
            yield Complaint(f"invalid option -- '{letter}'")
        elif option.argument:
            given = _with_value(option, "-" + letter, argument[position:] or None, left)
            yield given or Complaint(f"option requires an argument -- '{letter}'")
            return
        else:
            yield Given(option, "-" + letter, None)


def _with_value(option: Option, spelling: str, value: str | None, left: list[str]) -> Given | None:
    if value is None and option.argument:
        if left and _takes_next(option, left[-1]):
            value = left.pop()
        elif option.bare is None:
            return None
    return Given(option, spelling, value)


def _takes_next(option: Option, following: str) -> bool:
    """5.4: an optional argument may stand apart only if it looks like a number."""
    if option.kind is Kind.JOBS:
        return not following.strip("0123456789")
    if option.kind is Kind.LOAD:
        return following[:1].isdigit() or following[:1] == "."
    return option.bare is None
