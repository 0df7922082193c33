"""Conditional parts of makefiles (chapter 7)."""

from ..disputed import disputed
from ..reporting.messages import Stop, error, fatal
from ..state.make import Make
from ..state.variables import Scope
from ..text import BLANKS, WHITESPACE, find_closer, first_word, words
from ..trace import Event
from ..variables.definitions import find_variable
from ..variables.expansion import expand

_TESTS = ("ifdef", "ifndef", "ifeq", "ifneq")
DIRECTIVES = (*_TESTS, "else", "endif")


class _Conditional:
    obeyed: bool  # the present branch
    has_else = False

    def __init__(self, decided: bool) -> None:
        self.decided = decided  # a branch has been obeyed, or none may be


class Conditionals:
    """The conditionals that are open in one makefile."""

    def __init__(self, make: Make, scope: Scope) -> None:
        self._make = make
        self._scope = scope
        self._open: list[_Conditional] = []

    @property
    def ignoring(self) -> bool:
        return bool(self._open) and not self._open[-1].obeyed

    def check_all_closed(self) -> None:
        """7.2: a conditional cannot begin in one makefile and end in another."""
        if self._open:
            raise self._fatal("missing 'endif'")

    def obey(self, directive: str, rest: str) -> None:
        """7.2: a test opens a conditional, `else` begins its next branch, and `endif` closes it."""
        if directive in _TESTS:
            self._make.trace.used(f"directive:{directive}", self._make.reading)
            self._open.append(_Conditional(decided=self.ignoring))
            if not self._try_branch(directive, rest):
                raise self._fatal("invalid syntax in conditional")
            return
        if directive == "endif" and rest:
            self._extraneous_text(directive)
        if not self._open:
            raise self._fatal(f"extraneous '{directive}'")
        if directive == "endif":
            self._open.pop()
        else:
            self._else(rest)

    def _else(self, rest: str) -> None:
        """7.2: `else` may have a test of its own, any number of times. A plain one must be the last."""
        conditional = self._open[-1]
        if conditional.has_else:
            raise self._fatal("only one 'else' per conditional")
        test, arguments = first_word(rest)
        self._make.trace.used("directive:else", self._make.reading)
        if test in _TESTS:
            self._make.trace.used("syntax:else-if", self._make.reading)
            self._make.trace.used(f"directive:{test}", self._make.reading)
        if test in _TESTS and self._try_branch(test, arguments):
            return
        if rest:
            self._extraneous_text("else")
        conditional.obeyed, conditional.decided = not conditional.decided, True
        conditional.has_else = not rest

    def _try_branch(self, test: str, arguments: str) -> bool:
        """7.2: only the first branch whose test holds is obeyed. False if the test is malformed."""
        conditional = self._open[-1]
        if conditional.decided:  # the test is not even expanded
            conditional.obeyed = False
            return True
        holds = self._is_defined(arguments) if test.endswith("def") else self._are_equal(test, arguments)
        if holds is None:
            return False
        conditional.obeyed = conditional.decided = holds != test.startswith("ifn")
        verdict = "true" if conditional.obeyed else "false"
        facts = {"directive": test, "condition": arguments, "verdict": verdict}
        self._make.trace.announce(Event.CONDITIONAL, self._make.reading, **facts)
        return True

    def _is_defined(self, text: str) -> bool | None:
        """7.2: `ifdef` asks for a value that is not empty, without expanding it."""
        name = expand(self._make, text, self._scope).rstrip(WHITESPACE)
        if words(name) not in ([name], []):
            return None
        variable = find_variable(self._make, name, self._scope)
        return variable is not None and variable.value != ""

    def _are_equal(self, test: str, text: str) -> bool | None:
        """7.2: `ifeq` expands two arguments, in parentheses or each in quotes, and compares them."""
        parenthesized = text.startswith("(")
        first = split_argument(self._make, ",", text[1:]) if parenthesized else _quoted(text)
        if first is None:
            return None
        left = expand(self._make, first[0].rstrip(BLANKS) if parenthesized else first[0], self._scope)
        rest = first[1].lstrip(WHITESPACE)
        second = split_argument(self._make, ")", rest) if parenthesized else _quoted(rest)
        if second is None:
            return None
        if second[1].strip(WHITESPACE):
            self._extraneous_text(test)
        return left == expand(self._make, second[0], self._scope)

    def _fatal(self, text: str) -> Stop:
        return fatal(self._make, self._make.reading, text)

    def _extraneous_text(self, directive: str) -> None:
        error(self._make, self._make.reading, f"extraneous text after '{directive}' directive")


@disputed("conditional-splits-braces")
def split_argument(make: Make, end: str, text: str) -> tuple[str, str] | None:
    """The text before and after the first `end` outside parentheses. 6.1: `${...}` is a reference too."""
    depth = position = 0
    while position < len(text):
        if text[position] == end and depth <= 0:
            return text[:position], text[position + 1 :]
        if text[position] == "(":
            depth += 1
        elif text[position] == ")":
            depth -= 1
        elif text.startswith("${", position):
            position = max(position, find_closer(text, position + 1))
        position += 1
    return None


def _quoted(text: str) -> tuple[str, str] | None:
    if not text.startswith(("'", '"')):
        return None
    inside, quote, rest = text[1:].partition(text[0])
    return (inside, rest) if quote else None
