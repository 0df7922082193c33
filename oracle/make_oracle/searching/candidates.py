"""Steps 1 to 4 of the implicit rule search (10.8): the pattern rules that might make a target."""

from __future__ import annotations

from ..database import PatternRule, list_prerequisites, pattern_rules
from ..errata import follows_gnu
from ..messages import debug
from ..names import split_member
from ..options import settings
from ..patterns import Pattern, find_stem, with_stem

_MATCH_ANYTHING = ("", "")

# By a name's last character, the target patterns that can match it. Rules no longer change once this fills.
_by_last_character: dict[str, list[tuple[PatternRule, Pattern]]] = {}


class Candidate:
    def __init__(self, rule: PatternRule, target: Pattern, directory: str, stem: str) -> None:
        self.rule = rule
        self.target = target  # the pattern that matched
        self.directory = directory  # what was set aside for the match, and goes before each prerequisite
        self.stem = stem
        self.may_chain = not rule.terminal  # whether step 6 is worth trying


def candidates_for(target: str, *, is_prerequisite: bool, depth: int) -> list[Candidate]:
    """In the order in which they are tried: shortest stem first, then as they were defined (10.5.4)."""
    # 1. Split the target into a directory part and the rest.
    slash = (
        0
        if target[-1] == ")" and (target[0] == "(" or split_member(target))
        else target.rfind("/", 0, -1) + 1
    )
    directory, name = target[:slash], target[slash:]

    # 2. List the rules with a target that matches. A pattern with a slash is matched against the whole.
    for rule in pattern_rules if "i" in settings.debug else ():
        if rule.in_use:
            debug("i", f"Avoiding implicit rule recursion for rule '{describe(rule)}'.", depth)
    found = []
    for rule, pattern in _patterns_ending_like(target):
        # No rule appears twice in a chain (10.4), and no match-anything rule that is not terminal (10.5.5).
        if rule.in_use or (is_prerequisite and pattern == _MATCH_ANYTHING and not rule.terminal):
            continue
        if not directory or "/" in with_stem(pattern, ""):
            if stem := find_stem(pattern, target):
                found.append(Candidate(rule, pattern, "", stem))
        elif (stem := find_stem(pattern, name)) or (stem == "" and follows_gnu["empty-stem-in-directory"]):
            found.append(Candidate(rule, pattern, directory, stem))

    # 3. Non-terminal match-anything rules are only for a file of no known type.
    if any(candidate.target != _MATCH_ANYTHING for candidate in found):
        found = [each for each in found if each.rule.terminal or _MATCH_ANYTHING not in each.rule.targets]

    # 4. Remove the rules with no recipe.
    found = [candidate for candidate in found if candidate.rule.recipe]
    return sorted(found, key=lambda candidate: len(candidate.directory) + len(candidate.stem))


def _patterns_ending_like(target: str) -> list[tuple[PatternRule, Pattern]]:
    last = target[-1]
    if last not in _by_last_character:
        _by_last_character[last] = [
            (rule, pattern)
            for rule in pattern_rules
            if rule.recipe or not rule.prerequisites  # a cancelled rule does not even mark a type (10.5.6)
            for pattern in rule.targets
            if not pattern[1] or pattern[1][-1] == last
        ]
    return _by_last_character[last]


def describe(rule: PatternRule) -> str:
    targets = " ".join([with_stem(target, "%") for target in rule.targets])
    return targets + ("::" if rule.terminal else ":") + list_prerequisites(rule.prerequisites)
