"""Steps 5 to 7 of the implicit rule search (10.8): which of the candidates applies.

A search changes nothing in the data base. It gives back each rule that it tried, and what it found.
"""

from __future__ import annotations

import os
from collections.abc import Iterable
from enum import Enum
from typing import NamedTuple

from ..disputed import disputed
from ..patterns import MATCH_ANYTHING
from ..rules.archives import member_date
from ..rules.names import resolve_names, split_member
from ..rules.secondary import expand_implicit
from ..rules.wildcards import has_wildcards
from ..state.database import Deferred, PatternRule, Prerequisite, Target, Written
from ..state.make import Make
from ..state.progress import Match
from .candidates import candidates_for
from .directories import search_directories


class Finding(Enum):
    """What a search finds out about a prerequisite."""

    OUGHT_TO_EXIST = "it is a target, or an explicit prerequisite of the file"  # step 5c
    EXISTS = "it exists"
    EXISTS_ELSEWHERE = "directory search finds it"  # 4.5.5
    MENTIONED = "it is mentioned for another target"  # step 7
    CAN_BE_MADE = "an implicit rule can make it"  # step 6d
    MISSING = "it neither exists nor ought to"
    CANNOT_BE_MADE = "no implicit rule can make it"
    FAILED_BEFORE = "an earlier search found no rule for it"


_REJECTING = (Finding.MISSING, Finding.CANNOT_BE_MADE, Finding.FAILED_BEFORE)


class Sought(NamedTuple):
    """The file for which a rule is sought."""

    name: str
    target: Target  # the file itself or, for a link of a chain, the one at the chain's end
    explicit: list[Prerequisite]  # the file's own prerequisites
    chain: tuple[PatternRule, ...] = ()  # the rules that need it (10.4)
    any_mention_suffices: bool = False  # step 7


class Need:
    """A prerequisite that a pattern rule would give to the file."""

    __slots__ = ("finding", "from_pattern", "is_known", "name", "path", "search", "written")
    finding: Finding

    def __init__(self, name: str, written: Prerequisite, from_pattern: bool) -> None:
        self.name = name
        self.written = written
        self.from_pattern = from_pattern  # otherwise the rule mentions it by name
        self.is_known = False  # the data base has it already
        self.path: str | None = None  # at which directory search finds it
        self.search: list[Attempt] | None = None  # for a rule that makes it


class Attempt:
    """One try of a candidate. If the rule does not apply, the last of its needs is the reason."""

    __slots__ = ("applies", "match", "may_chain", "needs", "rule", "sought")

    def __init__(self, sought: Sought, match: Match, *, may_chain: bool) -> None:
        self.sought = sought
        self.match = match
        self.rule = match.rule
        self.may_chain = may_chain  # step 6
        self.needs: list[Need] = []
        self.applies = False


def search(make: Make, sought: Sought) -> list[Attempt]:
    """10.8: the attempts that were made, in order. If a rule applies, it is that of the last."""
    # 1 to 4. List the rules that might apply.
    candidates = candidates_for(make, sought.name, sought.chain)
    # 5, 6. Try each.
    attempts = _try_each_rule(make, sought, candidates)
    if has_succeeded(attempts) or sought.any_mention_suffices:
        return attempts
    # 7. Try steps 5 and 6 again, and now a file ought to exist if it is mentioned for any target.
    if _could_a_mention_help(attempts):
        attempts += _try_each_rule(make, sought._replace(any_mention_suffices=True), candidates)
    return attempts


def has_succeeded(attempts: list[Attempt]) -> bool:
    return len(attempts) > 0 and attempts[-1].applies


def _could_a_mention_help(attempts: list[Attempt]) -> bool:
    """Only to save time: step 7 is left out if it would judge every prerequisite as before."""
    for attempt in attempts:
        for need in attempt.needs:
            if is_only_mentioned(need):
                return True
    return False


def is_only_mentioned(need: Need) -> bool:
    """Would step 7 judge this prerequisite differently?"""
    return need.is_known and need.finding not in (Finding.OUGHT_TO_EXIST, Finding.EXISTS, Finding.MENTIONED)


def _try_each_rule(make: Make, sought: Sought, candidates: list[Match]) -> list[Attempt]:
    attempts = []
    # 5. For each rule: it applies if all its prerequisites exist or ought to exist.
    for candidate in candidates:
        attempt = _try(make, Attempt(sought, candidate, may_chain=False))
        attempts.append(attempt)
        if attempt.applies:
            return attempts
    # 6. Try harder. For each rule: it also applies if implicit rules can make the other prerequisites.
    for candidate in candidates:
        if candidate.rule.terminal:  # 6a. Ignore a terminal rule.
            continue
        attempt = _try(make, Attempt(sought, candidate, may_chain=True))
        attempts.append(attempt)
        if attempt.applies:
            return attempts
    return attempts


