"""Steps 1 to 4 of the implicit rule search (10.8): the pattern rules that might make a target."""

from typing import NamedTuple

from ..patterns import MATCH_ANYTHING, Pattern
from ..rules.names import split_member
from ..state.database import PatternRule
from ..state.make import Make


class Candidate(NamedTuple):
    rule: PatternRule
    pattern: Pattern  # the target that matched
    directory: str  # what was set aside for the match, and goes before each prerequisite
    stem: str


def candidates_for(make: Make, target: str, chain: tuple[PatternRule, ...]) -> list[Candidate]:
    """10.5.4: in the order in which they are tried, which is shortest stem first, and then as defined.

    `chain` holds the rules for which the target would be a prerequisite.
    """
    # 1. Split the target into a directory part and the rest.
    is_member = target[-1] == ")" and (target[0] == "(" or split_member(make, target))
    slash = 0 if is_member else target.rfind("/", 0, -1) + 1
    directory, name = target[:slash], target[slash:]

    # 2. List the rules with a target that matches. A pattern with a slash is matched against the whole.
    found = []
    for rule, pattern in _patterns_ending_like(make, target):
        # No rule appears twice in a chain (10.4), and no match-anything rule that is not terminal (10.5.5).
        if chain and (rule in chain or (pattern == MATCH_ANYTHING and not rule.terminal)):
            continue
        if not directory or "/" in pattern.with_stem(""):
            if stem := pattern.stem_of(target):
                found.append(Candidate(rule, pattern, "", stem))
        elif (stem := pattern.stem_of(name)) is not None:  # the stem, with its directory, is not empty
            found.append(Candidate(rule, pattern, directory, stem))

    # 3. Non-terminal match-anything rules are only for a file of no known type.
    if any(candidate.pattern != MATCH_ANYTHING for candidate in found):
        found = [each for each in found if each.rule.terminal or MATCH_ANYTHING not in each.rule.targets]

    # 4. Remove the rules with no recipe.
    found = [candidate for candidate in found if candidate.rule.recipe]
    return sorted(found, key=lambda candidate: len(candidate.directory) + len(candidate.stem))


def _patterns_ending_like(make: Make, target: str) -> list[tuple[PatternRule, Pattern]]:
    """Only to save time: the rules no longer change once they are searched."""
    last = target[-1]
    if last not in make.patterns_by_ending:
        make.patterns_by_ending[last] = [
            (rule, pattern)
            for rule in make.database.pattern_rules
            if rule.recipe or not rule.prerequisites  # a cancelled rule does not even mark a type (10.5.6)
            for pattern in rule.targets
            if not pattern.suffix or pattern.suffix[-1] == last
        ]
    return make.patterns_by_ending[last]
