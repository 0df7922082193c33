"""Functions for string substitution and analysis (8.2)."""

from __future__ import annotations

from ..errata import follows_gnu
from ..host import CHAR_IS_SIGNED
from ..messages import fatal, where
from ..patterns import find_stem, parse_pattern, substitute_words, with_stem
from ..references import function
from ..text import WHITESPACE, words
from ..variables import Scope


@function("subst", 3, 3)
def subst(arguments: list[str], scope: Scope) -> str:
    old, new, text = arguments[:3]
    return text.replace(old, new) if old else text + new


@function("patsubst", 3, 3)
def patsubst(arguments: list[str], scope: Scope) -> str:
    pattern, replacement, text = parse_pattern(arguments[0]), parse_pattern(arguments[1]), arguments[2]
    if pattern[1] is not None:
        return substitute_words(pattern, replacement, text)
    text = _replace_whole_words(pattern[0], with_stem(replacement, "%"), text)
    return text if follows_gnu["patsubst-literal-whitespace"] else " ".join(words(text))


def _replace_whole_words(old: str, new: str, text: str) -> str:
    if not old:
        return text + new if text[-1:] in WHITESPACE else text
    results = []
    position = 0
    while (start := text.find(old, position)) >= 0:
        end = start + len(old)
        stands_alone = (start == 0 or text[start - 1] in WHITESPACE) and text[end : end + 1] in WHITESPACE
        results += [text[position:start], new if stands_alone else old]
        position = end
    return "".join(results) + text[position:]


@function("strip")
def strip(arguments: list[str], scope: Scope) -> str:
    return " ".join(words(arguments[0]))


@function("findstring", 2, 2)
def findstring(arguments: list[str], scope: Scope) -> str:
    return arguments[0] if arguments[0] in arguments[1] else ""


@function("filter", 2, 2)
def filter_(arguments: list[str], scope: Scope) -> str:
    return _select(arguments[0], arguments[1], matching=True)


@function("filter-out", 2, 2)
def filter_out(arguments: list[str], scope: Scope) -> str:
    return _select(arguments[0], arguments[1], matching=False)


def _select(pattern_words: str, text: str, *, matching: bool) -> str:
    patterns = [parse_pattern(word) for word in words(pattern_words)]
    candidates = words(text)
    matched = {prefix for prefix, suffix in patterns if suffix is None}
    for pattern in patterns:
        if pattern[1] is not None:
            matched.update([word for word in candidates if find_stem(pattern, word) is not None])
    return " ".join([word for word in candidates if (word in matched) == matching])


@function("sort")
def sort(arguments: list[str], scope: Scope) -> str:
    ordered = sorted(dict.fromkeys(words(arguments[0])))
    if CHAR_IS_SIGNED and not arguments[0].isascii():  # GNU make compares first bytes as C's `char`
        ordered.sort(key=lambda word: word[0].isascii())
    return " ".join(ordered)


@function("word", 2, 2)
def word(arguments: list[str], scope: Scope) -> str:
    index = _index(arguments[0], "invalid first argument to 'word' function")
    if index < 1:
        raise fatal(where.expanding, "first argument to 'word' function must be greater than 0")
    return "".join(words(arguments[1])[index - 1 : index])


@function("wordlist", 3, 3)
def wordlist(arguments: list[str], scope: Scope) -> str:
    bounds = []
    for text, ordinal, least in ((arguments[0], "first", 1), (arguments[1], "second", 0)):
        complaint = f"invalid {ordinal} argument to 'wordlist' function"
        bounds.append(_index(text, complaint))
        if bounds[-1] < least:
            raise fatal(where.expanding, f"{complaint}: '{bounds[-1]}'")
    # The whitespace between the chosen words is kept.
    text = arguments[2]
    start, end = len(text), 0
    for number, found in enumerate(words(text)[: bounds[1]], start=1):
        end = text.index(found, end) + len(found)
        if number == bounds[0]:
            start = end - len(found)
    return text[start:end]


def parse_integer(text: str, complaint: str) -> int:
    number = text.strip(WHITESPACE)
    if not number:
        raise fatal(where.expanding, f"{complaint}: empty value")
    if not (number[1:] if number[0] in "+-" else number).isdigit():
        raise fatal(where.expanding, f"{complaint}: '{text}'")
    return int(number)


def _index(text: str, complaint: str) -> int:
    number = parse_integer(text, complaint)
    if not -(2**63) <= number < 2**63:
        raise fatal(where.expanding, f"{complaint}: '{text}' out of range")
    return number


@function("words")
def words_(arguments: list[str], scope: Scope) -> str:
    return str(len(words(arguments[0])))


@function("firstword")
def firstword(arguments: list[str], scope: Scope) -> str:
    return "".join(words(arguments[0])[:1])


@function("lastword")
def lastword(arguments: list[str], scope: Scope) -> str:
    return "".join(words(arguments[0])[-1:])
