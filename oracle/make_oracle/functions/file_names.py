"""Functions for file names (8.3)."""

from __future__ import annotations

import os

from ..host import from_system
from ..names import parse_names
from ..options import settings
from ..references import function
from ..text import words
from ..variables import Scope


@function("dir")
def dir_(arguments: list[str], scope: Scope) -> str:
    return " ".join([name[: name.rfind("/") + 1] or "./" for name in words(arguments[0])])


@function("notdir")
def notdir(arguments: list[str], scope: Scope) -> str:
    return " ".join([name[name.rfind("/") + 1 :] for name in words(arguments[0])])


@function("suffix")
def suffix(arguments: list[str], scope: Scope) -> str:
    return " ".join(filter(None, [name[_suffix_start(name) :] for name in words(arguments[0])]))


@function("basename")
def basename(arguments: list[str], scope: Scope) -> str:
    return " ".join([name[: _suffix_start(name)] for name in words(arguments[0])])


def _suffix_start(name: str) -> int:
    period = name.rfind(".")
    return period if period > name.rfind("/") else len(name)


@function("addsuffix", 2, 2)
def addsuffix(arguments: list[str], scope: Scope) -> str:
    return " ".join([name + arguments[0] for name in words(arguments[1])])


@function("addprefix", 2, 2)
def addprefix(arguments: list[str], scope: Scope) -> str:
    return " ".join([arguments[0] + name for name in words(arguments[1])])


@function("join", 2, 2)
def join(arguments: list[str], scope: Scope) -> str:
    firsts, seconds = words(arguments[0]), words(arguments[1])
    pairs = [first + second for first, second in zip(firsts, seconds, strict=False)]
    return " ".join(pairs + firsts[len(pairs) :] + seconds[len(pairs) :])


@function("wildcard")
def wildcard(arguments: list[str], scope: Scope) -> str:
    return " ".join(parse_names(arguments[0], only_existing=True))


@function("realpath")
def realpath(arguments: list[str], scope: Scope) -> str:
    return " ".join(
        [from_system(os.path.realpath(name)) for name in words(arguments[0]) if os.path.exists(name)]
    )


@function("abspath")
def abspath(arguments: list[str], scope: Scope) -> str:
    paths = [os.path.normpath(os.path.join(settings.directory, name)) for name in words(arguments[0])]
    return " ".join(["/" + path.lstrip("/") for path in paths])
