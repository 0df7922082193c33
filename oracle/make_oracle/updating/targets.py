"""Updating one target: first its prerequisites, then the target itself if it is out of date (2.3, 4.2).

With parallel jobs a visit may end while recipes are still running. The goals are then visited again.
"""

from __future__ import annotations

from ..database import FAILED, FINISHED, MISSING, NOT_STARTED, RUNNING, SUCCESS, UNTRIED, WAITING, File
from ..jobs.scheduler import run_recipe
from ..messages import debug, error
from ..options import settings
from ..searching.directories import keep_path
from ..searching.implicit import find_recipe
from ..searching.times import SECOND, is_real, time_of
from ..secondary import expand_prerequisites
from .outcome import complain_of_missing_rule, finish, progress, set_state
from .shuffle import shuffled

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..database import Prerequisite

_HOW_IT_ENDED = {
    SUCCESS: "Successfully remade target file '{}'.",
    FAILED: "Failed to remake target file '{}'.",
}


def update(file: File, depth: int) -> int:
    """Visit the file, or each of its double-colon rules in turn (4.13). Returns the status so far."""
    first = file.first_entry
    if first.considered_in == progress.visit and not _owes_complaint(first):
        debug("v", f"Pruning file '{file.name}'.", depth)
        return first.status if first.state == FINISHED else SUCCESS
    worst = SUCCESS
    for entry in file.entries:
        entry.considered_in = progress.visit
        status = _consider(entry, depth)
        if status != SUCCESS and not settings.keep_going:
            return status
        if entry.current.state in (WAITING, RUNNING):
            return SUCCESS
        worst = max(worst, status)
    return worst


def _owes_complaint(file: File) -> bool:
    """It failed quietly for an optional makefile, and now it is really needed."""
    return file.has_failed and file.failure_unreported and not file.optional


def _consider(file: File, depth: int) -> int:
    debug("v", f"Considering target file '{file.name}'.", depth)
    if file.has_failed:
        debug("v", f"Recently tried and failed to update file '{file.name}'.", depth)
        if _owes_complaint(file):
            complain_of_missing_rule(file)
        return file.status
    if file.updated:
        debug("v", f"File '{file.name}' was considered already.", depth)
        return SUCCESS
    if file.state == RUNNING:
        debug("v", f"Still updating file '{file.name}'.", depth)
        return SUCCESS
    file.failure_unreported = file.optional

    visit = _Visit(file, depth + 1)
    file = visit.file
    if visit.is_waiting:
        set_state(file, WAITING)
        debug("v", f"The prerequisites of '{file.name}' are being made.", depth)
        return SUCCESS
    debug("v", f"Finished prerequisites of target file '{file.name}'.", depth)
    if visit.status != SUCCESS:
        return _give_up(file, visit.status, depth)
    set_state(file, NOT_STARTED)
    return _remake(file, depth) if _is_out_of_date(visit, depth) else _leave_alone(file, depth)


