"""GNU make's side of the errata about directory search, the search for rules, and the built-in rules."""

from ..rules.groups import peers_of
from ..searching import catalogue, choice, locating
from ..searching.implicit import Attempt, Need
from ..state.database import Rule, Target
from ..state.make import Make
from ..system.files import VERY_NEW, VERY_OLD
from .replacing import by_the_manual, replaces


@replaces(choice.needs_of_the_rule)
def needs_left_over(make: Make, attempts: list[Attempt]) -> list[Need]:
    """To a rule without prerequisites, GNU make gives those that it had found for the rule before."""
    if len(attempts) > 1 and not attempts[-1].rule.prerequisites:
        return attempts[-2].needs[:-1] or attempts[-1].needs
    return attempts[-1].needs


@replaces(choice.enter_source)
def enter_source(make: Make, found: Attempt, need: Need) -> None:
    source = make.database.enter(need.name)
    if need.from_pattern:
        _forget_what_keeps_it(make, source, need)
    if found.sought.chain:
        _seek_once_more(source)
    by_the_manual(choice.enter_source)(make, found, need)
    link = make.progress[source].implicit
    if need.search and link:
        for peer in peers_of(make, source, link):
            _seek_once_more(peer)


def _forget_what_keeps_it(make: Make, source: Target, need: Need) -> None:
    """Each time that a pattern gives a known name, GNU make marks the file as intermediate anew."""
    progress = make.progress[source]
    progress.is_named_by_pattern_rule = False
    # If it has considered the file by then, it forgets that the file was there.
    if need.is_known and (progress.outcome or progress.update):
        progress.is_link = True
        if not source.is_mentioned or (source.intermediate and progress.time == VERY_OLD):
            progress.existed = False
            progress.is_made |= progress.time == VERY_OLD
    # A link that one search needs twice is intermediate whatever the makefile says.
    if need.search and progress.implicit:
        source.intermediate = True
        source.not_intermediate = False


def _seek_once_more(file: Target) -> None:
    """GNU make seeks a double-colon target that it meets in a chain once more, as if it had no rule."""
    if file.double_colon:
        file.rules.append(choice.NO_RULE)


@replaces(locating.entry_for_path)
def entry_unless_pretended_library(make: Make, name: str, path: str) -> Target | None:
    """GNU make disregards what `-o` and `-W` say of a file that it finds for `-lNAME`."""
    entry = make.database.find(path)
    if entry and name.startswith("-l") and make.progress[entry].time in (VERY_OLD, VERY_NEW):
        return None
    return entry


@replaces(locating.double_colon_rules_of_both)
def first_double_colon_rule(make: Make, target: Target, other: Target) -> list[Rule]:
    """GNU make keeps only the first rule of the name, and merges it into the first of the path."""
    if not other.rules:
        return target.rules[:1]
    locating.merge_first_rules(make, target, other)
    return other.rules


@replaces(catalogue.variables)
def variables(make: Make) -> dict[str, str]:
    """GNU make has FFLAGS before CPPFLAGS when it preprocesses Fortran."""
    differing = {"PREPROCESS.F": "$(FC) $(FFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -F"}
    return by_the_manual(catalogue.variables)(make) | differing


@replaces(catalogue.suffixes)
def suffixes(make: Make) -> list[str]:
    """GNU make has `.yl` in the place of `.lm`."""
    return [".yl" if suffix == ".lm" else suffix for suffix in by_the_manual(catalogue.suffixes)(make)]


@replaces(catalogue.suffix_rules)
def suffix_rules(make: Make) -> dict[str, str]:
    """GNU make gives `lint` the option `-C` and the stem, and three rules do without OUTPUT_OPTION."""
    rules = by_the_manual(catalogue.suffix_rules)(make)
    for name in (".c.ln", ".y.ln"):
        rules[name] = rules[name].replace(" -i ", " -C$* ")
    for name in (".s.o", ".S.o", ".mod.o"):
        rules[name] = rules[name].replace("$(OUTPUT_OPTION)", "-o $@")
    return rules


@replaces(catalogue.rules_before_suffix_rules)
def no_rules_before_suffix_rules(make: Make) -> list[catalogue.Entry]:
    """GNU make has the rules with a change file after that for `.w` alone, so they never apply."""
    return []


@replaces(catalogue.rules_after_suffix_rules)
def change_file_rules_too(make: Make) -> list[catalogue.Entry]:
    first = by_the_manual(catalogue.rules_before_suffix_rules)(make)
    return by_the_manual(catalogue.rules_after_suffix_rules)(make) + first
