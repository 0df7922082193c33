"""Functions with an effect: `file` (8.7), `eval` (8.10), messages (8.13) and `shell` (8.14)."""

from ..disputed import disputed
from ..reading.parser import evaluate
from ..recipes.launching import shell_function_output
from ..reporting.messages import error, fatal, say
from ..state.make import Make
from ..state.variables import Scope
from ..system.host import decode, encode
from ..text import WHITESPACE
from ..variables.expansion import BadArgument


def file(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.7: `>` writes a file, `>>` appends to one, and `<` reads one and takes no text."""
    request, texts = arguments[0], arguments[1:]
    operator = ">>" if request.startswith(">>") else request[:1]
    if operator not in ("<", ">", ">>"):
        raise BadArgument(f"file: invalid file operation: {request}")
    name = file_name(make, request[len(operator) :])
    if not name:
        raise BadArgument("file: missing filename")
    if operator == "<" and texts:
        raise BadArgument("file: too many arguments")
    return (
        _read(make, name)
        if operator == "<"
        else _write(make, name, "ab" if operator == ">>" else "wb", texts)
    )


@disputed("file-name-cut-at-space")
def file_name(make: Make, text: str) -> str:
    """8.7: the rest of the argument names the file. Whitespace may stand around the name."""
    return text.strip(WHITESPACE)


def _read(make: Make, name: str) -> str:
    """8.7: the contents, or nothing if the file does not exist."""
    try:
        with open(name, "rb") as stream:
            text = decode(stream.read())
    except FileNotFoundError:
        return ""
    except OSError as problem:
        action = "read" if isinstance(problem, IsADirectoryError) else "open"
        raise fatal(make, make.reading, f"{action}: {name}: {problem.strerror}") from None
    return file_contents(make, text)


@disputed("file-final-carriage-return", "file-cut-at-nul")
def file_contents(make: Make, text: str) -> str:
    """8.7: the contents are verbatim, except that one final newline is stripped."""
    return text.removesuffix("\n")


def _write(make: Make, name: str, mode: str, texts: list[str]) -> str:
    """8.7: a text gets a final newline if it has none. Without a text, nothing is written."""
    action = "open"
    try:
        with open(name, mode) as stream:
            action = "write"
            for text in texts:
                stream.write(encode(text if text.endswith("\n") else text + "\n"))
            action = "close"
    except OSError as problem:
        raise fatal(make, make.reading, f"{action}: {name}: {problem.strerror}") from None
    make.files_may_change()
    return ""


def eval_(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.10: the argument, once expanded, is parsed as makefile syntax. The result is empty."""
    evaluate(make, arguments[0], scope)
    return ""


def error_(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.13: a fatal error with this message."""
    raise fatal(make, make.reading, arguments[0])


def warning(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.13: the message is printed with its place, and make goes on."""
    error(make, make.reading, arguments[0])
    return ""


def info(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.13: the message is printed on standard output, without its place."""
    say(make, arguments[0])
    return ""


def shell(make: Make, scope: Scope, arguments: list[str]) -> str:
    """8.14: the output of the command."""
    return shell_function_output(
        make, arguments[0], scope, drop_all_final_newlines=drops_all_final_newlines(make)
    )


@disputed("shell-drops-all-final-newlines")
def drops_all_final_newlines(make: Make) -> bool:
    """8.14: a trailing newline is removed, and each other one becomes a space."""
    return False