class _Visit:
    """Looks at a target and updates its prerequisites, as far as that is possible without waiting."""

    status = SUCCESS
    is_waiting = False

    def __init__(self, file: File, depth: int) -> None:
        self.depth = depth
        file.first_entry.on_path, file.bequest = True, None
        self.time, self.is_missing = _time_to_compare(file, depth)
        self.must_remake = self.is_missing
        self.file = file.current
        if self.file.recipe is None:
            find_recipe(self.file, depth)
        for target in [self.file, *self.file.peers]:
            self._update_prerequisites(target)
        if self.must_remake or settings.always_make:
            self._update_intermediate_files()
        file.first_entry.on_path = self.file.first_entry.on_path = False

    def _update_prerequisites(self, target: File) -> None:
        if target.unexpanded:
            expand_prerequisites(target)
        any_kept = False
        for prerequisite in shuffled(target.prerequisites, target.name):
            if prerequisite.waits and self.is_waiting:  # 5.4.1
                break
            before = time_of(prerequisite.file.current)
            prerequisite.file = prerequisite.file.current
            if _is_circular(prerequisite, self.file):
                self._drop(prerequisite, target, is_first=not any_kept)
                continue
            any_kept = True
            was_optional = self._adopt(prerequisite.file)
            status, is_newer = _check(prerequisite.file, self.time, self.depth)
            self.must_remake |= is_newer and not prerequisite.order_only
            if not self._goes_on(prerequisite, status, was_optional):
                break
            if not self.is_waiting:
                prerequisite.changed = before == MISSING or time_of(prerequisite.file) != before

    def _drop(self, prerequisite: Prerequisite, owner: File, is_first: bool) -> None:
        if owner is not self.file and is_first:
            # In GNU make the peer keeps it, and the rest of the peer's list replaces the target's.
            self.file.prerequisites = owner.prerequisites[owner.prerequisites.index(prerequisite) + 1 :]
        else:
            _remove(prerequisite, owner)
            _remove(prerequisite, self.file)

    def _update_intermediate_files(self) -> None:
        """10.4: they are made only now that the target is known to need them."""
        for prerequisite in shuffled(self.file.prerequisites, self.file.name):
            if prerequisite.waits and self.is_waiting:
                break
            if not prerequisite.file.intermediate:
                continue
            before = time_of(prerequisite.file)
            source = prerequisite.file.current
            was_optional = self._adopt(source)
            source.considered_in = 0
            if not self._goes_on(prerequisite, update(source, self.depth), was_optional):
                break
            if not self.is_waiting:
                prerequisite.changed = time_of(prerequisite.file) != before

    def _adopt(self, source: File) -> bool:
        """A prerequisite inherits variables (6.11), and the freedom to fail of an optional makefile (3.3)."""
        was_optional = source.optional
        source.parent, source.optional = self.file, self.file.optional
        return was_optional

    def _goes_on(self, prerequisite: Prerequisite, status: int, was_optional: bool) -> bool:
        prerequisite.file.optional = was_optional
        prerequisite.file = prerequisite.file.current
        self.status = max(self.status, status)
        for entry in prerequisite.file.entries:
            self.is_waiting |= entry.state in (WAITING, RUNNING)
        return self.status == SUCCESS or bool(settings.keep_going)


def _time_to_compare(file: File, depth: int) -> tuple[int, bool]:
    """The time of the oldest file that the recipe makes, and whether one of them is missing (4.10)."""
    moment = time_of(file)
    file = file.current
    if moment == MISSING:
        debug("b", f"File '{file.name}' does not exist.", depth)
        return moment, True
    if file.low_resolution_time and is_real(moment):
        if moment % SECOND:
            error(
                None, f"*** Warning: .LOW_RESOLUTION_TIME file '{file.name}' has a high resolution time stamp"
            )
        moment += SECOND - 1 - moment % SECOND
    for peer in file.peers:
        if (peer_time := time_of(peer)) == MISSING:
            debug("b", f"Grouped target peer '{peer.name}' of file '{file.name}' does not exist.", depth)
            return moment, True
        moment = min(moment, peer_time)
    return moment, False


def _is_circular(prerequisite: Prerequisite, target: File) -> bool:
    source = prerequisite.file
    if source.first_entry.on_path:
        error(None, f"Circular {target.name} <- {source.name} dependency dropped.")
    return source.first_entry.on_path


def _remove(prerequisite: Prerequisite, owner: File) -> None:
    owner.prerequisites = [other for other in owner.prerequisites if other is not prerequisite]


def _check(file: File, target_time: int, depth: int) -> tuple[int, bool]:
    """Update a prerequisite. Returns the status, and whether it puts a target of this time out of date."""
    file.first_entry.on_path = True
    if file.intermediate and not file.phony:
        result = _look_through(file, target_time, depth)
    else:
        status = update(file, depth)
        moment = time_of(file.current)
        result = status, moment == MISSING or moment > target_time
    file.first_entry.on_path = file.current.first_entry.on_path = False
    return result


