"""Choosing the rule by which a target is updated (4.11, 10.1, 10.6, and the start and end of 10.8)."""

from ..disputed import disputed
from ..rules.names import split_member
from ..rules.secondary import expand_explicit
from ..state.database import Prerequisite, Rule, Target
from ..state.make import Make
from ..state.progress import ChosenRule, Match
from .announcing import announce_default_rule, announce_explicit_rule, announce_implicit_rule, announce_search
from .implicit import Attempt, Finding, Need, Sought, has_succeeded, search

NO_RULE = Rule(None)  # stands in for the rule of a file that is no target


def choose_rule(make: Make, target: Target, index: int = 0) -> ChosenRule:
    """The target's rule or, if they are double-colon, the one with this index. It is chosen only once."""
    chosen = make.progress[target].rules
    while len(chosen) <= index:
        chosen.append(_choose(make, target, len(chosen)))
        chosen[-1].is_later = len(chosen) > 1
    return chosen[index]


def explicit_prerequisites(make: Make, target: Target) -> list[Prerequisite]:
    """4.11: those of all its ordinary rules. 6.14: and after them, those of `.EXTRA_PREREQS`."""
    progress = make.progress[target]
    if progress.explicit is None:
        written = expand_explicit(make, target, target.rules[0]) if target.rules else []
        progress.explicit = written + target.extra_prerequisites
    return progress.explicit


def _choose(make: Make, target: Target, index: int) -> ChosenRule:
    """10.8: an implicit rule is sought for each double-colon rule with no recipe, for a target whose
    ordinary rules have none, and for a file that is no target. 4.6: it is not for a phony target.
    """
    written = target.rules[index] if target.rules else NO_RULE
    explicit = expand_explicit(make, target, written) if index else explicit_prerequisites(make, target)
    announce_explicit_rule(make, target, written, explicit)
    if written.recipe or target.phony:
        return ChosenRule(explicit, written.recipe, written.stem, group=written.group)
    if implicit := _implicit_rule(make, target, explicit, index):
        # 10.5.3: the prerequisites that the implicit rule adds come first.
        prerequisites = implicit.prerequisites + explicit
        return ChosenRule(prerequisites, implicit.recipe, implicit.stem, match=implicit.match)
    # 4.9: `.DEFAULT` is only for a file that is the target of no rule, though step 8 does not say so.
    if written is NO_RULE:
        return _default_rule(make, target, explicit)
    return ChosenRule(explicit, None, written.stem)


def _implicit_rule(make: Make, target: Target, explicit: list[Prerequisite], index: int) -> ChosenRule | None:
    """10.8: for `archive(member)` the search is run on the whole name, and if that fails on `(member)`."""
    progress = make.progress[target]
    if progress.searched and index == 0:
        return progress.implicit
    progress.searched = True
    progress.implicit = None
    names = [progress.name]
    if member := split_member(make, progress.name):
        names.append(f"({member[1]})")
    for name in names:
        sought = Sought(name, target, explicit)
        attempts = search(make, sought)
        announce_search(make, sought, attempts)
        if has_succeeded(attempts):
            progress.implicit = _adopt(make, target, attempts)
            break
    return progress.implicit


def _default_rule(make: Make, target: Target, explicit: list[Prerequisite]) -> ChosenRule:
    """10.8, step 8: if no implicit rule applies, the file gets the recipe of `.DEFAULT`, or else none."""
    rule = ChosenRule(explicit)
    rule.is_written = False
    default = make.database.find(".DEFAULT")
    if default and default.rules and default.rules[0].recipe:
        rule.recipe = default.rules[0].recipe
        rule.is_default = True
        announce_default_rule(make, target, default.rules[0])
    return rule


def _adopt(make: Make, target: Target, attempts: list[Attempt]) -> ChosenRule:
    """10.8: the rule that applies gives its recipe, stem and prerequisites.

    The match is stored until the recipe runs, and `peers_of` gets the rule's other targets from it.
    """
    found = attempts[-1]
    announce_implicit_rule(make, target, found)
    match = found.match
    prerequisites = []
    for need in needs_of_the_rule(make, attempts):
        prerequisites.append(need.written._replace(name=need.name))
        enter_source(make, found, need)
    _note_target_patterns(make, target, match)
    return ChosenRule(prerequisites, match.rule.recipe, match.directory + match.stem, match=match)


def _note_target_patterns(make: Make, target: Target, match: Match) -> None:
    """4.9, 10.4: `.PRECIOUS` and `.NOTINTERMEDIATE` may name the pattern by which a file is made."""
    for pattern in match.rule.targets:
        file = target if pattern == match.pattern else make.database.enter(match.name_for(pattern))
        make.progress[file].target_patterns += (pattern,)


@disputed("rejected-rule-prerequisites-stay")
def needs_of_the_rule(make: Make, attempts: list[Attempt]) -> list[Need]:
    """10.8: only the rule that applies gives prerequisites."""
    return attempts[-1].needs


@disputed("existing-file-removed", "not-intermediate-used-twice", "double-colon-source-of-link")
def enter_source(make: Make, found: Attempt, need: Need) -> None:
    """10.4: a prerequisite is entered in the data base, and a link of a chain with the rule that makes it."""
    source = make.database.enter(need.name)
    progress = make.progress[source]
    if not need.from_pattern:
        progress.is_named_by_pattern_rule = True
    elif need.finding not in (Finding.EXISTS, Finding.EXISTS_ELSEWHERE):
        progress.is_link = True
    if need.search:
        progress.note_existence(False)
        progress.searched = True
        progress.implicit = _adopt(make, source, need.search)
    if found.rule.terminal:  # 10.5.5: no further chaining is allowed beyond a terminal rule
        progress.searched = True
