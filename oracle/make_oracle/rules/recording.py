"""Entering a rule into the data base (4.10 to 4.13, 10.5)."""

from ..disputed import disputed
from ..patterns import Pattern, parse_pattern
from ..reporting.messages import error, fatal
from ..state.database import (
    Deferred,
    PatternRule,
    Prerequisite,
    Recipe,
    Rule,
    Target,
    Written,
    spell_prerequisites,
)
from ..state.make import Make
from ..trace import Event, Location
from .names import parse_prerequisites


class RuleText:
    """A rule as it was read, with its first expansion done (3.7)."""

    prerequisites = ""
    target_pattern: Pattern | None = None  # of a static pattern rule
    double_colon = False
    grouped = False
    recipe: Recipe | None = None

    def __init__(self, targets: list[str], location: Location | None) -> None:
        self.targets = targets
        self.location = location

    def add_recipe_line(self, make: Make, line: str) -> None:
        if self.recipe is None:
            self.recipe = Recipe([], make.reading, make.modes.recipe_prefix)
        self.recipe.lines.append(line)


def record_rule(make: Make, text: RuleText) -> None:
    """10.5: a rule whose targets have a `%` is a pattern rule.

    4.10: any other is one rule for each target.
    """
    if make.database.is_complete:
        raise fatal(make, text.location, "prerequisites cannot be defined in recipes")
    if text.grouped and text.recipe is None:  # 4.10
        raise fatal(make, text.location, "grouped targets must provide a recipe")
    patterns = [parse_pattern(target) for target in text.targets]
    outer, make.reading = make.reading, text.location
    written = _written(make, text.prerequisites)
    make.reading = outer
    if make.trace.listeners:
        _announce(make, text, written, is_pattern=patterns[0].suffix is not None)
    if patterns[0].suffix is not None:
        _record_pattern_rule(make, text, patterns, written)
        return
    rules = []
    for pattern in patterns:
        if pattern.suffix is not None:
            error(make, text.location, "*** mixed implicit and normal rules: deprecated syntax")
        target = make.database.enter(str(pattern))
        rules.append((target.name, _record_explicit_rule(make, text, target, written)))
    if text.recipe:
        _regroup(make, rules[::-1], text.grouped)


def _announce(make: Make, text: RuleText, written: list[Written], *, is_pattern: bool) -> None:
    features = {
        "rule:pattern": is_pattern,
        "rule:match-anything": "%" in text.targets,
        "rule:terminal": is_pattern and text.double_colon,
        "rule:pattern-peers": is_pattern and len(text.targets) > 1,
        "rule:cancel": is_pattern and text.recipe is None,
        "rule:static-pattern": text.target_pattern is not None,
        "rule:double-colon": text.double_colon and not is_pattern,
        "rule:grouped": text.grouped,
    }
    for feature, is_used in features.items():
        if is_used:
            make.trace.used(feature, text.location)
    colon = ("&" if text.grouped else "") + ("::" if text.double_colon else ":")
    static = f" {text.target_pattern}:" if text.target_pattern else ""
    spelled = " ".join(text.targets) + colon + static + spell_prerequisites(written)
    section = "10.5.1" if is_pattern else "4.12.1" if static else "4.13" if text.double_colon else "4.2"
    make.trace.announce(Event.RULE_READ, text.location, section=section, rule=spelled, targets=text.targets)


def _written(make: Make, text: str) -> list[Written]:
    """3.9: after `.SECONDEXPANSION`, a list that still holds a reference is kept for later."""
    if make.modes.second_expansion and "$" in text:
        return [Deferred(text)]
    return list(parse_prerequisites(make, text))


def _record_pattern_rule(make: Make, text: RuleText, targets: list[Pattern], written: list[Written]) -> None:
    """10.5.1: every target must have a `%`. 10.5.5: a double colon makes the rule terminal."""
    if text.target_pattern:
        raise fatal(make, text.location, "mixed implicit and static pattern rules")
    if any(target.suffix is None for target in targets):
        raise fatal(make, text.location, "mixed implicit and normal rules")
    rule = PatternRule(targets, written, text.recipe, text.location, terminal=text.double_colon)
    add_pattern_rule(make, rule, replace=True)
    make.database.fixed_prerequisites.update(each[0] for each in written if "%" not in each[0])


def add_pattern_rule(make: Make, rule: PatternRule, *, replace: bool) -> None:
    """10.5.6: a new rule replaces or cancels an earlier one, and takes its own place in the order.

    Without `replace`, it is the new rule that gives way.
    """
    database = make.database
    names = tuple([each[0] for each in rule.prerequisites])
    if earlier := overridden_rule(make, rule.targets, names):
        if not replace:
            return
        database.pattern_rules.remove(earlier)
        del database.replaceable[frozenset(earlier.targets), names]
    database.pattern_rules.append(rule)
    database.replaceable[frozenset(rule.targets), names] = rule


@disputed("several-targets-replace-wrongly")
def overridden_rule(make: Make, targets: list[Pattern], names: tuple[str, ...]) -> PatternRule | None:
    """10.5.6: the rule with the same targets and prerequisites."""
    return make.database.replaceable.get((frozenset(targets), names))


