"""Patterns with a `%` (4.12.1, 8.2, 10.5.4)."""

from typing import NamedTuple

from .text import find_unquoted, words


class Pattern(NamedTuple):
    prefix: str
    suffix: str | None  # None: there is no `%`, and the prefix is the whole text

    def stem_of(self, word: str) -> str | None:
        """10.5.4: a word matches if it has the prefix and the suffix, without overlap; between is the
        stem.
        """
        prefix, suffix = self
        if suffix is None:
            return "" if word == prefix else None
        if word.endswith(suffix) and word.startswith(prefix) and len(word) >= len(prefix) + len(suffix):
            return word[len(prefix) : len(word) - len(suffix)]
        return None

    def with_stem(self, stem: str) -> str:
        """4.12.1: the stem takes the place of the `%`. A pattern without one is the same for every stem."""
        prefix, suffix = self
        return prefix if suffix is None else prefix + stem + suffix

    def __str__(self) -> str:
        return self.with_stem("%")


MATCH_ANYTHING = Pattern("", "")  # 10.5.5


def parse_pattern(text: str) -> Pattern:
    """4.12.1: the first `%` that no backslash quotes counts, and the backslashes that quote are removed."""
    if "%" not in text:
        return Pattern(text, None)
    text, percent = find_unquoted(text, "%")
    return Pattern(text, None) if percent < 0 else Pattern(text[:percent], text[percent + 1 :])


def substitute_words(pattern: Pattern, replacement: Pattern, text: str) -> str:
    """8.2: each word that matches is replaced, with its stem, and single spaces separate the results."""
    results = []
    for word in words(text):
        stem = pattern.stem_of(word)
        if stem is None:
            results.append(word)
        elif replacement != ("", None):
            results.append(replacement.with_stem(stem))
    return " ".join(results)


class PatternIndex:
    """Numbered entries under patterns, found without trying each pattern in turn."""

    def __init__(self) -> None:
        self._numbers: dict[Pattern, list[int]] = {}
        self._lengths: set[tuple[int, int]] = set()  # of each prefix and its suffix

    def add(self, pattern: Pattern, number: int) -> None:
        self._numbers.setdefault(pattern, []).append(number)
        self._lengths.add((len(pattern.prefix), len(pattern.suffix or "")))

    def matching(self, name: str) -> tuple[int, ...]:
        """In order, the numbers of the patterns that match `name` with a stem that is not empty."""
        found = []
        for prefix, suffix in self._lengths:
            if prefix + suffix < len(name):
                found += self._numbers.get(Pattern(name[:prefix], name[len(name) - suffix :]), [])
        return tuple(sorted(found))
