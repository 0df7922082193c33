"""A listener that announces what a variable is for a target, even one whose recipe is never expanded."""

from collections.abc import Callable

from ..state.database import Target
from ..state.make import Make, SpecificValues
from ..state.variables import Table
from ..trace import Event, Facts, Location
from .expansion import parts_of
from .target_specific import pattern_table, scope_of


def announce_value(
    make: Make, is_followed: Callable[[str], bool], name: str, event: Event, _: Location | None, facts: Facts
) -> None:
    """6.11: the nearest definition counts, with those that it appends to. Nothing is expanded."""
    if event is not Event.PREREQUISITES_DONE or not is_followed(facts["target"]):
        return
    chain = _chain(make, make.database.enter(facts["target"]))
    # The run sets the values of patterns when it first needs them, and must not find that done.
    real = make.specific
    make.specific = SpecificValues(real.patterns)
    make.specific.pattern_tables.update(real.pattern_tables)
    scope = scope_of(make, chain[0], {})
    variable = scope.lookup(name)
    parts = parts_of(variable, scope) if variable else []

    def counts(table: Table | None) -> bool:
        return table is not None and table.get(name) in parts

    make.trace.announce(
        Event.VALUE_FOR_TARGET,
        parts[0].location if parts else None,
        target=chain[0].name,
        variable=name,
        value=" ".join(part.value for part in reversed(parts) if part.value),
        flavor=parts[0].flavor if parts else "undefined",
        origin=parts[0].origin if parts else "undefined",
        chain=[each.name for each in chain],
        from_targets=[each.name for each in chain if counts(each.variables)],
        from_patterns=[each.name for each in chain if counts(pattern_table(make, each))],
        from_global=counts(make.variables),
    )
    make.specific = real


def _chain(make: Make, target: Target) -> list[Target]:
    """The target, the one that needs it, and so on up to a goal."""
    chain = {target: None}
    while (above := make.progress[target].needed_by) and above not in chain:
        chain[above] = None
        target = above
    return list(chain)