def _try(make: Make, attempt: Attempt) -> Attempt:
    """5c, 6e: a rule applies unless a prerequisite rules it out. 6.14: `.EXTRA_PREREQS` adds some."""
    for written in attempt.rule.prerequisites + make.database.extra_prerequisites:
        for need in _needs_for(make, attempt, written):
            attempt.needs.append(need)
            need.finding = _examine(make, attempt, need)
            if need.finding in _REJECTING:
                return attempt
    attempt.applies = True
    return attempt


def _needs_for(make: Make, attempt: Attempt, written: Written) -> Iterable[Need]:
    """5b, 6b: the stem is put in for the `%`, and the directory goes before the name.

    10.5.4: that is only for names that are generated from a pattern, though 5b says "each".
    """
    if isinstance(written, Deferred):
        return _needs_after_second_expansion(make, attempt, written)
    if "%" not in written.name or written.extra:
        return [Need(written.name, written, False)]
    name = attempt.match.directory + written.name.replace("%", attempt.match.stem, 1)
    if name[0] in ".~" or has_wildcards(name):  # 4.4
        return [Need(each, written, True) for each in resolve_names(make, [name])]
    return [Need(name, written, True)]


def _needs_after_second_expansion(make: Make, attempt: Attempt, written: Deferred) -> Iterable[Need]:
    """3.9: the text is expanded for each file that the rule is tried for."""
    sought = attempt.sought
    target = sought.target
    if sought.chain:
        target = make.database.find(sought.name) or Target(sought.name)
    match = attempt.match
    expanded = expand_implicit(make, target, sought.explicit, written.text, match.directory, match.stem)
    for prerequisite, from_pattern in expanded:
        yield Need(prerequisite.name, prerequisite, from_pattern)


def _examine(make: Make, attempt: Attempt, need: Need) -> Finding:
    """5c, 6c: test whether the prerequisite exists or ought to exist. 6d: or else whether it can be made."""
    if need.name in make.impossible:
        return Finding.FAILED_BEFORE
    if known := make.database.find(need.name):
        need.is_known = True
        if _ought_to_exist(make, attempt.sought, known):
            return Finding.OUGHT_TO_EXIST
    if make.listings.exists(need.name) or _exists_otherwise(make, need.name):
        return Finding.EXISTS
    # 7. On the second try, a file that is mentioned for any target ought to exist.
    if known and attempt.sought.any_mention_suffices and is_mentioned_anywhere(make, attempt.sought, known):
        return Finding.MENTIONED
    if make.database.selective_paths or make.database.general_path:  # 4.5.5
        need.path = search_directories(make, need.name)
        if need.path:
            return Finding.EXISTS_ELSEWHERE
    if not attempt.may_chain:
        return Finding.MISSING
    return _seek_link(make, attempt, need)


def _ought_to_exist(make: Make, sought: Sought, file: Target) -> bool:
    """5c: a file ought to exist if it is mentioned as a target, or as an explicit prerequisite of this file.

    10.4: one that a chosen implicit rule makes is in the data base as if it had been mentioned.
    """
    if file.is_target or make.progress[file].target_patterns:
        return True
    return any(each.name == file.name for each in sought.explicit)


@disputed("chain-starts-at-its-target")
def is_mentioned_anywhere(make: Make, sought: Sought, file: Target) -> bool:
    """7: the data base has the files that are mentioned, and also the one that the chain is sought for."""
    return file.is_mentioned or file is not sought.target


def _exists_otherwise(make: Make, name: str) -> bool:
    """11.1: a member exists in its archive. 9.8: under `-L`, so does a link that leads nowhere."""
    if name[-1] == ")" and (member := split_member(make, name)) and member_date(*member):
        return True
    return make.options.check_symlink_times and os.path.islink(name)


def _seek_link(make: Make, attempt: Attempt, need: Need) -> Finding:
    """6d: follow this algorithm recursively, to see if an implicit rule can make the prerequisite."""
    outer = attempt.sought
    chain = (*outer.chain, attempt.rule)
    need.search = search(make, Sought(need.name, outer.target, [], chain, outer.any_mention_suffices))
    if has_succeeded(need.search):
        return Finding.CAN_BE_MADE
    if not need.is_known and fails_in_any_chain(make, need.name, chain, need.search):
        make.impossible.add(need.name)  # only to save time, until a command has run
    return Finding.CANNOT_BE_MADE


@disputed("failed-link-not-retried")
def fails_in_any_chain(
    make: Make, name: str, chain: tuple[PatternRule, ...], attempts: list[Attempt]
) -> bool:
    """10.4: a search may have failed only because a rule was in use, which in another chain it is not."""
    for rule in chain:
        for pattern in rule.targets:
            if name.endswith(pattern.suffix or "") and pattern != MATCH_ANYTHING:
                return False
    for attempt in attempts:
        if attempt.may_chain and attempt.needs[-1].name not in make.impossible:
            return False
    return True
