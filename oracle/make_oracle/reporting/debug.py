"""The listener that prints what `--debug` and `--trace` ask for (9.8). Observed: its wording."""

from typing import NamedTuple

from ..disputed import disputed
from ..state.make import Make
from ..state.progress import Status
from ..system.files import STDOUT
from ..trace import Event, Facts, Location
from .messages import say
from .output import write_unannounced


class _Line(NamedTuple):
    level: str  # the letter of `--debug` that asks for it
    text: str
    indent: int = 0  # beyond that of its target


_MUST_REMAKE = _Line("b", "Must remake target '{target}'.")
_LINES = {
    Event.READING_BEGINS: [_Line("b", "Reading makefiles...")],
    Event.REMAKING_BEGINS: [_Line("b", "Updating makefiles....")],
    Event.MAKEFILE_LEFT_ALONE: [_Line("v", "Makefile '{makefile}' might loop; not remaking it.")],
    Event.RESTARTED: [_Line("b", "Re-executing[{count}]: {command}")],
    Event.UPDATING_BEGINS: [_Line("b", "Updating goal targets....")],
    Event.CONSIDERED: [_Line("v", "Considering target file '{target}'.")],
    Event.CONSIDERED_BEFORE: [_Line("v", "Pruning file '{target}'.")],
    Event.TARGET_MISSING: [_Line("b", "File '{target}' does not exist.", 1)],
    Event.PEER_MISSING: [_Line("b", "Grouped target peer '{peer}' of file '{target}' does not exist.", 1)],
    Event.WAITING: [_Line("v", "The prerequisites of '{target}' are being made.")],
    Event.PREREQUISITES_DONE: [_Line("v", "Finished prerequisites of target file '{target}'.")],
    Event.GIVEN_UP: [_Line("v", "Giving up on target file '{target}'.")],
    Event.NOTHING_CHANGED: [_Line("v", "No recipe for '{target}' and no prerequisites actually changed.")],
    Event.PATH_THROWN_AWAY: [_Line("v", "Ignoring VPATH name '{path}'.", 1)],
    Event.IS_PHONY: [_MUST_REMAKE],
    Event.IS_MISSING: [_MUST_REMAKE],
    Event.IS_OLDER: [_MUST_REMAKE],
    Event.LACKS_PEER: [_MUST_REMAKE],
    Event.IS_UNCONDITIONAL: [
        _Line("b", "Target '{target}' is double-colon and has no prerequisites."),
        _MUST_REMAKE,
    ],
    Event.ALWAYS_MADE: [_Line("v", "Making '{target}' due to always-make flag."), _MUST_REMAKE],
    Event.SEARCH_BEGINS: [_Line("i", "Looking for an implicit rule for '{name}'.", 1)],
    Event.MEMBER_SEARCH_BEGINS: [_Line("i", "Looking for archive-member implicit rule for '{name}'.", 1)],
    Event.RULE_IN_USE: [_Line("i", "Avoiding implicit rule recursion for rule '{rule}'.", 2)],
    Event.RULE_TRIED: [_Line("i", "Trying pattern rule '{rule}' with stem '{stem}'.", 2)],
    Event.SOURCE_TRIED: [_Line("i", "Trying {kind} prerequisite '{source}'.", 2)],
    Event.SOURCE_OUGHT_TO_EXIST: [_Line("i", "'{source}' ought to exist.", 2)],
    Event.SOURCE_EXISTS: [_Line("i", "Found '{source}'.", 2)],
    Event.SOURCE_FOUND_BY_SEARCH: [_Line("i", "Found prerequisite '{source}' as VPATH '{path}'.", 2)],
    Event.SOURCE_ONLY_MENTIONED: [
        _Line("i", "Prerequisite '{source}' of rule '{rule}' does not qualify as ought to exist.", 2)
    ],
    Event.SOURCE_MENTION_SUFFICES: [_Line("i", "Using compatibility rule '{rule}' due to '{source}'.", 2)],
    Event.SOURCE_MISSING: [_Line("i", "Not found '{source}'.", 2)],
    Event.SOURCE_IMPOSSIBLE: [
        _Line("i", "Rejecting rule '{rule}' due to impossible prerequisite '{source}'.", 2)
    ],
    Event.SOURCE_KNOWN_IMPOSSIBLE: [
        _Line("i", "Rejecting rule '{rule}' due to impossible {kind} prerequisite '{source}'.", 2)
    ],
    Event.TRYING_HARDER: [_Line("i", "Trying harder.", 2)],
    Event.LINK_SOUGHT: [_Line("i", "Looking for a rule with {kind} file '{source}'.", 2)],
    Event.TRYING_MENTIONS: [_Line("i", "Searching for a compatibility rule for '{name}'.", 1)],
    Event.RULE_APPLIES: [_Line("i", "Found implicit rule '{rule}' for '{name}'.", 1)],
    Event.NO_RULE_APPLIES: [_Line("i", "No implicit rule found for '{name}'.", 1)],
    Event.DEFAULT_RECIPE: [_Line("i", "Using default recipe for '{target}'.", 1)],
    Event.PROCESS_STARTED: [
        _Line("j", "Putting child {child} ({target}) PID {child} on the chain."),
        _Line("v", "Recipe of '{target}' is being run."),
    ],
    Event.REMOVAL_BEGINS: [_Line("b", "Removing intermediate files...")],
    Event.JOBSERVER_CREATED: [_Line("j", "Using jobserver controller {auth}")],
}
_COMPARISONS = {
    "missing": _Line("b", "Prerequisite '{source}' of target '{target}' does not exist.", 1),
    "newer": _Line("b", "Prerequisite '{source}' is newer than target '{target}'.", 1),
    "not newer": _Line("v", "Prerequisite '{source}' is older than target '{target}'.", 1),
    "order-only": _Line("v", "Prerequisite '{source}' is order-only for target '{target}'.", 1),
}
_ENDINGS = {
    Status.REMADE.value: _Line("b", "Successfully remade target file '{target}'."),
    Status.OUT_OF_DATE.value: _Line("b", "Target file '{target}' needs to be remade under -q."),
    Status.FAILED.value: _Line("b", "Failed to remake target file '{target}'."),
}
_MANNERS = {
    "sets_no_goal": " (no default goal)",
    "included": " (search path)",
    "optional": " (don't care)",
    "by_directive": " (no ~ expansion)",
}


