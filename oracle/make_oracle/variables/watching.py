"""A listener that announces what a variable is for a target, even one whose recipe is never expanded."""

from collections.abc import Callable

from ..state.database import Target
from ..state.make import Make
from ..state.variables import Table, Variable
from ..trace import Event, Facts, Location
from .target_specific import scope_of


def announce_value(
    make: Make, is_followed: Callable[[str], bool], name: str, event: Event, _: Location | None, facts: Facts
) -> None:
    """6.11: the nearest definition counts, with those that it appends to. Nothing is expanded."""
    if event is not Event.PREREQUISITES_DONE or not is_followed(facts["target"]):
        return
    chain = _chain(make, make.database.enter(facts["target"]))
    progresses = [make.progress[each] for each in chain]
    before = [(each.pattern_variables, each.bequest) for each in progresses]
    parts: list[Variable] = []
    for variable in scope_of(make, chain[0], {}).definitions(name):
        parts.append(variable)
        if not variable.appends:
            break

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
        from_patterns=[each.name for each in chain if counts(make.progress[each].pattern_variables)],
        from_global=counts(make.variables),
    )
    # The run sets the values of patterns when it first needs them, and must not find that done.
    for progress, (pattern_variables, bequest) in zip(progresses, before, strict=True):
        progress.pattern_variables, progress.bequest = pattern_variables, bequest


def _chain(make: Make, target: Target) -> list[Target]:
    """The target, the one that needs it, and so on up to a goal."""
    chain = {target: None}
    while (above := make.progress[target].needed_by) and above not in chain:
        chain[above] = None
        target = above
    return list(chain)
