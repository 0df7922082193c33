"""GNU make's side of the errata about directory search, the search for rules, and the built-in rules."""

from collections.abc import Iterator

from ..reporting.messages import error, fatal
from ..rules.groups import peers_of
from ..searching import builtin, candidates, catalogue, choice, directories, implicit, locating
from ..searching.implicit import Attempt, Need, Sought
from ..state.database import PatternRule, Target
from ..state.make import Make
from ..system.files import VERY_NEW, VERY_OLD, exists
from ..updating.intermediates import is_mentioned, pattern_entries
from .replacing import by_the_manual, replaces


@replaces(choice.needs_of_the_rule)
def needs_left_over(make: Make, attempts: list[Attempt]) -> list[Need]:
    """To a rule without prerequisites, GNU make gives those that it had found for the rule before."""
    if len(attempts) > 1 and not attempts[-1].rule.prerequisites:
        return attempts[-2].needs[:-1] or attempts[-1].needs
    return attempts[-1].needs


@replaces(choice.enter_source)
def enter_source(make: Make, found: Attempt, need: Need) -> None:
    """GNU make's marks on a file depend on the order in which its searches meet it."""
    source = make.database.enter(need.name)
    if need.from_pattern and source is not found.sought.target:
        _forget_what_keeps_it(make, source, need)
    if found.sought.chain:
        _seek_once_more(source)
    was_named = make.progress[source].is_named_by_pattern_rule
    by_the_manual(choice.enter_source)(make, found, need)
    if not need.search:  # a rule's mention of a file counts only if that is a link of the chain
        make.progress[source].is_named_by_pattern_rule = was_named
    link = make.progress[source].implicit
    if need.search and link:
        for peer in peers_of(make, source, link):
            _seek_once_more(peer)


def _forget_what_keeps_it(make: Make, source: Target, need: Need) -> None:
    """Each time that a pattern gives a known name, GNU make marks the file as intermediate anew."""
    progress = make.progress[source]
    # If it has considered the file by then, it forgets that the file was there.
    if need.is_known and (progress.outcome or progress.update):
        progress.is_link = True
        if not is_mentioned(make, source):
            progress.existed = False
            progress.is_made |= progress.time == VERY_OLD
    # A link that one search needs twice is intermediate, and `.NOTINTERMEDIATE` only keeps it.
    if need.search and progress.implicit:
        entries = [source, *pattern_entries(make, source)]
        source.secondary |= make.modes.no_intermediates or any(each.not_intermediate for each in entries)
        source.intermediate = True
        source.not_intermediate = False


def _seek_once_more(file: Target) -> None:
    """GNU make seeks a double-colon target that it meets in a chain once more, as if it had no rule."""
    if file.double_colon:
        file.rules.append(choice.NO_RULE)


@replaces(candidates.directory_is_stem_enough)
def empty_stem_after_a_directory(make: Make) -> bool:
    """GNU make lets the `%` match nothing if a directory comes before the name."""
    return True


@replaces(candidates.is_dummy_rule)
def is_dummy_without_extra_prerequisites(make: Make, rule: PatternRule) -> bool:
    """GNU make gives the dummy rules those of a global `.EXTRA_PREREQS`, and so cancels them."""
    return not (rule.prerequisites or make.database.extra_prerequisites)


@replaces(builtin.suffixes_without_defaults)
def all_or_no_suffixes(make: Make) -> list[str]:
    """GNU make keeps the whole list if the makefile has a rule for `.SUFFIXES`."""
    return make.database.suffixes if make.database.enter(".SUFFIXES").is_target else []


@replaces(implicit.fails_in_any_chain)
def never_tried_again(make: Make, name: str, chain: tuple[PatternRule, ...], attempts: list[Attempt]) -> bool:
    """GNU make remembers that a link cannot be made, whatever the reason."""
    return True


@replaces(implicit.is_mentioned_anywhere)
def is_in_the_data_base(make: Make, sought: Sought, file: Target) -> bool:
    """GNU make takes any known file for mentioned, even a goal that it seeks a rule for."""
    return True


@replaces(locating.join_with_path)
def join_whatever_the_rules(make: Make, target: Target, path: str) -> Target | None:
    """GNU make takes the two for one file even if the name has a recipe, and keeps only its first rule.

    It disregards what `-o` and `-W` say of a file that it finds for `-lNAME`.
    """
    other = make.database.targets.get(path)
    if other is None or other is target:
        return None
    if target.name.startswith("-l") and make.progress[other].time in (VERY_OLD, VERY_NEW):
        return None
    if target.rules and other.rules:
        _keep_one_recipe(make, target, other)
    other.double_colon |= target.double_colon
    locating.merge(make, target, other)
    return other


def _keep_one_recipe(make: Make, target: Target, other: Target) -> None:
    name, path = target.name, other.name
    if target.double_colon != other.double_colon:
        kinds = ("double", "single") if target.double_colon else ("single", "double")
        raise fatal(make, None, f"can't rename {kinds[0]}-colon '{name}' to {kinds[1]}-colon '{path}'")
    lost, kept = target.rules[0].recipe, other.rules[0].recipe
    if lost and kept and lost is not kept:
        place = lost.location
        error(make, place, f"Recipe was specified for file '{name}' at {place},")
        error(make, place, f"but '{name}' is now considered the same file as '{path}'.")
        error(make, place, f"Recipe for '{name}' will be ignored in favor of the one for '{path}'.")
    other.rules[0].recipe = kept or lost


@replaces(directories.first_library)
def library_in_earliest_directory(make: Make, names: Iterator[str]) -> str | None:
    """GNU make prefers the earliest directory, and only within it the earliest pattern."""
    found = []
    for order, name in enumerate(names):
        if exists(name):
            return name
        for position, directory in directories.directories_for(make, name):
            if directories.is_found_in(make, name, directory):
                found.append((False, position, order, f"{directory}/{name}"))
        for position, directory in enumerate(directories.SYSTEM_LIBRARY_DIRECTORIES):
            if exists(f"{directory}/{name}"):
                found.append((True, position, order, f"{directory}/{name}"))
    return min(found)[-1] if found else None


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
