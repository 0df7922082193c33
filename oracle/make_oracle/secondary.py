"""Secondary expansion of prerequisites (3.9)."""

from __future__ import annotations

from .automatic import target_scope
from .database import File, Mention, Prerequisite
from .errata import follows_gnu
from .expansion import expand
from .messages import where
from .names import parse_prerequisites, split_names, to_mentions
from .rules import enter_prerequisites
from .text import WHITESPACE, end_of_reference, skip
from .variables import Scope


def expand_prerequisites(file: File) -> None:
    """For explicit and static pattern rules, rule by rule. Each sees the prerequisites known so far."""
    items, file.unexpanded = file.unexpanded, []
    results = [[item] if isinstance(item, Prerequisite) else [] for item in items]
    deferred = [(index, item) for index, item in enumerate(items) if isinstance(item, Mention)]
    if not follows_gnu["second-expansion-recipe-order"]:
        deferred.sort(key=lambda entry: entry[1].has_recipe)
    for index, mention in deferred:
        sees_all = mention.has_recipe or follows_gnu["second-expansion-sees-later-rules"]
        known = [each for result in (results if sees_all else results[:index]) for each in result]
        if mention.stem is None:
            text, stem = mention.name, file.stem if follows_gnu["second-expansion-explicit-stem"] else ""
        else:
            text, stem = _with_stem_references(mention.name, "$*"), mention.stem
        text = _expand_for(file, text, target_scope(file, stem, known))
        results[index] = enter_prerequisites(parse_prerequisites(text), explicit=mention.stem is None)
    file.prerequisites = [each for result in results for each in result]


class ImplicitExpansion:
    """For one implicit rule that is being tried. It goes word by word, so that it can stop at a failure."""

    def __init__(self, file: File, directory: str, stem: str) -> None:
        self._file = file
        self._directory = directory
        self._scope = target_scope(file, directory + stem, file.prerequisites)
        self._order_only = False
        self._waits = False

    def mentions(self, word: str) -> list[Mention]:
        has_stem = "%" in word
        text = _with_stem_references(word, "$(*F)" if self._directory else "$*")
        normal, after_bar = split_names(
            _expand_for(self._file, text, self._scope), "" if self._order_only else "|"
        )
        mentions = self._to_mentions(normal, has_stem)
        if after_bar is not None:
            self._order_only = True
            mentions += self._to_mentions(split_names(after_bar)[0], has_stem)
        return mentions

    def _to_mentions(self, names: list[str], has_stem: bool) -> list[Mention]:
        directory = self._directory if has_stem else ""
        mentions = to_mentions([".WAIT"] * self._waits + names, order_only=self._order_only)
        self._waits = names[-1] == ".WAIT" if names else self._waits
        for mention in mentions:
            mention.name = directory + mention.name
        return mentions


def split_deferred(text: str) -> list[str]:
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


def _expand_for(file: File, text: str, scope: Scope) -> str:
    outer, where.reading = where.reading, file.recipe_location
    text = expand(text, scope)
    where.reading = outer
    return text
