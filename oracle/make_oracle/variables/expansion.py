"""Expanding text: variable references (6.1 to 6.3) and function calls (8.1)."""

from typing import cast

from .. import limits
from ..disputed import disputed
from ..patterns import Pattern, parse_pattern, substitute_words
from ..reporting.messages import fatal
from ..state.make import Make
from ..state.variables import Origin, Scope, Variable
from ..trace import Event
from .definitions import find_variable, warn_undefined
from .references import Call, Malformed, Piece, Reference, Unclosed, parse

_REMEMBERED_TEXTS = 20_000
_MAKES_OWN = (Origin.DEFAULT, Origin.AUTOMATIC)  # the origins of text that no makefile has written


class BadArgument(Exception):
    """A function cannot work with what it was given. The expansion says where."""


def expand(make: Make, text: str, scope: Scope) -> str:
    """6.1, 8.1: each reference and call is replaced by its value, from left to right."""
    if "$" not in text:
        return text
    results = []
    for piece in _pieces(make, text):
        match piece:
            case str():
                results.append(piece)
            case Reference():
                name = expand(make, piece.name, scope) if piece.is_computed else piece.name  # 6.3.2
                if piece.is_computed:
                    make.trace.used("syntax:computed-name", make.expanding)
                results.append(_expand_reference(make, name, scope))
            case Call():
                name, arguments = piece
                if not make.language.functions[name].lazy:  # 8.1: the arguments are expanded in order
                    arguments = [expand(make, argument, scope) for argument in arguments]
                results.append(call_function(make, name, arguments, scope))
            case Malformed():
                raise fatal(make, make.expanding, piece.complaint)
            case Unclosed():
                results.append(expand_unclosed(make, piece.name, scope))
    result = "".join(results)
    if len(result) > limits.TEXT_BYTES:
        raise fatal(make, make.expanding, f"an expansion is longer than {limits.TEXT_BYTES} bytes")
    return result


@disputed("unterminated-computed-name")
def expand_unclosed(make: Make, name: str, scope: Scope) -> str:
    """B: a reference without its closing parenthesis or brace is an error."""
    raise fatal(make, make.expanding, "unterminated variable reference")


def _pieces(make: Make, text: str) -> list[Piece]:
    if (pieces := make.parsed.get(text)) is None:
        if len(make.parsed) > _REMEMBERED_TEXTS:
            make.parsed.clear()
        pieces = make.parsed[text] = parse(text, make.language.functions)
    return cast("list[Piece]", pieces)


def call_function(make: Make, name: str, arguments: list[str], scope: Scope) -> str:
    """B: a function must get as many arguments as it needs."""
    function = make.language.functions[name]
    if make.trace.listeners:
        make.trace.used(f"function:{name}", make.expanding)
    if len(arguments) < function.fewest:
        complaint = f"insufficient number of arguments ({len(arguments)}) to function '{name}'"
        raise fatal(make, make.expanding, complaint)
    if not arguments:
        return ""
    given = arguments[: function.most]
    try:
        # A call with `*` would use the C stack, which the deepest recursion that is allowed would exhaust.
        value = function.body(make, scope, given) if function.takes_scope else function.body(*given)
    except BadArgument as complaint:
        raise fatal(make, make.expanding, str(complaint)) from None
    if make.trace.listeners and not make.trace.in_own_text:
        call = f"$({name} {','.join(arguments)})"
        make.trace.announce(Event.CALLED, make.expanding, section=function.section, call=call, value=value)
    return value


def _expand_reference(make: Make, reference: str, scope: Scope) -> str:
    if ":" in reference:
        name, _, substitution = reference.partition(":")
        if "=" in substitution:
            return _substitution_reference(make, name, substitution, scope)
    return expand_variable(make, reference, scope)


def _substitution_reference(make: Make, name: str, substitution: str, scope: Scope) -> str:
    """6.3.1: `$(v:a=b)` replaces `a` at the end of each word; with a `%` it is `patsubst`."""
    before, _, after = substitution.partition("=")
    pattern = parse_pattern(before)
    value = expand_variable(make, name, scope)
    make.trace.used("syntax:substitution-reference", make.expanding)
    if pattern.suffix is None:
        result = substitute_words(Pattern("", pattern.prefix), Pattern("", after), value)
    else:
        result = substitute_words(pattern, parse_pattern(after), value)
    if make.trace.listeners:
        call = f"$({name}:{substitution})"
        make.trace.announce(Event.CALLED, make.expanding, section="6.3.1", call=call, value=result)
    return result


def expand_variable(make: Make, name: str, scope: Scope) -> str:
    """6.5: a variable that was never set is empty."""
    variable = find_variable(make, name, scope)
    if variable is None:
        warn_undefined(make, name)
    value = value_of(make, variable, scope) if variable else ""
    if make.trace.listeners and not make.trace.in_own_text:
        automatic = scope.own[1].get("@") if len(scope.own) > 1 else None
        origin = variable.origin if variable else "undefined"
        facts = {"variable": name, "value": value, "origin": origin, "within": automatic and automatic.value}
        make.trace.announce(Event.EXPANDED, make.expanding, **facts)
    return value


def setting(make: Make, name: str, scope: Scope | None = None) -> str:
    """The value of a variable that make reads on its own account, and that may well be undefined."""
    scope = scope or make.scope
    variable = scope.lookup(name)
    return value_of(make, variable, scope) if variable else ""


def value_of(make: Make, variable: Variable, scope: Scope) -> str:
    """6.2.2: a simple variable is used verbatim. 6.2.1: a recursive one is expanded each time."""
    if not variable.recursive:
        return variable.value
    if variable.expansions:
        if make.shell_nesting:  # 8.14: the loop goes through the environment of `shell`
            return make.process.environment.get(variable.name, "")
        if not variable.calls:  # 6.2.1, 8.8: only a function may refer to itself
            complaint = f"Recursive variable '{variable.name}' references itself (eventually)"
            raise fatal(make, variable.location or make.expanding, complaint)
    variable.expansions += 1
    value = ""
    for part in reversed(parts_of(variable, scope)):
        text = _expand_definition(make, variable, part.value, scope) if part.recursive else part.value
        value = f"{value} {text}" if value else text
    variable.expansions -= 1
    return value


def parts_of(variable: Variable, scope: Scope) -> list[Variable]:
    """6.11: a variable and, if it is a target's `+=`, the definitions that it appends to, nearest first."""
    if not variable.appends:
        return [variable]
    parts = []
    for part in scope.definitions(variable.name):
        parts.append(part)
        if not part.appends:
            break
    return parts


def _expand_definition(make: Make, variable: Variable, text: str, scope: Scope) -> str:
    """Expand a part of a variable's value, with the variable's place as the one that messages give."""
    if "$" not in text:
        return text
    outer = make.reading, make.definition, make.trace.in_own_text
    if make.reading is None and not make.nesting:  # Observed: with no line, the outermost variable stands in
        make.reading = variable.location
    make.definition = variable.location or make.definition
    make.trace.in_own_text = variable.origin in _MAKES_OWN
    descend(make)
    text = expand(make, text, scope)
    make.nesting -= 1
    make.reading, make.definition, make.trace.in_own_text = outer
    return text


def descend(make: Make) -> None:
    make.nesting += 1
    if make.nesting > limits.NESTING:
        raise fatal(make, make.expanding, f"recursion is more than {limits.NESTING} levels deep")
