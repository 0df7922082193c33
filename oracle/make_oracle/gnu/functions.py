"""Where GNU make departs from chapter 8."""

import re

from ..functions.conditions import compare_integers, operand
from ..functions.control import drops_all_final_newlines, file_contents, file_name
from ..functions.strings import replace_word
from ..state.make import Make
from ..text import WHITESPACE, first_word
from .replacing import by_the_manual, replaces


@replaces(compare_integers)
def compare_magnitudes(make: Make, left: int, right: int) -> int:
    """GNU make orders two negative numbers by their magnitude."""
    if left < 0 and right < 0:
        return by_the_manual(compare_integers)(make, -left, -right)
    return by_the_manual(compare_integers)(make, left, right)


@replaces(replace_word)
def replace_word_in_place(make: Make, old: str, new: str, text: str) -> str:
    """Without a `%`, GNU make leaves the whitespace as it is, so the pattern may span several words.

    An empty pattern matches at the end of the text, if no word ends there.
    """
    whole_words = f"(?<![^{WHITESPACE}]){re.escape(old)}(?![^{WHITESPACE}])"
    return re.sub(whole_words if old else whole_words + r"\Z", lambda _: new, text)


@replaces(file_contents)
def contents_as_a_c_string(make: Make, text: str) -> str:
    """GNU make also strips a carriage return before the final newline, and stops at a NUL."""
    ending = "\r\n" if text.endswith("\r\n") else "\n"
    return text.removesuffix(ending).partition("\0")[0]


@replaces(drops_all_final_newlines)
def drops_them_as_backquotes_do(make: Make) -> bool:
    """GNU make removes every newline at the end of the output."""
    return True


@replaces(operand)
def stripped_operand(make: Make, argument: str) -> str:
    """GNU make strips each argument of `and` and `or` before it expands it."""
    return argument.strip(WHITESPACE)


@replaces(file_name)
def first_word_as_name(make: Make, text: str) -> str:
    """GNU make drops what follows a space in the name."""
    return first_word(text)[0]
