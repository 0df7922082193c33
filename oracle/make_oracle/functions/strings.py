"""Functions for string substitution and analysis (8.2)."""

from ..disputed import disputed
from ..patterns import Pattern, parse_pattern, substitute_words
from ..state.make import Make
from ..state.variables import Scope
from ..system.host import char_is_signed
from ..text import WHITESPACE, words
from ..variables.expansion import BadArgument


def subst(old: str, new: str, text: str) -> str:
    """8.2: each occurrence of `old` is replaced. Observed: an empty one is found at the end."""
    return text.replace(old, new) if old else text + new


def patsubst(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.2: each word that matches the pattern is replaced, and the whitespace between words is folded."""
    pattern, replacement, text = parse_pattern(arguments[0]), parse_pattern(arguments[1]), arguments[2]
    if pattern.suffix is not None:
        return substitute_words(pattern, replacement, text)
    return replace_word(make, pattern.prefix, str(replacement), text)


@disputed("patsubst-literal-whitespace", "patsubst-matches-no-word")
def replace_word(make: Make, old: str, new: str, text: str) -> str:
    """8.2: a pattern without `%` matches the words that equal it, and there is no stem to put in."""
    return substitute_words(Pattern(old, None), Pattern(new, None), text)


def strip(text: str) -> str:
    """8.2: whitespace goes from both ends, and each run of it within becomes one space."""
    return " ".join(words(text))


def findstring(wanted: str, text: str) -> str:
    """8.2: the wanted text if it occurs, and otherwise nothing."""
    return wanted if wanted in text else ""


def filter_(patterns: str, text: str) -> str:
    """8.2: the words that match any of the patterns."""
    return _select(patterns, text, matching=True)


def filter_out(patterns: str, text: str) -> str:
    """8.2: the words that match none of the patterns."""
    return _select(patterns, text, matching=False)


def _select(pattern_words: str, text: str, *, matching: bool) -> str:
    patterns = [parse_pattern(word) for word in words(pattern_words)]
    candidates = words(text)
    matched = {prefix for prefix, suffix in patterns if suffix is None}
    for pattern in patterns:
        if pattern.suffix is not None:
            matched.update([word for word in candidates if pattern.stem_of(word) is not None])
    return " ".join([word for word in candidates if (word in matched) == matching])


def sort(text: str) -> str:
    """8.2: the words in lexical order, without duplicates."""
    ordered = sorted(dict.fromkeys(words(text)))
    if not text.isascii() and char_is_signed():  # Observed: words that begin outside ASCII come first
        ordered.sort(key=lambda word: word[0].isascii())
    return " ".join(ordered)


def word(number: str, text: str) -> str:
    """8.2: the word with this number, from 1; nothing if there are fewer."""
    index = _index(number, "invalid first argument to 'word' function")
    if index < 1:
        raise BadArgument("first argument to 'word' function must be greater than 0")
    return "".join(words(text)[index - 1 : index])


def wordlist(first: str, last: str, text: str) -> str:
    """8.2: the words from the first number to the last. Observed: the whitespace between them is kept."""
    bounds = []
    for number, ordinal, least in ((first, "first", 1), (last, "second", 0)):
        complaint = f"invalid {ordinal} argument to 'wordlist' function"
        bounds.append(_index(number, complaint))
        if bounds[-1] < least:
            raise BadArgument(f"{complaint}: '{bounds[-1]}'")
    start, end = len(text), 0
    for count, found in enumerate(words(text)[: bounds[1]], start=1):
        end = text.index(found, end) + len(found)
        if count == bounds[0]:
            start = end - len(found)
    return text[start:end]


def parse_integer(text: str, complaint: str) -> int:
    number = text.strip(WHITESPACE)
    if not number:
        raise BadArgument(f"{complaint}: empty value")
    if not (number[1:] if number[0] in "+-" else number).isdigit():
        raise BadArgument(f"{complaint}: '{text}'")
    return int(number)


def _index(text: str, complaint: str) -> int:
    number = parse_integer(text, complaint)
    if not -(2**63) <= number < 2**63:
        raise BadArgument(f"{complaint}: '{text}' out of range")
    return number


def words_(text: str) -> str:
    """8.2: the number of words."""
    return str(len(words(text)))


def firstword(text: str) -> str:
    """8.2: the first word."""
    return "".join(words(text)[:1])


def lastword(text: str) -> str:
    """8.2: the last word."""
    return "".join(words(text)[-1:])
