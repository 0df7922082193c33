"""Functions with an effect: `file` (8.7), `eval` (8.10), messages (8.13) and `shell` (8.14)."""

from __future__ import annotations

from ..database import impossible
from ..errata import follows_gnu
from ..host import decode, encode
from ..messages import error, fatal, say, where
from ..reading.makefiles import evaluate
from ..references import function
from ..shell import shell_output
from ..text import first_word
from ..variables import Scope


@function("file", 1, 2)
def file(arguments: list[str], scope: Scope) -> str:
    request, texts = arguments[0], arguments[1:2]
    operator = ">>" if request.startswith(">>") else request[:1]
    if operator not in ("<", ">", ">>"):
        raise fatal(where.expanding, f"file: invalid file operation: {request}")
    name = first_word(request[len(operator) :])[0]
    if not name:
        raise fatal(where.expanding, "file: missing filename")
    if operator == "<" and texts:
        raise fatal(where.expanding, "file: too many arguments")
    return _read(name) if operator == "<" else _write(name, "ab" if operator == ">>" else "wb", texts)


def _read(name: str) -> str:
    try:
        with open(name, "rb") as stream:
            text = decode(stream.read())
    except FileNotFoundError:
        return ""
    except OSError as problem:
        action = "read" if isinstance(problem, IsADirectoryError) else "open"
        raise fatal(where.reading, f"{action}: {name}: {problem.strerror}") from None
    ending = "\r\n" if text.endswith("\r\n") and follows_gnu["file-final-carriage-return"] else "\n"
    return text.removesuffix(ending).partition("\0")[0]


def _write(name: str, mode: str, texts: list[str]) -> str:
    action = "open"
    try:
        with open(name, mode) as stream:
            action = "close"
            for text in texts:
                stream.write(encode(text if text.endswith("\n") else text + "\n"))
    except OSError as problem:
        raise fatal(where.reading, f"{action}: {name}: {problem.strerror}") from None
    impossible.clear()
    return ""


@function("eval")
def eval_(arguments: list[str], scope: Scope) -> str:
    evaluate(arguments[0], scope)
    return ""


@function("error")
def error_(arguments: list[str], scope: Scope) -> str:
    raise fatal(where.reading, arguments[0])


@function("warning")
def warning(arguments: list[str], scope: Scope) -> str:
    error(where.reading, arguments[0])
    return ""


@function("info")
def info(arguments: list[str], scope: Scope) -> str:
    say(arguments[0])
    return ""


@function("shell")
def shell(arguments: list[str], scope: Scope) -> str:
    return shell_output(arguments[0], scope, drop_all_final_newlines=follows_gnu["shell-final-newlines"])
