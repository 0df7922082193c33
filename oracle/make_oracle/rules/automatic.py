"""Automatic variables (10.5.3)."""

from collections.abc import Collection

from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..state.progress import ChosenRule
from ..state.variables import Origin, Scope, Variable
from ..variables.definitions import define
from ..variables.target_specific import scope_of
from .names import split_member


def define_directory_and_file_forms(make: Make) -> None:
    """10.5.3: `$(@D)` is the directory part of `$@` without its slash, and `$(@F)` the rest; and so on."""
    for name in "@%*<?^+":
        define(make, name + "D", f"$(patsubst %/,%,$(dir ${name}))", Origin.AUTOMATIC, recursive=True)
        define(make, name + "F", f"$(notdir ${name})", Origin.AUTOMATIC, recursive=True)


def target_scope(
    make: Make,
    target: Target,
    rule: ChosenRule,
    prerequisites: list[Prerequisite],
    newer: Collection[str] = (),
) -> Scope:
    """10.5.3: the scope of a recipe or of a second expansion, in which these tell of the rule.

    The prerequisites have the names that directory search has left them with (4.5.4).
    """
    name = make.progress[target].name
    name, member = split_member(make, name) or (name, "")
    listed = [each for each in prerequisites if not each.extra]
    distinct = dict.fromkeys([each.name for each in listed])
    # 4.3: a file that is both a normal and an order-only prerequisite is a normal one.
    normal = {each.name for each in listed if not each.order_only}
    repeated = [each.name for each in listed if not each.order_only]
    first = repeated[0] if repeated else ""
    values = {
        "@": name,
        "%": member,
        "*": _without_known_suffix(make, member or name) if rule.stem is None else rule.stem,
        "<": name if rule.is_default else first,  # Observed: for `.DEFAULT` it is the target
        "+": _listing(make, repeated),
        "^": _listing(make, [each for each in distinct if each in normal]),
        "?": _listing(make, [each for each in distinct if each in normal and each in newer]),
        "|": _listing(make, [each for each in distinct if each not in normal]),
    }
    automatic = {key: Variable(key, value, Origin.AUTOMATIC, False) for key, value in values.items()}
    return scope_of(make, target, automatic)


def _listing(make: Make, names: list[str]) -> str:
    """10.5.3: an archive member is listed by its member name alone."""
    return " ".join([member[1] if (member := split_member(make, name)) else name for name in names])


def _without_known_suffix(make: Make, name: str) -> str:
    """10.5.3: in an explicit rule `$*` is the target without a known suffix, or empty if it has none."""
    for suffix in make.database.suffixes:
        if name.endswith(suffix) and name != suffix:
            return name.removesuffix(suffix)
    return ""
