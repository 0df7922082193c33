"""GNU make's side of the errata about secondary expansion."""

from ..rules import secondary
from ..state.database import Deferred, Prerequisite, Rule
from ..state.make import Make
from .replacing import replaces


@replaces(secondary.order_of_expansion)
def as_merged(make: Make, deferred: dict[int, Deferred]) -> list[int]:
    """GNU make expands the rule with the recipe first."""
    return list(deferred)


@replaces(secondary.lists_seen_by)
def all_lists(
    make: Make, lists: list[list[Prerequisite]], rule: Rule, position: int
) -> list[list[Prerequisite]]:
    """GNU make lets a rule see the prerequisites of later rules too."""
    return lists


@replaces(secondary.stem_in_explicit_rule)
def stem_as_in_the_recipe(make: Make, rule: Rule) -> str | None:
    """GNU make gives `$$*` the value that `$*` has in the recipe."""
    return rule.stem
