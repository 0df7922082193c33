"""Telling the trace what becomes of each target. Nothing is decided here."""

from ..state.database import Target
from ..state.make import Make
from ..state.progress import Outcome, Status
from ..state.variables import Scope
from ..system.files import MISSING, is_real
from ..system.scheduler import Task
from ..trace import Event, Facts, Location
from .intermediates import Cause, is_to_be_deleted, why_intermediate
from .out_of_date import Reason, Times, Verdict, is_newer

_REASONS = {
    Reason.PHONY: Event.IS_PHONY,
    Reason.MISSING: Event.IS_MISSING,
    Reason.PEER_MISSING: Event.LACKS_PEER,
    Reason.UNCONDITIONAL: Event.IS_UNCONDITIONAL,
    Reason.OLDER: Event.IS_OLDER,
    Reason.ALWAYS_MADE: Event.ALWAYS_MADE,
}


def considered(make: Make, target: Target, times: Times) -> None:
    if not make.trace.listeners:
        return
    needed_by = make.progress[target].needed_by
    make.trace.announce(Event.CONSIDERED, target=target.name, needed_by=needed_by and needed_by.name)
    if times.own == MISSING:
        make.trace.announce(Event.TARGET_MISSING, target=target.name)
    if times.missing_peer:
        make.trace.announce(Event.PEER_MISSING, target=target.name, peer=times.missing_peer)


def considered_before(make: Make, target: Target, needed_by: Target | None) -> None:
    if make.trace.listeners:
        make.trace.announce(
            Event.CONSIDERED_BEFORE, target=target.name, needed_by=needed_by and needed_by.name
        )


def looked_through(make: Make, file: Target) -> None:
    if not make.trace.listeners:
        return
    if cause := why_intermediate(make, file):
        facts = {"target": file.name, "cause": cause.name.lower(), "why": cause.value}
        make.trace.announce(Event.IS_INTERMEDIATE, _line_of(make, file, cause), **facts)
    make.trace.announce(Event.LOOKED_THROUGH, target=file.name)


def _line_of(make: Make, file: Target, cause: Cause) -> Location | None:
    """The line that makes the file intermediate. For a link it is that of the rule that makes it."""
    if cause is Cause.CHAIN:
        link = make.progress[file].implicit
        return link.match.rule.location if link and link.match else None
    special = ".INTERMEDIATE" if cause is Cause.INTERMEDIATE else ".SECONDARY"
    return make.database.special_lines.get((special, "" if cause is Cause.ALL_SECONDARY else file.name))


def waiting(make: Make, target: Target, tasks: list[Task[Outcome]], *, is_serial: bool) -> None:
    if not is_serial and not all(task.is_done for task in tasks):
        make.trace.announce(Event.WAITING, target=target.name)


def cycle_dropped(make: Make, target: Target, source: Target) -> None:
    make.trace.announce(Event.CYCLE_DROPPED, target=target.name, source=source.name)


def prerequisites_done(make: Make, target: Target) -> None:
    if make.trace.listeners:
        make.trace.announce(Event.PREREQUISITES_DONE, target=target.name)


def kept(make: Make, verdict: Verdict) -> None:
    if not make.trace.listeners:
        return
    target = verdict.target
    path = make.progress[target].found_as
    _comparisons(make, verdict)
    if target.is_target and not verdict.rule.recipe:
        make.trace.announce(Event.NOTHING_CHANGED, target=target.name)
    make.trace.announce(Event.UP_TO_DATE, target=target.name, path=path)
    if path:
        make.trace.announce(Event.PATH_KEPT, target=target.name, path=path)


def out_of_date(make: Make, verdict: Verdict) -> None:
    if not make.trace.listeners or verdict.reason is None:
        return
    target, recipe, time = verdict.target, verdict.rule.recipe, verdict.times.of_group
    _comparisons(make, verdict)
    normal = [source for source in verdict.sources if not source.prerequisite.order_only]
    newer = {source.outcome.name: source.outcome.time for source in normal if is_newer(source, time)}
    make.trace.announce(
        _REASONS[verdict.reason],
        recipe.location if recipe else None,
        target=target.name,
        sources=list(newer),
        times=[each if is_real(each) else None for each in newer.values()],
        time=time if is_real(time) else None,
        has_recipe=bool(recipe),
    )
    progress = make.progress[target]
    if progress.found_as not in (None, progress.name):
        make.trace.announce(Event.PATH_THROWN_AWAY, target=target.name, path=progress.found_as)


def why_recipe_runs(make: Make, verdict: Verdict, scope: Scope) -> Facts:
    """The facts of `RECIPE_BEGINS`, which `--trace` prints."""
    if not make.trace.listeners:
        return {}
    normal = [source.outcome for source in verdict.sources if not source.prerequisite.order_only]
    missing = " ".join(outcome.name for outcome in normal if outcome.time == MISSING)
    newer = scope.lookup("?")
    causes = (newer and newer.value) or missing
    return {"phony": verdict.target.phony, "missing": verdict.times.own == MISSING, "newer": causes}


def remade(make: Make, target: Target, status: Status) -> None:
    if not make.trace.listeners:
        return
    make.trace.announce(Event.REMAKING_ENDS, target=target.name, status=status.value)
    if is_to_be_deleted(make, target):
        make.trace.announce(Event.TO_BE_DELETED, target=target.name)


def made_with_peer(make: Make, target: Target, made: Outcome) -> None:
    make.trace.announce(Event.MADE_WITH_PEER, target=target.name, peer=made.name)


def _comparisons(make: Make, verdict: Verdict) -> None:
    if verdict.times.own == MISSING:
        return
    for source in verdict.sources:
        section = "4.2"
        if source.prerequisite.order_only:
            section, relation = "4.3", "order-only"
        elif source.outcome.time == MISSING:
            relation = "missing"
        elif is_newer(source, verdict.times.of_group):
            relation = "newer"
        else:
            relation = "not newer"
        facts = {"target": verdict.target.name, "source": source.outcome.name, "relation": relation}
        make.trace.announce(Event.COMPARED, section=section, **facts)
