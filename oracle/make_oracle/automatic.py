"""Automatic variables (10.5.3)."""

from __future__ import annotations

from .database import File, Prerequisite, files, prerequisite_names
from .names import split_member
from .options import settings
from .target_variables import scope_of
from .variables import AUTOMATIC, Scope, Variable, define


def define_directory_and_file_forms() -> None:
    for name in "@%*<?^+":
        define(name + "D", f"$(patsubst %/,%,$(dir ${name}))", AUTOMATIC, recursive=True)
        define(name + "F", f"$(notdir ${name})", AUTOMATIC, recursive=True)


def target_scope(file: File, stem: str | None, prerequisites: list[Prerequisite]) -> Scope:
    """The scope in which the recipe and the deferred prerequisites of `file` are expanded."""
    target, member = split_member(file.name) or (file.name, "")
    listed = [prerequisite for prerequisite in prerequisites if not prerequisite.extra]
    normal = [prerequisite.file.name for prerequisite in listed if not prerequisite.order_only]
    distinct = _distinct(listed)
    newer = [each for each in distinct if each.changed or settings.always_make]
    uses_default = file.recipe is not None and file.recipe is files[".DEFAULT"].recipe
    values = {
        "@": target,
        "%": member,
        "*": _without_known_suffix(member or target) if stem is None else stem,
        "<": target if uses_default else "".join(normal[:1]),
        "+": _listing(normal),
        "^": _listing([each.file.name for each in distinct if not each.order_only]),
        "?": _listing([each.file.name for each in newer if not each.order_only]),
        "|": _listing([each.file.name for each in distinct if each.order_only]),
    }
    return scope_of(
        file, {name: Variable(name, value, AUTOMATIC, False, None) for name, value in values.items()}
    )


def _distinct(prerequisites: list[Prerequisite]) -> list[Prerequisite]:
    """The first of each name. One that is both normal and order-only is normal (4.3)."""
    firsts: dict[str, Prerequisite] = {}
    for prerequisite in prerequisites:
        first = firsts.setdefault(prerequisite.file.name, prerequisite)
        if first.order_only != prerequisite.order_only:
            first.order_only = prerequisite.order_only = False
    return list(firsts.values())


def _listing(names: list[str]) -> str:
    """An archive member is listed by its member name alone."""
    return " ".join([member[1] if (member := split_member(name)) else name for name in names])


def _without_known_suffix(name: str) -> str:
    """`$*` in an explicit rule."""
    for suffix in prerequisite_names(".SUFFIXES"):
        if name.endswith(suffix) and name != suffix:
            return name.removesuffix(suffix)
    return ""