def _record_explicit_rule(make: Make, text: RuleText, target: Target, written: list[Written]) -> Rule:
    """4.11: the ordinary rules of a target are merged.

    4.13: its double-colon rules stay apart, and never mix.
    """
    stem = text.target_pattern and text.target_pattern.stem_of(target.name)
    if text.target_pattern and stem is None:  # 4.12.1
        error(make, text.location, f"target '{target.name}' doesn't match the target pattern")
        written, stem = [], target.name
    if target.rules and target.double_colon != text.double_colon:
        raise fatal(make, text.location, f"target file '{target.name}' has both : and :: entries")
    if text.double_colon or not target.rules:
        target.rules.append(Rule(text.location))
    rule = target.rules[-1]
    target.double_colon = text.double_colon
    if target.name.startswith("."):
        _record_special_rule(make, text, target, written)
    if text.recipe:
        _warn_of_second_recipe(make, text, target.name, rule.recipe)
        rule.recipe, rule.location = text.recipe, text.location
    if text.target_pattern:
        rule.stem = stem
    # Observed: those of the rule with the recipe come first, so that `$<` is the one that the recipe means.
    position = 0 if text.recipe else len(rule.prerequisites)
    rule.prerequisites[position:position] = _entered(make, written, stem, has_recipe=bool(text.recipe))
    return rule


def _record_special_rule(make: Make, text: RuleText, target: Target, written: list[Written]) -> None:
    rule = target.rules[-1]
    if not written:
        make.modes.bare_special_targets.add(target.name)
    match target.name:
        case ".INTERMEDIATE" | ".SECONDARY":
            for name in [each[0] for each in written] or [""]:
                make.database.special_lines[target.name, name] = text.location
        case ".SUFFIXES" if written:  # 10.7: its prerequisites are added to the known suffixes
            names = [each.name for each in written if isinstance(each, Prerequisite)]
            make.database.suffixes = (
                names + make.database.suffixes if text.recipe else make.database.suffixes + names
            )
        case ".SUFFIXES" if not text.double_colon:  # 10.7: without any, it forgets them all
            make.database.suffixes = []
        case ".DEFAULT" if not (written or text.recipe):  # 10.6: a rule with nothing clears its recipe
            rule.recipe = None
        case ".WAIT":  # 5.4.1: it may be a target, but should have neither prerequisites nor commands
            if written and not rule.prerequisites:
                error(make, text.location, ".WAIT should not have prerequisites")
            if text.recipe and not rule.recipe:
                error(make, text.location, ".WAIT should not have commands")


def _warn_of_second_recipe(make: Make, text: RuleText, name: str, old: Recipe | None) -> None:
    """4.10, 4.11: a target has only one recipe. Of several, the last is used."""
    if old is text.recipe:
        error(make, text.location, f"target '{name}' given more than once in the same rule")
    elif old and text.recipe and reports_second_recipe(make, name):
        error(make, text.recipe.location, f"warning: overriding recipe for target '{name}'")
        error(make, old.location, f"warning: ignoring old recipe for target '{name}'")


@disputed("dot-target-recipe-warning")
def reports_second_recipe(make: Make, name: str) -> bool:
    """4.11: there is a message, unless the name begins with a period."""
    return not name.startswith(".")


def _entered(make: Make, written: list[Written], stem: str | None, *, has_recipe: bool) -> list[Written]:
    """4.12.1: in a static pattern rule, the target's stem is put in for the `%` of each prerequisite."""
    entered: list[Written] = []
    for each in written:
        if isinstance(each, Deferred):
            entered.append(Deferred(each.text, stem, has_recipe))
        elif stem is None:
            make.database.enter(each.name).is_mentioned = True
            entered.append(each)
        elif name := static_prerequisite(make, each.name, stem):
            entered.append(each._replace(name=make.database.enter(name).name))
    return entered


@disputed("static-prerequisite-keeps-backslash")
def static_prerequisite(make: Make, written: str, stem: str) -> str:
    """4.12.1: the backslashes that quote a `%` are removed, and the stem is put in for one that is not."""
    return parse_pattern(written).with_stem(stem)


def _regroup(make: Make, rules: list[tuple[str, Rule]], grouped: bool) -> None:
    """4.10: `&:` makes its targets a group."""
    group = tuple([name for name, _ in rules]) if grouped else ()
    for name, rule in rules:
        if rule.group and grouped:
            location = rule.recipe.location if rule.recipe else None
            error(make, location, f"warning: overriding group membership for target '{name}'")
        if rule.group:
            leave_group(make, name, rule)
        rule.group = group or rule.group


@disputed("regrouped-target-stays")
def leave_group(make: Make, name: str, rule: Rule) -> None:
    """4.10: a new recipe takes a target out of the group that it was in."""
    for peer in rule.group:
        other = make.database.enter(peer).rules[-1]
        other.group = tuple([each for each in other.group if each != name])
    rule.group = ()
