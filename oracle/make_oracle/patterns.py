"""Patterns with a `%` (4.12.1, 8.2, 10.5.4)."""

from .text import find_unquoted, words

# The text before the `%` and the text after it; None if there is no `%`.
Pattern = tuple[str, str | None]


def parse_pattern(text: str) -> Pattern:
    """Split at the first `%` that is not quoted, and remove the backslashes that quote."""
    if "%" not in text:
        return text, None
    text, percent = find_unquoted(text, "%")
    return (text, None) if percent < 0 else (text[:percent], text[percent + 1 :])


def find_stem(pattern: Pattern, word: str) -> str | None:
    """What the `%` matches in `word`, which may be nothing; None if the pattern does not match."""
    prefix, suffix = pattern
    if suffix is None:
        return "" if word == prefix else None
    if word.endswith(suffix) and word.startswith(prefix) and len(word) >= len(prefix) + len(suffix):
        return word[len(prefix) : len(word) - len(suffix)]
    return None


def with_stem(pattern: Pattern, stem: str) -> str:
    prefix, suffix = pattern
    return prefix if suffix is None else prefix + stem + suffix


def substitute_words(pattern: Pattern, replacement: Pattern, text: str) -> str:
    results = []
    for word in words(text):
        stem = find_stem(pattern, word)
        if stem is None:
            results.append(word)
        elif replacement != ("", None):
            results.append(with_stem(replacement, stem))
    return " ".join(results)
