"""Putting the catalogue to use, unless `-r` or `-R` forbids it (10.2, 10.3), and suffix rules (10.7)."""

from ..disputed import disputed
from ..patterns import parse_pattern
from ..reporting.messages import error
from ..rules.recording import add_pattern_rule
from ..state.database import PatternRule, Prerequisite, Recipe, Rule
from ..state.make import Make
from ..state.variables import Origin
from ..variables.definitions import define
from . import catalogue


def define_variables_and_suffixes(make: Make) -> None:
    """10.3: the variables of the built-in rules. 10.7: the default suffixes, which SUFFIXES lists too."""
    if not make.options.no_builtin_variables:
        for name, value in catalogue.variables(make).items():
            define(make, name, value, Origin.DEFAULT, recursive=True)
    make.database.suffixes = [] if make.options.no_builtin_rules else catalogue.suffixes(make)
    define(make, "SUFFIXES", " ".join(make.database.suffixes), Origin.DEFAULT)


def withdraw_suffixes(make: Make) -> None:
    """9.8: for `-r` in a makefile's MAKEFLAGS."""
    make.database.suffixes = suffixes_without_defaults(make)
    define(make, "SUFFIXES", "", Origin.DEFAULT)


@disputed("makefile-r-keeps-suffixes")
def suffixes_without_defaults(make: Make) -> list[str]:
    """9.8: `-r` clears the default list of suffixes, but not those that the makefile defines."""
    own = {each[0] for rule in make.database.enter(".SUFFIXES").rules for each in rule.prerequisites}
    return [suffix for suffix in dict.fromkeys(make.database.suffixes) if suffix in own]


def withdraw_variables(make: Make) -> None:
    """9.8: for `-R` in a makefile's MAKEFLAGS."""
    for name in catalogue.variables(make):
        if name in make.variables and make.variables[name].origin is Origin.DEFAULT:
            del make.variables[name]


def complete_pattern_rules(make: Make) -> None:
    """10.5.4: the makefile's rules take precedence over the built-in ones, so those come after them."""
    if not make.options.no_builtin_rules:
        for name, text in catalogue.suffix_rules(make).items():
            make.database.builtin_suffix_rules[name] = Recipe([text], None)
    _add_built_in(make, catalogue.rules_before_suffix_rules(make))
    _convert_suffix_rules(make)
    _add_built_in(make, catalogue.rules_after_suffix_rules(make))
    _add_built_in(make, catalogue.TERMINAL_RULES, terminal=True)


def _add_built_in(make: Make, rules: list[catalogue.Entry], terminal: bool = False) -> None:
    if make.options.no_builtin_rules:
        return
    for target, sources, text in rules:
        rule = _add(make, target, sources.split(), Recipe([text], None))
        rule.terminal = terminal
        rule.builtin = f"{target}:{sources.replace(' ', '+')}"


def _convert_suffix_rules(make: Make) -> None:
    """10.7: with known suffixes, `.c.o` is the pattern rule `%.o: %.c`, and `.c` is `%: %.c`."""
    database = make.database
    for source in database.suffixes:
        _add(make, "%" + source, [], None)  # 10.5.5: a dummy rule keeps match-anything rules away
        for target in ["", *database.suffixes]:
            name = source + target
            if source != target and (name in database.targets or name in database.builtin_suffix_rules):
                _convert_suffix_rule(make, source, target)


def _convert_suffix_rule(make: Make, source: str, target: str) -> None:
    """The makefile's recipe for these suffixes takes the place of the built-in one."""
    name = source + target
    entry = make.database.targets.get(name)
    written = entry.rules[0] if entry and entry.rules else Rule(None)
    recipe = written.recipe or make.database.builtin_suffix_rules.get(name)
    if recipe is None:
        return
    if target and (written.prerequisites or (written.recipe and make.database.extra_prerequisites)):
        # B: its prerequisites are ignored. 10.7: under `.POSIX` it is no suffix rule at all.
        if make.modes.posix:
            return
        error(make, recipe.location, "warning: ignoring prerequisites on suffix rule definition")
    patterns = ["%" + target]
    if target == ".a":  # 11.4: a rule for `.a` is also one for the members of archives
        patterns.insert(0, "(%.o)")
    for pattern in patterns:
        rule = _add(make, pattern, ["%" + source], recipe)
        rule.from_suffix_rule = True
        rule.location = written.location
        rule.builtin = "" if written.recipe else name


def _add(make: Make, target: str, sources: list[str], recipe: Recipe | None) -> PatternRule:
    rule = PatternRule([parse_pattern(target)], [Prerequisite(name) for name in sources], recipe)
    add_pattern_rule(make, rule, replace=False)
    return rule