def _look_through(file: File, target_time: int, depth: int) -> tuple[int, bool]:
    """10.4: a missing intermediate file matters only if its own prerequisites are newer than the target."""
    file.bequest = None
    if file.recipe is None:
        find_recipe(file, depth)
    if time_of(file) > target_time:
        return SUCCESS, True
    file = file.current
    if file.state == WAITING:
        file.considered_in = 0
    if file.state != RUNNING:
        set_state(file, NOT_STARTED)
    if file.unexpanded:
        expand_prerequisites(file)
    worst, any_newer, is_waiting = SUCCESS, False, False
    for prerequisite in file.prerequisites:
        if _is_circular(prerequisite, file):
            _remove(prerequisite, file)
            continue
        prerequisite.file.parent = file
        status, is_newer = _check(prerequisite.file, target_time, depth + 1)
        prerequisite.file = prerequisite.file.current
        worst = max(worst, status)
        any_newer |= is_newer and not prerequisite.order_only
        if worst != SUCCESS and not settings.keep_going:
            break
        is_waiting |= prerequisite.file.state in (WAITING, RUNNING)
    if is_waiting:
        set_state(file, WAITING)
    return worst, any_newer


def _is_out_of_date(visit: _Visit, depth: int) -> bool:
    """Also settles which prerequisites are in `$?`."""
    file, must_remake, any_changed = visit.file, visit.must_remake, False
    for prerequisite in file.prerequisites:
        moment = time_of(prerequisite.file)
        prerequisite.file = prerequisite.file.current
        if not prerequisite.order_only:
            must_remake |= moment == MISSING and not prerequisite.file.intermediate
            any_changed |= prerequisite.changed
        prerequisite.changed |= visit.is_missing or moment > visit.time
        if settings.debug and not visit.is_missing:
            _explain(prerequisite, moment, file, depth + 1)
    if file.double_colon and not file.prerequisites:
        debug("b", f"Target '{file.name}' is double-colon and has no prerequisites.", depth)
        return True
    if file.is_target and not (file.recipe or visit.is_missing or any_changed or settings.always_make):
        debug("v", f"No recipe for '{file.name}' and no prerequisites actually changed.", depth)
        return False
    if file.recipe and settings.always_make and not must_remake:
        debug("v", f"Making '{file.name}' due to always-make flag.", depth)
        return True
    return must_remake


def _explain(prerequisite: Prerequisite, moment: int, file: File, depth: int) -> None:
    if prerequisite.order_only:
        kind, relation = "v", f"is order-only for target '{file.name}'"
    elif moment == MISSING:
        kind, relation = "b", f"of target '{file.name}' does not exist"
    elif prerequisite.changed:
        kind, relation = "b", f"is newer than target '{file.name}'"
    else:
        kind, relation = "v", f"is older than target '{file.name}'"
    debug(kind, f"Prerequisite '{prerequisite.file.name}' {relation}.", depth)


def _give_up(file: File, status: int, depth: int) -> int:
    file.status = FAILED if status == UNTRIED else status
    finish(file)
    debug("v", f"Giving up on target file '{file.name}'.", depth)
    if depth == 0 and settings.keep_going and not (settings.just_print or settings.question):
        error(None, f"Target '{file.name}' not remade because of errors.")
    return status


def _leave_alone(file: File, depth: int) -> int:
    path = f"; using VPATH name '{file.found_as}'" if file.found_as != file.name else ""
    debug("v", f"No need to remake target '{file.name}'{path}.", depth)
    file.secondary |= not (file.not_intermediate or settings.no_intermediates)  # make did not create it
    finish(file)
    keep_path(file)
    return SUCCESS


def _remake(file: File, depth: int) -> int:
    debug("b", f"Must remake target '{file.name}'.", depth)
    if file.found_as != file.name:  # 4.5.3: it is remade here, not where it was found
        debug("b", f"  Ignoring VPATH name '{file.found_as}'.")
        file.path_abandoned = True
    if file.recipe:
        run_recipe(file, file.recipe)
    else:
        if not (file.is_target or file.optional):
            complain_of_missing_rule(file)
        file.status = SUCCESS if file.is_target else FAILED
        finish(file)
    if file.state != FINISHED:
        debug("v", f"Recipe of '{file.name}' is being run.", depth)
        return SUCCESS
    ending = _HOW_IT_ENDED.get(file.status, "Target file '{}' needs to be remade under -q.")
    debug("b", ending.format(file.name), depth)
    return file.status