@disputed("debug-print-location")
def prints_where_the_recipe_is(make: Make) -> bool:
    """9.8: `--debug=print` prints the recipe, and also the makefile name and line where it was defined."""
    return "p" in make.options.debug_levels


class DebugPrinter:
    def __init__(self, make: Make) -> None:
        self._make = make

    def __call__(self, event: Event, location: Location | None, facts: Facts) -> None:
        make, levels = self._make, self._make.options.debug_levels
        if make.is_remaking_makefiles and "m" not in levels:
            return  # 9.8: there is no debugging while makefiles are remade, unless it is asked for
        if event is Event.RECIPE_BEGINS:
            self._say_why(location, facts)
        for line in self._lines_for(event, facts):
            if line.level in levels:
                indent = " " * (self._depth(event, facts) + line.indent)
                write_unannounced(make, STDOUT, f"{indent}{line.text.format_map(facts)}\n")

    def _lines_for(self, event: Event, facts: Facts) -> list[_Line]:
        match event:
            case Event.MAKEFILE_SOUGHT:
                manner = "".join(text for fact, text in _MANNERS.items() if facts[fact])
                return [_Line("v", "Reading makefile '{makefile}'" + manner + "...")]
            case Event.COMPARED:
                return [_COMPARISONS[facts["relation"]]]
            case Event.UP_TO_DATE:
                ending = "; using VPATH name '{path}'." if facts["path"] else "."
                return [_Line("v", "No need to remake target '{target}'" + ending)]
            case Event.REMAKING_ENDS:
                return [_ENDINGS[facts["status"]]]
            case Event.PROCESS_STARTED if not facts["in_parallel"]:
                return _LINES[event][:1]
            case Event.PROCESS_ENDED:
                return [_Line("j", f"Reaping {'losing' if facts['status'] else 'winning'} child {{child}}")]
        return _LINES.get(event, [])

    def _depth(self, event: Event, facts: Facts) -> int:
        if event is Event.PROCESS_ENDED or "target" not in facts:
            return 0
        if event is Event.CONSIDERED_BEFORE:
            return self._depth_of(facts["needed_by"]) + 1 if facts["needed_by"] else 0
        return self._depth_of(facts["target"]) + int(facts.get("links", 0))

    def _depth_of(self, name: str) -> int:
        target = self._make.database.find(name)
        return self._make.progress[target].depth if target else 0

    def _say_why(self, location: Location | None, facts: Facts) -> None:
        """9.8: `why` says which prerequisites are newer, and `print` where the recipe is."""
        make, levels = self._make, self._make.options.debug_levels
        heading = f"{location or '<builtin>'}: update target '{facts['target']}'"
        if "w" in levels:
            cause = "target does not exist" if facts["missing"] else facts["newer"] or "unknown reasons"
            say(make, f"{heading} due to: {'target is .PHONY' if facts['phony'] else cause}")
        elif prints_where_the_recipe_is(make):
            say(make, heading)
