"""Conditional parts of makefiles (chapter 7)."""

from __future__ import annotations

from ..expansion import expand
from ..messages import error, fatal, where
from ..text import BLANKS, WHITESPACE, first_word, words
from ..variables import Scope

_TESTS = ("ifdef", "ifndef", "ifeq", "ifneq")
DIRECTIVES = (*_TESTS, "else", "endif")


class _Conditional:
    obeyed: bool  # the present branch
    has_else = False

    def __init__(self, decided: bool) -> None:
        self.decided = decided  # a branch has been obeyed, or none may be


class Conditionals:
    """The conditionals that are open in one makefile."""

    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._open: list[_Conditional] = []

    @property
    def ignoring(self) -> bool:
        return bool(self._open) and not self._open[-1].obeyed

    def check_all_closed(self) -> None:
        if self._open:
            raise fatal(where.reading, "missing 'endif'")

    def obey(self, directive: str, rest: str) -> None:
        if directive in _TESTS:
            self._open.append(_Conditional(decided=self.ignoring))
            if not self._try_branch(directive, rest):
                raise fatal(where.reading, "invalid syntax in conditional")
            return
        if directive == "endif" and rest:
            _extraneous_text(directive)
        if not self._open:
            raise fatal(where.reading, f"extraneous '{directive}'")
        if directive == "endif":
            self._open.pop()
        else:
            self._else(rest)

    def _else(self, rest: str) -> None:
        conditional = self._open[-1]
        if conditional.has_else:
            raise fatal(where.reading, "only one 'else' per conditional")
        test, arguments = first_word(rest)
        if test in _TESTS and self._try_branch(test, arguments):
            return
        if rest:
            _extraneous_text("else")
        conditional.obeyed, conditional.decided = not conditional.decided, True
        conditional.has_else = not rest

    def _try_branch(self, test: str, arguments: str) -> bool:
        """Obey the branch if it is the first whose test holds. False if the test is malformed."""
        conditional = self._open[-1]
        if conditional.decided:  # the test is not even expanded
            conditional.obeyed = False
            return True
        holds = self._is_defined(arguments) if test.endswith("def") else self._are_equal(test, arguments)
        if holds is None:
            return False
        conditional.obeyed = conditional.decided = holds != test.startswith("ifn")
        return True

    def _is_defined(self, text: str) -> bool | None:
        """`ifdef` asks for a value that is not empty, without expanding it."""
        name = expand(text, self._scope).rstrip(WHITESPACE)
        if words(name) not in ([name], []):
            return None
        variable = self._scope.lookup(name)
        return variable is not None and variable.value != ""

    def _are_equal(self, test: str, text: str) -> bool | None:
        parenthesized = text.startswith("(")
        first = _up_to(",", text[1:]) if parenthesized else _quoted(text)
        if first is None:
            return None
        left = expand(first[0].rstrip(BLANKS) if parenthesized else first[0], self._scope)
        rest = first[1].lstrip(WHITESPACE)
        second = _up_to(")", rest) if parenthesized else _quoted(rest)
        if second is None:
            return None
        if second[1].strip(WHITESPACE):
            _extraneous_text(test)
        return left == expand(second[0], self._scope)


def _up_to(end: str, text: str) -> tuple[str, str] | None:
    """The text before and after the first `end` outside parentheses."""
    depth = 0
    for position, character in enumerate(text):
        if character == end and depth <= 0:
            return text[:position], text[position + 1 :]
        depth += (character == "(") - (character == ")")
    return None


def _quoted(text: str) -> tuple[str, str] | None:
    if not text.startswith(("'", '"')):
        return None
    inside, quote, rest = text[1:].partition(text[0])
    return (inside, rest) if quote else None


def _extraneous_text(directive: str) -> None:
    error(where.reading, f"extraneous text after '{directive}' directive")
