"""Steps 1 to 4 of the implicit rule search (10.8): the pattern rules that might make a target."""

from ..disputed import disputed
from ..patterns import MATCH_ANYTHING, Pattern
from ..rules.names import split_member
from ..state.database import PatternRule
from ..state.make import Make
from ..state.progress import Match


def candidates_for(make: Make, target: str, chain: tuple[PatternRule, ...]) -> list[Match]:
    """The rules in the order in which they are tried. `chain` holds those that need the target."""
    # 1. Split the target into a directory part and the rest.
    directory, name = _split(make, target)

    # 2. A target pattern with a slash is matched against the whole, and any other against the rest.
    # 5a. The stem is the nonempty part that the `%` matches.
    matched: dict[Pattern, tuple[str, str]] = {}
    for pattern in _patterns_ending_in(make, target[-1]):
        if not directory or "/" in str(pattern):
            if stem := pattern.stem_of(target):
                matched[pattern] = "", stem
        else:
            stem = pattern.stem_of(name)
            if stem or (stem == "" and directory_is_stem_enough(make)):
                matched[pattern] = directory, stem

    # 2 to 4. List the rules that have these target patterns, and remove those that cannot apply.
    candidates = []
    for rule, pattern in _remembered_rules_for(make, tuple(matched), is_prerequisite=bool(chain)):
        if rule not in chain:  # 10.4: no rule appears more than once in a chain
            set_aside, stem = matched[pattern]
            candidates.append(Match(rule, pattern, set_aside, stem))
    return candidates


def _split(make: Make, target: str) -> tuple[str, str]:
    """The directory part, with its slash, and the rest. 11.2: the name of an archive member is not split."""
    if target[-1] == ")" and (target[0] == "(" or split_member(make, target)):
        return "", target
    end = target.rfind("/", 0, -1) + 1  # a final slash belongs to the rest
    return target[:end], target[end:]


@disputed("empty-stem-in-directory")
def directory_is_stem_enough(make: Make) -> bool:
    """10.8: the `%` must match something in the name itself, whatever directory comes before it."""
    return False


def _rules_for(
    make: Make, patterns: tuple[Pattern, ...], *, is_prerequisite: bool
) -> list[tuple[PatternRule, Pattern]]:
    # 2. List the rules with one of these targets. A cancelled rule does not even mark a type (10.5.6).
    rules = [rule for rule in make.database.pattern_rules if rule.recipe or is_dummy_rule(make, rule)]
    found = [(rule, pattern) for rule in rules for pattern in rule.targets if pattern in patterns]

    # 3. Non-terminal match-anything rules are not for a file of a known type, nor for a link (10.4).
    if is_prerequisite or any(pattern != MATCH_ANYTHING for _, pattern in found):
        found = [
            (rule, pattern) for rule, pattern in found if rule.terminal or MATCH_ANYTHING not in rule.targets
        ]

    # 4. Remove the rules with no recipe.
    found = [(rule, pattern) for rule, pattern in found if rule.recipe]

    # 10.5.4: the shortest stem, which the longest pattern leaves, comes first; then the rule defined first.
    # 10.4: so a rule that does the work of a chain in one step is preferred if it comes earlier.
    return sorted(found, key=_length_of_pattern, reverse=True)


def _length_of_pattern(entry: tuple[PatternRule, Pattern]) -> int:
    _, pattern = entry
    return len(str(pattern))


@disputed("extra-prereqs-cancel-dummy-rules")
def is_dummy_rule(make: Make, rule: PatternRule) -> bool:
    """10.5.5: a rule without a recipe marks a type of file, if it has no prerequisites either."""
    return not rule.prerequisites


def _remembered_rules_for(
    make: Make, patterns: tuple[Pattern, ...], *, is_prerequisite: bool
) -> list[tuple[PatternRule, Pattern]]:
    """Only to save time: the rules no longer change once they are searched."""
    key = patterns, is_prerequisite
    if key not in make.rules_by_patterns:
        make.rules_by_patterns[key] = _rules_for(make, patterns, is_prerequisite=is_prerequisite)
    return make.rules_by_patterns[key]


def _patterns_ending_in(make: Make, last: str) -> list[Pattern]:
    """Only to save time: the target patterns that can match a name with this last character."""
    if last not in make.patterns_by_ending:
        patterns = dict.fromkeys(pattern for rule in make.database.pattern_rules for pattern in rule.targets)
        make.patterns_by_ending[last] = [
            each for each in patterns if not each.suffix or each.suffix[-1] == last
        ]
    return make.patterns_by_ending[last]
