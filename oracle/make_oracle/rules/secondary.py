"""Secondary expansion of prerequisites (3.9)."""

from collections.abc import Iterator

from ..disputed import disputed
from ..state.database import Deferred, Prerequisite, Rule, Target
from ..state.make import Make
from ..state.progress import ChosenRule
from ..state.variables import Scope
from ..text import WHITESPACE, end_of_reference, skip
from ..trace import Event, Location
from ..variables.expansion import expand
from .automatic import target_scope
from .names import parse_prerequisites, split_names, to_prerequisites


def expand_explicit(make: Make, target: Target, rule: Rule) -> list[Prerequisite]:
    """3.9: each list of prerequisites that still holds a reference is expanded again, for this target."""
    lists = [[each] if isinstance(each, Prerequisite) else [] for each in rule.prerequisites]
    deferred = {at: each for at, each in enumerate(rule.prerequisites) if isinstance(each, Deferred)}
    for position in order_of_expansion(make, deferred):
        seen = [each for listed in lists_seen_by(make, lists, rule, position) for each in listed]
        lists[position] = _expand_list(make, target, rule, deferred[position], seen)
    return [each for listed in lists for each in listed]


@disputed("second-expansion-recipe-order")
def order_of_expansion(make: Make, deferred: dict[int, Deferred]) -> list[int]:
    """3.9: the rules are expanded in the order of the makefile, but the one with the recipe last."""
    return sorted(deferred, key=lambda position: deferred[position].has_recipe)


@disputed("second-expansion-sees-later-rules")
def lists_seen_by(
    make: Make, lists: list[list[Prerequisite]], rule: Rule, position: int
) -> list[list[Prerequisite]]:
    """3.9: `$$<`, `$$^` and `$$+` tell of the rules that have already appeared, which for the last is all."""
    written = rule.prerequisites[position]
    is_last = isinstance(written, Deferred) and written.has_recipe
    return lists if is_last else lists[:position]


@disputed("second-expansion-explicit-stem")
def stem_in_explicit_rule(make: Make, rule: Rule) -> str | None:
    """3.9: in an explicit rule `$$*` is not available, and expands to the empty string."""
    return ""


def _expand_list(
    make: Make, target: Target, rule: Rule, written: Deferred, seen: list[Prerequisite]
) -> list[Prerequisite]:
    """3.9: in a static pattern rule `$$*` is the stem. 10.4: the names of any other count as mentioned."""
    if written.stem is None:
        text = written.text
        stem = stem_in_explicit_rule(make, rule)
    else:
        text = _with_stem_references(written.text, "$*")
        stem = written.stem
    scope = target_scope(make, target, ChosenRule([], stem=stem), seen)
    location = rule.recipe.location if rule.recipe else None
    prerequisites = parse_prerequisites(make, _expand_again(make, target, text, scope, location))
    for each in prerequisites:
        file = make.database.enter(each.name)
        if written.stem is None:
            file.is_mentioned = True
    return prerequisites


def expand_implicit(
    make: Make, target: Target, known: list[Prerequisite], text: str, directory: str, stem: str
) -> Iterator[tuple[Prerequisite, bool]]:
    """3.9: the stem is put in, the text is expanded, and then the directory goes before each pattern's names.

    Gives each prerequisite, and whether it came from a pattern. Observed: words are expanded only as needed.
    """
    scope = target_scope(make, target, ChosenRule([], stem=directory + stem), known)
    order_only = waits = False
    for word in _split_words(text):
        is_pattern = "%" in word
        word = _with_stem_references(word, "$(*F)" if directory else "$*")
        rest: str | None = _expand_again(make, target, word, scope, None)
        while rest is not None:
            names, rest = split_names(make, rest, "" if order_only else "|")
            if waits:
                names.insert(0, ".WAIT")
            for each in to_prerequisites(make, names, order_only=order_only):
                name = directory + each.name if is_pattern else each.name
                yield each._replace(name=name), is_pattern
            waits = names[-1:] == [".WAIT"]
            if rest is not None:
                order_only = True


def _split_words(text: str) -> list[str]:
    """Split at whitespace outside variable references, and after a `|`."""
    found = []
    position = 0
    while (start := skip(text, position, WHITESPACE)) < len(text):
        position = start
        while position < len(text) and text[position] not in " \t":
            position = end_of_reference(text, position) if text[position] == "$" else position + 1
            if text[position - 1] == "|":
                break
        found.append(text[start:position])
    return found


def _with_stem_references(text: str, reference: str) -> str:
    """The first `%` of each word stands for the stem, whose own text must not be expanded."""
    characters = []
    is_first = True
    for character in text:
        characters.append(reference if character == "%" and is_first else character)
        is_first = character in WHITESPACE or (is_first and character != "%")
    return "".join(characters)


def _expand_again(make: Make, target: Target, text: str, scope: Scope, location: Location | None) -> str:
    outer = make.reading
    make.reading = location
    result = expand(make, text, scope)
    make.reading = outer
    make.trace.announce(Event.EXPANDED_AGAIN, location, target=target.name, written=text, result=result)
    return result
