"""Secondary expansion of prerequisites (3.9)."""

from collections.abc import Iterator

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
    """3.9: rules are expanded in the order of the makefile, but the one with the recipe last.

    `$$<`, `$$^` and `$$+` tell of the rules that have already appeared. `$$*` is a static pattern's stem.
    """
    results = [[each] if isinstance(each, Prerequisite) else [] for each in rule.prerequisites]
    deferred = [(index, each) for index, each in enumerate(rule.prerequisites) if isinstance(each, Deferred)]
    if not make.follows_gnu["second-expansion-recipe-order"]:
        deferred.sort(key=lambda entry: entry[1].has_recipe)
    for index, (text, stem, has_recipe) in deferred:
        sees_all = has_recipe or make.follows_gnu["second-expansion-sees-later-rules"]
        known = [each for result in (results if sees_all else results[:index]) for each in result]
        is_static = stem is not None
        if is_static:
            text = _with_stem_references(text, "$*")
        else:
            stem = rule.stem  # Observed: in an explicit rule too, `$$*` is as in the recipe
        scope = target_scope(make, target, ChosenRule([], stem=stem), known)
        location = rule.recipe.location if rule.recipe else None
        results[index] = parse_prerequisites(make, _expand_again(make, target, text, scope, location))
        for each in results[index]:
            make.database.enter(each.name).is_mentioned |= not is_static
    return [each for result in results for each in result]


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
            for each in to_prerequisites(make, [".WAIT"] * waits + names, order_only=order_only):
                yield each._replace(name=directory * is_pattern + each.name), is_pattern
            waits = names[-1] == ".WAIT" if names else waits
            order_only |= rest is not None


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
    outer, make.reading = make.reading, location
    result = expand(make, text, scope)
    make.reading = outer
    make.trace.announce(Event.EXPANDED_AGAIN, location, target=target.name, written=text, result=result)
    return result
